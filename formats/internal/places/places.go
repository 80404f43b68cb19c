// Package places writes how a request is granted into the cells Assigned and Planned start, and reads that back.
//
// [Write] and [Read] are inverses. Both follow one form (form.go), which says what a request leaves open, and each
// kind of cell is written and read in one file (names.go, starts.go). Where several ways would fill the cells
// alike, the second and later ones are marked as variants (variants.go).
package places

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/solve/schedule"
)

// separator stands between the names, or the starts, in one cell.
const separator = "; "

// Cells is the text under Assigned and Planned start on one row.
type Cells struct {
	Row             int
	Assigned, Start string
}

// A Place is what a plan settles for one row that left a choice.
type Place struct {
	Cells
	// Starts has the moments that Start spells. There are several only if the row has several windows.
	Starts []int64
}

// Write returns what some uses of a request settle, row by row.
func Write(s *schedule.Schedule, request int, uses []schedule.Use) []Place {
	if len(uses) == 0 || !LeavesChoice(s, request) {
		return nil
	}
	return newForm(s, request).write(uses)
}

// A Speller spells ways on one line. It is fastest if those of a request come one after another, as in a model.
type Speller struct {
	Schedule *schedule.Schedule
	// last is the form of the latest request.
	last *form
}

// Line is [Line] for what [Write] returns.
func (s *Speller) Line(request int, uses []schedule.Use) string {
	if len(uses) == 0 || !LeavesChoice(s.Schedule, request) {
		return ""
	}
	if s.last == nil || s.last.request != &s.Schedule.Requests[request] {
		s.last = newForm(s.Schedule, request)
	}
	f := s.last
	if f.isOnOneRow(uses) && !f.mayBeVariant(uses) {
		return Cells{Assigned: f.writeNames(uses), Start: f.writeStarts(f.startsOf(uses))}.line()
	}
	return Line(CellsOf(f.write(uses)))
}

// Read returns the way of a request that some cells name, or false if they name none. It also takes cells as
// earlier releases wrote them, and as a spreadsheet program saves them. monthFirst says what to try first for 3/4/2027.
func Read(s *schedule.Schedule, request int, cells []Cells, monthFirst bool) ([]schedule.Use, bool) {
	return newForm(s, request).read(cells, monthFirst)
}

// ReadAsOneRow is Read for cells that hold what all of a request's rows settle.
func ReadAsOneRow(s *schedule.Schedule, request int, cells Cells) ([]schedule.Use, bool) {
	return newOneRowForm(s, request).read([]Cells{cells}, false)
}

// Carry returns the way of a request that is the same place as some uses of a request in another schedule.
// Rows may be numbered or divided differently in the two, so all of a request's rows count as one.
func Carry(from *schedule.Schedule, request int, uses []schedule.Use, to *schedule.Schedule, other int) ([]schedule.Use, bool) {
	written := newOneRowForm(from, request).write(uses)
	return newOneRowForm(to, other).read(CellsOf(written), false)
}

// CellsOf returns the text of some places.
func CellsOf(places []Place) []Cells {
	cells := make([]Cells, len(places))
	for i, place := range places {
		cells[i] = place.Cells
	}
	return cells
}

// Line spells the cells of a request on one line: "Oak Mon 09:00 + Elm".
func Line(cells []Cells) string {
	var rows []string
	for _, row := range cells {
		if text := row.line(); text != "" {
			rows = append(rows, text)
		}
	}
	return strings.Join(rows, " + ")
}

func (c Cells) line() string {
	if c.Start == "" {
		return strings.TrimSpace(c.Assigned)
	}
	return strings.TrimSpace(c.Assigned + " " + c.Start)
}

func (f *form) write(uses []schedule.Use) []Place {
	var places []Place
	for _, row := range f.byRow(uses) {
		place := Place{Starts: f.startsOf(row)}
		place.Row = f.rowOf(row[0])
		place.Assigned = f.writeNames(row)
		place.Start = f.writeStarts(place.Starts)
		if place.Assigned != "" || place.Start != "" {
			places = append(places, place)
		}
	}
	if !f.mayBeVariant(uses) {
		return places
	}
	return f.markVariant(places, uses)
}

func (f *form) read(cells []Cells, monthFirst bool) ([]schedule.Use, bool) {
	if unmarked, variant := cutVariant(cells); variant > 1 {
		if uses, ok := f.readVariant(unmarked, variant, monthFirst); ok {
			return uses, true
		}
	}
	return f.readVariant(cells, 1, monthFirst)
}

// readVariant returns one of the ways that fit some cells, counting from 1.
// It is lenient only if the cells are not as they would be written now.
func (f *form) readVariant(cells []Cells, variant int, monthFirst bool) ([]schedule.Use, bool) {
	r := f.newReader(cells, monthFirst)
	for _, isLenient := range []bool{false, true} {
		r.isLenient = isLenient
		count := 0
		for uses := range r.ways {
			count++
			if count == variant {
				return slices.Clone(uses), true
			}
		}
	}
	return nil, false
}
