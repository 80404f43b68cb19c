package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

func solveCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "solve", Usage: "choose the requests that go ahead", ArgsUsage: "FILE",
		Description: `A workbook or CSV file gets an annotated copy beside it, NAME.solved.xlsx or NAME.solved.csv.
Any other input prints its result. Ctrl-C keeps the best plan so far.

   packsheet solve week.xlsx
   packsheet solve week.csv --resource Room --resource Surgeon --buffer 15m -o plan.xlsx
   packsheet solve sets.dat --algorithm dlswcc --time 10s --seed 3 --json`,
		Flags: append(solutionFlags("start from the solution in `FILE`; with --iterations 0, write it as it is"),
			outputPathFlag("write the result to `PATH`, in the format of its extension; - is standard output"),
			jsonFlag("print the result as one JSON object, and write a file only if -o is given"),
		),
	}, runSolve, inputFlags, limitFlags, sheetFlags, steeringFlags, solverFlags, coverFlags, outputFlags)
}

func runSolve(c *cli.Context, options job.Options) error {
	input, err := onlyFile(c)
	if err != nil {
		return err
	}
	problem, err := readProblem(c, input, options)
	if err != nil {
		return err
	}
	path, output, err := planDestination(c, input, problem, options)
	if err != nil {
		return err
	}
	if options.Solve.Start, err = readStart(c, problem, options); err != nil {
		return err
	}
	plan, err := solveWithProgress(c, problem, options)
	if err != nil {
		return err
	}
	var notices []formats.Notice
	if path != "" {
		if notices, err = writeOutput(path, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) }); err != nil {
			return err
		}
	}
	report := job.NewReport(plan, options, notices...)
	lines, listed := []string{describeProblem(problem), describePlan(plan)}, "Chosen: "+strings.Join(report.Chosen, " ")
	if options.Cover {
		lines, listed = append(lines, describeCover(report.Cover)), "Cover: "+strings.Join(report.IDs, " ")
	}
	if c.Bool("json") {
		return printJSON(report)
	}
	if path == "" {
		lines = append(lines, listed)
	}
	return tell(path, lines...)
}

// planDestination settles where and how the plan is written, before any time is spent on it. No path means no file.
func planDestination(c *cli.Context, input string, problem *formats.Problem, options job.Options) (string, job.Output, error) {
	path := c.String("output")
	switch {
	case path != "":
	case c.Bool("json"):
		return "", job.Output{}, nil
	case options.To != "":
		path = standardStream
	case problem.Reading != nil && input != standardStream:
		path = job.SolvedName(input, problem)
	default:
		return "", job.Output{}, nil
	}
	output, err := planOutput(c, path, input, options)
	return path, output, err
}

// planOutput picks the format for a plan, and makes sure that its file can be written.
func planOutput(c *cli.Context, path, input string, options job.Options) (job.Output, error) {
	if path == standardStream {
		if options.To = cmp.Or(options.To, "csv"); c.Bool("json") {
			return job.Output{}, usagef(c, "--json and -o - both need standard output; give -o a file")
		}
	}
	output, err := job.PlanOutput(path, options)
	if err == nil {
		err = checkOutput(path, input)
	}
	return output, err
}

func solveWithProgress(c *cli.Context, problem *formats.Problem, options job.Options) (*formats.Plan, error) {
	ctx, stop := interruptible(c)
	defer stop()
	line := startProgressLine()
	defer line.stop()
	options.Solve.Progress = line.update
	return job.Solve(ctx, problem, options)
}

// tell prints what a command did, keeping clear of a result on standard output.
func tell(written string, lines ...string) error {
	out := os.Stdout
	if written == standardStream {
		out = os.Stderr
	} else if written != "" {
		lines = append(lines, "Wrote "+written)
	}
	_, err := fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}

func describeProblem(problem *formats.Problem) string {
	reading := problem.Reading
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

func describePlan(plan *formats.Plan) string {
	things := "objects"
	if plan.Problem.Reading != nil {
		things = "requests"
	}
	skipped := plan.Count(formats.Skipped)
	text := fmt.Sprintf("Chose %d of %d %s, with a total weight of %v: %s.", plan.Count(formats.Chosen), len(plan.Outcomes)-skipped, things, plan.Result.Weight, plan.Quality())
	if skipped > 0 {
		text += fmt.Sprintf(" Skipped %d more.", skipped)
	}
	if plan.Replanned {
		text += fmt.Sprintf(" Changes to the earlier plan: %d.", len(job.NewReport(plan, job.Options{}).Changes))
	}
	if plan.Result.Stop == solve.StopInterrupted {
		text += " Stopped early, with the best plan so far."
	}
	return text
}
