package schedule

import (
	"slices"
	"strings"
)

// stock knows where a plan has room left. Each resource's vacancies are listed when they are first asked for.
type stock struct {
	h       *holders
	open    []Span
	hours   *vacancies
	margins Span

	own      []*vacancies // by resource
	families map[int][]int
	suited   map[demand]*vacancies
	listed   int // vacancies of families, in all
}

// A demand is what a need asks of the resources of a family.
type demand struct {
	family, seats int
	features      string
}

func newStock(h *holders) stock {
	s := stock{h: h, open: h.hours(), hours: &vacancies{}, own: make([]*vacancies, len(h.Resources)), families: map[int][]int{}, suited: map[demand]*vacancies{}}
	for _, span := range s.open {
		s.hours.list = append(s.hours.list, vacancy{Span: span})
	}
	for r := range h.Requests {
		for p := range h.Requests[r].Parts {
			part := &h.Requests[r].Parts[p]
			s.margins = Span{max(s.margins.Start, part.Before), max(s.margins.End, part.After+h.Buffer)}
		}
	}
	for resource := range h.Resources {
		if family := s.familyOf(resource); family != 0 {
			s.families[family] = append(s.families[family], resource)
		}
	}
	return s
}

// familyOf gives a pool none: those of one column are kinds of thing, such as single and double rooms.
func (s *stock) familyOf(resource int) int {
	if r := &s.h.Resources[resource]; r.Capacity <= 1 && !r.Bulk {
		return r.Family
	}
	return 0
}

// isPlace reports whether a need names one resource that has a family. One that lists several has said which will do.
func (s *stock) isPlace(need Need) bool {
	return len(need.Resources) == 1 && s.familyOf(need.Resources[0]) != 0
}

// hasOnePlace reports whether an option could as well be elsewhere. A route, or a request at a named site, could not.
func (s *stock) hasOnePlace(request *Request, option int) bool {
	place := -1
	for _, part := range request.PartsOf(option) {
		inPart := 0
		for _, need := range part.Needs {
			if s.familyOf(need.Resources[0]) == 0 {
				continue
			}
			inPart++
			if inPart > 1 || part.Site != 0 || !s.isPlace(need) || place >= 0 && place != need.Resources[0] {
				return false
			}
			place = need.Resources[0]
		}
	}
	return true
}

// suiting returns the vacancies of a need's family, without the resources that do not suit it unless that takes too much memory.
func (s *stock) suiting(need Need) *vacancies {
	const mostListed = 2_000_000
	key := demand{family: s.familyOf(need.Resources[0])}
	if need.Wants != nil {
		key.seats, key.features = need.Wants.Seats, strings.Join(need.Wants.Features, "\x00")
	}
	if s.suited[key] != nil {
		return s.suited[key]
	}
	resources := slices.DeleteFunc(slices.Clone(s.families[key.family]), func(resource int) bool { return s.listed < mostListed && !s.h.Resources[resource].suits(need) })
	for _, known := range s.suited {
		if slices.Equal(known.resources, resources) {
			s.suited[key] = known
			return known
		}
	}
	s.suited[key] = s.h.vacanciesOf(resources, s.open, s.margins)
	s.listed += len(s.suited[key].list)
	return s.suited[key]
}

// nextVacancy returns a wait before which no resource can meet a need, and a vacancy that may then.
func (s *stock) nextVacancy(d direction, held Span, need Need, mayChange bool) (wait int64, in *vacancy) {
	const fewAlternatives = 8
	family := s.familyOf(need.Resources[0])
	isOutside := func(resource int) bool { return s.familyOf(resource) != family }
	if mayChange && s.isPlace(need) || len(need.Resources) > fewAlternatives && family != 0 && 2*len(need.Resources) > len(s.families[family]) && !slices.ContainsFunc(need.Resources, isOutside) {
		return s.suiting(need).next(d, held)
	}
	wait = never
	for i, resource := range need.Resources {
		if s.own[resource] == nil {
			s.own[resource] = s.h.vacanciesOf(need.Resources[i:i+1], s.open, s.margins)
		}
		if own, its := s.own[resource].next(d, held); own < wait && s.h.Resources[resource].suits(need) {
			wait, in = own, its
			if wait == 0 {
				break
			}
		}
	}
	return wait, in
}
