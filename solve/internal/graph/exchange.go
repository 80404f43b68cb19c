package graph

import (
	"math"
	"slices"
)

// An Exchange finds the most profitable swap between two packings. The objects
// that could enter conflict only with those that could leave, so the graph is
// bipartite, and a minimum cut settles it. The swap is the smallest of the best.
type Exchange struct {
	first          []int32 // each node's latest arc
	arcs           []arc   // arc i^1 is the reverse of arc i
	level, current []int32
	queue          []int32
	// Work counts the arcs looked at.
	Work int64
}

type arc struct {
	to, next int32
	room     int64
}

const (
	source, sink = 0, 1
	noArc        = -1
)

// Reset starts a new exchange.
func (e *Exchange) Reset() {
	e.first, e.arcs, e.Work = append(e.first[:0], noArc, noArc), e.arcs[:0], 0
}

// Entering adds an object that could enter, and returns its number, which is never 0.
func (e *Exchange) Entering(weight int64) int32 {
	node := e.addNode()
	e.addArc(source, node, weight)
	return node
}

// Leaving adds an object that could leave.
func (e *Exchange) Leaving(weight int64) int32 {
	node := e.addNode()
	e.addArc(node, sink, weight)
	return node
}

// Conflict says that one object enters only if the other leaves.
func (e *Exchange) Conflict(entering, leaving int32) {
	if e.arcs[e.first[entering]].to != leaving {
		e.addArc(entering, leaving, math.MaxInt64)
	}
}

// Moves reports, after Settle, whether an object takes part in the swap.
func (e *Exchange) Moves(object int32) bool { return e.level[object] != 0 }

func (e *Exchange) addNode() int32 {
	e.first = append(e.first, noArc)
	return int32(len(e.first) - 1)
}

func (e *Exchange) addArc(from, to int32, room int64) {
	e.arcs = append(e.arcs, arc{to, e.first[from], room}, arc{from, e.first[to], 0})
	e.first[from], e.first[to] = int32(len(e.arcs)-2), int32(len(e.arcs)-1)
}

// Settle runs Dinic's algorithm. What the source still reaches then is the swap.
func (e *Exchange) Settle() {
	e.level = slices.Grow(e.level[:0], len(e.first))[:len(e.first)]
	for {
		clear(e.level)
		e.level[source], e.queue = 1, append(e.queue[:0], source)
		for i := 0; i < len(e.queue); i++ {
			node := e.queue[i]
			for a := e.first[node]; a != noArc && node != sink; a = e.arcs[a].next {
				if to := e.arcs[a].to; e.arcs[a].room > 0 && e.level[to] == 0 {
					e.level[to], e.queue = e.level[node]+1, append(e.queue, to)
				}
				e.Work++
			}
		}
		if e.level[sink] == 0 {
			return
		}
		e.current = append(e.current[:0], e.first...)
		e.push(source, math.MaxInt64)
	}
}

// push sends up to most along rising levels. Any level may enter the sink, which saves most phases.
func (e *Exchange) push(node int32, most int64) (sent int64) {
	if node == sink {
		return most
	}
	for ; e.current[node] != noArc; e.current[node] = e.arcs[e.current[node]].next {
		a := e.current[node]
		if to := e.arcs[a].to; e.arcs[a].room > 0 && (to == sink || e.level[to] == e.level[node]+1) {
			flow := e.push(to, min(most-sent, e.arcs[a].room))
			e.arcs[a].room -= flow
			e.arcs[a^1].room += flow
			sent += flow
			if sent == most {
				break
			}
		}
	}
	return sent
}
