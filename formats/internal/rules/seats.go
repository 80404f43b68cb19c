package rules

import (
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve/schedule"
)

// size is what a request wants, and seats what a room has.

var size = &Rule{
	Name:           "size",
	Usage:          "`COLUMN` of how many people come, who need that many seats",
	Role:           "People",
	Group:          ofRooms,
	Forms:          []Form{{Text: "{column} says how many people need a seat."}},
	IsReadWithRows: true,
	Sentences:      []Sentence{{Kind: schedule.TooSmall, Say: sayTooSmall}},
}

var seats = &Rule{
	Name:      "seats",
	Usage:     "`NAME=N` seats in a room, or a column that gives them",
	Spellings: vocabulary.Of("plätze, sitzplätze, places, plazas"),
	Pair:      &Pair{},
	Group:     ofRooms,
	Forms: []Form{
		{Text: "{resource} has {number} seats.", Value: "$0=$1"},
		{Text: "{column} says how many seats the room has."},
		{Text: "The sheet {text:} lists the rooms and their seats.", IsFallback: true},
	},
	IsReadWithRows: true,
}

func sayTooSmall(w *Words, o schedule.Obstacle, _ Voice) string {
	has := counted(int64(w.Resources[o.Resource].Seats), "seat")
	return fmt.Sprintf("%s has %s, and it needs %d.", w.Title(o.Resource), has, o.Wants.Seats)
}
