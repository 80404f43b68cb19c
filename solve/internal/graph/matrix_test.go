package graph

import (
	"reflect"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

func TestAMatrixGivesTheSameGraphAndCliquesAsRows(t *testing.T) {
	type step struct {
		clique []int32
		left   int64
	}
	for seed := range uint64(60) {
		random := rng.New(seed)
		n, density := 20+random.Below(130), 10+random.Below(85)
		var pairs Lists
		for u := range int32(n) {
			for v := range u {
				if random.Below(100) < density {
					pairs.Add(v, u)
				}
			}
		}
		pairs.Add(pairs.At(0)...)
		p := NewPacking(make([]int64, n), pairs)
		g, rows := p.encodePairs(MaxArcs), NewExpander(p.Sets, p.SetsOf)
		for v := range n {
			if want := rows.AppendSorted(nil, int32(v)); !slices.Equal(g.Adj.At(v), want) {
				t.Fatalf("seed %d, vertex %d: got %v, want %v", seed, v, g.Adj.At(v), want)
			}
		}
		for _, work := range []int64{0, 3000, 1 << 40} {
			var steps [2][]step
			for i, cover := range []func(Lists, int64, func([]int32, int64) bool){coverByRows, coverByMatrix} {
				cover(g.Adj, work, func(clique []int32, left int64) bool {
					steps[i] = append(steps[i], step{slices.Clone(clique), left})
					return true
				})
			}
			if !reflect.DeepEqual(steps[0], steps[1]) {
				t.Fatalf("seed %d, work %d: the covers differ", seed, work)
			}
		}
	}
}
