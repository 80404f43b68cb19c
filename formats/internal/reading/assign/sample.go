package assign

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// sampleSize is how many rows a guess is tested on. They are the first ones, since neighbours are what overlap.
const sampleSize = 800

// A point is a cell's place in time, read just well enough to compare rows.
type point struct {
	day, clock  float64
	days        value.Weekdays
	hasDay, has bool
	// to is the end of a range.
	to *point
}

func (p point) seconds() float64 { return p.day*value.Day + p.clock }

func (g *guesser) sample() []*grid.Row { return g.table.Rows[:min(len(g.table.Rows), sampleSize)] }

// points returns a point for each sampled row of a column, which may be nil.
func (g *guesser) points(c *table.Column) []point {
	if known, ok := g.pointsOf[c]; ok {
		return known
	}
	points, monthFirst := make([]point, len(g.sample())), false
	for _, row := range g.sample() {
		if times, ok := g.parser.Parse(c.Text(row)); ok && times.From.Date.Open {
			_, isValid := times.From.Date.Days(false)
			monthFirst = monthFirst || !isValid
		}
	}
	for i, row := range g.sample() {
		text := c.Text(row)
		if number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil {
			points[i] = point{day: 0, clock: number * value.Hour, has: true}
		} else if times, ok := g.parser.Parse(text); ok {
			points[i] = pointOf(times.From, monthFirst)
			if times.IsRange {
				points[i].to = new(pointOf(times.To, monthFirst))
			}
		}
	}
	g.pointsOf[c] = points
	return points
}

func pointOf(m value.Moment, monthFirst bool) point {
	p := point{clock: float64(m.Clock), hasDay: m.HasDate, has: true}
	if m.HasDate {
		day, _ := m.Date.Days(monthFirst)
		p.day = float64(day)
	}
	if m.Weekdays != "" {
		p.days, _ = value.ChooseAlphabet([]string{m.Weekdays}).Parse(m.Weekdays)
	}
	return p
}

// order is how two columns compare, row by row.
type order struct{ rows, later, same, withinADay int }

func (g *guesser) compare(first, second *table.Column) (o order) {
	seconds := g.points(second)
	for i, a := range g.points(first) {
		b := seconds[i]
		if !a.has || !b.has {
			continue
		}
		gap := b.seconds() - a.seconds()
		if a.hasDay != b.hasDay {
			gap = b.clock - a.clock
		}
		o.rows, o.later, o.same, o.withinADay = o.rows+1, o.later+when(gap > 0, 1), o.same+when(gap == 0, 1), o.withinADay+when(gap >= 0 && gap <= value.Day, 1)
	}
	return o
}

// isStamp reports whether a column says when its row was entered, by its header or by its odd seconds in rising order.
func (g *guesser) isStamp(c *candidate) bool {
	if fits(vocabulary.Stamps, c) || fits(vocabulary.Past, c) {
		return true
	}
	if !c.Holds(profile.Moment) || c.Index != g.table.Columns[0].Index {
		return false
	}
	odd, rising, points := 0, 0, g.points(c.Column)
	for i, p := range points {
		odd, rising = odd+when(int(p.clock)%value.Minute != 0, 1), rising+when(i == 0 || p.seconds() >= points[i-1].seconds(), 1)
	}
	return 10*odd > 8*len(points) && 10*rising > 9*len(points) && !fits(vocabulary.Start, c)
}

// A stretch is when a sampled row takes place. Rows of different keys never overlap.
type stretch struct {
	key        string
	start, end float64
	days       value.Weekdays
	has        bool
}

// stretches places the sampled rows by the roles given so far. It is nil if they have no times.
func (g *guesser) stretches() []stretch {
	t, m := g.table, g.m
	start, end, date, endDate := t.First(cmp.Or(m.Start, m.Earliest)), t.First(cmp.Or(m.End, m.Latest)), t.First(m.Date), t.First(m.EndDate)
	days, duration := t.First(m.Days), t.First(m.Duration)
	if start == nil && date == nil && days == nil && !g.hasPeriods {
		return nil
	}
	fixed, _ := value.Duration(m.Duration)
	list := make([]stretch, len(g.sample()))
	for i, row := range g.sample() {
		from, to, day, last := g.points(start)[i], g.points(end)[i], g.points(date)[i], g.points(endDate)[i]
		s := stretch{has: from.has || start == nil, days: from.days | day.days | g.points(days)[i].days}
		for _, name := range m.Scopes {
			s.key += t.First(name).Text(row) + "\x00"
		}
		if from.to != nil {
			to = *from.to
		}
		if !from.hasDay && day.hasDay && s.days == 0 {
			from.day, to.day = day.day, cmp.Or(to.day, last.day)
		} else if !day.hasDay {
			s.key += date.Text(row)
		}
		if to.day == 0 {
			to.day = from.day
		}
		s.start, s.end = from.seconds(), to.seconds()
		switch {
		case start == nil:
			s.end += value.Day
		case !to.has:
			s.end = s.start + max(1, float64(fixed), lengthIn(duration.Text(row)))
		case s.end < s.start:
			s.end += value.Day
		}
		list[i] = s
	}
	return list
}

func lengthIn(text string) float64 {
	if seconds, ok := value.Duration(text); ok {
		return float64(seconds)
	}
	number, _ := strconv.ParseFloat(text, 64)
	if number >= 10 {
		return number * value.Minute
	}
	return number * value.Hour
}

func (s stretch) overlaps(other stretch) bool {
	return s.start < other.end && other.start < s.end && s.key == other.key && (s.days == 0 || other.days == 0 || s.days&other.days != 0)
}
