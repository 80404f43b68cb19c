package assign

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// TemplateHint ends a message about a table that cannot be made sense of.
const TemplateHint = `run "packsheet template" for workbooks in layouts that work`

// lack records what keeps the table from posing a problem, and the flags that might supply it.
func (c *Choice) lack(cures []formats.Choice, format string, args ...any) {
	c.Err, c.Cures = fmt.Errorf(format, args...), cures
}

func (c *Choice) findMissing(g *guesser) {
	t, r, s := c.Table, c.Roles, c.Roles.Slots[0]
	hasEnd := s.End != nil || s.Duration != nil || s.EndDate != nil || r.FixedDuration > 0
	switch {
	case c.Mapping.Layout == table.LayoutTwoTables && c.Links == nil:
		c.lack(nil, "the two-tables layout needs an id column, and a second table that lists those ids under the headers Constraint and Objects")
	case c.Links != nil, c.lacksMeaning(g):
	case len(t.Rows) == 0:
		c.lack(nil, "there are no requests under the headers on row %d; add some", t.Header.Number)
	case r.Slots[len(r.Slots)-1].IsWindow && s.Duration == nil && r.FixedDuration == 0:
		c.lack(g.lengthCures(nil), "a window needs a duration: how long does each request take?")
	case c.hasTimesForHeaders() && s.Start == nil || c.hasTimesForHeaders() && s.Start.Why != ByFlag && len(r.Slots) == 1 && c.Mapping.Days+c.Mapping.Date == "":
		c.lack([]formats.Choice{{Label: "each filled cell is a request", Mapping: formats.Mapping{Layout: table.LayoutGrid}}},
			"the headers are days or times, as in a grid, but the cells below them do not make one clearly.")
	case !s.Timed() && hasEnd:
		c.lack(g.columnCures(func(name string) formats.Mapping { return formats.Mapping{Start: name} }, func(c *candidate) bool {
			return c.Holds(profile.TimeKinds...) || c.Holds(profile.Number, profile.Date)
		}), "there is an end or a duration, but no start; the columns are %s.", t.Headers())
	case s.Start != nil && !hasEnd && s.Start.Holds(profile.Clock, profile.Moment, profile.Number):
		c.lack(g.lengthCures(s.Start), "%s gives the start, but nothing gives the end: how long does each request take?", s.Start.Title())
	case !s.Timed() && len(r.Resources) == 0 && r.OneOf == nil && (r.Demands.Size == nil || !t.Offers.Seats):
		cures := g.columnCures(func(name string) formats.Mapping { return formats.Mapping{Resources: []string{name}} }, func(c *candidate) bool {
			return c.Holds(profile.Text) && g.repeats(c.Column)
		})
		c.lack(cures, "nothing says what the rows compete for: no column of %s is one of times, or of rooms, people or items. To start afresh, %s; a graph's edge list needs the format edges, and no header.", t.Headers(), TemplateHint)
	default:
		c.findUnreadDays()
	}
}

// findUnreadDays refuses days that stand between the rows, since ignoring them would put every request on one day.
func (c *Choice) findUnreadDays() {
	s := c.Roles.Slots[0]
	if s.Start == nil || s.Date != nil || s.Days != nil || s.Start.Holds(profile.Moment, profile.Date) {
		return
	}
	parser := value.NewParser()
	for _, row := range c.Table.Asides {
		if cell, _ := c.Table.Content(row); profile.Classify(cell, parser) != profile.Text {
			c.lack([]formats.Choice{{Label: "carry the headings down", Mapping: formats.Mapping{Reshape: []string{"headings"}, Date: "Date"}}},
				"row %d (%q) looks like the heading of a day; add a Date column that gives the day on every row.", row.Number, cell.String())
			return
		}
	}
}

func (g *guesser) columnCures(flag func(name string) formats.Mapping, could func(*candidate) bool) (cures []formats.Choice) {
	for _, c := range g.free {
		if c.Filled > 0 && len(cures) < mostChoices-1 && could(c) {
			cures = append(cures, formats.Choice{Label: c.Title(), Mapping: flag(c.name)})
		}
	}
	return cures
}

// lengthCures offers the columns that could give a length, and the usual gap between starts for all.
func (g *guesser) lengthCures(start *table.Column) []formats.Choice {
	cures := g.columnCures(func(name string) formats.Mapping { return formats.Mapping{End: name} }, func(c *candidate) bool {
		o := g.compare(start, c.Column)
		return start != nil && c.Holds(profile.Clock, profile.Moment) && !g.isStamp(c) && 10*o.later >= 8*o.rows
	})
	cures = append(cures, g.columnCures(func(name string) formats.Mapping { return formats.Mapping{Duration: name} }, func(c *candidate) bool {
		return durationScore(c, true) > 0 || c.Holds(profile.Number) && isUnknown(c) && !fits(vocabulary.ID, c) && !slices.ContainsFunc(g.points(c.Column), func(p point) bool {
			return math.Mod(p.clock, 5*value.Hour) != 0 || p.clock > 600*value.Hour
		}) && c.Marks < c.Filled
	})...)
	length := strings.ReplaceAll(strings.ReplaceAll(value.Length(g.usualGap(start)), " min", "m"), " ", "")
	return append(cures, formats.Choice{Label: length + " for all, or another length", Mapping: formats.Mapping{Duration: length}})
}

// usualGap returns the commonest time from one start to the next, or an hour.
func (g *guesser) usualGap(start *table.Column) int64 {
	var clocks []int64
	for _, p := range g.points(start) {
		clocks = append(clocks, int64(p.clock))
	}
	slices.Sort(clocks)
	counts, usual := map[int64]int{}, int64(value.Hour)
	for i := 1; i < len(clocks); i++ {
		if gap := clocks[i] - clocks[i-1]; gap >= 15*value.Minute && gap <= 4*value.Hour && gap%value.Minute == 0 {
			counts[gap]++
			if counts[gap] > counts[usual] {
				usual = gap
			}
		}
	}
	return usual
}

// hasTimesForHeaders reports whether a table that no step has reshaped is headed mostly by days or times.
func (c *Choice) hasTimesForHeaders() bool {
	parser, times := value.NewParser(), 0
	for _, column := range c.Table.Columns {
		kind := profile.Classify(grid.Cell{Text: column.Header}, parser)
		times += when(slices.Contains(profile.TimeKinds, kind) || kind == profile.Date || kind == profile.Weekdays && len(column.Header) > 2, 1)
	}
	return times >= 3 && 2*times > len(c.Table.Columns) && c.Mapping.Layout == "" && c.Mapping.Reshape == nil
}
