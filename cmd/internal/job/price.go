package job

import (
	"errors"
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

	// Changed has the outcomes that differ once the request is forced in, by their kind of change.
	Changed []*formats.Outcome `json:"-"`
}

// Price forces in the request with an id, if the current plan rejects it. That is only a trial until [Document.AcceptPrice].
// If the request cannot be forced in, the price that comes with the error still has its decision, reason and offer.
func (d *Document) Price(id string, search Search) (Price, error) {
	d.trial = nil
	plan, err := d.Solve(search)
	if err != nil {
		return Price{}, err
	}
	ownID, isFound := plan.Problem.MatchIDs(id)[id]
	if !isFound {
		return Price{}, noSuchRequest(plan.Problem, id)
	}
	subject := slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.ID == ownID })
	trial := d.now
	if plan.Outcomes[subject].Decision == formats.NotChosen {
		trial, err = d.now.forcing(subject, search)
		if err != nil {
			return priceOf(&plan.Outcomes[subject], plan, plan), err
		}
	}
	d.trial = &trial
	return priceOf(&plan.Outcomes[subject], plan, trial.plan), nil
}

// AcceptPrice takes over the pin and the plan of the latest price, as one step. It fails if the document has changed since.
func (d *Document) AcceptPrice() error {
	if d.trial == nil {
		return errors.New("that price no longer holds; select the request again")
	}
	d.step(*d.trial)
	return nil
}

// forcing returns the state in which one outcome of the plan is pinned as must, with its own plan.
func (s state) forcing(subject int, search Search) (state, error) {
	trial := s.withPins([]Pin{{ID: s.plan.Outcomes[subject].ID, Kind: formats.Must}})
	problem, err := trial.problem()
	if err != nil {
		return state{}, err
	}
	if forced := nearby(s.plan, problem, subject, s.options, search); forced != nil {
		return trial.withPlan(forced), nil
	}
	forced, err := search(problem, s.options)
	if err != nil {
		return state{}, err
	}
	return trial.withPlan(forced), nil
}

// priceOf compares a plan with the one that has the subject forced in. They are the same plan if nothing had to be forced.
func priceOf(subject *formats.Outcome, plan, forced *formats.Plan) Price {
	price := Price{
		ID:          subject.ID,
		Decision:    subject.Decision,
		Reason:      subject.Reason,
		NearestFree: subject.NearestFree,
		Weight:      plan.Result.Weight,
		Forced:      forced.Result.Weight,
		Loss:        Difference(plan.Result.Weight, forced.Result.Weight),
		Optimal:     plan.Result.Optimal && forced.Result.Optimal,
		Dropped:     []string{},
		Added:       []string{},
		Moved:       []string{},
	}
	if forced == plan {
		return price
	}
	for i := range forced.Outcomes {
		outcome := &forced.Outcomes[i]
		switch forced.Placed.Change(i) {
		case schedule.Unchanged:
			continue
		case schedule.Dropped:
			price.Dropped = append(price.Dropped, outcome.ID)
		case schedule.ComesIn:
			price.Added = append(price.Added, outcome.ID)
		case schedule.Moved, schedule.New:
			price.Moved = append(price.Moved, outcome.ID)
		}
		price.Changed = append(price.Changed, outcome)
	}
	slices.SortStableFunc(price.Changed, func(a, b *formats.Outcome) int { return strings.Compare(a.Change, b.Change) })
	return price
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
