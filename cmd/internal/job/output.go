package job

import (
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// An Output is a format that has been found able to write what is wanted.
type Output struct {
	formats.Format
	options   formats.WriteOptions
	solver    builtin.Solver
	scaleDown bool
}

// PlanOutput picks the format in which to write a plan to the named file.
func PlanOutput(name string, o Options) (Output, error) {
	return pickOutput(name, o, "a solution", func(f formats.Format) bool { return f.PlanWriter != nil })
}

// ProblemOutput picks the format in which to export a problem to the named file.
func ProblemOutput(name string, o Options) (Output, error) {
	solver, isFor := builtin.SolverNamed(o.For)
	if isFor {
		if named := builtin.Table().ByExtension(name); o.To == "" && len(named) > 0 && slices.Contains(solver.Formats(), named[0].Name) {
			o.To = named[0].Name
		}
		o.To = cmp.Or(o.To, solver.Formats()[0])
		if !slices.Contains(solver.Formats(), o.To) {
			return Output{}, &formats.OptionError{Err: fmt.Errorf("%s reads %s, not %s; leave --to out", o.For, strings.Join(solver.Formats(), " or "), o.To)}
		}
	} else if o.ScaleDown {
		return Output{}, &formats.OptionError{Err: errors.New("--scale-down needs --for, which says how far")}
	}
	output, err := pickOutput(name, o, "a problem", func(f formats.Format) bool { return f.Writer != nil })
	output.solver, output.scaleDown = solver, o.ScaleDown
	return output, err
}

func pickOutput(name string, o Options, what string, able func(formats.Format) bool) (Output, error) {
	if extension := strings.ToLower(filepath.Ext(name)); extension == ".bz2" || extension == ".xz" {
		return Output{}, &formats.OptionError{Err: fmt.Errorf("%s files are read but not written; end the name in .gz", extension)}
	}
	table := builtin.Table()
	candidates := table.ByExtension(name)
	fault := fmt.Sprintf("the name %q does not say in which format to write %s", filepath.Base(name), what)
	if o.To != "" {
		format, _ := table.Named(o.To)
		candidates, fault = formats.Table{format}, fmt.Sprintf("--to: %q is not a format for %s", o.To, what)
	}
	for _, format := range candidates {
		if able(format) {
			options := o.Calendar
			options.Name, options.Limits, options.Cover = name, o.Read.Limits, o.Cover
			return Output{Format: format, options: options}, nil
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
	return out.compressed(w, func(w io.Writer, options formats.WriteOptions) ([]formats.Notice, error) {
		return out.PlanWriter.WritePlan(w, plan, options)
	})
}

// WriteProblem exports a problem.
func (out Output) WriteProblem(w io.Writer, problem *formats.Problem) ([]formats.Notice, error) {
	fitted, notices, err := out.solver.Fit(problem, out.Name, out.options, out.scaleDown)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", problem.Name, err)
	}
	lost, err := out.compressed(w, func(w io.Writer, options formats.WriteOptions) ([]formats.Notice, error) {
		return out.Writer.Write(w, fitted, options)
	})
	if err != nil && problem.Model == nil { // the writer was left to build one
		err = fmt.Errorf("%s: %w", problem.Name, err)
	}
	return append(notices, lost...), err
}

// compressed passes what is written through gzip if the output's name asks for that.
func (out Output) compressed(w io.Writer, write func(io.Writer, formats.WriteOptions) ([]formats.Notice, error)) ([]formats.Notice, error) {
	if !strings.EqualFold(filepath.Ext(out.options.Name), ".gz") {
		return write(w, out.options)
	}
	packer := gzip.NewWriter(w)
	out.options.Name = withoutCompression(out.options.Name)
	notices, err := write(packer, out.options)
	if err == nil {
		err = packer.Close()
	}
	return notices, err
}

var compression = regexp.MustCompile(`(?i)\.(gz|bz2|xz)$`)

func withoutCompression(path string) string { return compression.ReplaceAllString(path, "") }

// Suits reports whether a file's extension fits the format, or at least no other.
func (out Output) Suits(path string) bool {
	named := builtin.Table().ByExtension(path)
	return len(named) == 0 || slices.ContainsFunc(named, func(f formats.Format) bool { return strings.HasPrefix(out.Name, f.Name) })
}

// NameFor returns the name of an input's export.
func (out Output) NameFor(input string) string {
	name := withoutCompression(filepath.Base(input))
	return strings.TrimSuffix(name, filepath.Ext(name)) + slices.Concat(out.Extensions, []string{".txt"})[0]
}

// SolvedName returns the name of the annotated copy of a sheet.
func SolvedName(path string, problem *formats.Problem) string {
	path = withoutCompression(path)
	extension := strings.ToLower(filepath.Ext(path))
	stem := path[:len(path)-len(extension)]
	switch {
	case problem.Format == "csv" && extension != ".tsv":
		extension = ".csv"
	case problem.Format != "csv" && extension == ".xltm":
		extension = ".xlsm"
	case problem.Format != "csv" && extension != ".xlsm":
		extension = ".xlsx"
	}
	return stem + ".solved" + extension
}
