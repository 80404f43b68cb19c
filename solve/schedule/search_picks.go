package schedule

import (
	"iter"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// The search places a job by its picks: for each part, the number of a start and then that of a place for each need.
// This file turns picks into uses, and back.

// useOf returns the use that one pick of a job stands for. That of a share has no request.
// A pool that is numbered afterwards has unit 0 so far.
func (l *jobList) useOf(members []member, pick timetable.Pick) requestUse {
	partsBefore := 0
	for _, m := range members {
		usesBefore := 0
		for p, part := range l.Requests[m.request].PartsOf(m.option) {
			if partsBefore == pick.Part {
				return requestUse{request: m.request, Use: l.useIn(m, p, usesBefore, pick)}
			}
			partsBefore++
			usesBefore += len(part.Needs)
		}
	}
	return requestUse{request: none}
}

// useIn is useOf for a known part of a member, which has so many uses in the parts before it.
func (l *jobList) useIn(m member, p, usesBefore int, pick timetable.Pick) (u Use) {
	if m.at != nil {
		return m.at[usesBefore+pick.Need]
	}
	number := 0
	for u = range l.places(m.request, Use{Part: p, Need: pick.Need}) {
		if number == pick.Option {
			break
		}
		number++
	}
	u.Delay = l.delay(&l.Requests[m.request].Parts[p], int64(pick.Start))
	return u
}

// granted yields each request of a placed job, with its uses.
func (l *jobList) granted(placed timetable.Placement) iter.Seq2[int, []Use] {
	return func(yield func(int, []Use) bool) {
		picks := placed.Picks
		for _, m := range l.members[placed.Job] {
			uses := make([]Use, 0, max(0, len(picks)-1))
			for p, part := range l.Requests[m.request].PartsOf(m.option) {
				usesBefore := len(uses)
				for n := range part.Needs {
					pick := timetable.Pick{Need: n, Start: int(picks[0]), Option: int(picks[1+n])}
					uses = append(uses, l.useIn(m, p, usesBefore, pick))
				}
				picks = picks[1+len(part.Needs):]
			}
			if !yield(m.request, uses) {
				return
			}
		}
	}
}

// placements turns a timetable into a placement for each request.
func (l *jobList) placements(found []timetable.Placement) []Placement {
	placements := make([]Placement, len(l.Requests))
	for _, placed := range found {
		for request, uses := range l.granted(placed) {
			placements[request] = Placement{Granted: true, Uses: uses}
		}
	}
	l.numberUnits(placements)
	return placements
}

// picksOf returns the picks that give a member some uses, or nil if they are no way of it.
func (l *jobList) picksOf(m member, uses []Use) []int32 {
	request := &l.Requests[m.request]
	if !l.meets(request, m.option, uses) {
		return nil
	}
	picks := []int32{}
	for _, part := range request.PartsOf(m.option) {
		start := int64(0)
		if len(part.Needs) > 0 {
			start, _ = l.startAt(part, uses[0].Delay) // meets has found that it is one
		}
		picks = append(picks, int32(start))
		for _, u := range uses[:len(part.Needs)] {
			number, found := l.numberOfPlace(m.request, u)
			if !found {
				return nil
			}
			picks = append(picks, number)
		}
		uses = uses[len(part.Needs):]
	}
	return picks
}

func (l *jobList) numberOfPlace(request int, u Use) (number int32, found bool) {
	for place := range l.places(request, u) {
		if place == l.asSearched(u) {
			return number, true
		}
		number++
	}
	return 0, false
}

// hasOneWay reports whether a member would leave the search nothing to pick.
func (l *jobList) hasOneWay(m member) bool {
	for _, part := range l.Requests[m.request].PartsOf(m.option) {
		if l.starts(part) > 1 {
			return false
		}
		for _, need := range part.Needs {
			if len(need.Resources) > 1 || l.byUnit[need.Resources[0]] {
				return false
			}
		}
	}
	return true
}

// firstPicks returns the picks of a member's first way.
func (l *jobList) firstPicks(m member) []int32 {
	size := 0
	for _, part := range l.Requests[m.request].PartsOf(m.option) {
		size += 1 + len(part.Needs)
	}
	return make([]int32, size)
}
