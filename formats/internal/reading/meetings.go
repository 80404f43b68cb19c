package reading

import (
	"iter"

	"github.com/packsheet/packsheet/formats/internal/booking"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve/schedule"
)

var _ booking.Sheet = (*Document)(nil)

// gridPeriods is the header under which the list made from a grid has its periods.
const gridPeriods = "Part"

// periodColumn returns the scope that stands in for the time of day, or nil.
func periodColumn(roles *assign.Roles, isGrid bool) *table.Column {
	if roles.Slots[0].Start != nil {
		return nil
	}
	for _, c := range roles.Scopes {
		namesPeriods := vocabulary.Period.Fit(c.Words) != vocabulary.NoFit || vocabulary.Time.Fit(c.Words) == vocabulary.ExactFit
		if namesPeriods || isGrid && c.Header == gridPeriods {
			return c
		}
	}
	return nil
}

// Periods returns the periods of a request's rows, by their numbers. It is nil if the sheet has none.
func (d *Document) Periods(request int) map[int][]string {
	if d.periodColumn == nil {
		return nil
	}
	periods := map[int][]string{}
	for row := range d.RowsOf(request) {
		periods[row.Number] = append(periods[row.Number], d.periodColumn.Text(row))
	}
	return periods
}

// IdleTimes yields the times of a request's rows that need no resource, each after its row's number.
func (d *Document) IdleTimes(request int) iter.Seq2[int, schedule.Span] {
	return func(yield func(int, schedule.Span) bool) {
		for row := range d.RowsOf(request) {
			for _, span := range d.Idle[row] {
				if !yield(row.Number, span) {
					return
				}
			}
		}
	}
}
