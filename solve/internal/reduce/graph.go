// Package reduce shrinks a problem without changing its best weight.
package reduce

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// A Kernel is what the rules leave of a graph.
type Kernel struct {
	Kept []int32
	// Weights has the new weights, under the graph's own numbering.
	Weights []int64
	// Deferred vertices complete a packing of the kernel: going backwards, each
	// is added if it fits. That adds at least Offset to its weight.
	Deferred []int32
	Offset   int64
}

// reducer applies three rules until none applies or they stop paying:
//
//   - a vertex that outweighs all its neighbours together is taken;
//   - a vertex whose neighbours form a clique hands its weight to them;
//   - a vertex goes if a neighbour can always take its place at no loss.
type reducer struct {
	Kernel
	adj    graph.Lists
	queue  []int32
	queued []bool
	// near holds stamp for the current vertex and its neighbours.
	near   []int32
	stamp  int32
	around []int32
	// credit is the work left. Each removal earns more.
	credit int64
}

// Graph reduces a graph with positive weights. halted is polled.
func Graph(g *graph.Graph, halted func() bool) Kernel {
	n := g.Len()
	r := &reducer{
		Kernel: Kernel{Weights: slices.Clone(g.Weights)}, adj: g.Adj,
		queued: make([]bool, n), near: make([]int32, n), credit: 200_000,
	}
	// Low degrees come first: that is where the rules apply, if anywhere.
	var byDegree [33][]int32
	for v := range n {
		class := min(g.Adj.Size(v), 16+g.Adj.Size(v)/16, len(byDegree)-1)
		byDegree[class], r.queued[v] = append(byDegree[class], int32(v)), true
	}
	r.queue = slices.Concat(byDegree[:]...)
	for i := 0; i < len(r.queue) && r.credit > 0 && (i%256 != 0 || !halted()); i++ {
		v := r.queue[i]
		r.queued[v] = false
		if r.alive(v) {
			r.examine(v)
		}
	}
	for v := range int32(n) {
		if r.alive(v) {
			r.Kept = append(r.Kept, v)
		}
	}
	return r.Kernel
}

func (r *reducer) alive(v int32) bool { return r.Weights[v] > 0 }

func (r *reducer) examine(v int32) {
	r.stamp++
	r.near[v], r.around = r.stamp, r.around[:0]
	var total int64
	for _, u := range r.adj.At(int(v)) {
		if r.alive(u) {
			r.near[u], r.around, total = r.stamp, append(r.around, u), total+r.Weights[u]
		}
	}
	r.credit -= int64(r.adj.Size(int(v)) + 8)
	switch {
	case r.Weights[v] >= total || r.surroundedByClique():
		// Outweighing them all is the case in which nothing is left of the neighbours.
		weight := r.Weights[v]
		r.Deferred, r.Offset = append(r.Deferred, v), r.Offset+weight
		r.lighten(v, weight)
		for _, u := range r.around {
			r.lighten(u, weight)
		}
	case slices.ContainsFunc(r.around, func(u int32) bool { return r.replaces(u, v) }):
		r.lighten(v, r.Weights[v])
	}
}

func (r *reducer) surroundedByClique() bool {
	for _, u := range r.around {
		if r.adj.Size(int(u)) < len(r.around) {
			return false
		}
	}
	for _, u := range r.around {
		shared := 0
		for _, w := range r.adj.At(int(u)) {
			if r.near[w] == r.stamp {
				shared++
			}
		}
		r.credit -= int64(r.adj.Size(int(u)))
		if shared < len(r.around) {
			return false
		}
	}
	return true
}

// replaces reports whether u outweighs v together with all that only u conflicts with.
func (r *reducer) replaces(u, v int32) bool {
	spare := r.Weights[u] - r.Weights[v]
	for _, w := range r.adj.At(int(u)) {
		if spare < 0 {
			break
		}
		r.credit--
		if r.near[w] != r.stamp {
			spare -= r.Weights[w]
		}
	}
	return spare >= 0
}

// lighten takes weight from a vertex, removing it if none is left, and queues all that this affects.
func (r *reducer) lighten(v int32, weight int64) {
	r.Weights[v] = max(0, r.Weights[v]-weight)
	if !r.alive(v) {
		r.credit += int64(100 + 24*r.adj.Size(int(v)))
	}
	r.credit -= int64(r.adj.Size(int(v)))
	for _, u := range r.adj.At(int(v)) {
		if !r.queued[u] && r.alive(u) {
			r.queued[u], r.queue = true, append(r.queue, u)
		}
	}
}
