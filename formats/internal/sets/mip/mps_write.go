package mip

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/solve"
)

// writeMPS negates the weights, since the solvers share no way to say "maximise".
func writeMPS(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	e, err := newExport(p, options.Limits)
	if err != nil {
		return nil, err
	}
	names, lost, w := e.names, e.lost, emit.New(out)
	column, costs := e.byColumn(), make([]string, len(names))
	const nameWidth, numberWidth, mostFixedRows = 8, 12, 9_999_999
	isFree := e.numRows() > mostFixedRows || len(strconv.FormatInt(e.largest(), 10)) > numberWidth
	for object, name := range names {
		costs[object] = solve.Decimal{Units: -e.weight(object).Units, Scale: e.weight(object).Scale}.String()
		isFree = isFree || len(name) > nameWidth || len(costs[object]) > numberWidth
	}
	rowName := func(c int) string { return "c" + strconv.Itoa(c+1) }
	card := func(kind, first, second, value string) {
		w.Line(strings.TrimRight(fmt.Sprintf(" %-2s %-8s  %-8s  %12s", kind, first, second, value), " "))
	}
	name := "NAME          PACKING"
	if isFree {
		name += " FREE"
	}
	w.Line(name)
	w.Line("ROWS")
	card("N", "obj", "", "")
	for c := range e.numRows() {
		sense := "L"
		if e.row(c).IsExact {
			sense = "E"
		}
		card(sense, rowName(c), "", "")
	}
	w.Line("COLUMNS\n    MARKER    'MARKER'                 'INTORG'")
	for object, name := range names {
		card("", name, "obj", costs[object])
		rows, amounts := column(object)
		for i, c := range rows {
			card("", name, rowName(int(c)), amountAt(amounts, i))
		}
	}
	w.Line("    MARKER    'MARKER'                 'INTEND'\nRHS")
	for c := range e.numRows() {
		card("", "rhs", rowName(c), strconv.FormatInt(e.row(c).Most, 10))
	}
	w.Line("BOUNDS")
	for _, name := range names {
		card("UP", "bnd", name, "1")
	}
	w.Line("ENDATA")
	if isFree {
		lost = append(lost, formats.Noticef("a name or a number is too long for fixed columns, so this is free MPS; glpsol needs --freemps"))
	}
	return append(lost, formats.Noticef("MPS minimises, so the weights are negated, and so is the optimum that a solver reports")), w.Flush()
}
