package schedule

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// defaultWork is about two seconds on one core, and grows with the size.
func defaultWork(requests int) int64 {
	const least, perRequest, mostRequests = 1_400_000_000, 100_000, 100_000
	return least + perRequest*int64(min(requests, mostRequests))
}

// A search is a schedule that is posed to the timetable search, with no object for each way.
type search struct {
	*jobList
	goal  *goal
	start []timetable.Placement
	began time.Time
}

// newSearch poses the search for a plan that keeps close to an earlier one, which may be nil, from the given placements, which may be too.
func (l *layout) newSearch(earlier []Earlier, given []Placement) (s *search, err error) {
	s = &search{began: time.Now()}
	s.jobList = newJobList(l)
	s.goal, err = s.newGoal(earlier)
	if err != nil {
		return nil, err
	}
	s.start, err = s.addAll(func(r int) []variant { return s.variantsOf(s.goal, given, r) }, s.goal.fixed)
	return s, err
}

// ownUnits turns a total of the search into the requests' own units.
func (s *search) ownUnits(total int64) int64 {
	return s.goal.toUnits(total+s.lost) - s.goal.bonus*s.goal.pins
}

func (s *search) ownWeight(total int64) solve.Decimal {
	return solve.Decimal{Units: s.ownUnits(total), Scale: s.goal.own.Scale()}
}

// newRun sets the limits of the search, and speaks to Progress and Target in the requests' own units.
func (s *search) newRun(ctx context.Context, options solve.Options, work int64) *control.Run {
	if options.Time > 0 {
		options.Time = max(time.Millisecond, options.Time-time.Since(s.began))
	}
	limits := control.Budgeted(options.Time, options.Iterations, options.NoSearch, work)
	if options.Target != nil {
		units := unitsReaching(*options.Target, s.goal.own.Scale()) + s.goal.bonus*s.goal.pins
		limits.Target = min(s.goal.fromUnits(units), math.MaxInt64+s.lost) - s.lost
	}
	run := control.New(ctx, limits, func(weight, bound int64) {
		if options.Progress != nil {
			options.Progress(solve.Progress{Weight: s.ownWeight(weight), Bound: s.ownWeight(bound), Elapsed: time.Since(s.began)})
		}
	})
	run.Use(options.Seed, options.Threads)
	return run
}

// searchFrom solves the schedule by the timetable search. given may be nil.
func (l *layout) searchFrom(ctx context.Context, options solve.Options, given []Placement) (*Plan, error) {
	if options.Time < 0 || options.Iterations < 0 || options.Threads < 0 {
		return nil, errors.New("time, iterations and threads cannot be negative")
	}
	s, err := l.newSearch(l.Earlier, given)
	if err != nil {
		return nil, err
	}
	run := s.newRun(ctx, options, defaultWork(len(l.Requests)))
	found := timetable.Solve(&s.problem, s.start, run)
	status := run.Status()
	if found.Shortfall > 0 {
		return nil, errShort
	}
	plan := &Plan{Placements: s.placements(found.Placements), layout: l}
	bound := s.ownWeight(run.Bound)
	// A bound that has lost a whole bonus proves that the pins cannot all hold.
	pinsMayFit := status != control.Optimal && bound.Units > -s.goal.bonus
	if err := plan.brokenPins(pinsMayFit); err != nil {
		return nil, err
	}
	if s.goal.keep > 0 { // that bound is on the total less the cost of changes
		bound, err = l.plainBound(ctx, options, plan.Placements)
		if err != nil {
			return nil, err
		}
	}
	weight := s.goal.own.total(l.Schedule, plan.Placements)
	if err := plan.confirm(found.Penalty, weight, bound); err != nil {
		return nil, fmt.Errorf("internal fault: the plan failed verification: %w", err)
	}
	elapsed := time.Since(s.began)
	plan.Result = solve.Result{
		Weight:     weight,
		Bound:      bound,
		Optimal:    weight == bound,
		Stop:       stopOf(status, weight == bound),
		Elapsed:    elapsed,
		TimeToBest: elapsed - run.Elapsed() + run.TimeToBest,
	}
	return plan, nil
}

// confirm has the judge go over what the search says of its plan.
func (p *Plan) confirm(penalty int64, weight, bound solve.Decimal) error {
	if err := p.layout.checkWays(p.Placements); err != nil {
		return err
	}
	recount, err := p.layout.judgeOf(p.Placements).verdict()
	switch {
	case err != nil:
		return err
	case recount != penalty:
		return fmt.Errorf("it costs %d, and not %d", recount, penalty)
	case weight.Units > bound.Units:
		return fmt.Errorf("it weighs %v, above its bound of %v", weight, bound)
	}
	return nil
}

// plainBound returns a weight that no plan exceeds, whatever it changes.
func (l *layout) plainBound(ctx context.Context, options solve.Options, placements []Placement) (solve.Decimal, error) {
	const shareOfBudget = 20
	s, err := l.newSearch(nil, placements)
	if err != nil {
		return solve.Decimal{}, err
	}
	s.began = time.Now() // its share of the time is too short to pay for the posing too
	short := solve.Options{Time: options.Time / shareOfBudget, NoSearch: options.NoSearch, Threads: options.Threads}
	run := s.newRun(ctx, short, defaultWork(len(l.Requests))/shareOfBudget)
	timetable.Solve(&s.problem, s.start, run)
	return s.ownWeight(run.Bound), nil
}

func stopOf(status control.Reason, isOptimal bool) solve.Stop {
	switch {
	case isOptimal:
		return solve.StopOptimal
	case status == control.Target:
		return solve.StopTarget
	case status == control.Interrupted:
		return solve.StopInterrupted
	case status == control.Time:
		return solve.StopTime
	}
	return solve.StopBudget
}
