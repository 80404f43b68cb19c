package timetable

import (
	"math"
	"math/bits"
	"sort"
)

// ruin lifts a few jobs around a random one, or forces a waiting one in by ejecting those in its way.
func (s *search) ruin() {
	number := s.drawJob()
	j := &s.jobs[number]
	if s.isLocked(j.group) {
		return
	}
	placed := s.groups[j.group].placed
	s.picks = append(s.picks[:0], j.picks...)
	if number != placed {
		s.drawPicks(j, s.picks)
	}
	if placed != none {
		s.remove(placed)
	}
	isForced := number != placed && s.percent(s.forcedShare)
	if !isForced {
		s.clearAround(j, s.picks)
		s.offer(number, nil)
		return
	}

	j.claimsAt(s.picks, s.eject)
	if s.oneIn(2) {
		s.clearAround(j, s.picks)
	}
	// Half of the time it stays where it was forced in, and otherwise it looks for a snug place.
	stays := s.fitAt(j, s.picks) && s.oneIn(2)
	if stays || s.fit(j) {
		s.add(number)
	} else {
		s.offer(number, nil)
	}
}

// drawJob returns the job at which a step begins.
func (s *search) drawJob() int32 {
	g := s.groups[s.index(len(s.groups))]
	if len(s.waiting) > 0 && s.percent(s.waitingShare) {
		g = s.groups[s.waiting[s.index(len(s.waiting))]]
	}
	if g.placed == none || g.size() > 1 && s.oneIn(2) {
		return g.first + s.below(g.size())
	}
	return g.placed
}

// drawPicks sets picks to a random way of a job.
func (s *search) drawPicks(j *job, picks []int32) {
	for p := range j.parts {
		part := &j.parts[p]
		picks[part.startAt] = s.below(part.starts)
		for n, options := range part.needs {
			picks[part.optionAt(n)] = s.below(int32(len(options)))
		}
	}
}

// clearAround lifts jobs from a random stretch near one of a job's needs, on its track and on a few that could stand in for it.
func (s *search) clearAround(j *job, picks []int32) {
	// The lead need and an option's first claim are usually the room, but others can be what is in the way.
	const anyNeedOneIn, anyClaimOneIn = 5, 4
	if len(j.parts) == 0 {
		return
	}
	p := &j.parts[s.index(len(j.parts))]
	if len(p.needs) == 0 {
		return
	}
	n := int(p.lead)
	if s.oneIn(anyNeedOneIn) {
		n = s.index(len(p.needs))
	}
	options, o := p.needs[n], int(picks[p.optionAt(n)])

	// The tracks of one family are all cleared in the same slots, so that their jobs can change places.
	var lo, hi int32
	var drawnFor *family
	for range 1 + s.index(min(s.mostTracks, len(options))) {
		if claims := options[o].claims; len(claims) > 0 {
			c := claims[0]
			if s.oneIn(anyClaimOneIn) {
				c = claims[s.index(len(claims))]
			}
			cells, shift := c.shape.at(picks[p.startAt])
			if len(cells) > 0 && c.shape.family != drawnFor {
				drawnFor = c.shape.family
				cell := cells[s.index(len(cells))]
				margin := s.spread*(cell.hi-cell.lo) + min(p.starts, chunk)/2 + 1
				lo = cell.lo + shift - s.below(margin)
				hi = cell.hi + shift + s.below(margin)
			}
			s.removeSome(c.track, lo, hi, 1+s.index(s.mostLifted))
		}
		o = s.index(len(options))
	}
}

// usersNear returns a range of a track's users, among which are all that reach into some slots.
func (s *search) usersNear(t *track, lo, hi int32) (first, last int) {
	const fewUsers = 24 // It is quicker to scan so few than to search them.
	users := t.users
	if len(users) <= fewUsers || t.widest >= users[len(users)-1].lo-users[0].lo {
		return 0, len(users)
	}
	s.work += workPerUserSearch
	tooEarly := min(hi-1, lo-t.widest)
	first = sort.Search(len(users), func(i int) bool { return users[i].lo > tooEarly })
	last = sort.Search(len(users), func(i int) bool { return users[i].lo >= hi })
	return first, last
}

// removeSome lifts up to a number of the jobs that hold a track in some slots, and reports whether there were any.
func (s *search) removeSome(t *track, lo, hi int32, most int) bool {
	const choicesForEach = 8 // The scan ends once there are this many holders for each one to lift.
	first, last := s.usersNear(t, lo, hi)
	firstWord := first >> wordShift
	words := last>>wordShift - firstWord + 1
	offset := s.index(words)
	s.holders = s.holders[:0]
	for i := 0; i < words && len(s.holders) < choicesForEach*most; i++ {
		word := firstWord + (offset+i)%words
		s.work += workPerHolderWord
		for held := t.holding[word]; held != 0; held &= held - 1 {
			u := &t.users[word<<wordShift+bits.TrailingZeros64(held)]
			s.work += workPerHolder
			if u.hi <= lo || u.lo >= hi {
				continue
			}
			if j := &s.jobs[u.job]; !j.fixed && u.claim.shape.overlaps(j.picks[u.startAt], lo, hi) {
				s.holders = append(s.holders, u.job)
			}
		}
	}
	for i := range min(most, len(s.holders)) {
		at := i + s.index(len(s.holders)-i)
		s.holders[i], s.holders[at] = s.holders[at], s.holders[i]
		// A job with several claims on the track is listed several times.
		if s.isPlaced(s.holders[i]) {
			s.remove(s.holders[i])
		}
	}
	return len(s.holders) > 0
}

// eject lifts whatever keeps a claim from its slots, fixed jobs aside.
func (s *search) eject(c claim, start int32) {
	const everyHolder = math.MaxInt16
	t := c.track
	cells, shift := c.shape.at(start)
	for _, cell := range cells {
		lo, hi := cell.lo+shift, cell.hi+shift
		if !t.adds() {
			if !t.hasRoom(lo, hi, 1) {
				s.removeSome(t, lo, hi, everyHolder)
			}
			continue
		}
		for slot := lo; slot < hi; slot++ {
			s.work++
			for t.free[slot] < cell.amount {
				if !s.removeSome(t, slot, slot+1, 1) {
					return
				}
			}
		}
	}
}
