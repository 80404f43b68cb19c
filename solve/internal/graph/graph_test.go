package graph_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/graph/graphtest"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

func TestCliquesPoseTheSameProblem(t *testing.T) {
	for seed := range uint64(100) {
		p := graphtest.Random(seed, 60, 40, 9, 5)
		g := graphtest.Graph(p)
		for _, work := range []int64{0, 500, 1 << 40} {
			cliques := graph.CoverWithCliques(g.Adj, work)
			if !reflect.DeepEqual(graphtest.Graph(graph.NewPacking(p.Weights, cliques)), g) {
				t.Fatalf("seed %d, work %d: the graph changed", seed, work)
			}
			if edges := len(g.Adj.Items) / 2; work > 500 && 3*cliques.Len() > edges {
				t.Fatalf("seed %d: %d cliques for %d edges", seed, cliques.Len(), edges)
			}
		}
	}
}

func TestEncodeJoinsExactlyThoseThatShareAConstraint(t *testing.T) {
	for seed, size := range []int{3, 20, 300} {
		p := graphtest.Random(uint64(seed), 700, 200, size, 1)
		g := p.Encode(graph.MaxArcs, 2, func() bool { return false })
		for v := range p.Len() {
			var want []int32
			for _, c := range p.SetsOf.At(v) {
				want = append(want, p.Sets.At(int(c))...)
			}
			slices.Sort(want)
			want = slices.DeleteFunc(slices.Compact(want), func(u int32) bool { return int(u) == v })
			if !slices.Equal(g.Adj.At(v), want) {
				t.Fatalf("constraints of up to %d, object %d: got %v, want %v", size, v, g.Adj.At(v), want)
			}
		}
		if p.Encode(len(g.Adj.Items)-1, 1, func() bool { return false }) != nil {
			t.Errorf("constraints of up to %d: the budget was passed", size)
		}
	}
}

func TestCombineIsTheBestMixture(t *testing.T) {
	for seed := range uint64(300) {
		p, random := graphtest.Random(seed, 30, 45, 3+int(seed%2)*3, 9), rng.New(seed)
		draw := func() (packing []int32) {
			for _, v := range random.Perm(p.Len()) {
				if graphtest.IsPacking(p, append(packing, v)) {
					packing = append(packing, v)
				}
			}
			return packing
		}
		a, b := draw(), draw()
		mixed := p.Combine(a, b)
		union := slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
		if got, want := graph.Weigh(p.Weights, mixed), graphtest.Optimum(p.Split(union)[0]); got != want || !graphtest.IsPacking(p, mixed) {
			t.Fatalf("seed %d: %v weighs %d, want %d", seed, mixed, got, want)
		}
	}
}

func TestLocalOrderVisitsEachVertexOnce(t *testing.T) {
	g := graphtest.Graph(graphtest.Banded(1, 500, 300, 4, 1, 12))
	order := slices.Sorted(slices.Values(g.LocalOrder()))
	if len(order) != g.Len() || len(slices.Compact(order)) != g.Len() {
		t.Errorf("the order has %d entries for %d vertices, or repeats some", len(order), g.Len())
	}
}
