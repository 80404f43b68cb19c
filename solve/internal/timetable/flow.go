package timetable

import "math"

// flow solves outright a board of one pool, whose jobs each want one unit for one stretch. Each
// unit is a flow along the time line, which earns a job's weight by jumping over its stretch.
func (b *board) flow(halted func() bool) (placements []Placement, ok bool) {
	if !b.isPlain || len(b.tracks) != 1 || len(b.groups) != len(b.jobs) || len(b.tracks[0].users) != len(b.jobs) || len(b.waiting) != len(b.groups) {
		return nil, false
	}
	t, total := b.tracks[0], 0.0
	for _, u := range t.users {
		j := &b.jobs[u.job]
		if len(j.picks) != 2 || j.parts[0].starts != 1 || len(j.parts[0].needs[0]) != 1 || j.parts[0].needs[0][0].open != nil || len(u.claim.shape.cells) != 1 || !u.claim.shape.isUnit {
			return nil, false
		}
		total += float64(j.weight)
	}
	if total > 1<<60 || t.family.slots() == 3 { // in a single slot the heaviest simply win
		return nil, false
	}
	n := newNetwork(int(t.family.slots()))
	for _, u := range t.users {
		n.add(int(u.lo), int(u.hi), 1, -b.jobs[u.job].weight)
	}
	for slot := 1; slot < int(t.family.slots()); slot++ {
		n.add(slot-1, slot, int(min(t.capacity, math.MaxInt32)), 0)
	}
	n.settlePotentials()
	for units := t.capacity; units > 0 && n.augment(); units-- {
		if halted() {
			return nil, false
		}
	}
	for i, u := range t.users {
		if n.arcs[2*i].room == 0 {
			placements = append(placements, Placement{int(u.job), []int32{0, 0}})
		}
	}
	return placements, true
}
