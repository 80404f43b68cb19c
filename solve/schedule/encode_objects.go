package schedule

import (
	"slices"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// newPackingClaims returns the claims with a track for each unit of each pool, as set packing needs them.
func newPackingClaims(l *layout) *claims {
	byUnit := make([]bool, len(l.Resources))
	for resource := range byUnit {
		byUnit[resource] = l.Resources[resource].isNumbered()
	}
	return newClaims(l, byUnit)
}

// An encoder multiplies the claims out: an object for each way, and a constraint for each largest set that takes a track at once.
type encoder struct {
	*claims
	builder solve.Builder
	objects []way
	// takers has the spans in which objects take each track.
	takers [][]taker
	// exclusive lists the objects of each set of rivals, and then of each other request that has several.
	exclusive [][]int

	// pinned has what the pinned requests that cannot move take of each track, or is nil if there are none.
	pinned []holdings
	// pinnedRival has such a request for each set of rivals that has one.
	pinnedRival map[int]int

	// The rest is scratch.
	uses  []Use
	cells []timetable.Cell
	taken []trackSpan
}

// A trackSpan is a stretch of one track.
type trackSpan struct {
	Span
	track int
}

func newEncoder(c *claims) *encoder {
	return &encoder{
		claims:      c,
		objects:     make([]way, 0, len(c.Requests)),
		takers:      make([][]taker, len(c.tracks)),
		exclusive:   make([][]int, c.rivalSets),
		pinnedRival: map[int]int{},
	}
}

func (e *encoder) encode(mostMembers int64) (*solve.Model, []way, error) {
	musts := e.fixedMusts()
	for _, w := range musts {
		e.reserve(w)
	}
	var broken []int
	for r := range e.Requests {
		if e.Requests[r].takesPart() && !e.addRequest(r) && e.Requests[r].Pin == Must {
			broken = append(broken, r)
		}
	}
	if broken != nil {
		return nil, nil, e.judgeOfWays(musts).pinError(broken, false)
	}
	if err := e.addConstraints(mostMembers); err != nil {
		return nil, nil, err
	}
	model, err := e.builder.Model()
	return model, e.objects, err
}

// findTaken fills in what some uses take, and reports whether the rules allow them at all.
func (e *encoder) findTaken(request int, uses []Use) (isAllowed bool) {
	e.taken = e.taken[:0]
	option := e.Requests[request].optionOf(uses)
	isAllowed = true
	for _, u := range uses {
		own := e.candidateFor(request, option, u)
		isAllowed = isAllowed && e.allows(request, u) && allOpen(own.gates, u.Delay)
		for _, t := range own.takes {
			e.cells = t.shape.appendCells(e.cells[:0], timedNeed{Schedule: e.Schedule, part: own.part, need: u.Need, delay: u.Delay})
			for _, cell := range e.cells {
				e.taken = append(e.taken, trackSpan{Span: Span{Start: cell.Start, End: cell.End}, track: t.track})
			}
		}
	}
	return isAllowed
}

// reserve notes what a pinned request takes in its one way.
func (e *encoder) reserve(w way) {
	if e.pinned == nil {
		e.pinned = make([]holdings, len(e.tracks))
	}
	e.uses = e.appendUses(e.uses[:0], w)
	e.findTaken(int(w.request), e.uses)
	for _, own := range e.taken {
		reserved := &e.pinned[own.track]
		reserved.replace(append(reserved.list, holding{held: own.Span, request: w.request}))
	}
	if set, hasRivals := e.rivalSetOf[int(w.request)]; hasRivals {
		e.pinnedRival[set] = int(w.request)
	}
}

// takesReserved reports whether what findTaken has found is in the way of another request's pin.
func (e *encoder) takesReserved(request int) bool {
	if e.pinned == nil {
		return false
	}
	for _, own := range e.taken {
		for other := range e.pinned[own.track].overlapping(own.Span) {
			if int(other.request) != request {
				return true
			}
		}
	}
	return false
}

// addRequest adds an object for each way of a request that may be taken, and reports whether there is any.
func (e *encoder) addRequest(request int) bool {
	set, hasRivals := e.rivalSetOf[request]
	if rival, isPinned := e.pinnedRival[set]; hasRivals && isPinned && rival != request {
		return false
	}
	first := len(e.objects)
	for w, uses := range e.ways(request, &e.uses) {
		if !e.findTaken(request, uses) || e.takesReserved(request) {
			continue
		}
		object := e.builder.AddObject(e.Requests[request].WeightAt(uses))
		e.objects = append(e.objects, w)
		for _, own := range e.taken {
			e.takers[own.track] = append(e.takers[own.track], taker{Span: own.Span, object: int32(object)})
		}
	}
	count := len(e.objects) - first
	if !hasRivals && count < 2 {
		return count > 0
	}
	if !hasRivals {
		set = len(e.exclusive)
		e.exclusive = append(e.exclusive, nil)
	}
	e.exclusive[set] = slices.Grow(e.exclusive[set], count)
	for object := first; object < len(e.objects); object++ {
		e.exclusive[set] = append(e.exclusive[set], object)
	}
	return count > 0
}

func (e *encoder) addConstraints(mostMembers int64) error {
	members := int64(0)
	for track, takers := range e.takers {
		for set := range maximalSets(takers) {
			members += int64(len(set))
			if members > mostMembers {
				return &SizeError{Passed: Size{Members: mostMembers}, Resource: max(0, e.subjects[track].resource)}
			}
			e.builder.AddConstraint(set...)
		}
	}
	for _, set := range e.exclusive {
		if len(set) > 1 {
			e.builder.AddConstraint(set...)
		}
	}
	return nil
}
