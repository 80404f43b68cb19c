package exact

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// Suits reports whether a graph is worth a matrix of bits: it is dense, or the matrix is tiny.
// Whether the search can finish is for Brancher.WorkLeft to say.
func Suits(g *graph.Graph) bool {
	n := int64(g.Len())
	return n <= 256 || 10*int64(len(g.Adj.Items)) >= n*n
}

// SetupWork is about what NewBrancher costs.
func SetupWork(g *graph.Graph) int64 { return 3 * int64(len(g.Adj.Items)) }

// A Brancher is a branch and bound for the heaviest independent set that can be run a little at a time.
//
// It takes each vertex in turn as the root of the sets that end with it. What the first vertices can weigh
// together, their ceiling, then bounds the later searches (Östergård's Russian dolls). So does a cover of
// the candidates' weights with cliques.
type Brancher struct {
	original []int32
	whole    *matrix
	divers   []*diver
	waiting  []int32 // roots not begun, ascending
	// limits has, for each finished root, a weight that none of its sets exceeds, and unknown for the others.
	limits   []int64
	ceilings []int64 // as far as the roots are finished without a gap
	known    int64

	scout  *diver
	random rng.Source
	// The probes' estimates of a root's work, and their number. Older ones fade.
	estimates, probes float64
	probeCredit       int64
}

// finding is the limit of a finished root.
type finding struct {
	root  int32
	limit int64
}

const (
	unknown   = -1
	countless = 1e30
)

// NewBrancher prepares the search.
func NewBrancher(g *graph.Graph) *Brancher {
	b := &Brancher{original: ordering(g), waiting: make([]int32, g.Len()), limits: make([]int64, g.Len()), random: rng.New(1)}
	b.whole = newMatrix(g, b.original)
	for v := range b.waiting {
		b.waiting[v], b.limits[v] = int32(v), unknown
	}
	return b
}

// Run searches for about the given work, for a set heavier than known.
func (b *Brancher) Run(work, known int64) {
	for _, task := range b.Tasks(work, known, 1) {
		task()
	}
	b.Gather()
}

// Tasks is Run as up to width tasks, which may run at once or in any order, to the same effect. Gather must follow them.
func (b *Brancher) Tasks(work, known int64, width int) (tasks []func()) {
	b.known = max(b.known, known)
	for len(b.divers) < width {
		b.divers = append(b.divers, newDiver(b.whole))
	}
	// Those in the middle of a root are served last, so that the last roots are spread out.
	takers := slices.Clone(b.divers)
	slices.SortStableFunc(takers, func(d, e *diver) int { return min(d.depth, 0) - min(e.depth, 0) })
	for i, root := range b.waiting {
		d := takers[i%len(takers)]
		d.queue = append(d.queue, root)
	}
	b.waiting = b.waiting[:0]
	takers = slices.DeleteFunc(takers, func(d *diver) bool { return d.depth < 0 && len(d.queue) == 0 })
	for _, d := range takers {
		tasks = append(tasks, func() { b.drive(d, work/int64(len(takers))+1) })
	}
	return tasks
}

// drive works through a diver's queue. It changes nothing but the diver.
func (b *Brancher) drive(d *diver, work int64) {
	ceilings := slices.Clip(b.ceilings)
	// What the last call overran is owed.
	for d.allowed += work; d.work < d.allowed && (d.depth >= 0 || len(d.queue) > 0); {
		if d.depth < 0 {
			b.aim(d, d.queue[0], ceilings)
			d.begin(d.queue[0], ceilings)
			d.queue = d.queue[1:]
		} else {
			b.aim(d, d.root, ceilings)
		}
		d.dive(d.allowed)
		if d.depth < 0 {
			d.finished = append(d.finished, finding{d.root, d.toBeat})
			if int(d.root) == len(ceilings) {
				ceilings = append(ceilings, max(d.toBeat, highest(ceilings)))
			}
		}
	}
	d.allowed = min(d.allowed, d.work)
}

func highest(ceilings []int64) int64 {
	if len(ceilings) == 0 {
		return 0
	}
	return ceilings[len(ceilings)-1]
}

// aim sets the weight that a root's sets have to beat. A low aim gives a low ceiling, but takes
// longer, and a ceiling within one vertex of the known weight would bound nothing.
func (b *Brancher) aim(d *diver, root int32, ceilings []int64) {
	d.toBeat = max(d.toBeat, highest(ceilings))
	if b.known-d.toBeat < b.whole.weights[root] {
		d.toBeat = max(d.toBeat, b.known)
	}
}

// Gather takes in what the tasks have done.
func (b *Brancher) Gather() {
	for _, d := range b.divers {
		for _, f := range d.finished {
			b.limits[f.root] = f.limit
		}
		b.waiting, b.known = append(b.waiting, d.queue...), max(b.known, d.bestWeight)
		d.queue, d.finished = d.queue[:0], d.finished[:0]
	}
	slices.Sort(b.waiting)
	for v := len(b.ceilings); v < len(b.limits) && b.limits[v] != unknown; v++ {
		b.ceilings = append(b.ceilings, max(b.limits[v], highest(b.ceilings)))
	}
}

// Done reports whether nothing is heavier than Best or than what the search was told of.
func (b *Brancher) Done() bool { return len(b.ceilings) == len(b.limits) }

// Best returns the heaviest set that the brancher itself has found.
func (b *Brancher) Best() []int32 {
	var best []int32
	var weight int64
	for _, d := range b.divers {
		if d.bestWeight > weight {
			best, weight = d.best, d.bestWeight
		}
	}
	return graph.Select(b.original, best)
}

// WorkLeft estimates the work to the end, and spends about the given work on improving that estimate.
// It can be out by a factor of ten, more often too low.
func (b *Brancher) WorkLeft(work int64) float64 {
	const paths, fading = 16, 0.98
	first, open := len(b.ceilings), len(b.limits)-len(b.ceilings)
	if b.scout == nil {
		b.scout = newDiver(b.whole)
	}
	for b.probeCredit += work; open > 0 && b.scout.work <= b.probeCredit; {
		before := b.scout.work
		b.scout.toBeat = b.known
		b.scout.begin(int32(first+b.random.Below(open)), b.ceilings)
		estimate := float64(b.scout.work - before)
		estimate += b.scout.probe(&b.random, paths)
		// The conversions keep a machine from fusing the operations, which would round otherwise.
		b.estimates, b.probes = float64(b.estimates*fading)+estimate, float64(b.probes*fading)+1
	}
	return float64(open) * b.estimates / max(1, b.probes)
}
