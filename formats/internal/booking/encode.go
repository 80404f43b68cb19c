package booking

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// claim is a span in which an object, or a request, holds a resource.
type claim struct {
	Span
	owner int32
	need  int32 // index into the request's needs
}

// Encode returns the schedule as set packing, with an object for each request.
func (s *Schedule) Encode(limits formats.Limits) (*formats.Problem, error) {
	var b solve.Builder
	problem := &formats.Problem{IDs: make([]string, 0, len(s.Requests))}
	claims := make([][]claim, len(s.Resources))
	groups := make([][]int, len(s.Groups))
	var spans []Span
	for r := range s.Requests {
		request := &s.Requests[r]
		if request.Skipped != "" {
			continue
		}
		object := b.AddObject(request.Weight)
		problem.IDs = append(problem.IDs, request.ID)
		s.requestOf = append(s.requestOf, int32(r))
		if request.Group > 0 {
			groups[request.Group-1] = append(groups[request.Group-1], object)
		}
		for _, need := range request.Needs {
			spans = s.held(spans[:0], need.Span)
			for _, span := range spans {
				claims[need.Resource] = append(claims[need.Resource], claim{Span: span, owner: int32(object)})
			}
		}
	}
	members := int64(0)
	for resource := range claims {
		for set := range maximalSets(claims[resource]) {
			if members += int64(len(set)); members > limits.Edges {
				return nil, &formats.LimitError{Limit: "edges", Max: limits.Edges, What: fmt.Sprintf("too many requests overlap on %s", s.Resources[resource].Title)}
			}
			b.AddConstraint(set...)
		}
	}
	for _, group := range groups {
		if len(group) > 1 {
			b.AddConstraint(group...)
		}
	}
	var err error
	problem.Model, err = b.Model()
	return problem, err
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
				if set = slices.Compact(set); len(set) > 1 && (!recurs || firstSighting(seen, set)) && !yield(set) {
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
