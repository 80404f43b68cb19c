package reduce

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

const (
	// fewArcs and manyArcs are what one struction may add, at first and in the end.
	fewArcs, manyArcs = 24, 1000
	// mostSets caps the vertices that a blow-up makes.
	mostSets = 32
	// earnings is how many times its own allowance of work a vertex earns by going.
	earnings = 5
)

// Limits keep folding within bounds.
type Limits struct {
	// Room is how far the offset and the new weights together may exceed the old weights.
	Room int64
	// Effort is the work allowed for each vertex. Progress earns more.
	Effort int64
	// Halted is polled.
	Halted func() bool
}

// folder applies the rules that merge vertices or make new ones.
type folder struct {
	mutable
	progress
	log []step
	// ceiling caps offset and total together, so that no sum of weights overflows.
	ceiling int64
	// moreArcs is what one struction may add.
	moreArcs int
	// stalled has the vertices at which no rule shrinks the graph.
	stalled queue

	originals int
	limits    Limits
	nextPoll  int64
	stopped   bool

	surveyed   neighbourhood
	rows       graph.Lists
	near, held marks
	border     []int32
}

type progress struct {
	offset int64
	fired  [ruleCount]int
}

// Sparse reports whether enough vertices have so few neighbours that Fold is worth a try.
func Sparse(g *graph.Graph) bool {
	const lowDegree, meanDegree, oneIn = 6, 40, 25
	low := 0
	for v := range g.Len() {
		if g.Adj.Size(v) <= lowDegree {
			low++
		}
	}
	return oneIn*low >= g.Len() && len(g.Adj.Items) <= meanDegree*g.Len()
}

// Fold reduces a graph with positive weights and sorted rows.
func Fold(g *graph.Graph, limits Limits) *Folded {
	f := newFolder(g, limits)
	f.reduce(0)
	f.reduce(fewArcs)
	f.blowUpWhileItPays()
	// Many more edges slow a search down, so they have to buy a much smaller graph.
	modest := f.checkpoint()
	f.reduce(manyArcs)
	f.blowUpWhileItPays()
	if 3*f.vertices > 2*modest.vertices {
		f.restore(modest)
	}
	return f.result()
}

// reduce applies the rules that add no vertices, letting each struction add so many arcs.
func (f *folder) reduce(moreArcs int) {
	f.moreArcs = moreArcs
	for _, v := range f.living() {
		f.changed.push(v)
	}
	for f.exhaust(); f.takeCritical(); {
		f.exhaust()
	}
}

func (f *folder) blowUpWhileItPays() {
	for f.blowUp() {
		f.takeCritical()
		f.exhaust()
	}
}

func newFolder(g *graph.Graph, limits Limits) *folder {
	f := &folder{mutable: newMutable(g), originals: g.Len(), limits: limits}
	f.ceiling = f.total + limits.Room
	return f
}

func (f *folder) result() *Folded {
	living := f.living()
	return &Folded{
		Graph: f.extract(living), Offset: f.offset,
		log: f.log, names: living, originals: f.originals, numbers: len(f.weights), fired: f.fired,
	}
}

// spent reports whether it is time to stop.
func (f *folder) spent() bool {
	const pollEvery = 100_000
	if f.work >= f.nextPoll {
		f.nextPoll, f.stopped = f.work+pollEvery, f.stopped || f.limits.Halted()
	}
	return f.stopped || f.work > f.limits.Effort*int64(f.originals+earnings*max(0, f.originals-f.vertices))
}

// exhaust applies the rules that add no vertices, and those that remove some first.
func (f *folder) exhaust() {
	for !f.spent() {
		if v, ok := f.changed.pop(); ok {
			if f.alive(v) && !f.shrinkAt(v) {
				f.stalled.push(v)
			}
		} else if v, ok := f.stalled.pop(); !ok {
			return
		} else if f.alive(v) {
			f.struction(v, len(f.adj[v])+1, f.moreArcs)
		}
	}
}

func (f *folder) shrinkAt(v int32) bool {
	const hub = 256
	f.work += 20
	return f.takeHeavy(v) || len(f.adj[v]) <= hub &&
		(f.dropDominated(v) || f.mergeTwin(v) || f.dropUnconfined(v) || f.struction(v, len(f.adj[v]), f.moreArcs))
}

// blowUp tries structions that add vertices, the mildest first. It keeps those
// after which the other rules leave fewer than before, and reports whether there were any.
func (f *folder) blowUp() (shrank bool) {
	type candidate struct {
		vertex int32
		growth int
	}
	var candidates []candidate
	for _, v := range f.living() {
		if !f.spent() && f.survey(v, mostSets) {
			candidates = append(candidates, candidate{v, len(f.surveyed.sets) - len(f.adj[v])})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.growth, b.growth) })
	for _, c := range candidates {
		before := f.checkpoint()
		if f.spent() || !f.alive(c.vertex) || !f.struction(c.vertex, mostSets, 4*f.moreArcs) {
			continue
		}
		f.exhaust()
		if f.vertices < before.vertices {
			shrank = true
		} else {
			f.restore(before)
		}
	}
	return shrank
}

// A checkpoint is a state to come back to.
type checkpoint struct {
	tally
	progress
	changes, steps int
}

func (f *folder) checkpoint() checkpoint {
	return checkpoint{f.tally, f.progress, len(f.trail), len(f.log)}
}

func (f *folder) restore(c checkpoint) {
	f.rewind(c.changes)
	f.tally, f.progress, f.log = c.tally, c.progress, f.log[:c.steps]
}
