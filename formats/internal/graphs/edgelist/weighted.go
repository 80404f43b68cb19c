package edgelist

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/graphs/edges"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/solve"
)

// Weighted is a list under two lines: the numbers of edges and of vertices, in that order, then every vertex's weight.
func Weighted() formats.Format {
	return formats.Format{
		Name: "weighted-edges", Description: "Edge list under a line of counts and a line of weights",
		Detect: scan.StartsWithCounts(2, 2, "%"), Reader: formats.ReaderFunc(readWeighted),
	}
}

func readWeighted(in formats.Input) (*formats.Problem, error) {
	s, limits := scan.New(in, "%"), in.Options.Limits
	s.Line()
	count, n := s.Count("the number of edges"), s.Objects("the number of vertices", limits)
	var weights []solve.Decimal
	for s.Line(); s.More(); {
		weights = append(weights, s.Decimal("a weight"))
	}
	// With two vertices the line of weights could be an edge.
	if len(weights) != n || n <= 2 && in.Options.Format == "" {
		s.Failf("expected a line of %d weights; correct it, or name another format with --from", n)
	}
	var ends []int
	for ; count > 0 && s.Err() == nil; count-- {
		s.Line()
		ends = append(ends, s.Int("a vertex", 0, n), s.Int("a vertex", 0, n))
		s.WithinEdges(len(ends)/2, limits)
		if s.More() {
			s.Expected("the end of the line", s.Field())
		}
	}
	base := 1
	if slices.Contains(ends, 0) {
		base = 0
		if slices.Contains(ends, n) {
			s.Failf("the vertices run from 0 to %d, but there are only %[1]d; correct the header", n)
		}
	}
	s.End("the last edge")
	if s.Err() != nil {
		return nil, s.Err()
	}
	var c edges.Collector
	for pair := range slices.Chunk(ends, 2) {
		c.Add(pair[0]-base, pair[1]-base)
	}
	return c.Problem(weights)
}
