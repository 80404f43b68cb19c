package reshape

import (
	"slices"
	"strings"
	"unicode"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// findShifts returns the pairs of a name and its hours that each stand under one title, and heads their columns.
func (l *list) findShifts() (blocks [][]*table.Column, shared []*table.Column, titles []placed) {
	for i := 0; i < len(l.Columns); i++ {
		if pair := l.Columns[i:min(i+2, len(l.Columns))]; isShift(pair) {
			blocks, titles = append(blocks, pair), append(titles, placedAt(l.Header, pair[0].Index))
			i++
		} else {
			shared = append(shared, pair[0])
		}
	}
	isOther := func(c *table.Column) bool {
		return l.isNamed(c) && !slices.Contains(shared, c) || c.Header == "Person" || c.Header == "Time"
	}
	if len(blocks) < 2 || !l.holdsDays(l.Columns[0]) || slices.ContainsFunc(l.Columns, isOther) {
		return nil, nil, nil
	}
	// The shifts belong to the day, and not to a weekday or a week that is written beside it.
	shared = slices.DeleteFunc(shared, func(c *table.Column) bool { return c.Index < blocks[0][0].Index && !l.holdsDays(c) && l.followsWeek(c) })
	for _, c := range slices.Concat(blocks...) {
		header, values := "Person", c.Profile
		if holdsTimes(c) {
			header = "Time"
		}
		*c = *column.New(c.Index, header)
		c.Profile = values
	}
	l.Shape.Resources = union(l.Shape.Resources, "Person")
	return blocks, shared, titles
}

func isShift(pair []*table.Column) bool {
	if len(pair) < 2 || pair[0].Header == "" || pair[1].Header != "" && pair[1].Header != pair[0].Header || pair[1].Index != pair[0].Index+1 {
		return false
	}
	return pair[0].Holds(profile.Text) && pair[1].Holds(profile.Range) || pair[0].Holds(profile.Range) && pair[1].Holds(profile.Text)
}

// followsWeek reports whether a column goes round seven values, as weekdays do in any language.
func (l *list) followsWeek(c *table.Column) bool {
	const week = 7
	rows := l.sample()
	for i := week; i < len(rows); i++ {
		if c.Text(rows[i]) != c.Text(rows[i-week]) {
			return false
		}
	}
	return len(rows) > week && c.IsUnique(rows[:week])
}

// turnRanges reads "17:00-08:00" as from 8 to 17, which is how it looks among words that run right to left.
// Unless it was asked for, it only asks, and only where such words head the sheet and most ranges run backwards.
func (l *list) turnRanges() {
	c := l.find(func(c *table.Column) bool { return c.Holds(profile.Range) })
	switch {
	case c == nil:
	case l.isAskedFor(stepEndFirst):
		rows := make([]*grid.Row, len(l.Rows))
		for i, row := range l.Rows {
			rows[i] = copyRow(row)
			if end, start, ok := strings.Cut(strings.ReplaceAll(c.Text(row), "–", "-"), "-"); ok {
				put(rows[i], c.Index, placedAt(row, c.Index).saying(strings.TrimSpace(start)+"-"+strings.TrimSpace(end)))
			}
		}
		l.setRows(rows)
		l.Shape.Reshape = union(l.Shape.Reshape, stepEndFirst)
		l.notef("The ranges in %s give the end first.", c.Title())
	case !l.given.NoGuess && len(l.given.Reshape) == 0 && l.has(runsRightToLeft) && l.runBackwards(c):
		steps := l.Shape.Reshape
		if steps == nil {
			steps = []string{table.None}
		}
		l.Questions = append(l.Questions, formats.Question{
			Notice: formats.Notice{Sheet: l.Sheet.Name, Line: l.Header.Number, Message: "does a range such as " + c.Example + " give its start first, or its end?"},
			Choices: []formats.Choice{
				{Label: "The start", Mapping: formats.Mapping{Reshape: steps}},
				{Label: "The end", Mapping: formats.Mapping{Reshape: union(l.Shape.Reshape, stepEndFirst)}},
			},
		})
	}
}

func runsRightToLeft(c *table.Column) bool {
	return strings.ContainsFunc(c.Header, func(r rune) bool { return unicode.In(r, unicode.Hebrew, unicode.Arabic) })
}

// runBackwards reports whether most ranges of a column would last over half a day.
func (l *list) runBackwards(c *table.Column) bool {
	long := 0
	for _, row := range l.sample() {
		if times, ok := l.parser.Parse(c.Text(row)); ok && times.IsRange && !times.From.HasDate &&
			(int64(times.To.Clock)-int64(times.From.Clock)+value.Day)%value.Day > value.Day/2 {
			long++
		}
	}
	return 2*long > len(l.sample())
}
