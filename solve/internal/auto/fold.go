package auto

import (
	"math"
	"time"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/reduce"
)

// A fold is a component that is solved by way of a smaller graph with vertices of its own.
type fold struct {
	kernel  *reduce.Folded
	objects []int32 // the whole problem's number for each object of the component
	// The pieces and the deferred objects are numbered as in packing, which poses the kernel.
	packing  *graph.Packing
	pieces   []*piece
	deferred []int32
}

// fold shrinks the kernel of a sparse component in its place, and reports whether it did.
func (s *solver) fold(p *graph.Packing, g *graph.Graph, objects []int32, depth int) bool {
	const coverWork = 50_000_000
	if s.folding || s.run.Steps == 0 || !reduce.Sparse(g) {
		return false
	}
	kernel := reduce.Fold(g, s.foldLimits(p))
	if !paysToFold(p, kernel.Len()) || len(kernel.Adj.Items) > s.arcsLeft {
		return false
	}
	started := make([]bool, len(objects))
	for v, object := range objects {
		started[v] = s.started[object]
	}
	f := &fold{kernel: kernel, objects: objects, packing: graph.NewPacking(kernel.Weights, graph.CoverWithCliques(kernel.Adj, coverWork))}
	outerStarted, outerDeferred, outerPieces := s.started, s.deferred, s.pieces
	s.folding, s.started, s.deferred, s.pieces = true, kernel.Project(started), nil, nil
	if kernel.Len() > 0 {
		s.shrink(f.packing, identity(kernel.Len()), min(depth, deepestShrink/2))
	}
	f.deferred, f.pieces = s.deferred, s.pieces
	s.folding, s.started, s.deferred, s.pieces = false, outerStarted, outerDeferred, outerPieces
	s.pieces = append(s.pieces, f.pieces...)
	s.folds, s.offset = append(s.folds, f), s.offset+kernel.Offset
	return true
}

// foldLimits gives a component its share of an effort that grows with the time
// allowed. Under a clock, half of that time is kept for the search.
func (s *solver) foldLimits(p *graph.Packing) reduce.Limits {
	const least, usual, usualObjects, usualTime, mostTimes = 150, 2000, 30_000, 2 * time.Second, 20
	clock, effort := s.run.Time, int64(least)
	if !beyondEdges(p) {
		times := int64(min(max(1, clock/usualTime), mostTimes))
		effort = max(least, times*usual*usualObjects/int64(max(usualObjects, s.whole.Len())))
	}
	return reduce.Limits{
		Room: s.roomEach * int64(p.Len()), Effort: effort,
		Halted: func() bool { return s.run.Halted() || clock > 0 && s.run.Elapsed() > clock/2 },
	}
}

// beyondEdges reports whether the constraints say much more than the edges of their graph do.
func beyondEdges(p *graph.Packing) bool { return 10*len(p.Sets.Items) > 22*p.Sets.Len() }

// paysToFold asks more of a kernel if it displaces such constraints.
func paysToFold(p *graph.Packing, kept int) bool {
	if beyondEdges(p) {
		return 3*kept <= 2*p.Len()
	}
	return 20*kept <= 19*p.Len()
}

// roomPerObject shares out how far folding may raise the sum of all weights before it overflows.
func roomPerObject(p *graph.Packing) int64 {
	room := int64(math.MaxInt64)
	for _, weight := range p.Weights {
		room -= weight
	}
	return room / int64(max(1, p.Len()))
}

// lift returns the component's best packing, in the whole problem's numbers.
func (f *fold) lift() []int32 {
	return graph.Select(f.objects, f.kernel.Lift(complete(f.packing, bestOf(f.pieces), f.deferred)))
}
