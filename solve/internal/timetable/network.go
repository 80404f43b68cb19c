package timetable

import (
	"container/heap"
	"math"
	"slices"
)

// A network sends flow at the least cost from its first node to its last. Every arc is added from a lower node to a higher one.
type network struct {
	arcs      []arc // arc i^1 is the reverse of arc i
	leaving   [][]int
	potential []int64
}

type arc struct {
	to, room int
	cost     int64
}

func newNetwork(nodes int) *network {
	return &network{leaving: make([][]int, nodes), potential: make([]int64, nodes)}
}

func (n *network) add(from, to, room int, cost int64) {
	n.leaving[from] = append(n.leaving[from], len(n.arcs))
	n.leaving[to] = append(n.leaving[to], len(n.arcs)+1)
	n.arcs = append(n.arcs, arc{to: to, room: room, cost: cost}, arc{to: from, cost: -cost})
}

// isSaturated reports whether the arc of some call of add, counted from 0, has no room left.
func (n *network) isSaturated(added int) bool { return n.arcs[2*added].room == 0 }

// settlePotentials makes every reduced cost non-negative, as Dijkstra's algorithm needs.
func (n *network) settlePotentials() {
	for from, arcs := range n.leaving {
		for _, i := range arcs {
			if a := n.arcs[i]; a.room > 0 {
				n.potential[a.to] = min(n.potential[a.to], n.potential[from]+a.cost)
			}
		}
	}
}

// augment sends one unit along the cheapest path, if that costs less than nothing.
func (n *network) augment() bool {
	last := len(n.leaving) - 1
	distance, via := n.shortestPaths()
	for node, d := range distance {
		n.potential[node] += d
	}
	if n.potential[last] >= 0 {
		return false
	}
	for node := last; node != 0; node = n.arcs[via[node]^1].to {
		n.arcs[via[node]].room--
		n.arcs[via[node]^1].room++
	}
	return true
}

// shortestPaths runs Dijkstra's algorithm on the reduced costs. It returns
// each node's distance from the first, and the arc by which it is reached.
func (n *network) shortestPaths() (distance []int64, via []int) {
	distance = slices.Repeat([]int64{math.MaxInt64}, len(n.leaving))
	via = make([]int, len(n.leaving))
	distance[0] = 0
	queue := frontier{{node: 0, distance: 0}}
	for len(queue) > 0 {
		at := heap.Pop(&queue).(reached)
		if at.distance > distance[at.node] {
			continue // A shorter path has been found since.
		}
		for _, i := range n.leaving[at.node] {
			a := n.arcs[i]
			d := at.distance + a.cost + n.potential[at.node] - n.potential[a.to]
			if a.room > 0 && d < distance[a.to] {
				distance[a.to] = d
				via[a.to] = i
				heap.Push(&queue, reached{node: a.to, distance: d})
			}
		}
	}
	return distance, via
}

type reached struct {
	node     int
	distance int64
}

// frontier is a heap of the nodes reached, the nearest first.
type frontier []reached

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].distance < f[j].distance }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(x any)        { *f = append(*f, x.(reached)) }

func (f *frontier) Pop() (last any) {
	last = (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
