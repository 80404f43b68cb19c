package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func checkCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "check", Usage: "list the double bookings in a schedule, or verify a solution", ArgsUsage: "FILE",
		Description: `Takes every row as going ahead, lists the clashes, and exits with 3 if there are any.

  packsheet check week.xlsx -o clashes.xlsx
  packsheet check week.xlsx --solution week.solved.xlsx
  packsheet check graph.gr --solution cover.txt --cover`,
		Flags: append(solutionFlags("check only what the solution in `FILE` chooses: an annotated copy, or another solver's answer"),
			outputPathFlag("write a copy with the clashes marked to `PATH`"), jsonFlag("print one JSON object")),
	}, runCheck, inputFlags, limitFlags, sheetFlags, steeringFlags, coverFlags, outputFlags)
}

func runCheck(c *cli.Context, options job.Options) error {
	input, err := onlyFile(c)
	if err != nil {
		return err
	}
	document, problem, err := openDocument(c, input, options)
	if err != nil {
		return err
	}
	if c.IsSet("solution") {
		return checkSolution(c, problem, options)
	}
	plan, err := document.Check("; add --solution " + input + " for the Chosen ones")
	if err != nil {
		return err
	}
	if path := c.String("output"); path != "" {
		output, err := planOutput(c, path, input, options)
		if err != nil {
			return err
		}
		if _, err := writeOutput(c, destination{path: path, password: options.Read.Password}, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) }); err != nil {
			return err
		}
	}
	return reportFindings(c, job.NewFindings(plan), plan)
}

func checkSolution(c *cli.Context, problem *formats.Problem, options job.Options) error {
	if c.IsSet("output") {
		return usagef(c, "to write a solution into a copy, use solve with --solution and --iterations 0")
	}
	given, err := readSolution(c, problem, options)
	if list, ok := errors.AsType[stranded](err); ok {
		found := job.Findings{Clashing: len(list), Clashes: list}
		if problem.Schedule != nil {
			found.Objects = len(problem.Schedule.Requests)
		}
		return reportFindings(c, found, &formats.Plan{Problem: problem})
	}
	if err != nil {
		return err
	}
	plan, err := checkGiven(given, problem)
	if err != nil {
		return err
	}
	found := job.NewFindings(plan)
	if found.Clashing > 0 {
		return reportFindings(c, found, plan)
	}
	explained, err := explainGiven(c.Context, given, problem)
	if err != nil {
		return err
	}
	for _, o := range explained.Outcomes {
		if o.Pin == formats.Must && o.Decision == formats.NotChosen {
			plan.Warnings = append(plan.Warnings, formats.Noticef("%s is pinned as must, but the solution leaves it out", o.ID))
		}
	}
	found.Weight = &explained.Result.Weight
	if options.Cover {
		found.Cover = job.CoverOf(problem, given.Objects)
	}
	return reportFindings(c, found, plan)
}

func reportFindings(c *cli.Context, f job.Findings, plan *formats.Plan) (err error) {
	warn(plan.Warnings)
	f.Warnings = job.Texts(plan.AllWarnings())
	if c.Bool("json") {
		f.Bookings = plan.Bookings()
		err = printJSON(f)
	} else {
		err = tell(c.String("output"), append([]string{describeProblem(plan.Problem)}, describeFindings(f)...)...)
	}
	if err == nil && f.Clashing > 0 {
		return errClashes
	}
	return err
}

func describeFindings(f job.Findings) (lines []string) {
	for _, clash := range f.Clashes {
		lines = append(lines, clash.Message)
	}
	switch {
	case f.Clashing > 0:
		return append(lines, fmt.Sprintf("Clashes: %d, involving %d of %d.", len(f.Clashes), f.Clashing, f.Objects))
	case f.Weight == nil:
		return []string{fmt.Sprintf("No clashes in what is booked for the %d requests.", f.Objects)}
	}
	lines = []string{fmt.Sprintf("The solution is valid: %d chosen, with a total weight of %v.", f.Objects, f.Weight)}
	if f.Cover != nil {
		lines = append(lines, describeCover(f.Cover))
	}
	return lines
}
