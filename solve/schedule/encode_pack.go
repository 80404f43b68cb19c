package schedule

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/packsheet/packsheet/solve"
)

// pack solves the model. It honours the pins, keeps close to an earlier plan, and speaks to Progress and Target in the schedule's own units.
func (e *Encoding) pack(ctx context.Context, options solve.Options) (solve.Result, error) {
	began := time.Now()
	if options.NoSearch && options.Start != nil {
		return solve.Solve(ctx, e.Model, options)
	}
	goal, model, err := e.objective()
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
	result.Weight, err = solve.Verify(e.Model, result.Chosen)
	if err != nil {
		return result, err
	}
	result.Bound, err = e.boundOf(ctx, goal, result, options)
	if err != nil {
		return result, err
	}
	result.Optimal = result.Bound == result.Weight
	if result.Stop == solve.StopOptimal && !result.Optimal {
		result.Stop = solve.StopBudget
	}
	elapsed := time.Since(began)
	result.TimeToBest += elapsed - result.Elapsed
	result.Elapsed = elapsed
	return result, nil
}

// boundOf returns a weight in the model that no packing exceeds, given a result under the objective.
func (e *Encoding) boundOf(ctx context.Context, goal objective, result solve.Result, options solve.Options) (solve.Decimal, error) {
	const shareOfTime = 25
	if goal.keep == 0 {
		return solve.Decimal{Units: goal.toUnits(result.Bound.Units), Scale: e.Model.Scale()}, nil
	}
	// The result's own bound is on the total less the cost of changes.
	plain, err := solve.Solve(ctx, e.Model, solve.Options{NoSearch: true, Start: result.Chosen, Threads: options.Threads, Time: options.Time / shareOfTime})
	return solve.Decimal{Units: plain.Bound.Units, Scale: e.Model.Scale()}, err
}

// objective returns what the search maximises, and the model with those weights.
func (e *Encoding) objective() (goal objective, model *solve.Model, err error) {
	if e.layout.Earlier == nil {
		return plainObjective(e.Model.Scale()), e.Model, nil
	}
	loyalties := make([]loyalty, len(e.objects))
	var counts tally
	counted := int32(none) // the last request in counts
	total := 0.0
	for object, w := range e.objects {
		loyalties[object] = e.loyalty(object)
		total += math.Abs(e.Model.Weight(object).Float64()) + e.layout.Keep.Float64()
		if loyalties[object] != neutral && w.request != counted {
			counts.add(loyalties[object])
			counted = w.request
		}
	}
	goal, err = replanningObjective(e.Model.Scale(), e.layout.Keep, counts, total, int64(len(e.withBonus)), int64(len(e.objects)))
	if err != nil {
		return goal, nil, err
	}
	model, err = e.reweigh(goal.scale, func(object int) int64 {
		return goal.weigh(e.Model.Weight(object).Units, loyalties[object], e.hasBonus(object))
	})
	return goal, model, err
}

// inUnitsOf turns the Target of some options into the objective's units, and what their Progress is told back.
func (e *Encoding) inUnitsOf(goal objective, options solve.Options) solve.Options {
	scale, bonus := e.Model.Scale(), e.Bonus().Units
	if target := options.Target; target != nil && (e.layout.Earlier != nil || bonus > 0) {
		options.Target = &solve.Decimal{Units: goal.fromUnits(unitsReaching(*target, scale) + bonus), Scale: goal.scale}
	}
	if report := options.Progress; report != nil {
		own := func(total solve.Decimal) solve.Decimal {
			return solve.Decimal{Units: goal.toUnits(total.Units) - bonus, Scale: scale}
		}
		options.Progress = func(p solve.Progress) {
			report(solve.Progress{Weight: own(p.Weight), Bound: own(p.Bound), Elapsed: p.Elapsed})
		}
	}
	return options
}

// start returns the heaviest packing at hand that holds every pin.
func (e *Encoding) start(ctx context.Context, weighed *solve.Model, options solve.Options) ([]int, error) {
	given := options.Start
	if given == nil {
		given = slices.Clone(e.Earlier)
		slices.SortStableFunc(given, func(a, b int) int { return weighed.Weight(b).Cmp(weighed.Weight(a)) })
	}
	given = e.firstFit(given)
	pinned, err := e.placePins(ctx, options, given)
	return e.firstFit(slices.Concat(pinned, given)), err
}

// firstFit keeps each object that clashes with none kept before it.
func (e *Encoding) firstFit(objects []int) (kept []int) {
	if len(objects) == 0 {
		return nil
	}
	constraintsOf := make(map[int32][]int, len(objects))
	for _, object := range objects {
		constraintsOf[int32(object)] = nil
	}
	for c := range e.Model.NumConstraints() {
		for _, object := range e.Model.Constraint(c) {
			if constraints, isGiven := constraintsOf[object]; isGiven {
				constraintsOf[object] = append(constraints, c)
			}
		}
	}
	taken := map[int]bool{}
	for _, object := range objects {
		constraints, isFirstMention := constraintsOf[int32(object)]
		delete(constraintsOf, int32(object))
		if !isFirstMention || slices.ContainsFunc(constraints, func(c int) bool { return taken[c] }) {
			continue
		}
		kept = append(kept, object)
		for _, c := range constraints {
			taken[c] = true
		}
	}
	return kept
}
