package schedule

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/packsheet/packsheet/solve"
)

// Solve looks for the heaviest plan that honours the pins, or returns a [*PinError]. When ctx ends it returns the best
// plan so far. A schedule that [Schedule.IsPlain], or any under another algorithm than the default, is encoded first.
func (s *Schedule) Solve(ctx context.Context, options solve.Options) (*Plan, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	if options.Start == nil && !s.wantsEncoding(options) {
		return newLayout(s).search(ctx, options, nil)
	}
	e, err := s.Encode(Size{})
	if err != nil {
		return nil, err
	}
	return e.Solve(ctx, options)
}

func (s *Schedule) wantsEncoding(options solve.Options) bool {
	return options.Algorithm != "" && options.Algorithm != solve.Auto || s.IsPlain()
}

// Solve is [Schedule.Solve] in terms of the model: Options.Start and Result.Chosen list its objects.
func (e *Encoding) Solve(ctx context.Context, options solve.Options) (*Plan, error) {
	if e.layout.wantsEncoding(options) || options.NoSearch && options.Start != nil {
		result, err := e.pack(ctx, options)
		if err != nil {
			return nil, err
		}
		return e.Plan(result), nil
	}
	var given []Placement
	if options.Start != nil {
		if _, err := solve.Verify(e.Model, options.Start); err != nil {
			return nil, fmt.Errorf("the starting solution is not a packing: %w", err)
		}
		given = e.layout.place(e.waysOf(options.Start))
	}
	plan, err := e.layout.search(ctx, options, given)
	if err == nil {
		plan.Result.Chosen = e.Objects(plan)
	}
	return plan, err
}

// Objects returns the objects of the model that a plan chooses.
func (e *Encoding) Objects(plan *Plan) []int {
	objects := []int{}
	var uses []Use
	for object, w := range e.objects {
		if placement := plan.Placements[w.request]; placement.Granted && (len(objects) == 0 || e.objects[objects[len(objects)-1]].request != w.request) {
			uses = e.layout.settle(uses[:0], w)
			if slices.Equal(uses, placement.Uses) {
				objects = append(objects, object)
			}
		}
	}
	return objects
}

// pack honours the pins, keeps close to an earlier plan, and speaks to Progress and Target in the schedule's own units.
func (e *Encoding) pack(ctx context.Context, options solve.Options) (solve.Result, error) {
	began := time.Now()
	if options.NoSearch && options.Start != nil {
		return solve.Solve(ctx, e.Model, options)
	}
	goal, model, err := e.goal()
	if err != nil {
		return solve.Result{}, err
	}
	options.Start, err = e.start(ctx, model, options)
	if err != nil {
		return solve.Result{}, err
	}
	if options.Time > 0 {
		options.Time = max(time.Millisecond, options.Time-time.Since(began))
	}
	result, err := solve.Solve(ctx, model, e.inUnitsOf(goal, options))
	if err != nil {
		return result, err
	}
	bound := goal.toModel(result.Bound)
	result.Weight, err = solve.Verify(e.Model, result.Chosen)
	if err != nil {
		return result, err
	}
	if goal.keep > 0 { // its bound is on the total less the cost of changes
		plain, err := solve.Solve(ctx, e.Model, solve.Options{NoSearch: true, Start: result.Chosen, Threads: options.Threads, Time: options.Time / 25})
		bound = plain.Bound.Units
		if err != nil {
			return result, err
		}
	}
	result.Bound = solve.Decimal{Units: bound, Scale: e.Model.Scale()}
	result.Optimal = result.Bound == result.Weight
	if result.Stop == solve.StopOptimal && !result.Optimal {
		result.Stop = solve.StopBudget
	}
	result.TimeToBest, result.Elapsed = result.TimeToBest+time.Since(began)-result.Elapsed, time.Since(began)
	return result, nil
}

func (e *Encoding) inUnitsOf(goal objective, options solve.Options) solve.Options {
	scale, bonus := e.Model.Scale(), e.Bonus().Units
	if target := options.Target; target != nil && (e.layout.Earlier != nil || bonus > 0) {
		options.Target = new(goal.fromModel(unitsReaching(*target, scale) + bonus))
	}
	if report := options.Progress; report != nil {
		own := func(total solve.Decimal) solve.Decimal {
			return solve.Decimal{Units: goal.toModel(total) - bonus, Scale: scale}
		}
		options.Progress = func(p solve.Progress) {
			report(solve.Progress{Weight: own(p.Weight), Bound: own(p.Bound), Elapsed: p.Elapsed})
		}
	}
	return options
}

// start returns the heaviest packing at hand that holds every pin.
func (e *Encoding) start(ctx context.Context, goal *solve.Model, options solve.Options) ([]int, error) {
	given := options.Start
	if given == nil {
		given = slices.Clone(e.Earlier)
		slices.SortStableFunc(given, func(a, b int) int { return goal.Weight(b).Cmp(goal.Weight(a)) })
	}
	given = e.firstFit(given)
	musts, err := e.seatMusts(ctx, options, given)
	return e.firstFit(slices.Concat(musts, given)), err
}

// firstFit keeps each object that clashes with none kept before it.
func (e *Encoding) firstFit(objects []int) (kept []int) {
	setsOf := make(map[int32][]int, len(objects))
	for _, object := range objects {
		setsOf[int32(object)] = []int{}
	}
	for c := 0; len(objects) > 0 && c < e.Model.NumConstraints(); c++ {
		for _, object := range e.Model.Constraint(c) {
			if sets, listed := setsOf[object]; listed {
				setsOf[object] = append(sets, c)
			}
		}
	}
	taken := map[int]bool{}
	for _, object := range objects {
		if sets, fresh := setsOf[int32(object)]; fresh && !slices.ContainsFunc(sets, func(c int) bool { return taken[c] }) {
			kept = append(kept, object)
			for _, c := range sets {
				taken[c] = true
			}
		}
		delete(setsOf, int32(object))
	}
	return kept
}
