// Package grid is what every spreadsheet format is read into: sheets of cells.
package grid

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

// A Kind says what a cell's text stands for.
type Kind uint8

// The kinds. For the numeric ones the text is the raw number with a decimal point.
const (
	Text    Kind = iota
	Number       // a number with no date or time format
	Date         // days since 30 December 1899, with the time of day as a fraction
	Clock        // a time of day or a length of time, in days
	Bool         // TRUE or FALSE
	Invalid      // an error value, or a formula with no result; the text says which
)

// A Cell is one value. The zero Cell is blank.
type Cell struct {
	Text string
	Kind Kind
}

// Blank reports whether the cell shows nothing.
func (c Cell) Blank() bool {
	return c.Text == "" || (c.Text[0] <= ' ' || c.Text[0] >= 0x80) && strings.TrimSpace(c.Text) == ""
}

// Day is the length of a day in seconds.
const Day = 86400

// UnixEpoch is the serial number of 1 January 1970.
const UnixEpoch = 25569

// Seconds returns a Date or Clock cell in whole seconds; spreadsheets store 10:00 as 09:59:59.9999.
func (c Cell) Seconds() int64 {
	days, _ := strconv.ParseFloat(c.Text, 64)
	if !(days > -1e7 && days < 1e7) {
		return 0
	}
	if days < 0 {
		return int64(float64(days*Day) - 0.5)
	}
	return int64(float64(days*Day) + 0.5)
}

// Serial returns a Date or Clock cell for a number of seconds.
func Serial(kind Kind, seconds int64) Cell {
	return Cell{strconv.FormatFloat(float64(seconds)/Day, 'f', -1, 64), kind}
}

// Truth returns the cell TRUE or FALSE.
func Truth(is bool) Cell { return Cell{strings.ToUpper(strconv.FormatBool(is)), Bool} }

// ISO reads a date that is stored as text, where a time alone may come with a dummy day.
func ISO(text string) Cell {
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly, time.TimeOnly, "T15:04:05"} {
		if t, err := time.Parse(layout, strings.TrimSuffix(text, "Z")); err == nil {
			seconds := t.Round(time.Second).Unix()
			if t.Year() <= 1900 {
				return Serial(Clock, (seconds%Day+Day)%Day)
			}
			return Serial(Date, seconds+UnixEpoch*Day)
		}
	}
	return Cell{Text: text}
}

// String returns the cell as a person would type it.
func (c Cell) String() string {
	switch c.Kind {
	case Date:
		text := time.Unix(c.Seconds()-UnixEpoch*Day, 0).UTC().Format(time.DateTime)
		return strings.TrimSuffix(strings.TrimSuffix(text, ":00"), " 00:00")
	case Clock:
		seconds := c.Seconds()
		hours := strconv.FormatInt(seconds/3600, 10)
		if len(hours) == 1 {
			hours = "0" + hours
		}
		return hours + strings.TrimSuffix(time.Unix(seconds%3600, 0).UTC().Format(":04:05"), ":00")
	case Number:
		// A spreadsheet shows 15 digits; the rest is binary noise.
		if len(c.Text) > 15 && strings.Contains(c.Text, ".") || strings.ContainsAny(c.Text, "eE") {
			if number, err := strconv.ParseFloat(c.Text, 64); err == nil {
				number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
				return strconv.FormatFloat(number, 'f', -1, 64)
			}
		}
		return strings.TrimSuffix(c.Text, ".0")
	default:
		return strings.TrimSpace(c.Text)
	}
}

// A Row is the cells of one row, from column A to the last that has a value.
type Row struct {
	Number int // from 1
	Cells  []Cell
	Hidden bool
	// From is set on a row that was put together from the cells of others.
	From *Origin
}

// An Origin says where the values of a row came from. The row's Number is a row of that place.
type Origin struct {
	// Sheet is set if the row is listed with those of other sheets.
	Sheet string
	// Area is set if the row stands for some cells only, and not for the whole of its row.
	Area Area
	// Refs has, for each column, the cell that its value came from. A missing one is the column's own.
	Refs []string
}

// Place returns the sheet and the cell that tell a row from others of its number; both are usually empty.
func (r *Row) Place() (sheet, cell string) {
	if r.From == nil {
		return "", ""
	}
	if r.From.Area.Top > 0 {
		cell = Ref(r.From.Area.Left, r.From.Area.Top)
	}
	return r.From.Sheet, cell
}

// Area returns the cells that a row stands for, on a sheet of the given width.
func (r *Row) Area(width int) Area {
	if r.From != nil && r.From.Area.Top > 0 {
		return r.From.Area
	}
	return Area{Top: r.Number, Right: max(0, width-1), Bottom: r.Number}
}

// SamePlace reports whether two rows were made from the same row or cell.
func (r *Row) SamePlace(other *Row) bool {
	if r.Number != other.Number {
		return false
	}
	sheet, cell := r.Place()
	otherSheet, otherCell := other.Place()
	return sheet == otherSheet && cell == otherCell
}

// Ref returns the name of the cell that a column's value came from.
func (r *Row) Ref(column int) string {
	if r.From != nil && column < len(r.From.Refs) && r.From.Refs[column] != "" {
		return r.From.Refs[column]
	}
	return Ref(column, r.Number)
}

// At returns the cell in a column; beyond either end it is blank.
func (r *Row) At(column int) Cell {
	if uint(column) >= uint(len(r.Cells)) {
		return Cell{}
	}
	return r.Cells[column]
}

// A Sheet lists its rows in order. Blank ones may be left out.
type Sheet struct {
	Name   string
	Rows   []Row
	Hidden bool
	// Width is the number of columns that values or merges reach.
	Width int
	// Cells counts those that Append has added, here and on the sheets before.
	Cells int64
	// Merges are the merged areas that show a value.
	Merges []Area
}

// Row returns the row of a number, which is blank if the sheet leaves it out.
func (s *Sheet) Row(number int) *Row {
	if at, found := slices.BinarySearchFunc(s.Rows, number, func(r Row, number int) int { return r.Number - number }); found {
		return &s.Rows[at]
	}
	return &Row{Number: number}
}

// Add appends a row below the last.
func (s *Sheet) Add(cells ...Cell) {
	number := 1
	if len(s.Rows) > 0 {
		number += s.Rows[len(s.Rows)-1].Number
	}
	s.Rows = append(s.Rows, Row{Number: number, Cells: cells})
	s.Width = max(s.Width, len(cells))
}

// Texts returns a text cell for each string.
func Texts(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Letter returns a column's name: A for 0, AA for 26.
func Letter(column int) string {
	letter := string(rune('A' + column%26))
	if column < 26 {
		return letter
	}
	return Letter(column/26-1) + letter
}

// Ref returns a cell's name, such as C17.
func Ref(column, row int) string { return Letter(column) + strconv.Itoa(row) }

// ParseRef splits a name such as C17 or C. A missing column is -1 and a missing row 0.
func ParseRef(ref string) (column, row int) {
	ref = strings.ReplaceAll(ref, "$", "")
	at := 0
	for ; at < min(len(ref), 3) && (ref[at]|0x20)-'a' < 26; at++ {
		column = column*26 + int((ref[at]|0x20)-'a') + 1
	}
	if at < len(ref) {
		var err error
		row, err = strconv.Atoi(ref[at:])
		if err != nil {
			return -1, 0
		}
	}
	return column - 1, row
}
