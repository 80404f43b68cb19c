package schedule

import (
	"iter"
	"slices"
)

// covered returns a resource and all that it divides into, each once. A use of the resource holds them all.
func (s *Schedule) covered(resource int) []int {
	all := []int{resource}
	for i := 0; i < len(all); i++ {
		for _, part := range s.Resources[all[i]].Parts {
			if !slices.Contains(all, part) {
				all = append(all, part)
			}
		}
	}
	return all
}

// eachCovered is covered, with no memory taken for a resource that does not divide.
func (s *Schedule) eachCovered(resource int) iter.Seq[int] {
	return func(yield func(int) bool) {
		all := []int{resource}
		if s.Resources[resource].Parts != nil {
			all = s.covered(resource)
		}
		for _, covered := range all {
			if !yield(covered) {
				return
			}
		}
	}
}

// sharedPart returns a resource that two both cover, the same whichever is given first, or none.
func (s *Schedule) sharedPart(a, b int) int {
	if a == b {
		return a
	}
	if s.Resources[a].Parts == nil && s.Resources[b].Parts == nil {
		return none
	}
	others := s.covered(max(a, b))
	for _, part := range s.covered(min(a, b)) {
		if slices.Contains(others, part) {
			return part
		}
	}
	return none
}
