// Package agenda writes the chosen requests of a plan as iCalendar (RFC 5545).
package agenda

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/ical"
	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/formats/internal/text/zones"
	"github.com/packsheet/packsheet/solve/schedule"
)

// An Agenda is the chosen requests of a plan that have times.
type Agenda struct {
	// Name, if set, is what a calendar program calls it.
	Name   string
	Events []Event
	// zone is nil if the times float.
	zone *time.Location
	// until, unless it is 0, is the midnight before which every event repeats each week.
	until int64
}

// An Event is one UID of a calendar.
type Event struct {
	UID, Title string
	// Meetings are in order. Only an event that came from a calendar has more than one.
	Meetings []Meeting
}

// A Meeting is one time of a request.
type Meeting struct {
	schedule.Span
	// Lanes names its resources as a timeline does, and Places as the sheet does.
	Lanes, Places []string
}

// Of returns the agenda of a plan, with a notice if it leaves something out.
func Of(plan *formats.Plan, options formats.WriteOptions) (*Agenda, []formats.Notice, error) {
	dates, err := datingOf(plan, options)
	if err != nil {
		return nil, nil, err
	}
	s := plan.Problem.Schedule
	a, words, document := &Agenda{until: dates.until}, report.For(s), reading.DocumentOf(plan.Problem)
	if s.Zone != "" {
		var isKnown bool
		a.zone, isKnown = zones.Find(s.Zone)
		if !isKnown {
			return nil, nil, fmt.Errorf("the time zone %q is not known; name one such as Europe/Paris", s.Zone)
		}
	}
	hasUIDs, taken, timeless := document != nil && ical.HasUIDs(document.Given), map[string]int{}, 0
	for r, placement := range plan.Placed.Placements {
		request := &s.Requests[r]
		uid := identity(s, request)
		taken[uid]++
		if taken[uid] > 1 {
			uid = fmt.Sprint(uid, ".", taken[uid])
		}
		if !placement.Granted {
			continue
		}
		title, meetings := cmp.Or(request.Label, request.ID), meetingsOf(words, r, placement.Uses, document)
		if meetings == nil {
			timeless++
		}
		meetings = dates.apply(meetings)
		switch {
		case len(meetings) == 0:
		case hasUIDs && len(slices.CompactFunc(slices.Clone(meetings), func(a, b Meeting) bool { return a.Start == b.Start })) == len(meetings):
			a.Events = append(a.Events, Event{request.ID, title, meetings})
		default:
			for i := range meetings {
				a.Events = append(a.Events, Event{fmt.Sprintf("%s-%d@packsheet", uid, i+1), title, meetings[i : i+1]})
			}
		}
	}
	if timeless > 0 {
		return a, []formats.Notice{formats.Noticef("chosen requests that have no time, and so are not in the calendar: %d", timeless)}, nil
	}
	return a, nil, nil
}

// identity depends on what a request asks and never on what it gets, so that it outlasts replanning.
// The label keeps the request 1 of one sheet apart from that of another.
func identity(s *schedule.Schedule, r *schedule.Request) string {
	key := []any{r.ID, r.Label}
	if len(r.Rows) > 0 && r.ID == place.ID(r.Sheet, r.Cell, r.Rows[0]) && len(r.Parts) > 0 {
		// Its id is only its place, which a new row would change.
		key[0] = r.Parts[0].Spans[:min(1, len(r.Parts[0].Spans))]
		for _, need := range r.Parts[0].Needs {
			if len(need.Resources) == 1 {
				key = append(key, s.Resources[need.Resources[0]].Name)
			}
		}
	}
	return fmt.Sprintf("%.12x", sha256.Sum256(fmt.Appendf(nil, "%#v", key)))
}

func meetingsOf(words *report.Words, request int, uses []schedule.Use, document *reading.Document) (meetings []Meeting) {
	index := map[schedule.Span]int{}
	at := func(span schedule.Span) *Meeting {
		if _, isKnown := index[span]; !isKnown {
			index[span], meetings = len(meetings), append(meetings, Meeting{Span: span})
		}
		return &meetings[index[span]]
	}
	for _, u := range uses {
		for _, span := range words.Requests[request].Parts[u.Part].Spans {
			if span == schedule.Always {
				continue
			}
			m := at(schedule.Span{Start: span.Start + u.Delay, End: span.End + u.Delay})
			if lane := words.Unit(u.Resource, u.Unit); !words.Resources[u.Resource].Abstract && !slices.Contains(m.Lanes, lane) {
				m.Lanes, m.Places = append(m.Lanes, lane), append(m.Places, words.Assigned(u))
			}
		}
	}
	if document != nil && len(document.Idle) > 0 {
		for row := range document.RowsOf(request) {
			for _, span := range document.Idle[row] {
				at(span)
			}
		}
	}
	slices.SortFunc(meetings, func(a, b Meeting) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
	return meetings
}
