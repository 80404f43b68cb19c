package build

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// point is a moment as far as one cell gives it.
type point struct {
	calendar schedule.Calendar // Timeless if it names no day
	day      int64
	weekdays value.Weekdays
	clock    int64
	hasClock bool
	halfDay  bool // am or pm was given
	// offset is the seconds east of UTC that the cell gives.
	offset    int64
	hasOffset bool
}

func (p point) seconds() int64 { return p.day*value.Day + p.clock }

// reading is what a cell of a time column holds.
type reading struct {
	from, to point
	isRange  bool
	given    bool // not blank, and readable
}

// habits is what it takes a whole column to know. Each is worked out when first needed.
type habits struct {
	monthFirst, yearFirst, hasClocks, twelveHours *bool
	orderProven                                   bool
	alphabet                                      value.Alphabet
}

func (r *Reader) habitsOf(c *table.Column) *habits {
	if r.habits[c] == nil {
		r.habits[c] = &habits{}
	}
	return r.habits[c]
}

// readTime reads a cell of a start or end column.
func (r *Reader) readTime(row *grid.Row, c *table.Column) reading {
	const expected = "a time such as 9:30, with or without a date"
	if stamp, ok := stampReading(c.Cell(row)); ok {
		return stamp
	}
	number, isNumber := plainNumber(c.Cell(row))
	if !isNumber || len(c.Text(row)) == 8 && number > 19e6 && number < 22e6 {
		return r.readTyped(row, c, expected)
	}
	style := r.clockStyle()
	seconds, ok := style.seconds(number, c.Text(row))
	switch {
	case !ok:
		r.badCell(row, c, expected)
		return reading{}
	case style.unit == value.Day && number > 2:
		return serialReading(seconds)
	}
	return reading{from: point{clock: seconds, hasClock: true}, given: true}
}

// readDay reads a cell of a date column, where a plain number counts days.
func (r *Reader) readDay(row *grid.Row, c *table.Column) reading {
	const firstSerial, lastSerial = 20000, 80000
	cell := c.Cell(row)
	if stamp, ok := stampReading(cell); ok {
		return stamp
	}
	number, isNumber := plainNumber(cell)
	switch {
	case isNumber && number > firstSerial && number < lastSerial:
		return serialReading(int64(math.Round(number * value.Day)))
	case isNumber && number == math.Floor(number) && number <= firstSerial:
		return reading{from: point{calendar: schedule.Numbered, day: int64(number)}, given: true}
	}
	if cell.Kind == grid.Text && len(cell.Text) < 9 { // "Day 3"
		if words := value.Words(cell.Text); len(words) == 2 && vocabulary.Date[words[0]] {
			if number, ok := plainNumber(grid.Cell{Text: words[1]}); ok {
				return reading{from: point{calendar: schedule.Numbered, day: int64(number)}, given: true}
			}
		}
	}
	const expected = "a date such as 2027-03-01, or a day number"
	day := r.readTyped(row, c, expected)
	if day.given && day.from.calendar == schedule.Timeless {
		r.badCell(row, c, expected)
		return reading{}
	}
	return day
}

func serialReading(seconds int64) reading {
	seconds -= grid.UnixEpoch * value.Day
	day := calendar.DayOf(seconds)
	clock := seconds - day*value.Day
	return reading{from: point{calendar: schedule.Dated, day: day, clock: clock, hasClock: clock != 0}, given: true}
}

func (r *Reader) readTyped(row *grid.Row, c *table.Column, expected string) reading {
	cell := c.Cell(row)
	switch {
	case cell.Kind == grid.Date:
		return serialReading(cell.Seconds())
	case cell.Kind == grid.Clock && cell.Seconds() >= 0:
		return reading{from: point{clock: cell.Seconds(), hasClock: true}, given: true}
	case value.IsPlaceholder(cell.Text), value.IsAllDay(cell.Text):
		return reading{}
	}
	times, ok := r.parser.Parse(cell.String())
	if !ok && value.MayBeWeekdays(cell.Text) {
		times.From.Weekdays, ok = cell.Text, true
	}
	read := reading{isRange: times.IsRange, given: true}
	if ok {
		read.from, ok = r.point(times.From, c)
	}
	if ok && times.IsRange {
		read.to, ok = r.point(times.To, c)
	}
	if !ok {
		switch {
		case !times.From.Date.Open:
		case r.Mapping.DateOrder == "ymd":
			expected = "year/month/day, as --date-order says"
		case r.monthFirst(c):
			expected = "month/day/year, like the other dates (see --date-order)"
		default:
			expected = "day/month/year, like the other dates (see --date-order)"
		}
		r.badCell(row, c, expected)
		return reading{}
	}
	return read
}

func (r *Reader) point(m value.Moment, c *table.Column) (p point, ok bool) {
	p, ok = point{clock: int64(m.Clock), hasClock: m.HasClock, halfDay: m.HalfDay}, true
	switch {
	case m.HasDate:
		p.calendar = schedule.Dated
		if m.Date.Yearless {
			p.calendar = schedule.Yearless
		}
		p.day, ok = r.dayOf(m.Date, c)
	case m.Weekdays != "":
		p.calendar = schedule.Weekly
		p.weekdays, ok = r.alphabet(c).Parse(m.Weekdays)
	}
	p.offset, p.hasOffset = int64(m.Offset), m.HasOffset
	if m.HasOffset && !r.hasZone() {
		if r.offset == nil {
			r.offset = &m.Offset
		} else if m.Offset != *r.offset && !r.offsetsDiffer {
			r.offsetsDiffer = true
			r.Notef("Times with different UTC offsets are all shown at the offset of the first.")
		}
		p.clock += int64(*r.offset - m.Offset)
	}
	return p, ok
}

// alphabet returns the way a column spells weekdays.
func (r *Reader) alphabet(c *table.Column) value.Alphabet {
	h := r.habitsOf(c)
	if h.alphabet == nil {
		spellings := map[string]bool{}
		for _, row := range r.Rows {
			text := c.Text(row)
			if times, ok := r.parser.Parse(text); ok && times.From.Weekdays != "" {
				text = times.From.Weekdays
			}
			if len(spellings) < 1000 {
				spellings[text] = true
			}
		}
		h.alphabet = value.ChooseAlphabet(slices.Collect(maps.Keys(spellings)))
	}
	return h.alphabet
}

// hasClocks reports whether any cell of a column gives a time of day.
func (r *Reader) hasClocks(c *table.Column) bool {
	h := r.habitsOf(c)
	if h.hasClocks == nil {
		h.hasClocks = new(c != nil && slices.ContainsFunc(r.Rows, func(row *grid.Row) bool {
			kind := profile.Classify(c.Cell(row), r.parser)
			return slices.Contains(profile.TimeKinds, kind) || kind == profile.Number && len(c.Text(row)) != 8 && !slices.Contains(c.Roles, "date") && !slices.Contains(c.Roles, "end-date")
		}))
	}
	return *h.hasClocks
}

// orderEvidence is what the open dates of some columns say about their order.
type orderEvidence struct {
	onlyDayFirst, onlyMonthFirst int
	earliest, latest             [2]int64 // read day first, and month first
	row                          *grid.Row
	column                       *table.Column
}

func (r *Reader) gatherOrder(columns ...*table.Column) (e orderEvidence) {
	e.earliest = [2]int64{math.MaxInt32, math.MaxInt32}
	for _, c := range columns {
		for _, row := range r.Rows {
			if cell := c.Cell(row); cell.Kind != grid.Text || cell.Blank() {
				continue
			}
			texts := []string{c.Cell(row).Text}
			if c == r.Roles.Except.Column {
				texts = r.dateList(texts[0])
			}
			for _, text := range texts {
				times, _ := r.parser.Parse(text)
				for _, date := range []value.Date{times.From.Date, times.To.Date} {
					if date.Open {
						e.add(date, row, c)
					}
				}
			}
		}
	}
	return e
}

func (e *orderEvidence) add(date value.Date, row *grid.Row, c *table.Column) {
	dayFirst, dayFirstOK := date.Days(false)
	monthFirst, monthFirstOK := date.Days(true)
	switch {
	case !monthFirstOK:
		e.onlyDayFirst++
	case !dayFirstOK:
		e.onlyMonthFirst++
	case e.row == nil && dayFirst != monthFirst:
		e.row, e.column = row, c
	}
	for i, day := range []int64{dayFirst, monthFirst} {
		e.earliest[i], e.latest[i] = min(e.earliest[i], day), max(e.latest[i], day)
	}
}

// monthFirst settles 3/4/2027 by the flag, the column, or else the other columns of dates.
func (r *Reader) monthFirst(c *table.Column) bool {
	h := r.habitsOf(c)
	if h.monthFirst != nil {
		return *h.monthFirst
	}
	e := orderEvidence{}
	if r.Mapping.DateOrder == "" {
		e = r.gatherOrder(c)
		if e.onlyDayFirst+e.onlyMonthFirst == 0 {
			e = r.gatherOrder(append(r.timeColumns(), r.seriesColumns()...)...)
		}
	}
	first := r.Mapping.DateOrder == "mdy" || e.onlyMonthFirst > e.onlyDayFirst
	// Nobody puts the month first in 03.04.2027.
	if e.onlyDayFirst+e.onlyMonthFirst == 0 && e.row != nil && strings.Count(e.column.Text(e.row), ".") < 2 {
		question := fmt.Sprintf("does %s in %s give the day or the month first? Say which with --date-order dmy or --date-order mdy", e.column.Text(e.row), e.column.Title())
		closerTogether := e.latest[1]-e.earliest[1] < e.latest[0]-e.earliest[0]
		first = closerTogether != r.otherWay(dateOrderDoubt, r.at(e.row, e.column, question))
	}
	if first {
		r.Notef("Dates in %s give the month first.", c.Title())
	} else {
		r.Notef("Dates in %s give the day first.", c.Title())
	}
	h.monthFirst, h.orderProven = &first, e.onlyDayFirst+e.onlyMonthFirst > 0
	return first
}

// ProvenDateOrder returns the order that all columns have shown, which next week's file may leave open.
func (r *Reader) ProvenDateOrder() (order string) {
	for _, h := range r.habits {
		if h.yearFirst != nil && *h.yearFirst {
			return "ymd"
		}
	}
	for _, h := range r.habits {
		if h.monthFirst == nil {
			continue
		}
		own := "dmy"
		if *h.monthFirst {
			own = "mdy"
		}
		if order != "" && order != own || !h.orderProven {
			return ""
		}
		order = own
	}
	return order
}

func (r *Reader) timeColumns() (columns []*table.Column) {
	for _, s := range r.Roles.Slots {
		for _, c := range []*table.Column{s.Start, s.End, s.Date, s.EndDate} {
			if c != nil && !slices.Contains(columns, c) {
				columns = append(columns, c)
			}
		}
	}
	return columns
}
