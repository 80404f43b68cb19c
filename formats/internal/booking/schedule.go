// Package booking is the planner's view of a problem: requests that need
// resources for spans of time. It encodes them as set packing, with an object
// for each way to grant a request, and explains the result in the same terms.
package booking

import (
	"cmp"
	"strconv"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// A Resource is something that one request can hold at a time, or a pool of such things.
type Resource struct {
	Name  string // as the sheet spells it: "OR-2"
	Kind  string // the heading it stands under: "Room"
	Title string // for sentences: "Room OR-2"
	// Rule marks a listed constraint, which is not a thing that anyone holds.
	Rule bool
	// Capacity is the number of interchangeable units; 0 means 1.
	Capacity int
}

// A Need is a request's claim on a resource.
type Need struct {
	Resource int32
	Row      int32
	Span
	// Windowed is set if the plan picks the start.
	Windowed bool
	// Entry tells apart the resources that one row names. The needs of one
	// entry, such as the days of a weekly pattern, all get the same unit.
	Entry int16
	// Any is one more than an index in Schedule.Alternatives, or 0.
	Any int32
	// Delays is how many steps later than Span it may also start.
	Delays int32
}

// A Request goes ahead with all of its needs or not at all.
type Request struct {
	ID, Label string
	Rows      []int
	Weight    solve.Decimal
	Needs     []Need
	// Group is one more than its index in Schedule.Groups, or 0.
	Group int32
	// TooLong is set if it does not fit its own window.
	TooLong bool
	Pin     formats.Pin
	// Skipped says why it takes no part, if it does not.
	Skipped string
}

// A Schedule is everything that a sheet asks for.
type Schedule struct {
	Sheet        string
	Calendar     Calendar
	Buffer       int64 // seconds that a resource stays taken after each use
	Step         int64 // seconds between the starts in a window
	Resources    []Resource
	Closures     map[int32][]Closure // by resource
	Alternatives [][]int32           // each a list of resources of which any one will do
	Groups       []string            // each a set of requests of which one may be chosen
	Requests     []Request
	// Earlier has an entry for each request if the sheet holds an earlier plan, and each change to that costs Keep.
	Earlier []Earlier
	Keep    solve.Decimal

	// The rest is set by Encode.
	model     *solve.Model
	firstUnit []int32  // of each resource, and then the number of units
	objects   []option // for each object of the model
	// bonus is what the model adds to the weight of each of the favoured requests, so that their pins hold.
	bonus    int64
	favoured map[int32]bool
}

func (s *Schedule) name(request int32, row int) string {
	r, pinned := &s.Requests[request], ""
	if r.Pin == formats.Must {
		pinned = ", pinned"
	}
	name := r.ID
	if name == strconv.Itoa(r.Rows[0]) { // the sheet has no ids
		name = cmp.Or(r.Label, "the request")
	}
	return name + " (row " + strconv.Itoa(max(row, r.Rows[0])) + pinned + ")"
}
