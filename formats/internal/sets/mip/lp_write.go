package mip

import (
	"io"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
)

func writeLP(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	e, err := newExport(p, options.Limits)
	if err != nil {
		return nil, err
	}
	names, lost, w := e.names, e.lost, emit.New(out)
	// Some readers cut long lines.
	wrap := func(i int) *emit.Writer {
		if i > 0 && i%6 == 0 {
			w.End()
			w.Text("")
		}
		return w
	}
	w.Text("Maximize\n obj:")
	for object, name := range names {
		sign, size := cutSign(e.weight(object).String())
		wrap(object).Text(sign).Text(size).Text(name)
	}
	w.End()
	w.Line("Subject To")
	rows := 0
	for c := range e.numRows() {
		if row := e.row(c); len(row.Columns) > 0 {
			rows++
			w.Text(" c" + strconv.Itoa(c+1) + ":")
			for i, object := range row.Columns {
				sign, size := cutSign(amountAt(row.Amounts, i))
				wrap(i).Text(sign)
				if size != "1" {
					w.Text(size)
				}
				w.Text(names[object])
			}
			sense := "<="
			if row.IsExact {
				sense = "="
			}
			w.Text(sense).Line(strconv.FormatInt(row.Most, 10))
		}
	}
	if rows == 0 { // GLPK wants at least one
		w.Line(" c0: + " + names[0] + " <= 1")
	}
	w.Text("Binary\n")
	for object, name := range names {
		wrap(object).Text(name)
	}
	w.End()
	w.Line("End")
	return lost, w.Flush()
}

// cutSign splits a number, since not every reader takes "+ -2".
func cutSign(number string) (sign, size string) {
	if size, isNegative := strings.CutPrefix(number, "-"); isNegative {
		return "-", size
	}
	return "+", number
}
