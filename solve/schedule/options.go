package schedule

import (
	"iter"
	"slices"
)

// Options yields the numbers of a request's options, or 0 if it has none.
func (r *Request) Options() iter.Seq[int] {
	last := 0
	for p := range r.Parts {
		last = max(last, r.Parts[p].Option)
	}
	return func(yield func(int) bool) {
		for option := min(1, last); option <= last; option++ {
			if !yield(option) {
				return
			}
		}
	}
}

// PartsOf yields the parts that one option needs, with their indexes.
func (r *Request) PartsOf(option int) iter.Seq2[int, *Part] {
	return func(yield func(int, *Part) bool) {
		for p := range r.Parts {
			part := &r.Parts[p]
			isNeeded := part.Option == 0 || part.Option == option
			if isNeeded && !yield(p, part) {
				return
			}
		}
	}
}

// optionOf returns the option that some uses of a request take, or 0.
func (r *Request) optionOf(uses []Use) (option int) {
	for _, u := range uses {
		option = max(option, r.Parts[u.Part].Option)
	}
	return option
}

// wanted yields every resource that could serve a request, perhaps more than once, with the part that wants it.
func (r *Request) wanted() iter.Seq2[*Part, int] {
	return func(yield func(*Part, int) bool) {
		for p := range r.Parts {
			for _, need := range r.Parts[p].Needs {
				for _, resource := range need.Resources {
					if !yield(&r.Parts[p], resource) {
						return
					}
				}
			}
		}
	}
}

// LeavesStart reports whether a plan has to say when a part starts.
func (r *Request) LeavesStart(part int) bool {
	own := &r.Parts[part]
	if own.Windows != nil {
		return true
	}
	if own.Option == 0 || !own.isTimed() {
		return false
	}
	return slices.ContainsFunc(r.Parts, func(other Part) bool {
		isOfOtherOption := other.Option > 0 && other.Option != own.Option
		return isOfOtherOption && other.times()[0] != own.Spans[0]
	})
}

// LeavesResource reports whether a plan has to say which resource or unit meets a need.
func (s *Schedule) LeavesResource(request, part, need int) bool {
	parts := s.Requests[request].Parts
	own := parts[part].Needs[need]
	isOnlyWish := len(s.Requests[request].Gains) == 1 && part == 0 && need == 0
	if isOnlyWish || s.isChoice(own) {
		return true
	}
	isSameNeed := func(other Need) bool { return slices.Equal(other.Resources, own.Resources) }
	doesWithout := func(other Part) bool { return other.Option > 0 && !slices.ContainsFunc(other.Needs, isSameNeed) }
	return parts[part].Option > 0 && slices.ContainsFunc(parts, doesWithout)
}

// isChoice reports whether several resources or units could meet a need.
func (s *Schedule) isChoice(need Need) bool {
	return len(need.Resources) > 1 || s.Resources[need.Resources[0]].isNumbered()
}

// isForced reports whether a need has one resource, and its part one start.
func (s *Schedule) isForced(part *Part, need int) bool {
	return len(part.Needs[need].Resources) == 1 && s.starts(part) == 1
}
