package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Offer says where a rejected request would fit: "Room 2, Tue 2 Mar 10:30-11:30 (90 min later)".
// It names a resource only if the request did not.
func (w *Words) Offer(request int, offer schedule.Offer) string {
	r := &w.Requests[request]
	switch {
	case offer.Unsure:
		return "None found nearby"
	case offer.Uses == nil && r.Bundle != 0:
		return "None, as it goes with others"
	case offer.Uses == nil:
		return "None in the sheet's hours"
	}
	meetings := make([]meeting, 0, mostMeetings)
	for _, u := range offer.Uses {
		for i, span := range r.Parts[u.Part].Spans {
			if i > 0 && u.Need > 0 {
				break // its first need has listed them
			}
			span = schedule.Span{Start: span.Start + u.Delay, End: span.End + u.Delay}
			at := slices.IndexFunc(meetings, func(m meeting) bool { return m.Span == span })
			if at < 0 {
				at, meetings = len(meetings), append(meetings, meeting{Span: span})
			}
			if name := w.picked(r, u); i == 0 && name != "" && !strings.Contains(meetings[at].names, name+", ") {
				meetings[at].names += name + ", "
			}
		}
	}
	text, unsaid := "", 0
	for i, m := range meetings {
		if i >= mostMeetings && m.names == "" {
			unsaid++
		} else {
			text += "; " + m.names + w.start(m.Span)
		}
	}
	if unsaid > 0 {
		text += fmt.Sprintf("; and %d more", unsaid)
	}
	return strings.TrimPrefix(text, "; ") + " (" + w.shift(offer.Shift) + ")"
}

// mostMeetings is how many times of a request an offer spells out, beside those for which it picks a resource.
const mostMeetings = 3

// A meeting is one time of an offer, with the resources that were picked for it.
type meeting struct {
	schedule.Span
	names string
}

// picked names the resource of a use, unless it is the one that the request asks for.
func (w *Words) picked(r *schedule.Request, u schedule.Use) string {
	part, resource := &r.Parts[u.Part], &w.Resources[u.Resource]
	asked := part.Needs[u.Need].Resources
	if resource.Abstract || len(asked) == 1 && asked[0] == u.Resource && part.Option == 0 && (resource.Capacity <= 1 || resource.Bulk) {
		return ""
	}
	return w.Unit(u.Resource, u.Unit)
}

// start is When, but gives several whole days by their first: a sheet may count the last as the day of leaving.
func (w *Words) start(span schedule.Span) string {
	if name := calendar.Names(w.Calendar).DayName(calendar.DayOf(span.Start)); name != "" && span.Start%value.Day == 0 && span.End%value.Day == 0 && span.End-span.Start > value.Day {
		return "from " + name
	}
	return w.When(span)
}

func (w *Words) shift(seconds int64) string {
	way := " later"
	if seconds < 0 {
		way, seconds = " earlier", -seconds
	}
	switch {
	case seconds == 0:
		return "no change of time"
	case w.Calendar == schedule.Counted:
		return way[1:]
	}
	return value.Length(seconds) + way
}
