package timetable

import "github.com/packsheet/packsheet/solve/internal/rng"

// A search improves one board by ruin and recreate, under simulated annealing. Each step lifts
// a few jobs, inserts whatever then fits, and is undone if it loses more than an acceptance threshold.
//
// Throughout the package, a product of floats is converted with float64 before it is added to anything. That keeps
// the compiler from fusing the two operations, which would round differently on different processors.
type search struct {
	fitter
	style
	// values has the jobs' weights as the style sees them, and value is their sum over the placed jobs.
	values             []int64
	value, medianValue int64
	// reducedCosts has the reduced cost of each job, or costOfPlaced. It is an array of its own, so that scans are quick.
	reducedCosts []float32
	// No timetable without shortfall weighs more than bound.
	bound int64
	// The current cycle runs from one count of work to another.
	cycleStart, cycleEnd int64
	steps                int64

	// step marks what belongs to the current step: the tracks that it has freed, and in offeredIn the jobs that it has offered.
	step       int32
	freed      []*track
	offeredIn  []int32
	candidates []candidate
	largeFirst bool
	noiseSeed  uint64
	// changes is what the step has done, and journal has the picks that are needed to undo it.
	changes []change
	journal []int32
	// picks and holders are scratch space.
	picks   []int32
	holders []int32

	best record
	repairer
	rises penaltyScale
}

func newSearch(b *board, seed uint64) *search {
	s := &search{
		fitter:       fitter{board: b, dice: dice{random: rng.New(seed)}},
		values:       make([]int64, len(b.jobs)),
		reducedCosts: make([]float32, len(b.jobs)),
		offeredIn:    make([]int32, len(b.jobs)),
		best:         newRecord(b),
	}
	if !b.isPlain {
		s.movedIn = make([]int64, len(b.groups))
	}
	s.setStyle(choosing)
	return s
}

// run takes steps until the work is done, the cycle is over or nothing can be better.
func (s *search) run(work int64) {
	until := min(s.work+work, s.cycleEnd)
	for s.work < until && !s.best.reaches(s.bound) {
		s.beginStep()
		shareLeft := float64(s.cycleEnd-s.work) / float64(s.cycleEnd-s.cycleStart)
		before := score{shortfall: s.shortfall, weight: s.value, penalty: s.penalty()}
		// While there is a shortfall, half of the steps are aimed at it.
		isAimed := s.shortfall > 0 && s.oneIn(2)
		if len(s.limits) > 0 {
			s.ruinAndRecreateWithLimits(isAimed)
		} else {
			s.perturb()
			s.recreate()
		}
		s.work += workPerStep
		if s.accepts(before, shareLeft, isAimed) {
			s.keep()
		} else {
			s.undoFrom(0)
		}
		s.steps++
	}
}

// perturb makes the first changes of a step.
func (s *search) perturb() {
	if s.hasCosts && s.percent(s.relocateShare) {
		s.relocate()
	} else {
		s.ruin()
	}
}

// accepts decides whether a step is kept, when some share of the cycle is left. The score before it has the value for its weight.
func (s *search) accepts(before score, shareLeft float64, isAimed bool) bool {
	switch {
	case s.shortfall != before.shortfall:
		return s.shortfall < before.shortfall
	case isAimed:
		// The shortfall may have moved to another limit, where it is easier to meet.
		return true
	case s.value < before.weight:
		temperature := s.cold + float64((s.hot-s.cold)*float64(shareLeft*shareLeft))
		threshold := float64(temperature*float64(s.medianValue)) * s.exponential()
		return float64(before.weight-s.value) <= threshold
	case s.value > before.weight || !s.mindsPenalty():
		return true
	}
	rise := float64(s.penalty() - before.penalty)
	if rise <= 0 {
		return true
	}
	s.rises.observe(rise)
	threshold := s.rises.temperature(shareLeft) * s.exponential()
	return rise <= threshold
}

// mindsPenalty reports whether the penalty may hold a step back. It may not while
// the search looks for any timetable that meets the limits or that leaves nothing out.
func (s *search) mindsPenalty() bool { return s.hasCosts && s.shortfall == 0 && !s.bySize }
