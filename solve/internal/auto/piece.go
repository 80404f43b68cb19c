package auto

import (
	"github.com/packsheet/packsheet/solve/internal/bound"
	"github.com/packsheet/packsheet/solve/internal/graph"
)

// A piece is a part of the problem that has to be searched.
type piece struct {
	packing *graph.Packing
	graph   *graph.Graph // nil if it would not fit
	objects []int32      // the whole problem's number for each of its objects
	methods []*method
	// isFolded is set if objects has the numbers of a fold's kernel instead.
	isFolded bool

	best          []int32
	weight, bound int64
	lagrangian    *bound.Lagrangian
	hasCore       bool

	stage   stage
	cover   *graph.Packing // the constraints as few cliques, if it has been found to have such
	proving *proving
}

// A searcher is one way to look for better packings.
type searcher interface {
	// Tasks returns tasks that together do about the given work, of left in all. They may run at once.
	Tasks(work, left int64) []func()
	// Found is called after the tasks. It returns a packing if it has a new one, and its steps so far.
	Found() (packing []int32, steps int64)
}

// method is a searcher with its standing in the portfolio.
type method struct {
	searcher
	// share is its part of the piece's work while it trails.
	share int64
	// reached is the heaviest packing that it found by itself.
	reached int64
	steps   int64
}

func (s *solver) addPiece(p *graph.Packing, g *graph.Graph, objects []int32) *piece {
	var start []int32
	for v, object := range objects {
		if s.started[object] {
			start = append(start, int32(v))
		}
	}
	best := p.Fill(start)
	added := &piece{packing: p, graph: g, objects: objects, best: best, weight: graph.Weigh(p.Weights, best), bound: bound.Quick(p), isFolded: s.folding}
	s.pieces = append(s.pieces, added)
	return added
}

func (p *piece) solved() bool { return p.weight >= p.bound }

// collect takes what the methods have found. With several of them, even a
// lighter packing may have a part that improves the best.
func (p *piece) collect() {
	for _, m := range p.methods {
		var found []int32
		found, m.steps = m.Found()
		if found == nil {
			continue
		}
		m.reached = max(m.reached, graph.Weigh(p.packing.Weights, found))
		p.offer(found, len(p.methods) > 1)
	}
	p.collectProof()
	for _, m := range p.methods {
		if b, ok := m.searcher.(*branching); ok && b.proved() {
			p.bound = p.weight
		}
	}
}

// offer keeps a packing if it is the heaviest so far, after combining it with the best if asked to.
func (p *piece) offer(found []int32, combine bool) {
	weight := graph.Weigh(p.packing.Weights, found)
	if combine && weight != p.weight {
		found = p.packing.Combine(found, p.best)
		weight = graph.Weigh(p.packing.Weights, found)
	}
	if weight > p.weight {
		p.best, p.weight = found, weight
	}
}

// boundSettled reports whether the bound is as good as it will get.
func (p *piece) boundSettled() bool {
	return p.solved() || p.lagrangian != nil && p.lagrangian.Settled()
}

// tighten spends about the given work on the bound.
func (p *piece) tighten(work int64, halted func() bool) {
	if p.lagrangian == nil {
		p.lagrangian = bound.NewLagrangian(p.relaxation())
	}
	p.lagrangian.Run(work, p.weight, halted)
	p.bound = min(p.bound, p.lagrangian.Bound())
}

func (p *piece) boundSteps() int64 {
	if p.lagrangian == nil {
		return 0
	}
	return p.lagrangian.Steps()
}

// standings returns each method's share of the next round, and their sum. Those in the lead get double.
func (p *piece) standings() (shares []int64, total int64) {
	var best int64
	for _, m := range p.methods {
		best = max(best, m.reached)
	}
	for _, m := range p.methods {
		share := m.share
		if m.reached == best {
			share *= 2
		}
		shares, total = append(shares, share), total+share
	}
	return shares, total
}
