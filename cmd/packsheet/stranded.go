package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// stranded lists rows that are marked Chosen at a place which they cannot have, and so cannot be part of a solution.
type stranded []job.Pairing

func (s stranded) Error() string { return s[0].Message }

func strandedRow(o *formats.Outcome, why string) job.Pairing {
	return job.Pairing{ID: o.ID, Message: fmt.Sprintf("%s is marked Chosen, but cannot go ahead as it stands. %s", job.NameAt(o, 0), why)}
}

func strandedIn(copied *formats.Problem) error {
	if copied.Schedule != nil && job.CountRequests(copied.Schedule) == 0 && copied.Schedule.Earlier == nil {
		return nil // every row is skipped, so there was nothing to decide
	}
	if copied.Schedule == nil || copied.Schedule.Earlier == nil {
		return errors.New("no row has a decision; give a copy that solve wrote")
	}
	placements, err := copied.EarlierPlacements()
	if err != nil {
		return err
	}
	isStranded := map[int]bool{}
	for r, was := range copied.Schedule.Earlier {
		if was.Granted && !placements[r].Granted {
			isStranded[r] = true
		}
	}
	if len(isStranded) == 0 {
		return nil
	}
	plan, err := withoutClashes(copied, placements)
	if err != nil {
		return err
	}
	var list stranded
	for r, o := range plan.Outcomes {
		if o.Decision == formats.Skipped && isStranded[r] {
			list = append(list, strandedRow(&o, o.Reason))
		}
	}
	for r, reason := range plan.Placed.Reasons() {
		if !isStranded[r] {
			continue
		}
		o, why := &plan.Outcomes[r], "Its Assigned or Planned start is closed, held by a pinned request, or not one of its options (see --step)."
		if reason.Ways <= 1 && !reason.Fits || reason.Fits && reason.Cause != schedule.LeftOut && reason.Cause != schedule.NotWorthChange {
			why = o.Reason
		}
		list = append(list, strandedRow(o, why))
	}
	return list
}

// withoutClashes returns the plan of the placements that clash with none.
func withoutClashes(problem *formats.Problem, placements []schedule.Placement) (*formats.Plan, error) {
	checked, err := problem.CheckPlacements(placements)
	if err != nil {
		return nil, err
	}
	for r := range checked.Outcomes {
		if checked.Outcomes[r].Decision == formats.Clashing {
			placements[r] = schedule.Placement{}
		}
	}
	return problem.SolveFrom(context.Background(), placements, solve.Options{NoSearch: true})
}
