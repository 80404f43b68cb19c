package build

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// stampReading reads a Unix time of 2001 to 2033, in seconds or milliseconds, or digits such as 202703010900.
func stampReading(cell grid.Cell) (reading, bool) {
	if cell.Kind != grid.Text && cell.Kind != grid.Number {
		return reading{}, false
	}
	text := cell.String()
	if len(text) < 10 || len(text) > 14 || text[4]-'0' > 9 || text[2]-'0' > 9 {
		return reading{}, false
	}
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil:
		return reading{}, false
	case number >= 1e12 && number < 2e12:
		number /= 1000
	case number < 1e9 || number >= 2e9:
		stamp, err := time.Parse("20060102150405"[:len(text)], text)
		if err != nil || len(text) < 12 {
			return reading{}, false
		}
		number = float64(stamp.Unix())
	}
	read := serialReading(int64(number) + grid.UnixEpoch*value.Day)
	read.from.hasClock = true
	return read, true
}

// dayOf returns the day of a date, in the order that its column has.
func (r *Reader) dayOf(date value.Date, c *table.Column) (int64, bool) {
	switch {
	case !date.Open:
		return date.Days(false)
	case date.Yearless && r.Mapping.DateOrder == "ymd":
		return date.Days(true)
	case !r.yearFirst(c):
		return date.Days(r.monthFirst(c))
	}
	date, ok := date.YearFirst()
	day, _ := date.Days(false)
	return day, ok
}

// asFlagged turns a date round if the year is said to come first.
func (r *Reader) asFlagged(date value.Date) value.Date {
	if turned, ok := date.YearFirst(); ok && (r.Mapping.DateOrder == "ymd" || r.ProvenDateOrder() == "ymd") {
		return turned
	}
	return date
}

// yearFirst settles 27/03/01. It is in doubt when dates that are years apart otherwise fall close together.
func (r *Reader) yearFirst(c *table.Column) bool {
	h := r.habitsOf(c)
	if h.yearFirst == nil {
		first := r.Mapping.DateOrder == "ymd"
		if r.Mapping.DateOrder == "" && !r.Mapping.NoGuess {
			if row, column := r.yearFirstExample(); row != nil {
				question := fmt.Sprintf("does %s in %s give the year, the day or the month first? Say which with --date-order ymd or --date-order dmy", column.Text(row), column.Title())
				first = !r.otherWay(dateOrderDoubt, r.at(row, column, question))
			}
		}
		h.yearFirst = &first
		if first {
			r.Notef("Dates in %s give the year first.", c.Title())
		}
	}
	return *h.yearFirst
}

func (r *Reader) yearFirstExample() (example *grid.Row, column *table.Column) {
	var usual orderEvidence
	usual.earliest = [2]int64{math.MaxInt32, math.MaxInt32}
	earliest, latest := int64(math.MaxInt32), int64(0)
	for _, c := range r.timeColumns() {
		for _, row := range r.Rows {
			times, _ := r.parser.Parse(c.Cell(row).Text)
			if !times.From.Date.Open {
				continue
			}
			turned, ok := times.From.Date.YearFirst()
			if !ok {
				return nil, nil
			}
			day, _ := turned.Days(false)
			earliest, latest = min(earliest, day), max(latest, day)
			usual.add(times.From.Date, row, c)
			if example == nil {
				example, column = row, c
			}
		}
	}
	const year = 365
	if spread := usual.latest[0] - usual.earliest[0]; spread < year || spread < 2*(latest-earliest) {
		return nil, nil
	}
	return example, column
}

const (
	noon      = 12 * value.Hour
	firstHour = 7 * value.Hour // on a twelve-hour clock, what is earlier is afternoon
)

// settleAfternoon reads 12:30-1:30 and 2:00-3:00 as afternoon on a sheet that keeps a twelve-hour clock without saying so.
func (r *Reader) settleAfternoon(s *assign.Slot, t *timeCells) {
	from, to := &t.start.from, &t.end.from
	if r.Mapping.NoGuess || !from.hasClock || !to.hasClock || to.calendar != schedule.Timeless {
		return
	}
	if to.halfDay && !from.halfDay && from.clock+noon < to.clock && r.twelveHours(s) { // 730 to 920P
		from.clock += noon
	}
	if to.halfDay || from.clock >= firstHour && to.clock >= from.clock {
		return
	}
	saysOnce := from.halfDay && s.End == nil // "1pm-3"
	if !saysOnce && !r.twelveHours(s) {
		return
	}
	if from.clock < firstHour && !saysOnce {
		from.clock += noon
	}
	if to.clock < from.clock && to.clock+noon > from.clock {
		to.clock += noon
	}
}

// twelveHours reports whether a slot's hours all lie from 1 to 12, with no am or pm on a start, and some row runs across noon.
func (r *Reader) twelveHours(s *assign.Slot) bool {
	h := r.habitsOf(s.Start)
	if h.twelveHours != nil {
		return *h.twelveHours
	}
	h.twelveHours = new(false)
	crossesNoon := false
	for _, row := range r.Rows {
		start := r.clocksIn(row, s.Start)
		from, to := start.From, start.To
		if s.End != nil {
			to = r.clocksIn(row, s.End).From
		}
		if to.HalfDay && !from.HalfDay && to.Clock >= noon { // some mark only the evening, and only at its end
			to = value.Moment{}
		}
		for _, m := range []value.Moment{from, to} {
			if m.HasClock && (m.HalfDay || m.Clock < value.Hour || m.Clock >= noon+value.Hour) {
				return false
			}
		}
		crossesNoon = crossesNoon || to.HasClock && from.Clock >= firstHour && to.Clock < from.Clock && to.Clock < firstHour
	}
	*h.twelveHours = crossesNoon && !r.clockStyle().unitless
	if *h.twelveHours {
		r.Notef("Times in %s keep a twelve-hour clock, so those from 1:00 to 6:59 are read as afternoon.", s.Start.Title())
	}
	return *h.twelveHours
}

// clocksIn reads the times of day in a cell, and reports no fault.
func (r *Reader) clocksIn(row *grid.Row, c *table.Column) value.Times {
	cell := c.Cell(row)
	if number, ok := plainNumber(cell); ok {
		seconds, ok := r.clockStyle().seconds(number, c.Text(row))
		return value.Times{From: value.Moment{Clock: int32(min(seconds, value.Day)), HasClock: ok}}
	}
	times, _ := r.parser.Parse(cell.String())
	return times
}
