package rules

import "github.com/packsheet/packsheet/solve/schedule"

// needs is what a request wants, and equipment what a room has.

var needs = &Rule{
	Name:           "needs",
	Usage:          "`COLUMN` of the equipment that a request's room must have",
	Role:           "Needs",
	Group:          ofRooms,
	Forms:          []Form{{Text: "{column} lists what the room must have."}},
	IsReadWithRows: true,
	Sentences:      []Sentence{{Kind: schedule.Lacking, Say: sayLacking}},
}

var equipment = &Rule{
	Name:           "equipment",
	Usage:          "`NAME=LIST` of what a room has, such as \"Hall=projector, piano\"",
	Pair:           &Pair{Joiner: ", "},
	Group:          ofRooms,
	Forms:          []Form{{Text: "{resource} is equipped with {text:projector, piano}.", Value: "$0=$1"}},
	IsReadWithRows: true,
}

func sayLacking(w *Words, o schedule.Obstacle, _ Voice) string {
	return w.Title(o.Resource) + " has no " + o.Wants.Features[0] + "."
}
