// Package auto is the default solver. It shrinks a problem, proves what can be
// proven, and searches the pieces that remain with a portfolio of methods.
//
// The search runs in rounds. What each task of a round does depends only on the
// rounds before it, so a budget counted in work gives one result on any number
// of threads.
package auto

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/dlswcc"
	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// solver is one run on a problem with positive weights.
type solver struct {
	run    *control.Run
	whole  *graph.Packing
	random rng.Source
	// started marks the objects of the starting packing.
	started []bool
	// deferred objects are added to the pieces' packings, last first, if they
	// fit. That adds at least offset to their weight.
	deferred []int32
	offset   int64
	pieces   []*piece
	arcsLeft int
	folds    []*fold
	// folding is set while a fold's kernel is shrunk. started and deferred then go by its numbers.
	folding bool
	// roomEach is the weight that folding may add for each object.
	roomEach int64
	// unaided keeps to the methods that were set up at the start.
	unaided bool
}

func newSolver(p *graph.Packing, start []int32, run *control.Run) *solver {
	s := &solver{run: run, whole: p, random: rng.New(run.Seed), started: make([]bool, p.Len()), arcsLeft: graph.MaxArcs}
	for _, v := range start {
		s.started[v] = true
	}
	return s
}

func identity(n int) []int32 {
	objects := make([]int32, n)
	for v := range objects {
		objects[v] = int32(v)
	}
	return objects
}

// Solve returns the best packing that it finds within the run's limits.
func Solve(p *graph.Packing, start []int32, run *control.Run) []int32 {
	s := newSolver(p, start, run)
	s.roomEach = roomPerObject(p)
	s.shrink(p, identity(p.Len()), 0)
	s.search()
	return s.assemble()
}

// SolveWithDLSWCC runs one variant of DLSWCC on the whole graph, with no help but a bound.
func SolveWithDLSWCC(p *graph.Packing, variant dlswcc.Variant, start []int32, run *control.Run) ([]int32, error) {
	s := newSolver(p, start, run)
	s.unaided = true
	g := p.Encode(graph.MaxArcs, run.Threads, run.Halted)
	if g == nil && !run.Halted() {
		return nil, fmt.Errorf("DLSWCC needs the conflict graph in memory, and this one has over %d million edges; the auto algorithm works on the constraints themselves", graph.MaxArcs/2_000_000)
	}
	if only := s.addPiece(p, g, identity(p.Len())); g != nil && p.Len() > 0 {
		only.best, only.weight = start, graph.Weigh(p.Weights, start)
		only.methods = []*method{{searcher: &paperSearch{Search: dlswcc.New(g, variant, run.Seed, start), run: run}, share: 1}}
		only.collect()
	}
	s.search()
	return s.assemble(), nil
}

// assemble joins the packings of the folds, those of the other pieces, and the deferred objects.
func (s *solver) assemble() (chosen []int32) {
	unfolded := slices.DeleteFunc(slices.Clone(s.pieces), func(p *piece) bool { return p.isFolded })
	for _, f := range s.folds {
		chosen = append(chosen, f.lift()...)
	}
	return complete(s.whole, append(chosen, bestOf(unfolded)...), s.deferred)
}

func bestOf(pieces []*piece) (chosen []int32) {
	for _, p := range pieces {
		chosen = append(chosen, graph.Select(p.objects, p.best)...)
	}
	return chosen
}

// complete adds the deferred objects that fit, last first.
func complete(p *graph.Packing, chosen, deferred []int32) []int32 {
	taken := make([]bool, p.Sets.Len())
	take := func(v int32) {
		for _, c := range p.SetsOf.At(int(v)) {
			taken[c] = true
		}
	}
	for _, v := range chosen {
		take(v)
	}
	for _, v := range slices.Backward(deferred) {
		if !slices.ContainsFunc(p.SetsOf.At(int(v)), func(c int32) bool { return taken[c] }) {
			take(v)
			chosen = append(chosen, v)
		}
	}
	return chosen
}
