package main

import (
	"cmp"
	"io"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func solveCommand() *cli.Command {
	return commonFirst(withJob(&cli.Command{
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
	}, runSolve, inputFlags, limitFlags, sheetFlags, steeringFlags, solverFlags, coverFlags, outputFlags, calendarFlags))
}

func runSolve(c *cli.Context, options job.Options) error {
	input, err := onlyFile(c)
	if err != nil {
		return err
	}
	began := time.Now()
	document, problem, err := openDocument(c, input, options)
	if err != nil {
		return err
	}
	path, output, err := planDestination(c, input, problem, options)
	if err != nil {
		return err
	}
	start, err := readStart(c, problem, options)
	if err != nil {
		return err
	}
	options.Solve.Start = start.Objects
	options.Placements = start.Placements
	if problem.Reading != nil {
		options.Solve.Time = timeLeft(options.Solve.Time, time.Since(began))
	}
	document.SetOptions(options)
	plan, err := document.Solve(searchWithProgress(c))
	if err != nil {
		return err
	}
	var notices []formats.Notice
	if path != "" {
		notices, err = writeOutput(c, destination{path: path, password: options.Read.Password}, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) })
		if err != nil {
			return err
		}
	}
	if c.Bool("json") {
		return printJSON(job.NewReport(plan, options, notices...))
	}
	lines := []string{describeProblem(problem), describePlan(plan)}
	heading, listed := "Chosen: ", job.ChosenIDs(plan)
	if options.Cover {
		cover := job.CoverOf(problem, plan.Result.Chosen)
		lines = append(lines, describeCover(cover))
		heading, listed = "Cover: ", cover.IDs
	}
	if path == "" {
		lines = append(lines, heading+strings.Join(listed, " "))
	}
	return tell(path, lines...)
}

// timeLeft shortens the search of a sheet that was slow to read, by a quarter at most, so that the run still ends about when asked.
func timeLeft(asked, reading time.Duration) time.Duration {
	const unnoticed = 200 * time.Millisecond
	return asked - min(asked/4, max(0, reading-unnoticed))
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
		options.To = cmp.Or(options.To, "csv")
		if c.Bool("json") {
			return job.Output{}, usagef(c, "--json and -o - both need standard output; give -o a file")
		}
	}
	output, err := job.PlanOutput(path, options)
	if err == nil {
		err = checkOutput(path, input)
	}
	if err == nil {
		err = destination{path: path, password: options.Read.Password}.refuseLoss(c, nil) // before any search
	}
	return output, err
}

// searchWithProgress returns the search that shows its progress on a terminal, and that Ctrl-C stops.
func searchWithProgress(c *cli.Context) job.Search {
	return func(problem *formats.Problem, options job.Options) (*formats.Plan, error) {
		ctx, stop := interruptible(c)
		defer stop()
		line := startProgressLine()
		defer line.stop()
		options.Solve.Progress = line.update
		return job.Solve(ctx, problem, options)
	}
}
