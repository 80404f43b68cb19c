package timetable

import (
	"cmp"
	"slices"
)

// This file places the givers that a short limit needs. A giver may need givers of its own, or displace
// another job of its group that was one. The step's list of changes is the queue of what is still to be
// looked at, so a chain of any length needs no recursion.

// termsAtOnce is how many of a limit's givers or takers are compared with each other.
const termsAtOnce = 64

// A repairer is the part of a search that keeps the lower limits.
type repairer struct {
	// attempts is how many more givers may be tried, and lifts how many more takers may be lifted.
	attempts, lifts int
	// repair numbers the current repair, and movedIn has the last one that moved each group.
	// A group that has been moved is not asked to give in the same repair, so a repair cannot go in circles.
	repair  int64
	movedIn []int64
	// mayEject lets a giver eject the jobs in its way.
	mayEject bool

	ranked []rankedGiver
	closed []closedOption
}

type rankedGiver struct {
	term *term
	key  float64
}

// A closedOption is an option that is ruled out for one call of fit, with the starts that it really has.
type closedOption struct {
	option *option
	open   []uint64
}

// effect returns the room that a change has given to a limit through one of its job's terms. It is below zero for room taken.
func (s *search) effect(c change, t *term) int64 {
	switch {
	case c.isLift() && t.appliesTo(s.journal[c.picksAt:]):
		return t.amount
	case !c.isLift() && s.isActive(t):
		return -t.amount
	}
	return 0
}

// supplyChanges places givers for the limits that the changes from some index on have left short,
// until the shortfall is down to a target. It stops at the first limit that it cannot meet, and undoes nothing.
func (s *search) supplyChanges(from int, target int64) {
	for at := from; at < len(s.changes) && s.shortfall > target; at++ {
		c := s.changes[at]
		terms := s.jobs[c.job].terms
		for i := range terms {
			if t := &terms[i]; t.limit.room < 0 && s.effect(c, t) < 0 && !s.supply(t.limit, target) {
				return
			}
		}
	}
}

// supply places givers until a limit is met or the shortfall is down to a target, and reports whether either happened.
func (s *search) supply(l *limit, target int64) bool {
	isDone := func() bool { return l.room >= 0 || s.shortfall <= target }
	first := s.index(len(l.givers))
	for seen := 0; seen < len(l.givers) && s.attempts > 0 && !isDone(); seen += termsAtOnce {
		s.attempts--
		for _, giver := range s.rankGivers(l, first+seen, min(termsAtOnce, len(l.givers)-seen)) {
			if s.attempts <= 0 || isDone() {
				break
			}
			s.attempts--
			s.placeGiver(giver.term)
		}
	}
	for s.mayEject && s.attempts > 0 && !isDone() {
		s.attempts--
		if !s.forceGiver(l) {
			break
		}
	}
	return isDone()
}

// mayGive reports whether the current repair may bring a giving term in.
func (s *search) mayGive(t *term) bool {
	g := s.jobs[t.job].group
	return s.movedIn[g] != s.repair && !s.isLocked(g) && !s.isActive(t)
}

// rankGivers returns those that may give among some of a limit's givers, in a noisy order of the value that they would add.
func (s *search) rankGivers(l *limit, first, count int) []rankedGiver {
	// A giver that leaves another limit short is put back by this many median values.
	const knockOnCost = 2
	s.ranked = s.ranked[:0]
	for i := range count {
		t := l.givers[(first+i)%len(l.givers)]
		if !s.mayGive(t) {
			continue
		}
		gain, noise := s.values[t.job], s.exponential()
		if placed := s.groups[s.jobs[t.job].group].placed; placed != none {
			gain -= s.values[placed]
			if s.jobs[placed].isNeeded() {
				noise -= knockOnCost
			}
		}
		key := float64(gain) + float64(s.noise*noise*float64(s.medianValue))
		s.ranked = append(s.ranked, rankedGiver{term: t, key: key})
	}
	slices.SortStableFunc(s.ranked, func(a, b rankedGiver) int { return cmp.Compare(b.key, a.key) })
	s.work += workPerTerm*int64(count) + workPerRankedGiver*int64(len(s.ranked))
	return s.ranked
}

// placeGiver places a term's job with the term's option, in exchange for whatever its group has placed.
// It changes nothing unless that fits and gives the limit more room.
func (s *search) placeGiver(t *term) {
	if !s.mayGive(t) {
		return
	}
	j := &s.jobs[t.job]
	mark, room := len(s.changes), t.limit.room
	if placed := s.groups[j.group].placed; placed != none {
		s.remove(placed)
	}
	if s.fitWithLimits(j, t) {
		s.add(t.job)
	}
	if s.isPlaced(t.job) && t.limit.room > room {
		s.movedIn[j.group] = s.repair
	} else {
		s.undoFrom(mark)
	}
}

// forceGiver ejects whatever is in the way of a random giver of a limit, and places it. It reports whether it could.
func (s *search) forceGiver(l *limit) bool {
	t := s.anyTerm(l.givers, s.mayGive)
	if t == nil {
		return false
	}
	j := &s.jobs[t.job]
	s.movedIn[j.group] = s.repair
	if placed := s.groups[j.group].placed; placed != none {
		s.remove(placed)
	}
	s.picks = append(s.picks[:0], j.picks...)
	s.drawPicks(j, s.picks)
	s.picks[t.pickAt] = t.option
	j.claimsAt(s.picks, s.eject)
	if !s.fitAt(j, s.picks) && !s.fitWithLimits(j, t) {
		return false
	}
	s.add(t.job)
	return true
}

// anyTerm returns the first term that suits from a random one on, or nil.
func (s *search) anyTerm(terms []*term, suits func(*term) bool) *term {
	first := s.index(len(terms))
	for i := range terms {
		s.work += workPerTerm
		if t := terms[(first+i)%len(terms)]; suits(t) {
			return t
		}
	}
	return nil
}

// fitWithLimits is like fit, but it prefers the options for which the limits have room.
// If a required term is given, the job must pick its option.
func (s *search) fitWithLimits(j *job, required *term) bool {
	s.work += workPerFit + workPerTerm*int64(len(j.terms))
	if required != nil {
		for o := range required.need {
			if int32(o) != required.option {
				s.closeOption(&required.need[o])
			}
		}
	}
	ruledOut := len(s.closed)
	for i := range j.terms {
		t := &j.terms[i]
		hasChoice := len(t.need) > 1 && (required == nil || t.pickAt != required.pickAt)
		if hasChoice && t.amount > max(0, t.limit.room) {
			s.closeOption(&t.need[t.option])
		}
	}
	fits := s.fit(j)
	if !fits && len(s.closed) > ruledOut && s.attempts > 0 {
		s.reopenFrom(ruledOut)
		fits = s.fit(j)
	}
	s.reopenFrom(0)
	return fits
}

func (s *search) closeOption(o *option) {
	s.closed = append(s.closed, closedOption{option: o, open: o.open})
	o.open = s.noStarts
}

func (s *search) reopenFrom(first int) {
	for _, c := range slices.Backward(s.closed[first:]) {
		c.option.open = c.open
	}
	s.closed = s.closed[:first]
}
