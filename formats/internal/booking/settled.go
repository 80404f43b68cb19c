package booking

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// Settled grants every request that takes part, with the uses of only those parts whose time and place need no plan.
func Settled(s *schedule.Schedule) []schedule.Placement {
	placements := make([]schedule.Placement, len(s.Requests))
	for r := range s.Requests {
		request := &s.Requests[r]
		if request.Skipped == "" && request.Pin != schedule.Never {
			placements[r] = schedule.Placement{Granted: true, Uses: settledUses(s, request)}
		}
	}
	return placements
}

func settledUses(s *schedule.Schedule, request *schedule.Request) (uses []schedule.Use) {
	isEitherOr := hasAlternatives(request)
	for p := range request.Parts {
		part := &request.Parts[p]
		delay, hasOneStart := onlyDelay(part, s.Step)
		leavesResource := slices.ContainsFunc(part.Needs, func(need schedule.Need) bool { return len(need.Resources) != 1 })
		if !hasOneStart || leavesResource || isEitherOr && part.Option > 0 {
			continue
		}
		for n, need := range part.Needs {
			uses = append(uses, schedule.Use{Part: p, Need: n, Resource: need.Resources[0], Delay: delay})
		}
	}
	return uses
}

// onlyDelay returns the delay of a part that has exactly one start.
func onlyDelay(part *schedule.Part, step int64) (delay int64, hasOneStart bool) {
	if len(part.Windows) == 0 {
		return 0, true
	}
	starts := int64(0)
	for _, window := range part.Windows {
		if window.First <= window.Last {
			delay = window.First
			starts += 1 + (window.Last-window.First)/max(1, step)
		}
	}
	return delay, starts == 1
}

func hasAlternatives(request *schedule.Request) bool {
	return slices.ContainsFunc(request.Parts, func(part schedule.Part) bool { return part.Option > 1 })
}

// isOpen reports whether some uses leave needs of a request unmet, as those from [Settled] may.
func isOpen(request *schedule.Request, uses []schedule.Use) bool {
	option := 0
	for _, use := range uses {
		option = max(option, request.Parts[use.Part].Option)
	}
	if option == 0 && hasAlternatives(request) {
		return true
	}
	needs := 0
	for _, part := range request.PartsOf(max(1, option)) {
		needs += len(part.Needs)
	}
	return len(uses) < needs
}
