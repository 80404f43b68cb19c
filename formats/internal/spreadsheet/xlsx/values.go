package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

// UnnamedSheet is what the one sheet of a CSV file is called in a workbook.
const UnnamedSheet = "Requests"

// BookOfValues makes a workbook of sheets that came in another format. A sheet
// has its header on the row given for its name, where 0 is none, or else on its first.
func BookOfValues(source *spreadsheet.Source, headerRows map[string]int) (*Book, error) {
	c := newCanvas(nil)
	names, renamed := tabNames(source.Sheets), map[string]string{}
	for i, s := range source.Sheets {
		renamed[s.Name] = cmp.Or(renamed[s.Name], names[i])
		if len(s.Rows) > 0 && s.Rows[len(s.Rows)-1].Number > MaxRows {
			return nil, fmt.Errorf("%s needs more than the %d rows that a workbook holds; write CSV instead", cmp.Or(s.Name, "the sheet"), MaxRows)
		}
		header, given := headerRows[s.Name]
		if !given {
			header = 1
		}
		p := c.NewPage(names[i], "landscape")
		p.Start(0, header, fittedWidths(s, header)...)
		for i := range s.Rows {
			p.addValues(&s.Rows[i], s.Rows[i].Number == header, source)
		}
		p.addMerges(s)
		p.End()
	}
	b, err := c.finish()
	if err != nil {
		return nil, err
	}
	b.renamed = renamed
	if err := b.hide(source.Sheets); err != nil {
		return nil, err
	}
	// excelize's DeleteSheet would parse every sheet that was streamed.
	return b, b.removeSheets([]string{blankSheet})
}

// hide hides the tabs, which follow the blank one, of the sheets that were hidden. One has to stay visible.
func (b *Book) hide(sheets []*grid.Sheet) error {
	if !slices.ContainsFunc(sheets, func(s *grid.Sheet) bool { return !s.Hidden }) {
		return nil
	}
	return b.edit(b.main, func(root *markup.Element, edits *markup.Edits) {
		for i, s := range sheets {
			if s.Hidden {
				edits.Set(root.Child("sheets").Children[1+i], "state", "hidden")
			}
		}
	})
}

func fittedWidths(s *grid.Sheet, headerRow int) []float64 {
	widths := make([]float64, s.Width)
	for i := range s.Rows[:min(len(s.Rows), 2000)] {
		for column := range widths {
			if row := &s.Rows[i]; row.Number >= headerRow {
				widths[column] = max(widths[column], 8, min(50, float64(utf8.RuneCountInString(row.At(column).String())+3)))
			}
		}
	}
	return widths
}

func (p *Page) addValues(row *grid.Row, isHeader bool, source *spreadsheet.Source) {
	cells := make([]any, len(row.Cells))
	for i, cell := range row.Cells {
		switch {
		case isHeader:
			cells[i] = p.Cell(HeaderLook, cell.String())
		case cell.Text == "":
		case cell.Kind == grid.Text && strings.Contains(cell.Text, "\n"):
			cells[i] = p.Cell(Look{Wrap: true}, cell.Text)
		case cell.Kind == grid.Text && !source.Delimited:
			cells[i] = cell.Text
		default:
			cells[i] = p.value(cell, source.Semicolons)
		}
	}
	p.Row = row.Number - 1
	p.Add(0, cells...)
}

// addMerges leaves out any merge that overlaps another, for which Excel would refuse the file.
func (p *Page) addMerges(s *grid.Sheet) {
	bottoms := make([]int, s.Width)
	for _, a := range slices.SortedStableFunc(slices.Values(s.Merges), func(a, b grid.Area) int { return a.Top - b.Top }) {
		a.Right, a.Bottom = min(a.Right, s.Width-1), min(a.Bottom, MaxRows)
		if p.err != nil || a.Left < 0 || a.Left > a.Right || a.Top > a.Bottom || slices.Max(bottoms[a.Left:a.Right+1]) >= a.Top {
			continue
		}
		for column := a.Left; column <= a.Right; column++ {
			bottoms[column] = a.Bottom
		}
		p.check(p.stream.MergeCell(grid.Ref(a.Left, a.Top), grid.Ref(a.Right, a.Bottom)))
	}
}

// Value styles a cell, which stays a date or a time if it is one and is text otherwise.
func (p *Page) Value(l Look, cell grid.Cell) any {
	cell = p.serial(cell)
	if cell.Kind != grid.Date && cell.Kind != grid.Clock {
		return p.Cell(l, cell.String())
	}
	l.Format = timeFormat(cell)
	return p.Cell(l, float64(cell.Seconds())/grid.Day)
}

// value returns a cell for the stream. Text becomes a number only if nothing is lost by that, as 007 would be.
func (p *Page) value(cell grid.Cell, pointsGroup bool) any {
	number, err := strconv.ParseFloat(cell.Text, 64)
	switch {
	case cell.Kind == grid.Date || cell.Kind == grid.Clock:
		return p.Cell(Look{Format: timeFormat(cell)}, number)
	case cell.Kind == grid.Bool:
		return cell.Text == "TRUE"
	case err != nil || cell.Text[len(cell.Text)-1] > '9':
	case cell.Kind == grid.Number && (len(cell.Text) == 1 || cell.Text[0] != '0' || cell.Text[1] == '.'):
		return number
	case len(cell.Text) <= 15 && strconv.FormatFloat(number, 'f', -1, 64) == cell.Text && (!pointsGroup || !strings.Contains(cell.Text, ".")):
		return number
	}
	return cell.Text
}

func timeFormat(cell grid.Cell) string {
	switch {
	case cell.Kind == grid.Clock:
		return "[hh]:mm"
	case cell.Seconds()%grid.Day == 0:
		return "yyyy-mm-dd"
	}
	return "yyyy-mm-dd hh:mm"
}
