package builtin

import (
	"bytes"
	"cmp"
	"io"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/solutions"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// SolutionForms lists the plain lists that cannot always be told apart. Every other form of solution bears a mark.
func SolutionForms() []string { return solutions.Forms() }

// SolutionOptions say how to take a plain list.
type SolutionOptions struct {
	Form  string // one of SolutionForms, or empty to detect it
	Cover bool   // it names the objects left out
}

// A Solution is what some solver or an annotated copy chooses, whether or not that clashes.
type Solution struct {
	// Objects are those of the problem's Model, in ascending order.
	Objects []int
	// Placements is set instead for a Schedule that has no Model.
	Placements []schedule.Placement
}

// ReadSolution reads a solver's answer. For a problem that can have no model, whose LP or MPS export is its
// [formats.Problem.Program], that has to be one of CBC, GLPK or HiGHS.
func ReadSolution(data []byte, problem *formats.Problem, options SolutionOptions) (given Solution, notices []formats.Notice, err error) {
	text := string(charset.PlainBytes(data))
	err = problem.Expand(formats.Limits{})
	if emit.IsBeyondPacking(err) {
		given.Placements, err = solutions.ReadProgram(text, problem)
	} else if err == nil {
		given.Objects, notices, err = solutions.Read(text, problem, solutions.Options(options))
	}
	return given, notices, err
}

// IsAnnotated reports whether a solution is an annotated copy, which
// is read as a problem and given to [SolutionIn] instead of [ReadSolution].
func IsAnnotated(data []byte) bool {
	return (MayBeAnnotated(data) || bytes.Contains(data, []byte(settingsMark))) && !solutions.IsMarked(string(charset.PlainBytes(data)))
}

// SolutionIn returns what an annotated copy marks as chosen, found in a problem by its ids.
func SolutionIn(copied, problem *formats.Problem) (given Solution, err error) {
	if problem.Model == nil && copied.Schedule != nil {
		given.Placements, err = solutions.Placements(copied, problem)
		return given, err
	}
	if problem.Encoding != nil && copied.Schedule != nil {
		given.Objects, err = solutions.Objects(copied, problem)
		return given, err
	}
	// A benchmark file has no places, and its objects go by their ids alone.
	if err := cmp.Or(copied.Expand(formats.Limits{}), problem.Expand(formats.Limits{})); err != nil {
		return given, err
	}
	ids := make([]string, len(copied.Earlier))
	for i, object := range copied.Earlier {
		ids[i] = copied.ID(object)
	}
	given.Objects, err = solutions.FromIDs(ids, problem)
	return given, err
}

// WriteNames writes a CSV table of each object's number in an export, its id and its weight.
// For a problem that can have no model, it lists the columns of its program.
func WriteNames(w io.Writer, problem *formats.Problem) error {
	program, err := emit.ExpandOrProgram(problem, formats.Limits{})
	if err != nil {
		return err
	}
	type name struct {
		Number int    `csv:"Number"`
		ID     string `csv:"ID"`
		Weight string `csv:"Weight"`
	}
	if program != nil {
		names := make([]name, len(program.Weights))
		for column, id := range emit.ColumnIDs(problem.Schedule, program) {
			names[column] = name{column + 1, value.Inert(id), program.Weights[column].String()}
		}
		return emit.Table(w, ',', names)
	}
	names := make([]name, problem.Model.NumObjects())
	for object := range names {
		names[object] = name{object + 1, value.Inert(problem.ID(object)), problem.Model.Weight(object).String()}
	}
	return emit.Table(w, ',', names)
}
