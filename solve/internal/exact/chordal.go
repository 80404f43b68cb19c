package exact

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// Chordal solves a chordal graph with sorted rows by Frank's algorithm. ok is
// false for any other graph, which usually shows within a few steps.
func Chordal(g *graph.Graph) (chosen []int32, ok bool) {
	order, rank := cardinalityOrder(g)
	if order == nil {
		return nil, false
	}
	// Going backwards, each vertex's earlier neighbours form a clique, which can take over its weight.
	left := slices.Clone(g.Weights)
	for _, v := range slices.Backward(order) {
		for _, u := range g.Adj.At(int(v)) {
			if left[v] > 0 && rank[u] < rank[v] && left[u] > 0 {
				left[u] -= left[v]
			}
		}
	}
	blocked := make([]bool, g.Len())
	for _, v := range order {
		if left[v] > 0 && !blocked[v] {
			chosen = append(chosen, v)
			for _, u := range g.Adj.At(int(v)) {
				blocked[u] = true
			}
		}
	}
	return chosen, true
}

// cardinalityOrder visits next the vertex with the most visited neighbours. The
// graph is chordal exactly if those always form a clique; if not it returns nil.
// A vertex's rank is its place in the order, from 1.
func cardinalityOrder(g *graph.Graph) (order, rank []int32) {
	n := g.Len()
	rank = make([]int32, n)
	visitedAround := make([]int32, n)
	// A vertex is listed again each time its count rises; stale entries are passed over.
	byCount := [][]int32{nil}
	for unlisted := int32(0); len(order) < n; {
		top := len(byCount) - 1
		v := unlisted
		switch {
		case top == 0:
			unlisted++
		case len(byCount[top]) == 0:
			byCount = byCount[:top]
			continue
		default:
			v, byCount[top] = byCount[top][len(byCount[top])-1], byCount[top][:len(byCount[top])-1]
		}
		if rank[v] != 0 {
			continue
		}
		if !visitedNeighboursFormClique(g, v, rank) {
			return nil, nil
		}
		order = append(order, v)
		rank[v] = int32(len(order))
		for _, u := range g.Adj.At(int(v)) {
			if rank[u] == 0 {
				visitedAround[u]++
				if int(visitedAround[u]) == len(byCount) {
					byCount = append(byCount, nil)
				}
				byCount[visitedAround[u]] = append(byCount[visitedAround[u]], u)
			}
		}
	}
	return order, rank
}

// visitedNeighboursFormClique needs only to check the latest of them against the rest, which it has passed itself.
func visitedNeighboursFormClique(g *graph.Graph, v int32, rank []int32) bool {
	latest := v
	for _, u := range g.Adj.At(int(v)) {
		if rank[u] > rank[latest] {
			latest = u
		}
	}
	row := g.Adj.At(int(latest))
	for _, u := range g.Adj.At(int(v)) {
		if rank[u] == 0 || u == latest {
			continue
		}
		at, found := 0, len(row) > 0 && row[0] == u
		if !found {
			at, found = slices.BinarySearch(row, u)
			if !found {
				return false
			}
		}
		row = row[at+1:]
	}
	return true
}
