package main

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

func solutionFlags(usage string) []cli.Flag {
	return []cli.Flag{
		fileFlag("solution", usage, coverFlags),
		&cli.StringFlag{Name: "solution-format", Usage: "take a plain list as `FORM`: numbers, bits or names (default: detect it)", Category: coverFlags.heading},
	}
}

// readSolution returns what --solution chooses, which is nothing if it is not given.
func readSolution(c *cli.Context, problem *formats.Problem, options job.Options) (given builtin.Solution, err error) {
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
	if options.Solve.Algorithm != "" && options.Solve.Algorithm != solve.Auto {
		if err := job.Expand(problem); err != nil {
			return given, err
		}
	}
	var warnings []formats.Notice
	if builtin.IsAnnotated(text) {
		given, warnings, err = chosenInCopy(path, text, problem, options)
	} else if _, broken := job.SmallModel(problem, options); broken != nil { // the problem's pins, and so no fault of the solution
		return given, broken
	} else {
		given, warnings, err = builtin.ReadSolution(text, problem, builtin.SolutionOptions{Form: form, Cover: options.Cover})
	}
	if err != nil {
		return given, fmt.Errorf("%s: %w", path, err)
	}
	warn(warnings)
	problem.Warnings = append(problem.Warnings, warnings...)
	return given, nil
}

func checkGiven(s builtin.Solution, problem *formats.Problem) (*formats.Plan, error) {
	if s.Placements != nil {
		return problem.CheckPlacements(s.Placements)
	}
	return problem.CheckObjects(s.Objects), nil
}

// explainGiven returns the plan of a solution that has no clashes.
func explainGiven(ctx context.Context, s builtin.Solution, problem *formats.Problem) (*formats.Plan, error) {
	if s.Placements != nil {
		return problem.SolveFrom(ctx, s.Placements, solve.Options{NoSearch: true})
	}
	weight, err := solve.Verify(problem.Model, s.Objects)
	if err != nil {
		return nil, err
	}
	return problem.Explain(solve.Result{Chosen: s.Objects, Weight: weight, Bound: weight})
}

// chosenInCopy reads a copy by the settings that it carries. The flags describe the original, which may have more sheets
// than its copy, and would replace those settings. They are applied only to a copy that does not fit without them.
func chosenInCopy(path string, text []byte, problem *formats.Problem, options job.Options) (builtin.Solution, []formats.Notice, error) {
	asCarried := options
	asCarried.Read.Mapping = formats.Mapping{}
	given, warnings, err := chosenInCopyReadAs(path, text, problem, asCarried)
	if err == nil || reflect.ValueOf(options.Read.Mapping).IsZero() {
		return given, warnings, err
	}
	return chosenInCopyReadAs(path, text, problem, options)
}

func chosenInCopyReadAs(path string, text []byte, problem *formats.Problem, options job.Options) (given builtin.Solution, _ []formats.Notice, err error) {
	options.Read.Format, options.Read.Fresh, options.Complement = "", false, false
	copied, err := job.Read(job.InMemory(path, text), options)
	if err != nil {
		return given, nil, errors.Unwrap(err)
	}
	err = strandedIn(copied)
	if err == nil {
		given, err = builtin.SolutionIn(copied, problem)
	}
	return given, slices.DeleteFunc(copied.Warnings, func(n formats.Notice) bool { return slices.Contains(problem.Warnings, n) }), err
}

// readStart is readSolution for a search, which can start only from a packing.
func readStart(c *cli.Context, problem *formats.Problem, options job.Options) (builtin.Solution, error) {
	const conflict = "%s chooses both %s and %s, which conflict; \"packsheet check\" lists every clash, and --cover reads a vertex cover"
	given, err := readSolution(c, problem, options)
	if err != nil || given.Objects == nil && given.Placements == nil {
		return given, err
	}
	if given.Placements == nil {
		_, err = solve.Verify(problem.Model, given.Objects)
		if clash, ok := errors.AsType[*solve.ClashError](err); ok {
			return given, fmt.Errorf(conflict, c.String("solution"), problem.ID(clash.First), problem.ID(clash.Second))
		}
		return given, err
	}
	checked, err := checkGiven(given, problem)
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
