package schedule

import (
	"slices"
)

// mostPairs is where a check stops listing every pair. From there on it lists enough to mark every request.
const mostPairs = 200_000

// A faultList gathers what is wrong with a whole plan.
type faultList struct {
	*judge
	Findings
	pairs int
	// beside is scratch.
	beside []requestUse
}

func (j *judge) newFaultList() *faultList {
	return &faultList{judge: j, Findings: Findings{Obstacles: make([][]Obstacle, len(j.Requests))}}
}

func (f *faultList) note(request int, o Obstacle) {
	f.Obstacles[request] = append(f.Obstacles[request], o)
}

// hearAll asks every referee about every granted request. What is wrong with the place comes first,
// then clashes, then limits, and last what is wrong with the request as a whole.
func (f *faultList) hearAll() *Findings {
	var ofPlaces, ofOthers []useReferee
	for _, referee := range f.useReferees {
		_, sweeps := referee.(sweeper)
		switch {
		case sweeps:
		case referee.grounds() == ofPlace:
			ofPlaces = append(ofPlaces, referee)
		default:
			ofOthers = append(ofOthers, referee)
		}
	}
	f.hearUses(ofPlaces)
	for _, referee := range f.useReferees {
		if whole, sweeps := referee.(sweeper); sweeps {
			whole.sweep(f)
		}
	}
	f.hearUses(ofOthers)
	for _, referee := range f.referees {
		f.hearRequests(referee)
	}
	f.CutShort = f.pairs >= mostPairs
	return &f.Findings
}

func (f *faultList) hearUses(referees []useReferee) {
	for r := 0; len(referees) > 0 && r < len(f.placements); r++ {
		first := len(f.Obstacles[r])
		for i := range f.placements[r].Uses {
			f.hearUse(referees, r, i, first)
		}
		// A request's limits are named by resource, and not in the order of its needs.
		slices.SortStableFunc(f.Obstacles[r][first:], compareLimits)
	}
}

// hearUse notes what is wrong with one granted use. The request's obstacles from first on may say the same already.
func (f *faultList) hearUse(referees []useReferee, request, index, first int) {
	// A request that clashes with more is marked all the same, and so is each of the others.
	const mostForAUse = 100
	uses := f.placements[request].Uses
	f.beside = f.beside[:0]
	for _, other := range uses[:index] {
		f.noteBeside(request, uses[index], other)
	}
	for _, other := range uses[index+1:] {
		f.noteBeside(request, uses[index], other)
	}
	t := f.openFor(request, uses[index], f.beside, mostForAUse)
	t.isGranted = true
	for _, referee := range referees {
		t.most = len(t.found) + mostForAUse
		referee.judgeUse(t)
	}
	for _, o := range t.found {
		if !slices.ContainsFunc(f.Obstacles[request][first:], o.isSameFault) {
			f.note(request, o.kept(request, true))
		}
	}
}

// noteBeside lists another use of a granted request. One on another resource is left out, since referees find it in the plan.
func (f *faultList) noteBeside(request int, own, other Use) {
	if other.Resource == own.Resource {
		f.beside = append(f.beside, requestUse{request: request, Use: other})
	}
}

// hearRequests asks one referee about the requests as wholes.
func (f *faultList) hearRequests(own referee) {
	if _, judgesUses := own.(useReferee); !judgesUses {
		if whole, sweeps := own.(sweeper); sweeps {
			whole.sweep(f)
			return
		}
	}
	referee, judgesRequests := own.(requestReferee)
	for r := 0; judgesRequests && r < len(f.placements); r++ {
		if f.placements[r].Granted {
			t := f.open(r, allObstacles)
			t.isGranted = true
			referee.judgeRequest(t)
			f.Obstacles[r] = append(f.Obstacles[r], t.found...)
		}
	}
}

// pairUp goes through some holdings by their starts, and pairs each with those that still run whenever they
// fill all the units. clash returns the obstacle that one is to another, or false if the pair is noted elsewhere.
func (f *faultList) pairUp(list []holding, units int, clash func(own, other *holding) (Obstacle, bool)) {
	var running []*holding
	firstEnd := Always.End
	seen := map[[2]int32]bool{}
	for i := range list {
		next := &list[i]
		if next.held.Start >= firstEnd {
			running, firstEnd = stillRunning(running, next.held.Start)
		}
		for k := len(running) - 1; k >= 0 && len(running) >= units; k-- {
			other := running[k]
			if other.request == next.request {
				continue
			}
			o, counts := clash(other, next)
			if !counts {
				continue
			}
			if pair := [2]int32{min(other.request, next.request), max(other.request, next.request)}; !seen[pair] {
				seen[pair] = true
				f.pairs++
				f.note(int(other.request), o)
				o, _ = clash(next, other)
				f.note(int(next.request), o)
			}
			if f.pairs >= mostPairs {
				break
			}
		}
		running = append(running, next)
		firstEnd = min(firstEnd, next.held.End)
	}
}

// stillRunning drops the holdings that have ended by a moment, and returns when the first of the others does.
func stillRunning(list []*holding, moment int64) (running []*holding, firstEnd int64) {
	running = slices.DeleteFunc(list, func(h *holding) bool { return h.held.End <= moment })
	firstEnd = Always.End
	for _, h := range running {
		firstEnd = min(firstEnd, h.held.End)
	}
	return running, firstEnd
}
