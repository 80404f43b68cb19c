package solutions

import (
	"errors"
	"fmt"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Placements gives a problem's requests the places that an annotated copy gives to those with the same ids.
func Placements(copied, problem *formats.Problem) ([]schedule.Placement, error) {
	from, to := copied.Schedule, problem.Schedule
	if from == nil || to == nil {
		return nil, errors.New("only the plan in a sheet can be carried over to a sheet")
	}
	given, err := from.EarlierPlacements()
	if err != nil {
		return nil, err
	}
	byID := make(map[string]int, len(to.Requests))
	for r := range to.Requests {
		if _, known := byID[spaced(to.Requests[r].ID)]; !known || to.Requests[r].Skipped == "" {
			byID[spaced(to.Requests[r].ID)] = r
		}
	}
	fromWords, toWords := report.For(from), report.For(to)
	placements := make([]schedule.Placement, len(to.Requests))
	for own, placement := range given {
		if !placement.Granted {
			continue
		}
		id := from.Requests[own].ID
		r, ok := byID[spaced(id)]
		ok = ok && to.Requests[r].Skipped == "" && to.Requests[r].Pin != schedule.Never
		if ok {
			placements[r].Uses, ok = places.Carry(from, own, placement.Uses, to, r)
		}
		if !ok {
			return nil, unknownPlace(id, fromWords.Placement(own, placement.Uses), problem)
		}
		placements[r].Granted = true
	}
	r, err := firstBarred(to, placements)
	if r >= 0 {
		return nil, unknownPlace(to.Requests[r].ID, toWords.Placement(r, placements[r].Uses), problem)
	}
	return placements, err
}

// firstBarred returns the first granted request that a pin or a closure keeps from its place, or -1.
func firstBarred(s *schedule.Schedule, placements []schedule.Placement) (int, error) {
	replanned := *s
	replanned.Earlier = make([]schedule.Earlier, len(placements))
	for r, placement := range placements {
		replanned.Earlier[r] = schedule.Earlier{Decided: true, Granted: placement.Granted, Uses: placement.Uses}
	}
	kept, err := replanned.EarlierPlacements()
	for r := range kept {
		if placements[r].Granted && !kept[r].Granted {
			return r, nil
		}
	}
	return -1, err
}

// Objects is Placements for a problem that has been encoded. It returns objects of the model.
func Objects(copied, problem *formats.Problem) ([]int, error) {
	placements, err := Placements(copied, problem)
	if err != nil {
		return nil, err
	}
	objects := problem.Encoding.Objects(&schedule.Plan{Placements: placements})
	hasObject := make([]bool, len(placements))
	for _, object := range objects {
		request, _ := problem.Encoding.Object(object)
		hasObject[request] = true
	}
	for r, placement := range placements {
		if placement.Granted && !hasObject[r] {
			return nil, unknownPlace(problem.Schedule.Requests[r].ID, report.For(problem.Schedule).Placement(r, placement.Uses), problem)
		}
	}
	return objects, nil
}

func unknownPlace(id, place string, problem *formats.Problem) error {
	if place != "" {
		id += " (" + place + ")"
	}
	return fmt.Errorf(unknownID, id, problem.Name)
}
