package reshape

import (
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// splitMeetings gives a row to each meeting of a request.
func (l *list) splitMeetings() bool {
	numbered, parallel := l.stackNumberedGroups(), l.splitParallelLines()
	return l.splitCells() || numbered || parallel
}

// looked returns the rows in which to look for several meetings: all of them, if the step was asked for.
func (l *list) looked() []*grid.Row {
	if l.isAskedFor(stepMeetings) {
		return l.Rows
	}
	return l.sample()
}

func linesOf(cell grid.Cell) []string {
	if cell.Kind != grid.Text || !strings.Contains(cell.Text, "\n") {
		return nil
	}
	lines := strings.Split(cell.String(), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return lines
}

// timeLines counts the lines of a cell that has a time, or the lack of one, on each of several.
func (l *list) timeLines(cell grid.Cell) int {
	lines := linesOf(cell)
	isOther := func(line string) bool { return !value.IsPlaceholder(line) && !l.isTime(grid.Cell{Text: line}) }
	if len(lines) < 2 || slices.ContainsFunc(lines, isOther) {
		return 0
	}
	return len(lines)
}

// splitParallelLines reads rows whose first lines are one meeting, and whose second lines are another.
func (l *list) splitParallelLines() bool {
	times := l.find(func(c *table.Column) bool {
		return slices.ContainsFunc(l.looked(), func(row *grid.Row) bool {
			count := l.timeLines(c.Cell(row))
			return count > 0 && l.has(func(other *table.Column) bool { return other != c && len(linesOf(other.Cell(row))) == count })
		})
	})
	if times == nil {
		return false
	}
	var rows []*grid.Row
	for _, row := range l.Rows {
		count := l.timeLines(times.Cell(row))
		if count == 0 {
			rows = append(rows, row)
		}
		for line := range count {
			meeting := copyRow(row)
			for _, c := range l.Columns {
				if lines := linesOf(c.Cell(row)); len(lines) == count {
					put(meeting, c.Index, placedAt(row, c.Index).saying(lines[line]))
				}
			}
			if times.Text(meeting) != "" {
				rows = append(rows, meeting)
			} else if line == count-1 && (len(rows) == 0 || !rows[len(rows)-1].SamePlace(row)) {
				rows = append(rows, meeting)
			}
		}
	}
	l.SlotsHeader = times.Header
	l.notef("Each line of %s is a meeting, with the same line of the cells beside it.", times.Title())
	l.setRows(rows)
	return true
}

var (
	// runTogether finds where an export has dropped the break between two lines: "9:00-10:00Friday 14:00".
	runTogether = regexp.MustCompile(`(\d:\d\d)(\p{Lu}\p{Ll}{3,} \d)`)
	strayRange  = regexp.MustCompile(`\d:\d\d.*\d:\d\d`)
)

// meetingsIn returns the meetings of a text, or nil if it has none or is mostly prose.
func (l *list) meetingsIn(text string) []value.Meeting {
	const longestRest = 8 // words
	if !hasDigit(text) {
		return nil
	}
	meetings := l.parser.Meetings(runTogether.ReplaceAllString(text, "$1; $2"))
	isUnread := func(m value.Meeting) bool {
		return len(strings.Fields(m.Rest)) > longestRest || strayRange.MatchString(m.Rest)
	}
	if len(meetings) == 0 || slices.ContainsFunc(meetings, isUnread) {
		return nil
	}
	return meetings
}

// holdsMeetings reports whether a column is the only one with times, and some cell of it says more than one time does.
func (l *list) holdsMeetings(c *table.Column) bool {
	if !c.Holds(profile.Text, profile.Range, profile.Moment, profile.Clock) || l.isWish(c) || l.IsTicked || l.given.Start != "" && l.First(l.given.Start) != c ||
		l.given.Start == "" && l.has(func(other *table.Column) bool { return other != c && holdsTimes(other) && !l.mayBeARecord(other) }) {
		return false
	}
	const patience = 20
	timed, others, compound := 0, 0, false
	for _, row := range l.looked() {
		text := c.Text(row)
		if _, ok := l.parser.Parse(text); ok {
			timed++
		} else if meetings := l.meetingsIn(text); meetings != nil {
			timed++
			compound = compound || len(meetings) > 1 || meetings[0].Days != "" || meetings[0].Dates != "" || looksLikePlace(meetings[0].Rest)
		} else if text != "" {
			others++
			if others > timed+patience {
				return false
			}
		}
	}
	return compound && timed > others
}

// mayBeARecord reports whether a column is the only one of moments, as the first of a form's answers is.
func (l *list) mayBeARecord(c *table.Column) bool {
	return c.Holds(profile.Moment) && !namesAnEdge(c.Header) && !l.has(func(other *table.Column) bool { return other != c && other.Holds(profile.Moment) })
}

func looksLikePlace(text string) bool {
	return namesAPlace(text) || hasDigit(text) && !strings.Contains(text, ":") && !namesAWeek(text) && len(strings.Fields(text)) <= 4
}

// splitCells leaves one time in the column of meetings, and moves their dates, days and rooms to columns of their own.
func (l *list) splitCells() bool {
	times := l.find(l.holdsMeetings)
	if times == nil {
		return false
	}
	meetings := make([][]value.Meeting, len(l.Rows))
	for i, row := range l.Rows {
		meetings[i] = l.meetingsIn(times.Text(row))
	}
	dates, days, rooms := l.meetingColumns(times, slices.Concat(meetings...))
	var rows []*grid.Row
	for i, row := range l.Rows {
		if meetings[i] == nil {
			rows = append(rows, row)
		}
		for _, m := range meetings[i] {
			meeting, whole := copyRow(row), placedAt(row, times.Index)
			for c, text := range map[*table.Column]string{times: m.Time, dates: m.Dates, days: m.Days, rooms: m.Rest} {
				if c != nil && text != "" {
					put(meeting, c.Index, whole.saying(text))
				}
			}
			rows = append(rows, meeting)
		}
	}
	l.Shape.Start, l.SlotsHeader = l.NameOf(times), times.Header
	l.notef("The cells of %s are read as meetings.", times.Title())
	l.setRows(rows)
	return true
}

// meetingColumns returns the columns for what the meetings give besides their times; each may be nil.
func (l *list) meetingColumns(times *table.Column, meetings []value.Meeting) (dates, days, rooms *table.Column) {
	var dated, weekly, remarked, located int
	for _, m := range meetings {
		dated, weekly, remarked = dated+min(1, len(m.Dates)), weekly+min(1, len(m.Days)), remarked+min(1, len(m.Rest))
		if looksLikePlace(m.Rest) {
			located++
		}
	}
	if weekly > 0 {
		// One date beside weekly meetings is when they begin, and would end them on the same day.
		own := slices.DeleteFunc(slices.Clone(l.Columns), func(c *table.Column) bool { return !c.Holds(profile.Date) })
		if len(own) == 1 && l.Shape.Date == "" {
			if first, _ := l.parser.Parse(own[0].Example); !first.IsRange {
				l.Shape.Date = table.None
			}
		}
		days = l.find(func(c *table.Column) bool { return c != times && c.Holds(profile.Weekdays) && l.holdsDays(c) })
		if days == nil {
			days = l.addColumn("Days")
		}
		l.Shape.Days = l.NameOf(days)
	}
	if dated > 0 {
		dates = l.addColumn("Date")
		l.Shape.Date = dates.Header
	}
	if 2*located > remarked && !l.has(func(c *table.Column) bool { return c != times && holdsPlaces(c) }) {
		rooms = l.addResourceColumn("Room")
	} else if remarked > 0 {
		rooms = l.addColumn("Remark")
	}
	return dates, days, rooms
}
