package auto

import (
	"github.com/packsheet/packsheet/solve/internal/exact"
	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/parallel"
	"github.com/packsheet/packsheet/solve/internal/reduce"
)

// deepestShrink ends the alternation of reducing and splitting.
const deepestShrink = 8

// shrink solves or reduces each component of p, and leaves what remains as
// pieces. objects has the whole problem's number for each object of p.
func (s *solver) shrink(p *graph.Packing, objects []int32, depth int) {
	if s.settleIntervals(p, objects) {
		return
	}
	groups := p.Components()
	if len(groups) == 1 || s.run.Halted() {
		s.shrinkConnected(p, objects, depth)
		return
	}
	for i, part := range p.Split(groups...) {
		if members := graph.Select(objects, groups[i]); !s.settleIntervals(part, members) {
			s.shrinkConnected(part, members, depth)
		}
	}
}

func (s *solver) settleIntervals(p *graph.Packing, objects []int32) bool {
	chosen, ok := exact.Intervals(p)
	s.settle(p, objects, chosen)
	return ok
}

// settle records a packing that is proven best for its component.
func (s *solver) settle(p *graph.Packing, objects, chosen []int32) {
	s.deferred, s.offset = append(s.deferred, graph.Select(objects, chosen)...), s.offset+graph.Weigh(p.Weights, chosen)
}

func (s *solver) shrinkConnected(p *graph.Packing, objects []int32, depth int) {
	// Every reduction costs a new encoding, so a large problem has to lose a fair part of itself.
	worthwhile := func(kept int) bool {
		return depth < deepestShrink && kept < p.Len() && (p.Len() < 1000 || 100*kept < 98*p.Len())
	}
	g := p.Encode(s.arcsLeft, s.run.Threads, s.run.Halted)
	if g == nil {
		if s.run.Halted() {
			s.addPiece(p, nil, objects)
		} else if kept := reduce.Sets(p, s.run.Halted); worthwhile(len(kept)) {
			s.shrink(p.Split(kept)[0], graph.Select(objects, kept), depth+1)
		} else {
			s.addSetMethods(s.addPiece(p, nil, objects))
		}
		return
	}
	var chosen, order []int32
	var isChordal bool
	var kernel reduce.Kernel
	parallel.Do(min(s.run.Threads, 1+p.Len()/1000), func() { order = g.LocalOrder() }, func() {
		chosen, isChordal = exact.Chordal(g)
		if !isChordal {
			kernel = reduce.Graph(g, s.run.Halted)
		}
	})
	switch {
	case isChordal:
		s.settle(p, objects, chosen)
	case worthwhile(len(kernel.Kept)):
		s.deferred, s.offset = append(s.deferred, graph.Select(objects, kernel.Deferred)...), s.offset+kernel.Offset
		reweighed := *p
		reweighed.Weights = kernel.Weights
		s.shrink(reweighed.Split(kernel.Kept)[0], graph.Select(objects, kernel.Kept), depth+1)
	default:
		if chosen, ok := branchBriefly(g); ok {
			s.settle(p, objects, chosen)
			return
		}
		if s.fold(p, g, objects, depth) {
			return
		}
		s.arcsLeft -= len(g.Adj.Items)
		s.addGraphMethods(s.addPiece(p, g, objects), order)
	}
}

// branchBriefly spares the many tiny components of a sparse problem the setting up of a search.
func branchBriefly(g *graph.Graph) (chosen []int32, ok bool) {
	const tiny, work = 64, 300_000
	if g.Len() > tiny {
		return nil, false
	}
	brancher := exact.NewBrancher(g)
	brancher.Run(work, 0)
	return brancher.Best(), brancher.Done()
}
