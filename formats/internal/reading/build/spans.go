package build

import (
	"cmp"
	"math"
	"math/bits"
	"time"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// longestPattern caps the days over which a weekly pattern is laid out.
const longestPattern = 3 * 366

const mondayOffset = 3 // 1970 began on a Thursday

// timeCells is a row's cells in one slot, each read by itself.
type timeCells struct {
	start, end, date, endDate reading
	weekdays                  value.Weekdays
	duration                  int64
	hasDuration, allDay       bool
}

func (r *Reader) readTimeCells(row *grid.Row, s *assign.Slot) (t timeCells) {
	t.allDay = r.isAllDay(row, s)
	if s.Start != nil {
		t.start = r.readTime(row, s.Start)
	}
	if s.End != nil {
		t.end = r.readTime(row, s.End)
	} else if t.start.isRange {
		t.end = reading{from: t.start.to, given: true}
	}
	r.settleAfternoon(s, &t)
	if s.Date != nil {
		t.date = r.readDay(row, s.Date)
	}
	if s.EndDate != nil {
		t.endDate = r.readDay(row, s.EndDate)
	} else if t.date.isRange {
		t.endDate = reading{from: t.date.to, given: true}
	}
	if text := s.Days.Text(row); text != "" {
		var ok bool
		t.weekdays, ok = r.alphabet(s.Days).Parse(text)
		if !ok {
			r.badCell(row, s.Days, "days of the week, such as Mon/Wed or MWF")
		} else if s.Days.WantsSample() {
			s.Days.Sample(text + " = " + t.weekdays.String())
		}
	}
	t.duration, t.hasDuration = r.readDuration(row, s)
	return t
}

func (r *Reader) readDuration(row *grid.Row, s *assign.Slot) (seconds int64, given bool) {
	c := s.Duration
	if c == nil || c.Text(row) == "" {
		return r.Roles.FixedDuration, r.Roles.FixedDuration > 0
	}
	cell := c.Cell(row)
	if value.IsAllDay(cell.Text) {
		seconds, given = value.Day, true
	} else if number, ok := plainNumber(cell); ok {
		seconds, given = int64(math.Round(number*float64(r.durationUnit(c, !r.hasClocks(s.Start) && !r.hasClocks(s.Date))))), true
	} else if cell.Kind == grid.Clock {
		seconds, given = cell.Seconds(), cell.Seconds() >= 0
	} else {
		seconds, given = value.Duration(cell.Text)
	}
	if !given {
		r.badCell(row, c, "a length of time such as 1:30 or 90 min")
	} else if c.WantsSample() {
		c.Sample(value.Length(seconds))
	}
	return seconds, given
}

// spansOf appends the spans for which a row asks in a slot: none if its time
// is blank or unreadable, several if it repeats.
func (r *Reader) spansOf(spans []schedule.Span, row *grid.Row, s *assign.Slot) []schedule.Span {
	faults := r.faultCount
	t, rule := r.readTimeCells(row, s), r.ruleOf(row)
	if r.faultCount > faults || s.Start != nil && !t.start.given && !t.allDay {
		return spans
	}
	if s.Start == nil {
		t.start = t.date
	}
	from := t.start.from
	switch {
	case t.start.from.calendar == schedule.Weekly:
		t.weekdays = from.weekdays
	case t.date.from.calendar == schedule.Weekly:
		t.weekdays, t.date = t.date.from.weekdays, reading{}
	}
	if from.calendar == schedule.Weekly {
		from.calendar = schedule.Timeless
	}
	if from.calendar == schedule.Timeless {
		from.calendar, from.day = t.date.from.calendar, t.date.from.day
	}
	if t.weekdays != 0 && !t.start.from.hasClock && t.end.from.calendar != schedule.Timeless {
		t.endDate, t.end = t.end, reading{} // whole days of a pattern, from one date to another
	}
	if t.allDay {
		from.clock, from.hasClock = 0, false
	}
	rule = r.settleSeries(row, s, &t, from, rule)
	if from.calendar == schedule.Timeless && t.weekdays == 0 && (s.Date != nil || s.Days != nil) {
		return spans
	}
	zone := r.settleOffsets(row, s, &t, &from, !rule.Once)
	length, ok := r.lengthOf(row, s, t, from)
	if !ok || r.faultCount > faults {
		return spans
	}
	if length == 0 && r.Schedule.Buffer == 0 {
		r.Count("takes no time, so it clashes with nothing", row)
	}
	before := len(spans)
	switch {
	case t.weekdays != 0:
		spans = r.weeklySpans(spans, row, s, t, from, length)
	case !r.keepsCalendar(row, s, r.calendarOf(from)):
	case rule.Once:
		spans = append(spans, schedule.Span{Start: from.seconds(), End: from.seconds() + length})
	default:
		spans = r.seriesSpans(spans, row, rule, from, length, zone)
	}
	if t.weekdays != 0 || !rule.Once {
		spans = spans[:before+len(r.withoutExceptions(spans[before:], row, zone, from.hasClock))]
	}
	if from.hasClock { // a whole day is the same day everywhere
		r.bringHome(spans[before:], row, s, zone, !t.end.given && t.hasDuration)
	}
	return spans
}

func (r *Reader) calendarOf(p point) schedule.Calendar {
	switch {
	case p.calendar != schedule.Timeless:
		return p.calendar
	case r.clockStyle().unitless:
		return schedule.Counted
	}
	return schedule.OneDay
}

// lengthOf returns how long a row lasts; ok is false if its end is blank or at fault.
func (r *Reader) lengthOf(row *grid.Row, s *assign.Slot, t timeCells, from point) (length int64, ok bool) {
	if t.allDay {
		return r.wholeDays(row, s, t, from)
	}
	to, last := t.end.from, cmp.Or(s.End, s.EndDate, s.Start, s.Date)
	if to.calendar == schedule.Timeless && t.endDate.given && t.weekdays == 0 {
		to.calendar, to.day = t.endDate.from.calendar, t.endDate.from.day
		if s.End == nil && !t.end.given {
			to.clock, to.hasClock = t.endDate.from.clock, t.endDate.from.hasClock
		}
	}
	switch {
	case !t.end.given && t.hasDuration:
		return t.duration, true
	case !t.end.given && (s.Duration != nil || s.End != nil && (t.weekdays == 0 || from.hasClock)):
		return 0, false
	case !t.end.given && to.calendar == schedule.Timeless:
		if from.hasClock {
			r.badCell(row, last, "a range such as 9:00-10:30; or name the end with --end, or give --duration")
		}
		return value.Day, !from.hasClock
	case to.calendar == schedule.Weekly:
		days := bits.TrailingZeros8(uint8(to.weekdays)) - bits.TrailingZeros8(uint8(t.weekdays))
		return (int64(days)*value.Day + to.clock - from.clock + 2*value.Week) % value.Week, true
	case to.calendar == schedule.Timeless:
		length = to.clock - from.clock
		if length < 0 && length > -value.Day && !r.clockStyle().unitless {
			if to.clock != 0 {
				r.Count("ends before it starts, so it is read as running past midnight (for the afternoon, write 2:00pm or 14:00)", row)
			}
			length += value.Day
		} else if length == 0 && to.clock == 0 && from.calendar == schedule.Dated && t.weekdays == 0 && !r.Mapping.NoGuess {
			r.Count("runs from 00:00 to 00:00, so it is read as taking the whole day", row)
			length = value.Day
		}
	case to.calendar != from.calendar:
		r.badCell(row, last, "a time written like the start, with a date if that has one")
		return 0, false
	default:
		length = to.seconds() - from.seconds()
		if length >= -from.clock && !to.hasClock && !r.hasClocks(last) && r.endDayCounts(last) {
			length += value.Day
		} else if length < 0 && to.day == from.day && to.clock == 0 && to.hasClock { // the midnight that ends the day
			length += value.Day
		}
	}
	if length < 0 {
		r.badCell(row, last, "an end that is not before the start")
	}
	return length, length >= 0
}

// endDayCounts says whether a request that ends on a date, with no time, holds that day.
func (r *Reader) endDayCounts(c *table.Column) bool {
	if r.endDay == nil {
		r.endDay = new(r.Mapping.EndDay == "counts" || r.Mapping.EndDay == "" && vocabulary.Leaving.Fit(c.Words) == vocabulary.NoFit)
		if *r.endDay {
			r.Notef("The day in %s counts as taken; --end-day free leaves it to the next request.", c.Title())
		} else {
			r.Notef("The day in %s is free for the next request; --end-day counts keeps it taken.", c.Title())
		}
	}
	return *r.endDay
}

// LeavesEndDayFree reports whether some end date was read as the day of leaving.
func (r *Reader) LeavesEndDayFree() bool { return r.endDay != nil && !*r.endDay }

// weeklySpans lays a pattern out over its dates or, if the sheet has none, over one repeating week.
func (r *Reader) weeklySpans(spans []schedule.Span, row *grid.Row, s *assign.Slot, t timeCells, from point, length int64) []schedule.Span {
	first, last, dated := r.dateExtent()
	calendar, offset := schedule.Dated, int64(mondayOffset)
	if !dated {
		calendar, offset, first, last = schedule.Weekly, 0, 0, 6
	}
	if from.calendar != schedule.Timeless {
		calendar, first = from.calendar, from.day
	}
	if t.endDate.given {
		last = t.endDate.from.day
	}
	if calendar != schedule.Dated && calendar != schedule.Weekly || last < first || last-first > longestPattern {
		r.badCell(row, cmp.Or(s.EndDate, s.Date, s.End, s.Start, s.Days), "full dates for a weekly pattern, in order and at most three years apart")
		return spans
	}
	if !r.keepsCalendar(row, s, calendar) {
		return spans
	}
	for day := first; day <= last; day++ {
		if t.weekdays.Has(int((day+offset)%7+7) % 7) {
			start := day*value.Day + from.clock
			spans = append(spans, schedule.Span{Start: start, End: start + length})
		}
	}
	return spans
}

// dateExtent returns the first and last day of the sheet, which stand in for a pattern's missing dates.
func (r *Reader) dateExtent() (first, last int64, dated bool) {
	if r.extent == nil {
		r.extent = &schedule.Span{Start: math.MaxInt64, End: math.MinInt64}
		saved := r.report
		saved.Faults = append(saved.Faults[:0:0], saved.Faults...)
		for _, c := range r.timeColumns() {
			for _, row := range r.Rows {
				day := r.readDay(row, c)
				for _, p := range []point{day.from, day.to} {
					if p.calendar == schedule.Dated {
						r.extent.Start, r.extent.End = min(r.extent.Start, p.day), max(r.extent.End, p.day)
					}
				}
			}
		}
		r.Faults, r.faultCount = saved.Faults, saved.faultCount // each is reported with its own row
	}
	return r.extent.Start, r.extent.End, r.extent.Start <= r.extent.End
}

var calendarNames = map[schedule.Calendar]string{
	schedule.Dated: "a full date", schedule.Yearless: "a date without a year", schedule.Numbered: "a day number",
	schedule.Weekly: "a weekday", schedule.OneDay: "a time with no date", schedule.Counted: "a plain number",
}

// keepsCalendar reports a row that cannot be placed in time beside those before it.
func (r *Reader) keepsCalendar(row *grid.Row, s *assign.Slot, calendar schedule.Calendar) bool {
	if r.Schedule.Calendar == schedule.Timeless {
		r.Schedule.Calendar = calendar
	}
	if r.Schedule.Calendar != calendar {
		r.badCell(row, cmp.Or(s.Date, s.Start, s.Days), calendarNames[r.Schedule.Calendar]+", like the rows above")
	}
	return r.Schedule.Calendar == calendar
}

// sampleSpan shows, for inspect, how a row's time was understood.
func (r *Reader) sampleSpan(s *assign.Slot, span schedule.Span) {
	names := calendar.Names(r.Schedule.Calendar)
	day := func(seconds int64) string {
		name := names.DayName(calendar.DayOf(seconds))
		if r.Schedule.Calendar == schedule.Dated {
			name += time.Unix(seconds, 0).UTC().Format(" 2006")
		}
		return name
	}
	for _, edge := range []struct {
		date, clock *table.Column
		at          int64
	}{{s.Date, s.Start, span.Start}, {s.EndDate, s.End, span.End}} {
		if edge.date.WantsSample() && s.Days == nil {
			edge.date.Sample(day(edge.at))
		}
		if !edge.clock.WantsSample() {
			continue
		}
		if name := day(edge.at); s.Date == nil && s.Days == nil && name != "" {
			edge.clock.Sample(name + " " + names.Clock(edge.at))
		} else {
			edge.clock.Sample(names.Clock(edge.at))
		}
	}
}
