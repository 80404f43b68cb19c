// Package metis reads and writes the graph format of METIS: a header, then one
// line for each vertex, with its weight and all of its neighbours.
package metis

import (
	"io"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/edges"
	"github.com/packsheet/packsheet/formats/internal/emit"
	"github.com/packsheet/packsheet/formats/internal/scan"
	"github.com/packsheet/packsheet/solve"
)

// Format is the entry for the format table.
func Format() formats.Format {
	return formats.Format{
		Name: "metis", Description: "METIS graph, as KaMIS and CHILS read it", Extensions: []string{".graph", ".metis", ".mgraph"},
		Detect: scan.StartsWithCounts(2, 4, "%"), Reader: formats.ReaderFunc(read), Writer: formats.WriterFunc(write),
	}
}

// header is the first line.
type header struct {
	line, vertices, edges int
	sized, edgeWeights    bool
	weights               int // for each vertex
}

func readHeader(s *scan.Scanner, limits formats.Limits) (h header) {
	s.Line()
	h.line, h.vertices, h.edges = s.LineNumber(), s.Objects("the number of vertices", limits), s.Count("the number of edges")
	if s.More() {
		code := s.Count("the format code")
		if !slices.Contains([]int{0, 1, 10, 11, 100, 101, 110, 111}, code) {
			s.Failf("%d is no METIS format code, which has up to three digits of 0 or 1", code)
		}
		h.sized, h.weights, h.edgeWeights = code/100 == 1, code/10%10, code%10 == 1
	}
	if s.More() {
		h.weights *= max(1, s.Int("the number of weights for each vertex", 0, math.MaxInt16))
	}
	return h
}

// adjacency has each vertex's neighbours in ascending order.
type adjacency struct{ starts, items []int32 }

func (a *adjacency) row(v int) []int32 { return a.items[a.starts[v]:a.starts[v+1]] }

func read(in formats.Input) (*formats.Problem, error) {
	s, limits := scan.New(in, "%"), in.Options.Limits
	h := readHeader(s, limits)
	var weights []solve.Decimal
	// The header is believed only as far as the file's size bears it out.
	adj := adjacency{starts: []int32{0}, items: make([]int32, 0, 2*max(0, min(int64(h.edges), limits.Edges, in.Size/4)))}
	for v := 0; v < h.vertices && s.Err() == nil; v++ {
		if !s.RawLine() && (v < h.vertices-1 || h.weights > 0 || len(adj.items) < 2*h.edges) {
			s.Failf("the file ends after %d of its %d vertices; it may be cut short, so fetch or save it again", v, h.vertices)
		}
		weights = append(weights, readVertex(s, h, &adj))
		s.WithinEdges(len(adj.items)/2, limits)
	}
	if s.End("the last vertex"); s.Err() != nil {
		return nil, s.Err()
	}
	if len(adj.items) < 2*h.edges && s.Unterminated && len(adj.items) != h.edges {
		return nil, formats.ErrorAt(s.LineNumber(), "the file ends before the %d edges that line %d announces; if it is not cut short, correct that count", h.edges, h.line)
	}
	return adj.problem(weights, h)
}

func readVertex(s *scan.Scanner, h header, adj *adjacency) solve.Decimal {
	weight := solve.Decimal{Units: 1}
	if h.sized {
		s.Count("the size of a vertex")
	}
	for i := range h.weights {
		if found := s.Decimal("a weight"); i == 0 {
			weight = found
		}
	}
	first := len(adj.items)
	if h.edgeWeights {
		for s.More() {
			adj.items = append(adj.items, int32(s.Int("a neighbour", 1, h.vertices)-1))
			s.Decimal("the weight of an edge")
		}
	} else {
		adj.items = s.Indexes(adj.items, "a neighbour", h.vertices)
	}
	slices.Sort(adj.items[first:])
	adj.starts = append(adj.starts, int32(len(adj.items)))
	return weight
}

// isSound reports whether every edge is listed once at each end, and none is a loop.
func (a *adjacency) isSound() bool {
	// Matching both ends of each edge would miss the cache; their sums under a hash need not.
	var balance uint64
	for v := range len(a.starts) - 1 {
		before := int32(-1)
		for _, u := range a.row(v) {
			if u == before || int(u) == v {
				return false
			}
			mixed := (uint64(min(u, int32(v)))<<32 | uint64(max(u, int32(v)))) * 0x9e3779b97f4a7c15
			mixed = (mixed ^ mixed>>29) * 0xbf58476d1ce4e5b9
			if mixed ^= mixed >> 32; int(u) < v {
				mixed = -mixed
			}
			balance, before = balance+mixed, u
		}
	}
	return balance == 0
}

func (a *adjacency) problem(weights []solve.Decimal, h header) (*formats.Problem, error) {
	var warnings []formats.Notice
	if len(a.items) != 2*h.edges {
		warnings = append(warnings, formats.Notice{Line: h.line, Message: formats.Noticef("the header counts %d edges, but the lists have %d ends", h.edges, len(a.items)).Message})
	}
	if h.weights > 1 {
		warnings = append(warnings, formats.Noticef("each vertex has %d weights; the first is used", h.weights))
	}
	build := a.repaired
	if a.isSound() {
		build = func(weights []solve.Decimal) (*formats.Problem, error) {
			return edges.FromRows(weights, a.starts, a.items, len(a.items)/2)
		}
	}
	problem, err := build(weights)
	if err == nil {
		problem.Warnings = append(warnings, problem.Warnings...)
	}
	return problem, err
}

// repaired builds the graph from lists that have loops, repeats or one-sided edges.
func (a *adjacency) repaired(weights []solve.Decimal) (*formats.Problem, error) {
	var collector edges.Collector
	oneSided := 0
	for v := range weights {
		for _, u := range a.row(v) {
			_, mirrored := slices.BinarySearch(a.row(int(u)), int32(v))
			if !mirrored {
				oneSided++
			}
			if int(u) >= v || !mirrored {
				collector.Add(v, int(u))
			}
		}
	}
	problem, err := collector.Problem(weights)
	if err == nil && oneSided > 0 {
		problem.Warnings = append(problem.Warnings, formats.Noticef("edges listed at one end only, and kept: %d", oneSided))
	}
	return problem, err
}

func write(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	count, err := edges.Count(p.Model, options.Limits)
	if err != nil {
		return nil, err
	}
	w := emit.New(out)
	w.Int(p.Model.NumObjects()).Int(count).Text("10").End()
	for v, row := range p.Model.Conflicts() {
		w.Decimal(p.Model.Weight(v))
		for _, u := range row {
			w.Int(int(u) + 1)
		}
		w.End()
	}
	return emit.LostAsGraph(p), w.Flush()
}
