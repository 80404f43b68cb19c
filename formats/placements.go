package formats

import (
	"context"
	"errors"
	"slices"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

var errNoSchedule = errors.New("the problem has no schedule to place requests in")

// EarlierPlacements is Earlier with no need of a model: the places that an annotated copy gives. It leaves
// out the requests that a pin, a closure or an edit keeps from their place. The others may clash.
func (p *Problem) EarlierPlacements() ([]schedule.Placement, error) {
	if p.Schedule == nil {
		return nil, errNoSchedule
	}
	return p.Schedule.EarlierPlacements()
}

// CheckPlacements is [Problem.CheckObjects] for a placement of each request of Schedule.
func (p *Problem) CheckPlacements(placements []schedule.Placement) (*Plan, error) {
	if p.Schedule == nil {
		return nil, errNoSchedule
	}
	found, err := p.Schedule.Verify(placements)
	if err != nil {
		return nil, err
	}
	outcomes := blankOutcomes(p.Schedule, Skipped)
	for r, placement := range placements {
		if placement.Granted {
			outcomes[r].Decision = Clear
		}
	}
	plan := p.planOfFindings(found, outcomes)
	plan.given = placements
	return plan, nil
}

// SolveFrom is [Problem.Solve] from placements that do not clash. With Options.NoSearch it returns them as they are.
func (p *Problem) SolveFrom(ctx context.Context, placements []schedule.Placement, options solve.Options) (*Plan, error) {
	if p.Schedule == nil {
		return nil, errNoSchedule
	}
	given, err := p.Schedule.PlanOf(placements)
	if err != nil {
		return nil, p.worded(err)
	} else if options.NoSearch {
		return p.explainPlaced(given, options), nil
	}
	// A search starts from the earlier plan, so the placements take its place unless changes to it have a cost.
	searched := *p.Schedule
	if searched.Earlier == nil || searched.Keep.Units == 0 {
		searched.Earlier, searched.Keep = make([]schedule.Earlier, len(placements)), solve.Decimal{}
		for r, placement := range placements {
			searched.Earlier[r] = schedule.Earlier{Decided: true, Granted: placement.Granted, Uses: placement.Uses}
		}
	}
	found, err := searched.Solve(ctx, options)
	if err != nil {
		return nil, p.worded(err)
	}
	placed, err := p.Schedule.PlanOf(found.Placements)
	if err != nil {
		return nil, err
	}
	if p.holdsPins(given) && p.worth(given) > p.worth(placed) {
		placed, found.Result.Weight = given, given.Result.Weight
		found.Result.Optimal = given.Result.Weight.Cmp(found.Result.Bound) >= 0
	}
	placed.Result = found.Result
	placed.Result.Chosen = nil // they would be those of another model
	return p.explainPlaced(placed, options), nil
}

func (p *Problem) holdsPins(plan *schedule.Plan) bool {
	for r, placement := range plan.Placements {
		if request := &p.Schedule.Requests[r]; request.Pin == schedule.Must && request.Skipped == "" && !placement.Granted {
			return false
		}
	}
	return true
}

// worth is a plan's weight less the cost of its changes.
func (p *Problem) worth(plan *schedule.Plan) float64 {
	worth := plan.Result.Weight.Float64()
	for r := range plan.Placements {
		if !slices.Contains([]schedule.Change{schedule.Unchanged, schedule.New}, plan.Change(r)) {
			worth -= p.Schedule.Keep.Float64()
		}
	}
	return worth
}

func (p *Problem) explainPlaced(placed *schedule.Plan, options solve.Options) *Plan {
	plan := planOf(p.Schedule, placed, options.Threads)
	plan.Problem = p
	return plan
}
