package auto

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/bound"
	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/parallel"
)

// A round's work starts small, so that an easy problem ends at once, and stays
// short enough for the clock and for Ctrl-C.
const (
	firstRound   = 200_000
	longestRound = 16_000_000
)

// fairSteps brings a bound within about half a percent of its limit.
const fairSteps = 300

// search runs rounds until the run ends.
func (s *solver) search() {
	run := s.run
	s.report()
	began := run.Elapsed()
	for run.Status() == control.Running {
		open := slices.DeleteFunc(slices.Clone(s.pieces), (*piece).solved)
		objects := 0
		for _, p := range open {
			objects += p.packing.Len()
		}
		left := run.WorkLeft(began)
		work := min(left, longestRound*int64(s.width(2)+1)/2, max(firstRound, 200*int64(objects), run.SpentWork/8))
		var tasks []func()
		for _, p := range open {
			part := float64(p.packing.Len()) / float64(objects)
			tasks = append(tasks, s.tasksFor(p, part*float64(work), part*float64(left))...)
		}
		parallel.Do(run.Threads, tasks...)
		run.SpentWork += work
		for _, p := range open {
			p.collect()
			s.addCore(p)
		}
		s.report()
	}
	s.conclude()
}

// tasksFor shares a piece's work among its bound, its prover and its methods.
func (s *solver) tasksFor(p *piece, work, left float64) (tasks []func()) {
	// One round of search comes first: it ends the easiest pieces, and gives a prover a weight to beat.
	if !s.unaided && s.run.SpentWork > 0 {
		p.considerProving(left)
	}
	if part, needed := s.boundPart(p, left); part > 0 {
		own := int64(part * work)
		work, left = work-float64(own), max(left/2, left-needed)
		tasks = append(tasks, func() { p.tighten(own, s.run.Halted) })
	}
	if b := p.proving; b != nil {
		// A prover is one task, so beyond a thread's worth it would keep the others waiting.
		part := min(b.part, float64(len(s.pieces))/float64(s.width(1)))
		own := int64(part * work)
		work, left = work-float64(own), left*(1-min(part, 0.5))
		tasks = append(tasks, func() { b.run(own, p.weight, s.run.Halted) })
	}
	shares, total := p.standings()
	for i, m := range p.methods {
		part := float64(shares[i]) / float64(total)
		tasks = append(tasks, m.Tasks(int64(part*work)+1, int64(part*left)+1)...)
	}
	return tasks
}

// boundPart returns the part of a round that goes to a piece's bound, and the work that a fair bound still needs.
func (s *solver) boundPart(p *piece, left float64) (part, needed float64) {
	const headStart = 400
	size := bound.StepWork(p.packing)
	needed = float64(max(0, fairSteps-p.boundSteps()) * size)
	switch {
	case s.run.SpentWork == 0 || p.boundSettled():
		return 0, 0
	case s.wantsCore(p) && needed < left/4: // its prices pick the core
		return 0.5, needed
	case size > firstRound && p.awaitsBranching():
		return 0, 0
	case s.run.SpentWork <= headStart*size && left >= float64(3*headStart*size): // it finds no packing, so the search goes first
		return 0, 0
	}
	// It gets a tenth, or up to half if it would not finish otherwise.
	part = min(0.5, max(0.1, 1.5*needed/left))
	if p.proving != nil {
		part *= 1 - p.proving.part
	}
	return part, needed
}

func (s *solver) report() {
	weight, bound, steps := s.offset, s.offset, int64(0)
	for _, p := range s.pieces {
		weight, bound = weight+p.weight, bound+p.bound
		for _, m := range p.methods {
			steps += m.steps
		}
	}
	s.run.SpentSteps = steps
	s.run.Report(weight, bound)
}

// conclude takes what unfinished cycles have found and, unless the time is up,
// gives the bound the steps that an early end denied it.
func (s *solver) conclude() {
	var tasks []func()
	for _, p := range slices.DeleteFunc(slices.Clone(s.pieces), (*piece).solved) {
		for _, m := range p.methods {
			if unfinished, ok := m.searcher.(interface{ Conclude() }); ok {
				unfinished.Conclude()
			}
		}
		p.collect()
		if !p.boundSettled() && !s.run.Halted() {
			tasks = append(tasks, func() {
				for p.tighten(1, s.run.Halted); p.boundSteps() < fairSteps && !p.boundSettled() && !s.run.Halted(); {
					p.tighten(20*bound.StepWork(p.packing), s.run.Halted)
				}
			})
		}
	}
	s.report()
	parallel.Do(s.run.Threads, tasks...)
	s.report()
}
