// Package booking is the planner's view of a problem: requests that need
// resources for spans of time. It encodes them as set packing and explains
// the result in the same terms.
package booking

import (
	"github.com/packsheet/packsheet/solve"
)

// A Resource is something that one request can hold at a time.
type Resource struct {
	Name  string // as the sheet spells it: "OR-2"
	Kind  string // the heading it stands under: "Room"
	Title string // for sentences: "Room OR-2"
	// Rule marks a listed constraint, which is not a thing that anyone holds.
	Rule bool
}

// A Need is a request's claim on a resource.
type Need struct {
	Resource int32
	Row      int32
	Span
}

// A Request goes ahead with all of its needs or not at all.
type Request struct {
	ID, Label string
	Rows      []int
	Weight    solve.Decimal
	Needs     []Need
	// Group is one more than its index in Schedule.Groups, or 0.
	Group int32
	// Skipped says why it takes no part, if it does not.
	Skipped string
}

// A Schedule is everything that a sheet asks for.
type Schedule struct {
	Calendar  Calendar
	Buffer    int64 // seconds that a resource stays taken after each use
	Resources []Resource
	Groups    []string // each a set of alternatives
	Requests  []Request

	requestOf []int32 // for each object of the model
}
