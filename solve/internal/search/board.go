// Package search holds the local searches that run on a conflict graph in
// block form: annealing over compound moves, and tabu search.
package search

import (
	"math/bits"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/lanes"
	"github.com/packsheet/packsheet/solve/internal/parallel"
)

// A Board is a graph renumbered for locality, with each closed neighbourhood
// as a row of blocks. It never changes, and all searches on it share it.
type Board[T lanes.Number] struct {
	weights  []T // padded with zeros to whole blocks
	rows     [][]lanes.Block
	blocks   int     // in all rows
	original []int32 // the graph's number for each vertex
	place    []int32 // and the reverse
	// warmth is the weight to which each vertex's temperature is proportional.
	warmth   []float32
	heaviest T
	longest  int // row
}

// Reach returns a value that no gain on the problem's board goes beyond, either way.
func Reach(p *graph.Packing, g *graph.Graph) uint64 {
	heaviestIn := make([]uint64, p.Sets.Len())
	var heaviest, reach uint64
	for v, weight := range p.Weights {
		heaviest = max(heaviest, uint64(weight))
		for _, c := range p.SetsOf.At(v) {
			heaviestIn[c] = max(heaviestIn[c], uint64(weight))
		}
	}
	const plenty = 1 << 40 // past every narrow type, and far from overflow
	if heaviest > plenty {
		return heaviest
	}
	for v := range p.Weights {
		// At most one neighbour is chosen in each constraint.
		var bySets uint64
		for _, c := range p.SetsOf.At(v) {
			bySets = min(plenty, bySets+heaviestIn[c])
		}
		if bySets > max(reach, 1<<14) {
			bySets = min(bySets, uint64(graph.Weigh(g.Weights, g.Adj.At(v))))
		}
		reach = max(reach, bySets)
	}
	return reach + 2*heaviest + 1 // a move holds two conflicting vertices for a moment, one at double weight
}

// NewBoard lays out a graph whose Reach fits T, in the given order.
func NewBoard[T lanes.Number](g *graph.Graph, order []int32, threads int) *Board[T] {
	n := g.Len()
	words := (n + lanes.Width - 1) / lanes.Width
	b := &Board[T]{weights: make([]T, words*lanes.Width), original: order, place: make([]int32, n), rows: make([][]lanes.Block, n), warmth: make([]float32, n)}
	usual := usualWeight(g.Weights)
	for v, old := range order {
		b.place[old], b.weights[v], b.warmth[v] = int32(v), T(g.Weights[old]), warmth(g.Weights[old], usual)
		b.heaviest = max(b.heaviest, b.weights[v])
	}
	parallel.Ranges(threads, n, 256, func(first, last int) { b.layRows(g, first, last) })
	for _, row := range b.rows {
		b.longest, b.blocks = max(b.longest, len(row)), b.blocks+len(row)
	}
	return b
}

func (b *Board[T]) layRows(g *graph.Graph, first, last int) {
	masks, touched := b.newBitset(), make([]int32, len(b.weights)/lanes.Width+1)
	var spare []lanes.Block
	for v := first; v < last; v++ {
		masks[v/lanes.Width], touched[0] = 1<<(v%lanes.Width), int32(v/lanes.Width)
		count := 1
		for _, u := range g.Adj.At(int(b.original[v])) {
			at := uint32(b.place[u])
			before := masks[at/lanes.Width]
			masks[at/lanes.Width], touched[count] = before|1<<(at%lanes.Width), int32(at/lanes.Width)
			count += int((uint64(before) - 1) >> 63) // one more if the block was empty, without a branch
		}
		if len(spare) < count {
			spare = make([]lanes.Block, count*min(256, last-v))
		}
		for i, word := range touched[:count] {
			spare[i], masks[word] = lanes.Block{First: word * lanes.Width, Mask: masks[word]}, 0
		}
		b.rows[v], spare = spare[:count], spare[count:]
	}
}

func (b *Board[T]) row(v int32) []lanes.Block { return b.rows[v] }

func (b *Board[T]) size() int { return len(b.original) }

// bitset has a word for each block.
type bitset []uint32

func (b *Board[T]) newBitset() bitset { return make(bitset, len(b.weights)/lanes.Width) }

func (s bitset) has(v int32) bool { return s[v>>5]>>(v&31)&1 != 0 }

func (s bitset) flip(v int32) { s[v>>5] ^= 1 << (v & 31) }

// pack turns vertices of the graph into a set on the board.
func (b *Board[T]) pack(vertices []int32) bitset {
	set := b.newBitset()
	for _, v := range vertices {
		set.flip(b.place[v])
	}
	return set
}

// unpack is the reverse of pack.
func (b *Board[T]) unpack(set bitset) (vertices []int32) {
	for word, mask := range set {
		for ; mask != 0; mask &= mask - 1 {
			vertices = append(vertices, b.original[word*lanes.Width+bits.TrailingZeros32(mask)])
		}
	}
	return vertices
}

// position is an independent set, with the gain of every vertex: its weight
// less that of the chosen vertices that it would evict. A chosen vertex gains 0.
type position[T lanes.Number] struct {
	*Board[T]
	gains  []T
	chosen bitset
	weight int64
	met    []lanes.Block // scratch
}

func (b *Board[T]) newPosition() position[T] {
	return position[T]{Board: b, gains: append([]T(nil), b.weights...), chosen: b.newBitset(), met: make([]lanes.Block, len(b.weights)/lanes.Width)}
}

// toggle puts v in or takes it out, without regard to its neighbours.
func (p *position[T]) toggle(v int32) {
	change := p.weights[v]
	if p.chosen.has(v) {
		change = -change
	}
	p.chosen.flip(v)
	p.weight += int64(change)
	lanes.Add(p.gains, p.row(v), -change)
}

// copyWord makes one block of the position agree with another set.
func (p *position[T]) copyWord(word int32, set bitset) {
	for differ := p.chosen[word] ^ set[word]; differ != 0; differ &= differ - 1 {
		p.toggle(word*lanes.Width + int32(bits.TrailingZeros32(differ)))
	}
}

func (p *position[T]) moveTo(set bitset) {
	for word := range set {
		p.copyWord(int32(word), set)
	}
}
