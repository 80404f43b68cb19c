package builtin

import (
	"errors"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// A Sheet is rows of cells, each with the text that a person would type: "2027-05-13", "9:30", "1.5".
type Sheet struct {
	// Name is shortened, if need be, to one that a workbook allows. An only sheet needs none.
	Name string
	// Rows[0][0] is the cell A1. Rows may differ in length, and an empty one counts in the rows' numbers.
	Rows [][]string
}

// ReadSheets reads some sheets as it would a workbook that held them, with its guesses, its questions and
// its sheets of rules and resources. It is for the [formats.Reader] of a spreadsheet format, which passes on
// the options of its input. The annotated copy of a plan is then written by the formats xlsx and csv.
func ReadSheets(sheets []Sheet, options formats.ReadOptions) (*formats.Problem, error) {
	options.Limits = options.Limits.WithDefaults()
	var grids []*grid.Sheet
	cellsSoFar := int64(0)
	for _, sheet := range sheets {
		cells, err := gridOf(sheet, cellsSoFar, options.Limits)
		if err != nil {
			return nil, err
		}
		grids = append(grids, cells)
		cellsSoFar = cells.Cells
	}
	if cellsSoFar == 0 {
		return nil, errors.New("the file has no cell with a value")
	}
	spreadsheet.FitNames(grids)
	source, err := spreadsheet.SourceOf(grids)
	if err != nil {
		return nil, err
	}
	return readRequests(source, options)
}

// gridOf copies a sheet's cells. The limit on cells also counts those of the sheets before it.
func gridOf(sheet Sheet, cellsBefore int64, limits formats.Limits) (*grid.Sheet, error) {
	cells := &grid.Sheet{Name: strings.ToValidUTF8(sheet.Name, "\uFFFD"), Cells: cellsBefore}
	for i, texts := range sheet.Rows {
		for len(texts) > 0 && texts[len(texts)-1] == "" {
			texts = texts[:len(texts)-1]
		}
		if len(texts) == 0 {
			continue
		}
		row := grid.Row{Number: i + 1, Cells: make([]grid.Cell, len(texts))}
		for column, text := range texts {
			row.Cells[column].Text = strings.ToValidUTF8(text, "\uFFFD") // a workbook can hold nothing else
		}
		if err := spreadsheet.AppendRow(cells, row, limits); err != nil {
			return nil, err
		}
	}
	return cells, nil
}
