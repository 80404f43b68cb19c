package schedule

import (
	"errors"
	"fmt"

	"github.com/packsheet/packsheet/solve"
)

// Verify checks a whole plan, with an entry for each request, against the rules.
// The error is for uses that are no way of their request. To leave out a request that is pinned as must is no finding.
func (s *Schedule) Verify(placements []Placement) (*Findings, error) {
	l, err := s.layoutFor(placements)
	if err != nil {
		return nil, err
	}
	return l.judgeOf(placements).faults(), nil
}

// PlanOf returns the plan that some placements make, or an error if [Schedule.Verify] finds anything.
// Its bound is the weight of all the requests that could add to it.
func (s *Schedule) PlanOf(placements []Placement) (*Plan, error) {
	l, err := s.layoutFor(placements)
	if err != nil {
		return nil, err
	}
	if _, err := l.judgeOf(placements).verdict(); err != nil {
		return nil, err
	}
	own, err := s.ownWeights()
	if err != nil {
		return nil, err
	}
	result := solve.Result{Weight: own.total(s, placements), Bound: solve.Decimal{Scale: own.Scale()}, Stop: solve.StopBudget}
	for r := range s.Requests {
		result.Bound.Units += own.mostGained(r)
	}
	if result.Weight == result.Bound {
		result.Optimal = true
		result.Stop = solve.StopOptimal
	}
	return &Plan{Result: result, Placements: placements, layout: l}, nil
}

// layoutFor checks that placements are ways of their requests, and returns a layout that has all the units they name.
func (s *Schedule) layoutFor(placements []Placement) (*layout, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	l := newLayout(s)
	if err := l.checkWays(placements); err != nil {
		return nil, err
	}
	return l.withRoomFor(placements), nil
}

func (s *Schedule) checkWays(placements []Placement) error {
	if len(placements) != len(s.Requests) {
		return fmt.Errorf("the plan has %d placements for %d requests", len(placements), len(s.Requests))
	}
	for r, placement := range placements {
		if !placement.Granted && len(placement.Uses) == 0 {
			continue
		}
		if !placement.Granted || !s.isWay(r, placement.Uses) {
			return s.faultOf(r, errors.New("its uses are no way to grant it"))
		}
		for _, u := range placement.Uses {
			if !s.hasUnit(u) {
				return s.faultOf(r, fmt.Errorf("it cannot have unit %d of resource %d", u.Unit, u.Resource))
			}
		}
	}
	return nil
}

// hasUnit reports whether a use names a unit that its resource has.
func (s *Schedule) hasUnit(u Use) bool {
	resource := &s.Resources[u.Resource]
	if resource.Bulk {
		return u.Unit == AllUnits
	}
	return u.Unit >= 0 && u.Unit < min(max(1, resource.Capacity), mostUnits)
}

// faults returns all that is wrong with the judge's plan, whose units are numbered.
func (j *judge) faults() *Findings {
	faults := j.newFaultList()
	var before []requestUse
	for r, placement := range j.placements {
		if placement.Granted && !j.Requests[r].takesPart() {
			faults.note(r, Obstacle{Kind: Barred, Holder: none})
		}
		before = before[:0]
		for _, u := range placement.Uses {
			if j.repeats(r, u, before) {
				faults.note(r, Obstacle{Kind: Repeated, Resource: u.Resource, Unit: u.Unit, Holder: none, Row: j.partOf(r, u).Row})
			}
			before = append(before, requestUse{request: r, Use: u})
		}
	}
	return faults.hearAll()
}

// errShort is for a plan that does not reach a lower limit.
var errShort = errors.New("the plan falls short of a lower limit")

// verdict returns what the judge's plan costs, or its first fault.
func (j *judge) verdict() (penalty int64, err error) {
	for r, obstacles := range j.faults().Obstacles {
		if len(obstacles) > 0 {
			return 0, j.faultOf(r, obstacles[0].asError())
		}
	}
	isShort, penalty := j.standing()
	if isShort {
		return 0, errShort
	}
	return penalty, nil
}
