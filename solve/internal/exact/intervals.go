// Package exact solves the problems that can be solved outright: those shaped
// like one resource's schedule, chordal graphs, and small or very dense graphs.
package exact

import "github.com/packsheet/packsheet/solve/internal/graph"

// Intervals solves a problem in which each object's constraints are
// consecutive, as a sweep over one resource makes them. It works on the sets,
// however many edges they stand for. ok is false for any other problem.
func Intervals(p *graph.Packing) (chosen []int32, ok bool) {
	for v := range p.Len() {
		if sets := p.SetsOf.At(v); len(sets) == 0 {
			chosen = append(chosen, int32(v))
		} else if int(sets[len(sets)-1]-sets[0]) != len(sets)-1 {
			return nil, false
		}
	}
	// best[c] is the most that objects wholly before constraint c can weigh; last[c] ends that packing.
	best, last := make([]int64, p.Sets.Len()+1), make([]int32, p.Sets.Len()+1)
	for c := range p.Sets.Len() {
		best[c+1], last[c+1] = best[c], -1
		for _, v := range p.Sets.At(c) {
			if sets := p.SetsOf.At(int(v)); int(sets[len(sets)-1]) == c && best[sets[0]]+p.Weights[v] > best[c+1] {
				best[c+1], last[c+1] = best[sets[0]]+p.Weights[v], v
			}
		}
	}
	for c := p.Sets.Len(); c > 0; {
		if v := last[c]; v >= 0 {
			chosen, c = append(chosen, v), int(p.SetsOf.At(int(v))[0])
		} else {
			c--
		}
	}
	return chosen, true
}
