package mip

import (
	"errors"
	"strconv"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// An export is what both formats write: the set packing model where there is one, and otherwise the schedule's program.
type export struct {
	names   []string
	lost    []formats.Notice
	model   *solve.Model
	program *schedule.Program
}

var errNoVariables = errors.New("the problem has no objects, and solvers refuse a model without variables")

func newExport(p *formats.Problem, limits formats.Limits) (*export, error) {
	program, err := emit.ExpandOrProgram(p, limits)
	switch {
	case err != nil:
		return nil, err
	case program == nil:
		names, lost, err := variableNames(p)
		return &export{names: names, lost: lost, model: emit.Sets(p)}, err
	case len(program.Weights) == 0:
		return nil, errNoVariables
	}
	e := &export{program: program}
	for column := range program.Weights {
		e.names = append(e.names, emit.ColumnPrefix+strconv.Itoa(column+1))
	}
	e.lost = []formats.Notice{formats.Noticef("names are lost, though every rule is kept: a variable is one way to grant a request; --names FILE writes the map")}
	return e, nil
}

func (e *export) weight(column int) solve.Decimal {
	if e.program != nil {
		return e.program.Weights[column]
	}
	return e.model.Weight(column)
}

func (e *export) numRows() int {
	if e.program != nil {
		return len(e.program.Rows)
	}
	return e.model.NumConstraints()
}

// row has no Amounts where each is 1.
func (e *export) row(c int) schedule.Row {
	if e.program != nil {
		return e.program.Rows[c]
	}
	return schedule.Row{Columns: e.model.Constraint(c), Most: 1}
}

// byColumn returns a function that gives the rows of a column, with Amounts as in row.
func (e *export) byColumn() func(column int) (rows []int32, amounts []int64) {
	if e.program == nil {
		rowsOf := emit.Columns(e.model)
		return func(column int) ([]int32, []int64) { return rowsOf(column), nil }
	}
	rows, amounts := make([][]int32, len(e.names)), make([][]int64, len(e.names))
	for c, row := range e.program.Rows {
		for i, column := range row.Columns {
			rows[column] = append(rows[column], int32(c))
			amounts[column] = append(amounts[column], row.Amounts[i])
		}
	}
	return func(column int) ([]int32, []int64) { return rows[column], amounts[column] }
}

// largest returns the greatest number in any row, whatever its sign.
func (e *export) largest() (largest int64) {
	for c := range e.numRows() {
		row := e.row(c)
		largest = max(largest, row.Most, -row.Most)
		for _, amount := range row.Amounts {
			largest = max(largest, amount, -amount)
		}
	}
	return largest
}

func amountAt(amounts []int64, i int) string {
	if amounts == nil {
		return "1"
	}
	return strconv.FormatInt(amounts[i], 10)
}
