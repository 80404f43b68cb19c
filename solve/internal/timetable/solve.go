package timetable

import (
	"cmp"
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/parallel"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// A round's work starts small, so that an easy problem ends at once. It grows to a share
// of the work so far, but stays short enough for the clock and for Ctrl-C.
const (
	firstRound         = 200_000
	longestRound       = 24_000_000
	leastRoundPerGroup = 500
	roundsInSpentWork  = 8
)

// Solve returns the best timetable that it finds within the run's limits.
// A start, if there is one, is mended rather than replaced.
//
// It leaves in the run a bound on the weight of the timetables without shortfall. While there is a shortfall
// the run's weight is [math.MinInt64] and no progress is reported, so the run is neither optimal nor at its target.
// While there is a penalty the search goes on, even if the weight has met the bound.
func Solve(p *Problem, start []Placement, run *control.Run) Result {
	isLimit, unclaimed := p.findLimits()
	s := &solver{run: run}
	for _, capacity := range unclaimed {
		s.result.Shortfall -= capacity
		s.result.Infeasible = true
	}
	s.makePieces(newCompiler(p, isLimit), start)
	s.report()
	s.addProvers()
	began := run.Elapsed()
	for s.mayGoOn() {
		s.round(run.WorkLeft(began))
		s.report()
	}
	for _, one := range s.open {
		s.finish(one)
	}
	s.open = nil
	s.report()
	return s.result
}

// A solver shares a run among the pieces of a problem.
type solver struct {
	run *control.Run
	// open has the pieces that were not solved at once.
	open []*piece
	// The result, weight, bound and steps are those of the pieces that are finished.
	result               Result
	weight, bound, steps int64
}

// makePieces splits the problem, and gives each piece a first timetable.
func (s *solver) makePieces(c *compiler, start []Placement) {
	rank := make(map[int32]int, len(start))
	for i, placement := range start {
		rank[int32(placement.Job)] = i
	}
	random := rng.New(s.run.Seed)
	for _, jobs := range c.problem.split() {
		var own []Placement
		for number, source := range jobs {
			if i, isGiven := rank[source]; isGiven {
				own = append(own, Placement{Job: number, Picks: start[i].Picks})
			}
		}
		slices.SortFunc(own, func(a, b Placement) int { return cmp.Compare(rank[jobs[a.Job]], rank[jobs[b.Job]]) })
		one := newPiece(c.compile(jobs), random.Uint64(), own, s.run.Halted)
		if one.isSolved() {
			s.finish(one)
		} else {
			s.open = append(s.open, one)
		}
	}
}

func (s *solver) addProvers() {
	if s.run.Steps <= 0 || s.isInfeasible() {
		return
	}
	parallel.Ranges(s.run.Threads, len(s.open), 1, func(first, last int) {
		for _, one := range s.open[first:last] {
			if !s.run.Halted() {
				one.addProver()
			}
		}
	})
}

func (s *solver) isInfeasible() bool {
	return s.result.Infeasible || slices.ContainsFunc(s.open, func(p *piece) bool { return p.isInfeasible })
}

// mayGoOn reports whether another round is allowed, and could find something better.
// The run's own status will not do, since it knows nothing of the penalty.
func (s *solver) mayGoOn() bool {
	run := s.run
	isSpent := run.SpentWork >= run.Work || run.SpentSteps >= run.Steps
	if isSpent || run.Weight >= run.Target || run.Halted() || s.isInfeasible() {
		return false
	}
	return slices.ContainsFunc(s.open, func(p *piece) bool { return !p.isSolved() })
}

// round shares some work among the unsolved pieces by their sizes. What a task does depends only on the rounds before it.
func (s *solver) round(left int64) {
	unsolved := slices.DeleteFunc(slices.Clone(s.open), (*piece).isSolved)
	groups := 0
	for _, p := range unsolved {
		groups += len(p.groups)
	}
	work := max(firstRound, leastRoundPerGroup*int64(groups), s.run.SpentWork/roundsInSpentWork)
	work = min(work, left, longestRound)
	var tasks []func()
	for _, p := range unsolved {
		share := float64(len(p.groups)) / float64(groups)
		ownWork := int64(share*float64(work)) + 1
		ownLeft := int64(share*float64(left)) + 1
		tasks = append(tasks, p.tasks(ownWork, ownLeft, s.run.Halted)...)
	}
	parallel.Do(s.run.Threads, tasks...)
	s.run.SpentWork += work
	for _, p := range unsolved {
		p.collect(s.run.SpentWork, left)
	}
}

// finish adds a piece's best timetable to the result.
func (s *solver) finish(p *piece) {
	for _, placement := range p.conclude() {
		placement.Job = int(p.jobs[placement.Job].source)
		s.result.Placements = append(s.result.Placements, placement)
	}
	s.result.Penalty += p.best.penalty
	s.result.Shortfall += p.best.shortfall
	s.result.Infeasible = s.result.Infeasible || p.isInfeasible
	s.weight += p.best.weight
	s.bound += p.bound
	s.steps += p.steps
}

// report tells the run how all the pieces stand.
func (s *solver) report() {
	weight, bound := s.weight, s.bound
	shortfall, steps := s.result.Shortfall, s.steps
	for _, p := range s.open {
		weight += p.best.weight
		bound += p.bound
		shortfall += p.best.shortfall
		steps += p.steps
	}
	s.run.SpentSteps = steps
	// A run begins at a weight of 0, which lower limits may put out of reach.
	if shortfall > 0 || weight < 0 && s.run.Weight == 0 {
		s.run.Weight = math.MinInt64
	}
	if shortfall > 0 {
		s.run.Bound = min(s.run.Bound, bound)
		return
	}
	s.run.Report(weight, bound)
}
