package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

func solutionFlags(usage string) []cli.Flag {
	return []cli.Flag{
		fileFlag("solution", usage, coverFlags),
		&cli.StringFlag{Name: "solution-format", Usage: "take a plain list as `FORM`: numbers, bits or names (default: detect it)", Category: coverFlags.heading},
	}
}

// A solution has objects or, for a sheet that has no model, placements.
type solution struct {
	objects    []int
	placements []schedule.Placement
}

// readSolution returns what --solution chooses, which is nothing if it is not given.
func readSolution(c *cli.Context, problem *formats.Problem, options job.Options) (given solution, err error) {
	path, form := c.String("solution"), c.String("solution-format")
	if form != "" && !slices.Contains(builtin.SolutionForms(), form) {
		return given, usagef(c, "--solution-format: %q is not one of %v", form, builtin.SolutionForms())
	}
	if path == "" {
		return given, nil
	}
	text, err := readWhole(path, options)
	if err != nil {
		return given, err
	}
	isCopy := builtin.IsSolutionSheet(text)
	if needsModel := options.Solve.Algorithm != "" && options.Solve.Algorithm != solve.Auto; needsModel || !isCopy {
		if err := job.Expand(problem); err != nil && (needsModel || !job.IsBeyondPacking(err)) {
			return given, err
		}
	}
	var warnings []formats.Notice
	switch {
	case isCopy:
		given, warnings, err = chosenInCopy(path, text, problem, options)
	case problem.Model == nil:
		given.placements, err = builtin.ReadPlacements(text, problem)
	default:
		given.objects, warnings, err = builtin.ReadSolution(text, problem, builtin.SolutionOptions{Form: form, Cover: options.Cover})
	}
	if err != nil {
		return given, fmt.Errorf("%s: %w", path, err)
	}
	warn(warnings)
	problem.Warnings = append(problem.Warnings, warnings...)
	return given, nil
}

func (s solution) check(problem *formats.Problem) (*formats.Plan, error) {
	if s.placements != nil {
		return problem.CheckPlacements(s.placements)
	}
	return problem.CheckObjects(s.objects), nil
}

// explain returns the plan of a solution that has no clashes.
func (s solution) explain(ctx context.Context, problem *formats.Problem) (*formats.Plan, error) {
	if s.placements != nil {
		return problem.SolveFrom(ctx, s.placements, solve.Options{NoSearch: true})
	}
	weight, err := solve.Verify(problem.Model, s.objects)
	if err != nil {
		return nil, err
	}
	return problem.Explain(solve.Result{Chosen: s.objects, Weight: weight, Bound: weight})
}

func chosenInCopy(path string, text []byte, problem *formats.Problem, options job.Options) (given solution, _ []formats.Notice, err error) {
	options.Read.Format, options.Read.Fresh, options.Complement = "", false, false
	copied, err := job.Read(path, bytes.NewReader(text), options)
	if err != nil {
		return given, nil, errors.Unwrap(err)
	}
	if problem.Model != nil || copied.Schedule == nil {
		if err := cmp.Or(copied.Expand(options.Read.Limits), problem.Expand(options.Read.Limits)); err != nil {
			return given, nil, err
		}
	}
	switch err = strandedIn(copied); {
	case err != nil:
	case problem.Model == nil:
		given.placements, err = builtin.PlacementsIn(copied, problem)
	default:
		given.objects, err = builtin.ChosenIn(copied, problem)
	}
	return given, slices.DeleteFunc(copied.Warnings, func(n formats.Notice) bool { return slices.Contains(problem.Warnings, n) }), err
}

// readStart is readSolution for a search, which can start only from a packing.
func readStart(c *cli.Context, problem *formats.Problem, options job.Options) (solution, error) {
	const conflict = "%s chooses both %s and %s, which conflict; \"packsheet check\" lists every clash, and --cover reads a vertex cover"
	given, err := readSolution(c, problem, options)
	if err != nil || given.objects == nil && given.placements == nil {
		return given, err
	}
	if given.placements == nil {
		_, err = solve.Verify(problem.Model, given.objects)
		if clash, ok := errors.AsType[*solve.ClashError](err); ok {
			return given, fmt.Errorf(conflict, c.String("solution"), problem.ID(clash.First), problem.ID(clash.Second))
		}
		return given, err
	}
	checked, err := given.check(problem)
	if err != nil {
		return given, err
	}
	for o, clash := range checked.Clashes() {
		return given, fmt.Errorf(conflict, c.String("solution"), o.ID, checked.Outcomes[clash.With].ID)
	}
	if found := job.NewFindings(checked); found.Clashing > 0 {
		return given, fmt.Errorf("%s cannot go ahead as it stands: %s", c.String("solution"), found.Clashes[0].Message)
	}
	return given, nil
}

func describeCover(cover *job.Cover) string {
	return fmt.Sprintf("The vertex cover has %d objects, with a total weight of %v.", len(cover.IDs), cover.Weight)
}
