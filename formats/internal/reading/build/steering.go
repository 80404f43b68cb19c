package build

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// readPin notes a row's pin on its request.
func (r *Reader) readPin(request *schedule.Request, row *grid.Row) {
	row, column := r.pinCell(row)
	text := column.Text(row)
	if text == "" {
		return
	}
	pin := schedule.Never
	switch marked, isMark := value.Mark(text); {
	case marked || vocabulary.Must[value.Plain(text)]:
		pin = schedule.Must
	case !isMark && !vocabulary.Never[value.Plain(text)]:
		r.badCell(row, column, "must, never or nothing")
		return
	}
	column.Sample(string(pin))
	if request.Pin != schedule.Unpinned && request.Pin != pin {
		r.badCell(row, column, fmt.Sprintf("%s, as on the other rows of %s (%s)", request.Pin, request.ID, place.Where(request.Sheet, request.Cell, request.Rows[0])))
	}
	request.Pin = pin
}

// overrulePins applies the pins that the options give, and returns their requests.
func (r *Reader) overrulePins(pins map[string]formats.Pin) (repinned []int, err error) {
	left := map[string]string{}
	for id := range pins {
		left[r.idKey(id)] = id
	}
	for i := range r.Schedule.Requests {
		request := &r.Schedule.Requests[i]
		if id, given := left[r.idKey(request.ID)]; len(left) > 0 && given {
			request.Pin = schedule.Pin(pins[id])
			delete(left, r.idKey(id))
			repinned = append(repinned, i)
		}
		if request.Pin == schedule.Must && request.Skipped != "" {
			r.Count("pinned as must, but skipped", r.FirstRow(i))
		}
	}
	if len(left) > 0 {
		return nil, fmt.Errorf("there is no request %q; name one by its id or, if the sheet has no ids, by its row number (in a grid, by its cell)", slices.Sorted(maps.Values(left))[0])
	}
	return repinned, nil
}

// fitWindow turns the spans of a row's window into those of its earliest start, and returns the seconds to spare, or -1.
func (r *Reader) fitWindow(spans []schedule.Span, row *grid.Row, s *assign.Slot) (spare int64) {
	duration, given := r.readDuration(row, s)
	if !given {
		r.badCell(row, s.Duration, "how long the request takes within its window")
		return 0
	}
	if s.End != nil && s.End.Text(row) == "" {
		r.Count("has no latest finish, so it is held to its earliest start", row)
		return 0
	}
	slack := spans[0].End - spans[0].Start
	if s.End != nil && vocabulary.Start.Fit(s.End.Words) != vocabulary.NoFit && vocabulary.End.Fit(s.End.Words) == vocabulary.NoFit {
		r.Notef("%s is read as the latest start, not the latest finish.", s.End.Title())
	} else {
		slack -= duration
		if slack < 0 {
			r.Count("takes longer than its window allows, so it is never chosen", row)
		}
	}
	for i := range spans {
		spans[i].End = spans[i].Start + duration
	}
	return min(max(-1, slack), math.MaxInt32-1)
}

// settleStep picks the longest usual step that divides every duration, unless one was given.
func (r *Reader) settleStep() {
	window := r.Roles.Slots[len(r.Roles.Slots)-1]
	if !window.IsWindow {
		return
	}
	lengths := map[int64]bool{}
	for i := range r.Schedule.Requests {
		for _, part := range r.Schedule.Requests[i].Parts {
			if part.Windows != nil {
				lengths[part.Spans[0].End-part.Spans[0].Start+r.Schedule.Buffer] = true
				lengths[part.Before], lengths[part.After] = true, true
			}
		}
	}
	step, settled := value.Duration(r.Mapping.Step)
	for _, usual := range []int64{value.Day, 15 * value.Minute, 10 * value.Minute, 5 * value.Minute} {
		if !settled && (usual < value.Day || !r.hasClocks(window.Start)) {
			step, settled = usual, !slices.ContainsFunc(slices.Collect(maps.Keys(lengths)), func(length int64) bool { return length%usual != 0 })
		}
	}
	r.Schedule.Step = step
	r.Notef("Within a window, a start is tried every %s from the earliest; --step changes that.", value.Length(step))
}
