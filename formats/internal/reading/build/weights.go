package build

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
)

// weightColumn reads weights or ranks.
type weightColumn struct {
	*table.Column
	mark      byte
	isRank    bool
	worstRank int64
	asLevels  bool
}

func (r *Reader) newWeightColumn() *weightColumn {
	w := &weightColumn{Column: r.Roles.Weight}
	if r.Roles.Rank != nil {
		w.Column, w.isRank = r.Roles.Rank, true
	}
	if w.Column == nil {
		if r.Roles.Wishes == nil {
			r.Notef("There is no weight column, so every request weighs 1 and the plan grants as many as it can.")
		}
		return nil
	}
	w.mark, w.asLevels = r.decimalMark(w.Column), 2*w.Levels > w.Filled
	for _, row := range r.Table.Rows {
		if !w.isRank {
			break
		}
		if rank, ok := parseRank(w.Text(row)); ok && !r.Table.IsTotal(row) {
			w.worstRank = max(w.worstRank, rank)
		}
	}
	switch {
	case w.asLevels:
		r.Notef("In %s, Low counts 1, Medium 2, High 3 and Urgent 4.", w.Title())
	case w.isRank:
		r.Notef("In %s, rank 1 is best: it weighs %d, and rank %d weighs 1.", w.Title(), w.worstRank, w.worstRank)
	case vocabulary.Weight[2].Fit(w.Words) != vocabulary.NoFit && r.holdsFewSmallNumbers(w.Column):
		r.Warnf("%s is read as higher is better; if 1 is the most important, use --rank %s", w.Title(), w.Title())
	}
	return w
}

func (r *Reader) holdsFewSmallNumbers(c *table.Column) bool {
	for _, row := range r.Table.Rows {
		if text := c.Text(row); len(text) > 1 && text != "10" && !r.Table.IsTotal(row) {
			return false
		}
	}
	return true
}

func parseRank(text string) (int64, bool) {
	rank, err := solve.ParseDecimal(strings.TrimRight(strings.TrimLeft(text, "Pp#"), "stndrh."))
	return rank.Units, err == nil && rank.Scale == 0 && rank.Units >= 0 && rank.Units < math.MaxInt32
}

// decimalMark settles a column's decimal mark from the flag, its values, or the habits of the file.
func (r *Reader) decimalMark(c *table.Column) byte {
	if r.Mapping.Decimal != "" {
		return map[string]byte{"point": '.', "comma": ','}[r.Mapping.Decimal]
	}
	votes := map[byte]int{}
	var open *grid.Row
	hundreds, thousands := false, false // among the numbers that have no separator
	for _, row := range r.Table.Rows {
		cell := c.Cell(row)
		if cell.Kind != grid.Text {
			continue
		}
		mark, isOpen := value.DecimalMark(cell.Text)
		if mark != 0 {
			votes[mark]++
		} else if isOpen && open == nil {
			open = row
		} else if number, err := value.Number(cell.Text, '.'); !isOpen && err == nil {
			hundreds, thousands = hundreds || number.Units >= 100, thousands || number.Units >= 1000
		}
	}
	if votes[','] > votes['.'] {
		return ','
	}
	if votes['.'] > 0 || open == nil {
		return '.'
	}
	text := c.Text(open)
	asDecimal, asThousands := byte('.'), byte(',')
	if strings.Contains(text, ",") {
		asDecimal, asThousands = ',', '.'
	}
	switch {
	case hundreds && !thousands: // 850 beside 1,234
		r.Notef("In %s, %s is read as a whole number with a thousands separator.", c.Title(), text)
		return asThousands
	case !r.source.Semicolons && asDecimal == '.':
		return '.'
	}
	question := r.at(open, c, fmt.Sprintf("is %s in %s a whole number or does it have three decimals? Name the decimal mark with --decimal point or --decimal comma", text, c.Title()))
	if r.otherWay(decimalMarkDoubt, question) {
		return asDecimal
	}
	return asThousands
}

// weightOf returns a row's weight; given is false for a blank cell.
func (r *Reader) weightOf(row *grid.Row) (weight solve.Decimal, given bool) {
	w := r.weights
	if w == nil {
		return solve.Decimal{Units: 1}, true
	}
	text := w.Text(row)
	if text == "" {
		return weight, false
	}
	switch {
	case w.asLevels:
		weight.Units = value.Level(text)
		if weight.Units == 0 {
			r.badCell(row, w.Column, "Low, Medium, High or Urgent; or use numbers in the whole column")
		}
	case w.isRank:
		rank, ok := parseRank(text)
		weight.Units = w.worstRank + 1 - rank
		if !ok {
			r.badCell(row, w.Column, "a whole number, with 1 as the best")
		}
	default:
		weight = r.number(row, w.Column, w.mark)
	}
	if w.WantsSample() {
		w.Sample(weight.String())
	}
	return weight, true
}

func (r *Reader) number(row *grid.Row, c *table.Column, mark byte) solve.Decimal {
	cell := c.Cell(row)
	if cell.Kind != grid.Text {
		mark = '.'
	}
	if cell.Kind == grid.Clock { // a length of time as the weight counts in minutes
		return solve.Decimal{Units: cell.Seconds() / value.Minute}
	}
	number, err := value.Number(cell.String(), mark)
	if errors.Is(err, solve.ErrOverflow) {
		r.badCell(row, c, "a number of at most 18 digits")
	} else if err != nil {
		expected := "a number"
		if _, isRank := parseRank(cell.String()); isRank {
			expected += "; if P1 is the best, give this column with --rank"
		}
		r.badCell(row, c, expected)
	}
	return number
}

// roundLongFractions keeps results of division, such as 0.333333333333333,
// from overflowing the total. Weights that add up as they are stay exact.
func (r *Reader) roundLongFractions() {
	const fewestPlaces, roomy = 6, 1e15
	total, places := 0.0, 0
	for i := range r.Schedule.Requests {
		weight := r.Schedule.Requests[i].Weight
		total, places = total+math.Abs(weight.Float64()), max(places, weight.Scale)
	}
	if places <= fewestPlaces || total*math.Pow10(places) < math.MaxInt64/2 {
		return
	}
	for places > fewestPlaces && total*math.Pow10(places) > roomy {
		places--
	}
	for i := range r.Schedule.Requests {
		if weight := &r.Schedule.Requests[i].Weight; weight.Scale > places {
			*weight = solve.Decimal{Units: int64(math.Round(float64(weight.Units) / math.Pow10(weight.Scale-places))), Scale: places}
		}
	}
	r.Warnf("the weights have too many decimal places to add up exactly, so they are rounded to %d", places)
}
