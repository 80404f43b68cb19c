package places

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// A reader finds the ways of a request that fit its cells.
type reader struct {
	*form
	// assigned and starts have what the cells say, by row.
	assigned map[int]string
	starts   map[int][]stamp
	// isLenient also takes what Write would have put differently.
	isLenient bool
}

func (f *form) newReader(cells []Cells, monthFirst bool) *reader {
	r := &reader{form: f, assigned: map[int]string{}, starts: map[int][]stamp{}}
	// Of several cells of a grid that share a row, the first speaks for all.
	for _, row := range slices.Backward(cells) {
		r.assigned[row.Row] = row.Assigned
		r.starts[row.Row] = parseStamps(f.Calendar, row.Start, monthFirst)
	}
	return r
}

// ways yields each way that fits the cells, always in the same order. The slice is reused.
func (r *reader) ways(yield func([]schedule.Use) bool) {
	var uses []schedule.Use
	for option := range r.request.Options() {
		uses = r.blankUses(uses[:0], option)
		rows := r.byRow(uses)
		goesOn := r.readRows(rows, func() bool {
			uses = uses[:0]
			for _, row := range rows {
				uses = append(uses, row...)
			}
			slices.SortFunc(uses, inRequestOrder)
			return yield(uses)
		})
		if !goesOn {
			return
		}
	}
}

// readRows settles the uses of some rows in each way that fits, and calls found for each. It stops when that returns false.
func (r *reader) readRows(rows [][]schedule.Use, found func() bool) (goesOn bool) {
	readings := make([][][]schedule.Use, len(rows))
	for i, row := range rows {
		if !r.readStarts(row) {
			return true
		}
		readings[i] = r.readNames(row)
		if readings[i] == nil {
			return true
		}
	}
	var combine func(i int) bool
	combine = func(i int) bool {
		if i == len(rows) {
			return found()
		}
		for _, reading := range readings[i] {
			rows[i] = reading
			if !combine(i + 1) {
				return false
			}
		}
		return true
	}
	return combine(0)
}
