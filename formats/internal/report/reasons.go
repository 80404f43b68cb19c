package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// mostSentences is how many obstacles a reason spells out; the rest are counted.
const mostSentences = 3

// Granted says why a request goes ahead, if there is more to it than that it fits: its wish, its pin, and the first
// of the rejected requests that it is in the way of.
func (w *Words) Granted(request int, uses []schedule.Use, losers []int, more int) string {
	sentences := []string{w.wish(request, uses)}
	if w.Requests[request].Pin == schedule.Must {
		sentences = append(sentences, "It is pinned as must.")
	}
	if len(losers) > 0 {
		names := make([]string, len(losers))
		for i, loser := range losers {
			names[i] = w.Request(loser, 0)
		}
		if more > 0 {
			names = append(names, fmt.Sprint(more, " more"))
		}
		sentences = append(sentences, "It won over "+joinWithAnd(names)+".")
	}
	return strings.TrimSpace(strings.Join(sentences, " "))
}

// Reason says why a request does not.
func (w *Words) Reason(reason schedule.Reason) string {
	if reason.Partners != nil {
		return w.bundled(reason)
	}
	switch reason.Cause {
	case schedule.PinnedOut:
		return "It is pinned as never."
	case schedule.TooLong:
		return "It takes longer than its window allows."
	case schedule.Negative:
		return "Its weight is negative."
	case schedule.NotWorthChange:
		return fmt.Sprintf("It would fit, but it is worth no more than the %v that a change costs.", w.Keep)
	case schedule.LeftOut:
		return "It would fit, but the given solution leaves it out."
	}
	var sentences []string
	obstacles := reason.Obstacles
	if len(obstacles) > 0 && obstacles[0].Kind == schedule.Rival {
		sentences, obstacles = append(sentences, "Another option of this request was chosen: "+w.Request(obstacles[0].Holder, 0)+"."), obstacles[1:]
	}
	switch {
	case reason.Cause == schedule.Impossible:
		sentences = append(sentences, "It needs more at once than its alternatives and windows offer.")
	case reason.Unsure:
		sentences = append(sentences, "No way was found to fit all of its parts at once.")
	case reason.Ways <= 1 || reason.Fits || len(obstacles) == 1 && obstacles[0].Excess != nil: // one limit says it all
	case len(obstacles) > 0 && obstacles[0].Wants != nil: // they are listed last
		sentences = append(sentences, "None of its options suits it.")
	case reason.Ways == math.MaxInt32:
		sentences = append(sentences, "None of its options is free.")
	default:
		sentences = append(sentences, fmt.Sprintf("None of its %d options is free.", reason.Ways))
	}
	unsaid := reason.More
	for i, o := range obstacles {
		if i < mostSentences {
			sentences = append(sentences, w.obstacle("is taken by", o))
		} else if o.Holder >= 0 && o.Excess == nil {
			unsaid++
		}
	}
	if unsaid > 0 && reason.CutShort {
		sentences = append(sentences, fmt.Sprintf("It clashes with at least %d more.", unsaid))
	} else if unsaid > 0 {
		sentences = append(sentences, fmt.Sprintf("It clashes with %d more.", unsaid))
	}
	return strings.Join(sentences, " ")
}

// Finding words the first of what a check has found for one request.
func (w *Words) Finding(obstacles []schedule.Obstacle) string {
	const longest = 1000
	var sentences []string
	clashes, length := 0, 0
	for _, o := range obstacles {
		if o.Holder >= 0 {
			clashes++
		}
		if clashes > mostSentences || length >= longest {
			break
		}
		if sentence := w.obstacle("is also booked by", o); !slices.Contains(sentences, sentence) {
			sentences, length = append(sentences, sentence), length+len(sentence)+1
		}
	}
	return strings.Join(sentences, " ")
}

func (w *Words) obstacle(verb string, o schedule.Obstacle) string {
	switch o.Kind {
	case schedule.Doubled:
		return "It is granted in more than one way."
	case schedule.Barred:
		return "It is granted, though it is skipped or pinned as never."
	case schedule.Repeated:
		return "It has " + w.Contested(o) + " twice at once."
	case schedule.Full:
		return w.full(o, "it needs") + w.holders(o.Excess) + "."
	case schedule.OverQuota:
		return w.overQuota(o, "it needs") + w.holders(o.Excess) + "."
	case schedule.TooSmall:
		return w.tooSmall(o)
	case schedule.Lacking:
		return w.Title(o.Resource) + " has no " + o.Wants.Features[0] + "."
	case schedule.TooFar:
		return w.tooFar(o)
	case schedule.Alone:
		return "It goes with " + w.Request(o.Holder, 0) + ", which does not go ahead."
	case schedule.Closed:
		return strings.TrimSuffix(w.Title(o.Resource)+w.through(o)+" is unavailable, "+w.When(o.Span), ", ") + "."
	}
	text := w.Contested(o) + w.through(o) + " " + verb + " " + w.Request(o.Holder, o.HolderRow)
	if when := w.When(o.Span); when != "" {
		text += ", " + when
		if w.Buffer > 0 {
			text += " plus " + value.Length(w.Buffer) + " of turnaround"
		}
	}
	return text + margins(o.Gap) + "."
}
