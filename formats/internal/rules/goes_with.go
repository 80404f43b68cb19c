package rules

import (
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve/schedule"
)

var goesWith = &Rule{
	Name:          "goes-with",
	Usage:         "`COLUMN` of the ids that a request goes ahead with, or not at all",
	Role:          "Goes with",
	Group:         ofRequests,
	Forms:         []Form{{Text: "{column} names the requests that go ahead together or not at all."}},
	Guess:         guessPartners,
	Advise:        adviseOnPartners,
	Bind:          bindPartners,
	Sentences:     []Sentence{{Kind: schedule.Alone, Say: sayAlone}},
	BeyondPacking: stateBundle,
}

func guessPartners(g Guesser) []string {
	return takeBest(g, func(c *column.Column, header []string) int {
		if vocabulary.GoesWith.Fit(header) == vocabulary.ExactFit {
			return vocabulary.ExactFit
		}
		ids := g.Columns()[0]
		return count(vocabulary.MayGoWith.Fit(header) == vocabulary.ExactFit && refersTo(g, c, ids))
	})
}

func adviseOnPartners(c *column.Column, t Unused) string {
	if t.Flag("goes-with") == nil && (vocabulary.GoesWith.Has(c.Words) || vocabulary.MayGoWith.Has(c.Words)) {
		return unused(c, "if it names requests that are granted together or not at all, give --goes-with "+c.Title())
	}
	return ""
}

func bindPartners(t Table, flags []string) Setting {
	partners := t.Use(flags[0])
	return func(s Sheet) Steps {
		return Steps{AfterRows: func() { readBundles(s, partners) }}
	}
}

// readBundles ties each request to those that it goes with, and so to theirs.
func readBundles(s Sheet, partners *column.Column) {
	requests := s.Schedule().Requests
	// This is a union-find: the requests of one bundle lead to the same leader.
	leaders := make([]int, len(requests))
	for i := range leaders {
		leaders[i] = i
	}
	leaderOf := func(i int) int {
		for leaders[i] != i {
			leaders[i] = leaders[leaders[i]]
			i = leaders[i]
		}
		return i
	}
	for link := range linksIn(s, partners, "goes-with") {
		leaders[leaderOf(link.from)] = leaderOf(link.to)
	}
	bundles := 0
	for i := range requests {
		if leaderOf(i) == i {
			continue
		}
		leader := &requests[leaderOf(i)]
		if leader.Bundle == 0 {
			bundles++
			leader.Bundle = bundles
		}
		requests[i].Bundle = leader.Bundle
	}
	if bundles > 0 {
		s.Notef("A request and those that it names in %s are granted together or not at all.", partners.Title())
	}
}

func sayAlone(w *Words, o schedule.Obstacle, _ Voice) string {
	return "It goes with " + w.Request(o.Holder, 0) + ", which does not go ahead."
}

func stateBundle(w *Words, beyond *schedule.NotPackingError) string {
	if beyond.Request < 0 || w.Requests[beyond.Request].Bundle == 0 {
		return ""
	}
	partner := "other requests"
	for r := range w.Requests {
		if r != beyond.Request && w.Requests[r].Bundle == w.Requests[beyond.Request].Bundle {
			partner = w.Request(r, 0)
			break
		}
	}
	return w.Request(beyond.Request, 0) + " goes together with " + partner
}
