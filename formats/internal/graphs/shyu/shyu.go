// Package shyu reads the vertex cover instances of Shyu, Yin and Lin: the
// number of vertices, their weights, and the whole adjacency matrix of 0 and 1.
package shyu

import (
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/graphs/edges"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/solve"
)

// Format is read only.
func Format() formats.Format {
	return formats.Format{Name: "shyu", Description: "Vertex cover matrix of Shyu, Yin and Lin", Detect: scan.StartsWithCounts(1, 1, ""), Reader: formats.ReaderFunc(read)}
}

func read(in formats.Input) (*formats.Problem, error) {
	s, limits := scan.New(in, ""), in.Options.Limits
	s.Flow()
	n := s.Objects("the number of vertices", limits)
	var weights []solve.Decimal
	for len(weights) < n && s.Err() == nil {
		s.Flow()
		weights = append(weights, s.Decimal("a weight"))
	}
	rows := edges.Adjacency{Starts: []int32{0}}
	for u := 0; u < n && s.Err() == nil; u++ {
		for v := 0; v < n && s.Err() == nil; v++ {
			s.Flow()
			if s.Int("an entry of the matrix", 0, 1) == 1 {
				rows.Items = append(rows.Items, int32(v))
			}
		}
		rows.Starts = append(rows.Starts, int32(len(rows.Items)))
		s.WithinEdges(len(rows.Items)/2, limits)
	}
	s.End("the matrix")
	if s.Err() != nil {
		return nil, s.Err()
	}
	return rows.Problem(weights)
}
