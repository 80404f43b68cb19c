// Package profile says what the values of a column are, without looking at its header.
package profile

import (
	"maps"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Profile is what a sample of a column's values looks like.
type Profile struct {
	Filled, Distinct int
	kind             Kind // the commonest
	Marks, Levels    int  // values that are ticks or blanks in a matrix; High, Medium or Low
	Example          string
}

const surveySize = 300

// Of looks at a sample of one column of some rows.
func Of(rows []*grid.Row, index int, parser *value.Parser) (c Profile) {
	var counts [KindCount]int
	seen, letters := map[string]bool{}, map[string]bool{}
	stride := len(rows)/surveySize + 1
	for i := 0; i < len(rows); i++ {
		cell := rows[i].At(index)
		if cell.Blank() {
			continue
		}
		i += stride - 1
		kind := Classify(cell, parser)
		if kind == Blank || kind == Text && value.IsAllDay(cell.Text) { // which says nothing of how the times are written
			continue
		}
		counts[kind]++
		c.Filled++
		text := cell.String()
		seen[text] = true
		if c.Example == "" {
			c.Example = text
		}
		if isYes, ok := value.Mark(text); ok {
			c.Marks++
			if isYes && len(text) == 1 && kind != Number {
				letters[strings.ToLower(text)] = true
			}
		}
		if value.Level(text) > 0 {
			c.Levels++
		}
	}
	c.Distinct = len(seen)
	if len(letters) > 1 && len(letters) == len(seen) {
		c.Marks = 0 // nobody ticks with both X and Y, but rooms and crews are called so
	}
	// Midnight drops out of a timestamp, so a few times make a column of dates one of moments.
	if counts[Moment] > 0 {
		counts[Moment], counts[Date] = counts[Moment]+counts[Date], 0
	}
	c.kind = Kind(slices.Index(counts[:], slices.Max(counts[:])))
	// One short word may be anything, but several that make a week in one language are days.
	if c.kind == Text && len(seen) < 40 && value.IsWeek(slices.Sorted(maps.Keys(seen))) {
		c.kind = Weekdays
	}
	return c
}

// Holds reports whether most values are of one of the kinds.
func (c *Profile) Holds(kinds ...Kind) bool { return slices.Contains(kinds, c.kind) }
