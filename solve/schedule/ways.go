package schedule

import (
	"iter"
	"math"
	"slices"
)

// A way is one way to grant a request: an option, with a start for each part and a unit for each need.
// The ways of an option are numbered in mixed radix, with a digit for each need and for each start.
type way struct{ request, number int32 }

// manyWays is where counting stops, since no limit could allow more.
const manyWays = math.MaxInt32

func (l *layout) unitChoices(need Need) (count int) {
	for _, resource := range need.Resources {
		count += l.units(resource)
	}
	return count
}

func (l *layout) countWays(request int) int {
	count := int64(0)
	for option := range l.Requests[request].Options() {
		count = min(count+int64(l.countWaysOf(request, option)), manyWays)
	}
	return int(count)
}

func (l *layout) countWaysOf(request, option int) int {
	count := int64(1)
	for _, part := range l.Requests[request].PartsOf(option) {
		count = min(count*min(l.starts(part), manyWays), manyWays)
		for _, need := range part.Needs {
			count = min(count*int64(l.unitChoices(need)), manyWays)
		}
	}
	return int(count)
}

// digits takes a number apart, from its lowest digit up.
type digits int

func (d *digits) next(radix int) int {
	if radix <= 1 {
		return 0
	}
	digit := int(*d) % radix
	*d /= digits(radix)
	return digit
}

// optionOfWay returns the option that a way belongs to, and its number among the ways of that option.
func (l *layout) optionOfWay(w way) (option int, number digits) {
	rest := int(w.number)
	for option = range l.Requests[w.request].Options() {
		if option == 0 {
			break
		}
		count := l.countWaysOf(int(w.request), option)
		if rest < count {
			break
		}
		rest -= count
	}
	return option, digits(rest)
}

// appendUses appends the uses of a way.
func (l *layout) appendUses(uses []Use, w way) []Use {
	option, number := l.optionOfWay(w)
	for p, part := range l.Requests[w.request].PartsOf(option) {
		delay := int64(0)
		for n, need := range part.Needs {
			resource, unit := l.nthUnit(need, number.next(l.unitChoices(need)))
			if n == 0 && part.Windows != nil {
				delay = l.delay(part, int64(number.next(int(l.starts(part)))))
			}
			uses = append(uses, Use{Part: p, Need: n, Resource: resource, Unit: unit, Delay: delay})
		}
	}
	return uses
}

// nthUnit counts through the units of all of a need's resources.
func (l *layout) nthUnit(need Need, n int) (resource, unit int) {
	for _, resource = range need.Resources {
		if n < l.units(resource) {
			break
		}
		n -= l.units(resource)
	}
	if l.Resources[resource].Bulk {
		return resource, AllUnits
	}
	return resource, n
}

// ways yields each way to grant a request, with its uses. The slice is reused.
func (l *layout) ways(request int, scratch *[]Use) iter.Seq2[way, []Use] {
	return func(yield func(way, []Use) bool) {
		count := l.countWays(request)
		for number := range count {
			w := way{request: int32(request), number: int32(number)}
			*scratch = l.appendUses((*scratch)[:0], w)
			if count > 1 && l.hasRepeat(request, *scratch) {
				continue
			}
			if !yield(w, *scratch) {
				return
			}
		}
	}
}

// isWay reports whether some uses meet the needs of one of a request's options. It does not look at their units.
func (s *Schedule) isWay(request int, uses []Use) bool {
	for option := range s.Requests[request].Options() {
		if s.meets(&s.Requests[request], option, uses) {
			return true
		}
	}
	return false
}

// meets reports whether some uses meet the needs of an option in order, each part at one of its starts.
func (s *Schedule) meets(request *Request, option int, uses []Use) bool {
	for p, part := range request.PartsOf(option) {
		if len(uses) < len(part.Needs) {
			return false
		}
		for n, need := range part.Needs {
			u := uses[n]
			if u.Part != p || u.Need != n || !slices.Contains(need.Resources, u.Resource) {
				return false
			}
			if _, isStart := s.startAt(part, u.Delay); !isStart || u.Delay != uses[0].Delay {
				return false
			}
		}
		uses = uses[len(part.Needs):]
	}
	return len(uses) == 0
}

// hasRepeat reports whether any two of a request's uses repeat each other.
func (s *Schedule) hasRepeat(request int, uses []Use) bool {
	for i, u := range uses {
		for _, other := range uses[:i] {
			if s.isRepeat(request, u, other) {
				return true
			}
		}
	}
	return false
}

// repeats reports whether a use repeats one of those beside it, which are all of its own request.
func (s *Schedule) repeats(request int, u Use, beside []requestUse) bool {
	return slices.ContainsFunc(beside, func(other requestUse) bool { return s.isRepeat(request, u, other.Use) })
}

// isRepeat reports whether a free choice has put two uses of a request in one place: one referee for both of a
// row's posts, or two of its windows at one time. That is no way to grant it. On what is Bulk they add up instead.
func (s *Schedule) isRepeat(request int, a, b Use) bool {
	if a.Unit != b.Unit || s.Resources[a.Resource].Bulk || s.sharedPart(a.Resource, b.Resource) == none {
		return false
	}
	if s.isSentTwice(request, a, b) {
		return true
	}
	first, second := s.partOf(request, a), s.partOf(request, b)
	isChosen := s.starts(first) > 1 || s.starts(second) > 1
	if first.Row == second.Row {
		isChosen = s.isChoice(first.Needs[a.Need]) || s.isChoice(second.Needs[b.Need])
	}
	return isChosen && slices.ContainsFunc(first.times(), func(span Span) bool {
		return slices.ContainsFunc(second.times(), span.delayed(a.Delay-b.Delay).overlaps)
	})
}
