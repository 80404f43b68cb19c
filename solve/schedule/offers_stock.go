package schedule

import (
	"slices"
	"strings"
)

// stock knows where a plan has room left. Each resource's vacancies are listed when they are first asked for.
type stock struct {
	plan *judge
	// open has the schedule's hours, and hours is an index of them.
	open  []Span
	hours *vacancies
	// before and after are the most that any request holds around its spans.
	before, after int64

	own      []*vacancies // by resource
	families map[int][]int
	suited   map[demand]*vacancies
	// listed counts the vacancies in suited.
	listed int
}

// A demand is what a need asks of the resources of a family.
type demand struct {
	family, seats int
	features      string
}

func newStock(j *judge) stock {
	s := stock{
		plan:     j,
		open:     j.usedHours(),
		hours:    &vacancies{},
		own:      make([]*vacancies, len(j.Resources)),
		families: map[int][]int{},
		suited:   map[demand]*vacancies{},
	}
	for _, span := range s.open {
		s.hours.list = append(s.hours.list, vacancy{Span: span})
	}
	for r := range j.Requests {
		for p := range j.Requests[r].Parts {
			part := &j.Requests[r].Parts[p]
			s.before = max(s.before, part.Before)
			s.after = max(s.after, part.After+j.Buffer)
		}
	}
	for resource := range j.Resources {
		if family := s.familyOf(resource); family != 0 {
			s.families[family] = append(s.families[family], resource)
		}
	}
	return s
}

// familyOf gives a pool none: those of one column are kinds of thing, such as single and double rooms.
func (s *stock) familyOf(resource int) int {
	if r := &s.plan.Resources[resource]; !r.isPool() {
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
	place := none
	for _, part := range request.PartsOf(option) {
		places := 0
		for _, need := range part.Needs {
			if s.familyOf(need.Resources[0]) == 0 {
				continue
			}
			places++
			isAnother := place != none && place != need.Resources[0]
			if places > 1 || isAnother || part.Site != 0 || !s.isPlace(need) {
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
		key.seats = need.Wants.Seats
		key.features = strings.Join(need.Wants.Features, "\x00")
	}
	if s.suited[key] != nil {
		return s.suited[key]
	}
	resources := slices.Clone(s.families[key.family])
	if s.listed < mostListed {
		resources = slices.DeleteFunc(resources, func(resource int) bool { return !s.plan.Resources[resource].suits(need) })
	}
	for _, known := range s.suited {
		if slices.Equal(known.resources, resources) {
			s.suited[key] = known
			return known
		}
	}
	s.suited[key] = s.vacanciesOf(resources)
	s.listed += len(s.suited[key].list)
	return s.suited[key]
}

// takesMostOfFamily reports whether a need lists so much of one family that the family's index is the quicker to ask.
func (s *stock) takesMostOfFamily(need Need) bool {
	const fewAlternatives = 8
	family := s.familyOf(need.Resources[0])
	if family == 0 || len(need.Resources) <= fewAlternatives || 2*len(need.Resources) <= len(s.families[family]) {
		return false
	}
	return !slices.ContainsFunc(need.Resources, func(resource int) bool { return s.familyOf(resource) != family })
}

// nextVacancy returns a wait before which no resource can meet a need, and a vacancy that may then.
func (s *stock) nextVacancy(d direction, held Span, need Need, mayChange bool) (wait int64, in *vacancy) {
	if mayChange && s.isPlace(need) || s.takesMostOfFamily(need) {
		return s.suiting(need).next(d, held)
	}
	wait = never
	for i, resource := range need.Resources {
		if s.own[resource] == nil {
			s.own[resource] = s.vacanciesOf(need.Resources[i : i+1])
		}
		ownWait, own := s.own[resource].next(d, held)
		if ownWait < wait && s.plan.Resources[resource].suits(need) {
			wait, in = ownWait, own
		}
		if wait == 0 {
			break
		}
	}
	return wait, in
}

// vacanciesOf lists when no request holds the units of some resources. It may list too much, but never too little.
func (s *stock) vacanciesOf(resources []int) *vacancies {
	// A unit with fewer bookings than one in so many days is soon found free, and its nights are not worth listing.
	const daysPerBooking = 4
	v := &vacancies{resources: resources}
	for _, resource := range resources {
		var open []Span
		for unit := range s.plan.units(resource) {
			held := s.plan.heldOn(resource, unit)
			if s.plan.Resources[resource].Bulk {
				held = &holdings{}
			}
			within := timeless
			if daysPerBooking*len(held.list) >= len(s.open) {
				if open == nil {
					open = s.plan.Resources[resource].openWithin(s.open)
				}
				within = open
			}
			for _, span := range within {
				whole := Span{Start: span.Start - s.before, End: span.End + s.after}
				v.addGaps(vacancy{Span: whole, resource: int32(resource), unit: int32(unit)}, held)
			}
		}
	}
	return v
}

// addGaps lists what some holdings leave of a vacancy.
func (v *vacancies) addGaps(rest vacancy, held *holdings) {
	for other := range held.overlapping(rest.Span) {
		if other.held.Start > rest.Start {
			gap := rest
			gap.End = other.held.Start
			v.list = append(v.list, gap)
		}
		rest.Start = max(rest.Start, other.held.End)
	}
	if rest.Start < rest.End {
		v.list = append(v.list, rest)
	}
}

// openWithin cuts a resource's closures out of some spans, as far as that is quickly done.
func (r *Resource) openWithin(spans []Span) []Span {
	const mostWork = 200_000
	open := []Span{}
	waiting := slices.Clone(spans)
	for work := 0; len(waiting) > 0; work += len(r.Closures) {
		span := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if work > mostWork {
			open = append(open, span)
		} else if closure, closed := r.closedDuring(span); closed {
			waiting = append(waiting, without([]Span{span}, []Span{closure})...)
		} else {
			open = append(open, span)
		}
	}
	return open
}
