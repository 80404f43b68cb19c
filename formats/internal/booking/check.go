package booking

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// mostPairs is where a check stops listing every pair; from there on it lists enough to mark every row.
const mostPairs = 200_000

// Check takes every request as granted, and finds the double bookings. What
// a row leaves open, a window or a choice of resources, is not yet booked.
func (s *Schedule) Check() *formats.Plan {
	c := &checker{Schedule: s, plan: &formats.Plan{Outcomes: s.blankOutcomes(formats.Clear), Checked: true}, seen: map[[3]int32]bool{}}
	byResource, groups, open := make([][]holding, len(s.Resources)), make([][]holding, len(s.Groups)+1), 0
	for r := range int32(len(s.Requests)) {
		request, isOpen := &s.Requests[r], false
		if request.Skipped != "" || request.Pin == formats.Never {
			continue
		}
		groups[request.Group] = append(groups[request.Group], holding{held: Always, request: r, asked: Always})
		for _, need := range request.Needs {
			if need.Any > 0 || need.Delays > 0 {
				isOpen = true
				continue
			}
			if closure, closed := s.closedDuring(use{Need: need}); closed {
				c.say(r, s.closedSentence(use{Need: need}, closure))
			}
			for _, span := range s.held(nil, need.Span) {
				byResource[need.Resource] = append(byResource[need.Resource], holding{held: span, request: r, row: need.Row, asked: need.Span})
			}
		}
		if isOpen {
			open++
		}
	}
	for i, list := range byResource {
		c.sweep(int32(i), s.Resources[i], list)
	}
	c.sweepGroups(groups)
	if open > 0 {
		c.plan.Warnings = append(c.plan.Warnings, formats.Noticef("the windows and either-or resources of %d requests are not booked yet, so they are not checked; solve settles them", open))
	}
	if len(c.seen) >= mostPairs {
		c.plan.Warnings = append(c.plan.Warnings, formats.Noticef("there are over %d double bookings; every row in one is marked, but not every pair is listed", mostPairs))
	}
	return c.plan
}

// CheckChosen is Check for some objects, whose units and starts are settled. The other requests are Skipped.
func (s *Schedule) CheckChosen(objects []int) *formats.Plan {
	c := &checker{Schedule: s, plan: &formats.Plan{Outcomes: s.blankOutcomes(formats.Skipped), Checked: true}, seen: map[[3]int32]bool{}}
	chosen, groups := s.optionsOf(objects), make([][]holding, len(s.Groups)+1)
	for _, o := range chosen {
		if c.plan.Outcomes[o.request].Decision != formats.Skipped {
			c.say(o.request, "It is granted in more than one way.")
			continue
		}
		c.plan.Outcomes[o.request].Decision = formats.Clear
		groups[s.Requests[o.request].Group] = append(groups[s.Requests[o.request].Group], holding{held: Always, request: o.request, asked: Always})
	}
	h := s.newHolders(chosen)
	for resource := range int32(len(s.Resources)) {
		for unit := range int32(s.units(resource)) {
			u := use{Need{Resource: resource}, unit}
			c.sweep(s.unitOf(u), Resource{Title: s.unitName(s.Resources[resource].Title, u)}, h.byUnit[s.unitOf(u)])
		}
	}
	c.sweepGroups(groups)
	return c.plan
}

func (c *checker) sweepGroups(groups [][]holding) {
	for i, name := range c.Groups {
		c.sweep(-int32(i)-1, Resource{Title: "One of " + name}, groups[i+1])
	}
}

type checker struct {
	*Schedule
	plan *formats.Plan
	seen map[[3]int32]bool // a resource and two requests
}

func (c *checker) say(r int32, sentence string) {
	o := &c.plan.Outcomes[r]
	if o.Decision = formats.Clashing; len(o.Clashes) <= mostSentences && len(o.Reason) < 1000 && !strings.Contains(o.Reason, sentence) {
		o.Reason = strings.TrimSpace(o.Reason + " " + sentence)
	}
}

// sweep pairs each holding with those before it whenever there are more of them than units.
func (c *checker) sweep(key int32, resource Resource, list []holding) {
	slices.SortStableFunc(list, func(a, b holding) int { return cmp.Compare(a.held.Start, b.held.Start) })
	if resource.Capacity > 1 {
		resource.Title += fmt.Sprintf(" (all %d units)", resource.Capacity)
	}
	var active []holding
	firstEnd := Always.End
	for _, h := range list {
		if h.held.Start >= firstEnd {
			active, firstEnd = slices.DeleteFunc(active, func(a holding) bool { return a.held.End <= h.held.Start }), Always.End
			for _, a := range active {
				firstEnd = min(firstEnd, a.held.End)
			}
		}
		for _, a := range slices.Backward(active) {
			if len(active) < resource.Capacity {
				break
			}
			pair := [3]int32{key, min(a.request, h.request), max(a.request, h.request)}
			if a.request != h.request && !c.seen[pair] {
				c.seen[pair] = true
				c.add(resource, a, h)
				c.add(resource, h, a)
			}
			if a.request != h.request && len(c.seen) >= mostPairs {
				break
			}
		}
		active, firstEnd = append(active, h), min(firstEnd, h.held.End)
	}
}

func (c *checker) add(resource Resource, own, other holding) {
	clash := formats.Clash{With: int(other.request), Resource: resource.Title, When: c.Calendar.When(other.asked), Row: int(own.row), WithRow: int(other.row)}
	o := &c.plan.Outcomes[own.request]
	if o.Clashes = append(o.Clashes, clash); len(o.Clashes) <= mostSentences {
		c.say(own.request, c.sentence("is also booked by", clash))
	}
}
