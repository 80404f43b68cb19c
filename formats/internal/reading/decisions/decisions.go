// Package decisions reads the list of decisions that an annotated copy has
// where requests are cells, and so have no row of their own to write in.
package decisions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// The name of the list's sheet, and the headers of the columns that tie an entry to its cell.
const (
	SheetName  = "Decisions"
	CellHeader = "Cell"
	TextHeader = "Text"
)

var ownHeaders = []string{CellHeader, TextHeader, table.PinHeader, table.DecisionHeader, table.ReasonHeader, table.ConflictsHeader, table.AssignedHeader, table.StartHeader}

// columnsOf returns our columns if a row is the header of a list, and nil otherwise.
func columnsOf(header *grid.Row) map[string]int {
	if header.At(0).Text != CellHeader {
		return nil
	}
	columns := map[string]int{}
	for index, cell := range header.Cells {
		// The user's columns stand between Text and Pin, and may have any of these names.
		if _, repeated := columns[cell.Text]; slices.Contains(ownHeaders[:2], cell.Text) && !repeated || slices.Contains(ownHeaders[2:], cell.Text) {
			columns[cell.Text] = index
		}
	}
	if columns[TextHeader] == 0 || columns[table.DecisionHeader] == 0 || columns[table.ConflictsHeader] == 0 {
		return nil
	}
	for _, name := range []string{table.AssignedHeader, table.StartHeader} {
		if columns[name] < columns[table.DecisionHeader] {
			delete(columns, name)
		}
	}
	return columns
}

// Cut takes a list off the sheet that it stands on, and makes it the source's Decisions unless that has some.
func Cut(source *spreadsheet.Source) {
	for _, sheet := range slices.Clone(source.Sheets) {
		at := slices.IndexFunc(sheet.Rows, func(row grid.Row) bool { return row.At(0).Text == CellHeader && columnsOf(&row) != nil })
		if at < 0 || at == 0 && len(source.Sheets) == 1 {
			continue
		}
		source.Decisions = cmp.Or(source.Decisions, &grid.Sheet{Name: sheet.Name, Rows: sheet.Rows[at:]})
		if at == 0 {
			source.Sheets = slices.DeleteFunc(source.Sheets, func(other *grid.Sheet) bool { return other == sheet })
			continue
		}
		sheet.Rows, source.Unterminated = sheet.Rows[:at:at], false
		trim(sheet)
	}
}

// trim takes away the blanks with which a spreadsheet pads a grid to the width of the list below it.
func trim(sheet *grid.Sheet) {
	rows, width := 0, 0
	for i, row := range sheet.Rows {
		for column, cell := range row.Cells {
			if cell.Text != "" {
				rows, width = i+1, max(width, column+1)
			}
		}
	}
	sheet.Rows, sheet.Width = sheet.Rows[:rows], width
	for i := range sheet.Rows {
		row := &sheet.Rows[i]
		row.Cells = slices.Clip(row.Cells[:min(len(row.Cells), width)])
	}
}

// Text returns what the cells of a request hold, on one line.
func Text(sheet *grid.Sheet, row *grid.Row) string {
	area := row.Area(sheet.Width)
	var texts []string
	for number := area.Top; number <= min(area.Bottom, sheet.Rows[len(sheet.Rows)-1].Number); number++ {
		cells := sheet.Row(number).Cells
		for _, cell := range cells[min(area.Left, len(cells)):min(area.Right+1, len(cells))] {
			if text := oneLine(cell); text != "" && !slices.Contains(texts, text) {
				texts = append(texts, text)
			}
		}
	}
	return strings.Join(texts, " | ")
}

func oneLine(cell grid.Cell) string {
	return strings.Join(strings.Fields(value.Unguarded(cell.String())), " ")
}

// A List finds the entries of requests.
type List struct {
	// Columns has the indexes of our columns, by header.
	Columns map[string]int
	source  *spreadsheet.Source
	home    *grid.Sheet
	entries map[string]*grid.Row // by sheet and cell
	joined  map[*grid.Row]bool
	inOrder []*grid.Row
}

// Of returns a source's list, or nil. home is the sheet of the rows that name none.
func Of(source *spreadsheet.Source, home *grid.Sheet) *List {
	if source.Decisions == nil {
		return nil
	}
	l := &List{source: source, home: home, entries: map[string]*grid.Row{}, joined: map[*grid.Row]bool{}}
	origin := &grid.Origin{Sheet: source.Decisions.Name}
	for _, row := range source.Decisions.Rows {
		if l.Columns == nil {
			l.Columns = columnsOf(&row)
			continue
		}
		key := oneLine(row.At(0))
		if !strings.Contains(key, "!") {
			key = place.OnSheet(cmp.Or(source.Carried.Sheet, home.Name), key)
		}
		row.From = origin
		l.entries[fold(key)], l.inOrder = &row, append(l.inOrder, &row)
	}
	return l
}

func fold(key string) string { return strings.ToLower(oneLine(grid.Cell{Text: key})) }

// Entry returns the entry for a row's place, or nil if there is none or the place now holds something else.
func (l *List) Entry(row *grid.Row) *grid.Row {
	sheet, cell := row.Place()
	entry := l.entries[fold(place.ID(cmp.Or(sheet, l.home.Name), cell, row.Number))]
	if entry == nil || !l.joined[entry] && oneLine(entry.At(l.Columns[TextHeader])) != Text(cmp.Or(l.source.Sheet(sheet), l.home), row) {
		return nil
	}
	l.joined[entry] = true
	return entry
}

// LostPins names the cells whose entries have a pin, but were never returned by Entry.
func (l *List) LostPins() (cells []string) {
	column, hasPins := l.Columns[table.PinHeader]
	for _, entry := range l.inOrder {
		if hasPins && !l.joined[entry] && !entry.At(column).Blank() {
			cells = append(cells, oneLine(entry.At(0)))
		}
	}
	return cells
}
