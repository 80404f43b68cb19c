package timetable

import (
	"math"
	"slices"
)

// A board is a set of jobs that affect each other, and a timetable of them.
type board struct {
	jobs     []job
	groups   []group
	tracks   []*track
	families []*family
	// waiting lists the groups that have no job placed.
	waiting []int32
	weight  int64
	work    int64
	// isPriced is set if some jobs have regrets.
	isPriced bool

	limits []*limit
	// short lists the limits that are overdrawn, and shortfall is by how much in all.
	short     []*limit
	shortfall int64
	// noStarts stands in for the open starts of an option that is ruled out.
	noStarts []uint64

	hasCosts bool
	// measured is the sum of the meters, of which those of staleTracks are out of date.
	measured    int64
	staleTracks []*track
	loadCells   []Cell

	// isPlain is set if there are neither limits nor costs.
	isPlain bool
}

type group struct {
	first, last int32 // its jobs, the last not included
	placed      int32 // or -1
	waitsAt     int32
}

type job struct {
	parts  []part
	picks  []int32
	weight int64
	// size is the share of its tracks that it takes.
	size float64
	// regret is by how much it weighs less than the room that it takes is worth.
	regret   float32
	group    int32
	source   int32
	fixed    bool
	hasCosts bool
	clash    func(a, b Pick) bool
	terms    []term
}

type part struct {
	needs  [][]option
	starts int32
	// at is where its picks begin, and lead the need whose track it is packed against.
	at, lead int32
}

type option struct {
	claims []claim
	// open has a word for each chunk of starts; nil allows all.
	open []uint64
}

type claim struct {
	track *track
	shape *shape
	// user is its place among the track's users.
	user int32
}

// A family is the tracks that may stand in for each other. They share one division of time into slots.
type family struct {
	// times has the start of each slot. The first and last slots are padding, and always full.
	times  []int64
	isUsed []bool
	tracks []*track
}

func (f *family) slots() int32 { return int32(len(f.times)) }

// length returns the time in some slots.
func (f *family) length(lo, hi int32) int64 {
	const eternity = 1 << 50
	if length := f.times[hi] - f.times[lo]; length < eternity {
		return length
	}
	return int64(hi - lo)
}

type track struct {
	family *family
	// full has a bit for each slot that has no room left, and free the room in each, if claims add up.
	full     []uint64
	free     []int64
	capacity int64
	// users is in order of their first slots, and longest is the widest of them. holding has a bit for each that is placed.
	users             []user
	briefs            []brief
	holding           []uint64
	longest, shortest int32
	// mark is the search step that last freed some of it, from one slot to another.
	mark, from, to int32
	// meter is set if the track has a cost.
	meter *meter
}

// A brief is the little of a user that a scan needs: its job, and the fewest slots that its first cell takes.
type brief struct{ job, length int32 }

// longestGap returns a length that no run of slots with room exceeds.
func (t *track) longestGap() (length int32) {
	if t.family.slots() > 64 {
		return math.MaxInt32
	}
	for room := ^t.full[0] << uint(64-t.family.slots()); room != 0; room &= room << 1 {
		length++
	}
	return length
}

// A user is a claim that a job may make on a track.
type user struct {
	job, lo, hi     int32
	startAt, starts int32
	// isOneOf is set if the job may meet the need on other tracks.
	isOneOf bool
	claim   *claim
}

type cell struct {
	lo, hi int32
	amount int64
}

// A shape is regular if each start only moves the cells of the first on by one slot.
type shape struct {
	cells []cell
	// first has, unless it is regular, where each start's cells begin.
	first  []int32
	lo, hi int32
	isUnit bool
	family *family
}

func (s *shape) at(start int32) (cells []cell, shift int32) {
	if s.first == nil {
		return s.cells, start
	}
	return s.cells[s.first[start]:s.first[start+1]], 0
}

func (s *shape) overlaps(start, lo, hi int32) bool {
	cells, shift := s.at(start)
	for _, c := range cells {
		if c.lo+shift >= hi {
			break
		}
		if c.hi+shift > lo {
			return true
		}
	}
	return false
}

// window returns the 64 bits from a slot on.
func (t *track) window(slot int32) uint64 {
	word, bit := slot>>6, uint(slot&63)
	return t.full[word]>>bit | t.full[word+1]<<1<<(63-bit)
}

func (t *track) hasRoom(lo, hi int32, amount int64) bool {
	if amount > 1 {
		return !slices.ContainsFunc(t.free[lo:hi], func(free int64) bool { return free < amount })
	}
	for ; hi-lo > 64; lo += 64 {
		if t.window(lo) != 0 {
			return false
		}
	}
	return t.window(lo)<<uint(64-(hi-lo)) == 0
}

// take adds an amount to some slots or, if it is negative, gives it back.
func (t *track) take(lo, hi int32, amount int64) {
	if t.free != nil {
		for slot := lo; slot < hi; slot++ {
			t.free[slot] -= amount
			t.full[slot>>6] = t.full[slot>>6]&^(1<<(slot&63)) | uint64(t.free[slot]-1)>>63<<(slot&63)
		}
		return
	}
	for lo < hi {
		count := min(hi-lo, 64-lo&63)
		if mask := ^uint64(0) >> uint(64-count) << uint(lo&63); amount > 0 {
			t.full[lo>>6] |= mask
		} else {
			t.full[lo>>6] &^= mask
		}
		lo += count
	}
}

func (b *board) apply(c claim, start int32, sign int64) {
	c.track.holding[c.user>>6] ^= 1 << (c.user & 63)
	cells, shift := c.shape.at(start)
	for _, cell := range cells {
		c.track.take(cell.lo+shift, cell.hi+shift, sign*cell.amount)
		b.work += 8
		if c.track.free != nil {
			b.work += int64(cell.hi - cell.lo)
		}
	}
}

// claimsAt visits the claims that a job makes with some picks.
func (j *job) claimsAt(picks []int32, visit func(c claim, start int32)) {
	for p := range j.parts {
		part := &j.parts[p]
		for n, options := range part.needs {
			for _, c := range options[picks[int(part.at)+1+n]].claims {
				visit(c, picks[part.at])
			}
		}
	}
}

// put places a job at its picks, which must fit.
func (b *board) put(number int32) {
	j := &b.jobs[number]
	j.claimsAt(j.picks, func(c claim, start int32) { b.apply(c, start, 1) })
	if !b.isPlain {
		b.applyLimitsAndCosts(j, 1)
	}
	g, last := &b.groups[j.group], b.waiting[len(b.waiting)-1]
	b.waiting[g.waitsAt], b.groups[last].waitsAt = last, g.waitsAt
	g.placed, b.waiting, b.weight = number, b.waiting[:len(b.waiting)-1], b.weight+j.weight
}

func (b *board) lift(number int32) {
	j := &b.jobs[number]
	j.claimsAt(j.picks, func(c claim, start int32) { b.apply(c, start, -1) })
	if !b.isPlain {
		b.applyLimitsAndCosts(j, -1)
	}
	g := &b.groups[j.group]
	g.placed, g.waitsAt, b.waiting, b.weight = -1, int32(len(b.waiting)), append(b.waiting, j.group), b.weight-j.weight
}

func (b *board) applyLimitsAndCosts(j *job, sign int64) {
	b.applyTerms(j, sign)
	if j.hasCosts {
		b.markStale(j)
	}
}

func (b *board) isPlaced(number int32) bool { return b.groups[b.jobs[number].group].placed == number }

// isLocked reports whether a group is taken by a fixed job.
func (b *board) isLocked(group int32) bool {
	placed := b.groups[group].placed
	return placed >= 0 && b.jobs[placed].fixed
}
