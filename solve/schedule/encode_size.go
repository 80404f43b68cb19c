package schedule

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// A Size measures an [Encoding]. As a cap, a zero field means its default.
type Size struct {
	Ways    int64 // to grant the requests that leave a choice; a million by default
	Members int64 // of all constraints together; fifty million by default
}

func (s Size) withDefaults() Size {
	return Size{Ways: cmp.Or(s.Ways, 1_000_000), Members: cmp.Or(s.Members, 50_000_000)}
}

// A SizeError reports a schedule that is too large to encode.
type SizeError struct {
	// Passed has the cap that was passed; its other field is 0.
	Passed Size
	// Open lists the requests that leave a choice, those with the most ways first.
	// If it is nil, the cause is that too many requests overlap on Resource.
	Open     []OpenRequest
	Resource int
}

// An OpenRequest is one that can be granted in several ways.
type OpenRequest struct{ Request, Ways int }

func (e *SizeError) Error() string {
	return fmt.Sprintf("as set packing, the schedule is larger than %+v", e.Passed)
}

func tooManyWays(passed Size, open []OpenRequest) *SizeError {
	slices.SortStableFunc(open, func(a, b OpenRequest) int { return cmp.Compare(b.Ways, a.Ways) })
	return &SizeError{Passed: passed, Open: open}
}

// checkSize refuses, before any memory is spent on them, more ways than are allowed. It marks the requests that have several.
func (l *layout) checkSize(most Size) (isOpen []bool, err error) {
	// The span of an open way is mostly in two constraints or more.
	const membersPerSpan = 2
	isOpen = make([]bool, len(l.Requests))
	var open []OpenRequest
	var ways, spans int64
	for r := range l.Requests {
		count := l.countWays(r)
		if count < 2 || l.Requests[r].Skipped != "" {
			continue
		}
		isOpen[r] = true
		open = append(open, OpenRequest{Request: r, Ways: count})
		ways += int64(count)
		for _, part := range l.Requests[r].Parts {
			spans += int64(count) * int64(len(part.Needs)*len(part.times()))
		}
	}
	switch {
	case ways > most.Ways:
		return nil, tooManyWays(Size{Ways: most.Ways}, open)
	case spans > most.Members/membersPerSpan:
		return nil, tooManyWays(Size{Members: most.Members}, open)
	}
	return isOpen, nil
}

// A NotPackingError reports a rule that set packing cannot stand for; [Schedule.Program] can.
type NotPackingError struct {
	// Resource has a limit that several requests share. If it is -1, Request is tied to others, as in a bundle.
	Resource, Request int
}

func (e *NotPackingError) Error() string {
	if e.Resource < 0 {
		return fmt.Sprintf("request %d goes together with others, which set packing cannot say", e.Request)
	}
	return fmt.Sprintf("resource %d has a limit that is not one of set packing", e.Resource)
}

// beyondPacking names the first resource, or else the first request, with a claim that is more than "one at a time". It is nil if there is none.
func (c *claims) beyondPacking() *NotPackingError {
	var resources []int
	requests := slices.Collect(maps.Keys(c.partners))
	for track, about := range c.subjects {
		switch {
		case !c.tracks[track].Adds:
		case about.resource != none:
			resources = append(resources, about.resource)
		default:
			requests = append(requests, about.request)
		}
	}
	switch {
	case len(resources) > 0:
		return &NotPackingError{Resource: slices.Min(resources), Request: none}
	case len(requests) > 0:
		return &NotPackingError{Resource: none, Request: slices.Min(requests)}
	}
	return nil
}

// IsPlain reports whether the schedule is set packing with little left to choose. Solve then
// goes through [Schedule.Encode]; any other schedule is searched as it stands.
func (s *Schedule) IsPlain() bool {
	const alwaysFew, waysEach = 500, 4
	if s.hasResource((*Resource).isNumbered) || s.Validate() != nil {
		return false
	}
	l := newLayout(s)
	ways := int64(0)
	for r := range s.Requests {
		ways += int64(l.countWays(r))
	}
	isFew := ways <= max(alwaysFew, waysEach*int64(len(s.Requests)))
	return isFew && newPackingClaims(l).beyondPacking() == nil
}
