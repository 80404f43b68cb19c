package reduce_test

import (
	"testing"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/graph/graphtest"
	"github.com/packsheet/packsheet/solve/internal/reduce"
)

func never() bool { return false }

func TestGraphKeepsTheOptimum(t *testing.T) {
	partly := 0
	for seed := range uint64(1000) {
		p := graphtest.Random(seed, 20, 10+int(seed%30), 3, 1+int(seed%4)*5)
		kernel := reduce.Graph(graphtest.Graph(p), never)
		rest := graph.NewPacking(kernel.Weights, p.Sets).Split(kernel.Kept)[0]
		if got, want := kernel.Offset+graphtest.Optimum(rest), graphtest.Optimum(p); got != want {
			t.Fatalf("seed %d: the kernel gives %d, want %d", seed, got, want)
		}
		if len(kernel.Kept) > 0 && len(kernel.Kept) < p.Len() {
			partly++
		}
	}
	if partly < 100 {
		t.Errorf("only %d problems were reduced in part", partly)
	}
}

func TestSetsKeepsTheOptimum(t *testing.T) {
	removed := 0
	for seed := range uint64(500) {
		whole := graphtest.Random(seed, 24, 9, 8, 6)
		for _, p := range whole.Split(whole.Components()...) {
			if p.Len() == 1 {
				continue
			}
			kept := reduce.Sets(p, never)
			if got, want := graphtest.Optimum(p.Split(kept)[0]), graphtest.Optimum(p); got != want {
				t.Fatalf("seed %d: what is kept gives %d, want %d", seed, got, want)
			}
			removed += p.Len() - len(kept)
		}
	}
	if removed == 0 {
		t.Error("nothing was ever removed")
	}
}
