package annotate

import (
	"cmp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/reading/decisions"
	"github.com/packsheet/packsheet/formats/internal/reading/reshape"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/place"
)

// An Entry is a line of a list that we write: a request, and the rows that it has from one place.
type Entry struct {
	Request int
	Rows    []*grid.Row
}

// entriesOf lists the requests row by row or, if byPlace, with the rows of one place together.
func entriesOf(d *reading.Document, plan *formats.Plan, byPlace bool) (entries []Entry) {
	for request := range plan.Outcomes {
		for row := range d.RowsOf(request) {
			if last := len(entries) - 1; byPlace && last >= 0 && entries[last].Request == request && entries[last].Rows[0].SamePlace(row) {
				entries[last].Rows = append(entries[last].Rows, row)
			} else {
				entries = append(entries, Entry{request, []*grid.Row{row}})
			}
		}
	}
	return entries
}

// A listing is a sheet of entries under a header on row 1, put together column by column.
type listing struct {
	grid.Sheet
	entries []Entry
}

func newListing(entries []Entry) *listing {
	l := &listing{entries: entries}
	for range 1 + len(entries) {
		l.Add()
	}
	return l
}

func (l *listing) addColumn(header string, cellOf func(line int, e Entry) grid.Cell) {
	l.Rows[0].Cells = append(l.Rows[0].Cells, grid.Cell{Text: header})
	for i, e := range l.entries {
		row := &l.Rows[i+1]
		row.Cells = append(row.Cells, cellOf(row.Number, e))
	}
	l.Width++
}

// addPlan adds the pins and the decisions.
func (l *listing) addPlan(plan *formats.Plan) {
	l.addColumn(table.PinHeader, func(_ int, e Entry) grid.Cell { return grid.Cell{Text: string(plan.Outcomes[e.Request].Pin)} })
	m := newMarker(plan, len(l.entries))
	for i, e := range l.entries {
		m.mark(e.Request, e.Rows[0].Number, i+2)
	}
	for _, column := range slices.Concat(m.used(), m.offers()) {
		l.addColumn(column.Header, func(line int, _ Entry) grid.Cell { return column.Cells[line] })
	}
}

// valueIn returns an entry's value in a column, or all of them if its rows differ.
func (e Entry) valueIn(c *table.Column) grid.Cell {
	var texts []string
	for _, row := range e.Rows {
		if text := c.Cell(row).String(); text != "" && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	if cell := c.Cell(e.Rows[0]); len(texts) == 1 && !cell.Blank() {
		return cell
	}
	return grid.Cell{Text: strings.Join(texts, "; ")}
}

// Decisions returns the list of a document whose requests are cells: a header, and a row for each entry.
func Decisions(d *reading.Document, plan *formats.Plan) (*grid.Sheet, []Entry) {
	l := newListing(entriesOf(d, plan, true))
	l.addColumn(decisions.CellHeader, func(_ int, e Entry) grid.Cell {
		sheet, cell := e.Rows[0].Place()
		return grid.Cell{Text: place.ID(sheet, cell, e.Rows[0].Number)}
	})
	l.addColumn(decisions.TextHeader, func(_ int, e Entry) grid.Cell {
		sheet, _ := e.Rows[0].Place()
		return grid.Cell{Text: decisions.Text(d.BlockOn(sheet).Sheet, e.Rows[0])}
	})
	for _, c := range d.List.Columns {
		saysMore := false
		for i, e := range l.entries {
			text := strings.Join(strings.Fields(e.valueIn(c).String()), " ")
			saysMore = saysMore || text != "" && text != l.Rows[i+1].Cells[1].Text
		}
		if saysMore && c != d.PinColumn {
			l.addColumn(c.Header, func(_ int, e Entry) grid.Cell { return e.valueIn(c) })
		}
	}
	l.addPlan(plan)
	return &l.Sheet, l.entries
}

// plainList returns the requests a row each, with the mapping that reads it.
func plainList(d *reading.Document, plan *formats.Plan) (*grid.Sheet, formats.Mapping) {
	m := d.CarriedByList()
	keepsRows := hasChoiceOverMeetings(d, plan)
	if keepsRows {
		m.Reshape = []string{reshape.Meetings}
	}
	l := newListing(entriesOf(d, plan, keepsRows))
	idOf := func(_ int, e Entry) grid.Cell {
		lines := slices.Repeat([]string{plan.Outcomes[e.Request].ID}, len(e.Rows))
		return grid.Cell{Text: strings.Join(lines, "\n")}
	}
	isLettered := slices.ContainsFunc(d.List.Columns, func(c *table.Column) bool { return d.List.NameOf(c) != c.Header })
	for _, c := range d.List.Columns {
		for isLettered && l.Width < c.Index { // the mapping's letters have to hold
			l.addColumn("", func(int, Entry) grid.Cell { return grid.Cell{} })
		}
		switch c {
		case d.IDColumn:
			l.addColumn(cmp.Or(c.Header, grid.Letter(c.Index)), idOf)
		case d.PinColumn:
		default:
			isStart := d.List.NameOf(c) == m.Start
			l.addColumn(cmp.Or(c.Header, grid.Letter(c.Index)), func(_ int, e Entry) grid.Cell { return e.linesIn(c, isStart) })
		}
	}
	if d.IDColumn == nil {
		m.ID = grid.Letter(l.Width)
		l.addColumn("ID", idOf)
	}
	m.Pin = grid.Letter(l.Width)
	l.addPlan(plan)
	return &l.Sheet, m
}

// hasChoiceOverMeetings reports whether some row gives several times, and leaves a choice. Such a row cannot be listed as
// several: its Assigned cell speaks for all its meetings, and rows that share an id are never alternatives.
func hasChoiceOverMeetings(d *reading.Document, plan *formats.Plan) bool {
	return d.List.SlotsHeader != "" && slices.ContainsFunc(entriesOf(d, plan, true), func(e Entry) bool {
		return len(e.Rows) > 1 && places.LeavesChoice(plan.Problem.Schedule, e.Request)
	})
}

// linesIn returns an entry's value in a column, with a line for each meeting if they differ.
// The starts always have their lines, as the ids do: it takes two such cells for a row to be read line by line.
func (e Entry) linesIn(c *table.Column, isStart bool) grid.Cell {
	first := c.Cell(e.Rows[0])
	differs := slices.ContainsFunc(e.Rows, func(row *grid.Row) bool { return c.Cell(row) != first })
	if len(e.Rows) == 1 || !differs && !isStart {
		return first
	}
	lines := make([]string, len(e.Rows))
	for i, row := range e.Rows {
		lines[i] = cmp.Or(c.Cell(row).String(), "-")
	}
	return grid.Cell{Text: strings.Join(lines, "\n")}
}

// settingsBeside returns an empty column of settings on the right of a list.
func settingsBeside(list *grid.Sheet) spreadsheet.Column {
	return spreadsheet.Column{Header: spreadsheet.SettingsHeader, Index: list.Width, Cells: map[int]grid.Cell{1: {Text: spreadsheet.SettingsHeader}}}
}
