package bound_test

import (
	"testing"

	"github.com/packsheet/packsheet/solve/internal/bound"
	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/graph/graphtest"
)

func never() bool { return false }

func TestNoPackingExceedsABound(t *testing.T) {
	tight := 0
	for seed := range uint64(600) {
		p := graphtest.Random(seed, 20, 5+int(seed%40), 5, []int{1, 7, 1000, 1 << 55}[seed%4])
		best := graphtest.Optimum(p)
		l := bound.NewLagrangian(p)
		for range 12 {
			l.Run(25*bound.StepWork(p), best, never)
			if l.Bound() < best || bound.Quick(p) < best {
				t.Fatalf("seed %d: bounds %d and %d, but %d is possible", seed, l.Bound(), bound.Quick(p), best)
			}
		}
		if l.Bound() == best {
			tight++
		}
	}
	if tight < 100 {
		t.Errorf("only %d bounds proved their optimum", tight)
	}
}

func TestLagrangianNearsTheLinearRelaxation(t *testing.T) {
	// Half of each object of an odd ring is the best fractional packing.
	const size, weight = 101, 1000
	var sets graph.Lists
	weights := make([]int64, size)
	for v := range int32(size) {
		weights[v] = weight
		sets.Add(min(v, (v+1)%size), max(v, (v+1)%size))
	}
	p := graph.NewPacking(weights, sets)
	l := bound.NewLagrangian(p)
	l.Run(300*bound.StepWork(p), 0, never)
	if relaxed := int64(size * weight / 2); l.Bound() < relaxed || l.Bound() > relaxed+relaxed/100 {
		t.Errorf("bound %d, want within 1%% above %d", l.Bound(), relaxed)
	}
}
