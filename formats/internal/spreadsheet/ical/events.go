package ical

import (
	"cmp"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// An event is a VEVENT, apart from how it repeats.
type event struct {
	*component
	start                     moment
	length                    length
	summary, status, location string
	resources                 []string
	isFree                    bool
}

const cancelled = "Cancelled"

func isCancelled(c *component) bool {
	return strings.HasPrefix(strings.ToUpper(c.text("STATUS")), "CANCEL")
}

// newEvent reads an event. One that stands in for an instance of a series takes from that what it leaves unsaid.
func newEvent(c *component, series *event, clocks *clocks) (e *event, err error) {
	e = &event{component: c, summary: c.text("SUMMARY"), location: c.text("LOCATION"), resources: resourcesOf(c), isFree: strings.EqualFold(c.text("TRANSP"), "TRANSPARENT")}
	if isCancelled(c) {
		e.status = cancelled
	}
	start := cmp.Or(c.first("DTSTART"), c.first("RECURRENCE-ID"))
	if start == nil {
		return nil, c.fault(c.line, "has no DTSTART; give it a start, or delete it")
	}
	e.start, err = clocks.moment(c, start, start.value)
	if err != nil {
		return nil, err
	}
	if series != nil {
		e.summary, e.length = cmp.Or(e.summary, series.summary), series.length
		if !e.namesPlace() {
			e.location, e.resources = series.location, series.resources
		}
	}
	if p := c.first("DTEND"); p != nil {
		end, err := clocks.moment(c, p, p.value)
		if err != nil {
			return nil, err
		}
		e.length = e.start.until(end)
		if e.length.rest < 0 {
			return nil, c.fault(p.line, "ends before it starts; correct its DTEND")
		}
	} else if p := c.first("DURATION"); p != nil {
		var ok bool
		e.length, ok = parseLength(p.value)
		if !ok {
			return nil, c.fault(p.line, "has the DURATION %.40q, which is no length of time; write it like PT1H30M or P2D", p.value)
		}
	}
	if e.start.isDate && e.length == (length{}) {
		e.length.days = 1
	}
	return e, nil
}

func (e *event) namesPlace() bool { return e.location != "" || e.resources != nil }

// A row is one instance of an event or, with a rule, the first of many.
type row struct {
	*event
	id         string
	from, to   time.Time
	zone       string
	isAllDay   bool
	rule       string
	exceptions []string
}

// rowOn returns an instance as a clock shows it.
func (e *event) rowOn(c *clock, start moment, l length) row {
	end := start.plus(l)
	r := row{event: e, from: start.on(c), to: end.on(c), isAllDay: end.isDate}
	if c != nil {
		r.zone = c.name
	}
	return r
}

// single returns an instance on its own clock, or for UTC the calendar's, unless the times there would be ambiguous.
func (e *event) single(start moment, l length, home *clock) row {
	c := start.clock
	if c == nil || start.isDate {
		return e.rowOn(c, start, l)
	}
	if c == utc || c.name == "" {
		c = cmp.Or(home, utc)
	}
	r := e.rowOn(c, start, l)
	if !c.instant(r.from).Equal(start.on(utc)) || !c.instant(r.to).Equal(start.plus(l).on(utc)) {
		return e.rowOn(utc, start, l)
	}
	return r
}

func (r row) cells(p *places) []grid.Cell {
	location := ""
	if !r.isFree {
		location = p.of(r.event)
	}
	cells := grid.Texts(r.id, r.summary, location, spell(r.from, r.isAllDay), spell(r.to, r.isAllDay), r.zone, "", r.rule, strings.Join(r.exceptions, "; "), r.status)
	cells[6] = grid.Truth(r.isAllDay)
	return cells
}

func spell(wall time.Time, isDate bool) string {
	if isDate {
		return wall.Format(time.DateOnly)
	}
	return strings.TrimSuffix(wall.Format(time.DateTime), ":00")
}
