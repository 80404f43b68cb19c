package edges

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// Adjacency has each vertex's neighbours in ascending order.
type Adjacency struct{ Starts, Items []int32 }

func (a *Adjacency) row(v int) []int32 { return a.Items[a.Starts[v]:a.Starts[v+1]] }

// Problem returns the graph as a model, repaired if need be.
func (a *Adjacency) Problem(weights []solve.Decimal) (*formats.Problem, error) {
	if a.isSound() {
		return fromRows(weights, a.Starts, a.Items, len(a.Items)/2)
	}
	return a.repaired(weights)
}

// isSound reports whether every edge is listed once at each end, and none is a loop.
func (a *Adjacency) isSound() bool {
	// Matching both ends of each edge would miss the cache; their sums under a hash need not.
	var balance uint64
	for v := range len(a.Starts) - 1 {
		before := int32(-1)
		for _, u := range a.row(v) {
			if u == before || int(u) == v {
				return false
			}
			mixed := (uint64(min(u, int32(v)))<<32 | uint64(max(u, int32(v)))) * 0x9e3779b97f4a7c15
			mixed = (mixed ^ mixed>>29) * 0xbf58476d1ce4e5b9
			mixed ^= mixed >> 32
			if int(u) < v {
				mixed = -mixed
			}
			balance, before = balance+mixed, u
		}
	}
	return balance == 0
}

// repaired builds the graph from lists that have loops, repeats or one-sided edges.
func (a *Adjacency) repaired(weights []solve.Decimal) (*formats.Problem, error) {
	var collector Collector
	oneSided := 0
	for v := range weights {
		for _, u := range a.row(v) {
			_, mirrored := slices.BinarySearch(a.row(int(u)), int32(v))
			if !mirrored {
				oneSided++
			}
			if int(u) >= v || !mirrored {
				collector.Add(v, int(u))
			}
		}
	}
	problem, err := collector.Problem(weights)
	if err == nil && oneSided > 0 {
		problem.Warnings = append(problem.Warnings, formats.Noticef("edges listed at one end only, and kept: %d", oneSided))
	}
	return problem, err
}
