// Package table is the plain list that the stages of reading hand on: columns, and a row for each request.
package table

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// A Column is one of a table's.
type Column = column.Column

// Table is the part of a sheet from its header row down.
type Table struct {
	Sheet   *grid.Sheet
	Header  *grid.Row
	Columns []*Column
	Rows    []*grid.Row
	// Added maps the headers of an earlier annotation to their columns.
	Added map[string]int
	// Asides are notes and headings: rows with one lone text, which ask for nothing.
	Asides []*grid.Row
	// Blocks are the tables, as they stand on their sheets, that a list of several sheets was joined from.
	Blocks []*Table
	// Shape has the flags that make this list again without guessing, and the roles that its shape settles.
	Shape formats.Mapping
	// Area is the cells that a grid takes, with its labels. It is zero for a list.
	Area grid.Area
	// SlotsHeader is the header under which a row gave several times, each now a row of the same place.
	SlotsHeader string
	// IsTicked is set if those times were the headers of columns with ticks.
	IsTicked bool
	// Offers is what is known of the resources from elsewhere.
	Offers Offers
	// Notes say how the list was made. Questions are about its shape, and it follows the first choice of each.
	Notes     []string
	Questions []formats.Question
	// Unclear is set if the shape is too doubtful to plan from, and says how to settle it.
	Unclear error
}

// Content returns a row's first value and whether it has 0, 1 or more distinct ones.
func (t *Table) Content(row *grid.Row) (first grid.Cell, distinct int) {
	for _, c := range t.Columns {
		switch cell := row.At(c.Index); {
		case cell.Blank():
		case distinct == 0:
			first, distinct = cell, 1
		case cell != first || cell.Kind != grid.Text || len(cell.Text) < 6: // a merged note repeats in every cell
			return first, 2
		}
	}
	return first, distinct
}

// IsTotal reports whether some cell of a row is the label of a total.
func (t *Table) IsTotal(row *grid.Row) bool {
	filled, label := 0, vocabulary.NoFit
	for _, c := range t.Columns {
		if cell := row.At(c.Index); !cell.Blank() {
			filled++
			if header := value.Words(cell.Text); vocabulary.Total[strings.Join(header, " ")] {
				label = vocabulary.ExactFit
			} else if filled == 1 && len(header) > 0 && (vocabulary.Total[header[0]] || vocabulary.Total[header[len(header)-1]]) {
				label = vocabulary.PartFit
			}
		}
	}
	return label == vocabulary.ExactFit || label == vocabulary.PartFit && filled <= 2
}

// Headed returns the first column whose header fits all the vocabularies.
func (t *Table) Headed(vocabularies ...vocabulary.Set) *Column {
	for _, c := range t.Columns {
		if !slices.ContainsFunc(vocabularies, func(v vocabulary.Set) bool { return v.Fit(c.Words) == vocabulary.NoFit }) {
			return c
		}
	}
	return nil
}
