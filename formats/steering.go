package formats

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/packing"
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Steering is what a planner adds to a problem after it has been read.
type Steering struct {
	// Pins overrules the problem's own pins, by ids as [Problem.MatchIDs] matches them.
	Pins map[string]Pin
	// Places holds requests, by their ids too, to one place each. With the pin [Must], a request goes ahead there.
	// Without it, the request goes ahead there or not at all.
	Places map[string]Place
	// Earlier, if set, is the plan to stay close to, in place of any that the file holds.
	// It may be a plan of the same file under other rules, whose requests are then found by their ids.
	Earlier *Plan
	// Keep is the weight that each change to Earlier costs.
	Keep solve.Decimal
}

// A Place is one way to grant a request, in the words of an annotated copy. These outlast a change of rules.
// If the request has several rows, the names or the starts of all of them are joined by semicolons.
type Place struct {
	// Assigned names the resources that were left open, and Start the start if that was.
	Assigned, Start string
}

// Steered returns a copy of the problem with pins and an earlier plan, as if they had been in its file.
// An annotated copy of its plan carries the pins, but not their Places. A bare model becomes a schedule with a request for each object.
func (p *Problem) Steered(steering Steering) (*Problem, error) {
	steered := p.editableCopy()
	if err := steered.setPins(steering.Pins); err != nil {
		return nil, err
	}
	if err := steered.setPlaces(steering.Places); err != nil {
		return nil, err
	}
	if steering.Earlier != nil {
		steered.Schedule.Earlier = steered.earlierFrom(steering.Earlier)
		steered.Schedule.Keep = steering.Keep
		steered.Warnings = slices.DeleteFunc(steered.Warnings, isAboutTheFilesPlan)
	}
	if steered.Schedule.IsPlain() { // a reader builds this model too, and so finds the pins that are at odds
		if err := steered.Expand(Limits{}); err != nil {
			return nil, err
		}
	}
	return steered, nil
}

// editableCopy returns the problem without its model, and with a schedule whose requests can be changed.
func (p *Problem) editableCopy() *Problem {
	copied := *p
	copied.Model = nil
	copied.IDs = nil
	copied.Earlier = nil
	copied.Encoding = nil
	copied.Explainer = nil
	copied.Warnings = slices.Clone(p.Warnings)
	copied.steeredFrom = p.asRead()
	if p.isSchedule() {
		s := *p.Schedule
		s.Requests = slices.Clone(s.Requests)
		copied.Schedule = &s
		return &copied
	}
	copied.Schedule = packing.Schedule(p.Model, p.ID)
	// Each object is now a way to grant a request, and the objects have passed their own limit.
	copied.limits.Options = max(p.limits.WithDefaults().Options, int64(p.Model.NumObjects()))
	if p.Origin == nil {
		copied.Origin = p // an annotated copy lists every object, also those that the pins rule out
	}
	return &copied
}

// asRead returns the problem before any steering.
func (p *Problem) asRead() *Problem { return cmp.Or(p.steeredFrom, p) }

// A repinnable is the Origin of a sheet, which has to know the pins that its cells do not hold.
type repinnable interface {
	WithRepinned(requests []int) any
}

func (p *Problem) setPins(pins map[string]Pin) error {
	ids := slices.Sorted(maps.Keys(pins))
	named := p.requestsNamed(ids)
	var repinned []int
	for _, id := range ids {
		r, isFound := named[id]
		if !isFound {
			return fmt.Errorf("there is no request %q to pin", id)
		}
		request := &p.Schedule.Requests[r]
		request.Pin = schedule.Pin(pins[id])
		repinned = append(repinned, r)
		if request.Pin == schedule.Must && request.Skipped != "" {
			p.Warnings = append(p.Warnings, Noticef("pinned as must, but skipped: %s", request.ID))
		}
	}
	if origin, isSheet := p.Origin.(repinnable); isSheet {
		p.Origin = origin.WithRepinned(repinned)
	}
	return nil
}

func (p *Problem) setPlaces(wanted map[string]Place) error {
	if len(wanted) == 0 {
		return nil
	}
	ids := slices.Sorted(maps.Keys(wanted))
	named := p.requestsNamed(ids)
	held := schedule.OnlyAt{}
	for _, id := range ids {
		r, isFound := named[id]
		if !isFound {
			return fmt.Errorf("there is no request %q to pin", id)
		}
		cells := places.Cells{Assigned: wanted[id].Assigned, Start: wanted[id].Start}
		uses, isOwn := places.ReadAsOneRow(p.Schedule, r, cells)
		if !isOwn {
			return fmt.Errorf("%s cannot be pinned at %q, which is none of its places; give its resources and start as under Assigned and Planned start", id, places.Line([]places.Cells{cells}))
		}
		held[r] = uses
	}
	p.Schedule.Rules = append(slices.Clip(p.Schedule.Rules), held)
	return nil
}

func isAboutTheFilesPlan(warning Notice) bool {
	return warning.Message == report.KeepHasNoEffect || strings.HasPrefix(warning.Message, report.Stranded)
}

// earlierFrom returns what a plan said of each of the problem's requests.
func (p *Problem) earlierFrom(plan *Plan) []schedule.Earlier {
	// The outcomes of each id are taken in order, since a skipped row may have the id of another.
	outcomesOf := make(map[string][]int, len(plan.Outcomes))
	for i := range plan.Outcomes {
		id := plan.Outcomes[i].ID
		outcomesOf[id] = append(outcomesOf[id], i)
	}
	all := make([]schedule.Earlier, len(p.Schedule.Requests))
	for r := range all {
		id := p.Schedule.Requests[r].ID
		if left := outcomesOf[id]; len(left) > 0 {
			all[r] = p.earlierOf(r, plan, left[0])
			outcomesOf[id] = left[1:]
		}
	}
	return all
}

// earlierOf puts one outcome of a plan in the terms of one of the problem's requests.
func (p *Problem) earlierOf(request int, plan *Plan, outcome int) schedule.Earlier {
	o := &plan.Outcomes[outcome]
	was := schedule.Earlier{
		Decided: o.Decision == Chosen || o.Decision == NotChosen,
		Granted: o.Decision == Chosen,
		Place:   o.Placement,
	}
	if o.Placement == "" || plan.Placed == nil { // it left no choice, so it cannot have moved
		return was
	}
	was.Uses = plan.Placed.Placements[outcome].Uses
	if plan.Problem.asRead() == p.asRead() {
		return was
	}
	// Under other rules its parts and resources have other numbers.
	uses, isOwn := places.Carry(plan.Problem.Schedule, outcome, was.Uses, p.Schedule, request)
	if !isOwn {
		uses = []schedule.Use{} // so that any place is a move
	}
	was.Uses = uses
	return was
}
