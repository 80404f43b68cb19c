package schedule

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A candidate is one need of a request on one unit of a resource, at a start that is still open.
// The rules fill in what it takes.
type candidate struct {
	request, option int
	Use
	part *Part

	takes []take
	// held counts the first of the takes, which are the resource itself and its parts.
	held int
	// gates must all allow a start.
	gates []func(delay int64) bool
	// givesRoom is set if it adds to a lower limit.
	givesRoom bool
}

// A take is a shape that is cut out of a track.
type take struct {
	track int
	shape shape
}

// A shape says when a booking takes from a track, and how much. Shapes are compared with ==: the
// search treats the tracks from which a need takes an equal shape as standing in for each other.
type shape interface {
	// appendCells appends cells in order of time, and without overlap.
	appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell
}

// A timedNeed is a need whose start is settled.
type timedNeed struct {
	*Schedule
	part  *Part
	need  int
	delay int64
}

// take makes the candidate take a shape out of a track.
func (c *candidate) take(track int, s shape) {
	c.takes = append(c.takes, take{track: track, shape: s})
}

// hold makes the candidate occupy a track. The search packs a booking against the first track that it holds.
func (c *candidate) hold(track int) {
	c.takes = slices.Insert(c.takes, c.held, take{track: track, shape: heldShape{}})
	c.held++
}

// count makes the candidate add an amount above zero to a lower limit.
func (c *candidate) count(track int, amount int64) {
	c.take(track, lastingShape(-amount))
	c.givesRoom = true
}

// startOnly rules out the starts that fail a test.
func (c *candidate) startOnly(test func(delay int64) bool) {
	c.gates = append(c.gates, test)
}

func allOpen(gates []func(delay int64) bool, delay int64) bool {
	for _, isOpen := range gates {
		if !isOpen(delay) {
			return false
		}
	}
	return true
}

// heldShape is the time for which a booking keeps others out, with the amount that its need takes.
type heldShape struct{}

func (heldShape) appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell {
	var buffer [4]Span
	spans := at.appendAllHeld(buffer[:0], at.part, at.delay)
	return appendMerged(cells, spans, at.part.Needs[at.need].amount())
}

// lastingShape is an amount that is taken for all time.
type lastingShape int64

func (s lastingShape) appendCells(cells []timetable.Cell, _ timedNeed) []timetable.Cell {
	return append(cells, timetable.Cell{Start: Always.Start, End: Always.End, Amount: int64(s)})
}

// appendMerged appends a cell for each stretch that some spans cover. It reorders them.
func appendMerged(cells []timetable.Cell, spans []Span, amount int64) []timetable.Cell {
	for _, span := range merged(spans) {
		cells = append(cells, timetable.Cell{Start: span.Start, End: span.End, Amount: amount})
	}
	return cells
}
