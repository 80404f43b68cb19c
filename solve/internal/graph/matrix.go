package graph

import (
	"math/bits"
	"slices"
)

// matrix is a graph with a row of bits for each vertex.
type matrix struct {
	words int
	bits  []uint64
}

// suitsMatrix reports whether a matrix is no larger than the rows of a graph with so many edge ends.
func suitsMatrix(n, arcs int) bool { return int64(n)*int64(n) <= 32*int64(arcs) }

func newMatrix(n int) matrix {
	words := (n + 63) / 64
	return matrix{words, make([]uint64, n*words)}
}

func (m matrix) row(v int32) []uint64 { return m.bits[int(v)*m.words:][:m.words] }

func (m matrix) join(v, u int32) { m.bits[int(v)*m.words+int(u>>6)] |= 1 << (u & 63) }

// firstOfBoth returns the lowest vertex that is in both rows, or -1.
func firstOfBoth(a, b []uint64) int32 {
	for i, word := range a {
		word &= b[i]
		if word != 0 {
			return int32(i<<6 + bits.TrailingZeros64(word))
		}
	}
	return -1
}

// coverByMatrix gives the cliques of coverByRows, and counts the same work for them.
func coverByMatrix(adj Lists, work int64, visit func(clique []int32, workLeft int64) bool) {
	edges, bare := newMatrix(adj.Len()), newMatrix(adj.Len())
	for v := range int32(adj.Len()) {
		for _, u := range adj.At(int(v)) {
			edges.join(v, u)
			if u > v {
				bare.join(v, u)
			}
		}
	}
	common, members := make([]uint64, edges.words), make([]uint64, edges.words)
	var clique []int32
	for v := range int32(adj.Len()) {
		wanted := bare.row(v)
		for _, u := range adj.At(int(v)) {
			if wanted[u>>6]>>(u&63)&1 == 0 {
				continue
			}
			clique = append(clique[:0], v, u)
			if work <= 0 {
				// The rest stay pairs, and cover nothing else.
				work -= int64(adj.Size(int(u)))
				if !visit(clique, work) {
					return
				}
				continue
			}
			copy(common, edges.row(v))
			for next, size := u, adj.Size(int(v)); ; clique = append(clique, next) {
				work -= int64(size + adj.Size(int(next)))
				size = 0
				for i, word := range edges.row(next) {
					common[i] &= word
					size += bits.OnesCount64(common[i])
				}
				if size == 0 {
					break
				}
				next = firstOfBoth(common, wanted)
				if next < 0 {
					next = firstOfBoth(common, common)
				}
			}
			slices.Sort(clique)
			if !visit(clique, work) {
				return
			}
			bare.part(clique, members)
		}
	}
}

// part removes the edges within a clique. members is scratch, all zero before and after.
func (m matrix) part(clique []int32, members []uint64) {
	for _, v := range clique {
		members[v>>6] |= 1 << (v & 63)
	}
	for _, v := range clique {
		row := m.row(v)
		for i, word := range members {
			row[i] &^= word
		}
	}
	clear(members)
}

// encodePairs is Encode for constraints of two members at most, where they suit a matrix. Otherwise it returns nil.
func (p *Packing) encodePairs(maxArcs int) *Graph {
	n := p.Len()
	if !suitsMatrix(n, len(p.Sets.Items)) || len(p.Sets.Items) > maxArcs {
		return nil
	}
	for c := range p.Sets.Len() {
		if p.Sets.Size(c) > 2 {
			return nil
		}
	}
	edges := newMatrix(n)
	for c := range p.Sets.Len() {
		if ends := p.Sets.At(c); len(ends) == 2 {
			edges.join(ends[0], ends[1])
			edges.join(ends[1], ends[0])
		}
	}
	g := &Graph{Weights: p.Weights}
	g.Adj.Grow(n, len(p.Sets.Items))
	for v := range int32(n) {
		for i, word := range edges.row(v) {
			for ; word != 0; word &= word - 1 {
				g.Adj.Items = append(g.Adj.Items, int32(i<<6+bits.TrailingZeros64(word)))
			}
		}
		g.Adj.Close()
	}
	return g
}
