package assign

import (
	"cmp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// vagueWords head columns of places as often as columns of times.
var vagueWords = vocabulary.Of("from, to, von, ab, du, au, desde, hasta, stop, return, final, entrada, salida, saida")

// How likely a column is to start or end a request. Its values decide which of these it can reach, and its header picks among them.
const (
	unreadable    = 1 // text under a plain header, taken for want of better so that its cells are reported
	stamped       = 2
	unnamedDate   = 4
	unnamedTime   = 10
	journeyDate   = 14
	namedDuration = 17
	journeyTime   = 20
	namedDate     = 25
	plainTime     = 32
	namedTime     = 40
	wholeRange    = 45
)

// A timing is one reading of when the rows take place.
type timing struct {
	start, end *candidate
	score      int
}

func (g *guesser) guessTimes() {
	m := g.m
	if m.Layout == table.LayoutBundles || m.Layout == table.LayoutTwoTables {
		return
	}
	if g.table.First(m.Available) == nil {
		g.guessWindow()
		g.guessEdges()
	}
	start := g.table.First(cmp.Or(m.Start, m.Earliest, m.Available))
	if start == nil || !start.Holds(profile.Date, profile.Moment) && !g.rangesHaveDays(start) {
		g.guessDates(start)
	}
	// Beside one date a weekday only repeats it; with a range of dates it is a pattern.
	date := g.table.First(m.Date)
	hasRange := m.EndDate != "" || date != nil && slices.ContainsFunc(g.points(date), func(p point) bool { return p.to != nil })
	if (start == nil || !start.Holds(profile.Moment)) && (m.Date == "" || hasRange) && (start == nil || !start.Holds(profile.Date) || m.End != "") {
		g.pick(&m.Days, func(c *candidate) int {
			isSpelled := slices.ContainsFunc(g.sample(), func(row *grid.Row) bool { return len(c.Text(row)) > 2 })
			return when(c.Holds(profile.Weekdays), vocabulary.Days.Fit(c.words)+when(isSpelled && (start != nil || g.hasPeriods), 1))
		})
	}
	g.guessSeriesDays()
	if (m.End == "" || m.Earliest != "") && (start != nil && (!start.Holds(profile.Range) || start == g.table.First(m.Available)) || start == nil && m.Date != "") {
		g.pickOrAsk("duration", func(m *formats.Mapping) *string { return &m.Duration }, func(c *candidate) int { return durationScore(c, start != nil) })
	}
}

func durationScore(c *candidate, hasStart bool) int {
	return when(c.Holds(profile.Number, profile.Length, profile.Clock) && hasStart, vocabulary.Duration.Fit(c.words)) + when(c.Holds(profile.Length), 1)
}

func (g *guesser) guessWindow() {
	score := func(v vocabulary.Set) func(*candidate) int {
		return func(c *candidate) int {
			return when(!c.Holds(profile.Text, profile.Weekdays, profile.Blank), v.Fit(c.words))
		}
	}
	if (g.m.Earliest != "" || g.best(score(vocabulary.Earliest)) != nil && g.m.Start == "") && (g.m.Latest != "" || g.best(score(vocabulary.Latest)) != nil) {
		g.pickOrAsk("earliest start", func(m *formats.Mapping) *string { return &m.Earliest }, score(vocabulary.Earliest))
		g.pickOrAsk("latest finish", func(m *formats.Mapping) *string { return &m.Latest }, score(vocabulary.Latest))
	}
}

func (g *guesser) rangesHaveDays(start *table.Column) bool {
	return start.Holds(profile.Range) && slices.ContainsFunc(g.points(start), func(p point) bool { return p.hasDay || p.days != 0 }) &&
		g.best(func(c *candidate) int { return when(c.Holds(profile.Date), 1) }) == nil
}

// guessEdges scores every pair of a start and an end, and asks if others come close to the best.
func (g *guesser) guessEdges() {
	timings := g.timings()
	if len(timings) == 0 {
		return
	}
	slices.SortStableFunc(timings, func(a, b timing) int { return b.score - a.score })
	best, question, sameStart := timings[0], formats.Question{}, true
	for _, t := range timings[:min(len(timings), mostChoices)] {
		if t.score < best.score-1 {
			break
		}
		choice := formats.Choice{Label: "from " + t.start.Title(), Mapping: formats.Mapping{Start: t.start.name}}
		if t.end != nil {
			choice.Label, choice.Mapping.End = choice.Label+" to "+t.end.Title(), t.end.name
		}
		question.Choices, sameStart = append(question.Choices, choice), sameStart && t.start == best.start
	}
	role := "start"
	if sameStart {
		role = "end"
	}
	g.ask("which column is the "+role, question.Choices)
	if g.m.Start == "" {
		g.m.Start = g.take(best.start)
	}
	if best.end != nil && g.m.End == "" {
		g.m.End = g.take(best.end)
	}
	for _, c := range []*candidate{best.start, best.end} {
		if c != nil && c.Why == byHeader && !fits(vocabulary.Start, c) && !fits(vocabulary.End, c) && !fits(vocabulary.Time, c) && !fits(vocabulary.Journey, c) && !fits(vocabulary.Date, c) {
			c.Why = "its values are times"
		}
	}
}

func (g *guesser) timings() (timings []timing) {
	m, starts := g.m, g.free
	given := func(name string) *candidate {
		if c := g.table.First(name); c != nil {
			return &candidate{c, name, c.Words, []*table.Column{c}}
		}
		return nil
	}
	if m.Start != "" {
		starts = slices.DeleteFunc([]*candidate{given(m.Start)}, func(c *candidate) bool { return c == nil })
	}
	for _, start := range starts {
		own := g.startScore(start)
		switch {
		case m.Start != "":
			own = namedTime
		case m.Earliest != "": // beside a window, only a plain header makes a column the fixed start of other rows
			own = when(start.Filled > 0, exactly(vocabulary.Start, start))
		}
		switch end := given(m.End); {
		case own == 0:
		case end != nil:
			timings = append(timings, timing{start, end, own + g.agreement(start, end)})
		case start.Holds(profile.Range):
			timings = append(timings, timing{start, nil, own + when(own >= plainTime, wholeRange) + unnamedTime + inOrder})
		case m.End != "" || m.Duration != "" && m.Earliest == "":
			timings = append(timings, timing{start, nil, own})
		default:
			timings = append(timings, g.endings(start, own)...)
		}
	}
	return timings
}

// endings returns the timings that begin with one column.
func (g *guesser) endings(start *candidate, own int) (timings []timing) {
	if own > unnamedDate || own == stamped || own == unreadable {
		hasDuration := g.best(func(c *candidate) int { return when(c != start, durationScore(c, true)) }) != nil
		timings = append(timings, timing{start, nil, own + when(hasDuration, namedDuration)})
	}
	for _, end := range g.free {
		score, agreement := g.endScore(start, end), 0
		if end.Column == start.Column || score == 0 {
			continue
		}
		agreement = g.agreement(start, end)
		if agreement > 0 || score > unnamedTime || score == unreadable {
			timings = append(timings, timing{start, end, own + score + agreement})
		}
	}
	return timings
}

// edgeScore rates a column under a header that says start, or end.
func edgeScore(v vocabulary.Set, c *candidate) int {
	fit := v.Fit(c.words)
	switch {
	case fit == vocabulary.NoFit:
		return 0
	case c.Holds(profile.TimeKinds...), c.Holds(profile.Number, profile.Length) && !fits(vocabulary.Date, c) && (fit == vocabulary.ExactFit || c.Marks < c.Filled):
		return namedTime + 2*fit + 8*min(1, len(c.members)-1)
	case c.Holds(profile.Date):
		return when(!fits(vocabulary.Past, c) || !fits(vocabulary.Date, c), namedDate+2*fit)
	}
	return when(fit == vocabulary.ExactFit && !fits(vagueWords, c) && !c.Holds(profile.Number, profile.Weekdays), unreadable)
}

func (g *guesser) hasClocks() bool {
	return g.best(func(c *candidate) int {
		return when(c.Holds(profile.Clock, profile.Range) && !fits(vocabulary.Duration, c), 1)
	}) != nil
}

func (g *guesser) startScore(c *candidate) int {
	isTime, isDay := c.Holds(profile.TimeKinds...), c.Holds(profile.Date)
	named, journey := edgeScore(vocabulary.Start, c), edgeScore(vocabulary.Journey, c)
	switch {
	case isDay && g.hasClocks():
		return 0 // "Start date" beside a time is the date
	case named > unreadable:
		return named
	case (isTime || isDay) && g.isStamp(c):
		return when(isTime, stamped)
	case journey >= namedTime:
		return journeyTime
	case journey >= namedDate:
		return journeyDate
	case isDay:
		return when(!fits(vocabulary.End, c) && exactly(vocabulary.Date, c) == 0, unnamedDate)
	case !isTime || fits(vocabulary.Duration, c) && exactly(vocabulary.Time, c) == 0:
		return named
	case fits(vocabulary.End, c):
		return unnamedTime / 2 // a van is checked out before it is returned
	case exactly(vocabulary.Time, c)+exactly(vocabulary.Date, c) > 0:
		return plainTime
	}
	return unnamedTime
}

func (g *guesser) endScore(start, c *candidate) int {
	named, journey := edgeScore(vocabulary.End, c), edgeScore(vocabulary.Journey, c)
	switch isTime := c.Holds(profile.Clock, profile.Moment); {
	case c.Holds(profile.Date) && !start.Holds(profile.Date, profile.Moment):
		return 0 // a date under "End" beside a time under "Start" is the end date
	case named > unreadable:
		return named
	case journey >= namedTime:
		return journeyTime
	case journey >= namedDate:
		return journeyDate
	case g.isStamp(c) || fits(vocabulary.Duration, c) && exactly(vocabulary.Time, c) == 0:
		return 0
	case isTime && !start.Holds(profile.Date):
		return unnamedTime - when(fits(vocabulary.Start, c), unnamedTime/2)
	case c.Holds(profile.Date) && start.Holds(profile.Date):
		return unnamedDate
	}
	return named
}

// inOrder is what a pair gains if its ends come after its starts.
const inOrder = 4

// agreement says how well two columns go together: in their values, in the rest of their headers, and by standing side by side.
func (g *guesser) agreement(start, end *candidate) (score int) {
	switch o := g.compare(start.Column, end.Column); {
	case o.rows == 0:
	case 10*o.later >= 6*o.rows || o.later > 0 && o.later+o.same == o.rows && end.Holds(profile.Date):
		score = inOrder
	case 10*o.later <= 3*o.rows:
		return -2 * inOrder
	}
	if a, b := subject(start), subject(end); a == b && a != "" {
		score += 2
	}
	return score + when(end.Index == start.Index+1, 1)
}

// subject returns what a header says besides that it is a start, an end, a date or a time: "planned".
func subject(c *candidate) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(c.words), func(word string) bool {
		return vocabulary.Start[word] || vocabulary.End[word] || vocabulary.Time[word] || vocabulary.Date[word] || vocabulary.Filler[word]
	}), " ")
}
