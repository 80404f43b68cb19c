package rules

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// All lists every rule, in the order in which they are read and in which the page offers them.
var All = []*Rule{
	oneAtATime,
	atMost, budget, capacity, quantity,
	buffer, unavailable, open, travel, setup, teardown, available, allDay, zone,
	size, seats, needs, equipment, parts,
	repeats, until, except, weeks, horizon,
	status, goesWith, after, oneOf, choice, choicePoints,
	onlyAt, sameChoice,
}

// Named returns the rule with a name, or nil.
func Named(name string) *Rule {
	if at := slices.IndexFunc(All, func(r *Rule) bool { return r.Name == name }); at >= 0 {
		return All[at]
	}
	return nil
}

// sentences has every rule's sentences by their kind.
var sentences = func() map[schedule.ObstacleKind]*Sentence {
	byKind := map[schedule.ObstacleKind]*Sentence{}
	for _, rule := range All {
		for i := range rule.Sentences {
			byKind[rule.Sentences[i].Kind] = &rule.Sentences[i]
		}
	}
	return byKind
}()

// SentenceFor returns the sentence for a kind of obstacle.
func SentenceFor(kind schedule.ObstacleKind) *Sentence { return sentences[kind] }
