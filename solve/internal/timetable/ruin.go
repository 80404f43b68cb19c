package timetable

import (
	"math"
	"math/bits"
	"slices"
	"sort"
)

// A change is a job that a step has placed, or lifted from the picks that begin at some place in the journal.
type change struct{ job, picksAt int32 }

func (c change) isLift() bool { return c.picksAt >= 0 }

// barred is the bar of a job that is placed.
const barred = math.MaxFloat32

type candidate struct {
	key float64
	job int32
	// via, for a job that was waiting, is its use of a track on which the step has made room.
	via *user
}

// ruin lifts a few jobs around a random one, or forces a waiting one in.
func (s *search) ruin() {
	g := s.groups[s.below(int32(len(s.groups)))]
	if len(s.waiting) > 0 && s.below(100) < s.waitingShare {
		g = s.groups[s.waiting[s.below(int32(len(s.waiting)))]]
	}
	number := g.placed
	if number < 0 || g.last-g.first > 1 && s.below(2) == 0 {
		number = g.first + s.below(g.last-g.first)
	}
	j := &s.jobs[number]
	if s.isLocked(j.group) {
		return
	}
	s.picks = append(s.picks[:0], j.picks...)
	picks := s.picks
	if number != g.placed {
		s.drawPicks(j, picks)
	}
	if g.placed >= 0 {
		s.remove(g.placed)
	}
	isForced := number != g.placed && s.below(100) < s.forcedShare
	if isForced {
		j.claimsAt(picks, s.evict)
	}
	if !isForced || s.below(2) == 0 {
		s.clearAround(j, picks)
	}
	if isForced && (s.allows(j, picks) && s.below(2) == 0 || s.fit(j)) {
		s.add(number)
	} else {
		s.offer(number, nil)
	}
}

// drawPicks sets picks to a random way of a job.
func (s *search) drawPicks(j *job, picks []int32) {
	for _, p := range j.parts {
		picks[p.at] = s.below(p.starts)
		for n, options := range p.needs {
			picks[int(p.at)+1+n] = s.below(int32(len(options)))
		}
	}
}

// clearAround empties a random stretch near one of a job's needs, on its track and on up to two that could stand in for it.
func (s *search) clearAround(j *job, picks []int32) {
	if len(j.parts) == 0 {
		return
	}
	p := &j.parts[s.below(int32(len(j.parts)))]
	n := p.lead
	if len(p.needs) == 0 {
		return
	} else if s.below(5) == 0 {
		n = s.below(int32(len(p.needs)))
	}
	options, o := p.needs[n], picks[p.at+1+n]
	var lo, hi int32
	var of *family
	for range 1 + s.below(min(s.mostTracks, int32(len(options)))) {
		if claims := options[o].claims; len(claims) > 0 {
			c := claims[0]
			if s.below(4) == 0 {
				c = claims[s.below(int32(len(claims)))]
			}
			if cells, shift := c.shape.at(picks[p.at]); len(cells) > 0 && c.shape.family != of {
				cell := cells[s.below(int32(len(cells)))]
				spread := s.spread*(cell.hi-cell.lo) + min(p.starts, chunk)/2 + 1
				lo, hi, of = cell.lo+shift-s.below(spread), cell.hi+shift+s.below(spread), c.shape.family
			}
			s.removeSome(c.track, lo, hi, 1+int(s.below(s.mostLifted)))
		}
		o = s.below(int32(len(options)))
	}
}

// mostScanned bounds the users of one track that a step looks at for candidates.
const mostScanned = 600

// usersNear returns a range of a track's users, among which are all that reach into some slots.
func (s *search) usersNear(t *track, lo, hi int32) (first, last int) {
	users := t.users
	if len(users) <= 24 || t.longest >= users[len(users)-1].lo-users[0].lo {
		return 0, len(users)
	}
	s.work += 80
	return sort.Search(len(users), func(i int) bool { return users[i].lo > min(hi-1, lo-t.longest) }), sort.Search(len(users), func(i int) bool { return users[i].lo >= hi })
}

// removeSome lifts up to a number of the jobs that hold a track in some slots, and reports whether there were any.
func (s *search) removeSome(t *track, lo, hi int32, most int) bool {
	first, last := s.usersNear(t, lo, hi)
	words := last>>6 - first>>6 + 1
	s.holders = s.holders[:0]
	for i, begin := 0, int(s.below(int32(words))); i < words && len(s.holders) < 8*most; i++ {
		word := first>>6 + (begin+i)%words
		s.work += 3
		for held := t.holding[word]; held != 0; held &= held - 1 {
			u := &t.users[word<<6+bits.TrailingZeros64(held)]
			s.work += 8
			if u.hi <= lo || u.lo >= hi {
				continue
			}
			if j := &s.jobs[u.job]; !j.fixed && u.claim.shape.overlaps(j.picks[u.startAt], lo, hi) {
				s.holders = append(s.holders, u.job)
			}
		}
	}
	for i := range min(most, len(s.holders)) {
		at := i + int(s.below(int32(len(s.holders)-i)))
		s.holders[i], s.holders[at] = s.holders[at], s.holders[i]
		if s.isPlaced(s.holders[i]) {
			s.remove(s.holders[i])
		}
	}
	return len(s.holders) > 0
}

// evict lifts whatever keeps a claim from its slots.
func (s *search) evict(c claim, start int32) {
	cells, shift := c.shape.at(start)
	for _, cell := range cells {
		lo, hi := cell.lo+shift, cell.hi+shift
		if c.track.free == nil {
			if !c.track.hasRoom(lo, hi, 1) {
				s.removeSome(c.track, lo, hi, math.MaxInt16)
			}
			continue
		}
		for slot := lo; slot < hi; slot++ {
			for s.work++; c.track.free[slot] < cell.amount; {
				if !s.removeSome(c.track, slot, slot+1, 1) {
					return
				}
			}
		}
	}
}

// remove lifts a job, and notes where that makes room.
func (s *search) remove(number int32) {
	j := &s.jobs[number]
	s.changes, s.journal = append(s.changes, change{number, int32(len(s.journal))}), append(s.journal, j.picks...)
	j.claimsAt(j.picks, func(c claim, start int32) {
		if cells, shift := c.shape.at(start); len(cells) > 0 {
			t, lo, hi := c.track, cells[0].lo+shift, cells[len(cells)-1].hi+shift
			if t.mark != s.step {
				t.mark, t.from, t.to, s.freed = s.step, lo, hi, append(s.freed, t)
			}
			t.from, t.to = min(t.from, lo), max(t.to, hi)
		}
	})
	s.lift(number)
	s.bars[number], s.value, s.work = j.regret, s.value-s.values[number], s.work+40
}

func (s *search) add(number int32) {
	s.changes = append(s.changes, change{number, -1})
	s.put(number)
	s.bars[number], s.value, s.work = barred, s.value+s.values[number], s.work+30
}

// offer makes a job a candidate of this step, at a noisy value for its size. The jobs of a group share their noise.
func (s *search) offer(number int32, via *user) {
	if s.offered[number] == s.step {
		return
	}
	j := &s.jobs[number]
	noise := (s.salt + uint64(j.group)) * 0x9e3779b97f4a7c15
	noise = (noise ^ noise>>32) * 0xbf58476d1ce4e5b9
	key := float64(s.values[number]) / j.size
	if s.largeFirst && (via == nil || s.bySize) {
		key = float64(s.values[number]) * 1e30
	}
	key *= 1 + float64(s.noise*float64(int64(noise>>11))/(1<<53))
	if via == nil || !via.isOneOf {
		s.offered[number] = s.step
	}
	at := len(s.candidates)
	for s.candidates = append(s.candidates, candidate{}); at > 0 && s.candidates[at-1].key < key; at-- {
		s.candidates[at] = s.candidates[at-1]
	}
	s.work += 20 + int64(len(s.candidates)-at)
	s.candidates[at] = candidate{key, number, via}
}

// recreate puts back what was lifted and whatever else now fits, the most valuable first.
func (s *search) recreate() {
	const mostOfGroup = 12
	for _, c := range s.changes {
		if g := s.groups[s.jobs[c.job].group]; g.placed < 0 {
			s.offer(c.job, nil)
			for i, first := int32(0), s.below(g.last-g.first); g.last-g.first > 1 && i < min(mostOfGroup, g.last-g.first); i++ {
				s.offer(g.first+(first+i)%(g.last-g.first), nil)
			}
		}
	}
	// The closer the bound, the less a job may fall short of its price and still compete. The others only fill gaps.
	tolerance := float32(s.lenience * s.exponential() * (float64(max(0, s.bound-s.weight)) / float64(len(s.groups)-len(s.waiting)+1)))
	for _, t := range s.freed {
		s.offerWaiting(t, -1, tolerance, math.MaxInt32)
	}
	s.insertCandidates()
	for _, t := range s.freed {
		if gap := t.longestGap(); s.isPriced && gap >= t.shortest {
			s.offerWaiting(t, tolerance, barred/2, gap)
		}
	}
	s.insertCandidates()
}

// offerWaiting offers the jobs that could use what was freed of a track, with a regret in some range and no more than some length.
func (s *search) offerWaiting(t *track, above, upTo float32, gap int32) {
	const mostWaiting, mostCandidates = 60, 400
	first, last := s.usersNear(t, t.from, t.to)
	if last-first > mostScanned {
		first += int(s.below(int32(last - first - mostScanned)))
		last = first + mostScanned
	}
	most := min(len(s.candidates)+mostWaiting, mostCandidates)
	s.work += 10 + int64(last-first)*3/2
	for i, b := range t.briefs[first:last] {
		if b.length > gap || s.bars[b.job] > upTo || s.bars[b.job] <= above {
			continue
		}
		if u := &t.users[first+i]; u.hi > t.from && u.lo < t.to && len(s.candidates) < most {
			if placed := s.groups[s.jobs[b.job].group].placed; placed < 0 || s.values[b.job] > s.values[placed] && !s.jobs[placed].fixed {
				s.offer(b.job, u)
			}
		}
	}
}

func (s *search) insertCandidates() {
	for _, c := range s.candidates {
		s.only = nil
		if c.via != nil {
			if c.via.starts <= chunk && s.groups[s.jobs[c.job].group].placed < 0 && s.fitting(*c.via.claim, 0, 1<<c.via.starts-1) == 0 {
				continue
			}
			if c.via.isOneOf {
				s.only = c.via.claim.track
			}
		}
		s.insert(c.job)
	}
	s.only, s.candidates = nil, s.candidates[:0]
}

// insert places a job if it fits, in exchange for a less valuable one of its group.
func (s *search) insert(number int32) {
	j := &s.jobs[number]
	switch placed := s.groups[j.group].placed; {
	case !s.isPlain:
		s.insertIfBetter(number)
	case placed < 0:
		s.work += 25
		if s.fit(j) {
			s.add(number)
		}
	case s.values[number] > s.values[placed] && !s.jobs[placed].fixed:
		s.lift(placed)
		fits := s.fit(j)
		s.put(placed)
		if fits {
			s.remove(placed)
			s.add(number)
		}
	}
}

// undoFrom takes back the changes from some index on.
func (s *search) undoFrom(mark int) {
	for _, c := range slices.Backward(s.changes[mark:]) {
		s.bars[c.job] = barred
		if c.picksAt < 0 {
			s.lift(c.job)
			s.bars[c.job] = s.jobs[c.job].regret
			s.value -= s.values[c.job]
		} else {
			copy(s.jobs[c.job].picks, s.journal[c.picksAt:])
			s.put(c.job)
			s.value += s.values[c.job]
		}
	}
	s.work += 25 * int64(len(s.changes)-mark)
	s.changes = s.changes[:mark]
}
