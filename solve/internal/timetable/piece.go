package timetable

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/prove"
)

// A piece is a board with the methods that work on it.
type piece struct {
	*search
	// locked is the weight of the fixed jobs, which the prover does not see.
	locked int64
	// mayAllFit is set while no bound says that some group must be left out.
	mayAllFit, isMending bool
	cycles               int

	listing *listing
	prover  *prove.Prover
	// proving is the prover's share of the work.
	proving float64
	offered int64
}

func newPiece(b *board, seed uint64, start []Placement, halted func() bool) *piece {
	p := &piece{search: newSearch(b, seed), isMending: len(start) > 0}
	p.beginStep()
	for number := range b.jobs {
		if j := &b.jobs[number]; j.fixed && b.groups[j.group].placed < 0 && p.fit(j) {
			p.add(int32(number))
		} else {
			j.fixed = false
		}
	}
	p.keep()
	_, total := b.heaviest()
	p.locked, p.bound = b.weight, total
	if placements, ok := b.flow(halted); ok {
		p.load(placements)
		p.bound = b.weight
		return p
	}
	p.bound = b.fractionalBound()
	// Where the jobs of a group differ in weight, to place them all is not yet to be best.
	p.mayAllFit = p.bound == total && !slices.ContainsFunc(b.jobs, func(j job) bool { return j.weight != b.jobs[b.groups[j.group].first].weight })
	p.load(start)
	return p
}

func (p *piece) solved() bool { return p.best.weight >= p.bound }

// Limits on a listing. One with few ways to a job is worth having at almost any size.
const (
	mostOpenWays = 12_000
	mostEntries  = 6_000_000
	fewWays      = 8
)

// addProver lists the ways, if they are few enough.
func (p *piece) addProver() {
	ways, cells := p.size()
	isSimple := ways <= fewWays*float64(len(p.groups))
	if p.solved() || cells > mostEntries/2 || !isSimple && ways > mostOpenWays {
		return
	}
	best := p.bestPlacements()
	p.unload()
	p.listing = p.list(mostEntries)
	if p.listing != nil {
		p.prover, p.proving = prove.New(&p.listing.Program), map[bool]float64{true: 0.9, false: 0.25}[isSimple]
	}
	p.restore(best)
}

// tasks returns work that may be done at once; left is what the piece can expect in all.
func (p *piece) tasks(work, left int64, halted func() bool) []func() {
	proving, floor, goal := int64(p.proving*float64(work)), p.best.weight-p.locked, p.bound
	tasks := []func(){func() { p.anneal(work-proving, int64(float64(left)*(1-min(p.proving, 0.5))), goal) }}
	if p.prover != nil {
		tasks = append(tasks, func() { p.prover.Run(proving, floor, halted) })
	}
	return tasks
}

// collect takes what the prover has found.
func (p *piece) collect(spent, left int64) {
	if p.prover == nil {
		return
	}
	if columns, weight := p.prover.Best(); weight > p.offered && weight+p.locked > p.best.weight {
		p.offered = weight
		p.load(p.listing.placements(columns))
	}
	if bound := max(p.best.weight, p.prover.Bound()+p.locked); bound < p.bound {
		p.bound = bound
		if p.mayAllFit {
			p.mayAllFit, p.ends = false, p.work
		}
	}
	// A proof that has not come early seldom comes at all.
	if p.proving < 0.3 && 5*spent > left {
		p.proving = 0.06
	} else if 2*spent > left {
		p.proving = min(p.proving, 0.3)
	}
}

// anneal goes on with the current cycle, and begins others as they end.
func (p *piece) anneal(work, left, goal int64) {
	const workForAGroup = 1_500_000
	for until := p.work + work; p.work < until && p.best.weight < goal; {
		if p.work >= p.ends {
			length, st := int64(len(p.groups))*workForAGroup, choosing
			p.cycles++
			if p.isMending {
				st = mending
				p.load(p.bestPlacements())
			} else if p.cycles > 1 && p.cycles%3 != 1 && !p.mayAllFit || p.cycles%3 == 0 {
				st = upheaval
			}
			if p.mayAllFit && p.cycles == 1 && !p.isMending {
				length, st = min(length, left/2), fillingAll
			} else if 3*length > 2*left {
				length = left
			}
			p.setStyle(st)
			p.began, p.ends = p.work, p.work+max(length, work)
		}
		// A clock may run out sooner or later than was thought.
		if p.ends > p.work+left || p.style != fillingAll && p.ends+(p.ends-p.began)/4 > p.work+left {
			p.ends = p.work + max(left, work)
		}
		p.run(until-p.work, goal)
	}
}

// conclude returns the best timetable, with everything in it that still fits.
func (p *piece) conclude() []Placement {
	p.setStyle(choosing)
	p.load(p.bestPlacements())
	p.record()
	return p.bestPlacements()
}
