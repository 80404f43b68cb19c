package reshape

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// dayColumns are the columns under one day: its ticks, its times, or its start and end.
type dayColumns struct {
	day     string
	columns []*table.Column
}

// readWeekdayColumns reads a column for each day that holds the times, or ticks beside the times.
func (l *list) readWeekdayColumns() bool {
	days := l.findDayColumns()
	var all []*table.Column
	for _, d := range days {
		all = append(all, d.columns...)
	}
	if len(days) < 2 || len(all) == len(l.Columns) || slices.ContainsFunc(all, l.isNamed) {
		return false
	}
	timedElsewhere := l.has(func(c *table.Column) bool { return holdsTimes(c) && !slices.Contains(all, c) })
	switch {
	case timedElsewhere && len(all) == len(days) && l.areTicked(days):
		l.dropColumns(all)
		l.gatherTicks(days)
		l.notef("The ticks from %s to %s give the days.", all[0].Title(), all[len(all)-1].Title())
	case !timedElsewhere && l.holdMostlyTimes(all):
		l.dropColumns(all)
		l.stackDays(days)
		l.notef("The times from %s to %s are the meetings of their row.", all[0].Title(), all[len(all)-1].Title())
	default:
		return false
	}
	return true
}

// findDayColumns returns the columns headed by a day, if each day has the same number: one or two.
func (l *list) findDayColumns() (days []dayColumns) {
	var headers []string
	for _, c := range l.Columns {
		if value.IsWeekdays(c.Header) {
			headers = append(headers, c.Header)
		}
	}
	alphabet := value.ChooseAlphabet(headers)
	var seen value.Weekdays
	for _, c := range l.Columns {
		day := ""
		if set, ok := alphabet.Parse(c.Header); ok && len(headers) > 1 {
			if again, isLetter := map[string]value.Weekdays{"t": 1 << 3, "s": 1 << 6}[value.Plain(c.Header)]; isLetter && (seen&set != 0 || seen == 0 && set > again>>2) {
				set = again // M T W T F S S, or S M T W T F S
			}
			day, seen = set.String(), seen|set
		} else if before, after, _ := strings.Cut(strings.ReplaceAll(c.Header, "_", " "), " "); l.rankAsDay(before, true) == 2 && len(value.Words(after)) > 0 && c.Holds(profile.Clock, profile.Blank) && !l.isDate(c.Header) {
			day = before // "Mon start"
		} else if l.isDate(c.Header) {
			day = c.Header
		}
		if last := len(days) - 1; last >= 0 && days[last].day == day {
			days[last].columns = append(days[last].columns, c)
		} else if day != "" {
			days = append(days, dayColumns{day, []*table.Column{c}})
		}
	}
	if slices.ContainsFunc(days, func(d dayColumns) bool { return len(d.columns) > 2 || len(d.columns) != len(days[0].columns) }) {
		return nil
	}
	return days
}

func (l *list) isDate(text string) bool {
	return profile.Classify(grid.Cell{Text: text}, l.parser) == profile.Date
}

// tick reads a mark, or the day's own letter.
func tick(text string) (ticked, ok bool) {
	ticked, ok = value.Mark(text)
	if !ok && value.IsWeekdays(text) {
		return true, true
	}
	return ticked, ok
}

func (l *list) areTicked(days []dayColumns) (found bool) {
	for _, row := range l.sample() {
		for _, d := range days {
			ticked, ok := tick(d.columns[0].Text(row))
			if !ok && !l.isSum(row) && !l.isAskedFor(stepWeekdays) {
				return false
			}
			found = found || ticked
		}
	}
	return found
}

// gatherTicks lists the ticked weekdays in one cell; ticked dates get a row each.
// What is no tick is kept as it is, so that it is reported.
func (l *list) gatherTicks(days []dayColumns) {
	c, areDates := l.addDayColumn(days[0].day), l.isDate(days[0].day)
	var rows []*grid.Row
	for _, row := range l.Rows {
		var ticks []string
		for _, d := range days {
			if ticked, ok := tick(d.columns[0].Text(row)); ticked {
				ticks = append(ticks, d.day)
			} else if !ok && !l.isSum(row) {
				ticks = append(ticks, d.columns[0].Text(row))
			}
		}
		if !areDates || ticks == nil {
			ticks = []string{strings.Join(ticks, "/")}
		}
		for _, text := range ticks {
			rows = append(rows, copyRow(row))
			put(rows[len(rows)-1], c.Index, placedAt(row, days[0].columns[0].Index).saying(text))
		}
	}
	l.setRows(rows)
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func (l *list) holdMostlyTimes(columns []*table.Column) bool {
	times, others := 0, 0
	for _, row := range l.sample() {
		for _, c := range columns {
			if text := c.Text(row); l.isTime(c.Cell(row)) || l.meetingsIn(text) != nil {
				times++
			} else if hasDigit(text) {
				others++
			}
		}
	}
	return times > 2*others
}

// stackDays gives a row for each day that has a time. Words such as "off" are none.
func (l *list) stackDays(days []dayColumns) {
	day, times := l.addDayColumn(days[0].day), []*table.Column{}
	for _, header := range [][]string{{"Time"}, {"Start", "End"}}[len(days[0].columns)-1] {
		times = append(times, l.addColumn(header))
	}
	var rows []*grid.Row
	for _, row := range l.Rows {
		before := len(rows)
		for _, d := range days {
			if !slices.ContainsFunc(d.columns, func(c *table.Column) bool { return hasDigit(c.Text(row)) }) {
				continue
			}
			meeting := copyRow(row)
			put(meeting, day.Index, placedAt(l.Header, d.columns[0].Index).saying(d.day))
			for i, c := range d.columns {
				put(meeting, times[i].Index, placedAt(row, c.Index))
			}
			rows = append(rows, meeting)
		}
		if len(rows) == before {
			rows = append(rows, row)
		}
	}
	l.Shape.Start, l.SlotsHeader = times[0].Header, times[0].Header
	l.setRows(rows)
}
