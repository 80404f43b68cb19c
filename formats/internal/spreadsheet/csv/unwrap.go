package csv

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// unwrap splits the lines that stand in quotes as a whole, as a spreadsheet saves a
// file that it has opened into one column. It returns the separator inside them.
func unwrap(sheet *grid.Sheet, separator byte, limits formats.Limits) (*grid.Sheet, byte, error) {
	inner, isWhole := innerSeparator(sheet)
	if !isWhole {
		inner = separator
	}
	// Under another list separator, only the lines with a quote in them were wrapped.
	isWrapped := func(row grid.Row) bool {
		if isWhole || len(row.Cells) > 1 || sheet.Width == 1 || !strings.Contains(row.Cells[0].Text, `"`) {
			return isWhole && isLone(row)
		}
		return len(fieldsOf(row.Cells[0].Text, inner)) == sheet.Width
	}
	if !slices.ContainsFunc(sheet.Rows, isWrapped) {
		return sheet, separator, nil
	}
	unwrapped := &grid.Sheet{}
	for _, row := range sheet.Rows {
		if isWrapped(row) {
			if fields := fieldsOf(row.Cells[0].Text, inner); fields != nil {
				row.Cells = fields
			}
		}
		if err := spreadsheet.AppendRow(unwrapped, row, limits); err != nil {
			return nil, 0, err
		}
	}
	return unwrapped, inner, nil
}

// innerSeparator reports whether a sheet is one column whose lines are a table themselves.
func innerSeparator(sheet *grid.Sheet) (separator byte, found bool) {
	if len(sheet.Rows) < 2 || slices.ContainsFunc(sheet.Rows, func(row grid.Row) bool { return !isLone(row) }) {
		return 0, false
	}
	var lines []string
	for _, row := range sheet.Rows[:min(len(sheet.Rows), 100)] {
		lines = append(lines, row.Cells[0].Text)
	}
	separator, found = sniffSeparator(strings.Join(lines, "\n"))
	if !found {
		return 0, false
	}
	// A column of lists has a header of one field, and names alone below it.
	header := slices.IndexFunc(lines, func(line string) bool { return len(fieldsOf(line, separator)) > 1 })
	if header < 0 || header > 0 && (!namesColumns(fieldsOf(lines[header], separator)) || !strings.Contains(lines[len(lines)-1], ":")) {
		return 0, false
	}
	width, alike := len(fieldsOf(lines[header], separator)), 0
	for _, line := range lines[header:] {
		if len(fieldsOf(line, separator)) == width {
			alike++
		}
	}
	return separator, alike > 1 && 2*alike > len(lines)-header
}

func isLone(row grid.Row) bool {
	return !slices.ContainsFunc(row.Cells[1:], func(c grid.Cell) bool { return !c.Blank() })
}

// fieldsOf returns the fields of a text that is one record, or nil.
func fieldsOf(text string, separator byte) []grid.Cell {
	s := splitter{text: text, separator: separator, limits: formats.Limits{Columns: 1 << 17}}
	cells, err := s.next()
	if err != nil || s.text != "" {
		return nil
	}
	return slices.Clone(cells)
}
