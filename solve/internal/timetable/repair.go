package timetable

import (
	"math"
	"slices"
)

// This file has the moves of a board with lower limits. A move may leave limits short for a while.
// They are then met by placing givers, or else by lifting takers, which may be givers to others in turn.

// leastEffort is how many givers any repair may try, and how many takers it may lift.
const leastEffort = 32

// ruinAndRecreateWithLimits makes the changes of one step. If isAimed is set, it begins at a limit that is short.
func (s *search) ruinAndRecreateWithLimits(isAimed bool) {
	effort := s.drawEffort()
	s.beginRepair(effort)
	if isAimed {
		s.aimAt(s.short[s.index(len(s.short))])
	} else {
		s.perturb()
	}
	for _, c := range s.changes {
		if !c.isLift() {
			s.movedIn[s.jobs[c.job].group] = s.repair
		}
	}

	switch {
	case isAimed || s.oneIn(2):
		// The givers get the first pick of the room.
		s.mayEject = s.oneIn(2)
		s.supplyChanges(0, 0)
		s.mayEject = false
	case s.oneIn(2):
		// The takers go, so that others can have their room.
		s.attempts = 0
		s.repairChanges(0)
	default:
		// The takers stay for now, since their givers may find another place.
	}
	s.recreateWithLimits(0, effort)
	if s.shortfall == 0 {
		return
	}

	mark := len(s.changes)
	s.beginPass()
	s.beginRepair(effort)
	s.repairChanges(0)
	if len(s.changes) > mark && s.lifts > 0 {
		s.recreateWithLimits(mark, effort)
	}
}

// drawEffort returns the size of a step's repairs. A repair of twice the size is allowed half as often,
// so any chain can be moved, and yet long chains do not take all of the time.
func (s *search) drawEffort() int {
	const mostFactor = 1 << 16
	return leastEffort * mostFactor / int(1+s.below(mostFactor))
}

func (s *search) beginRepair(effort int) {
	s.repair++
	s.attempts = effort
	s.lifts = effort
}

// aimAt gives a short limit some room, whatever that does to the rest.
func (s *search) aimAt(l *limit) {
	const liftsOneIn = 4
	if s.oneIn(liftsOneIn) && s.liftTaker(l) {
		return
	}
	s.forceGiver(l)
}

// recreateWithLimits fills the room that the changes from some index on have made, on tracks and on limits.
func (s *search) recreateWithLimits(from, effort int) {
	// If jobs could always bring their givers back, jobs that need each other would never leave.
	const withoutGiversOneIn = 3
	s.attempts = effort
	if s.oneIn(withoutGiversOneIn) {
		s.attempts = 0
	}
	s.recreate()
	s.useSpareRoom(from, termsAtOnce)
}

// repairChanges repairs the limits that the changes from some index on have left short, and those that this leaves short.
func (s *search) repairChanges(from int) {
	for at := from; at < len(s.changes) && s.shortfall > 0; at++ {
		c := s.changes[at]
		terms := s.jobs[c.job].terms
		for i := range terms {
			if t := &terms[i]; t.limit.room < 0 && s.effect(c, t) < 0 {
				s.repairLimit(t.limit)
			}
		}
	}
}

// repairLimit places givers of a short limit if that lessens the shortfall, and lifts takers for the rest.
func (s *search) repairLimit(l *limit) {
	mark, before := len(s.changes), s.shortfall
	target := before + l.room
	if s.supply(l, target) {
		s.supplyChanges(mark, target)
	}
	if s.shortfall >= before {
		s.undoFrom(mark)
	}
	for l.room < 0 && s.lifts > 0 {
		if !s.liftTaker(l) {
			return
		}
	}
}

// liftTaker lifts a random job that takes from a limit, and reports whether there was one.
func (s *search) liftTaker(l *limit) bool {
	t := s.anyTerm(l.takers, func(t *term) bool { return s.isActive(t) && !s.jobs[t.job].fixed })
	if t == nil {
		return false
	}
	s.lifts--
	s.movedIn[s.jobs[t.job].group] = s.repair
	s.remove(t.job)
	return true
}

// repairAll lessens the shortfall of a timetable that has just been loaded.
func (s *search) repairAll() {
	s.lifts = math.MaxInt
	for _, l := range slices.Clone(s.short) {
		if l.room >= 0 {
			continue
		}
		mark, before := len(s.changes), s.shortfall
		s.repair++
		s.attempts = max(s.attempts, leastEffort)
		s.repairLimit(l)
		s.repairChanges(mark)
		if s.shortfall >= before {
			s.undoFrom(mark)
		}
	}
}

// useSpareRoom goes through the limits to which the changes from some index on have given room, its own
// changes included. At each it looks at no more than a given number of takers, and as many givers.
func (s *search) useSpareRoom(from, most int) {
	for at := from; at < len(s.changes); at++ {
		c := s.changes[at]
		terms := s.jobs[c.job].terms
		for i := range terms {
			l := terms[i].limit
			isOffered := l.offeredIn == s.step && l.offeredAfter > at
			if l.room <= 0 || isOffered || s.effect(c, &terms[i]) <= 0 {
				continue
			}
			l.offeredIn = s.step
			l.offeredAfter = len(s.changes)
			s.insertTakers(l, most)
			s.liftSpareGivers(l, most)
		}
	}
}

// insertTakers inserts jobs for which a limit has room.
func (s *search) insertTakers(l *limit, most int) {
	for _, t := range s.someTerms(l.takers, most) {
		if l.room <= 0 {
			return
		}
		s.work += workPerTerm
		if t.amount <= l.room {
			s.insert(t.job)
		}
	}
}

// liftSpareGivers lifts the givers of a limit that weigh less than nothing, if no limit needs them.
func (s *search) liftSpareGivers(l *limit, most int) {
	firstNegative := len(l.givers)
	for firstNegative > 0 && len(l.givers)-firstNegative < most && s.values[l.givers[firstNegative-1].job] < 0 {
		firstNegative--
	}
	for _, t := range slices.Backward(l.givers[firstNegative:]) {
		s.work += workPerTerm
		if j := &s.jobs[t.job]; !s.isActive(t) || j.fixed || j.isNeeded() {
			continue
		}
		// Two terms of one job may each be spare, and yet not both.
		mark, before := len(s.changes), s.shortfall
		s.remove(t.job)
		if s.shortfall > before {
			s.undoFrom(mark)
		}
	}
}

// someTerms returns all the terms or, if they are too many, a random run of them.
func (s *search) someTerms(terms []*term, most int) []*term {
	if len(terms) <= most {
		return terms
	}
	first := s.index(len(terms) - most + 1)
	return terms[first : first+most]
}
