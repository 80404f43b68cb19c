package report

import (
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Each rule has its own sentences. This file finds the right one.

func (w *Words) say(o schedule.Obstacle, voice rules.Voice) string {
	return rules.SentenceFor(o.Kind).Say(w.forRules, o, voice)
}

// Contested names what a request and an obstacle's holder compete for. ok is false if the two do not clash.
func (w *Words) Contested(o schedule.Obstacle) (subject string, ok bool) {
	sentence := rules.SentenceFor(o.Kind)
	if o.Holder < 0 || sentence.Subject == nil {
		return "", false
	}
	return sentence.Subject(w.forRules, o), true
}

// BeyondPacking states the rule that keeps a schedule from being set packing.
func (w *Words) BeyondPacking(limit *schedule.NotPackingError) string {
	for _, rule := range rules.All {
		if rule.BeyondPacking == nil {
			continue
		}
		if text := rule.BeyondPacking(w.forRules, limit); text != "" {
			return text
		}
	}
	return "it has a rule that says more than which requests clash"
}
