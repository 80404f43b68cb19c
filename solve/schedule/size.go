package schedule

import (
	"cmp"
	"fmt"
	"slices"
)

// A Size measures an [Encoding]. As a cap, a zero field means its default.
type Size struct {
	Ways    int64 // to grant the requests that leave a choice; a million by default
	Members int64 // of all constraints together; fifty million by default
}

func (s Size) withDefaults() Size {
	return Size{cmp.Or(s.Ways, 1_000_000), cmp.Or(s.Members, 50_000_000)}
}

// A SizeError reports a schedule that is too large to encode.
type SizeError struct {
	// Passed has the cap that was passed; its other field is 0.
	Passed Size
	// Open lists the requests that leave a choice, those with the most ways first.
	// If it is nil, the cause is that too many requests overlap on Resource.
	Open     []OpenRequest
	Resource int
}

// An OpenRequest is one that can be granted in several ways.
type OpenRequest struct{ Request, Ways int }

func (e *SizeError) Error() string {
	return fmt.Sprintf("as set packing, the schedule is larger than %+v", e.Passed)
}

// checkSize refuses, before any memory is spent on them, more ways than are allowed. It marks the requests that have several.
func (l *layout) checkSize(most Size) (isOpen []bool, err error) {
	isOpen = make([]bool, len(l.Requests))
	var open []OpenRequest
	var size Size
	for r := range l.Requests {
		if count := l.countWays(r); count > 1 && l.Requests[r].Skipped == "" {
			isOpen[r] = true
			open, size.Ways = append(open, OpenRequest{r, count}), size.Ways+int64(count)
			for _, part := range l.Requests[r].Parts {
				size.Members += int64(count) * int64(len(part.Needs)*len(part.times()))
			}
		}
	}
	passed := Size{Ways: most.Ways}
	if size.Ways <= most.Ways {
		passed = (Size{Members: most.Members})
		if size.Members <= most.Members/2 {
			return isOpen, nil
		}
	}
	slices.SortStableFunc(open, func(a, b OpenRequest) int { return cmp.Compare(b.Ways, a.Ways) })
	return nil, &SizeError{Passed: passed, Open: open}
}

// A NotPackingError reports a rule that set packing cannot stand for; [Schedule.Program] can.
type NotPackingError struct {
	// Resource is Bulk, or has a quota or a time to travel. If it is -1, Request is part of a bundle.
	Resource, Request int
}

func (e *NotPackingError) Error() string {
	if e.Resource < 0 {
		return fmt.Sprintf("request %d goes together with others, which set packing cannot say", e.Request)
	}
	return fmt.Sprintf("resource %d has a limit that is not one of set packing", e.Resource)
}

func (s *Schedule) firstLimit() *NotPackingError {
	if at := slices.IndexFunc(s.Resources, func(r Resource) bool { return r.Bulk || len(r.Quotas) > 0 || r.Travel > 0 }); at >= 0 {
		return &NotPackingError{at, -1}
	}
	for r := range s.Requests {
		if s.Requests[r].Bundle != 0 {
			return &NotPackingError{-1, r}
		}
	}
	return nil
}

// IsPlain reports whether the schedule is set packing with little left to choose. Solve then
// goes through [Schedule.Encode]; any other schedule is searched as it stands.
func (s *Schedule) IsPlain() bool {
	const alwaysFew, waysEach = 500, 4
	if s.Validate() != nil || s.firstLimit() != nil || slices.ContainsFunc(s.Resources, func(r Resource) bool { return r.isNumbered() }) {
		return false
	}
	l, ways := newLayout(s), int64(0)
	for r := range s.Requests {
		ways += int64(l.countWays(r))
	}
	return ways <= max(alwaysFew, waysEach*int64(len(s.Requests)))
}
