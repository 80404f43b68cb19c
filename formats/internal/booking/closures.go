package booking

import (
	"slices"
	"strings"
)

// A Closure is a time in which a resource is unavailable.
type Closure struct {
	Span
	// Period is the seconds after which it comes again, or 0.
	Period int64
}

// closedDuring returns the first closure of its resource that a use runs into.
func (s *Schedule) closedDuring(u use) (Span, bool) {
	for _, c := range s.Closures[u.Resource] {
		if c.Period > 0 {
			// Move it to its first repeat that ends after the use starts.
			shift := u.Start - c.End - ((u.Start-c.End)%c.Period+c.Period)%c.Period + c.Period
			c.Start, c.End = c.Start+shift, c.End+shift
		}
		if c.Span == Always || u.Span != Always && u.End > u.Start && c.overlaps(u.Span) {
			return c.Span, true
		}
	}
	return Span{}, false
}

func (s *Schedule) isOpen(uses []use) bool {
	return len(s.Closures) == 0 || !slices.ContainsFunc(uses, func(u use) bool { _, closed := s.closedDuring(u); return closed })
}

func (s *Schedule) closedSentence(u use, closure Span) string {
	return strings.TrimSuffix(s.Resources[u.Resource].Title+" is unavailable, "+s.Calendar.When(closure), ", ") + "."
}
