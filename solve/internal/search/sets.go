package search

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// A SetAnnealer is the annealer for problems whose graph would not fit in
// memory. It knows only who holds each constraint, works out gains on demand,
// and repairs from a sample of each freed constraint.
type SetAnnealer struct {
	p      *graph.Packing
	random rng.Source
	usual  float64
	holder []int32 // of each constraint, or vacant
	chosen graph.Subset
	weight int64
	// counted stamps the holders already charged to a gain.
	counted []int64
	stamp   int64
	changed []int32
	freed   []int32

	elite           []int32
	improved        bool
	cycle           cycle
	progress, spent int64
	steps           int64
}

const vacant = -1

// NewSetAnnealer starts from a packing.
func NewSetAnnealer(p *graph.Packing, seed uint64, start []int32) *SetAnnealer {
	s := &SetAnnealer{
		p: p, random: rng.New(seed), usual: usualWeight(p.Weights), elite: start,
		holder: slices.Repeat([]int32{vacant}, p.Sets.Len()), chosen: graph.NewSubset(p.Len()), counted: make([]int64, p.Len()),
	}
	s.moveTo(start)
	return s
}

func (s *SetAnnealer) moveTo(packing []int32) {
	for len(s.chosen.Members) > 0 {
		s.toggle(s.chosen.Members[0])
	}
	for _, v := range packing {
		s.toggle(v)
	}
}

func (s *SetAnnealer) toggle(v int32) {
	holder := v
	if s.chosen.Has(v) {
		holder, s.weight = vacant, s.weight-s.p.Weights[v]
		s.chosen.Remove(v)
	} else {
		s.weight += s.p.Weights[v]
		s.chosen.Add(v)
	}
	for _, c := range s.p.SetsOf.At(int(v)) {
		s.holder[c] = holder
	}
}

// gain returns what inserting v would add, if that is above floor; held may not be evicted.
func (s *SetAnnealer) gain(v, held int32, floor int64) int64 {
	s.stamp++
	s.progress += 15
	gain := s.p.Weights[v]
	for _, c := range s.p.SetsOf.At(int(v)) {
		if u := s.holder[c]; u != vacant && s.counted[u] != s.stamp {
			s.counted[u], gain = s.stamp, gain-s.p.Weights[u]
			if u == held || gain <= floor {
				return floor
			}
		}
	}
	return gain
}

func (s *SetAnnealer) insert(v int32) {
	for _, c := range s.p.SetsOf.At(int(v)) {
		if u := s.holder[c]; u != vacant {
			s.toggle(u)
			s.changed, s.freed = append(s.changed, u), append(s.freed, s.p.SetsOf.At(int(u))...)
		}
	}
	s.toggle(v)
	s.changed = append(s.changed, v)
}

func (s *SetAnnealer) try(v int32, allowed int64) {
	const sample, hopeless = 48, 2
	s.steps++
	// A repair seldom wins back more than a couple of objects.
	if floor := -allowed - int64(hopeless*s.usual); s.chosen.Has(v) || s.gain(v, vacant-1, floor) <= floor {
		return
	}
	before := s.weight
	s.changed, s.freed = s.changed[:0], s.freed[:0]
	s.insert(v)
	for i := 0; i < len(s.freed); i++ {
		members := s.p.Sets.At(int(s.freed[i]))
		best, bestGain := int32(vacant), int64(0)
		for k, first := 0, s.random.Below(len(members)); k < min(sample, len(members)) && s.holder[s.freed[i]] == vacant; k++ {
			u := members[(first+k*max(1, len(members)/sample))%len(members)]
			if gain := s.gain(u, v, bestGain); gain > bestGain {
				best, bestGain = u, gain
			}
		}
		if best != vacant {
			s.insert(best)
		}
	}
	if before-s.weight > allowed {
		for _, u := range slices.Backward(s.changed) {
			s.toggle(u)
		}
	}
}

// Tasks returns one task of about the given work; left is all that remains.
func (s *SetAnnealer) Tasks(work, left int64) []func() {
	return []func(){func() {
		if s.progress == 0 {
			s.cycle = newCycle(&s.random, 1000*int64(s.p.Len())+s.spent/4, left)
		}
		s.spent += work
		for end := min(s.cycle.work, s.progress+work); s.progress < end; s.progress += 20 {
			v := int32(s.random.Below(s.p.Len()))
			s.try(v, int64(s.cycle.heat(s.progress)*float64(warmth(s.p.Weights[v], s.usual))*exponential[s.random.Below(exponentialSize)]))
		}
		if s.progress >= s.cycle.work || left <= work {
			s.Conclude()
		}
	}}
}

// Conclude ends the current cycle.
func (s *SetAnnealer) Conclude() {
	before := graph.Weigh(s.p.Weights, s.elite)
	s.elite, s.progress = s.p.Combine(s.chosen.Members, s.elite), 0
	s.moveTo(s.elite)
	s.improved = s.improved || s.weight > before
}

// Found returns the elite if it has improved, and the steps made so far.
func (s *SetAnnealer) Found() (packing []int32, steps int64) {
	if s.improved {
		s.improved, packing = false, s.elite
	}
	return packing, s.steps
}
