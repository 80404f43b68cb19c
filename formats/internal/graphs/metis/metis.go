// Package metis reads and writes the graph format of METIS: a header, then one
// line for each vertex, with its weight and all of its neighbours.
package metis

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/graphs/edges"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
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

func read(in formats.Input) (*formats.Problem, error) {
	s, limits := scan.New(in, "%"), in.Options.Limits
	h := readHeader(s, limits)
	var weights []solve.Decimal
	// The header is believed only as far as the file's size bears it out.
	adj := edges.Adjacency{Starts: []int32{0}, Items: make([]int32, 0, 2*max(0, min(int64(h.edges), limits.Edges, in.Size/4)))}
	for v := 0; v < h.vertices && s.Err() == nil; v++ {
		if !s.RawLine() && (v < h.vertices-1 || h.weights > 0 || len(adj.Items) < 2*h.edges) {
			s.Failf("the file ends after %d of its %d vertices; it may be cut short, so fetch or save it again", v, h.vertices)
		}
		weights = append(weights, readVertex(s, h, &adj))
		s.WithinEdges(len(adj.Items)/2, limits)
	}
	s.End("the last vertex")
	if s.Err() != nil {
		return nil, s.Err()
	}
	if len(adj.Items) < 2*h.edges && s.Unterminated && len(adj.Items) != h.edges {
		return nil, formats.ErrorAt(s.LineNumber(), "the file ends before the %d edges that line %d announces; if it is not cut short, correct that count", h.edges, h.line)
	}
	return h.problem(weights, &adj)
}

func readVertex(s *scan.Scanner, h header, adj *edges.Adjacency) solve.Decimal {
	weight := solve.Decimal{Units: 1}
	if h.sized {
		s.Count("the size of a vertex")
	}
	for i := range h.weights {
		if found := s.Decimal("a weight"); i == 0 {
			weight = found
		}
	}
	first := len(adj.Items)
	if h.edgeWeights {
		for s.More() {
			adj.Items = append(adj.Items, int32(s.Int("a neighbour", 1, h.vertices)-1))
			s.Decimal("the weight of an edge")
		}
	} else {
		adj.Items = s.Indexes(adj.Items, "a neighbour", h.vertices)
	}
	slices.Sort(adj.Items[first:])
	adj.Starts = append(adj.Starts, int32(len(adj.Items)))
	return weight
}

func (h header) problem(weights []solve.Decimal, adj *edges.Adjacency) (*formats.Problem, error) {
	var warnings []formats.Notice
	if len(adj.Items) != 2*h.edges {
		warnings = append(warnings, formats.Notice{Line: h.line, Message: fmt.Sprintf("the header counts %d edges, but the lists have %d ends", h.edges, len(adj.Items))})
	}
	if h.weights > 1 {
		warnings = append(warnings, formats.Noticef("each vertex has %d weights; the first is used", h.weights))
	}
	problem, err := adj.Problem(weights)
	if err == nil {
		problem.Warnings = append(warnings, problem.Warnings...)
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
		w.Decimal(emit.Whole(p.Model, v))
		for _, u := range row {
			w.Int(int(u) + 1)
		}
		w.End()
	}
	return append(emit.LostAsGraph(p), emit.MadeWhole(p.Model)...), w.Flush()
}
