package rules

import (
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// oneAtATime always holds, so it has no flag: a resource serves one request at a time, and a request is granted once at most.
var oneAtATime = &Rule{
	Name: "one-at-a-time",
	Sentences: []Sentence{
		{Kind: schedule.Taken, Say: sayTaken, Subject: unitOf},
		{Kind: schedule.Repeated, Say: func(w *Words, o schedule.Obstacle, _ Voice) string {
			return "It has " + unitOf(w, o) + " twice at once."
		}},
		{Kind: schedule.Doubled, Say: always("It is granted in more than one way.")},
		{Kind: schedule.Barred, Say: always("It is granted, though it is skipped or pinned as never.")},
	},
}

func always(sentence string) func(*Words, schedule.Obstacle, Voice) string {
	return func(*Words, schedule.Obstacle, Voice) string { return sentence }
}

func sayTaken(w *Words, o schedule.Obstacle, voice Voice) string {
	if voice == Together {
		return sayBothNeed(w, o)
	}
	verb := " is taken by "
	if voice == Checked {
		verb = " is also booked by "
	}
	text := unitOf(w, o) + w.through(o) + verb + w.Request(o.Holder, o.HolderRow)
	if when := w.When(o.Span); when != "" {
		text += ", " + when
		if w.Buffer > 0 {
			text += " plus " + value.Length(w.Buffer) + " of turnaround"
		}
	}
	return text + margins(o.Gap) + "."
}

func sayBothNeed(w *Words, o schedule.Obstacle) string {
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
