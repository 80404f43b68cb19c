package formats

import (
	"slices"
	"sync"

	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve/schedule"
)

// offersIn is a variable so that a benchmark can run without it.
var offersIn = (*schedule.Plan).Offers

// findOffers returns a function that waits for the offers. They are found on a second core meanwhile, unless threads is 1.
func findOffers(s *schedule.Schedule, placed *schedule.Plan, threads int) func() []string {
	wait := sync.OnceValue(func() []string {
		words, offers := report.For(s), make([]string, len(s.Requests))
		for r, offer := range offersIn(placed) {
			offers[r] = words.Offer(r, offer)
		}
		return offers
	})
	if threads != 1 {
		go func() {
			defer func() { _ = recover() }() // the caller's own wait panics with the same value, where a server can recover
			wait()
		}()
	}
	return wait
}

// planOf gives every request a decision and a reason.
func planOf(s *schedule.Schedule, placed *schedule.Plan, threads int) *Plan {
	words, offers := report.For(s), findOffers(s, placed, threads)
	plan := &Plan{Result: placed.Result, Placed: placed, Outcomes: blankOutcomes(s, NotChosen), Replanned: s.Earlier != nil}
	fits := make([]bool, len(s.Requests))
	for r, reason := range placed.Reasons() {
		plan.Outcomes[r].Reason, fits[r] = words.Reason(reason), reason.Fits && reason.Partners == nil
		if reason.Partners == nil {
			plan.Outcomes[r].Clashes = clashesAmong(words, reason.Obstacles)
		}
	}
	wins := winsIn(plan.Outcomes)
	for r, placement := range placed.Placements {
		o, won := &plan.Outcomes[r], &wins[r]
		o.Change = words.Change(r, placed.Change(r))
		if placement.Granted {
			named := min(won.count, len(won.first))
			o.Decision, o.Placement, o.Weight = Chosen, words.Placement(r, placement.Uses), s.Requests[r].WeightAt(placement.Uses)
			o.Reason = words.Granted(r, placement.Uses, won.first[:named], won.count-named)
		}
	}
	for r, offer := range offers() {
		if !fits[r] {
			plan.Outcomes[r].NearestFree = offer
		}
	}
	return plan
}

// wins are the rejected requests that a chosen one is in the way of.
type wins struct {
	first       [3]int
	count, last int
}

func winsIn(outcomes []Outcome) []wins {
	all := make([]wins, len(outcomes))
	for loser := range outcomes {
		for _, clash := range outcomes[loser].Clashes {
			if w := &all[clash.With]; w.count == 0 || w.last != loser {
				if w.count < len(w.first) {
					w.first[w.count] = loser
				}
				w.count, w.last = w.count+1, loser
			}
		}
	}
	return all
}

func blankOutcomes(s *schedule.Schedule, decision Decision) []Outcome {
	outcomes := make([]Outcome, len(s.Requests))
	for r := range s.Requests {
		request := &s.Requests[r]
		outcomes[r] = Outcome{ID: request.ID, Label: request.Label, Rows: request.Rows, Sheet: request.Sheet, Cell: request.Cell, Weight: request.WeightAt(nil), Pin: Pin(request.Pin), Decision: decision}
		if request.Skipped != "" {
			outcomes[r].Decision, outcomes[r].Reason = Skipped, request.Skipped
		}
	}
	return outcomes
}

func clashesAmong(words *report.Words, obstacles []schedule.Obstacle) (clashes []Clash) {
	const mostSharers = 50
	for _, o := range obstacles {
		if o.Excess != nil && len(clashes) >= mostSharers {
			continue
		}
		subject, isClash := words.Contested(o)
		if !isClash {
			continue
		}
		if clashes == nil {
			clashes = make([]Clash, 0, len(obstacles))
		}
		clash := Clash{With: o.Holder, Resource: subject, When: words.When(o.Span), Row: o.Row, WithRow: o.HolderRow}
		if o.Excess == nil {
			clashes = append(clashes, clash)
			continue
		}
		for _, holder := range o.Excess.Holders {
			clash.With, clash.WithRow = holder.Request, holder.Row
			if !slices.ContainsFunc(clashes, func(c Clash) bool { return c.With == holder.Request }) {
				clashes = append(clashes, clash)
			}
		}
	}
	return clashes
}
