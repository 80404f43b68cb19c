package reshape

import (
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var (
	betweenWindows = regexp.MustCompile(`\s*[;|\n]\s*|\s+(?:or|oder|ou)\s+`)
	negations      = vocabulary.Of("not, non, no, nicht, niet, não")
)

// windowsIn returns the windows of a cell, each as one time or range. What cannot be read is kept, so that it is reported.
func (l *list) windowsIn(text string) (windows []string, ok bool) {
	isWindow := func(text string) bool { _, ok := l.parser.Parse(strings.TrimSpace(text)); return ok }
	ok = true
	for _, piece := range betweenWindows.Split(text, -1) {
		if piece == "" {
			continue
		}
		found := []string{piece}
		if !isWindow(piece) {
			found = strings.Split(piece, ",")
			if meetings := l.meetingsIn(piece); meetings != nil {
				found = nil
				for _, m := range meetings {
					days := m.Dates
					if days == "" {
						days = m.Days
					}
					found = append(found, days+" "+m.Time+" "+m.Rest)
				}
			}
		}
		for _, window := range found {
			windows, ok = append(windows, strings.TrimSpace(window)), ok && isWindow(window)
		}
	}
	return windows, ok
}

// findWindows returns the column that lists when a request of a known length can take place, or nil.
func (l *list) findWindows() *table.Column {
	if m := l.given; m.Available != "" || m.NoGuess || m.Start != "" || m.Earliest != "" || m.Several == table.SeveralAll {
		return l.First(m.Available)
	}
	isLength := func(c *table.Column) bool {
		return c.Holds(profile.Length) || c.Holds(profile.Number, profile.Clock) && vocabulary.Duration.Fit(c.Words) != vocabulary.NoFit
	}
	if l.given.Duration == table.None || l.given.Duration == "" && !l.has(isLength) {
		return nil
	}
	return l.find(func(c *table.Column) bool {
		if vocabulary.Available.Fit(c.Words) == vocabulary.NoFit || slices.ContainsFunc([]vocabulary.Set{negations, vocabulary.Start, vocabulary.End}, func(v vocabulary.Set) bool {
			return v.Fit(c.Words) != vocabulary.NoFit
		}) || l.has(func(other *table.Column) bool {
			return other != c && holdsTimes(other) && !isLength(other) && !l.mayBeARecord(other)
		}) {
			return false
		}
		balance := 0
		for _, row := range l.sample() {
			if windows, ok := l.windowsIn(c.Text(row)); !ok {
				balance--
			} else if windows != nil {
				balance++
			}
		}
		return balance >= 0 && c.Filled > 0 && c.Marks < c.Filled
	})
}

// splitWindows gives a row to each window of a request.
func (l *list) splitWindows() bool {
	c := l.findWindows()
	if c == nil {
		return false
	}
	var rows []*grid.Row
	for _, row := range l.Rows {
		windows, _ := l.windowsIn(c.Text(row))
		if windows == nil || c.Cell(row).Kind != grid.Text {
			rows = append(rows, row)
			continue
		}
		for _, window := range windows {
			rows = append(rows, copyRow(row))
			put(rows[len(rows)-1], c.Index, placedAt(row, c.Index).saying(window))
		}
	}
	l.Shape.Available = l.NameOf(c)
	l.setRows(rows)
	return true
}

var (
	canCome    = vocabulary.Of("ok, available, free, can, verfügbar, disponible, ✅")
	cannotCome = vocabulary.Of("busy, unavailable, ✗, ✘, ❌")
)

func slotTick(text string) (ticked, ok bool) {
	ticked, ok = value.Mark(text)
	if ok {
		return ticked, true
	}
	word := value.Plain(text)
	return canCome[word], canCome[word] || cannotCome[word]
}

// readTickedSlots gives a row to each tick under headers that are times.
func (l *list) readTickedSlots() bool {
	slots := slices.DeleteFunc(slices.Clone(l.Columns), func(c *table.Column) bool {
		kind := profile.Classify(grid.Cell{Text: c.Header}, l.parser)
		return !slices.Contains(profile.TimeKinds, kind) && kind != profile.Date && (kind != profile.Weekdays || len(c.Header) < 3)
	})
	if len(slots) < 2 || len(slots) == len(l.Columns) || slices.ContainsFunc(slots, l.isNamed) || !l.areMostlyTicks(slots) ||
		l.has(func(c *table.Column) bool {
			return holdsTimes(c) && !l.mayBeARecord(c) && vocabulary.Duration.Fit(c.Words) == vocabulary.NoFit
		}) {
		return false
	}
	l.dropColumns(slots)
	times := l.addColumn("Slots")
	var rows []*grid.Row
	for _, row := range l.Rows {
		before := len(rows)
		for _, c := range slots {
			if ticked, ok := slotTick(c.Text(row)); (ticked || !ok) && !l.isSum(row) {
				slot := placedAt(row, c.Index) // what is no tick is kept, so that it is reported
				if ticked {
					slot = slot.saying(c.Header)
				} else {
					slot = slot.saying(c.Text(row) + ", which is neither yes nor no")
				}
				rows = append(rows, copyRow(row))
				put(rows[len(rows)-1], times.Index, slot)
			}
		}
		if len(rows) == before {
			rows = append(rows, row)
		}
	}
	l.Shape.Start, l.SlotsHeader, l.IsTicked = times.Header, times.Header, true
	l.notef("The ticks from %s to %s give the times of their row.", slots[0].Title(), slots[len(slots)-1].Title())
	l.setRows(rows)
	return true
}

func (l *list) areMostlyTicks(columns []*table.Column) bool {
	ticks, others := 0, 0
	for _, row := range l.sample() {
		for _, c := range columns {
			if ticked, ok := slotTick(c.Text(row)); ticked {
				ticks++
			} else if !ok && !l.isSum(row) {
				others++
			}
		}
	}
	return ticks > 2*others
}

// isWish reports whether a column is one of several ranked wishes, whose times are no meetings.
func (l *list) isWish(c *table.Column) bool {
	rank, _ := vocabulary.WishRank(c.Words)
	return rank > 0 && l.given.Choices == nil && !l.given.NoGuess || slices.ContainsFunc(l.given.Choices, func(name string) bool { return l.First(name) == c })
}
