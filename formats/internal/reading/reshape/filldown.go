package reshape

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var dittoMarks = []string{`"`, `""`, `''`, `-"-`, `- " -`, `-//-`, `-||-`, `,,`, "〃", "″", "”", "“", "„", "»", "同上", "ditto", "dito", "dto.", "idem", "same as above"}

func isDitto(cell grid.Cell) bool {
	text := strings.TrimSpace(cell.Text)
	return slices.ContainsFunc(dittoMarks, func(mark string) bool { return len(mark) == len(text) && strings.EqualFold(mark, text) })
}

// fillDown repeats the value above for ditto marks, and for blanks in the columns by which the rows are grouped.
func (l *list) fillDown() bool {
	changed := false
	for _, c := range l.Columns {
		if slices.ContainsFunc(l.sample()[1:], func(row *grid.Row) bool { return isDitto(c.Cell(row)) }) {
			l.fill(c, func(row *grid.Row) bool { return isDitto(c.Cell(row)) })
			l.notef("A ditto mark in %s repeats the value above.", c.Title())
			changed = true
		}
	}
	grouping := l.groupingColumns(false)
	if grouping == nil && !changed && l.isAskedFor(stepFillDown) {
		grouping = l.groupingColumns(true)
	}
	day := l.find(l.holdsDays)
	// The days go last, since a time is not carried into a row that begins a new one.
	for _, c := range slices.Backward(grouping) {
		staysInDay := holdsTimes(c) && slices.Contains(grouping, day) && c != day
		l.fill(c, func(row *grid.Row) bool {
			_, distinct := l.Content(row)
			return c.Cell(row).Blank() && distinct > 0 && (!staysInDay || day.Cell(row).Blank()) && !l.isSum(row)
		})
		l.notef("A blank in %s repeats the value above; --reshape none leaves it blank.", c.Title())
	}
	return changed || grouping != nil
}

func (l *list) isSum(row *grid.Row) bool {
	first, distinct := l.Content(row)
	return distinct == 1 && profile.Classify(first, l.parser) == profile.Number || l.IsTotal(row)
}

func (l *list) fill(c *table.Column, repeats func(*grid.Row) bool) {
	rows := slices.Clone(l.Rows)
	var above *grid.Row
	for i, row := range rows {
		if above != nil && repeats(row) {
			rows[i] = copyRow(row)
			put(rows[i], c.Index, placedAt(above, c.Index))
		} else if !c.Cell(row).Blank() {
			above = row
		}
	}
	l.setRows(rows)
}

// groupingColumns returns the columns whose value is written only where it changes.
// A room or a time counts only at the left of the table: elsewhere its blanks mean "not known yet".
func (l *list) groupingColumns(isLenient bool) (grouping []*table.Column) {
	start := l.find(holdsTimes)
	if start == nil && !l.has(l.holdsDays) {
		return nil
	}
	isLeading, isDated := true, false
	for _, c := range l.Columns {
		isDay := l.holdsDays(c) && !holdsTimes(c)
		g := l.gapsOf(c, grouping)
		groups := false
		switch {
		case g.blanks == 0 || c.Cell(l.Rows[0]).Blank() || l.isOneOfSeveral(c) || fits(c, vocabulary.Pin):
		case len(grouping) > 0 && (isDay || holdsTimes(c)) && l.blankTogether(c, grouping[len(grouping)-1]):
			groups = true
		case isDay && !isDated && !fits(c, vocabulary.End, vocabulary.Latest, vocabulary.Earliest) && !l.hasOtherDates(c):
			groups = isLenient || g.showGroups()
			if !groups && g.repeats == 0 && g.runs > 0 && c == l.Columns[0] && start != nil && g.values > 1 {
				l.doubtful = c
			}
		case holdsPlaces(c) || holdsResources(c) && c == l.Columns[0]:
			groups = isLeading && (isLenient || g.showGroups() && g.values > 1)
		case c == start:
			groups = isLeading && (isLenient || g.showGroups() && g.inner > 0 && g.values > 1 && l.has(holdsResources))
		}
		if groups {
			grouping = append(grouping, c)
		}
		isDated = isDated || l.holdsDates(c)
		isLeading = isLeading && (groups || isDay)
	}
	return grouping
}

// isOneOfSeveral reports whether a column is like Day 2 or Tuesday, whose blank means that there is no such meeting.
func (l *list) isOneOfSeveral(c *table.Column) bool {
	return vocabulary.Pattern(c.Header) != c.Header || l.isRepeated(c) || value.IsWeekdays(c.Header) || l.namesADay(c.Header)
}

// hasOtherDates reports whether every row has its date elsewhere, so that a column with gaps says something else.
func (l *list) hasOtherDates(c *table.Column) bool {
	return l.has(func(other *table.Column) bool {
		isLike := l.holdsDates(other) || c.Holds(profile.Weekdays) && l.holdsDays(other)
		return other != c && isLike && l.gapsOf(other, nil).blanks == 0
	})
}

func (l *list) blankTogether(a, b *table.Column) bool {
	return !slices.ContainsFunc(l.sample(), func(row *grid.Row) bool { return a.Cell(row).Blank() != b.Cell(row).Blank() })
}

// gaps is how the blanks of a column lie.
type gaps struct {
	values, blanks int
	// runs counts the runs of blanks, and inner those that a value follows.
	runs, inner int
	// repeats counts the values that are written again within one outer group.
	repeats int
}

func (g gaps) showGroups() bool {
	waitAtTheEnd := g.inner == 0 && g.values > 1
	return g.repeats == 0 && g.blanks > 1 && 2*g.blanks >= g.values && !waitAtTheEnd
}

func (l *list) gapsOf(c *table.Column, outer []*table.Column) (g gaps) {
	seen := map[grid.Cell]bool{}
	day := l.find(l.holdsDays)
	var above *grid.Row
	for _, row := range l.sample() {
		cell := c.Cell(row)
		follows := above != nil && c.Cell(above).Blank()
		opensGroup := slices.ContainsFunc(outer, func(o *table.Column) bool { return !o.Cell(row).Blank() })
		if opensGroup || above != nil && day != c && !day.Cell(row).Blank() && day.Cell(row) != day.Cell(above) {
			clear(seen)
		}
		if c.Holds(profile.Weekdays) && len(seen) > 1 && follows && cell == c.Cell(l.Rows[0]) {
			clear(seen) // the next week, or the next room's
		}
		above = row
		switch {
		case cell.Blank() && follows:
			g.blanks++
		case cell.Blank():
			g.blanks++
			g.runs++
		default:
			g.values++
			if follows {
				g.inner++
			}
			if seen[cell] {
				g.repeats++
			}
			seen[cell] = true
		}
	}
	return g
}

// askAboutBlanks comes last, since each answer has to name all the steps.
func (l *list) askAboutBlanks() {
	if l.doubtful == nil || len(l.given.Reshape) > 0 || slices.Contains(l.Shape.Reshape, stepFillDown) {
		return
	}
	steps := l.Shape.Reshape
	if steps == nil {
		steps = []string{table.None}
	}
	l.Questions = append(l.Questions, formats.Question{
		Notice: formats.Notice{Sheet: l.Sheet.Name, Line: l.Header.Number, Message: fmt.Sprintf("does a blank in %s mean the same day as above?", l.doubtful.Title())},
		Choices: []formats.Choice{
			{Label: "The day is not known yet", Mapping: formats.Mapping{Reshape: steps}},
			{Label: "The same day as above", Mapping: formats.Mapping{Reshape: union(l.Shape.Reshape, stepFillDown)}},
		},
	})
}
