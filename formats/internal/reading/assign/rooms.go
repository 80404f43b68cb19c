package assign

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Demands are the columns that say what a request asks of its resources, beyond their names.
type Demands struct {
	Quantity, Size, Seats, Needs, Equipment *table.Column
	Setup, Teardown                         Margin
}

// A Margin is the time around a request: a column of it, or the same seconds for all.
type Margin struct {
	Column  *table.Column
	Seconds int64
}

func (b *binder) demands(m formats.Mapping) Demands {
	return Demands{
		Quantity: b.one("quantity", m.Quantity), Size: b.one("size", m.Size), Needs: b.one("needs", m.Needs),
		Seats: b.columnAmong("seats", m.Seats), Equipment: b.columnAmong("equipment", m.Equipment),
		Setup: b.margin("setup", m.Setup), Teardown: b.margin("teardown", m.Teardown),
	}
}

// columnAmong returns the column that a flag names in between its NAME=VALUE pairs.
func (b *binder) columnAmong(flag string, given []string) (c *table.Column) {
	for _, name := range given {
		if !strings.Contains(name, "=") && !value.IsNumber(name) {
			c = b.one(flag, name)
		}
	}
	return c
}

func (b *binder) margin(flag, name string) Margin {
	if seconds, ok := value.Duration(name); ok && b.table.First(name) == nil {
		return Margin{Seconds: seconds}
	}
	return Margin{Column: b.one(flag, name)}
}

// guessDemands comes before the times, weights and resources, which would take some of its columns.
func (g *guesser) guessDemands() {
	hasTimes := slices.ContainsFunc(g.table.Columns, func(c *table.Column) bool {
		return c.Holds(profile.Clock, profile.Moment, profile.Range) || c.Holds(profile.Date, profile.Number, profile.Weekdays) &&
			(vocabulary.Start.Has(c.Words) || vocabulary.Days.Has(c.Words) || vocabulary.Date.Fit(c.Words) == vocabulary.ExactFit)
	})
	if hasTimes {
		g.pick(&g.m.Setup, func(c *candidate) int { return when(g.isMargin(vocabulary.Setup, c), 1) })
		g.pick(&g.m.Teardown, func(c *candidate) int { return when(g.isMargin(vocabulary.Teardown, c), 1) })
	}
	g.guessSeats()
	g.guessNeeds()
	g.guessQuantity(hasTimes)
}

// isMargin tells "Setup (min)" from "Setup cost", and from a Setup that says how the chairs stand.
func (g *guesser) isMargin(v vocabulary.Set, c *candidate) bool {
	core := slices.DeleteFunc(slices.Clone(c.words), func(word string) bool { return vocabulary.Lapse[word] || value.Unit(word) != 0 })
	if v.Fit(core) != vocabulary.ExactFit && v.Fit(c.words) != vocabulary.ExactFit || len(c.members) > 1 {
		return false
	}
	if c.Holds(profile.Clock) { // with no other times beside them, these are the request's own
		return slices.ContainsFunc(g.table.Columns, func(other *table.Column) bool {
			return other.Holds(profile.TimeKinds...) && !vocabulary.Setup.Has(other.Words) && !vocabulary.Teardown.Has(other.Words)
		})
	}
	return c.Holds(profile.Length) || c.Holds(profile.Number) && (c.Marks < c.Filled || len(core) < len(c.words))
}

// IsHeadCount reports whether a column seems to say how many people come.
func IsHeadCount(c *table.Column) bool {
	return c.Holds(profile.Number) && vocabulary.HeadCount.Has(c.Words) && !vocabulary.IsPlace(c.Words) && !slices.Contains(c.Words, "id")
}

func isSeating(c *candidate) bool {
	return c.Holds(profile.Number) && (fits(vocabulary.Seats, c) || fits(vocabulary.Capacity, c) && !fits(vocabulary.Units, c) ||
		vocabulary.IsPlace(c.words) && (fits(vocabulary.HeadCount, c) || slices.Contains(c.words, "size") || slices.Contains(c.words, "cap")))
}

func (g *guesser) guessSeats() {
	size := func(c *candidate) int {
		return when(IsHeadCount(c.Column), 1+when(!fits(vocabulary.Limit, c), 2+vocabulary.HeadCount.Fit(c.words)))
	}
	if g.table.Offers.Seats {
		g.pickOrAsk("number of people", func(m *formats.Mapping) *string { return &m.Size }, func(c *candidate) int {
			return max(size(c), when(isSeating(c) && !vocabulary.IsPlace(c.words), 1))
		})
		return
	}
	heads := g.table.First(g.m.Size)
	if top := g.best(size); g.m.Size == "" && top != nil {
		heads = top[0].Column
	}
	if heads == nil || g.m.Seats == nil && !g.takeSeats(heads) || slices.Contains(g.m.Seats, table.None) {
		return
	}
	g.pick(&g.m.Size, size)
}

// takeSeats finds the column of the rooms' seats. A bare Capacity may as well be the limit of a class, so its values have to follow the rooms.
func (g *guesser) takeSeats(heads *table.Column) bool {
	top := g.best(func(c *candidate) int {
		return when(c.Column != heads && isSeating(c), 1+when(vocabulary.IsPlace(c.words), 1))
	})
	rooms := slices.DeleteFunc(slices.Clone(g.table.Columns), func(c *table.Column) bool {
		return !vocabulary.IsPlace(c.Words) || c.ResourceWord(c.Words) == "" || top != nil && c == top[0].Column
	})
	if top == nil || len(rooms) == 0 {
		return false
	}
	seats := top[0]
	if !vocabulary.IsPlace(seats.words) {
		of, repeats := map[string]string{}, 0
		for _, row := range g.sample() {
			room := ""
			for _, c := range rooms {
				room += value.Key(c.Text(row)) + "\x00"
			}
			if known, seen := of[room]; seen && known != seats.Text(row) && seats.Text(row) != "" {
				return false
			} else if seats.Text(row) != "" {
				of[room], repeats = seats.Text(row), repeats+when(seen, 1)
			}
		}
		isEnrolment := vocabulary.Enrolment.Has(heads.Words)
		if isEnrolment && (repeats == 0 || seats.Distinct == 1) {
			return false
		}
		if isEnrolment || repeats < 2 || seats.Distinct == 1 {
			g.ask("does "+seats.Title()+" give the seats of the room", []formats.Choice{
				{Label: "yes", Mapping: formats.Mapping{Seats: []string{seats.name}}}, {Label: "no", Mapping: formats.Mapping{Seats: []string{table.None}}},
			})
		}
	}
	g.m.Seats = []string{g.take(seats)}
	return true
}

func (g *guesser) guessNeeds() {
	isList := func(c *candidate) bool { return c.Holds(profile.Text) && c.Marks < c.Filled }
	isOwn := func(c *candidate) bool {
		return isList(c) && fits(vocabulary.Needs, c) && (exactly(vocabulary.Needs, c) > 0 || fits(vocabulary.Features, c))
	}
	offered := g.table.Offers.Features
	if g.m.Equipment == nil && len(offered) == 0 && slices.ContainsFunc(g.free, isOwn) {
		for _, c := range g.best(func(c *candidate) int {
			return when(isList(c) && !isOwn(c) && fits(vocabulary.Features, c) && fits(vocabulary.Places, c), 1)
		}) {
			g.m.Equipment = []string{g.take(c)}
		}
	}
	if len(offered) == 0 && (g.m.Equipment == nil || slices.Contains(g.m.Equipment, table.None)) {
		return
	}
	// Equipment that no room has is something to borrow, and so a resource.
	g.pick(&g.m.Needs, func(c *candidate) int {
		if !isList(c) || !fits(vocabulary.Needs, c) && !fits(vocabulary.Features, c) {
			return 0
		}
		for _, row := range g.sample() {
			if slices.ContainsFunc(table.FeaturesIn(c.Text(row)), func(name string) bool { return offered[value.Key(name)] }) {
				return 2
			}
		}
		return when(isOwn(c), 1)
	})
}

// guessQuantity leaves alone what an order or a machine's run comes to, unless there are pools to take it from.
func (g *guesser) guessQuantity(hasTimes bool) {
	hasGoods, hasPlaces, hasOthers := false, false, false
	for _, c := range g.table.Columns {
		switch word := c.ResourceWord(c.Words); {
		case word == "":
		case vocabulary.People[word] || vocabulary.Producers[word]:
			hasOthers = true
		case vocabulary.IsPlace(c.Words):
			hasPlaces = true
		default:
			hasGoods = true
		}
	}
	pools := g.table.Offers.Pools
	if !pools && (!hasTimes || hasOthers && !hasGoods) {
		return
	}
	g.pick(&g.m.Quantity, func(c *candidate) int {
		if !c.Holds(profile.Number) || IsHeadCount(c.Column) {
			return 0
		}
		isCount := vocabulary.Count[strings.Join(c.words, " ")] && c.Column != g.table.Columns[0] && (pools && (hasGoods || !hasPlaces) || hasGoods && fits(vocabulary.Units, c))
		return max(2*vocabulary.Quantity.Fit(c.words), when(isCount && !fits(vocabulary.Weight[3], c), 1))
	})
}
