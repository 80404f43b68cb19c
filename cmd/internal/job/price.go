package job

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Price is what it takes to force a request into a plan, as "explain --json" prints it.
type Price struct {
	ID          string           `json:"id"`
	Decision    formats.Decision `json:"decision"`
	Reason      string           `json:"reason"`
	Weight      solve.Decimal    `json:"weight"`
	Forced      solve.Decimal    `json:"forced_weight"`
	Loss        solve.Decimal    `json:"loss"`
	Optimal     bool             `json:"optimal"`
	Dropped     []string         `json:"dropped"`
	Added       []string         `json:"added"`
	Moved       []string         `json:"moved"`
	NearestFree string           `json:"nearest_free,omitempty"`

	// Plan is the one with the request in it, and Changed its outcomes that differ, by their kind of change.
	Plan    *formats.Plan      `json:"-"`
	Changed []*formats.Outcome `json:"-"`
}

// PriceOf forces in the request with an id, if it is rejected. search is [Solve] with the caller's limits.
func PriceOf(plan *formats.Plan, id string, o Options, search func(*formats.Problem) (*formats.Plan, error)) (Price, error) {
	at := outcomeCalled(plan, id)
	if at < 0 {
		return Price{}, fmt.Errorf("%s has no request %q; name one by its id or, if the sheet has no ids, by its row number (in a grid, by its cell)", plan.Problem.Name, id)
	}
	subject, forced := &plan.Outcomes[at], plan
	if subject.Decision == formats.NotChosen {
		problem, err := Repin(plan, map[string]formats.Pin{subject.ID: formats.Must}, o)
		if err != nil {
			return Price{}, err
		}
		forced = nearby(plan, problem, at, search)
		if forced == nil {
			forced, err = search(problem)
			if err != nil {
				return Price{}, err
			}
		}
	}
	price := Price{
		ID: subject.ID, Decision: subject.Decision, Reason: subject.Reason, NearestFree: subject.NearestFree, Weight: plan.Result.Weight, Forced: forced.Result.Weight,
		Loss: Difference(plan.Result.Weight, forced.Result.Weight), Optimal: plan.Result.Optimal && forced.Result.Optimal,
		Dropped: []string{}, Added: []string{}, Moved: []string{}, Plan: forced,
	}
	lists := map[schedule.Change]*[]string{schedule.Dropped: &price.Dropped, schedule.ComesIn: &price.Added, schedule.Moved: &price.Moved, schedule.New: &price.Moved}
	for i := 0; forced != plan && i < len(forced.Outcomes); i++ {
		if list := lists[forced.Placed.Change(i)]; list != nil {
			*list, price.Changed = append(*list, forced.Outcomes[i].ID), append(price.Changed, &forced.Outcomes[i])
		}
	}
	slices.SortStableFunc(price.Changed, func(a, b *formats.Outcome) int { return strings.Compare(a.Change, b.Change) })
	return price, nil
}

func outcomeCalled(plan *formats.Plan, id string) int {
	if at := slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.ID == strings.TrimSpace(id) }); at >= 0 {
		return at
	}
	return slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return strings.EqualFold(o.ID, strings.TrimSpace(id)) })
}

// Verdict says what becomes of the total.
func (p Price) Verdict() string {
	text := fmt.Sprintf("The total would lose %v, from %v to %v", p.Loss, p.Weight, p.Forced)
	if p.Loss.Units == 0 {
		text = fmt.Sprintf("The total would stay at %v", p.Weight)
	} else if p.Loss.Units < 0 {
		text = fmt.Sprintf("The total would rise from %v to %v", p.Weight, p.Forced)
	}
	if p.Optimal {
		return text + "; both plans are proven best."
	}
	return text + ", between the best plans found."
}

// nearby solves the forced problem with only the requests near the subject free to come in or be dropped, or returns nil if that fails.
// Where a plan is not proven best, a whole new search finds gains all over it, which are no part of one request's price.
func nearby(plan *formats.Plan, forced *formats.Problem, subject int, search func(*formats.Problem) (*formats.Plan, error)) *formats.Plan {
	if plan.Result.Optimal || forced.Schedule == nil || len(forced.Schedule.Requests) != len(plan.Outcomes) {
		return nil
	}
	held, isNear := *forced.Schedule, nearTo(plan, subject)
	held.Requests = slices.Clone(held.Requests)
	nearBundles := map[int]bool{}
	for r := range held.Requests {
		if bundle := held.Requests[r].Bundle; isNear[r] && bundle != 0 {
			nearBundles[bundle] = true
		}
	}
	for r := range held.Requests {
		if request := &held.Requests[r]; !isNear[r] && !nearBundles[request.Bundle] {
			request.Pin = map[bool]schedule.Pin{true: schedule.Must, false: schedule.Never}[plan.Outcomes[r].Decision == formats.Chosen]
		}
	}
	found, err := search(&formats.Problem{Name: forced.Name, Schedule: &held})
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

// nearTo marks a request, those in its way, and the other rejected ones that these keep out.
func nearTo(plan *formats.Plan, subject int) []bool {
	isNear := make([]bool, len(plan.Outcomes))
	for _, clash := range plan.Outcomes[subject].Clashes {
		isNear[clash.With] = true
	}
	for r := range plan.Outcomes {
		isNear[r] = isNear[r] || r == subject || slices.ContainsFunc(plan.Outcomes[r].Clashes, func(c formats.Clash) bool { return isNear[c.With] })
	}
	return isNear
}
