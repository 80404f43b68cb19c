package prove

import "slices"

// haltEvery is the work between two questions whether to halt.
const haltEvery = 200_000

// A Prover looks for the best solution of a Program and for a bound that proves it. It reads no clock, and the same
// calls give the same results on every machine. Floating point only suggests prices; bounds are summed in integers.
type Prover struct {
	found          incumbent
	search         *search
	bound          int64
	spent, granted int64
}

// New prepares to solve p, which it does not change.
func New(p *Program) *Prover {
	prover := &Prover{found: incumbent{program: p}}
	var heaviest int64
	for c, weight := range p.Weights {
		if c > 0 && !p.together(int32(c-1), int32(c)) {
			heaviest = 0
		}
		if weight > heaviest {
			prover.bound, heaviest = prover.bound+(weight-heaviest), weight
		}
	}
	return prover
}

// Run goes on for about the given work, of which a unit is near a nanosecond; what it does beyond that is taken off the
// next call. Floor is the weight of a solution that the caller holds. It stops early once halted, which may be nil, says so.
func (p *Prover) Run(work, floor int64, halted func() bool) {
	p.found.floor = max(p.found.floor, floor)
	p.granted = min(p.granted, p.spent) + min(work, 1<<62)
	for askAt := p.spent; p.spent < p.granted && !p.Done(); p.step() {
		if halted != nil && p.spent >= askAt {
			if halted() {
				return
			}
			askAt = p.spent + haltEvery
		}
	}
	if p.Done() {
		p.search = nil
	}
}

func (p *Prover) step() {
	p.spent += 20
	if p.search == nil {
		all := make([]int32, len(p.found.program.Weights))
		for c := range all {
			all[c] = int32(c)
		}
		p.search = newSearch(newModel(p.found.program, int32(len(p.found.program.Limits)), all, nil), &p.found, &p.spent)
		p.search.descent = newDescent(p.search.domain)
	} else {
		p.search = p.search.successor()
		if p.search == nil {
			p.bound = min(p.bound, p.found.toBeat())
			return
		}
		p.search.step()
	}
	// Even a search with nothing left counts the columns that its model has taken.
	if p.search.base > p.found.weight {
		p.found.offer(p.search.taken, nil, p.search.base)
	}
	p.bound = min(p.bound, max(p.search.bound(), p.found.toBeat()))
}

// Best returns the ascending columns of the best solution that the prover itself has found, and their weight.
func (p *Prover) Best() (columns []int32, weight int64) {
	return slices.Sorted(slices.Values(p.found.columns)), p.found.weight
}

// Bound returns a weight that no solution exceeds.
func (p *Prover) Bound() int64 { return p.bound }

// Done reports whether nothing weighs more than the best solution or the floor.
func (p *Prover) Done() bool { return p.bound <= p.found.toBeat() }

// An incumbent is the best solution so far.
type incumbent struct {
	program       *Program
	columns       []int32
	weight, floor int64
}

func (b *incumbent) toBeat() int64 { return max(b.weight, b.floor) }

func (b *incumbent) offer(taken, chosen []int32, weight int64) {
	if weight > b.weight {
		b.columns, b.weight = slices.Concat(taken, chosen), weight
	}
}

func (b *incumbent) offerColumns(columns []int32) {
	var weight int64
	for _, c := range columns {
		weight += b.program.Weights[c]
	}
	b.offer(columns, nil, weight)
}
