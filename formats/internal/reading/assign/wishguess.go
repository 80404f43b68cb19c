package assign

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
)

// guessWishes finds the wishes, and keeps what only describes the wisher from the guesses that follow.
func (g *guesser) guessWishes() {
	switch {
	case g.m.Choices != nil:
	case isTableOfNumbers(g.m.Layout):
		g.guessID()
		for _, c := range g.best(func(c *candidate) int { return when(g.mayBeScores(c.Column), 1) }) {
			g.m.Choices = append(g.m.Choices, g.takeAll(c)...)
		}
	case g.m.Layout == "" || g.m.Layout == table.LayoutSchedule:
		g.guessRankedColumns()
	}
	var columns []*table.Column
	for _, name := range g.m.Choices {
		if c := g.table.First(name); c != nil {
			columns = append(columns, c)
		}
	}
	if columns == nil {
		if g.table.IsTicked {
			g.setAsideWishers()
		}
		return
	}
	g.given.Lists, g.given.Ignore = append([]string{}, g.given.Lists...), append([]string{}, g.given.Ignore...) // a wish is taken as it is written
	areTimes := holdTimes(columns)
	switch {
	case areTimes:
		g.pick(&g.m.Duration, func(c *candidate) int { return durationScore(c, true) })
		g.pick(&g.m.Date, func(c *candidate) int {
			return when(c.Holds(profile.Date) && !columns[0].Holds(profile.Date, profile.Moment), exactly(vocabulary.Date, c))
		})
	case g.hasOwnTimes():
		g.setAsideWishers()
		return
	default:
		g.askAboutRounds()
	}
	g.setAsideWishers()
	g.free = slices.DeleteFunc(g.free, func(c *candidate) bool {
		isWhen := c.Holds(profile.Clock, profile.Moment, profile.Range, profile.Date, profile.Weekdays, profile.Length) || fits(vocabulary.Start, c) || fits(vocabulary.End, c) || isRound(c)
		return isWhen && isNamed(c) == 0 || isMarks(c) > 0 && !c.Holds(profile.Number) || !areTimes && (isNamed(c) > 0 || fits(vocabulary.Side, c))
	})
	g.m.Layout = cmp.Or(g.m.Layout, table.LayoutSchedule) // ticks beside wishes make no matrix
}

// takeAll takes a candidate and names each of its columns.
func (g *guesser) takeAll(c *candidate) (names []string) {
	g.take(c)
	for _, member := range c.members {
		names = append(names, g.table.NameOf(member))
	}
	return names
}

// guessRankedColumns takes First choice, Second choice and their like. Several such series are a question.
func (g *guesser) guessRankedColumns() {
	var all []*candidate
	ranks, series, repeats := map[*candidate]int{}, map[string][]*candidate{}, false
	var order []string
	for _, c := range g.free {
		rank, rest := vocabulary.WishRank(c.Words)
		if rank == 0 || len(c.members) > 1 || c.Filled > 0 && c.Marks == c.Filled && !c.Holds(profile.Number) || 2*c.Levels > c.Filled {
			continue
		}
		repeats = repeats || slices.ContainsFunc(all, func(other *candidate) bool { return ranks[other] == rank })
		if series[rest] == nil {
			order = append(order, rest)
		}
		all, ranks[c], series[rest] = append(all, c), rank, append(series[rest], c)
	}
	if !repeats {
		order, series = []string{""}, map[string][]*candidate{"": all}
	}
	var choices []formats.Choice
	for _, rest := range order {
		columns := series[rest]
		slices.SortStableFunc(columns, func(a, b *candidate) int { return ranks[a] - ranks[b] })
		if len(columns) < 2 || ranks[columns[0]] != 1 || columns[0].Filled == 0 {
			continue
		}
		if repeats && holdTimes([]*table.Column{columns[0].Column}) {
			return // a date and a time for each wish are not one wish each
		}
		choice := formats.Choice{Label: "from " + columns[0].Title()}
		for _, c := range columns {
			choice.Mapping.Choices = append(choice.Mapping.Choices, c.name)
		}
		choices = append(choices, choice)
	}
	if choices == nil {
		return
	}
	g.ask("a row gets one of its wishes, so several series of them are planned one at a time; which is it to be", choices)
	g.m.Choices = choices[0].Mapping.Choices
	for _, c := range all {
		g.take(c)
	}
}

// formStamps head the times that a form keeps of being filled in.
var formStamps = vocabulary.Of("completion time, fertigstellungszeit, heure de fin, hora de finalización")

// hasOwnTimes reports whether the rows say when they need what they wish for.
func (g *guesser) hasOwnTimes() bool {
	if m := g.m; slices.ContainsFunc([]string{m.Start, m.Date, m.Days, m.Earliest}, func(name string) bool { return g.table.First(name) != nil }) {
		return true
	}
	isForm := g.best(func(c *candidate) int {
		return when(c.Holds(profile.Moment) && !g.repeats(c.Column), exactly(formStamps, c))
	}) != nil
	return !isForm && g.best(func(c *candidate) int {
		isNamed := fits(vocabulary.Start, c) || fits(vocabulary.Earliest, c) || fits(vocabulary.Journey, c)
		return when(c.Holds(profile.Range) || !g.isStamp(c) && (c.Holds(profile.Clock) || isNamed && c.Holds(profile.Moment, profile.Date, profile.Number)), 1)
	}) != nil
}

var roundHeaders = vocabulary.Of("session, round, block, slot, runde")

func isRound(c *candidate) bool {
	return exactly(vocabulary.Scope, c)+exactly(vocabulary.Period, c)+exactly(vocabulary.Week, c)+exactly(vocabulary.Date, c)+exactly(vocabulary.Days, c)+exactly(roundHeaders, c) > 0
}

// askAboutRounds deals with a column such as Term or Date, which may part the places or only describe the row.
func (g *guesser) askAboutRounds() {
	rounds := g.best(func(c *candidate) int {
		return when(isRound(c) && c.Distinct > 1 && !c.Holds(profile.Moment) && !g.isStamp(c), 1)
	})
	if g.m.Scopes == nil && rounds != nil {
		g.ask(fmt.Sprintf("does each %s have places of its own", rounds[0].Title()), []formats.Choice{
			{Label: "no, all rows share them", Mapping: formats.Mapping{Scopes: []string{table.None}}},
			{Label: "yes", Mapping: formats.Mapping{Scopes: []string{rounds[0].name}}},
		})
	}
}

// setAsideWishers names the rows after a column such as Pupil, which would otherwise be taken for what they compete for.
func (g *guesser) setAsideWishers() {
	g.guessID()
	isOwn := func(c *candidate) bool {
		places := 0
		for i, row := range g.sample() {
			places += when(i == 0 || !row.SamePlace(g.sample()[i-1]), 1)
		}
		distinct := int(slices.Max(append(g.keysOf(c.Column), 0)))
		return c.Holds(profile.Text) && !fits(vocabulary.Places, c) && 10*distinct >= 9*places
	}
	g.pick(&g.m.Label, func(c *candidate) int {
		return when(c.Holds(profile.Text), 2*vocabulary.Label.Fit(c.words)+when(isOwn(c) && !fits(vocabulary.About, c), 1))
	})
	g.free = slices.DeleteFunc(g.free, func(c *candidate) bool { return isNamed(c) > 0 && isOwn(c) && g.m.Choices == nil })
}
