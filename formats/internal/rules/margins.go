package rules

import "github.com/packsheet/packsheet/formats/internal/reading/vocabulary"

// These three lengthen the time for which a booking holds its resources, so their sentences are those of oneAtATime.

var buffer = &Rule{
	Name:           "buffer",
	Usage:          "turnaround `TIME` after each use of a resource, such as 30m",
	Spellings:      vocabulary.Of("turnaround, changeover, gap, puffer, pufferzeit, battement, margen, intervalo"),
	Group:          ofTime,
	Forms:          []Form{{Text: "Leave {text:15 min} between two uses of anything."}},
	IsReadWithRows: true,
}

var setup = &Rule{
	Name:           "setup",
	Usage:          "`COLUMN` of the time needed before each request",
	Role:           "Setup",
	Group:          ofTime,
	Forms:          []Form{{Text: "{column} is the time needed before a request."}},
	IsReadWithRows: true,
}

var teardown = &Rule{
	Name:           "teardown",
	Usage:          "`COLUMN` of the time needed after each request",
	Role:           "Teardown",
	Group:          ofTime,
	Forms:          []Form{{Text: "{column} is the time needed after a request."}},
	IsReadWithRows: true,
}
