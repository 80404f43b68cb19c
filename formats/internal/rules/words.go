package rules

import (
	"fmt"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Sentence words one kind of obstacle.
type Sentence struct {
	Kind schedule.ObstacleKind
	// Say returns the sentence, with its full stop.
	Say func(w *Words, o schedule.Obstacle, voice Voice) string
	// Subject names what the request and the holder compete for. It is nil if the two do not clash.
	Subject func(w *Words, o schedule.Obstacle) string
	// Leads is set if the obstacle keeps the request out in whichever way it is granted. A reason begins with it.
	Leads bool
}

// A Voice says where a sentence stands.
type Voice int

const (
	// Rejected is the reason for a request that does not go ahead.
	Rejected Voice = iota
	// Checked is a finding of a check, in which both sides are booked.
	Checked
	// Together follows "they do not fit together:", of requests that go with each other.
	Together
)

// needs returns the subject and the verb for what is wanted.
func (v Voice) needs() string {
	if v == Together {
		return "they need"
	}
	return "it needs"
}

// A Namer names the things of one schedule.
type Namer interface {
	// Request names a request, with the given one of its rows or else its first.
	Request(request, row int) string
	// RequestList lists the first few of some requests, of which there is at least one, and counts the rest.
	RequestList(named []schedule.Holder, more int) string
	// Title names a resource, and Unit one unit of it or the whole.
	Title(resource int) string
	Unit(resource, unit int) string
	// When spells a span, and During spells it so that it can follow a clause.
	When(span schedule.Span) string
	During(span schedule.Span) string
}

// Words is what a sentence is made from. It is not safe for concurrent use.
type Words struct {
	*schedule.Schedule
	Namer
	// withMargins marks the resources that some part sets up or tears down. It is filled in when first needed.
	withMargins map[int]bool
}

// holders names, after a colon, the first requests that count towards a limit.
func (w *Words) holders(e *schedule.Excess) string {
	if len(e.Holders) == 0 {
		return ""
	}
	return ": " + w.RequestList(e.Holders, e.More)
}

// through leads from the resource that is wanted to the one that is in fact taken or closed.
func (w *Words) through(o schedule.Obstacle) string {
	if o.Through == 0 {
		return ""
	}
	other := o.Through - 1
	relation := " shares a part with "
	if w.includes(other, o.Resource) {
		relation = " is part of "
	} else if w.includes(o.Resource, other) {
		relation = " includes "
	}
	return relation + w.Title(other) + ", which"
}

func (w *Words) includes(whole, part int) bool {
	seen := map[int]bool{whole: true}
	for waiting := []int{whole}; len(waiting) > 0; waiting = waiting[1:] {
		for _, own := range w.Resources[waiting[0]].Parts {
			if !seen[own] {
				seen[own] = true
				waiting = append(waiting, own)
			}
		}
	}
	return seen[part]
}

// hasMargins reports whether some request sets a resource up or tears it down.
func (w *Words) hasMargins(resource int) bool {
	if w.withMargins != nil {
		return w.withMargins[resource]
	}
	w.withMargins = map[int]bool{}
	for r := range w.Requests {
		for _, part := range w.Requests[r].Parts {
			if part.Before+part.After == 0 {
				continue
			}
			for _, need := range part.Needs {
				for _, own := range need.Resources {
					w.withMargins[own] = true
				}
			}
		}
	}
	return w.withMargins[resource]
}

// unitOf is the Subject of an obstacle that is about a unit, or the whole of a pool.
func unitOf(w *Words, o schedule.Obstacle) string { return w.Unit(o.Resource, o.Unit) }

// hours spells a length without days, as working time is counted.
func hours(seconds int64) string {
	if seconds < value.Day {
		return value.Length(seconds)
	}
	text := fmt.Sprintf("%d h %s", seconds/value.Hour, value.Length(seconds%value.Hour))
	return strings.TrimSuffix(text, " 0 min")
}

// counted spells "1 seat" and "2 seats".
func counted(amount int64, noun string) string {
	if amount == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", amount, noun)
}
