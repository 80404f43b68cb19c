package exact_test

import (
	"testing"

	"github.com/packsheet/packsheet/solve/internal/exact"
	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/graph/graphtest"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

func mustBeOptimal(t *testing.T, seed uint64, p *graph.Packing, chosen []int32) {
	t.Helper()
	if got, want := graph.Weigh(p.Weights, chosen), graphtest.Optimum(p); got != want || !graphtest.IsPacking(p, chosen) {
		t.Fatalf("seed %d: %v weighs %d, want a packing of %d", seed, chosen, got, want)
	}
}

// subtrees gives each object a connected part of a random tree, which is how every chordal graph arises.
func subtrees(seed uint64, path bool) *graph.Packing {
	const objects, nodes = 22, 14
	random := rng.New(seed)
	parent := make([]int, nodes)
	for node := 1; node < nodes; node++ {
		parent[node] = random.Below(node)
		if path {
			parent[node] = node - 1
		}
	}
	members, weights := make([][]int32, nodes), make([]int64, objects)
	for v := range int32(objects) {
		weights[v] = int64(1 + random.Below(9))
		root := random.Below(nodes)
		inside := map[int]bool{root: true}
		for node := root; node < nodes; node++ {
			if node == root || inside[parent[node]] && random.Below(3) > 0 {
				inside[node], members[node] = true, append(members[node], v)
			}
		}
	}
	var sets graph.Lists
	for _, set := range members {
		sets.Add(set...)
	}
	return graph.NewPacking(weights, sets)
}

func TestChordalSolvesEveryChordalGraph(t *testing.T) {
	for seed := range uint64(300) {
		p := subtrees(seed, false)
		chosen, ok := exact.Chordal(graphtest.Graph(p))
		if !ok {
			t.Fatalf("seed %d: not seen to be chordal", seed)
		}
		mustBeOptimal(t, seed, p, chosen)
	}
}

func TestIntervalsSolvesEverySweep(t *testing.T) {
	for seed := range uint64(300) {
		p := subtrees(seed, true)
		chosen, ok := exact.Intervals(p)
		if !ok {
			t.Fatalf("seed %d: not seen to be intervals", seed)
		}
		mustBeOptimal(t, seed, p, chosen)
	}
}

func TestShapeMethodsClaimNothingFalse(t *testing.T) {
	refused := 0
	for seed := range uint64(1000) {
		p := graphtest.Random(seed, 12, 2+int(seed%12), 4, 9)
		if chosen, ok := exact.Intervals(p); ok {
			mustBeOptimal(t, seed, p, chosen)
		}
		if chosen, ok := exact.Chordal(graphtest.Graph(p)); ok {
			mustBeOptimal(t, seed, p, chosen)
		} else {
			refused++
		}
	}
	if refused == 0 || refused == 1000 {
		t.Errorf("%d refusals leave one side untested", refused)
	}
}

func TestBrancherIsExactInSmallSlices(t *testing.T) {
	for seed := range uint64(200) {
		p := graphtest.Random(seed, 30, 30+int(seed%60), 5, 1+int(seed%3)*20)
		b := exact.NewBrancher(graphtest.Graph(p))
		for !b.Done() {
			b.Run(100, 0)
		}
		mustBeOptimal(t, seed, p, b.Best())
	}
}
