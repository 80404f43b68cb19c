package exact

import (
	"math"
	"math/bits"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// A diver searches below one root at a time: among the sets whose last vertex is that root.
// It copies the root's candidates into a matrix of their own, whose rows are a few words long.
type diver struct {
	whole *matrix
	matrix
	root    int32
	members []int32 // the whole's number for each vertex of the copy
	place   []int32 // and the reverse
	ceiling []int64 // no set of the copy's vertices up to this one weighs more
	stack   []node
	depth   int // -1 between roots

	// Scratch for cover.
	left                    []int64
	uncovered, fits, unpaid []uint64
	clique                  []int32

	queue    []int32 // the roots to take next
	finished []finding

	toBeat, bestWeight int64
	best               []int32
	work, allowed      int64
}

// node is a set of chosen vertices, with the candidates that could join it.
type node struct {
	weight     int64
	candidates []uint64
	// branches are candidates, ascending, of which every heavy enough set has one. The first open are still to be tried.
	branches []int32
	open     int
}

func newDiver(whole *matrix) *diver {
	n := len(whole.weights)
	return &diver{
		whole: whole, depth: -1, place: make([]int32, n), left: make([]int64, n), clique: make([]int32, n),
		unpaid: make([]uint64, whole.words), uncovered: make([]uint64, whole.words), fits: make([]uint64, whole.words),
	}
}

func (d *diver) nodeAt(depth int) *node {
	if depth == len(d.stack) {
		d.stack = append(d.stack, node{candidates: make([]uint64, d.whole.words)})
	}
	return &d.stack[depth]
}

// begin starts on a root. ceilings are those of the whole's first vertices.
func (d *diver) begin(root int32, ceilings []int64) {
	top := d.nodeAt(0)
	d.root, d.depth, top.weight, top.open = root, 0, d.whole.weights[root], 0
	d.record()
	earlier := d.fits[:root>>6+1]
	for i := range earlier {
		earlier[i] = ^d.whole.row(root)[i]
	}
	earlier[root>>6] &= 1<<(root&63) - 1
	d.members, d.weights, d.ceiling = d.members[:0], d.weights[:0], d.ceiling[:0]
	for i, word := range earlier {
		for ; word != 0; word &= word - 1 {
			v, ceiling := i<<6+bits.TrailingZeros64(word), int64(math.MaxInt64)
			if v < len(ceilings) {
				ceiling = ceilings[v]
			}
			d.place[v] = int32(len(d.members))
			d.members, d.weights, d.ceiling = append(d.members, int32(v)), append(d.weights, d.whole.weights[v]), append(d.ceiling, ceiling)
		}
	}
	d.copyRows(earlier)
	fill(top.candidates[:d.words], len(d.members))
	d.cover(top)
}

// copyRows starts from rows in which all conflict, since in a dense graph few pairs do not.
func (d *diver) copyRows(members []uint64) {
	n := len(d.members)
	d.words = (n + 63) / 64
	if cap(d.rows) < n*d.words {
		d.rows = make([]uint64, n*d.words, 2*n*d.words)
	}
	d.rows = d.rows[:n*d.words]
	for v, old := range d.members {
		row, wide := d.row(int32(v)), d.whole.row(old)
		fill(row, n)
		for i, word := range members {
			word &^= wide[i]
			d.work += int64(2 + bits.OnesCount64(word))
			for ; word != 0; word &= word - 1 {
				u := d.place[i<<6+bits.TrailingZeros64(word)]
				row[u>>6] &^= 1 << (u & 63)
			}
		}
	}
	d.work += 50
}

// fill sets the first n bits of a row that has just the words for them.
func fill(row []uint64, n int) {
	for i := range row {
		row[i] = math.MaxUint64 >> max(0, 64*(i+1)-n)
	}
}

// record keeps the current set if it is the heaviest yet.
func (d *diver) record() {
	if weight := d.stack[d.depth].weight; weight > d.toBeat {
		d.toBeat, d.bestWeight, d.best = weight, weight, append(d.best[:0], d.root)
		for _, above := range d.stack[:d.depth] {
			d.best = append(d.best, d.members[above.branches[above.open]])
		}
	}
}

// dive goes on until the root is finished or the work done reaches end.
func (d *diver) dive(end int64) {
	for d.depth >= 0 && d.work < end {
		child, parent := d.nodeAt(d.depth+1), &d.stack[d.depth]
		if parent.open == 0 {
			d.depth--
			continue
		}
		parent.open--
		v := parent.branches[parent.open]
		parent.candidates[v>>6] &^= 1 << (v & 63)
		for i, neighbours := range d.row(v) {
			child.candidates[i] = parent.candidates[i] &^ neighbours
		}
		d.depth++
		child.weight = parent.weight + d.weights[v]
		d.record()
		d.cover(child)
	}
}

// probe estimates the work below the root just begun, from random paths down its tree (Knuth's method).
func (d *diver) probe(random *rng.Source, paths int) (work float64) {
	for range paths {
		nodes := 1.0
		for depth := 0; d.stack[depth].open > 0; depth++ {
			before := d.work
			child, parent := d.nodeAt(depth+1), &d.stack[depth]
			at := random.Below(parent.open)
			v := parent.branches[at]
			for i, neighbours := range d.row(v) {
				child.candidates[i] = parent.candidates[i] &^ neighbours
			}
			for _, tried := range parent.branches[at:] {
				child.candidates[tried>>6] &^= 1 << (tried & 63)
			}
			child.weight = parent.weight + d.weights[v]
			if child.weight > d.toBeat {
				break
			}
			nodes = min(nodes*float64(parent.open), countless)
			d.cover(child)
			work += float64(nodes * float64(d.work-before))
		}
	}
	return work / float64(paths)
}
