package rules

import "github.com/packsheet/packsheet/solve/schedule"

var oneOf = &Rule{
	Name:           "one-of",
	Usage:          "rows with the same value in this `COLUMN` are alternatives",
	Role:           "One of",
	Group:          ofRequests,
	Forms:          []Form{{Text: "Of the rows with the same {column}, only one goes ahead."}},
	IsReadWithRows: true,
	Sentences:      []Sentence{{Kind: schedule.Rival, Say: sayRival, Subject: oneOfGroup, Leads: true}},
}

func groupOf(w *Words, o schedule.Obstacle) string { return w.Groups[w.Requests[o.Holder].Group-1] }

func oneOfGroup(w *Words, o schedule.Obstacle) string { return "One of " + groupOf(w, o) }

func sayRival(w *Words, o schedule.Obstacle, voice Voice) string {
	switch voice {
	case Together:
		return "only one of " + groupOf(w, o) + " can be chosen."
	case Checked:
		return oneOfGroup(w, o) + " is also booked by " + w.Request(o.Holder, 0) + "."
	default:
		return "Another option of this request was chosen: " + w.Request(o.Holder, 0) + "."
	}
}
