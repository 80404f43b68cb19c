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
	// isInfeasible is set once every timetable is proven to have a shortfall.
	isInfeasible bool
	// isFrozen is set if fixed jobs have taken every group.
	isFrozen bool
	// granted is the work that the rounds have given it.
	granted int64
	// polishLength is the length of the last cycle that was for the penalty alone, or 0 before the first.
	polishLength int64
	isPolishing  bool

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
	p.isFrozen = len(b.waiting) == 0
	p.isInfeasible = b.hasHopelessLimit()
	_, total := b.heaviest()
	p.locked, p.bound = b.weight, total
	if placements, ok := b.flow(halted); ok {
		p.load(placements)
		p.bound = b.weight
		return p
	}
	p.bound = b.fractionalBound()
	// Where the jobs of a group differ in weight, to place them all is not yet to be best.
	p.mayAllFit = p.bound == total && !slices.ContainsFunc(b.jobs, func(j job) bool { return j.weight < 0 || j.weight != b.jobs[b.groups[j.group].first].weight })
	p.load(start)
	return p
}

func (p *piece) isWeightProven() bool { return p.best.shortfall == 0 && p.best.weight >= p.bound }

func (p *piece) isSolved() bool { return p.isFrozen || p.best.reaches(p.bound) }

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
	if p.isWeightProven() || cells > mostEntries/2 || !isSimple && ways > mostOpenWays {
		return
	}
	best := p.bestPlacements()
	p.unload()
	p.listing = p.list(complemented, mostEntries)
	if p.listing != nil && p.listing.isInfeasible {
		p.isInfeasible = true
	} else if p.listing != nil {
		p.prover, p.proving = prove.New(&p.listing.Program), map[bool]float64{true: 0.9, false: 0.25}[isSimple]
	}
	p.restore(best)
}

// tasks returns work that may be done at once; left is what the piece can expect in all.
func (p *piece) tasks(work, left int64, halted func() bool) []func() {
	searchLeft := p.planPolishing(left)
	p.granted += work
	proving, goal := int64(p.proving*float64(work)), p.bound
	tasks := []func(){func() { p.anneal(work-proving, int64(float64(searchLeft)*(1-min(p.proving, 0.5))), goal) }}
	if p.prover != nil {
		floor := p.floor()
		tasks = append(tasks, func() { p.prover.Run(proving, floor, halted) })
	}
	return tasks
}

// planPolishing decides whether the search now turns to the penalty alone. It does so once the weight is proven,
// and otherwise for the last part of the run. It returns how much of the work that is left is for the current aim.
func (p *piece) planPolishing(left int64) int64 {
	const partsOfRun = 3
	if p.isPolishing || p.best.penalty == 0 || p.best.shortfall > 0 {
		return left
	}
	reserved := (p.granted + left) / partsOfRun
	if left > reserved && !p.isWeightProven() {
		return left - reserved
	}
	p.isPolishing = true
	p.ends = p.work
	return left
}

// floor returns the weight that a solution of the listing must exceed to be of use.
func (p *piece) floor() int64 {
	if p.best.shortfall > 0 {
		return p.listing.leastFeasible - 1
	}
	return p.best.weight - p.locked + p.listing.bonuses
}

// collect takes what the prover has found.
func (p *piece) collect(spent, left int64) {
	if p.prover == nil {
		return
	}
	if columns, weight := p.prover.Best(); weight > p.offered && weight > p.floor() {
		p.offered = weight
		p.load(p.listing.placements(columns))
	}
	if p.prover.Bound() < p.listing.leastFeasible {
		p.isInfeasible = true
		return
	}
	bound := p.prover.Bound() - p.listing.bonuses + p.locked
	if p.best.shortfall == 0 {
		bound = max(bound, p.best.weight)
	}
	if bound < p.bound {
		p.bound = bound
		if p.mayAllFit {
			p.mayAllFit, p.ends = false, p.work
		}
	}
	if p.prover.Done() || p.isWeightProven() {
		p.prover = nil
		p.proving = 0
		return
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
	for until := p.work + work; p.work < until && !p.best.reaches(goal); {
		if p.work >= p.ends && p.isPolishing {
			p.beginPolishing(left)
		} else if p.work >= p.ends {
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

// beginPolishing begins a cycle for the penalty, from the best timetable. Each is longer than the one before.
// Most never give up weight. Every third may, since no step need lead from one heaviest timetable to another.
func (p *piece) beginPolishing(left int64) {
	const firstWorkPerGroup = 10_000
	p.cycles++
	p.polishLength = max(firstWorkPerGroup*int64(len(p.groups)), min(left, p.polishLength+p.polishLength/2))
	length := p.polishLength
	st := polishing
	if 2*length > left {
		length = left
	} else if p.cycles%3 == 0 {
		st = roaming
	}
	p.setStyle(st)
	p.load(p.bestPlacements())
	p.began = p.work
	p.ends = p.work + length
}

// conclude returns the best timetable, with everything in it that still fits.
func (p *piece) conclude() []Placement {
	p.setStyle(choosing)
	p.load(p.bestPlacements())
	if !p.best.beats(p.score()) {
		p.record()
	}
	return p.bestPlacements()
}
