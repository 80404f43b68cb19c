package prove

import (
	"math"
	"slices"
)

const (
	negligible   = 1e-12 // smaller numbers are rounding errors
	singular     = 1e-9
	pivotShare   = 0.1 // a pivot is at least this share of its column's largest entry
	mostFill     = 4 << 20
	factorStride = 200_000 // the work between two pauses of a factorization
)

type entry struct {
	at    int32
	value float64
}

type pivot struct {
	row, position int32
	value         float64
}

// A factorizer turns a square matrix into triangular factors by Gaussian elimination, sparsest columns first.
type factorizer struct {
	inverse
	rows             [][]entry // what is left of each row; a pivoted row stays as its line of the upper factor
	holders          [][]int32 // the rows that have, or had, an entry at each position
	count            []int32   // the entries left at each position, or none after its pivot
	pivoted          []bool
	lonely, thinRows []int32 // positions and rows that may have one entry left
	waiting          []int32
	where            []int32
	fill             int
}

func newFactorizer(n int32, work *int64) *factorizer {
	f := &factorizer{
		rows: make([][]entry, n), holders: make([][]int32, n), count: make([]int32, n), pivoted: make([]bool, n), where: make([]int32, n),
	}
	f.work, f.scratch, f.upperRows, f.upperColumns = work, make([]float64, n), f.rows, make([][]entry, n)
	return f
}

// begin starts on an empty matrix, which set fills.
func (f *factorizer) begin() {
	f.reset()
	f.lonely, f.thinRows, f.waiting, f.fill = f.lonely[:0], f.thinRows[:0], f.waiting[:0], 0
	for i := range f.rows {
		f.rows[i], f.holders[i], f.upperColumns[i] = f.rows[i][:0], f.holders[i][:0], f.upperColumns[i][:0]
		f.count[i], f.pivoted[i] = 0, false
		f.lonely, f.thinRows, f.waiting = append(f.lonely, int32(i)), append(f.thinRows, int32(i)), append(f.waiting, int32(i))
	}
	*f.work += 60 * int64(len(f.rows))
}

func (f *factorizer) set(row, position int32, value float64) {
	f.rows[row] = append(f.rows[row], entry{position, value})
	f.holders[position] = append(f.holders[position], row)
	f.count[position]++
	f.fill++
	*f.work += 15
}

func (f *factorizer) finished() bool { return len(f.pivots) == len(f.rows) }

// advance eliminates for a while. It returns false if the matrix is singular or its factors are too dense to keep.
func (f *factorizer) advance() bool {
	for until := *f.work + factorStride; !f.finished() && *f.work < until; {
		row, position := f.choose()
		if row == none || f.fill > mostFill {
			return false
		}
		f.eliminate(row, position)
	}
	return true
}

func (f *factorizer) find(row, position int32) int {
	for k, e := range f.rows[row] {
		if e.at == position {
			*f.work += int64(k) + 5
			return k
		}
	}
	return none
}

func pop[T any](stack *[]T) T {
	last := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return last
}

func (f *factorizer) choose() (row, position int32) {
	for len(f.lonely) > 0 {
		position = pop(&f.lonely)
		if f.count[position] == 1 {
			return f.shortestRow(position), position
		}
	}
	for len(f.thinRows) > 0 {
		row = pop(&f.thinRows)
		if !f.pivoted[row] && len(f.rows[row]) == 1 {
			position = f.rows[row][0].at
			return f.shortestRow(position), position
		}
	}
	position = none
	for k := len(f.waiting) - 1; k >= 0 && (position == none || f.count[position] > 2); k-- {
		*f.work += 2
		if p := f.waiting[k]; f.count[p] == none {
			f.waiting[k] = f.waiting[len(f.waiting)-1]
			pop(&f.waiting)
		} else if position == none || f.count[p] < f.count[position] {
			position = p
		}
	}
	return f.shortestRow(position), position
}

// shortestRow picks among the rows whose entry at a position is large enough to pivot on.
func (f *factorizer) shortestRow(position int32) int32 {
	f.holders[position] = slices.DeleteFunc(f.holders[position], func(i int32) bool { return f.pivoted[i] })
	least, best := singular, int32(none)
	for _, i := range f.holders[position] {
		f.scratch[i] = math.Abs(f.rows[i][f.find(i, position)].value)
		least = max(least, pivotShare*f.scratch[i])
	}
	for _, i := range f.holders[position] {
		if f.scratch[i] >= least && (best == none || len(f.rows[i]) < len(f.rows[best])) {
			best = i
		}
	}
	return best
}

// extract removes an entry from a row, and returns its value.
func (f *factorizer) extract(row, position int32) float64 {
	line, k := f.rows[row], f.find(row, position)
	value := line[k].value
	line[k] = line[len(line)-1]
	f.rows[row] = line[:len(line)-1]
	return value
}

func (f *factorizer) eliminate(row, position int32) {
	value := f.extract(row, position)
	f.pivots, f.pivoted[row], f.count[position] = append(f.pivots, pivot{row, position, value}), true, none
	for _, i := range f.holders[position] {
		if i == row {
			continue
		}
		if times := f.extract(i, position) / value; math.Abs(times) > negligible {
			f.lower.entries = append(f.lower.entries, entry{i, times})
			f.subtract(i, row, times)
		}
		if len(f.rows[i]) == 1 {
			f.thinRows = append(f.thinRows, i)
		}
	}
	if f.lower.pending() {
		f.lower.close(row, 1, false)
	}
	for _, e := range f.rows[row] {
		if math.Abs(e.value) > negligible {
			f.upperColumns[e.at] = append(f.upperColumns[e.at], entry{row, e.value})
			f.upperSize++
		}
		f.count[e.at]--
		if f.count[e.at] == 1 {
			f.lonely = append(f.lonely, e.at)
		}
	}
}

func (f *factorizer) subtract(row, other int32, times float64) {
	if len(f.rows[other]) == 0 {
		return
	}
	for k, e := range f.rows[row] {
		f.where[e.at] = int32(k)
	}
	for _, e := range f.rows[other] {
		change := float64(times * e.value)
		if k, line := int(f.where[e.at]), f.rows[row]; k < len(line) && line[k].at == e.at {
			line[k].value -= change
		} else if math.Abs(change) > negligible {
			f.set(row, e.at, -change)
		}
	}
	*f.work += int64(len(f.rows[row]) + 3*len(f.rows[other]))
}
