package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/rules"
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
	if reason.Because != nil {
		return w.throughAnother(reason)
	}
	for len(obstacles) > 0 && rules.SentenceFor(obstacles[0].Kind).Leads {
		sentences = append(sentences, w.say(obstacles[0], rules.Rejected))
		obstacles = obstacles[1:]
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
			sentences = append(sentences, w.say(o, rules.Rejected))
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

// throughAnother words the reason of a request that depends on one that cannot go ahead.
func (w *Words) throughAnother(reason schedule.Reason) string {
	at := slices.IndexFunc(reason.Obstacles, func(o schedule.Obstacle) bool {
		_, isClash := w.Contested(o)
		return o.Holder >= 0 && !isClash
	})
	first := reason.Obstacles[at]
	return fmt.Sprintf("%s Why %s cannot: %s", w.say(first, rules.Rejected), w.Request(first.Holder, 0), w.Reason(*reason.Because))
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
		if sentence := w.say(o, rules.Checked); !slices.Contains(sentences, sentence) {
			sentences = append(sentences, sentence)
			length += len(sentence) + 1
		}
	}
	return strings.Join(sentences, " ")
}
