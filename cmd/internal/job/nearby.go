package job

import (
	"context"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// nearby solves the forced problem with only the requests near the subject free to come in or be dropped, or returns nil if that fails.
// Where a plan is not proven best, a whole new search finds gains all over it, which are no part of one request's price.
func nearby(plan *formats.Plan, forced *formats.Problem, subject int, o Options, search Search) *formats.Plan {
	if plan.Result.Optimal {
		return nil
	}
	isNear := nearTo(plan, subject)
	held := *forced.Schedule
	held.Requests = slices.Clone(held.Requests)
	nearBundles := map[int]bool{}
	for r := range held.Requests {
		if bundle := held.Requests[r].Bundle; isNear[r] && bundle != 0 {
			nearBundles[bundle] = true
		}
	}
	for r := range held.Requests {
		request := &held.Requests[r]
		switch {
		case isNear[r] || nearBundles[request.Bundle]:
		case plan.Outcomes[r].Decision == formats.Chosen:
			request.Pin = schedule.Must
		default:
			request.Pin = schedule.Never
		}
	}
	// The limits are those of the forced problem, which may be above the defaults.
	small := *forced
	small.Schedule = &held
	small.Model = nil
	small.Encoding = nil
	found, err := search(&small, o)
	if err != nil {
		return nil
	}
	local, err := forced.SolveFrom(context.Background(), found.Placed.Placements, solve.Options{NoSearch: true})
	if err != nil {
		return nil
	}
	if plan.Outcomes[subject].Pin != formats.Never && plan.Result.Bound.Cmp(local.Result.Bound) < 0 {
		local.Result.Bound = plan.Result.Bound // one more pin cannot raise it
	}
	return local
}

// nearTo marks a request with those that it depends on, all that are in their way, and the other rejected ones that these keep out.
func nearTo(plan *formats.Plan, subject int) []bool {
	isNear := make([]bool, len(plan.Outcomes))
	wanted := withAwaited(plan, subject)
	for _, r := range wanted {
		for _, clash := range plan.Outcomes[r].Clashes {
			isNear[clash.With] = true
		}
	}
	for r := range plan.Outcomes {
		isKeptOut := slices.ContainsFunc(plan.Outcomes[r].Clashes, func(c formats.Clash) bool { return isNear[c.With] })
		isNear[r] = isNear[r] || isKeptOut || slices.Contains(wanted, r)
	}
	return isNear
}

// withAwaited lists a rejected request, and the rejected ones without which it cannot go ahead.
func withAwaited(plan *formats.Plan, subject int) []int {
	all := []int{subject}
	if plan.Placed == nil || len(plan.Problem.Schedule.Rules) == 0 {
		return all // it takes one of those to make a request wait for another, and reasons take time
	}
	reasons := maps.Collect(plan.Placed.Reasons())
	for i := 0; i < len(all); i++ {
		for _, o := range reasons[all[i]].Obstacles {
			if o.Holder >= 0 && !plan.Placed.Placements[o.Holder].Granted && !slices.Contains(all, o.Holder) {
				all = append(all, o.Holder)
			}
		}
	}
	return all
}
