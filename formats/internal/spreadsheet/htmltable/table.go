package htmltable

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// table is a table element that is being read.
type table struct {
	page   *page
	sheet  *grid.Sheet
	merges []grid.Area
	filled int
	// bottoms has, for each column, the last row that a cell so far covers.
	bottoms []int
	// groupAbove is the last row of the head or body before this one.
	groupAbove int

	row           grid.Row
	column, next  int // of the open cell, and after it
	inRow, inCell bool
	text          strings.Builder

	// inner are the tables in its cells, and largest the most values that one of them has.
	inner   []*table
	largest int
}

func (t *table) follow(tag html.Token, opens bool) error {
	switch tag.DataAtom {
	case atom.Caption:
		if !opens {
			t.sheet.Name = t.text.String()
		}
		t.text.Reset()
	case atom.Thead, atom.Tbody, atom.Tfoot:
		err := t.endRow()
		if !opens { // no cell spans past its group of rows
			t.bottoms = nil
			for i := len(t.merges) - 1; i >= 0 && t.merges[i].Top > t.groupAbove; i-- {
				t.merges[i].Bottom = min(t.merges[i].Bottom, t.row.Number)
			}
			t.groupAbove = t.row.Number
		}
		return err
	case atom.Tr:
		err := t.endRow()
		if opens {
			t.startRow()
		}
		return err
	case atom.Td, atom.Th:
		t.endCell()
		if opens {
			return t.startCell(span(tag, "colspan"), span(tag, "rowspan"))
		}
	default:
	}
	return nil
}

func span(tag html.Token, name string) int {
	const widest = 1000 // as in a browser
	for _, attr := range tag.Attr {
		if attr.Key == name {
			count, _ := strconv.Atoi(strings.TrimSpace(attr.Val))
			return min(max(1, count), widest)
		}
	}
	return 1
}

func (t *table) startRow() { t.row, t.next, t.inRow = grid.Row{Number: t.row.Number + 1}, 0, true }

func (t *table) startCell(across, down int) error {
	if !t.inRow {
		t.startRow()
	}
	for t.column = t.next; t.column < len(t.bottoms) && t.bottoms[t.column] >= t.row.Number; {
		t.column++
	}
	t.next, t.inCell = t.column+across, true
	if err := spreadsheet.CheckWidth(t.row.Number, t.next, t.page.limits); err != nil {
		return err
	}
	area := grid.Area{Left: t.column, Top: t.row.Number, Right: t.next - 1, Bottom: t.row.Number + down - 1}
	t.bottoms = append(t.bottoms, make([]int, max(0, t.next-len(t.bottoms)))...)
	for column := area.Left; column <= area.Right; column++ {
		t.bottoms[column] = area.Bottom
	}
	if across > 1 || down > 1 {
		t.merges = append(t.merges, area)
	}
	t.text.Reset()
	return nil
}

func (t *table) endCell() {
	if !t.inCell {
		return
	}
	var lines []string
	for line := range strings.Lines(t.text.String()) {
		line = strings.Join(strings.Fields(line), " ")
		if line != "" {
			lines = append(lines, line)
		}
	}
	t.inCell = false
	if lines != nil {
		t.row.Cells = append(append(t.row.Cells, make([]grid.Cell, t.column-len(t.row.Cells))...), grid.Cell{Text: strings.Join(lines, "\n")})
		t.filled++
	}
}

func (t *table) endRow() error {
	t.endCell()
	if !t.inRow {
		return nil
	}
	t.inRow = false
	if len(t.row.Cells) == 0 {
		return nil
	}
	// Spans will fill the row out, so they count towards the limit.
	t.sheet.Cells = t.page.cells + int64(len(t.bottoms)-len(t.row.Cells))
	err := spreadsheet.AppendRow(t.sheet, t.row, t.page.limits)
	t.page.cells = t.sheet.Cells
	return err
}

// mostInCell is how many values a table may have and still be the content of a cell.
const mostInCell = 64

// hold takes in a table that stands in the open cell.
func (t *table) hold(inner *table) {
	size := max(inner.filled, inner.largest)
	t.inner, t.largest = append(t.inner, inner), max(t.largest, size)
	if size > mostInCell {
		return
	}
	for _, row := range inner.sheet.Rows {
		for _, cell := range row.Cells {
			t.text.WriteString("\n" + cell.Text + "\n")
		}
	}
}

// asSheets returns the table or, if it only lays out a page, those inside it.
func (t *table) asSheets() (sheets []*grid.Sheet) {
	if t.largest > min(t.filled, mostInCell) {
		for _, inner := range t.inner {
			sheets = append(sheets, inner.asSheets()...)
		}
		return sheets
	}
	if t.filled == 0 {
		return nil
	}
	for i := range t.merges {
		t.merges[i].Bottom = min(t.merges[i].Bottom, t.row.Number)
	}
	t.sheet.Merge(t.merges)
	return []*grid.Sheet{t.sheet}
}
