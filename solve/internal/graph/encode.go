package graph

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/packsheet/packsheet/solve/internal/parallel"
)

// Graph is a conflict graph: an edge joins two objects that share a constraint.
type Graph struct {
	Weights []int64
	Adj     Lists
}

// Len returns the number of vertices.
func (g *Graph) Len() int { return len(g.Weights) }

// An Expander lists the neighbours of one object at a time.
type Expander struct {
	sets, setsOf Lists
	seen         []uint64
}

// NewExpander prepares to expand the constraints, given with their transpose.
func NewExpander(sets, setsOf Lists) *Expander {
	return &Expander{sets, setsOf, make([]uint64, (setsOf.Len()+63)/64)}
}

// AppendSorted appends the neighbours of v to row, in ascending order.
func (e *Expander) AppendSorted(row []int32, v int32) []int32 {
	low, high, members := v, v, 0
	for _, c := range e.setsOf.At(int(v)) {
		for _, u := range e.sets.At(int(c)) {
			e.seen[u>>6] |= 1 << (u & 63)
			low, high = min(low, u), max(high, u)
		}
		members += e.sets.Size(int(c))
	}
	e.seen[v>>6] &^= 1 << (v & 63)
	if int(high-low)>>6 > 8*members {
		return e.appendScattered(row, v)
	}
	for word := low >> 6; word <= high>>6; word++ {
		for rest := e.seen[word]; rest != 0; rest &= rest - 1 {
			row = append(row, word<<6+int32(bits.TrailingZeros64(rest)))
		}
		e.seen[word] = 0
	}
	return row
}

// appendScattered collects a few marks that lie far apart, where sorting beats a scan.
func (e *Expander) appendScattered(row []int32, v int32) []int32 {
	first := len(row)
	for _, c := range e.setsOf.At(int(v)) {
		for _, u := range e.sets.At(int(c)) {
			if bit := uint64(1) << (u & 63); e.seen[u>>6]&bit != 0 {
				e.seen[u>>6] &^= bit
				row = append(row, u)
			}
		}
	}
	slices.Sort(row[first:])
	return row
}

// CountEdges returns the size of the conflict graph without building it.
// Objects in the very same constraints have equal degrees, and are counted once.
func CountEdges(sets, setsOf Lists) int64 {
	const worthRemembering = 256
	rows, known := NewExpander(sets, setsOf), map[string]int{}
	var row []int32
	var key []byte
	var ends int64
	for v := range setsOf.Len() {
		key = key[:0]
		for _, c := range setsOf.At(v) {
			key = binary.AppendUvarint(key, uint64(c))
		}
		degree, seen := known[string(key)]
		if !seen {
			row = rows.AppendSorted(row[:0], int32(v))
			degree = len(row)
			if degree > worthRemembering*setsOf.Size(v) {
				known[string(key)] = degree
			}
		}
		ends += int64(degree)
	}
	return ends / 2
}

// MaxArcs is the memory budget of an explicit graph, in edge ends of 4 bytes each.
const MaxArcs = 64 << 20

// Encode returns the conflict graph with sorted rows, or nil if it has more
// than maxArcs edge ends or stopped, which is polled, returns true.
func (p *Packing) Encode(maxArcs, threads int, stopped func() bool) *Graph {
	if g := p.encodePairs(maxArcs); g != nil {
		return g
	}
	n, atLeast := p.Len(), 0
	for v := range n {
		largest := 1
		for _, c := range p.SetsOf.At(v) {
			largest = max(largest, p.Sets.Size(int(c)))
		}
		atLeast += largest - 1
	}
	if atLeast > maxArcs {
		return nil
	}
	// Rows gather in small chunks, so that the whole is allocated once, at its final size.
	const chunkRows = 128
	chunks, starts := make([][]int32, (n+chunkRows-1)/chunkRows), make([]int32, n+1)
	var arcs atomic.Int64
	parallel.Ranges(threads, len(chunks), 2, func(first, last int) {
		rows := NewExpander(p.Sets, p.SetsOf)
		var items []int32
		for chunk := first; chunk < last; chunk++ {
			items = items[:0]
			for v := chunk * chunkRows; v < min(n, (chunk+1)*chunkRows); v++ {
				before := len(items)
				items = rows.AppendSorted(items, int32(v))
				starts[v+1] = int32(len(items) - before)
			}
			if arcs.Add(int64(len(items))) > int64(maxArcs) || stopped() {
				arcs.Add(int64(maxArcs) + 1)
				return
			}
			chunks[chunk] = slices.Clone(items)
		}
	})
	if arcs.Load() > int64(maxArcs) {
		return nil
	}
	for v := range n {
		starts[v+1] += starts[v]
	}
	g := &Graph{p.Weights, Lists{starts, make([]int32, starts[n])}}
	parallel.Ranges(threads, len(chunks), 8, func(first, last int) {
		for chunk := first; chunk < last; chunk++ {
			copy(g.Adj.Items[starts[chunk*chunkRows]:], chunks[chunk])
		}
	})
	return g
}
