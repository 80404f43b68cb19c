package timetable

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/prove"
)

// A piece is a board with its search and, if its ways are few enough to list, its prover.
type piece struct {
	*search
	// fixedWeight is the weight of the fixed jobs, which the prover does not see.
	fixedWeight int64
	// isAllFixed is set if fixed jobs have taken every group.
	isAllFixed bool
	// isInfeasible is set once every timetable is proven to have a shortfall.
	isInfeasible bool
	// mayAllFit is set while no bound says that some group must be left out.
	mayAllFit bool
	// isMending is set if the piece was given a start.
	isMending bool

	cycles int
	// granted is the work that the rounds have given it.
	granted int64
	// isPolishing is set once the search has turned to the penalty. polishLength is the length of its last cycle since.
	isPolishing  bool
	polishLength int64

	listing *listing
	prover  *prove.Prover
	// proverShare is the prover's share of the work.
	proverShare float64
	// lastTaken is the weight in the listing of the last solution that was taken from the prover.
	lastTaken int64
}

// newPiece places a board's fixed jobs, bounds its weight, and gives it a first timetable.
func newPiece(b *board, seed uint64, start []Placement, halted func() bool) *piece {
	p := &piece{search: newSearch(b, seed), isMending: len(start) > 0}
	p.placeFixed()
	p.fixedWeight = b.weight
	p.isAllFixed = len(b.waiting) == 0
	p.isInfeasible = b.hasHopelessLimit()
	if placements, ok := b.flow(halted); ok {
		p.load(placements)
		p.bound = b.weight
		return p
	}
	_, total := b.heaviest()
	p.bound = b.fractionalBound()
	p.mayAllFit = p.bound == total && b.isBestWhenAllFit()
	p.load(start)
	return p
}

// placeFixed places the fixed jobs. One that does not fit is treated like any other job from then on.
func (p *piece) placeFixed() {
	p.beginStep()
	for number := range int32(len(p.jobs)) {
		j := &p.jobs[number]
		j.fixed = j.fixed && p.placedInGroupOf(number) == none && p.fit(j)
		if j.fixed {
			p.add(number)
		}
	}
	p.keep()
}

// isBestWhenAllFit reports whether every timetable that has a job of each group is one of the heaviest.
func (b *board) isBestWhenAllFit() bool {
	return !slices.ContainsFunc(b.jobs, func(j job) bool {
		return j.weight < 0 || j.weight != b.jobs[b.groups[j.group].first].weight
	})
}

func (p *piece) isWeightProven() bool { return p.best.shortfall == 0 && p.best.weight >= p.bound }

func (p *piece) isSolved() bool { return p.isAllFixed || p.best.reaches(p.bound) }

// tasks returns the piece's work in one round, as tasks that may run at once. Left is what it can expect in all.
func (p *piece) tasks(work, left int64, halted func() bool) []func() {
	// The prover's share falls as the run goes on, so the search can count on the rest of this share.
	const mostLastingShare = 0.5
	left = p.planPolishing(left)
	p.granted += work
	proverWork := int64(p.proverShare * float64(work))
	searchLeft := int64(float64(left) * (1 - min(p.proverShare, mostLastingShare)))
	tasks := []func(){func() { p.anneal(work-proverWork, searchLeft) }}
	if p.prover != nil {
		floor := p.floor()
		tasks = append(tasks, func() { p.prover.Run(proverWork, floor, halted) })
	}
	return tasks
}

// conclude returns the best timetable, with everything in it that still fits.
func (p *piece) conclude() []Placement {
	p.setStyle(choosing)
	p.load(p.best.placements())
	// Jobs of no weight make a timetable no better, so load has not recorded them.
	if !p.best.beats(p.score()) {
		p.best.copyFrom(p.board)
	}
	return p.best.placements()
}
