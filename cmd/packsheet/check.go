package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func checkCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "check", Usage: "list the double bookings in a schedule, or verify a solution", ArgsUsage: "FILE",
		Description: `Takes every row as going ahead, lists the clashes, and exits with 3 if there are any.

  packsheet check week.xlsx -o clashes.xlsx`,
		Flags: []cli.Flag{outputPathFlag("write a copy with the clashes marked to `PATH`"), jsonFlag("print one JSON object")},
	}, runCheck, inputFlags, sheetFlags, outputFlags)
}

// findings is what "check --json" prints.
type findings struct {
	Objects  int       `json:"objects"`
	Clashing int       `json:"clashing"`
	Clashes  []pairing `json:"clashes"`
	Warnings []string  `json:"warnings"`
}

// pairing is one double booking or, with nothing in With, a use of a resource that is unavailable.
type pairing struct {
	ID       string `json:"id"`
	With     string `json:"with,omitempty"`
	Resource string `json:"resource,omitempty"`
	Message  string `json:"message"`
}

func runCheck(c *cli.Context, options job.Options) error {
	input, err := onlyFile(c)
	if err != nil {
		return err
	}
	problem, err := readProblem(c, input, options)
	if err != nil {
		return err
	}
	plan, path := problem.Check(), c.String("output")
	warn(plan.Warnings)
	if path != "" {
		output, err := planOutput(c, path, input, options)
		if err != nil {
			return err
		}
		if _, err := writeOutput(path, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) }); err != nil {
			return err
		}
	}
	report := newFindings(plan)
	if c.Bool("json") {
		err = printJSON(report)
	} else {
		err = tell(path, append([]string{describeProblem(problem)}, report.lines()...)...)
	}
	if err == nil && report.Clashing > 0 {
		return errClashes
	}
	return err
}

func newFindings(plan *formats.Plan) findings {
	report := findings{
		Objects: len(plan.Outcomes) - plan.Count(formats.Skipped), Clashing: plan.Count(formats.Clashing), Clashes: []pairing{},
		Warnings: job.Texts(slices.Concat(plan.Problem.Warnings, plan.Warnings)),
	}
	name := func(o *formats.Outcome, row int) string {
		if o.Rows == nil {
			return o.ID
		}
		return fmt.Sprintf("%s (row %d)", o.ID, cmp.Or(row, o.Rows[0]))
	}
	for o, clash := range plan.Clashes() {
		with := &plan.Outcomes[clash.With]
		message := fmt.Sprintf("%s: %s and %s, %s", clash.Resource, name(o, clash.Row), name(with, clash.WithRow), clash.When)
		report.Clashes = append(report.Clashes, pairing{o.ID, with.ID, clash.Resource, strings.TrimSuffix(message, ", ")})
	}
	for i := range plan.Outcomes {
		if o := &plan.Outcomes[i]; o.Decision == formats.Clashing && o.Clashes == nil {
			report.Clashes = append(report.Clashes, pairing{ID: o.ID, Message: name(o, 0) + ": " + o.Reason})
		}
	}
	return report
}

func (f findings) lines() (lines []string) {
	for _, clash := range f.Clashes {
		lines = append(lines, clash.Message)
	}
	if f.Clashing == 0 {
		return []string{fmt.Sprintf("No clashes among %d.", f.Objects)}
	}
	return append(lines, fmt.Sprintf("Clashes: %d, involving %d of %d.", len(f.Clashes), f.Clashing, f.Objects))
}
