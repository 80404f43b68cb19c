package assign

import (
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// candidate is a column, or a family of repeating columns, that has no role yet.
type candidate struct {
	*table.Column
	name    string // as a flag would give it
	words   []string
	members []*table.Column
}

// guesser fills the roles that a mapping leaves open.
type guesser struct {
	table *table.Table
	// given is what the user said, and m the mapping so far.
	given formats.Mapping
	m     *formats.Mapping
	free  []*candidate
	// aside are the columns that some rule keeps from being the weight, a scope, a resource or a name.
	aside []*table.Column

	parser     *value.Parser
	pointsOf   map[*table.Column][]point
	when       []stretch
	hasPeriods bool

	questions []formats.Question
	notes     []string
}

func newGuesser(t *table.Table, given formats.Mapping, m *formats.Mapping) *guesser {
	g := &guesser{table: t, given: given, m: m, parser: value.NewParser(), pointsOf: map[*table.Column][]point{}}
	g.listCandidates()
	return g
}

func (g *guesser) guess() {
	m := g.m
	g.pick(&m.Status, g.scoreStatus)
	g.guessRules()
	g.setPrecedenceAside()
	g.pick(&m.OneOf, func(c *candidate) int { return exactly(vocabulary.OneOf, c) })
	g.pick(&m.Pin, func(c *candidate) int {
		return when(!c.Holds(profile.Number) || c.Marks == c.Filled, exactly(vocabulary.Pin, c))
	})
	g.guessWishes()
	g.guessDemands()
	g.guessRecurrence()
	g.guessPeriods()
	g.guessTimes()
	g.guessSeveral()
	g.setAside()
	g.guessWeight()
	g.guessScopes()
	g.guessResources()
	g.guessID()
	g.pick(&m.Label, func(c *candidate) int {
		fit := vocabulary.Label.Fit(c.words) + when(g.table.Header.Number == 0 && 2*c.Distinct > c.Filled, 1)
		return when(c.Holds(profile.Text), 2*fit-when(c.Distinct == 1, 1))
	})
	g.doubtSeries()
	g.guessMatrix()
	g.askForWeight()
}

// mostChoices keeps a question short.
const mostChoices = 5

// ask notes a question, if there is more than one answer. The guess goes on with the first.
func (g *guesser) ask(question string, choices []formats.Choice) {
	if len(choices) > 1 {
		g.questions = append(g.questions, formats.Question{Notice: formats.Notice{Message: question + "?"}, Choices: choices})
	}
}

func fits(v vocabulary.Set, c *candidate) bool { return v.Fit(c.words) != vocabulary.NoFit }

func when(condition bool, score int) int {
	if condition {
		return score
	}
	return 0
}

func exactly(v vocabulary.Set, c *candidate) int {
	return when(v.Fit(c.words) == vocabulary.ExactFit, vocabulary.ExactFit)
}

// listCandidates gathers "From 1", "From 2" and their like into families, if the start repeats.
func (g *guesser) listCandidates() {
	families := map[string][]*table.Column{}
	repeats := false
	for _, c := range g.table.Columns {
		if name := vocabulary.Pattern(c.Header); name != c.Header && len(c.Roles) == 0 {
			families[name] = append(families[name], c)
			repeats = repeats || len(families[name]) > 1 && vocabulary.Start.Fit(c.Words) != vocabulary.NoFit && g.m.Start == ""
		}
	}
	for _, c := range g.table.Columns {
		family := families[vocabulary.Pattern(c.Header)]
		switch {
		case len(c.Roles) > 0:
		case !repeats || len(family) < 2:
			g.free = append(g.free, &candidate{c, g.table.NameOf(c), c.Words, []*table.Column{c}})
		case family[0] == c:
			g.free = append(g.free, &candidate{c, vocabulary.Pattern(c.Header), value.Words(vocabulary.Stem(c.Header)), family})
		}
	}
}

// best returns the free candidates that share the highest score above zero.
func (g *guesser) best(score func(*candidate) int) (top []*candidate) {
	highest := 1
	for _, c := range g.free {
		if s := score(c); s > highest {
			top, highest = []*candidate{c}, s
		} else if s == highest {
			top = append(top, c)
		}
	}
	return top
}

// pick gives an open role to the best candidate. A tie goes to the first.
func (g *guesser) pick(role *string, score func(*candidate) int) *candidate {
	if *role != "" {
		return nil
	}
	top := g.best(score)
	if len(top) == 0 {
		return nil
	}
	*role = g.take(top[0])
	return top[0]
}

// pickOrAsk is pick for a role in which a tie is a question.
func (g *guesser) pickOrAsk(name string, role func(*formats.Mapping) *string, score func(*candidate) int) *candidate {
	if top := g.best(score); *role(g.m) == "" {
		choices := make([]formats.Choice, min(len(top), mostChoices))
		for i := range choices {
			choices[i].Label, *role(&choices[i].Mapping) = top[i].Title(), top[i].name
		}
		g.ask("which column is the "+name, choices)
	}
	return g.pick(role(g.m), score)
}

const byHeader = "its header and values"

func (g *guesser) take(c *candidate) string {
	g.free = slices.DeleteFunc(g.free, func(other *candidate) bool { return other == c })
	for _, member := range c.members {
		member.Why = byHeader
	}
	return c.name
}

// isMarkColumn tells "Room 1", ticked in a matrix, from "Room" holding the number 1.
func (g *guesser) isMarkColumn(c *candidate) bool {
	return c.Marks == c.Filled && (len(c.words) > 1 || c.Distinct > 1) && len(g.best(isMarks)) > 1
}

func isMarks(c *candidate) int { return when(c.Header != "" && c.Marks == c.Filled, 1) }

func (g *guesser) guessMatrix() {
	ticked := g.best(func(c *candidate) int { return when(c.Filled > 0, isMarks(c)) })
	if g.m.Layout == "" && g.m.Resources == nil && len(ticked) > 1 && (g.when == nil || g.ticksMostRows(ticked)) {
		g.m.Layout = table.LayoutMatrix
	}
	if g.m.Layout == table.LayoutMatrix && g.m.Resources == nil {
		for _, c := range g.best(func(c *candidate) int { return when(c.Header != "" && 2*c.Marks > c.Filled, 1) }) {
			g.m.Resources = append(g.m.Resources, g.take(c))
		}
	}
}

// ticksMostRows tells a matrix, in which a row needs something, from a list with flags such as No-show.
func (g *guesser) ticksMostRows(columns []*candidate) bool {
	ticked := 0
	for _, row := range g.sample() {
		ticked += when(slices.ContainsFunc(columns, func(c *candidate) bool {
			isMarked, _ := value.Mark(c.Text(row))
			return isMarked
		}), 1)
	}
	return 3*ticked >= 2*len(g.sample())
}

// guessID is wary: repeats of an id join rows into one request, so a column
// that might repeat for another reason is taken only if it does not.
func (g *guesser) guessID() {
	g.pick(&g.m.ID, func(c *candidate) int {
		rest := slices.DeleteFunc(slices.Clone(c.words), func(word string) bool { return vocabulary.ID[word] || vocabulary.Filler[word] })
		saysID := vocabulary.ID.Fit(c.words) != vocabulary.NoFit || c.Header == "#"
		switch subject := strings.Join(rest, " "); {
		case c.Filled == 0 || len(c.members) > 1 || g.m.ID != "":
			return 0
		case slices.Equal(c.words, []string{"id"}):
			return 6
		case saysID && vocabulary.Request[subject]:
			return 5
		case saysID && subject == "" && c.IsUnique(g.table.Rows):
			return 4
		case vocabulary.Request[subject]:
			return when(!g.repeatsAsKind(c), 3)
		case saysID && vocabulary.Thing[subject] && slices.Contains(c.words, "id"):
			return when(c.Filled < 8*c.Distinct && !g.hasSections(c), 2)
		}
		isCode := vocabulary.Thing[strings.Join(rest, " ")] && !strings.Contains(c.Example, " ")
		return when((saysID || isCode) && c.IsUnique(g.table.Rows), 1)
	})
}

// repeatsAsKind tells a column such as Route or Job, whose few values each have many rows on many days, from the id of a request in parts.
func (g *guesser) repeatsAsKind(c *candidate) bool {
	first := map[string]float64{}
	for i, s := range g.when {
		text := c.Text(g.sample()[i])
		if start, seen := first[text]; !seen {
			first[text] = s.start
		} else if math.Abs(s.start-start) > value.Day && c.Filled >= 8*c.Distinct {
			return true
		}
	}
	return false
}
