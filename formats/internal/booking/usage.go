package booking

import (
	"cmp"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// Usage is how one resource fares in a plan.
type Usage struct {
	Title          string
	Asked, Granted int   // requests
	Seconds        int64 // for which it is held, over all its units
	// Blocked counts the rejected requests that nothing but this resource keeps out, and BlockedWeight sums their weights.
	Blocked       int
	BlockedWeight float64
}

// Usage returns the use of every resource, in the order of a timeline.
func (s *Schedule) Usage(plan *formats.Plan) (list []Usage) {
	usage, chosen := make([]Usage, len(s.Resources)), s.optionsOf(plan.Result.Chosen)
	// once counts a request at most once in each figure of a resource.
	counted := make([][3]int32, len(s.Resources))
	once := func(figure int, resource, request int32) (first bool) {
		first, counted[resource][figure] = counted[resource][figure] != request+1, request+1
		return first
	}
	for _, o := range chosen {
		for _, u := range s.usesOf(o) {
			if once(0, u.Resource, o.request) {
				usage[u.Resource].Granted++
			}
			if u.Span != Always {
				usage[u.Resource].Seconds += u.End - u.Start
			}
		}
	}
	h := s.newHolders(chosen)
	for r := range int32(len(s.Requests)) {
		for _, need := range s.Requests[r].Needs {
			s.eachCandidate(need, func(resource int32) {
				if s.Requests[r].Skipped == "" && once(1, resource, r) {
					usage[resource].Asked++
				}
			})
		}
		if _, taken := h.rival(r); taken || plan.Outcomes[r].Decision != formats.NotChosen || s.Requests[r].Pin == formats.Never {
			continue
		}
		for resource := range h.soleObstacles(r) {
			if once(2, resource, r) {
				usage[resource].Blocked++
				usage[resource].BlockedWeight += s.Requests[r].Weight.Float64()
			}
		}
	}
	for _, resource := range s.displayOrder() {
		usage[resource].Title = s.Resources[resource].Title
		list = append(list, usage[resource])
	}
	return list
}

// soleObstacles yields the resources that are all that blocks some option of a request.
func (h *holders) soleObstacles(r int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, uses := range h.options(r, new([]use)) {
			sole := int32(-1)
			for u := range h.blockers(r, uses) {
				if sole >= 0 && sole != u.Resource {
					sole = -1
					break
				}
				sole = u.Resource
			}
			if sole >= 0 && h.isOpen(uses) && !yield(sole) {
				return
			}
		}
	}
}

var digits = regexp.MustCompile(`\d+`)

// displayOrder lists the real resources kind by kind, with Room 9 before Room 10.
func (s *Schedule) displayOrder() (order []int32) {
	kinds, keys := map[string]int{}, make([]string, len(s.Resources))
	for i, resource := range s.Resources {
		if _, known := kinds[resource.Kind]; !known {
			kinds[resource.Kind] = len(kinds)
		}
		if !resource.Rule {
			order = append(order, int32(i))
			keys[i] = digits.ReplaceAllStringFunc(strings.ToLower(resource.Title), func(number string) string { return fmt.Sprintf("%012s", number) })
		}
	}
	slices.SortStableFunc(order, func(a, b int32) int {
		return cmp.Or(kinds[s.Resources[a].Kind]-kinds[s.Resources[b].Kind], strings.Compare(keys[a], keys[b]))
	})
	return order
}
