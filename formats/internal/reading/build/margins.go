package build

import (
	"math"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

const (
	longestMargin = 366 * value.Day
	// earliestMarginClock tells a setup of 0:30 from one that begins at 8:30.
	earliestMarginClock = 5 * value.Hour
)

// marginStyle is how a column of setup or teardown is written.
type marginStyle struct {
	unit        int64 // of a plain number
	isTimeOfDay bool
}

// surround gives a part the time before and after it.
func (r *Reader) surround(part *schedule.Part, row *grid.Row, s *assign.Slot) {
	d := &r.Roles.Demands
	if len(part.Spans) == 0 {
		return
	}
	part.Before = r.readMargin(row, s, d.Setup, -1, part.Spans[0].Start)
	part.After = r.readMargin(row, s, d.Teardown, 1, part.Spans[0].End)
}

// readMargin returns the seconds by which a row reaches past an edge of its time, in a direction.
func (r *Reader) readMargin(row *grid.Row, s *assign.Slot, m assign.Margin, direction, edge int64) int64 {
	c := m.Column
	if c.Text(row) == "" {
		return m.Seconds
	}
	style := r.marginStyleOf(c, s)
	seconds, ok := lengthIn(c.Cell(row), style.unit)
	if style.isTimeOfDay {
		times, isTime := r.parser.Parse(c.Text(row))
		seconds = (direction*(int64(times.From.Clock)-edge)%value.Day + value.Day) % value.Day
		if !isTime || !times.From.HasClock || times.From.HasDate || times.IsRange || s.IsWindow || seconds > value.Day/2 {
			side := "after a fixed end"
			if direction < 0 {
				side = "before a fixed start"
			}
			r.badCell(row, c, "a time of day shortly "+side+"; or write lengths, such as 30 min, in the whole column")
			return 0
		}
	} else if !ok || seconds < 0 || seconds > longestMargin {
		r.badCell(row, c, "a length of time such as 0:30 or 30 min")
		return 0
	}
	if c.WantsSample() {
		c.Sample(value.Length(seconds))
	}
	return seconds
}

func lengthIn(cell grid.Cell, unit int64) (seconds int64, ok bool) {
	if number, isPlain := plainNumber(cell); isPlain {
		return int64(math.Round(number * float64(unit))), true
	}
	if cell.Kind == grid.Clock {
		return cell.Seconds(), true
	}
	if value.Key(cell.Text) == table.None {
		return 0, true
	}
	return value.Duration(cell.Text)
}

func (r *Reader) marginStyleOf(c *table.Column, s *assign.Slot) marginStyle {
	style, known := r.rooms.margins[c]
	if known {
		return style
	}
	highest := 0.0
	for _, row := range r.Rows {
		if number, isPlain := plainNumber(c.Cell(row)); isPlain {
			highest = max(highest, number)
		} else if c.Holds(profile.Clock) {
			times, _ := r.parser.Parse(c.Text(row))
			style.isTimeOfDay = style.isTimeOfDay || int64(times.From.Clock) >= earliestMarginClock
		}
	}
	datesAlone := !r.hasClocks(s.Start) && !r.hasClocks(s.Date) && !r.clockStyle().unitless
	style.unit = headerUnit(c)
	switch {
	case style.unit != 0 || highest == 0:
	case highest >= 5 && !datesAlone && !r.clockStyle().unitless:
		style.unit = value.Minute
		r.Notef("The numbers in %s are minutes.", c.Title())
	default:
		style.unit = r.durationUnit(c, datesAlone)
	}
	r.rooms.margins[c] = style
	return style
}

func (r *Reader) noteMargin(m assign.Margin, side string) {
	if m.Column != nil {
		r.Notef("Resources are also held %s each request, as %s says.", side, m.Column.Title())
	} else if m.Seconds > 0 {
		r.Notef("Resources are also held for %s %s each request.", value.Length(m.Seconds), side)
	}
}
