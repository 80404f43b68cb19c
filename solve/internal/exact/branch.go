package exact

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// Suits reports whether branch and bound has a chance of finishing on a graph.
func Suits(g *graph.Graph) bool {
	n := g.Len()
	return n <= 256 || n <= 4096 && 100*len(g.Adj.Items) >= n*n*(30+n/40) || n <= 4096 && 100*len(g.Adj.Items) >= n*n*90
}

// A Brancher is a branch and bound that can be run a little at a time. It bounds
// a node by covering the candidates' weights with cliques, each of which gives
// at most its own weight to an independent set.
type Brancher struct {
	original []int32
	weights  []int64
	words    int
	rows     []uint64 // a bit row of neighbours for each vertex
	stack    []node
	depth    int
	// Scratch for cover.
	left            []int64
	uncovered, fits []uint64
	clique          []int32

	best       []int32
	bestWeight int64
	work       int64
}

// node is a set of chosen vertices, with the candidates still to branch on.
type node struct {
	weight     int64
	candidates []uint64
	branches   []branch // taken from the end
	taken      int32
}

// branch is a candidate, with a bound on what it and those before it can add.
type branch struct {
	vertex int32
	bound  int64
}

// NewBrancher prepares the search.
func NewBrancher(g *graph.Graph) *Brancher {
	n := g.Len()
	words := (n + 63) / 64
	b := &Brancher{
		original: make([]int32, n), weights: make([]int64, n), words: words, rows: make([]uint64, n*words),
		left: make([]int64, n), uncovered: make([]uint64, words), fits: make([]uint64, words),
	}
	for v := range b.original {
		b.original[v] = int32(v)
	}
	slices.SortStableFunc(b.original, func(u, v int32) int {
		return cmp.Or(cmp.Compare(g.Weights[u], g.Weights[v]), g.Adj.Size(int(u))-g.Adj.Size(int(v)))
	})
	place := make([]int32, n)
	for v, old := range b.original {
		place[old], b.weights[v] = int32(v), g.Weights[old]
	}
	root := b.nodeAt(0)
	for v, old := range b.original {
		root.candidates[v>>6] |= 1 << (v & 63)
		for _, u := range g.Adj.At(int(old)) {
			b.rows[v*words+int(place[u]>>6)] |= 1 << (place[u] & 63)
		}
	}
	b.cover(root)
	return b
}

func (b *Brancher) nodeAt(depth int) *node {
	if depth == len(b.stack) {
		b.stack = append(b.stack, node{candidates: make([]uint64, b.words)})
	}
	return &b.stack[depth]
}

func (b *Brancher) row(v int32) []uint64 { return b.rows[int(v)*b.words:][:b.words] }

// Run searches for about the given work, for a set heavier than known.
func (b *Brancher) Run(work, known int64) {
	b.bestWeight = max(b.bestWeight, known)
	for end := b.work + work; b.depth >= 0 && b.work < end; {
		child, parent := b.nodeAt(b.depth+1), &b.stack[b.depth]
		last := len(parent.branches) - 1
		if last < 0 || parent.weight+parent.branches[last].bound <= b.bestWeight {
			b.depth--
			continue
		}
		v := parent.branches[last].vertex
		parent.branches, parent.taken = parent.branches[:last], v
		parent.candidates[v>>6] &^= 1 << (v & 63)
		for i, neighbours := range b.row(v) {
			child.candidates[i] = parent.candidates[i] &^ neighbours
		}
		b.depth++
		if child.weight = parent.weight + b.weights[v]; child.weight > b.bestWeight {
			b.bestWeight, b.best = child.weight, b.best[:0]
			for _, above := range b.stack[:b.depth] {
				b.best = append(b.best, b.original[above.taken])
			}
		}
		b.cover(child)
	}
}

// Done reports whether nothing is heavier than Best or than what Run was told of.
func (b *Brancher) Done() bool { return b.depth < 0 }

// Best returns the heaviest set that the brancher itself has found.
func (b *Brancher) Best() []int32 { return b.best }

// cover lists a node's branches: the candidates in the order in which cliques use up their weight.
func (b *Brancher) cover(n *node) {
	n.branches = n.branches[:0]
	uncovered, fits := b.uncovered, b.fits
	copy(uncovered, n.candidates)
	for i, word := range uncovered {
		for ; word != 0; word &= word - 1 {
			v := i<<6 + bits.TrailingZeros64(word)
			b.left[v] = b.weights[v]
		}
	}
	var bound int64
	b.work += int64(20 + 2*b.words)
	for first := 0; first < len(uncovered); {
		if uncovered[first] == 0 {
			first++
			continue
		}
		copy(fits, uncovered)
		b.clique = b.clique[:0]
		lightest := int64(1<<63 - 1)
		for i := first; i < len(fits); i++ {
			for fits[i] != 0 {
				v := int32(i<<6 + bits.TrailingZeros64(fits[i]))
				b.clique, lightest = append(b.clique, v), min(lightest, b.left[v])
				for k, neighbours := range b.row(v)[i:] {
					fits[i+k] &= neighbours
				}
			}
		}
		bound += lightest
		for _, v := range b.clique {
			if b.left[v] -= lightest; b.left[v] == 0 {
				uncovered[v>>6] &^= 1 << (v & 63)
				if n.weight+bound > b.bestWeight {
					n.branches = append(n.branches, branch{v, bound})
				}
			}
		}
		b.work += int64(10 + len(b.clique)*(6+b.words/3))
	}
}
