package booking

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/packsheet/packsheet/solve"
)

// Solve returns a result for the model that Encode made. It honours the pins,
// keeps close to an earlier plan, and speaks to Progress and Target in the sheet's own units.
func (s *Schedule) Solve(ctx context.Context, options solve.Options) (solve.Result, error) {
	began := time.Now()
	if options.NoSearch && options.Start != nil {
		return solve.Solve(ctx, s.model, options)
	}
	goal, err := s.objective()
	if err != nil {
		return solve.Result{}, err
	}
	var byFlow []int
	var isFlow bool
	if (options.Algorithm == "" || options.Algorithm == solve.Auto) && !options.NoSearch {
		byFlow, isFlow = s.fillPools(ctx, goal.model)
	}
	if options.Start, err = s.start(ctx, goal.model, options, byFlow); err != nil {
		return solve.Result{}, err
	}
	result := solve.Result{Chosen: byFlow, Stop: solve.StopOptimal}
	if earlier := s.earlierObjects(); isFlow && earlier != nil && len(s.firstFit(earlier)) == len(earlier) && weigh(s.model, earlier) >= weigh(s.model, byFlow) && len(earlier) == len(byFlow) {
		result.Chosen = earlier // nothing needs to change
	} else if !isFlow || s.Earlier != nil {
		if options.Time > 0 {
			options.Time = max(time.Millisecond, options.Time-time.Since(began))
		}
		if result, err = solve.Solve(ctx, goal.model, s.inUnitsOf(goal, options)); err != nil {
			return result, err
		}
	}
	bound := goal.toModel(result.Bound)
	if result.Weight, err = solve.Verify(s.model, result.Chosen); err != nil {
		return result, err
	}
	switch {
	case goal.keep > 0: // its bound is on the total less the cost of changes
		plain, err := solve.Solve(ctx, s.model, solve.Options{NoSearch: true, Start: result.Chosen, Threads: options.Threads, Time: options.Time / 25})
		if bound = plain.Bound.Units; err != nil {
			return result, err
		}
	case isFlow:
		bound = weigh(s.model, byFlow)
	}
	result.Bound = solve.Decimal{Units: bound, Scale: s.model.Scale()}
	result.Optimal = result.Bound == result.Weight
	if result.Stop == solve.StopOptimal && !result.Optimal {
		result.Stop = solve.StopBudget
	}
	result.TimeToBest, result.Elapsed = result.TimeToBest+time.Since(began)-result.Elapsed, time.Since(began)
	return result, nil
}

func (s *Schedule) inUnitsOf(goal objective, options solve.Options) solve.Options {
	scale, bonus := s.model.Scale(), s.Bonus().Units
	if target := options.Target; target != nil && (goal.model != s.model || bonus > 0) {
		const noise = 1e-9
		options.Target = new(goal.fromModel(int64(min(max(0, math.Ceil(target.Float64()*math.Pow10(scale)-noise)), math.MaxInt64/2)) + bonus))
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
func (s *Schedule) start(ctx context.Context, goal *solve.Model, options solve.Options, other []int) ([]int, error) {
	given := options.Start
	if given == nil {
		given = s.earlierObjects()
		slices.SortStableFunc(given, func(a, b int) int { return goal.Weight(b).Cmp(goal.Weight(a)) })
	}
	if given = s.firstFit(given); weigh(goal, other) > weigh(goal, given) {
		given = other
	}
	musts, err := s.seatMusts(ctx, options, given)
	return s.firstFit(slices.Concat(musts, given)), err
}

// firstFit keeps each object that clashes with none kept before it.
func (s *Schedule) firstFit(objects []int) (kept []int) {
	setsOf := make(map[int32][]int, len(objects))
	for _, object := range objects {
		setsOf[int32(object)] = []int{}
	}
	for c := 0; len(objects) > 0 && c < s.model.NumConstraints(); c++ {
		for _, object := range s.model.Constraint(c) {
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

func weigh(m *solve.Model, objects []int) (units int64) {
	for _, object := range objects {
		units += m.Weight(object).Units
	}
	return units
}
