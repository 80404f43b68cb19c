package assign

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// setPrecedenceAside keeps the ids in a column such as "Depends on" from being taken for resources.
func (g *guesser) setPrecedenceAside() {
	for _, c := range g.best(func(c *candidate) int { return exactly(vocabulary.Precedence, c) }) {
		if !c.Holds(profile.Clock, profile.Moment, profile.Date, profile.Length, profile.Number) {
			g.take(c)
		}
	}
}

// besides reports whether a header has nothing but words of a set and words for a request.
func besides(v vocabulary.Set, words []string) bool {
	return v.Fit(words) == vocabulary.ExactFit || v.Fit(words) == vocabulary.PartFit && !slices.ContainsFunc(words, func(word string) bool {
		return !v[word] && !vocabulary.Filler[word] && !vocabulary.Request[word] && !vocabulary.Thing[word] && word != "is"
	})
}

// IsCancelTick reports whether any entry in a column but a No calls its row off.
func IsCancelTick(c *table.Column) bool { return besides(vocabulary.Cancelled, c.Words) }

func (g *guesser) scoreStatus(c *candidate) int {
	if IsCancelTick(c.Column) {
		return when(c.Marks == c.Filled || c.Holds(profile.Date, profile.Moment) || g.has(c, vocabulary.SaysCancelled), 2+when(c.Filled > 0, 2))
	}
	if !c.Holds(profile.Text) {
		return 0
	}
	isLive := func(text string) bool { return vocabulary.Live[value.Plain(text)] }
	if besides(vocabulary.Status, c.words) {
		return max(when(g.has(c, vocabulary.SaysCancelled), 5), when(g.has(c, isLive), 1))
	}
	return when(!fits(vocabulary.Status, c) && len(c.words) < 2 && c.Distinct <= 6 && g.has(c, vocabulary.SaysCancelled) && g.has(c, isLive), 3)
}

func (g *guesser) has(c *candidate, is func(string) bool) bool { return c.HasCell(g.table.Rows, is) }
