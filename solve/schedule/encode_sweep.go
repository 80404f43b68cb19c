package schedule

import (
	"cmp"
	"hash/maphash"
	"iter"
	"slices"
)

// A taker is a span in which an object takes a track.
type taker struct {
	Span
	object int32
}

// maximalSets sweeps over the takers of one track and yields, in time order, each largest set of two or more
// objects that take it at once. A set that recurs, as weekly meetings do, comes once. The slice is reused.
func maximalSets(takers []taker) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if len(takers) < 2 {
			return
		}
		slices.SortFunc(takers, func(a, b taker) int {
			if a.Start != b.Start {
				return cmp.Compare(a.Start, b.Start)
			}
			return cmp.Compare(a.object, b.object)
		})
		s := &takerSweep{firstEnd: Always.End}
		if hasRepeatedObject(takers) {
			s.seen = map[uint64][]int{}
		}
		for _, next := range takers {
			// A set is at its largest just before one of its members leaves.
			if len(s.running) > 0 && next.Start >= s.firstEnd {
				if s.gather() && !yield(s.set) {
					return
				}
				s.dropEnded(next.Start)
			}
			s.running = append(s.running, next)
			s.firstEnd = min(s.firstEnd, next.End)
		}
		if s.gather() {
			yield(s.set)
		}
	}
}

type takerSweep struct {
	running  []taker
	firstEnd int64
	set      []int
	// seen has the sets so far by their hash. It is nil if none can recur.
	seen map[uint64][]int
}

func (s *takerSweep) dropEnded(now int64) {
	s.running = slices.DeleteFunc(s.running, func(t taker) bool { return t.End <= now })
	s.firstEnd = Always.End
	for _, t := range s.running {
		s.firstEnd = min(s.firstEnd, t.End)
	}
}

// gather makes a set of the running objects, and reports whether that is worth a constraint.
func (s *takerSweep) gather() bool {
	s.set = s.set[:0]
	for _, t := range s.running {
		s.set = append(s.set, int(t.object))
	}
	slices.Sort(s.set)
	s.set = slices.Compact(s.set)
	return len(s.set) > 1 && (s.seen == nil || s.isNew())
}

var hashSeed = maphash.MakeSeed()

func (s *takerSweep) isNew() bool {
	var sum uint64
	for _, object := range s.set {
		sum += maphash.Comparable(hashSeed, object)
	}
	if slices.Equal(s.seen[sum], s.set) {
		return false
	}
	s.seen[sum] = slices.Clone(s.set)
	return true
}

func hasRepeatedObject(takers []taker) bool {
	objects := make([]int32, len(takers))
	for i, t := range takers {
		objects[i] = t.object
	}
	slices.Sort(objects)
	return len(slices.Compact(objects)) < len(takers)
}
