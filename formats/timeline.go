package formats

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Timeline shows who has each resource when. Its times are seconds from the
// midnight of day 0, which for a sheet with dates is 1 January 1970.
type Timeline struct {
	Lanes []Lane
	// DayName names a day in the sheet's own terms; it is empty if the sheet has no days.
	DayName func(day int64) string
	// Clock spells the time of day of a moment.
	Clock func(seconds int64) string
}

// InDays reports whether most uses last a day or more, so that hours are too fine a scale.
func (t *Timeline) InDays() bool {
	const day = 86400
	lead := 0
	for _, lane := range t.Lanes {
		for _, bar := range lane.Bars {
			lead--
			if bar.End-bar.Start >= day {
				lead += 2
			}
		}
	}
	return lead > 0
}

// A Lane is one resource, or one unit of a pool. A pool whose units are not numbered has as many as its bookings need.
type Lane struct {
	Name string `json:"name"`
	Kind string `json:"kind"` // the heading it stands under, such as Room
	Bars []Bar  `json:"bars"` // in order of their starts
}

// A Bar is one use of a resource.
type Bar struct {
	Outcome int   `json:"outcome"` // an index in Plan.Outcomes
	Start   int64 `json:"start"`
	End     int64 `json:"end"`
}

// Timeline returns the chosen requests by resource and time, or nil if they have no times.
func (p *Plan) Timeline() *Timeline {
	if p.Placed == nil {
		return nil
	}
	words := report.For(p.Problem.Schedule)
	lanes, lastUnit := make([][]Lane, len(words.Resources)), 0
	for b := range p.Placed.Bookings() {
		own := &lanes[b.Resource]
		resource := &words.Resources[b.Resource]
		if b.Span == schedule.Always || resource.Abstract {
			continue
		}
		at := len(*own) - 1
		if resource.Bulk {
			// Bookings come in order of their starts, so the first free lane keeps the lanes fewest.
			at = slices.IndexFunc(*own, func(lane Lane) bool { return lane.Bars[len(lane.Bars)-1].End <= b.Start })
		}
		if at < 0 || b.Unit != lastUnit {
			at, *own = len(*own), append(*own, Lane{Name: words.Unit(b.Resource, b.Unit), Kind: resource.Kind})
		}
		(*own)[at].Bars, lastUnit = append((*own)[at].Bars, Bar{Outcome: b.Request, Start: b.Start, End: b.End}), b.Unit
	}
	return timelineOf(words, lanes)
}

// Unplaced is Timeline for the requests that have no place: the rejected ones or, in a check, all that are not skipped. Each is
// where it asks to be, over the whole of a window and on its first few alternatives, so the bars of a lane may overlap.
func (p *Plan) Unplaced() *Timeline {
	s := p.Problem.Schedule
	if s == nil || len(s.Requests) != len(p.Outcomes) {
		return nil
	}
	const mostAlternatives, mostBars = 3, 500_000
	words, lanes, bars := report.For(s), make([][]Lane, len(s.Resources)), 0
	for r := range s.Requests {
		if decision := p.Outcomes[r].Decision; decision == Chosen || decision == Skipped || bars > mostBars {
			continue
		}
		for _, part := range s.Requests[r].Parts {
			own := barsOf(r, part)
			for _, need := range part.Needs {
				for _, resource := range need.Resources[:min(len(need.Resources), mostAlternatives)] {
					if lanes[resource] == nil {
						lanes[resource] = []Lane{{Name: words.Title(resource), Kind: s.Resources[resource].Kind}}
					}
					lanes[resource][0].Bars, bars = append(lanes[resource][0].Bars, own...), bars+len(own)
				}
			}
		}
	}
	for resource, own := range lanes {
		lanes[resource] = slices.DeleteFunc(own, func(lane Lane) bool { return lane.Bars == nil })
		if len(lanes[resource]) > 0 {
			slices.SortStableFunc(own[0].Bars, func(a, b Bar) int { return cmp.Compare(a.Start, b.Start) })
		}
	}
	return timelineOf(words, lanes)
}

func barsOf(request int, part schedule.Part) (bars []Bar) {
	for _, span := range part.Spans {
		if span != schedule.Always && part.Windows == nil {
			bars = append(bars, Bar{request, span.Start, span.End})
		}
		for _, w := range part.Windows {
			bars = append(bars, Bar{request, span.Start + w.First, span.End + max(w.First, w.Last)})
		}
	}
	return bars
}

// timelineOf puts the lanes of each resource in order, or returns nil if there are none.
func timelineOf(words *report.Words, lanes [][]Lane) *Timeline {
	names := calendar.Names(words.Calendar)
	timeline := &Timeline{DayName: names.DayName, Clock: names.Clock}
	for _, resource := range words.ResourceOrder() {
		timeline.Lanes = append(timeline.Lanes, lanes[resource]...)
	}
	if timeline.Lanes == nil {
		return nil
	}
	return timeline
}
