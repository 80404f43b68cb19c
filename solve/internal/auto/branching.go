package auto

import (
	"github.com/packsheet/packsheet/solve/internal/exact"
	"github.com/packsheet/packsheet/solve/internal/graph"
)

// addBranching adds the clique search where the graph suits it. It starts with a quarter of the share, and then sets its own.
func (s *solver) addBranching(p *piece, share int64) {
	if exact.Suits(p.graph) {
		b := &branching{piece: p, width: s.width(4), owed: exact.SetupWork(p.graph)}
		p.add(share/4, b)
		b.method = p.methods[len(p.methods)-1]
	}
}

// branching is branch and bound as a searcher.
type branching struct {
	piece    *piece
	method   *method
	width    int
	brancher *exact.Brancher
	// distant says that the proof seems to need more work than is left.
	distant bool
	// owed is the work that setting up still has to wait for.
	owed int64
	// The work of the whole piece: so far, and still to come.
	spent, left float64
	own         int64 // its own in this round
}

func (b *branching) Tasks(work, left int64) []func() {
	scale := float64(b.othersShare()+b.method.share) / float64(b.method.share)
	b.own, b.left = work, scale*float64(left)
	b.spent += float64(scale * float64(work))
	if b.brancher != nil {
		return b.brancher.Tasks(work, b.piece.weight, b.width)
	}
	b.owed -= work
	if b.owed > 0 {
		return nil
	}
	return []func(){func() {
		b.brancher = exact.NewBrancher(b.piece.graph)
		b.brancher.Run(-b.owed, b.piece.weight)
	}}
}

func (b *branching) Found() (packing []int32, steps int64) {
	if b.brancher == nil {
		return nil, 0
	}
	b.brancher.Gather()
	const scouting = 32 // one part in so many goes to the estimate
	// The first estimates are often ten times too high, since few ceilings are known. They get the benefit of the doubt while time is plenty.
	const doubt = 7
	needed := b.brancher.WorkLeft(b.own/scouting) / (1 + float64(doubt*max(0, b.left-3*b.spent))/(b.left+1))
	b.distant = needed > b.left
	b.method.share = max(1, int64(provingOdds(needed, b.spent, b.left)*float64(b.othersShare())))
	if best := b.brancher.Best(); graph.Weigh(b.piece.packing.Weights, best) > b.piece.weight {
		packing = best
	}
	return packing, 0
}

// othersShare counts no method for more than a search, though another prover may have more: two that
// each took a multiple of the other's share would raise them without end.
func (b *branching) othersShare() (total int64) {
	const ordinary = 64
	for _, m := range b.piece.methods {
		if m != b.method {
			total += min(m.share, ordinary)
		}
	}
	return total
}

// provingOdds returns the work for a proof over that for the searches. A proof that fits in what is left gets
// half at first, since a better packing shortens it, and nearly all once the searches have had their turn.
func provingOdds(needed, spent, left float64) float64 {
	const most = 30
	needed = max(needed, 1)
	if needed > left {
		return left / needed
	}
	return min(max(1, most*spent/needed), most)
}

func (b *branching) proved() bool { return b.brancher != nil && b.brancher.Done() }

// awaitsBranching reports whether the clique search is on trial or may well prove the piece, which would make a costly bound a waste.
func (p *piece) awaitsBranching() bool {
	for _, m := range p.methods {
		if b, ok := m.searcher.(*branching); ok {
			return b.spent < b.left/32 || !b.distant && b.brancher != nil
		}
	}
	return false
}
