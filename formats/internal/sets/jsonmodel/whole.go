package jsonmodel

import (
	"github.com/packsheet/packsheet/solve"
)

// wholeSchedule is a model of version 2 or 3: all of a schedule but its earlier plan, with no objects and constraints.
// Times are in seconds, and resources, groups and sites are named by position, from 1.
type wholeSchedule struct {
	Calendar  string          `json:"calendar"`
	Zone      string          `json:"zone,omitempty"`
	Buffer    int64           `json:"buffer,omitempty"`
	Step      int64           `json:"step,omitempty"`
	Groups    []string        `json:"groups,omitempty"`
	Sites     []string        `json:"sites,omitempty"`
	Rules     []storedRule    `json:"rules,omitempty"`
	Resources []wholeResource `json:"resources,omitempty"`
	Requests  []wholeRequest  `json:"requests,omitempty"`
}

// A pair is a start and an end; without them, it is always. It is no array, which would take a list of any length.
type pair []int64

type wholeRequest struct {
	ID      string          `json:"id"`
	Label   string          `json:"label,omitempty"`
	Rows    []int           `json:"rows,omitempty"`
	Sheet   string          `json:"sheet,omitempty"`
	Cell    string          `json:"cell,omitempty"`
	Weight  *solve.Decimal  `json:"weight"`
	Parts   []wholePart     `json:"parts,omitempty"`
	Group   int             `json:"group,omitempty"`
	Bundle  int             `json:"bundle,omitempty"`
	Gains   []solve.Decimal `json:"gains,omitempty"`
	Ranks   []int           `json:"ranks,omitempty"`
	Pin     string          `json:"pin,omitempty"`
	Skipped string          `json:"skipped,omitempty"`
}

type wholePart struct {
	Row     int         `json:"row,omitempty"`
	Spans   []pair      `json:"spans,omitempty"`
	Windows []pair      `json:"windows,omitempty"`
	Needs   []wholeNeed `json:"needs,omitempty"`
	Before  int64       `json:"before,omitempty"`
	After   int64       `json:"after,omitempty"`
	Site    int         `json:"site,omitempty"`
	Option  int         `json:"option,omitempty"`
}

type wholeNeed struct {
	Resources []int  `json:"resources"`
	Amount    int64  `json:"amount,omitempty"`
	Wants     *wants `json:"wants,omitempty"`
}

type wants struct {
	Seats    int      `json:"seats,omitempty"`
	Features []string `json:"features,omitempty"`
}

// each converts a list, and returns nil for an empty one.
func each[From, To any](list []From, convert func(From) To) (converted []To) {
	for _, item := range list {
		converted = append(converted, convert(item))
	}
	return converted
}
