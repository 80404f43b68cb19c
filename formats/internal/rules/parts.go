package rules

import "github.com/packsheet/packsheet/formats/internal/reading/vocabulary"

// parts makes a booking of a room hold what it divides into, so its sentences are those of oneAtATime.
var parts = &Rule{
	Name:           "parts",
	Usage:          "`NAME=A+B` for a room that divides",
	Spellings:      vocabulary.Of("divides into, divided room, teile"),
	Pair:           &Pair{Joiner: "+"},
	Group:          ofRooms,
	Forms:          []Form{{Text: "{resource} divides into {resource} and {resource}.", Value: "$0=$1+$2"}},
	IsReadWithRows: true,
}
