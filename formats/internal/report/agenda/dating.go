package agenda

import (
	"errors"
	"math"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A dating puts a schedule's times on real dates.
type dating struct {
	calendar schedule.Calendar
	// first is the midnight that the schedule's moment origin stands for, and until the one at which a week stops repeating.
	first, origin, until int64
}

func datingOf(plan *formats.Plan, options formats.WriteOptions) (d dating, err error) {
	s, reading := plan.Problem.Schedule, plan.Problem.Reading
	if s == nil || plan.Placed == nil || s.Calendar == schedule.Timeless || s.Calendar == schedule.Counted {
		return d, errors.New("a calendar needs a solved plan whose requests have dates or times of day; write .xlsx or .csv instead")
	}
	isGiven := func(column string) bool { return column != "" && column != table.None }
	d.calendar = s.Calendar
	switch {
	case reading != nil && reading.OpenDateOrder != nil:
		return d, &formats.Error{Faults: []formats.Notice{reading.OpenDateOrder.Notice}, Questions: []formats.Question{*reading.OpenDateOrder}}
	case s.Calendar == schedule.Dated:
		return d, nil
	case s.Calendar != schedule.Yearless && reading != nil && (isGiven(reading.Mapping.Weeks) || slices.ContainsFunc(reading.Mapping.Scopes, isGiven)):
		return d, errors.New("the rows differ in their term, site or weeks, so one first day cannot date them all; give the sheet a Date column")
	case options.FirstDay.IsZero():
		return d, errors.New("a calendar needs dates, year included; give the sheet a Date column, or the date on which the plan begins with --first-day")
	case !options.LastDay.IsZero() && options.LastDay.Before(options.FirstDay):
		return d, errors.New("the calendar's last day is before its first; correct one of them")
	}
	d.first = midnightOf(options.FirstDay)
	switch {
	case s.Calendar == schedule.Weekly && !options.LastDay.IsZero():
		d.until = midnightOf(options.LastDay) + value.Day
	case s.Calendar == schedule.Numbered:
		d.origin = min(1, firstDayOf(s)) * value.Day
	}
	return d, nil
}

func midnightOf(t time.Time) int64 {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC).Unix()
}

func firstDayOf(s *schedule.Schedule) int64 {
	first := int64(math.MaxInt64)
	for r := range s.Requests {
		for _, part := range s.Requests[r].Parts {
			if len(part.Spans) > 0 && part.Spans[0] != schedule.Always {
				first = min(first, calendar.DayOf(part.Spans[0].Start))
			}
		}
	}
	return first
}

// apply dates some meetings in place, and leaves out those that fall after the last day.
func (d dating) apply(meetings []Meeting) []Meeting {
	for i := range meetings {
		m := &meetings[i]
		start := d.moment(m.Start)
		m.Span = schedule.Span{Start: start, End: start + m.End - m.Start}
	}
	return slices.DeleteFunc(meetings, func(m Meeting) bool { return d.until != 0 && m.Start >= d.until })
}

// moment returns the first time from the first day on that fits a moment of the schedule.
func (d dating) moment(seconds int64) int64 {
	switch d.calendar {
	case schedule.Dated:
		return seconds
	case schedule.Weekly:
		const firstMonday = 4 * value.Day // of 1970
		return d.first + ((seconds+firstMonday-d.first)%value.Week+value.Week)%value.Week
	case schedule.Yearless:
		t := time.Unix(seconds, 0).UTC()
		for year := time.Unix(d.first, 0).UTC().Year(); ; year++ {
			if dated := t.AddDate(year-t.Year(), 0, 0); dated.Unix() >= d.first && dated.Day() == t.Day() {
				return dated.Unix()
			}
		}
	default:
		return d.first + seconds - d.origin
	}
}
