package assign

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// guessLimits finds the columns of statuses, of companions, and of limits such as "Max per week".
func (g *guesser) guessLimits() {
	g.pick(&g.m.Status, g.scoreStatus)
	g.pick(&g.m.GoesWith, func(c *candidate) int {
		return exactly(vocabulary.GoesWith, c) + when(exactly(vocabulary.MayGoWith, c) > 0 && g.namesOtherRows(c), 1)
	})
	for _, c := range g.best(func(c *candidate) int { return when(IsCapColumn(c.Column), 1) }) {
		g.take(c) // whoever it limits, it is no weight and no duration
		if holder := g.holderOf(c); holder != nil && g.given.AtMost == nil && !NamesLongPeriod(c.words) {
			g.m.AtMost = append(g.m.AtMost, g.table.NameOf(holder)+"="+c.name)
		}
	}
	for _, c := range g.best(func(c *candidate) int { return exactly(vocabulary.Precedence, c) }) {
		if !c.Holds(profile.Clock, profile.Moment, profile.Date, profile.Length, profile.Number) {
			g.take(c) // its ids are no resources
		}
	}
}

// setBudgetsAside keeps what is spent from being taken for what is gained.
func (g *guesser) setBudgetsAside() {
	for _, flag := range g.m.Budgets {
		name, _ := cutPair(flag)
		g.free = slices.DeleteFunc(g.free, func(c *candidate) bool { return c.Column == g.table.First(name) })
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

// namesOtherRows reports whether a column refers to the first, where ids stand.
func (g *guesser) namesOtherRows(c *candidate) bool {
	ids, first := map[string]bool{}, g.table.Columns[0]
	for _, row := range g.table.Rows {
		ids[value.Key(first.Text(row))] = true
	}
	return first != c.Column && g.has(c, func(text string) bool {
		return slices.ContainsFunc(SplitIDs(text), func(id string) bool { return ids[value.Key(id)] })
	})
}

// SplitIDs returns the ids that a cell lists.
func SplitIDs(text string) (ids []string) {
	for id := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " and ", ";"), func(char rune) bool { return strings.ContainsRune(";,&+\n", char) }) {
		id = strings.TrimSpace(id)
		if id != "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// IsCapColumn reports whether a column is like "Max per week" or "Booking limit".
func IsCapColumn(c *table.Column) bool {
	isCount := slices.ContainsFunc(c.Words, func(word string) bool { return vocabulary.Counted[word] && strings.HasSuffix(word, "s") })
	return vocabulary.Most.Fit(c.Words) != vocabulary.NoFit && c.Holds(profile.Number, profile.Length, profile.Clock) &&
		(periodIn(c.Words) != schedule.InAll || isCount)
}

// holderOf returns the column whose values a limit belongs to, or nil if that is not clear.
func (g *guesser) holderOf(limit *candidate) *table.Column {
	var named, possible []*table.Column
	isExplained := func(word string) bool {
		return vocabulary.Most[word] || vocabulary.Per[word] || vocabulary.Counted[word] || value.Unit(word) != 0 || word == "at" || word == "most" ||
			periodIn([]string{word}) != schedule.InAll
	}
	rest := slices.DeleteFunc(slices.Clone(limit.words), isExplained)
	for _, c := range g.table.Columns {
		isName := c.Holds(profile.Text) || c.ResourceWord(c.Words) != ""
		switch {
		case c == limit.Column || !isName || slices.Contains(c.Roles, "status") || !g.settles(c, limit.Column):
		case len(rest) > 0:
			if slices.Equal(rest, c.Words) {
				named = append(named, c)
			}
		case c.Distinct < c.Filled && (c.Distinct > 1 || isPeople(c.Words)):
			possible = append(possible, c)
		}
	}
	// One figure on every row may be meant for the whole sheet, or for whoever books.
	if limit.Distinct == 1 && len(possible) == 1 && !isPeople(possible[0].Words) && !slices.Contains(possible[0].Words, "by") {
		return nil
	}
	if found := slices.Concat(named, possible); len(found) == 1 {
		return found[0]
	}
	return nil
}

// settles reports whether all rows with the same holder give the same limit.
func (g *guesser) settles(holder, limit *table.Column) bool {
	limits := map[string]string{}
	for _, row := range g.table.Rows {
		if text, key := limit.Text(row), value.Key(holder.Text(row)); text != "" && key != "" {
			if other, seen := limits[key]; seen && other != text {
				return false
			}
			limits[key] = text
		}
	}
	return true
}
