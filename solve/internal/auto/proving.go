package auto

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/prove"
)

// The parts of a piece's work that proving may get.
const (
	mostProving  = 0.8
	leastProving = 1.0 / 128
)

// proving is branch and bound on a piece's linear relaxation. Its part of the work follows its progress.
type proving struct {
	prover *prove.Prover
	// wide says that there are few rows for the columns. Such a relaxation is quick to solve and often tight.
	wide bool
	part float64
	// credit is work that is saved up for the first run, which needs opening. Most pieces
	// end in that run, so a problem with many of them holds few provers in memory at once.
	credit, opening int64
	spent, reviewAt int64
	// reached is the weight of its own best packing, and leads says that no search has matched it since.
	reached int64
	leads   bool
	// gap is what lay between weight and bound at the last review, and closed is how much of it the prover has closed.
	gap, closed int64
}

func newProving(relaxed *graph.Packing) *proving {
	rows := relaxed.Sets.Len()
	program := &prove.Program{Weights: relaxed.Weights, Columns: relaxed.SetsOf, Limits: slices.Repeat([]int64{1}, rows)}
	size := int64(len(relaxed.Sets.Items) + 2*relaxed.Len() + rows)
	b := &proving{prover: prove.New(program), wide: isWide(relaxed), part: mostProving / 4, opening: 400 * size}
	b.reviewAt = max(4*b.opening, rootWork(rows, len(relaxed.Sets.Items)))
	if b.wide {
		b.part = mostProving
	}
	return b
}

// run adds work to the credit, and spends it if that is enough.
func (b *proving) run(work, floor int64, halted func() bool) {
	b.credit += work
	if b.spent+b.credit >= b.opening {
		b.prover.Run(b.credit, floor, halted)
		b.spent, b.credit = b.spent+b.credit, 0
	}
}

// collectProof takes the prover's packing and its bound.
func (p *piece) collectProof() {
	b := p.proving
	if b == nil || b.spent == 0 {
		return
	}
	before := p.bound - p.weight
	if found, weight := b.prover.Best(); weight > b.reached {
		b.reached = weight
		p.offer(p.packing.Fill(found), true)
	}
	p.bound = min(p.bound, b.prover.Bound())
	b.closed += before - (p.bound - p.weight)
	b.leads = !slices.ContainsFunc(p.methods, func(m *method) bool { return m.reached >= b.reached })
	if b.spent >= b.reviewAt {
		b.review(p.weight, p.bound)
	}
}

// review sets the part anew, each time that the work spent has doubled.
func (b *proving) review(weight, bound int64) {
	gap := bound - weight
	switch {
	case b.gap > 0 && b.closed > b.gap/6:
		b.part = min(mostProving, 2*b.part)
	case gap > weight/4:
		b.part = leastProving
	case b.gap > 0:
		b.part = max(leastProving, b.part/2)
	}
	// Where the relaxation is close, its roundings are a good search even while the bound stands still.
	if b.wide && isClose(weight, bound) {
		b.part = max(b.part, mostProving/4)
		if b.leads {
			b.part = mostProving
		}
	}
	b.gap, b.closed, b.reviewAt = gap, 0, 2*b.spent
}
