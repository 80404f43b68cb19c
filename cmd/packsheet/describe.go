package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

func describeProblem(problem *formats.Problem) string {
	reading := problem.Reading
	if reading == nil && problem.Model == nil {
		return fmt.Sprintf("Read %s as %s: %d requests, %d resources.", problem.Name, problem.Format, len(problem.Schedule.Requests), len(problem.Schedule.Resources))
	}
	if reading == nil {
		return fmt.Sprintf("Read %s as %s: %d objects, %d constraints.", problem.Name, problem.Format, problem.Model.NumObjects(), problem.Model.NumConstraints())
	}
	var roles []string
	for _, role := range reading.Roles() {
		headers := role.Headers
		if len(headers) > 5 {
			headers = []string{headers[0], headers[1], fmt.Sprintf("and %d more", len(headers)-2)}
		}
		roles = append(roles, role.Name+": "+strings.Join(headers, ", "))
	}
	lines := append([]string{fmt.Sprintf("Read %d rows of %s (%s layout).", reading.Rows, placeOf(problem.Name, reading), reading.Layout), strings.Join(roles, "; ")}, reading.Notes...)
	return strings.Join(lines, "\n  ")
}

func placeOf(name string, reading *formats.Reading) string {
	if reading.Sheet == "" {
		return name
	}
	return fmt.Sprintf("sheet %q in %s", reading.Sheet, name)
}

const standsAlone = "Each offer stands alone: two may name the same gap."

func describePlan(plan *formats.Plan) string {
	things := "objects"
	if plan.Problem.Reading != nil || plan.Problem.Model == nil {
		things = "requests"
	}
	skipped := plan.Count(formats.Skipped)
	text := fmt.Sprintf("Chose %d of %d %s, with a total weight of %v: %s.", plan.Count(formats.Chosen), len(plan.Outcomes)-skipped, things, plan.Result.Weight, plan.Quality())
	if skipped > 0 {
		text += fmt.Sprintf(" Skipped %d more.", skipped)
	}
	if plan.Replanned {
		text += fmt.Sprintf(" Changes to the earlier plan: %d.", countChanges(plan))
	}
	if plan.Result.Stop == solve.StopInterrupted {
		text += " Stopped early, with the best plan so far."
	}
	if slices.ContainsFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.NearestFree != "" }) {
		text += "\nNearest free says where a rejected request would fit. " + standsAlone
	}
	return text
}

func countChanges(plan *formats.Plan) (count int) {
	for r := range plan.Outcomes {
		if plan.Placed.Change(r) != schedule.Unchanged {
			count++
		}
	}
	return count
}
