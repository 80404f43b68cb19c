package report

import (
	"slices"
	"strings"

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
		return "None in this plan"
	}
	pieces := make([]string, 0, 4)
	first := schedule.Always
	others := ""
	for _, u := range offer.Uses {
		part := &r.Parts[u.Part]
		resource, asked := &w.Resources[u.Resource], part.Needs[u.Need].Resources
		if !resource.Abstract && (len(asked) > 1 || asked[0] != u.Resource || part.Option > 0 || resource.Capacity > 1 && !resource.Bulk) {
			if name := w.Unit(u.Resource, u.Unit); !slices.Contains(pieces, name) {
				pieces = append(pieces, name)
			}
		}
		for _, span := range part.Spans {
			if moved := (schedule.Span{Start: span.Start + u.Delay, End: span.End + u.Delay}); first == schedule.Always && span != schedule.Always {
				first = moved
			} else if span != schedule.Always && moved != first {
				others = ", and its other times alike"
			}
		}
	}
	return strings.Join(append(pieces, w.When(first)), ", ") + " (" + w.shift(offer.Shift) + ")" + others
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
