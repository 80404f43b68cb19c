package schedule

import (
	"cmp"
	"hash/maphash"
	"slices"
)

// claim is a span in which an object holds a unit.
type claim struct {
	Span
	owner int32
}

func sortByStart(claims []claim) {
	slices.SortFunc(claims, func(a, b claim) int {
		if a.Start != b.Start {
			return cmp.Compare(a.Start, b.Start)
		}
		return cmp.Compare(a.owner, b.owner)
	})
}

// maximalSets sweeps over the claims on one resource and yields, in time
// order, each largest set of two or more owners that hold it at once. A set
// that recurs, as weekly meetings do, comes once. The slice is reused.
func maximalSets(claims []claim) func(yield func([]int) bool) {
	return func(yield func([]int) bool) {
		sortByStart(claims)
		var active []claim
		var set []int
		seen := map[uint64][]int{}
		recurs := hasRepeatedOwner(claims)
		firstEnd := Always.End
		for i := 0; i <= len(claims); i++ {
			if len(active) > 0 && (i == len(claims) || claims[i].Start >= firstEnd) {
				set = set[:0]
				for _, c := range active {
					set = append(set, int(c.owner))
				}
				slices.Sort(set)
				set = slices.Compact(set)
				if len(set) > 1 && (!recurs || firstSighting(seen, set)) && !yield(set) {
					return
				}
				if i == len(claims) {
					return
				}
				active = slices.DeleteFunc(active, func(c claim) bool { return c.End <= claims[i].Start })
				firstEnd = Always.End
				for _, c := range active {
					firstEnd = min(firstEnd, c.End)
				}
			}
			if i < len(claims) {
				active, firstEnd = append(active, claims[i]), min(firstEnd, claims[i].End)
			}
		}
	}
}

func hasRepeatedOwner(claims []claim) bool {
	owners := make([]int32, len(claims))
	for i, c := range claims {
		owners[i] = c.owner
	}
	slices.Sort(owners)
	return len(slices.Compact(owners)) < len(claims)
}

var hashSeed = maphash.MakeSeed()

func firstSighting(seen map[uint64][]int, set []int) bool {
	var sum uint64
	for _, owner := range set {
		sum += maphash.Comparable(hashSeed, owner)
	}
	if slices.Equal(seen[sum], set) {
		return false
	}
	seen[sum] = slices.Clone(set)
	return true
}
