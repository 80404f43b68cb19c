package schedule

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// Verify checks a whole plan, with an entry for each request, against the rules. It shares no code with the search.
// The error is for uses that are no way of their request. To leave out a request that is pinned as must is no finding.
func (s *Schedule) Verify(placements []Placement) (*Findings, error) {
	l, err := s.layoutFor(placements)
	if err != nil {
		return nil, err
	}
	return l.findings(placements), nil
}

// PlanOf returns the plan that some placements make, or an error if [Schedule.Verify] finds anything.
// Its bound is the weight of all the requests that could add to it.
func (s *Schedule) PlanOf(placements []Placement) (*Plan, error) {
	l, err := s.layoutFor(placements)
	if err != nil {
		return nil, err
	}
	if err := s.firstFault(l.findings(placements)); err != nil {
		return nil, err
	}
	own, err := s.ownWeights()
	if err != nil {
		return nil, err
	}
	result := solve.Result{Weight: own.total(s, placements), Bound: solve.Decimal{Scale: own.Scale()}, Stop: solve.StopBudget}
	for r := range s.Requests {
		most, _ := own.extremes(r)
		result.Bound.Units += most
	}
	result.Optimal = result.Weight == result.Bound
	if result.Optimal {
		result.Stop = solve.StopOptimal
	}
	return &Plan{Result: result, Placements: placements, layout: l}, nil
}

// verify is Verify for a plan that was made on this layout, with any finding as an error.
func (l *layout) verify(placements []Placement) error {
	if err := l.checkWays(placements, l.units); err != nil {
		return err
	}
	return l.firstFault(l.findings(placements))
}

// layoutFor checks that placements are ways of their requests, and returns a layout that has all the units they name.
func (s *Schedule) layoutFor(placements []Placement) (*layout, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	l := newLayout(s)
	err := s.checkWays(placements, func(resource int) int {
		return max(l.units(resource), min(s.Resources[resource].Capacity, mostUnits))
	})
	if err != nil {
		return nil, err
	}
	return l.withRoomFor(placements), nil
}

func (s *Schedule) checkWays(placements []Placement, units func(resource int) int) error {
	if len(placements) != len(s.Requests) {
		return fmt.Errorf("the plan has %d placements for %d requests", len(placements), len(s.Requests))
	}
	for r, placement := range placements {
		isRight := !placement.Granted && len(placement.Uses) == 0
		for option := range s.Requests[r].Options() {
			isRight = isRight || placement.Granted && s.meets(&s.Requests[r], option, placement.Uses)
		}
		if !isRight {
			return fmt.Errorf("request %d (%s): its uses are no way to grant it", r, s.Requests[r].ID)
		}
		for _, u := range placement.Uses {
			if isBulk := s.Resources[u.Resource].Bulk; isBulk && u.Unit != AllUnits || !isBulk && (u.Unit < 0 || u.Unit >= units(u.Resource)) {
				return fmt.Errorf("request %d (%s): it cannot have unit %d of resource %d", r, s.Requests[r].ID, u.Unit, u.Resource)
			}
		}
	}
	return nil
}

// meets reports whether some uses meet the needs of an option in order, each part at one of its starts.
func (s *Schedule) meets(request *Request, option int, uses []Use) bool {
	for p, part := range request.PartsOf(option) {
		if len(uses) < len(part.Needs) {
			return false
		}
		for n, need := range part.Needs {
			u := uses[n]
			if _, isStart := s.startAt(part, u.Delay); !isStart || u.Part != p || u.Need != n || u.Delay != uses[0].Delay || !slices.Contains(need.Resources, u.Resource) {
				return false
			}
		}
		uses = uses[len(part.Needs):]
	}
	return len(uses) == 0
}

func (l *layout) findings(placements []Placement) *Findings {
	c, h := newChecker(l.Schedule), l.holdersIn(placements)
	for r, placement := range placements {
		if !placement.Granted {
			continue
		}
		c.join(r)
		if !l.Requests[r].takesPart() {
			c.Obstacles[r] = append(c.Obstacles[r], Obstacle{Kind: Barred, Holder: -1})
		}
		for i, u := range placement.Uses {
			if l.repeats(r, placement.Uses[:i], u) {
				c.Obstacles[r] = append(c.Obstacles[r], Obstacle{Kind: Repeated, Resource: u.Resource, Unit: u.Unit, Holder: -1, Row: l.partOf(r, u).Row})
			}
		}
		c.Obstacles[r] = slices.AppendSeq(c.Obstacles[r], l.ruledOut(r, placement.Uses))
		c.addTrips(h.visits, r, placement.Uses)
	}
	c.sweepUnits(h)
	h.addExcesses(c.Obstacles)
	c.addLoners(func(r int) bool { return placements[r].Granted })
	return c.finish()
}

// repeats reports whether a use doubles up with another of its request.
func (s *Schedule) repeats(request int, others []Use, u Use) bool {
	return slices.ContainsFunc(others, func(other Use) bool {
		return s.doublesUp(request, []Use{other, u})
	})
}

func (s *Schedule) firstFault(found *Findings) error {
	for r, obstacles := range found.Obstacles {
		if len(obstacles) == 0 {
			continue
		}
		o := obstacles[0]
		resource := fmt.Sprintf("resource %d", o.Resource)
		return fmt.Errorf("request %d (%s) %s", r, s.Requests[r].ID, map[ObstacleKind]string{
			Taken:     fmt.Sprintf("shares %s with request %d", resource, o.Holder),
			Closed:    "has " + resource + " while it is closed",
			Rival:     fmt.Sprintf("is granted beside request %d of its group", o.Holder),
			Full:      "takes more of " + resource + " than is left",
			OverQuota: "passes a quota of " + resource,
			Repeated:  "has " + resource + " twice at once",
			TooSmall:  "has too few seats in " + resource,
			Lacking:   "wants a feature that " + resource + " lacks",
			TooFar:    "leaves " + resource + " too little time to travel",
			Alone:     fmt.Sprintf("is granted without request %d of its bundle", o.Holder),
			Barred:    "is granted, though it is skipped or pinned as never",
		}[o.Kind])
	}
	return nil
}
