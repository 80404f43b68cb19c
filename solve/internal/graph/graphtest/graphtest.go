// Package graphtest makes seeded problems for the solvers' tests.
package graphtest

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// Random returns a problem whose constraints have up to size members, drawn anywhere.
func Random(seed uint64, objects, constraints, size, heaviest int) *graph.Packing {
	return Banded(seed, objects, constraints, size, heaviest, objects)
}

// Banded returns a problem whose constraints each lie within width places on a ring.
func Banded(seed uint64, objects, constraints, size, heaviest, width int) *graph.Packing {
	random := rng.New(seed)
	weights := make([]int64, objects)
	for i := range weights {
		weights[i] = int64(1 + random.Below(heaviest))
	}
	var sets graph.Lists
	for range constraints {
		first := random.Below(objects)
		members := make([]int32, 2+random.Below(size-1))
		for i := range members {
			members[i] = int32((first + random.Below(width)) % objects)
		}
		slices.Sort(members)
		sets.Add(slices.Compact(members)...)
	}
	return graph.NewPacking(weights, sets)
}

// Graph returns the conflict graph of p.
func Graph(p *graph.Packing) *graph.Graph {
	return p.Encode(graph.MaxArcs, 1, func() bool { return false })
}

// IsPacking reports whether the objects are distinct and break no constraint.
func IsPacking(p *graph.Packing, objects []int32) bool {
	taken, seen := map[int32]bool{}, map[int32]bool{}
	for _, v := range objects {
		for _, c := range p.SetsOf.At(int(v)) {
			if taken[c] {
				return false
			}
			taken[c] = true
		}
		seen[v] = true
	}
	return len(seen) == len(objects)
}

// Optimum finds the best weight of a problem of up to 64 objects by trying everything.
func Optimum(p *graph.Packing) int64 {
	blocks := make([]uint64, p.Len())
	for c := range p.Sets.Len() {
		for _, a := range p.Sets.At(c) {
			for _, b := range p.Sets.At(c) {
				blocks[a] |= 1 << b
			}
		}
	}
	var best func(v int, blocked uint64) int64
	best = func(v int, blocked uint64) int64 {
		if v == len(blocks) {
			return 0
		}
		without := best(v+1, blocked)
		if blocked>>v&1 != 0 {
			return without
		}
		return max(without, p.Weights[v]+best(v+1, blocked|blocks[v]))
	}
	return best(0, 0)
}
