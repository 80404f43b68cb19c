package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

func (w *Words) tooSmall(o schedule.Obstacle) string {
	seats, noun := w.Resources[o.Resource].Seats, "seats"
	if seats == 1 {
		noun = "seat"
	}
	return fmt.Sprintf("%s has %d %s, and it needs %d.", w.Title(o.Resource), seats, noun, o.Wants.Seats)
}

// through leads from the resource that is wanted to the one that is in fact taken or closed.
func (w *Words) through(o schedule.Obstacle) string {
	other, relation := o.Through-1, " shares a part with "
	switch {
	case other < 0:
		return ""
	case w.includes(other, o.Resource):
		relation = " is part of "
	case w.includes(o.Resource, other):
		relation = " includes "
	}
	return relation + w.Title(other) + ", which"
}

func (w *Words) includes(whole, part int) bool {
	all := []int{whole}
	for i := 0; i < len(all); i++ {
		for _, own := range w.Resources[all[i]].Parts {
			if !slices.Contains(all, own) {
				all = append(all, own)
			}
		}
	}
	return slices.Contains(all, part)
}

// margins names the setup and teardown that close a gap, the holder's first.
func margins(gap *schedule.Gap) (text string) {
	if gap == nil {
		return ""
	}
	spell := func(seconds int64, name string) string {
		if seconds == 0 {
			return ""
		}
		return value.Length(seconds) + " of " + name
	}
	theirs, own := spell(gap.Setup, "setup"), spell(gap.Teardown, "teardown")
	if gap.HolderIsFirst {
		theirs, own = own, theirs
	}
	if theirs != "" {
		text = " plus " + theirs
	}
	if own != "" {
		text += ", and it needs " + own
	}
	return text
}

func (w *Words) hasMargins(resource int) bool {
	if w.withMargins == nil {
		w.withMargins = map[int]bool{}
		for r := range w.Requests {
			for _, part := range w.Requests[r].Parts {
				for n := 0; part.Before+part.After > 0 && n < len(part.Needs); n++ {
					for _, own := range part.Needs[n].Resources {
						w.withMargins[own] = true
					}
				}
			}
		}
	}
	return w.withMargins[resource]
}

func (w *Words) tooFar(o schedule.Obstacle) string {
	title, from, to := w.Title(o.Resource), w.Sites[o.Gap.From-1], w.Sites[o.Gap.To-1]
	other, site := "another of its rows", to
	if o.Holder >= 0 {
		other = w.Request(o.Holder, o.HolderRow)
	}
	if o.Gap.HolderIsFirst {
		site = from
	}
	other += " is at " + site + w.during(o.Span)
	if o.Gap.Seconds < 0 {
		return fmt.Sprintf("%s cannot be at %s and %s at once: %s.", title, from, to, other)
	}
	needed, verb := value.Length(w.Resources[o.Resource].Travel), "are"
	if strings.HasPrefix(needed, "1 ") && strings.Count(needed, " ") == 1 {
		verb = "is"
	}
	return fmt.Sprintf("%s cannot get from %s to %s in %s: %s, and %s %s needed.", title, from, to, value.Length(o.Gap.Seconds), other, needed, verb)
}

// bundled words a reason that lies with the requests that it goes with.
func (w *Words) bundled(reason schedule.Reason) string {
	partners := make([]schedule.Holder, len(reason.Partners))
	for i, r := range reason.Partners {
		partners[i].Request = r
	}
	text := "It goes with " + w.names(partners, reason.More)
	switch {
	case reason.Cause == schedule.WithPartner && reason.Because == nil:
		return text + ", which cannot go ahead: " + w.Requests[reason.Partners[0]].Skipped
	case reason.Cause == schedule.WithPartner:
		return text + ", which cannot go ahead: " + w.Reason(*reason.Because)
	case reason.Cause == schedule.Negative:
		return text + ", and together their weight is negative."
	case reason.Cause == schedule.NotWorthChange:
		return fmt.Sprintf("%s. They would fit, but are worth no more than the %v that each change costs.", text, w.Keep)
	case reason.Cause == schedule.LeftOut:
		return text + ". They would fit, but the given solution leaves them out."
	case reason.Unsure:
		return text + ", and no way was found to fit them together."
	case len(reason.Obstacles) == 0:
		return text + ", and they do not fit together."
	}
	return text + ", and they do not fit together: " + w.snag(reason.Obstacles[0])
}

// snag words what the requests of a bundle run into only together.
func (w *Words) snag(o schedule.Obstacle) string {
	switch o.Kind {
	case schedule.Rival:
		return "only one of " + w.Groups[w.Requests[o.Holder].Group-1] + " can be chosen."
	case schedule.Full:
		return w.full(o, "they need") + w.holders(o.Excess) + "."
	case schedule.OverQuota:
		return w.overQuota(o, "they need") + w.holders(o.Excess) + "."
	case schedule.TooFar:
		return w.tooFar(o)
	}
	text := "two of them need " + w.Title(o.Resource)
	if o.Through > 0 {
		text += " and " + w.Title(o.Through-1)
	}
	text += " at once"
	if o.Gap != nil {
		text += ", counting setup and teardown"
	}
	return text + "."
}
