package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

func inspectCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "inspect", Usage: "show how a file is understood, without solving it", ArgsUsage: "FILE",
		Description: `For a sheet: each column's role, why it has it, a few values as understood, and the flags
that give the same reading. For every file: its size and density.

   packsheet inspect week.xlsx
   packsheet inspect week.xlsx --resource Room --weight Fee`,
		Flags: []cli.Flag{jsonFlag("print one JSON object")},
	}, runInspect, inputFlags, limitFlags, sheetFlags)
}

// inspection is what "inspect --json" prints.
type inspection struct {
	Format            string           `json:"format"`
	Objects           int              `json:"objects"`
	Constraints       int              `json:"constraints"`
	LargestConstraint int              `json:"largest_constraint"`
	Edges             int64            `json:"edges"`
	Density           float64          `json:"density"`
	Reading           *formats.Reading `json:"reading,omitempty"`
	Warnings          []string         `json:"warnings"`
	// Unmeasured is set for a sheet whose model is not built. Objects then counts its requests, and the other sizes are 0.
	Unmeasured bool `json:"unmeasured,omitempty"`
}

func runInspect(c *cli.Context, options job.Options) error {
	input, err := onlyFile(c)
	if err != nil {
		return err
	}
	_, problem, err := openDocument(c, input, options)
	if failure, ok := errors.AsType[*formats.Error](err); ok && failure.Reading != nil && !c.Bool("json") {
		return errors.Join(tell("", describeColumns(failure.Reading)), err)
	}
	if err != nil {
		return err
	}
	model, err := job.SmallModel(problem, options)
	if err != nil {
		return err
	}
	var report inspection
	if model != nil {
		report = measure(model)
	} else {
		report = inspection{Objects: job.CountRequests(problem.Schedule), Unmeasured: true}
	}
	report.Format, report.Reading, report.Warnings = problem.Format, problem.Reading, job.Texts(problem.Warnings)
	if c.Bool("json") {
		return printJSON(report)
	}
	lines := []string{fmt.Sprintf("%s is in the %s format.", problem.Name, problem.Format)}
	if reading := problem.Reading; reading != nil {
		headers := "with no headers"
		if reading.HeaderRow > 0 {
			headers = fmt.Sprint("under the headers on row ", reading.HeaderRow)
		}
		lines = []string{
			fmt.Sprintf("%d rows of %s, %s (%s layout).\n", reading.Rows, placeOf(problem.Name, reading), headers, reading.Layout),
			describeColumns(reading),
		}
		lines = append(lines, reading.Notes...)
		lines = append(lines, "The same reading, without guesses:\n  "+reading.Mapping.String()+"\n")
	}
	return tell("", append(lines, report.size())...)
}

func (i inspection) size() string {
	if i.Unmeasured {
		return fmt.Sprintf("%d requests. They are solved as a timetable, so their conflicts are not counted.", i.Objects)
	}
	return fmt.Sprintf("%d objects, %d constraints (the largest has %d objects), %d conflicting pairs (density %.3g%%).",
		i.Objects, i.Constraints, i.LargestConstraint, i.Edges, 100*i.Density)
}

func measure(m *solve.Model) inspection {
	report := inspection{Objects: m.NumObjects(), Constraints: m.NumConstraints(), Edges: m.NumConflicts()}
	for c := range m.NumConstraints() {
		report.LargestConstraint = max(report.LargestConstraint, len(m.Constraint(c)))
	}
	if n := float64(report.Objects); n > 1 {
		report.Density = float64(report.Edges) / (n * (n - 1) / 2)
	}
	return report
}

func describeColumns(reading *formats.Reading) string {
	rows := [][]string{{"Column", "Header", "Role", "Why", "Values"}}
	for _, column := range reading.Columns {
		values := strings.Join(strings.Fields(strings.Join(column.Samples, " | ")), " ")
		rows = append(rows, []string{column.Letter, column.Header, cmp.Or(strings.Join(column.Roles, ", "), "-"), column.Why, fmt.Sprintf("%.70s", values)})
	}
	return aligned(rows)
}
