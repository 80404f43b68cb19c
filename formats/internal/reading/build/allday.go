package build

import (
	"cmp"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// isAllDay reports whether a row is marked as taking whole days, or says so in place of a time.
func (r *Reader) isAllDay(row *grid.Row, s *assign.Slot) bool {
	if s.IsWindow {
		return false
	}
	if value.IsAllDay(s.Start.Cell(row).Text) || value.IsAllDay(s.End.Cell(row).Text) || value.IsAllDay(s.Duration.Cell(row).Text) {
		r.Notef("A row that says All day runs from midnight to midnight.")
		return true
	}
	c := r.Roles.AllDay
	if c == nil {
		return false
	}
	marked, ok := value.Mark(c.Text(row))
	marked = marked || value.IsAllDay(c.Text(row))
	if marked {
		c.Sample("all day")
		r.Notef("A row marked in %s runs from midnight to midnight.", c.Title())
	} else if !ok {
		r.badCell(row, c, "yes, no or nothing")
	}
	return marked && (len(r.Roles.Slots) == 1 || s == &r.Roles.Slots[0])
}

// wholeDays returns how long an all-day row lasts.
func (r *Reader) wholeDays(row *grid.Row, s *assign.Slot, t timeCells, from point) (length int64, ok bool) {
	to, last := t.end.from, s.End
	if to.calendar == schedule.Timeless && t.weekdays == 0 {
		to.calendar, to.day, last = t.endDate.from.calendar, t.endDate.from.day, s.EndDate
	}
	if to.calendar == schedule.Timeless || to.calendar == schedule.Weekly {
		return max(1, (t.duration+value.Day-1)/value.Day) * value.Day, true
	}
	days := to.day - from.day
	last = cmp.Or(last, s.Date, s.Start)
	if days < 0 || to.calendar != from.calendar {
		r.badCell(row, last, "a date that is not before the start")
		return 0, false
	}
	if days == 0 || to.clock > 0 || !to.hasClock && r.endDayCounts(last) {
		days++
	}
	return days * value.Day, true
}
