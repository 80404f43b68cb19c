package ical

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A series is the events of one UID. Its main one is missing if only some instances were exported.
type series struct {
	main      *component
	overrides []*component
	// isCancelled is set if the whole calendar is a cancellation.
	isCancelled bool
}

func revision(c *component) int {
	n, _ := strconv.Atoi(c.text("SEQUENCE")) // it is 0 by default
	return n
}

// seriesIn groups a calendar's events, keeping the latest revision of each.
func seriesIn(calendar *component) (all []*series) {
	byUID, isWithdrawn := map[string]*series{}, strings.EqualFold(calendar.text("METHOD"), "CANCEL")
	for _, c := range calendar.children {
		if c.kind != "VEVENT" {
			continue
		}
		s, isOverride := byUID[c.text("UID")], c.first("RECURRENCE-ID") != nil
		// Some programs give different events one UID.
		if s == nil || c.text("UID") == "" || !isOverride && s.main != nil && revision(c) == revision(s.main) && !isCopy(c, s.main) {
			s = &series{isCancelled: isWithdrawn}
			all, byUID[c.text("UID")] = append(all, s), s
		}
		if isOverride {
			s.overrides = append(s.overrides, c)
		} else if s.main == nil || revision(c) >= revision(s.main) {
			s.main = c
		}
	}
	return all
}

func isCopy(a, b *component) bool {
	return !slices.ContainsFunc([]string{"DTSTART", "DTEND", "SUMMARY", "LOCATION"}, func(name string) bool { return a.text(name) != b.text(name) })
}

// exceptions are the starts that a series leaves out, as its own clock shows them.
type exceptions struct {
	of    moment
	texts []string
	has   map[string]bool
}

// add reports whether the start is a new one.
func (x *exceptions) add(m moment) bool {
	text := spell(m.on(x.of.clock), m.isDate || x.of.isDate)
	if x.of.isDate {
		text = spell(m.wall, true)
	}
	if x.has[text] {
		return false
	}
	x.texts, x.has[text] = append(x.texts, text), true
	return true
}

func (x *exceptions) cover(wall time.Time) bool {
	return len(x.has) > 0 && (x.has[spell(wall, true)] || x.has[spell(wall, false)])
}

func (r *reader) addSeries(s *series, clocks *clocks) error {
	first := s.main
	if first == nil {
		first = s.overrides[0]
	}
	main, err := newEvent(first, nil, clocks)
	if err != nil {
		return err
	}
	left := &exceptions{of: main.start, has: map[string]bool{}}
	rows, err := overridden(s, main, left, clocks)
	if err != nil {
		return err
	}
	if s.main != nil {
		own, err := r.instancesOf(main, left, clocks)
		if err != nil {
			return err
		}
		rows = append(own, rows...)
	}
	if rows == nil || s.isCancelled || s.main != nil && main.status == cancelled {
		main.status, rows = cancelled, []row{main.single(main.start, main.length, clocks.home)}
	}
	id := r.newID(first)
	for _, row := range rows {
		row.id = id
		if !row.to.After(row.from) {
			r.momentary = append(r.momentary, row.title())
			continue
		}
		r.rows = append(r.rows, row)
		if row.isFree && row.status != cancelled {
			r.free = append(r.free, row.title())
		}
	}
	return nil
}

// overridden returns the instances that have events of their own, and takes them out of the series.
func overridden(s *series, main *event, left *exceptions, clocks *clocks) (rows []row, err error) {
	slices.SortStableFunc(s.overrides, func(a, b *component) int { return cmp.Compare(revision(b), revision(a)) })
	for _, c := range s.overrides {
		p := c.first("RECURRENCE-ID")
		if p.parameter("RANGE") != "" {
			return nil, c.fault(p.line, "changes a whole range of its series, which is not read; end the series there and start another")
		}
		original, err := clocks.moment(c, p, p.value)
		if err != nil {
			return nil, err
		}
		if !left.add(original) || isCancelled(c) {
			continue
		}
		e, err := newEvent(c, main, clocks)
		if err != nil {
			return nil, err
		}
		rows = append(rows, e.single(e.start, e.length, clocks.home))
	}
	return rows, nil
}

// instancesOf returns the rows of an event's start, RRULE and RDATEs.
func (r *reader) instancesOf(e *event, left *exceptions, clocks *clocks) (rows []row, err error) {
	if p := e.first("EXRULE"); p != nil {
		return nil, e.fault(p.line, "has an EXRULE, which iCalendar has given up; list those dates in EXDATE")
	}
	for _, p := range e.all("EXDATE") {
		for text := range strings.FieldsFuncSeq(p.value, isComma) {
			m, err := clocks.moment(e.component, p, text)
			if err != nil {
				return nil, err
			}
			left.add(m)
		}
	}
	rules := e.all("RRULE")
	switch {
	case len(rules) > 1:
		return nil, e.fault(rules[1].line, "has a second RRULE; make an event of each")
	case len(rules) == 1:
		rows, err = r.repeat(e, rules[0], left, clocks.home)
		if err != nil {
			return nil, err
		}
	case !left.cover(e.start.wall):
		rows = []row{e.single(e.start, e.length, clocks.home)}
	}
	left.add(e.start)
	for _, p := range e.all("RDATE") {
		for text := range strings.FieldsFuncSeq(p.value, isComma) {
			start, l, err := e.period(p, text, clocks)
			if err != nil {
				return nil, err
			}
			if !left.cover(start.on(e.start.clock)) && left.add(start) {
				rows = append(rows, e.single(start, l, clocks.home))
			}
		}
	}
	return rows, nil
}

func isComma(char rune) bool { return char == ',' }

// period reads a value of RDATE: a date, a start, or a start with an end or a length.
func (e *event) period(p *property, text string, clocks *clocks) (moment, length, error) {
	text, rest, isPeriod := strings.Cut(text, "/")
	start, err := clocks.moment(e.component, p, text)
	if start.isDate && !e.start.isDate {
		start = moment{wall: start.wall.Add(e.start.wall.Sub(e.start.wall.Truncate(day))), clock: e.start.clock}
	}
	if err != nil || !isPeriod {
		return start, e.length, err
	}
	if l, ok := parseLength(rest); ok {
		return start, l, nil
	}
	end, err := clocks.moment(e.component, p, rest)
	if err == nil && start.until(end).rest < 0 {
		err = e.fault(p.line, "has a period that ends before it starts; correct its RDATE")
	}
	return start, start.until(end), err
}
