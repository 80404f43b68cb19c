package reshape

import (
	"cmp"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// A heading is a row that may say something of the rows below it.
type heading struct {
	placed
	row *grid.Row
	// day is the day that it names, if any, and rest its other words.
	day, rest string
	isRead    bool
}

// A section is the value that a heading gives to the rows below it.
type section struct {
	*heading
	text string
}

// readHeadings moves the day, time or room from the headings of sections into columns.
func (l *list) readHeadings() bool {
	headings, body := l.findHeadings()
	if len(body) == 0 || len(headings) == 0 || headings[len(headings)-1].row.Number < l.Header.Number {
		return false
	}
	asFound := l.Rows
	l.setRows(body)
	days, weeks, times := l.daySections(headings), l.weekSections(headings), l.timeSections(headings)
	places, isRoom := l.placeSections(headings, days)
	if days == nil && weeks == nil && times == nil && places == nil {
		l.setRows(asFound)
		return false
	}
	if days != nil {
		l.spread(days, l.addDayColumn(days[0].text), "day")
		l.preferClocks()
	}
	if weeks != nil {
		l.spread(weeks, l.addWeekColumn(), "week")
	}
	if times != nil {
		l.spread(times, l.addColumn("Time"), "time")
	}
	if isRoom {
		l.spread(places, l.addResourceColumn("Room"), "room")
	} else if places != nil {
		l.spread(places, l.addColumn("Heading"), "group")
	}
	l.Asides = nil
	for _, h := range headings {
		if !h.isRead && h.row.Number > l.Header.Number {
			l.Asides = append(l.Asides, h.row)
		}
	}
	return true
}

// findHeadings returns the titles and lone values in order, and the other rows.
func (l *list) findHeadings() (headings []*heading, body []*grid.Row) {
	mayPair := len(l.Columns) > 2 && !l.has(l.holdsDays)
	for _, row := range slices.Concat(l.titleRows(), l.Asides) {
		if h := l.headingOf(row, mayPair); h != nil {
			headings = append(headings, h)
		}
	}
	isHeading := func(row *grid.Row) bool { return l.headingOf(row, mayPair) != nil }
	body = l.Rows
	if len(l.Asides) > 0 || slices.ContainsFunc(l.sample(), isHeading) {
		body = make([]*grid.Row, 0, len(l.Rows))
		for _, row := range l.Rows {
			if h := l.headingOf(row, mayPair); h != nil {
				headings = append(headings, h)
			} else {
				body = append(body, row)
			}
		}
	}
	slices.SortStableFunc(headings, func(a, b *heading) int { return a.row.Number - b.row.Number })
	return headings, body
}

// titleRows are the rows just above the header.
func (l *list) titleRows() (rows []*grid.Row) {
	const most = 3
	for i := 0; i < len(l.Sheet.Rows) && l.Sheet.Rows[i].Number < l.Header.Number; i++ {
		rows = append(rows, &l.Sheet.Rows[i])
	}
	return rows[max(0, len(rows)-most):]
}

// headingOf reads a row that has one value, merged or not, or perhaps a day beside a remark.
func (l *list) headingOf(row *grid.Row, mayPair bool) *heading {
	var first, second grid.Cell
	index, filled := 0, 0
	for _, c := range l.Columns {
		switch cell := row.At(c.Index); {
		case cell.Blank():
			continue
		case filled == 0:
			first, index = cell, c.Index
		case cell == first || cell == second:
		case mayPair && second.Blank():
			second = cell
		default:
			return nil
		}
		filled++
	}
	if filled == 0 || first.Kind == grid.Number || !second.Blank() && (l.isTime(first) || l.isTime(second)) {
		return nil
	}
	h := &heading{placed: placedAt(row, index), row: row}
	h.day, h.rest = l.dayIn(first.String() + " " + second.String())
	if h.day == "" {
		h.rest = first.String()
	}
	if !second.Blank() && (h.day == "" || h.rest != "" && !l.has(holdsTimes)) {
		return nil
	}
	return h
}

// sectionsOf returns the headings that give a value and have rows below them.
func (l *list) sectionsOf(headings []*heading, text func(*heading) string) (sections []section) {
	for _, h := range headings {
		if given := text(h); given != "" && h.row.Number < l.Rows[len(l.Rows)-1].Number {
			sections = append(sections, section{h, given})
		}
	}
	if len(sections) == 0 || sections[len(sections)-1].row.Number < l.Header.Number {
		return nil
	}
	return sections
}

func (l *list) coverAll(sections []section) bool {
	return len(sections) > 0 && sections[0].row.Number < l.Rows[0].Number
}

func (l *list) daySections(headings []*heading) []section {
	// A few dates in a column of remarks, such as "moved from", are not the days of the rows.
	if l.has(func(c *table.Column) bool {
		if !l.holdsDays(c) {
			return false
		}
		g := l.gapsOf(c, nil)
		return g.values >= g.blanks || !c.Cell(l.Rows[0]).Blank()
	}) {
		return nil
	}
	sections := l.sectionsOf(headings, func(h *heading) string { return h.day })
	// A remark may mention a day, but a day by itself is a heading wherever it stands.
	if l.coverAll(sections) || l.has(holdsTimes) && slices.ContainsFunc(sections, func(s section) bool { return s.rest == "" || len(sections) > 1 }) {
		return sections
	}
	return nil
}

// preferClocks keeps a column of remarks that have a day of their own from being taken for the start or the end.
func (l *list) preferClocks() {
	clocks := slices.DeleteFunc(slices.Clone(l.Columns), func(c *table.Column) bool { return !c.Holds(profile.Clock, profile.Range) })
	if len(clocks) == 1 && l.has(func(c *table.Column) bool { return c.Holds(profile.Moment) }) {
		l.Shape.Start, l.Shape.End = l.NameOf(clocks[0]), table.None
	}
}

// weekSections keep apart the weeks of a list that gives only weekdays.
func (l *list) weekSections(headings []*heading) []section {
	hasWeekdays := l.has(l.holdsDays)
	sections := l.sectionsOf(headings, func(h *heading) string {
		if namesAWeek(h.String()) && h.day == "" || hasWeekdays && l.rankAsDay(h.day, true) == 3 {
			return h.String()
		}
		return ""
	})
	if len(sections) < 2 || !l.coverAll(sections) || l.has(l.holdsDates) {
		return nil
	}
	return sections
}

func (l *list) timeSections(headings []*heading) []section {
	sections := l.sectionsOf(headings, func(h *heading) string {
		if l.isTime(h.Cell) {
			return h.String()
		}
		return ""
	})
	if l.has(holdsTimes) || !l.coverAll(sections) {
		return nil
	}
	return sections
}

// placeSections finds the headings of rooms: those that say so, and those under which the clock starts again.
// Beside another resource, headings that do not say so may be mere groups.
func (l *list) placeSections(headings []*heading, days []section) (sections []section, isRoom bool) {
	if l.has(holdsPlaces) || !l.has(holdsTimes) && !l.has(l.holdsDays) {
		return nil, false
	}
	candidates := l.sectionsOf(headings, func(h *heading) string {
		if h.day != "" && !namesAPlace(h.rest) || l.isTime(h.Cell) || namesAWeek(h.rest) || profile.Classify(grid.Cell{Text: h.rest}, l.parser) == profile.Number {
			return ""
		}
		return h.rest
	})
	if !l.coverAll(candidates) {
		return nil, false
	}
	opens, restarts := l.followClock(candidates, days)
	named := 0
	for _, s := range candidates {
		if namesAPlace(s.text) {
			named++
		} else if !opens[s.text] {
			continue // such as "Lunch"
		}
		sections = append(sections, s)
	}
	saysSo := 2*named > len(sections)
	if !saysSo && !restarts || !slices.ContainsFunc(sections, func(s section) bool { return s.text != sections[0].text }) {
		return nil, false
	}
	return sections, saysSo || !l.has(holdsResources)
}

// followClock returns the candidates that open a day or go back in time, and whether any goes back.
func (l *list) followClock(candidates, days []section) (opens map[string]bool, restarts bool) {
	opens = map[string]bool{}
	clock, day := l.find(holdsTimes), l.find(l.holdsDays)
	latest := int64(math.MinInt64)
	for _, row := range l.Rows {
		for ; len(days) > 0 && days[0].row.Number < row.Number; days = days[1:] {
			latest = math.MinInt64
		}
		if cmp.Or(clock, day).Cell(row).Blank() {
			continue
		}
		at := l.order(clock.Cell(row))
		if day != clock {
			at += l.order(day.Cell(row))
		}
		nearest := ""
		for ; len(candidates) > 0 && candidates[0].row.Number < row.Number; candidates = candidates[1:] {
			nearest = candidates[0].text
		}
		if nearest != "" && (at <= latest || latest == math.MinInt64) {
			opens[nearest], restarts, latest = true, restarts || at <= latest, at
		}
		latest = max(latest, at)
	}
	return opens, restarts
}

// spread writes each section's value into a column of its rows.
func (l *list) spread(sections []section, c *table.Column, what string) {
	l.notef("Headings such as %q give the %s of the rows below them.", sections[len(sections)-1].String(), what)
	rows := make([]*grid.Row, len(l.Rows))
	var current placed
	for i, row := range l.Rows {
		for ; len(sections) > 0 && sections[0].row.Number < row.Number; sections = sections[1:] {
			current, sections[0].isRead = sections[0].saying(sections[0].text), true
		}
		rows[i] = copyRow(row)
		put(rows[i], c.Index, current)
	}
	l.setRows(rows)
}
