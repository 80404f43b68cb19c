package job

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// Read turns a file into a problem.
func Read(name string, file io.ReadSeeker, o Options) (*formats.Problem, error) {
	if o.Read.Format != "" {
		if _, err := builtin.Table().Named(o.Read.Format); err != nil {
			return nil, &formats.OptionError{Err: fmt.Errorf("--from: %w", err)}
		}
	}
	problem, err := builtin.Table().Read(name, file, o.Read)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Base(name), err)
	}
	return problem, nil
}

// Solve solves a problem and explains the result. If ctx ends, the plan is the best so far.
func Solve(ctx context.Context, problem *formats.Problem, o Options) (*formats.Plan, error) {
	plan, err := problem.Solve(ctx, o.Solve)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", problem.Name, err)
	}
	return plan, nil
}

// Repin returns a plan's problem with further pins and with that plan as the earlier
// one. It does what a planner would: it writes the annotated copy and reads that.
func Repin(plan *formats.Plan, pins map[string]formats.Pin, o Options) (*formats.Problem, error) {
	name := SolvedName(plan.Problem.Name, plan.Problem)
	output, err := PlanOutput(name, Options{Read: o.Read})
	if err != nil {
		return nil, err
	}
	var copied bytes.Buffer
	if _, err := output.WritePlan(&copied, plan); err != nil {
		return nil, err
	}
	o.Read = formats.ReadOptions{Format: output.Name, Password: o.Read.Password, Limits: o.Read.Limits, Keep: o.Read.Keep, Pins: pins}
	o.Read.Limits.FileBytes, o.Read.Limits.UnpackedBytes = math.MaxInt64, math.MaxInt64 // the copy is our own
	return Read(plan.Problem.Name, bytes.NewReader(copied.Bytes()), o)
}

// An Output is a format that has been found able to write what is wanted.
type Output struct {
	formats.Format
	options formats.WriteOptions
}

// PlanOutput picks the format in which to write a plan to the named file.
func PlanOutput(name string, o Options) (Output, error) {
	return pickOutput(name, o, "a solution", func(f formats.Format) bool { return f.PlanWriter != nil })
}

// ProblemOutput picks the format in which to export a problem to the named file.
func ProblemOutput(name string, o Options) (Output, error) {
	return pickOutput(name, o, "a problem", func(f formats.Format) bool { return f.Writer != nil })
}

func pickOutput(name string, o Options, what string, able func(formats.Format) bool) (Output, error) {
	table := builtin.Table()
	candidates := table.ByExtension(name)
	fault := fmt.Sprintf("the name %q does not say in which format to write %s", filepath.Base(name), what)
	if o.To != "" {
		format, _ := table.Named(o.To)
		candidates, fault = formats.Table{format}, fmt.Sprintf("--to: %q is not a format for %s", o.To, what)
	}
	for _, format := range candidates {
		if able(format) {
			return Output{format, formats.WriteOptions{Name: name, Limits: o.Read.Limits}}, nil
		}
	}
	var choices []string
	for _, format := range table {
		if able(format) {
			choices = append(choices, format.Name)
		}
	}
	return Output{}, &formats.OptionError{Err: fmt.Errorf("%s; give --to one of %s", fault, strings.Join(choices, ", "))}
}

// WritePlan writes a solved problem.
func (out Output) WritePlan(w io.Writer, plan *formats.Plan) ([]formats.Notice, error) {
	return out.PlanWriter.WritePlan(w, plan, out.options)
}

// WriteProblem exports a problem.
func (out Output) WriteProblem(w io.Writer, problem *formats.Problem) ([]formats.Notice, error) {
	return out.Writer.Write(w, problem, out.options)
}

// SolvedName returns the name of the annotated copy of a sheet.
func SolvedName(path string, problem *formats.Problem) string {
	extension := strings.ToLower(filepath.Ext(path))
	stem := path[:len(path)-len(extension)]
	switch {
	case problem.Format == "csv" && extension != ".tsv":
		extension = ".csv"
	case problem.Format != "csv" && extension != ".xlsm":
		extension = ".xlsx"
	}
	return stem + ".solved" + extension
}
