package reshape

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/locate"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// joinHeaderRows reads a header of two rows, of which either may have been located.
func (l *list) joinHeaderRows() bool {
	var upper *grid.Row
	if titles := l.titleRows(); l.continuesHeader(l.Rows[0]) {
		upper = l.Header
		l.Table = locate.Table(l.Sheet, l.Rows[0].Number, l.parser)
	} else if len(titles) > 0 && l.beginsHeader(titles[len(titles)-1]) {
		upper = titles[len(titles)-1]
	} else {
		return false
	}
	headers, over := make([]string, len(l.Columns)), ""
	for i, c := range l.Columns {
		own := upper.At(c.Index).String()
		over = cmp.Or(own, over)
		headers[i] = c.Header
		switch {
		case c.Header == "":
			headers[i], over = own, ""
		case value.Key(over) == value.Key(c.Header):
			over = ""
		case namesAnEdge(over) && (l.isRepeated(c) || own != ""), own != "" && !l.isRepeated(c) && isBare(c):
			headers[i] = over + " " + c.Header
		}
	}
	for i, c := range l.Columns {
		l.Columns[i] = column.New(c.Index, headers[i])
		l.Columns[i].Profile = c.Profile
	}
	l.notef("Rows %d and %d are one header.", upper.Number, l.Header.Number)
	return true
}

// isBare reports whether a lower header, such as "Name" under "Teacher", says little by itself.
func isBare(c *table.Column) bool {
	return len(c.Words) == 1 && (vocabulary.ID[c.Words[0]] || c.Words[0] == "name")
}

func namesAnEdge(header string) bool {
	return fits(column.New(0, header), vocabulary.Start, vocabulary.End, vocabulary.Journey, vocabulary.Earliest, vocabulary.Latest)
}

func (l *list) isRepeated(c *table.Column) bool {
	return c.Header != "" && l.has(func(other *table.Column) bool { return other != c && value.Key(other.Header) == value.Key(c.Header) })
}

// continuesHeader reports whether a row is all words, divides a wide header, and stands over times or ticks.
func (l *list) continuesHeader(row *grid.Row) bool {
	if l.Header.Number == 0 || row.Number != l.Header.Number+1 {
		return false
	}
	divides, overValues := false, 0
	for _, c := range l.Columns {
		cell := c.Cell(row)
		if cell.Blank() || cell == l.Header.At(c.Index) {
			continue
		}
		kind := profile.Classify(cell, l.parser)
		if kind != profile.Text && kind != profile.Weekdays {
			return false
		}
		divides = divides || c.Header == "" || l.isRepeated(c)
		below := profile.Of(l.sample()[1:], c.Index, l.parser)
		if !below.Holds(profile.Text, profile.Blank, kind) || kind == profile.Weekdays && below.Marks == below.Filled {
			overValues++
		}
	}
	return divides && overValues > 1
}

// beginsHeader reports whether a row names columns that the header leaves unnamed, or tells a start from an end.
func (l *list) beginsHeader(row *grid.Row) bool {
	if _, distinct := l.Content(row); distinct < 2 || row.Number != l.Header.Number-1 {
		return false
	}
	return slices.ContainsFunc(l.Columns, func(c *table.Column) bool {
		text := c.Cell(row).String()
		return c.Header == "" && text != "" && len(value.Words(text)) <= 3 && len(row.Cells) > 2 || l.isRepeated(c) && namesAnEdge(text)
	})
}
