// Package grids reads a sheet whose cells are the requests: rooms by times,
// times by days, people by days. The labels of its two axes say what each
// cell needs and when, and the result is a plain list.
package grids

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

const (
	// searchRows is how far down titles and notes may push the first header.
	searchRows = 60
	// sampleRows is how many rows decide whether a sheet is a grid.
	sampleRows = 120
)

// reader holds what is known of one sheet.
type reader struct {
	sheet  *grid.Sheet
	parser *value.Parser
	// forced is set to take what does not look like a grid, and ticks if its cells are then marks.
	forced, ticks bool
	labels        map[string]label
	merges        map[position]grid.Area
}

type position struct{ column, row int }

// Of returns the list of requests that a grid's cells make, or nil if the sheet is no grid.
func Of(sheet *grid.Sheet, m formats.Mapping, parser *value.Parser) *table.Table {
	r := &reader{sheet: sheet, parser: parser, labels: map[string]label{}}
	named := m.Layout == table.LayoutGrid
	if !named && (m.Layout != "" || m.NoGuess || namesListColumns(m) || r.hasWishes()) {
		return nil
	}
	blocks, sure := r.sideBySide(m.HeaderRow)
	if blocks == nil {
		blocks, sure = r.stacked(m.HeaderRow, named)
	}
	if blocks == nil {
		return nil
	}
	t := r.list(blocks)
	if t != nil && named {
		t.Unclear = nil
	}
	if t != nil && !sure && !named {
		t.Questions = append(t.Questions, formats.Question{
			Notice: formats.Notice{Sheet: sheet.Name, Line: t.Header.Number, Message: "is each filled cell a request, as in a timetable, or each row?"},
			Choices: []formats.Choice{
				{Label: "Each cell, for what its column names", Mapping: formats.Mapping{Layout: table.LayoutGrid}},
				{Label: "Each row", Mapping: formats.Mapping{Layout: table.LayoutSchedule}},
			},
		})
	}
	return t
}

// stacked returns the grids that stand one below the other. If it must, it takes what does not look like one.
func (r *reader) stacked(headerRow int, must bool) (blocks []*block, sure bool) {
	first, sure := r.firstBlock(headerRow)
	if first == nil && must {
		r.forced = true
		first, _ = r.firstBlock(headerRow)
		if first != nil {
			cells := r.cellsOf(first)
			r.ticks = 2*cells.figures >= cells.filled
		}
	}
	return r.stack(first), sure
}

// namesListColumns reports whether the flags treat the sheet as a list.
func namesListColumns(m formats.Mapping) bool {
	return m.Resources != nil || m.Choices != nil || slices.ContainsFunc([]string{m.ID, m.Start, m.End, m.Date, m.Days, m.Weight, m.Rank, m.Earliest, m.Available}, func(name string) bool {
		return name != "" && name != table.None
	})
}

// hasWishes reports whether some row is the header of a list of ranked wishes, whose P1 and P2 are pupils and no periods.
func (r *reader) hasWishes() bool {
	for at := range min(len(r.sheet.Rows), searchRows) {
		ranks := map[int]bool{}
		for _, text := range r.distinct(at, 1) {
			rank, _ := vocabulary.WishRank(value.Words(text))
			ranks[rank] = true
		}
		if corner := r.text(at, 0); ranks[1] && ranks[2] && !namesTime(corner) && !r.label(corner).kind.isTime() {
			return true
		}
	}
	return false
}

// text returns a cell of the row at an index.
func (r *reader) text(at, column int) string {
	if at >= len(r.sheet.Rows) {
		return ""
	}
	return r.sheet.Rows[at].At(column).String()
}

// area returns the merge that a cell lies in, or else the cell itself.
func (r *reader) area(at, column int) grid.Area {
	if r.merges == nil {
		r.indexMerges()
	}
	number := r.sheet.Rows[at].Number
	if a, ok := r.merges[position{column, number}]; ok {
		return a
	}
	return grid.Area{Left: column, Top: number, Right: column, Bottom: number}
}

func (r *reader) indexMerges() {
	r.merges = map[position]grid.Area{}
	rows := r.sheet.Rows
	for _, a := range r.sheet.Merges {
		at, _ := slices.BinarySearchFunc(rows, a.Top, func(row grid.Row, top int) int { return row.Number - top })
		for ; at < len(rows) && rows[at].Number <= a.Bottom; at++ {
			for column := a.Left; column <= min(a.Right, len(rows[at].Cells)-1); column++ {
				r.merges[position{column, rows[at].Number}] = a
			}
		}
	}
}

// distinct returns the different texts of a row, from a column on.
func (r *reader) distinct(at, from int) (texts []string) {
	seen := map[string]bool{"": true}
	for column := from; column < len(r.sheet.Rows[at].Cells); column++ {
		if text := r.text(at, column); !seen[text] {
			seen[text], texts = true, append(texts, text)
		}
	}
	return texts
}
