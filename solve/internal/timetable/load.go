package timetable

import (
	"cmp"
	"math"
	"slices"
)

// load replaces the timetable by those of the placements that fit, in order, and fills it up.
func (s *search) load(placements []Placement) {
	s.unload()
	s.restore(placements)
}

// unload begins a step, and lifts every job that is not fixed.
func (s *search) unload() {
	s.beginStep()
	for _, g := range s.groups {
		if g.placed != none && !s.jobs[g.placed].fixed {
			s.remove(g.placed)
		}
	}
}

// restore ends the step that unload began. The lower limits are only looked at once
// all the placements are in, so it does not matter whether a giver or its taker comes first.
func (s *search) restore(placements []Placement) {
	for _, p := range placements {
		number := int32(p.Job)
		if s.placedInGroupOf(number) == none && s.fitAt(&s.jobs[number], p.Picks) {
			s.add(number)
		}
	}
	// The jobs share their attempts at givers. One may bring in a long chain, but not every one may fail to.
	s.attempts = leastEffort * len(s.jobs)
	s.repairAll()
	s.fill()
	if len(s.limits) > 0 {
		s.useSpareRoom(0, math.MaxInt)
	}
	s.keep()
}

// fill inserts whatever fits, the most valuable for its size first.
func (s *search) fill() {
	const retriesWithClash = 20 // fit may miss the way of a job that can get in its own way
	order := make([]int32, 0, len(s.jobs))
	for number := range int32(len(s.jobs)) {
		if placed := s.placedInGroupOf(number); placed == none || s.values[number] > s.values[placed] {
			order = append(order, number)
		}
	}
	key := func(number int32) float64 {
		if s.bySize {
			return float64(s.values[number])
		}
		return float64(s.values[number]) / s.jobs[number].size
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(key(b), key(a)), cmp.Compare(a, b)) })
	for _, number := range order {
		s.attempts = max(s.attempts, leastEffort)
		s.insert(number)
		if s.jobs[number].clash == nil {
			continue
		}
		for try := 0; try < retriesWithClash && !s.isPlaced(number); try++ {
			s.insert(number)
		}
	}
}
