package schedule

import (
	"errors"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// After is a [Rule] that puts requests in order. For a request, by its index, it lists those that it follows. It goes
// ahead only if they all do, and none of its spans starts before all of theirs have ended. Setup, teardown and the
// buffer do not count. A week runs from Monday, and does not wrap round.
type After map[int][]int

func (a After) validate(s *Schedule) error {
	for _, request := range slices.Sorted(maps.Keys(a)) {
		for _, named := range append([]int{request}, a[request]...) {
			if err := s.validateIndex(named); err != nil {
				return err
			}
		}
		if slices.Contains(a[request], request) {
			return s.faultOf(request, errors.New("it cannot follow itself"))
		}
	}
	return nil
}

// claim gives each pair two tracks. A lower limit of 0 counts 1 for the first and -1 for the second, so the second
// needs the first. Of an exclusive track, the first takes all time until it ends and the second all time from
// when it starts, so they clash there unless they are in order.
func (a After) claim(c *claims) {
	takes := map[int][]take{}
	for _, second := range slices.Sorted(maps.Keys(a)) {
		for _, first := range a.firstsOf(second) {
			need := c.lowerLimit(0, ofRequest(second))
			c.count(first, need, 1)
			c.count(second, need, -1)

			// Outside this stretch they cannot be in the wrong order.
			from, to := c.reachOf(second).Start, c.reachOf(first).End
			if from < to {
				track := c.exclusive(ofRequest(second))
				takes[first] = append(takes[first], take{track: track, shape: untilEndShape(from)})
				takes[second] = append(takes[second], take{track: track, shape: fromStartShape(to)})
			}
		}
	}
	c.onCandidate(func(own *candidate) {
		if own.Need > 0 || !own.part.isTimed() { // one need speaks for its part
			return
		}
		for _, t := range takes[own.request] {
			own.take(t.track, t.shape)
		}
	})
}

func (a After) referee(plan *planState) referee {
	r := afterReferee{planState: plan, firsts: map[int][]int{}, seconds: map[int][]int{}}
	for _, second := range slices.Sorted(maps.Keys(a)) {
		r.firsts[second] = a.firstsOf(second)
		for _, first := range r.firsts[second] {
			r.seconds[first] = append(r.seconds[first], second)
		}
	}
	return r
}

// firstsOf lists those that a request follows, each once.
func (a After) firstsOf(request int) []int {
	return slices.Compact(slices.Sorted(slices.Values(a[request])))
}

// reachOf returns a span that covers a request's timed parts at every start.
func (s *Schedule) reachOf(request int) Span {
	reach := noSpan
	for p := range s.Requests[request].Parts {
		if part := &s.Requests[request].Parts[p]; part.isTimed() {
			reach = reach.joined(s.extent(part))
		}
	}
	return reach
}

// firstAndLast returns the span of a timed part that starts first and the one that ends last, at one start.
func firstAndLast(part *Part, delay int64) (first, last Span) {
	first, last = part.Spans[0], part.Spans[0]
	for _, span := range part.Spans {
		if span.Start < first.Start {
			first = span
		}
		if span.End > last.End {
			last = span
		}
	}
	return first.delayed(delay), last.delayed(delay)
}

// untilEndShape runs from some moment to the end of a part.
type untilEndShape int64

func (from untilEndShape) appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell {
	_, last := firstAndLast(at.part, at.delay)
	return appendStretch(cells, int64(from), last.End)
}

// fromStartShape runs from the start of a part to some moment.
type fromStartShape int64

func (to fromStartShape) appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell {
	first, _ := firstAndLast(at.part, at.delay)
	return appendStretch(cells, first.Start, int64(to))
}

func appendStretch(cells []timetable.Cell, start, end int64) []timetable.Cell {
	if start >= end {
		return cells
	}
	return append(cells, timetable.Cell{Start: start, End: end, Amount: 1})
}

type afterReferee struct {
	*planState
	// firsts has those that each request follows, and seconds those that follow it.
	firsts, seconds map[int][]int
}

func (r afterReferee) judgeRequest(t *trial) {
	bundle := r.Requests[t.request].Bundle
	for _, first := range r.firsts[t.request] {
		wouldComeAlong := bundle != 0 && r.Requests[first].Bundle == bundle
		if !r.placements[first].Granted && !wouldComeAlong {
			t.object(Obstacle{Kind: Waiting, Unit: AllUnits, Holder: first, Span: Always})
		}
	}
}

func (afterReferee) grounds() grounds { return ofThisRequest }

func (r afterReferee) judgeUse(t *trial) {
	if !t.part.isTimed() {
		return
	}
	ownFirst, ownLast := firstAndLast(t.part, t.Delay)
	for _, first := range r.firsts[t.request] {
		for _, other := range r.timesOf(t, first) {
			if ownFirst.Start < other.last.End && !t.object(other.obstacle(t, TooEarly, other.last)) {
				return
			}
		}
	}
	for _, second := range r.seconds[t.request] {
		for _, other := range r.timesOf(t, second) {
			if other.first.Start < ownLast.End && !t.object(other.obstacle(t, TooLate, other.first)) {
				return
			}
		}
	}
}

// partTimes says when one part of a request is booked.
type partTimes struct {
	request, row int
	first, last  Span
}

func (p partTimes) obstacle(t *trial, kind ObstacleKind, when Span) Obstacle {
	return Obstacle{Kind: kind, Unit: AllUnits, Holder: p.request, Span: when, Row: t.part.Row, HolderRow: p.row}
}

// timesOf lists the timed parts that a request has in the plan, or beside the use on trial.
func (r afterReferee) timesOf(t *trial, request int) (times []partTimes) {
	add := func(u Use) {
		if part := r.partOf(request, u); part.isTimed() {
			first, last := firstAndLast(part, u.Delay)
			times = append(times, partTimes{request: request, row: part.Row, first: first, last: last})
		}
	}
	for _, u := range r.placements[request].Uses {
		add(u)
	}
	for _, other := range t.beside {
		if other.request == request {
			add(other.Use)
		}
	}
	return slices.Compact(times)
}

func (afterReferee) distance(t *trial, o Obstacle, d direction) int64 {
	first, last := firstAndLast(t.part, t.Delay)
	switch {
	case o.Kind == TooEarly && d == ahead:
		return o.Span.End - first.Start
	case o.Kind == TooLate && d == back:
		return last.End - o.Span.Start
	default:
		return never
	}
}
