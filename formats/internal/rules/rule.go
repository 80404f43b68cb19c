// Package rules has a file for each rule that a planner can state: its flag, the headers that it is found under,
// how it is written on the Rules sheet and the page, how it is read, its sentences, and its form in a JSON model.
// Help, the Rules sheet, the page, the reader, the reasons and the JSON model all range over [All].
//
// What a rule means to a plan is in its file in package schedule.
package rules

import (
	"bytes"
	"encoding/json"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Rule is all that the formats know of one rule.
type Rule struct {
	// Name is its flag, and the key of its field in formats.Mapping.
	Name string
	// Usage is the flag's help, with the value between backquotes. A rule without one has no flag.
	Usage string
	// Role is what the page calls its column, if the value of its flag is just a column.
	Role string
	// Spellings are what people call it on the Rules sheet, besides its name.
	Spellings vocabulary.Set
	// Pair is set if its flag takes NAME=VALUE.
	Pair *Pair
	// Forms are its sentences on the page, under the heading Group.
	Group string
	Forms []Form

	// Guess finds the rule in a table, and returns the values of its flag. They count only if none are given.
	Guess func(g Guesser) []string
	// Advise returns a warning about an unused column that seems to be meant for the rule, or nothing.
	Advise func(c *column.Column, t Unused) string
	// Bind finds the columns that the flag's values name. It is called only if there are any values.
	Bind func(t Table, values []string) Setting
	// IsReadWithRows is set instead of Bind for a rule that says what a row asks for, such as its times
	// or its seats. The reader of rows knows it, since that makes the requests and the resources.
	IsReadWithRows bool

	// Sentences word the obstacles that it raises.
	Sentences []Sentence
	// BeyondPacking states the rule, if it is why a schedule is not set packing. Otherwise it returns nothing.
	BeyondPacking func(w *Words, limit *schedule.NotPackingError) string
	// Stored is set for a rule that is a value in Schedule.Rules.
	Stored *Stored
}

// HasFlag reports whether the rule can be given as a flag.
func (r *Rule) HasFlag() bool { return r.Usage != "" }

// The headings of the page's list of rules.
const (
	ofLimits   = "Limits"
	ofTime     = "Time"
	ofRooms    = "Rooms"
	ofSeries   = "Series"
	ofRequests = "Requests"
)

// A Form is a rule as a sentence with blanks. Where several fit a value of the flag, the page shows the first.
type Form struct {
	// A blank in Text is {column}, {resource}, {number}, {date}, {text:an example} or {one of:shown=meant|...}.
	Text string
	// Value is the flag's, with $0 for the first blank and so on. If it is empty it is $0.
	Value string
	// IsFallback is set for a form that only shows a value which no other fits. It is not offered.
	IsFallback bool
}

// A Pair says how a NAME=VALUE is written on the Rules sheet. The zero Pair takes "Name | Value" and "Name: Value".
type Pair struct {
	// Joiner goes between several cells of the value. If it is empty it is a space.
	Joiner string
	// InSentence is set if name and amount may share a cell in either order: "30 min between campuses".
	InSentence bool
	// Lead finds the rule in a row that begins with the name, and returns that name and the value. It may be nil.
	Lead func(row string) (name, text string, found bool)
	// IsValue tells a value whose name is missing from a sentence. It may be nil.
	IsValue func(text string) bool
	// Check says what is wrong with a NAME=VALUE. It may be nil.
	Check func(pair string) error
	// Aspect tells apart the values that can both hold for one name. If it is nil, a later value replaces the earlier.
	Aspect func(text string) string
}

// Stored says how a rule stands in a JSON model.
type Stored struct {
	// Save returns what is written for a rule, if it is of this kind.
	Save func(rule schedule.Rule) (stored any, isOwn bool)
	// Load reads that. Schedule.Validate finds what is out of range.
	Load func(stored json.RawMessage) (schedule.Rule, error)
}

// decodeStrictly refuses a key that it does not know, which might be misspelt.
func decodeStrictly(text json.RawMessage, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}

// Shifted turns indexes into positions from 1, or back.
func Shifted(numbers []int, by int) (moved []int) {
	for _, number := range numbers {
		moved = append(moved, number+by)
	}
	return moved
}
