package timetable

import "github.com/packsheet/packsheet/solve/internal/prove"

// A listing with no more than fewWays to a group is worth having at almost any size. Any other may have mostOpenWays in all.
const (
	fewWays      = 8
	mostOpenWays = 12_000
	mostEntries  = 6_000_000
)

// These are the prover's shares of a piece's work. It begins with most of it if the groups
// have few ways. Later it gets less, since a proof that has not come early seldom comes at all.
const (
	firstShareIfFewWays = 0.9
	lateShareIfFewWays  = 0.3
	firstShare          = 0.25
	lateShare           = 0.06
)

// addProver lists the ways, if they are few enough.
func (p *piece) addProver() {
	ways, cells := p.listingSize()
	hasFewWays := ways <= fewWays*float64(len(p.groups))
	isTooLarge := cells > mostEntries/2 || !hasFewWays && ways > mostOpenWays
	if isTooLarge || p.isWeightProven() {
		return
	}
	best := p.best.placements()
	p.unload()
	p.listing = p.list(complemented, mostEntries)
	p.restore(best)
	if p.listing == nil {
		return
	}
	if p.listing.isInfeasible {
		p.isInfeasible = true
		return
	}
	p.prover = prove.New(&p.listing.Program)
	p.proverShare = firstShare
	if hasFewWays {
		p.proverShare = firstShareIfFewWays
	}
}

// floor returns the weight that a solution of the listing must exceed to be of use.
func (p *piece) floor() int64 {
	if p.best.shortfall > 0 {
		return p.listing.leastFeasible - 1
	}
	return p.best.weight - p.fixedWeight + p.listing.bonuses
}

// collect takes the solution and the bound that the prover has found. The run has spent some work, and has some left.
func (p *piece) collect(spent, left int64) {
	if p.prover == nil {
		return
	}
	if columns, weight := p.prover.Best(); weight > p.lastTaken && weight > p.floor() {
		p.lastTaken = weight
		p.load(p.listing.placements(columns))
	}
	if p.prover.Bound() < p.listing.leastFeasible {
		p.isInfeasible = true
		return
	}
	p.tightenBound(p.prover.Bound() - p.listing.bonuses + p.fixedWeight)

	isPastASixth, isPastAThird := 5*spent > left, 2*spent > left
	switch {
	case p.prover.Done() || p.isWeightProven():
		p.prover = nil
		p.proverShare = 0
	case p.proverShare < lateShareIfFewWays && isPastASixth:
		p.proverShare = lateShare
	case isPastAThird:
		p.proverShare = min(p.proverShare, lateShareIfFewWays)
	}
}

// tightenBound takes a bound from the prover, if it is better than the piece's own.
func (p *piece) tightenBound(bound int64) {
	if p.best.shortfall == 0 {
		bound = max(bound, p.best.weight)
	}
	if bound >= p.bound {
		return
	}
	p.bound = bound
	if p.mayAllFit {
		p.mayAllFit = false
		p.endCycle()
	}
}
