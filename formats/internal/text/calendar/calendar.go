// Package calendar spells the moments and spans of a schedule.
package calendar

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Names spells the seconds of one kind of calendar.
type Names schedule.Calendar

// Stamp spells a moment as a spreadsheet would show it: "2027-03-02 09:30".
func (c Names) Stamp(seconds int64) string {
	switch schedule.Calendar(c) {
	case schedule.Dated:
		return strings.TrimSuffix(strings.TrimSuffix(time.Unix(seconds, 0).UTC().Format(time.DateTime), ":00"), " 00:00")
	case schedule.OneDay:
		return fmt.Sprintf("%02d", seconds/value.Hour) + strings.TrimSuffix(time.Unix(seconds%value.Hour, 0).UTC().Format(":04:05"), ":00")
	default:
		return c.Moment(seconds)
	}
}

// DayOf returns the day that a moment falls on.
func DayOf(seconds int64) int64 {
	if seconds < 0 {
		seconds -= value.Day - 1
	}
	return seconds / value.Day
}

// DayName names a day: "Tue 2 Mar", "Day 3", "Mon", or nothing.
func (c Names) DayName(day int64) string {
	switch schedule.Calendar(c) {
	case schedule.Dated:
		return time.Unix(day*value.Day, 0).UTC().Format("Mon 2 Jan")
	case schedule.Yearless:
		return time.Unix(day*value.Day, 0).UTC().Format("2 Jan")
	case schedule.Numbered:
		return "Day " + strconv.FormatInt(day, 10)
	case schedule.Weekly:
		return value.DayName(int(day%7+7) % 7)
	default:
		return ""
	}
}

var minuteNames = sync.OnceValue(func() (names []string) {
	for minute := range value.Day / value.Minute {
		names = append(names, time.Unix(int64(minute)*value.Minute, 0).UTC().Format("15:04"))
	}
	return names
})

// Clock spells the time of day.
func (c Names) Clock(seconds int64) string {
	if c == Names(schedule.Counted) {
		return strconv.FormatFloat(math.Round(float64(seconds)/value.Minute*100)/100, 'f', -1, 64)
	}
	seconds -= DayOf(seconds) * value.Day
	if seconds%value.Minute != 0 {
		return time.Unix(seconds, 0).UTC().Format(time.TimeOnly)
	}
	return minuteNames()[seconds/value.Minute]
}

// Moment spells a day and time.
func (c Names) Moment(seconds int64) string {
	return strings.TrimSpace(c.DayName(DayOf(seconds)) + " " + c.Clock(seconds))
}

// When spells a span: "Tue 2 Mar 09:30-10:15".
func (c Names) When(s schedule.Span) string {
	first, last := DayOf(s.Start), DayOf(max(s.Start, s.End-1))
	switch {
	case s == schedule.Always:
		return ""
	case c == Names(schedule.Counted) || c == Names(schedule.OneDay):
		return c.Clock(s.Start) + "-" + c.Clock(s.End)
	case s.Start%value.Day == 0 && s.End%value.Day == 0 && s.End > s.Start:
		if first == last {
			return c.DayName(first)
		}
		return c.DayName(first) + " to " + c.DayName(last)
	case first == last:
		return c.Moment(s.Start) + "-" + strings.Replace(c.Clock(s.End), "00:00", "24:00", 1)
	}
	return c.Moment(s.Start) + " to " + c.Moment(s.End)
}
