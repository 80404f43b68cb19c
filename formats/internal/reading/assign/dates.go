package assign

import (
	"regexp"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// guessDates finds the day of a start that has none, and the day of its end.
func (g *guesser) guessDates(start *table.Column) {
	m, score := g.m, func(c *candidate) int { return g.dateScore(c, start) }
	if tied := g.best(score); m.Date == "" && m.EndDate == "" && len(tied) == 2 && start != nil && g.isStay(tied[0], tied[1]) {
		m.Date, m.EndDate = g.take(tied[0]), g.take(tied[1])
	}
	date := g.pickOrAsk("date", func(m *formats.Mapping) *string { return &m.Date }, score)
	if date != nil && start == nil && !g.hasPeriods && exactly(vocabulary.Date, date)+exactly(vocabulary.Start, date) == 0 {
		g.ask("do the rows take place on the day in "+date.Title(), []formats.Choice{
			{Label: "yes, each for that whole day", Mapping: formats.Mapping{Date: date.name}}, {Label: "no, they have no time", Mapping: formats.Mapping{Date: table.None}},
		})
	}
	if start != nil || m.Date != "" {
		g.pickOrAsk("end date", func(m *formats.Mapping) *string { return &m.EndDate }, func(c *candidate) int {
			return when(c.Holds(profile.Date) || c.Holds(profile.Number) && fits(vocabulary.Date, c), max(vocabulary.End.Fit(c.words), vocabulary.Journey.Fit(c.words)))
		})
	}
}

// isStay reports whether two dates are the first and last day of one stretch: nearly always the same day or the next.
func (g *guesser) isStay(first, last *candidate) bool {
	o := g.compare(first.Column, last.Column)
	if o.later+o.same < o.rows || o.rows == 0 {
		return false
	}
	isPattern := g.best(func(c *candidate) int { return when(c.Holds(profile.Weekdays), 1) }) != nil
	return 10*o.withinADay >= 8*o.rows || isPattern && last.Index == first.Index+1 || fits(vocabulary.Journey, first) && fits(vocabulary.Journey, last)
}

var numberedDay = regexp.MustCompile(`^(\pL+) ?\d{1,3}$`)

func (g *guesser) dateScore(c *candidate, start *table.Column) int {
	fit, isDate := max(vocabulary.Date.Fit(c.words), vocabulary.Start.Fit(c.words)), c.Holds(profile.Date, profile.Moment)
	hasStart := start != nil || g.hasPeriods
	switch {
	case c.Holds(profile.Weekdays):
		return 0
	case isDate && g.isStamp(c):
		// "Requested date" may be the only date there is; a date of birth never is.
		return when(hasStart && c.Holds(profile.Date) && slices.ContainsFunc(c.words, func(word string) bool { return word == "requested" || word == "booked" }), 1)
	case fits(vocabulary.End, c):
		// "Check out day" goes with a start under "Check out time".
		return when(isDate && start != nil && vocabulary.End.Fit(start.Words) != vocabulary.NoFit && start.Words[0] == c.words[0], 8)
	case fit != vocabulary.ExactFit && !hasStart:
		return when(c.Holds(profile.Date) && !fits(vocabulary.Request, c) && g.best(isHeld) != nil, 1)
	case isDate:
		return 4 + fit + when(fits(vocabulary.Journey, c) && start != nil && len(start.Words) > 0 && start.Words[0] == c.words[0], 2)
	case fits(vocabulary.Past, c):
		return 0
	}
	if found := numberedDay.FindStringSubmatch(value.Plain(c.Example)); found != nil && vocabulary.Date[found[1]] {
		return 3
	}
	isPlain := exactly(vocabulary.Date, c) > 0 && c.Filled > 0
	if isPlain && !c.Holds(profile.Number) && g.best(func(c *candidate) int { return when(c.Holds(profile.Weekdays), vocabulary.Days.Fit(c.words)) }) != nil {
		return 0
	}
	return when(isPlain || fits(vocabulary.Date, c) && c.Holds(profile.Number), 2)
}

// isHeld scores the places and people, which unlike goods are had for a time.
func isHeld(c *candidate) int {
	return when(c.ResourceWord(c.words) != "" && (fits(vocabulary.Places, c) || fits(vocabulary.People, c)), 1)
}

var periodCell = regexp.MustCompile(`^(?:\pL{0,9}\.? ?)?\d{1,2}(?:st|nd|rd|th|\.)?(?: ?[-–,/&+] ?\d{1,2}\.?)*$|^\d{3}$`)

// guessPeriods takes a column of numbered lessons, where 1-2 is no time of day.
func (g *guesser) guessPeriods() {
	if g.m.Scopes != nil || g.m.Start != "" || g.best(func(c *candidate) int { return when(c.Holds(profile.Clock, profile.Moment) && !g.isStamp(c), 1) }) != nil {
		return
	}
	periods := g.best(func(c *candidate) int {
		isNumbered := c.Filled > 0 && !slices.ContainsFunc(g.sample(), func(row *grid.Row) bool { return c.Text(row) != "" && !periodCell.MatchString(c.Text(row)) })
		return when(isNumbered && !fits(vocabulary.Date, c) && !fits(vocabulary.Duration, c) && !fits(vocabulary.Start, c) && !fits(vocabulary.End, c), vocabulary.Period.Fit(c.words))
	})
	if len(periods) == 0 {
		return
	}
	if g.best(func(c *candidate) int {
		return when(c != periods[0] && c.Holds(profile.Range, profile.Number), vocabulary.Start.Fit(c.words)+when(c.Holds(profile.Range), 1))
	}) == nil {
		g.addScope(periods[0])
		g.hasPeriods = true
	}
}

func (g *guesser) guessScopes() {
	if g.given.Scopes != nil {
		return
	}
	for _, c := range slices.Clone(g.free) {
		isWeek := exactly(vocabulary.Week, c) > 0 && g.m.Days != ""
		isPeriod := exactly(vocabulary.Period, c)+exactly(vocabulary.Time, c) > 0 && g.m.Start == "" && (g.m.Resources != nil || g.best(isNamed) != nil)
		// A site sets rooms apart but not people, so it goes with the resources.
		isTerm := exactly(vocabulary.Scope, c) > 0 && (!fits(vocabulary.Sites, c) || g.given.Resources != nil || g.best(isNamed) == nil)
		if isTerm && !fits(vocabulary.Sites, c) {
			isTerm = !g.hasCalendarDays() && !g.doubtTerm(c)
		}
		if c.Filled > 0 && (isTerm || isWeek || isPeriod) {
			g.addScope(c)
		}
	}
	for _, c := range g.free {
		g.doubtShift(c)
	}
}

func (g *guesser) addScope(c *candidate) {
	g.m.Scopes = append(g.m.Scopes, g.take(c))
	if g.given.Lists == nil && SpansScopes(c.Column, g.table.Rows) {
		g.m.Lists = append(g.m.Lists, c.name)
	}
}
