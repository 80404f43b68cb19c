package timetable

import "math"

// flow solves outright a board of one pool whose jobs each want one unit for one stretch, and reports whether it has.
// It is a minimum-cost flow: each unit moves along the time line, and earns a job's weight by jumping over its stretch.
func (b *board) flow(halted func() bool) (placements []Placement, ok bool) {
	if !b.isOnePoolOfStays() {
		return nil, false
	}
	t := b.tracks[0]
	slots := int(t.family.slots())
	n := newNetwork(slots)
	for _, u := range t.users {
		n.add(int(u.lo), int(u.hi), 1, -b.jobs[u.job].weight)
	}
	for slot := 1; slot < slots; slot++ {
		n.add(slot-1, slot, int(min(t.capacity, math.MaxInt32)), 0)
	}
	n.settlePotentials()
	for range t.capacity {
		if !n.augment() {
			break
		}
		if halted() {
			return nil, false
		}
	}
	for i, u := range t.users {
		if n.isSaturated(i) {
			placements = append(placements, Placement{Job: int(u.job), Picks: []int32{0, 0}})
		}
	}
	return placements, true
}

// isOnePoolOfStays reports whether a board is one for flow.
func (b *board) isOnePoolOfStays() bool {
	const (
		mostWeight = 1 << 60 // leaves room for the sums along a path
		// With one slot between the two of padding the heaviest jobs simply win, which a fill finds sooner.
		singleSlot = 3
	)
	if !b.isPlain || len(b.tracks) != 1 {
		return false
	}
	t := b.tracks[0]
	isEachJobAlone := len(b.groups) == len(b.jobs) && len(t.users) == len(b.jobs)
	isEmpty := len(b.waiting) == len(b.groups)
	if !isEachJobAlone || !isEmpty || t.family.slots() == singleSlot {
		return false
	}
	total := 0.0
	for _, u := range t.users {
		j, s := &b.jobs[u.job], u.claim.shape
		if !j.hasOneNeedAndOneWay() || len(s.cells) != 1 || !s.isUnit {
			return false
		}
		total += float64(j.weight)
	}
	return total <= mostWeight
}

func (j *job) hasOneNeedAndOneWay() bool {
	if len(j.parts) != 1 || len(j.parts[0].needs) != 1 {
		return false
	}
	options := j.parts[0].needs[0]
	return j.parts[0].starts == 1 && len(options) == 1 && options[0].open == nil
}
