package timetable

import (
	"cmp"
	"slices"
)

// A limit is a track that is a lower limit. It is only claimed for all time, so one number is all of its state.
type limit struct {
	// room is the capacity less what the placed jobs take. The limit is short while that is below zero.
	room int64
	// givers and takers have the terms below and above zero. The heaviest jobs come first.
	givers, takers []*term
	// shortAt is its index among the board's short limits, while it is one of them.
	shortAt int
	// Its spare room was last offered in step offeredIn, after offeredAfter changes.
	offeredIn    int32
	offeredAfter int
}

// A term is the amount that a job takes of a limit if it picks a certain option.
type term struct {
	limit  *limit
	amount int64
	job    int32
	// need has all the options of the term's need, and pickAt is where the job's picks say which one is chosen.
	need           []option
	pickAt, option int32
}

// appliesTo reports whether some picks of the term's job choose its option.
func (t *term) appliesTo(picks []int32) bool { return picks[t.pickAt] == t.option }

// isActive reports whether a term counts in the current timetable.
func (b *board) isActive(t *term) bool {
	return b.isPlaced(t.job) && t.appliesTo(b.jobs[t.job].picks)
}

// applyTerms takes what a job's picks take of the limits or, if the sign is -1, gives it back.
func (b *board) applyTerms(j *job, sign int64) {
	for i := range j.terms {
		if t := &j.terms[i]; t.appliesTo(j.picks) {
			b.setRoom(t.limit, t.limit.room-sign*t.amount)
		}
	}
	b.work += workPerTerm * int64(len(j.terms))
}

// setRoom changes a limit's room, and keeps the shortfall and the list of short limits up to date.
func (b *board) setRoom(l *limit, room int64) {
	wasShort, isShort := l.room < 0, room < 0
	b.shortfall += min(0, l.room) - min(0, room)
	l.room = room
	switch {
	case isShort && !wasShort:
		l.shortAt = len(b.short)
		b.short = append(b.short, l)
	case wasShort && !isShort:
		last := b.short[len(b.short)-1]
		last.shortAt = l.shortAt
		b.short[l.shortAt] = last
		b.short = b.short[:len(b.short)-1]
	}
}

// isNeeded reports whether lifting a placed job would take away room that some limit cannot spare.
func (j *job) isNeeded() bool {
	for i := range j.terms {
		if t := &j.terms[i]; t.amount < 0 && t.appliesTo(j.picks) && t.limit.room+t.amount < 0 {
			return true
		}
	}
	return false
}

// listTerms tells each limit who can give to it and take from it.
func (b *board) listTerms() {
	for number := range b.jobs {
		terms := b.jobs[number].terms
		for i := range terms {
			if t := &terms[i]; t.amount < 0 {
				t.limit.givers = append(t.limit.givers, t)
			} else {
				t.limit.takers = append(t.limit.takers, t)
			}
		}
	}
	heaviestFirst := func(x, y *term) int { return cmp.Compare(b.jobs[y.job].weight, b.jobs[x.job].weight) }
	for _, l := range b.limits {
		slices.SortStableFunc(l.givers, heaviestFirst)
		slices.SortStableFunc(l.takers, heaviestFirst)
	}
}

// hasHopelessLimit reports whether some limit would stay short even with all of its givers. Only fixed jobs may be placed.
func (b *board) hasHopelessLimit() bool {
	for _, l := range b.short {
		room := l.room
		for _, t := range l.givers {
			if !b.isLocked(b.jobs[t.job].group) {
				room -= t.amount
			}
		}
		if room < 0 {
			return true
		}
	}
	return false
}

// findLimits reports for each track whether it is a lower limit.
// It also returns the capacities of those that are below zero and that no job claims.
func (p *Problem) findLimits() (isLimit []bool, unclaimed []int64) {
	isLimit = make([]bool, len(p.Tracks))
	var cells []Cell
	var measured *Shape
	for j := range p.Jobs {
		p.Jobs[j].eachClaim(func(_ *Part, claim Claim) {
			track := &p.Tracks[claim.Track]
			if !track.Adds || isLimit[claim.Track] {
				return
			}
			if claim.Shape != measured {
				measured = claim.Shape
				cells = (*claim.Shape)(cells[:0], 0)
			}
			gives := len(cells) > 0 && cells[0].Amount < 0
			isLimit[claim.Track] = gives || track.Capacity < 0
		})
	}
	for i, track := range p.Tracks {
		if track.Capacity < 0 && !isLimit[i] {
			unclaimed = append(unclaimed, track.Capacity)
		}
	}
	return isLimit, unclaimed
}
