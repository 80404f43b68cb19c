package schedule

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// shapes makes what one need takes of its resources, each once for all of its options.
type shapes struct {
	*Schedule
	part   *Part
	amount int64
	delay  func(start int) int64
	// there has the spans for which another need of the request claims the tracks of the sites.
	there   []Span
	held    *timetable.Shape
	charges map[Quota]*timetable.Shape
}

// holding is the shape that keeps others out.
func (s *shapes) holding() *timetable.Shape {
	if s.held == nil {
		s.held = new(timetable.Shape(func(cells []timetable.Cell, start int) []timetable.Cell {
			var buffer [4]Span
			spans, delay := buffer[:0], s.delay(start)
			for _, span := range s.part.times() {
				spans = s.Schedule.held(spans, s.part, span.delayed(delay))
			}
			return appendCells(cells, spans, s.amount)
		}))
	}
	return s.held
}

// merged puts spans in order, and joins those that overlap or touch.
func merged(spans []Span) []Span {
	if len(spans) < 2 {
		return spans
	}
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.Start, b.Start) })
	joined := spans[:1]
	for _, span := range spans[1:] {
		if last := &joined[len(joined)-1]; span.Start <= last.End {
			last.End = max(last.End, span.End)
		} else {
			joined = append(joined, span)
		}
	}
	return joined
}

// charging is the shape that counts towards a quota: a cell for each period.
func (s *shapes) charging(quota Quota) *timetable.Shape {
	quota.Most = 0
	if s.charges == nil {
		s.charges = map[Quota]*timetable.Shape{}
	}
	if s.charges[quota] == nil {
		s.charges[quota] = new(timetable.Shape(func(cells []timetable.Cell, start int) []timetable.Cell {
			first := len(cells)
			for period, amount := range s.charged(quota, s.part, s.delay(start)) {
				at, found := slices.BinarySearchFunc(cells[first:], period.Start, func(c timetable.Cell, start int64) int { return cmp.Compare(c.Start, start) })
				if !found {
					cells = slices.Insert(cells, first+at, timetable.Cell{Start: period.Start, End: period.End})
				}
				cells[first+at].Amount += amount
			}
			return cells
		}))
	}
	return s.charges[quota]
}

// leaving is the shape of each span and the time after it, in which a resource cannot yet be at another site.
func (s *shapes) leaving(travel int64) *timetable.Shape {
	return s.moved(1, nil, func(span Span) Span { return Span{span.Start, span.End + travel} })
}

// elsewhere is the shape of the spans themselves, which leave nothing of a track.
func (s *shapes) elsewhere(capacity int64) *timetable.Shape {
	return s.moved(capacity, s.there, func(span Span) Span { return span })
}

func (s *shapes) moved(amount int64, cuts []Span, move func(Span) Span) *timetable.Shape {
	return new(timetable.Shape(func(cells []timetable.Cell, start int) []timetable.Cell {
		var spans []Span
		for _, span := range s.part.times() {
			if span != Always && span.Start < span.End {
				spans = s.wrapped(spans, move(span.delayed(s.delay(start))))
			}
		}
		return appendCells(cells, without(spans, cuts), amount)
	}))
}

func appendCells(cells []timetable.Cell, spans []Span, amount int64) []timetable.Cell {
	for _, span := range merged(spans) {
		cells = append(cells, timetable.Cell{Start: span.Start, End: span.End, Amount: amount})
	}
	return cells
}
