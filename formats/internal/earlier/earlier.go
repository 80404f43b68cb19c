// Package earlier turns the plan in an annotated copy into placements, with no need of a model.
package earlier

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// mostTries is how many places are tried for a request that is marked as chosen without one.
const mostTries = 10_000

// Placements returns the places that the earlier plan gave, which may clash. It leaves out a request
// whose place is none of its own, is closed, or is held by a pinned request that cannot move.
func Placements(s *schedule.Schedule) ([]schedule.Placement, error) {
	placements := make([]schedule.Placement, len(s.Requests))
	var pending []int
	for r, was := range s.Earlier {
		if was.Granted {
			pending = append(pending, r)
		}
	}
	pinned := fixedMusts(s)
	for try := 0; len(pending) > 0 && try < mostTries; try++ {
		pending = slices.DeleteFunc(pending, func(r int) bool {
			uses := s.Earlier[r].Uses
			if uses == nil {
				uses, placements[r].Granted = wayNumber(s, r, try)
			} else {
				placements[r].Granted = try == 0 && isWay(s, r, uses)
			}
			placements[r].Uses = uses
			if !placements[r].Granted || !takesPart(&s.Requests[r]) {
				placements[r] = schedule.Placement{}
			}
			return !placements[r].Granted
		})
		var err error
		pending, err = barred(s, pinned, pending, placements)
		if err != nil {
			return nil, err
		}
		for _, r := range pending {
			placements[r] = schedule.Placement{}
		}
	}
	return placements, nil
}

// FirstBarred returns the first granted request that a pin or a closure keeps from its place, or -1.
func FirstBarred(s *schedule.Schedule, placements []schedule.Placement) (int, error) {
	var granted []int
	for r, placement := range placements {
		if placement.Granted {
			granted = append(granted, r)
		}
	}
	found, err := barred(s, fixedMusts(s), granted, placements)
	if len(found) == 0 {
		return -1, err
	}
	return found[0], nil
}

func takesPart(request *schedule.Request) bool {
	return request.Skipped == "" && request.Pin != schedule.Never
}

// fixedMusts returns the pinned requests that can be granted in one way only.
func fixedMusts(s *schedule.Schedule) (pinned []int) {
	for r := range s.Requests {
		if s.Requests[r].Pin == schedule.Must && takesPart(&s.Requests[r]) {
			_, hasOne := wayNumber(s, r, 0)
			if _, hasTwo := wayNumber(s, r, 1); hasOne && !hasTwo {
				pinned = append(pinned, r)
			}
		}
	}
	return pinned
}

// barred returns those of some placed requests that run into a closure or into one of the pinned.
func barred(s *schedule.Schedule, pinned, requests []int, placements []schedule.Placement) (found []int, err error) {
	if len(requests) == 0 || len(pinned) == 0 && !slices.ContainsFunc(s.Resources, func(r schedule.Resource) bool { return len(r.Closures) > 0 }) {
		return nil, nil
	}
	few := *s
	few.Requests, few.Earlier = nil, nil
	var placed []schedule.Placement
	for _, r := range pinned {
		uses, _ := wayNumber(s, r, 0)
		few.Requests, placed = append(few.Requests, s.Requests[r]), append(placed, schedule.Placement{Granted: true, Uses: uses})
	}
	at := make([]int, len(requests))
	for i, r := range requests {
		var isPinned bool
		at[i], isPinned = slices.BinarySearch(pinned, r)
		if !isPinned {
			at[i], few.Requests, placed = len(placed), append(few.Requests, s.Requests[r]), append(placed, placements[r])
		}
	}
	findings, err := few.Verify(placed)
	if err != nil {
		return nil, err
	}
	for i, r := range requests {
		if slices.ContainsFunc(findings.Obstacles[at[i]], func(o schedule.Obstacle) bool {
			isShared := o.Kind != schedule.Rival && (o.Kind != schedule.Taken || s.Resources[o.Resource].Bulk)
			return o.Kind == schedule.Closed || o.Wants != nil || !isShared && o.Holder >= 0 && o.Holder < len(pinned)
		}) {
			found = append(found, r)
		}
	}
	return found, nil
}
