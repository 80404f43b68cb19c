package reduce

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

type rule int

const (
	heavy rule = iota
	dominated
	twins
	unconfined
	critical
	degreeTwo
	// A struction leaves fewer vertices, as many, or more.
	shrinking
	level
	growing
	ruleCount
)

func (f *folder) count(r rule) { f.fired[r]++ }

// takeHeavy takes v if it outweighs all its neighbours together.
func (f *folder) takeHeavy(v int32) bool {
	spare := f.weights[v]
	for _, u := range f.adj[v] {
		f.work++
		spare -= f.weights[u]
		if spare < 0 {
			return false
		}
	}
	f.count(heavy)
	f.take(v)
	return true
}

// dropDominated removes the neighbours whose place v can always take at no loss.
func (f *folder) dropDominated(v int32) (dropped bool) {
	for i := len(f.adj[v]) - 1; i >= 0; i-- {
		u := f.adj[v][i]
		spare := f.weights[v] - f.weights[u]
		for _, other := range f.adj[v] {
			if spare < 0 {
				break
			}
			if other != u && !f.adjacent(u, other) {
				spare -= f.weights[other]
			}
		}
		if spare >= 0 {
			f.count(dominated)
			f.remove(u)
			dropped = true
		}
	}
	return dropped
}

// mergeTwin gives the weight of v to a vertex with the very same neighbours. It must have some.
func (f *folder) mergeTwin(v int32) bool {
	row := f.adj[v]
	quietest := slices.MinFunc(row, func(a, b int32) int { return len(f.adj[a]) - len(f.adj[b]) })
	f.work += int64(len(row))
	for _, u := range f.adj[quietest] {
		f.work++
		if u != v && slices.Equal(f.adj[u], row) {
			f.count(twins)
			f.log = append(f.log, step{centre: v, twin: u})
			both := f.weights[u] + f.weights[v]
			f.remove(v)
			f.reweigh(u, both)
			return true
		}
	}
	return false
}

// dropUnconfined supposes that every best packing holds v, gathers what else they
// must all hold then, and removes v if a neighbour could replace some of that at no loss.
func (f *folder) dropUnconfined(v int32) bool {
	const mostHeld = 12
	f.held.reset(len(f.weights))
	f.near.reset(len(f.weights))
	f.border = f.border[:0]
	for next, size := v, 0; next >= 0 && size < mostHeld; size++ {
		f.held.add(next)
		for _, u := range f.adj[next] {
			if !f.near.has(u) {
				f.near.add(u)
				f.border = append(f.border, u)
			}
		}
		next = -1
		for _, u := range f.border {
			replaces, obstacle := f.challenge(u)
			if replaces {
				f.count(unconfined)
				f.remove(v)
				return true
			}
			next = max(next, obstacle)
		}
	}
	return false
}

// challenge reports whether u can replace its held neighbours at no loss. If one
// vertex alone could prevent that it is the obstacle, which is otherwise -1.
func (f *folder) challenge(u int32) (replaces bool, obstacle int32) {
	spare, outside, obstacles := f.weights[u], int64(0), 0
	for _, other := range f.adj[u] {
		f.work += 2
		switch {
		case f.held.has(other):
			spare -= f.weights[other]
		case !f.near.has(other):
			outside, obstacle, obstacles = outside+f.weights[other], other, obstacles+1
		}
		if spare < 0 || obstacles > 1 && outside > spare {
			return false, -1
		}
	}
	return spare >= outside, obstacle
}

// takeCritical takes the independent set that outweighs its neighbours by most. Those
// are the vertices at 1 in the linear relaxation on edges, and a minimum cut finds them.
func (f *folder) takeCritical() (taken bool) {
	const mostArcs = 400_000 // the cut cannot be halted
	if f.arcs > mostArcs || f.spent() {
		return false
	}
	var cut graph.Exchange
	cut.Reset()
	living := f.living()
	entering, leaving := make([]int32, len(f.weights)), make([]int32, len(f.weights))
	for _, v := range living {
		entering[v], leaving[v] = cut.Entering(f.weights[v]), cut.Leaving(f.weights[v])
	}
	for _, v := range living {
		for _, u := range f.adj[v] {
			cut.Conflict(entering[v], leaving[u])
		}
	}
	cut.Settle()
	f.work += 4 * cut.Work
	for _, v := range living {
		if cut.Moves(entering[v]) && !cut.Moves(leaving[v]) {
			f.count(critical)
			f.take(v)
			taken = true
		}
	}
	return taken
}
