package csv

import (
	"bytes"
	"io"
	"reflect"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/emit"
	"github.com/packsheet/packsheet/formats/internal/grid"
	"github.com/packsheet/packsheet/formats/internal/sheet"
)

func newDialect(options formats.WriteOptions) dialect {
	if strings.HasSuffix(strings.ToLower(options.Name), ".tsv") {
		return dialect{separator: '\t', newline: "\n"}
	}
	return dialect{separator: ',', newline: "\n"}
}

func writeTwoTables(w io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	objects, constraints := sheet.TwoTables(p)
	d := newDialect(options)
	var text bytes.Buffer
	d.appendSheet(&text, objects, nil, true)
	text.WriteString(d.newline)
	d.appendSheet(&text, constraints, nil, true)
	return emit.LostTimes(p), d.flush(w, &text)
}

func writePlan(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	document := sheet.DocumentOf(plan.Problem)
	if document == nil {
		return nil, writeResults(w, plan, newDialect(options).separator)
	}
	d, cells := newDialect(options), document.Sheet
	original, wasText := document.Source.Original.(*dialect)
	if wasText {
		d, cells = *original, document.Source.Sheets[0]
	}
	var extra []sheet.AddedColumn
	if carried := document.Carried(true); !reflect.ValueOf(carried).IsZero() && len(plan.Outcomes) > 0 {
		settings := grid.Cell{Text: sheet.Settings{Mapping: carried}.Encode()}
		extra = append(extra, sheet.AddedColumn{Header: sheet.SettingsHeader, Cells: map[int]grid.Cell{plan.Outcomes[0].Rows[0]: settings}})
	}
	var text bytes.Buffer
	if d.declared {
		text.WriteString("sep=" + string(d.separator) + d.newline)
	}
	d.appendSheet(&text, cells, document.Annotate(plan, extra...), !wasText)
	return nil, d.flush(w, &text)
}

// appendSheet writes a sheet with its added columns. Cells that were CSV text
// already go back as they came; guard is for those that were not.
func (d dialect) appendSheet(text *bytes.Buffer, s *grid.Sheet, added []sheet.AddedColumn, guard bool) {
	width := s.Width
	if len(added) > 0 {
		width = max(width, added[len(added)-1].Index+1)
	}
	fields := make([]string, width)
	previous := 0
	for i := range s.Rows {
		row := &s.Rows[i]
		text.WriteString(strings.Repeat(d.newline, row.Number-previous-1))
		previous = row.Number
		for column := range fields {
			if fields[column] = row.At(column).Text; guard {
				fields[column] = spell(row.At(column))
			}
		}
		for _, column := range added {
			if cell, given := column.Cells[row.Number]; given || !column.Own {
				fields[column.Index] = spell(cell)
			}
		}
		d.appendRecord(text, fields)
	}
}

func spell(cell grid.Cell) string {
	if cell.Kind == grid.Text {
		return emit.Inert(cell.Text)
	}
	return cell.String()
}

func (d dialect) appendRecord(text *bytes.Buffer, fields []string) {
	for i, field := range fields {
		if i > 0 {
			text.WriteByte(d.separator)
		}
		if strings.ContainsAny(field, "\"\r\n") || strings.IndexByte(field, d.separator) >= 0 {
			field = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
		}
		text.WriteString(field)
	}
	text.WriteString(d.newline)
}

func (d dialect) flush(w io.Writer, text *bytes.Buffer) error {
	data, err := d.charset.encode(text.Bytes())
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}
