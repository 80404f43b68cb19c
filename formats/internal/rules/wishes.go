package rules

import "github.com/packsheet/packsheet/formats/internal/reading/vocabulary"

// These give a row options that differ in worth.

var choice = &Rule{
	Name:           "choice",
	Usage:          "`COLUMN` of wishes, given once for each rank, the best first",
	Role:           "Wish",
	Spellings:      vocabulary.Of("choices"),
	Group:          ofRequests,
	Forms:          []Form{{Text: "{column} holds a wish, ranked below those before it."}},
	IsReadWithRows: true,
}

var choicePoints = &Rule{
	Name:           "choice-points",
	Usage:          "`POINTS` for each rank, such as 10,7,5 (default: place as many as possible, then as high)",
	Group:          ofRequests,
	Forms:          []Form{{Text: "The wishes are worth {text:10,7,5} points, from the first down."}},
	IsReadWithRows: true,
}
