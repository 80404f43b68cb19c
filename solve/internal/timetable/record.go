package timetable

import (
	"math"
	"slices"
)

// A score is what timetables are compared by.
type score struct{ shortfall, weight, penalty int64 }

func (a score) beats(b score) bool {
	if a.shortfall != b.shortfall {
		return a.shortfall < b.shortfall
	}
	if a.weight != b.weight {
		return a.weight > b.weight
	}
	return a.penalty < b.penalty
}

// reaches reports whether nothing can be better, given a bound on the weight.
func (a score) reaches(bound int64) bool {
	return a.weight >= bound && a.shortfall == 0 && a.penalty == 0
}

func (b *board) score() score {
	return score{shortfall: b.shortfall, weight: b.weight, penalty: b.penalty()}
}

// A record is the best timetable so far. When it is beaten, only the groups that have changed since are copied.
type record struct {
	score
	placed []int32   // by group
	picks  [][]int32 // by job
	// stale lists the groups that may differ on the board, and isStale is set for each of them.
	stale   []int32
	isStale []bool
}

// newRecord returns a record that any timetable beats.
func newRecord(b *board) record {
	return record{
		score:   score{shortfall: math.MaxInt64},
		placed:  slices.Repeat([]int32{none}, len(b.groups)),
		picks:   make([][]int32, len(b.jobs)),
		isStale: make([]bool, len(b.groups)),
	}
}

func (r *record) markStale(group int32) {
	if !r.isStale[group] {
		r.isStale[group] = true
		r.stale = append(r.stale, group)
	}
}

// copyFrom makes a board's timetable the record.
func (r *record) copyFrom(b *board) {
	for _, g := range r.stale {
		placed := b.groups[g].placed
		r.isStale[g] = false
		r.placed[g] = placed
		if placed != none {
			r.picks[placed] = append(r.picks[placed][:0], b.jobs[placed].picks...)
		}
	}
	r.stale = r.stale[:0]
	r.score = b.score()
}

// placements returns the timetable, with the board's numbers for the jobs.
func (r *record) placements() (placements []Placement) {
	for _, number := range r.placed {
		if number != none {
			placements = append(placements, Placement{Job: int(number), Picks: slices.Clone(r.picks[number])})
		}
	}
	return placements
}
