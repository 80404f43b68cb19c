// Package bound finds weights that no packing exceeds.
//
// Give each constraint a price of 0 or more. A packing uses each constraint at
// most once, so it weighs at most the sum of all prices plus whatever each
// object weighs beyond the prices of its constraints. That holds for any
// prices; the best ones give the bound of the linear relaxation. They are sought
// in floating point, but the bound itself is always summed in integers.
package bound

import (
	"github.com/packsheet/packsheet/solve/internal/graph"
)

// Quick counts the heaviest object of each group, grouping objects by their largest constraint.
func Quick(p *graph.Packing) (bound int64) {
	heaviest := make([]int64, p.Sets.Len())
	for v, weight := range p.Weights {
		largest := -1
		for _, c := range p.SetsOf.At(v) {
			if largest < 0 || p.Sets.Size(int(c)) > p.Sets.Size(largest) {
				largest = int(c)
			}
		}
		if largest < 0 {
			bound += weight
		} else if weight > heaviest[largest] {
			bound, heaviest[largest] = bound+weight-heaviest[largest], weight
		}
	}
	return bound
}
