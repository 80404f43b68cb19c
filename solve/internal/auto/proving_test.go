package auto

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/graph"
)

// auction has bids for two to four of some goods, each given as a bit mask too.
func auction(random *rand.Rand, goods, bids int, heaviest int64) (p *graph.Packing, masks []uint) {
	var wants graph.Lists
	weights, masks := make([]int64, bids), make([]uint, bids)
	for v := range bids {
		size := 2 + random.IntN(3)
		for _, good := range random.Perm(goods)[:size] {
			wants.Items, masks[v] = append(wants.Items, int32(good)), masks[v]|1<<good
		}
		wants.Close()
		weights[v] = 1 + heaviest/5*int64(size) + random.Int64N(heaviest/5+1)
	}
	return graph.NewPacking(weights, wants.Transpose(goods)), masks
}

// bestOverSubsets works out the best weight for every subset of the goods.
func bestOverSubsets(goods int, weights []int64, masks []uint) int64 {
	best := make([]int64, 1<<goods)
	for free := range uint(len(best)) {
		for v, mask := range masks {
			if mask&free == mask {
				best[free] = max(best[free], weights[v]+best[free&^mask])
			}
		}
	}
	return best[len(best)-1]
}

func asEdges(p *graph.Packing) *graph.Packing {
	g := p.Encode(graph.MaxArcs, 1, func() bool { return false })
	var edges graph.Lists
	for v := range int32(g.Len()) {
		for _, u := range g.Adj.At(int(v)) {
			if v < u {
				edges.Add(v, u)
			}
		}
	}
	return graph.NewPacking(p.Weights, edges)
}

func budget(t *testing.T, work int64, threads int) *control.Run {
	run := control.New(t.Context(), control.Budgeted(0, 0, false, work), func(_, _ int64) {})
	run.Threads = threads
	return run
}

func TestTheProverAloneAgreesWithBruteForce(t *testing.T) {
	never := func() bool { return false }
	for seed := range uint64(120) {
		random := rand.New(rand.NewPCG(seed, 1))
		goods, bids := 7+random.IntN(6), 10+random.IntN(50)
		problem, masks := auction(random, goods, bids, []int64{5, 1000, 1 << 40, math.MaxInt64/int64(bids) - 1}[seed%4])
		want := bestOverSubsets(goods, problem.Weights, masks)
		if seed%3 == 0 {
			problem = asEdges(problem)
		}
		p := newSolver(problem, nil, budget(t, 1, 1)).addPiece(problem, problem.Encode(graph.MaxArcs, 1, never), identity(bids))
		p.proving = newProving(p.relaxation())
		for round := 0; !p.solved() && round < 10_000; round++ {
			p.proving.run(50_000, p.weight, never)
			p.collect()
			if p.bound < want {
				t.Fatalf("seed %d: the bound %d is below the best weight %d", seed, p.bound, want)
			}
		}
		var used uint
		for _, v := range p.best {
			if used&masks[v] != 0 {
				t.Fatalf("seed %d: %v is no packing", seed, p.best)
			}
			used |= masks[v]
		}
		if got := graph.Weigh(problem.Weights, p.best); got != want || p.bound != want {
			t.Errorf("seed %d: got %d of at most %d, want %d", seed, got, p.bound, want)
		}
	}
}

func TestAnAuctionIsProvenAlikeOnAnyThreads(t *testing.T) {
	problem, _ := auction(rand.New(rand.NewPCG(2, 2)), 50, 400, 100_000)
	for _, p := range []*graph.Packing{problem, asEdges(problem)} {
		one, three := budget(t, 1e9, 1), budget(t, 1e9, 3)
		if a, b := Solve(p, nil, one), Solve(p, nil, three); !slices.Equal(a, b) {
			t.Errorf("one thread chose %v, and three %v", a, b)
		}
		if one.Status() != control.Optimal {
			t.Errorf("with %d constraints: got %d of at most %d", p.Sets.Len(), one.Weight, one.Bound)
		}
	}
}

func TestTheProversPartFollowsItsProgress(t *testing.T) {
	after := func(bounds ...int64) float64 {
		b := &proving{part: mostProving / 4}
		for i, bound := range bounds {
			b.closed = bounds[max(0, i-1)] - bound
			b.review(1000, bound)
		}
		return b.part
	}
	if closing, stalled, far := after(1080, 1050, 1020), after(1080, 1079, 1079, 1078, 1078, 1078), after(2000); closing != mostProving || stalled != leastProving || far != leastProving {
		t.Errorf("got the parts %v while closing the gap, %v when stalled and %v when far off", closing, stalled, far)
	}
}

func TestAWideAuctionGetsACoreEarlyAndTheSamePlanOnAnyThreads(t *testing.T) {
	problem, _ := auction(rand.New(rand.NewPCG(3, 3)), 300, 6000, 100_000)
	var plans [2][]int32
	for i := range plans {
		s := newSolver(problem, nil, budget(t, 1e8, 1+2*i))
		s.shrink(problem, identity(problem.Len()), 0)
		s.search()
		plans[i] = s.assemble()
		if !slices.ContainsFunc(s.pieces, func(p *piece) bool { return p.hasCore }) {
			t.Error("no piece has a core")
		}
	}
	if !slices.Equal(plans[0], plans[1]) {
		t.Errorf("one thread chose %v, and three %v", plans[0], plans[1])
	}
}
