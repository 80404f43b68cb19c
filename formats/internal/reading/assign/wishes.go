package assign

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve"
)

// Wishes are the columns of which each row gets one.
type Wishes struct {
	Columns []Wish
	// Points has what each rank is worth, if that was given.
	Points []solve.Decimal
	// AreTimes is set if the wishes say when a row gets its resources, and not what it gets.
	AreTimes bool
}

// A Wish is a column, with the slots by which a row is read if it gets that wish.
type Wish struct {
	*table.Column
	Slots []Slot
}

func isTableOfNumbers(layout string) bool {
	return layout == table.LayoutScores || layout == table.LayoutRanks
}

func holdTimes(columns []*table.Column) bool {
	return !slices.ContainsFunc(columns, func(c *table.Column) bool {
		return !c.Holds(profile.Clock, profile.Moment, profile.Range, profile.Date, profile.Blank)
	})
}

// wishes binds --choice and --choice-points. The other roles are bound already.
func (b *binder) wishes(m formats.Mapping, r *Roles) {
	var columns []*table.Column
	var names []string
	for _, name := range m.Choices {
		for _, match := range b.all("choice", name) {
			columns, names = append(columns, match.Column), append(names, match.Header)
		}
	}
	if columns == nil {
		return
	}
	byHeader, base := isTableOfNumbers(m.Layout), r.Slots
	r.Wishes = &Wishes{AreTimes: !byHeader && holdTimes(columns) && base[0].Start == nil && (r.Resources != nil || base[0].Duration != nil || r.FixedDuration > 0)}
	pool := strings.Join(names, "+") + "+"
	if word, _ := vocabulary.ResourceWord(columns[0].Words); word != "" && !byHeader {
		if at := slices.IndexFunc(r.Resources, func(c *ResourceColumn) bool { return c.ResourceWord(c.Words) == word }); at >= 0 {
			pool = r.Resources[at].Pool
		}
	}
	if r.Wishes.AreTimes {
		r.Slots = nil
	}
	for _, c := range columns {
		slots := slices.Clone(base)
		if r.Wishes.AreTimes {
			slots[0].Start = c
			r.Slots = append(r.Slots, slots[0])
		} else {
			wished := &ResourceColumn{Column: c, Pool: pool, IsNamedByHeader: byHeader}
			r.Resources = append(slices.Clip(r.Resources), wished)
			for i := range slots {
				slots[i].Resources = append([]*ResourceColumn{wished}, slots[i].Resources...)
			}
		}
		r.Wishes.Columns = append(r.Wishes.Columns, Wish{c, slots})
	}
	var err error
	r.Wishes.Points, err = pointsOf(m, len(columns))
	if err != nil {
		b.errs = append(b.errs, fmt.Errorf("--choice-points: %w", err))
	}
}

func pointsOf(m formats.Mapping, ranks int) (points []solve.Decimal, err error) {
	if m.ChoicePoints == "" || m.ChoicePoints == table.None {
		return nil, nil
	}
	for text := range strings.FieldsFuncSeq(m.ChoicePoints, func(char rune) bool { return strings.ContainsRune(",; ", char) }) {
		number, err := solve.ParseDecimal(text)
		if err != nil || number.Units < 0 {
			return nil, fmt.Errorf("%q is no number of points; write them like 10,7,5", text)
		}
		points = append(points, number)
	}
	switch {
	case m.Layout == table.LayoutScores:
		return nil, errors.New("a table of scores has its points in its cells; leave the flag out, or give --layout ranks")
	case points == nil || len(points) < ranks && m.Layout != table.LayoutRanks:
		return nil, fmt.Errorf("there are %d columns of wishes, but points for %d; give a number for each", ranks, len(points))
	}
	return points, nil
}
