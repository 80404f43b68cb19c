package reduce

import (
	"math"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/graph/graphtest"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

func ample(room int64) Limits {
	return Limits{Room: room, Effort: 10_000, Halted: func() bool { return false }}
}

// sample returns a small problem, and the room left above its weights. One in three fills 64 bits.
func sample(seed uint64) (p *graph.Packing, room int64) {
	random := rng.New(seed)
	n := 6 + random.Below(17)
	p = graphtest.Random(seed, n, n+random.Below(2*n), 2+random.Below(2), []int{1, 1, 3, 100}[random.Below(4)])
	room = math.MaxInt64
	for _, weight := range p.Weights {
		room -= weight
	}
	if seed%3 == 0 {
		total := math.MaxInt64 - room
		for v := range p.Weights {
			p.Weights[v] *= math.MaxInt64 / total
		}
		room = math.MaxInt64 % total
	}
	return p, room
}

// heaviest tries every packing of the vertices from the given one on.
func heaviest(g *graph.Graph, from int32, chosen []int32) []int32 {
	if int(from) == g.Len() {
		return slices.Clone(chosen)
	}
	best := heaviest(g, from+1, chosen)
	if !slices.ContainsFunc(chosen, func(u int32) bool { return slices.Contains(g.Adj.At(int(from)), u) }) {
		if with := heaviest(g, from+1, append(chosen, from)); graph.Weigh(g.Weights, with) > graph.Weigh(g.Weights, best) {
			return with
		}
	}
	return best
}

func checkFolded(t *testing.T, seed uint64, p *graph.Packing, f *Folded) {
	t.Helper()
	total := f.Offset
	for _, weight := range f.Weights {
		total += weight
		if weight <= 0 || total < 0 {
			t.Fatalf("seed %d: the weights %v and offset %d are out of range", seed, f.Weights, f.Offset)
		}
	}
	best, want := heaviest(f.Graph, 0, nil), graphtest.Optimum(p)
	if got := f.Offset + graph.Weigh(f.Weights, best); got != want {
		t.Fatalf("seed %d: the kernel gives %d, want %d", seed, got, want)
	}
	started := make([]bool, p.Len())
	for _, v := range p.Fill(nil) {
		started[v] = true
	}
	var projected []int32
	for v, chosen := range f.Project(started) {
		if chosen {
			projected = append(projected, int32(v))
		}
	}
	for _, packing := range [][]int32{best, projected, nil} {
		lifted := f.Lift(packing)
		if !graphtest.IsPacking(p, lifted) || graph.Weigh(p.Weights, lifted) != f.Offset+graph.Weigh(f.Weights, packing) {
			t.Fatalf("seed %d: %v lifts to %v, which is no packing or has the wrong weight", seed, packing, lifted)
		}
	}
}

func TestEachRuleKeepsTheOptimum(t *testing.T) {
	struction := func(f *folder, v int32) bool { return f.struction(v, 12, math.MaxInt32) }
	for r, apply := range [ruleCount]func(*folder, int32) bool{
		heavy:      (*folder).takeHeavy,
		dominated:  (*folder).dropDominated,
		twins:      func(f *folder, v int32) bool { return len(f.adj[v]) > 0 && f.mergeTwin(v) },
		unconfined: (*folder).dropUnconfined,
		critical:   func(f *folder, v int32) bool { return v == 0 && f.takeCritical() },
		degreeTwo:  func(f *folder, v int32) bool { return len(f.adj[v]) == 2 && struction(f, v) },
		shrinking:  struction, level: struction, growing: struction,
	} {
		fired := 0
		for seed := range uint64(600) {
			p, room := sample(seed)
			f := newFolder(graphtest.Graph(p), ample(room))
			for v, left := int32(0), 1+seed%4; int(v) < len(f.weights) && left > 0; v++ {
				if f.alive(v) && apply(f, v) {
					left--
				}
			}
			fired += f.fired[r]
			checkFolded(t, seed, p, f.result())
		}
		if fired < 20 {
			t.Errorf("rule %d fired only %d times", r, fired)
		}
	}
}

func TestFoldKeepsTheOptimum(t *testing.T) {
	for seed := range uint64(1000) {
		p, room := sample(seed)
		checkFolded(t, seed, p, Fold(graphtest.Graph(p), ample(room)))
	}
}

func TestRestoreTakesEverythingBack(t *testing.T) {
	for seed := range uint64(500) {
		p, room := sample(seed)
		g := graphtest.Graph(p)
		f := newFolder(g, ample(room))
		f.moreArcs = math.MaxInt16
		before := f.checkpoint()
		f.blowUp()
		f.reduce(f.moreArcs)
		f.restore(before)
		if got := f.result(); !slices.Equal(got.Weights, g.Weights) || !slices.Equal(got.Adj.Items, g.Adj.Items) || got.Offset != 0 || len(got.log) != 0 {
			t.Fatalf("seed %d: the graph is not as it was", seed)
		}
	}
}

func TestFoldStopsWhenHalted(t *testing.T) {
	p := graphtest.Random(1, 200, 220, 2, 1)
	if f := Fold(graphtest.Graph(p), Limits{Effort: 10_000, Halted: func() bool { return true }}); f.Len() != p.Len() {
		t.Errorf("%d of %d vertices are left", f.Len(), p.Len())
	}
}
