package rules

import (
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve/schedule"
)

var unavailable = &Rule{
	Name:           "unavailable",
	Usage:          "`NAME=WHEN` a resource cannot be used, such as \"OR-2=Fri 12:00-18:00\"",
	Spellings:      vocabulary.Of("closed, geschlossen, gesperrt, fermé, cerrado, gesloten"),
	Pair:           &Pair{},
	Group:          ofTime,
	Forms:          []Form{{Text: "{resource} cannot be used {text:Fri 12:00-18:00}.", Value: "$0=$1"}},
	IsReadWithRows: true,
	Sentences:      []Sentence{{Kind: schedule.Closed, Say: sayClosed}},
}

// open closes a resource at all other times.
var open = &Rule{
	Name:           "open",
	Usage:          "`NAME=WHEN` a resource can be used, such as \"Hall=Mon-Fri 09:00-17:00\"",
	Spellings:      vocabulary.Of("opening hours, opening times, öffnungszeiten, geöffnet, ouvert, abierto, openingstijden"),
	Pair:           &Pair{},
	Group:          ofTime,
	Forms:          []Form{{Text: "{resource} is open only {text:Mon-Fri 09:00-17:00}.", Value: "$0=$1"}},
	IsReadWithRows: true,
}

func sayClosed(w *Words, o schedule.Obstacle, _ Voice) string {
	text := w.Title(o.Resource) + w.through(o) + " is unavailable"
	if when := w.When(o.Span); when != "" {
		text += ", " + when
	}
	return text + "."
}
