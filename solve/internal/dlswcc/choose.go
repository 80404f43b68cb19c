package dlswcc

import "math/bits"

// leaders remembers the best vertex to remove in each block of vertices, so
// that a step on a large sparse graph rescans only the blocks it disturbed.
type leaders struct {
	shift uint
	best  []int32
	stale []bool
}

func newLeaders(vertices, arcs int) leaders {
	// Blocks of sqrt(n/degree) balance rescanning against comparing the leaders.
	shift := uint(max(4, bits.Len(uint(vertices/(1+arcs/max(1, vertices))))/2))
	blocks := vertices>>shift + 1
	l := leaders{shift, make([]int32, blocks), make([]bool, blocks)}
	for i := range l.stale {
		l.stale[i] = true
	}
	return l
}

func (l *leaders) disturb(v int32) { l.stale[v>>(l.shift&31)] = true }

// cheaper reports whether a loses less per unit of weight than b, or as much and is older.
func cheaper(a, b *vertex) bool {
	leftHigh, leftLow := bits.Mul64(a.stake, b.weight)
	rightHigh, rightLow := bits.Mul64(b.stake, a.weight)
	if leftHigh != rightHigh {
		return leftHigh < rightHigh
	}
	return leftLow < rightLow || leftLow == rightLow && a.moved < b.moved
}

// bestToRemove returns the cover vertex with the greatest score, or none.
func (s *Search) bestToRemove(evenTabu bool) int32 {
	best := int32(none)
	consider := func(v int32) {
		if v != none && (best == none || cheaper(&s.vertices[v], &s.vertices[best])) {
			best = v
		}
	}
	for block, stale := range s.leaders.stale {
		if stale {
			s.leaders.best[block], s.leaders.stale[block] = s.leaderOf(block), false
		}
		consider(s.leaders.best[block])
	}
	if evenTabu {
		for _, v := range s.tabu {
			if s.vertices[v].covered {
				consider(v)
			}
		}
	}
	s.work += int64(2 * len(s.leaders.best))
	return best
}

func (s *Search) leaderOf(block int) int32 {
	first := block << s.leaders.shift
	members := s.vertices[first:min(len(s.vertices), first+1<<s.leaders.shift)]
	best := none
	for i := range members {
		if v := &members[i]; v.covered && !v.tabu && (best == none || cheaper(v, &members[best])) {
			best = i
		}
	}
	s.work += int64(2 * len(members))
	if best == none {
		return none
	}
	return int32(first + best)
}

// bestToAdd returns the vertex outside the cover with the greatest score whose
// flag is set. Only the ends of bare edges score above zero.
func (s *Search) bestToAdd() int32 {
	best := s.bare[0].u
	for _, e := range s.bare {
		if s.betterToAdd(e.u, best) {
			best = e.u
		}
		if s.betterToAdd(e.v, best) {
			best = e.v
		}
	}
	return best
}

func (s *Search) betterToAdd(u, v int32) bool {
	a, b := &s.vertices[u], &s.vertices[v]
	if a.changed != b.changed && s.variant != NoCheck {
		return a.changed
	}
	order := compareRatios(a.stake, a.weight, b.stake, b.weight)
	return order > 0 || order == 0 && a.moved < b.moved
}
