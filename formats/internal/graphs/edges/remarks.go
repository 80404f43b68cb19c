package edges

import (
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/solve"
)

// Remarks are the comments in which Packsheet keeps what a format has no place
// for: "packsheet vertices N" and "packsheet weight V W". Other programs skip them.
type Remarks struct {
	Marks    string // the characters that start a comment
	Vertices int    // 0 if no remark gives it
	// Bipartite is set by the "% bip" of a KONECT file.
	Bipartite bool
	weights   map[int]solve.Decimal
}

// Line moves to the next line that is no comment. The scanner must skip none itself.
func (r *Remarks) Line(s *scan.Scanner, limits formats.Limits) bool {
	for s.Line() {
		if strings.IndexByte(r.Marks, s.Rest()[0]) < 0 {
			return true
		}
		s.Field()
		word := string(s.Field())
		r.Bipartite = r.Bipartite || word == "bip"
		word += " " + string(s.Field())
		switch word {
		case "packsheet vertices":
			r.Vertices = s.Objects("the number of vertices", limits)
		case "packsheet weight":
			if r.weights == nil {
				r.weights = map[int]solve.Decimal{}
			}
			r.weights[s.Count("a vertex")] = s.Decimal("a weight")
		}
	}
	return false
}

// Weights returns the weights of n vertices: 1, unless a remark gave another.
func (r *Remarks) Weights(n int) []solve.Decimal {
	weights := Ones(n)
	for v, weight := range r.weights {
		if v >= 1 && v <= n {
			weights[v-1] = weight
		}
	}
	return weights
}

// ReadPairs reads the lines "u v" that follow a header with the given counts. Further fields are left unread.
func (r *Remarks) ReadPairs(s *scan.Scanner, n, claimed int, limits formats.Limits) (*formats.Problem, error) {
	var c Collector
	headerLine := s.LineNumber()
	for r.Line(s, limits) {
		c.Add(s.Int("a vertex", 1, n)-1, s.Int("a vertex", 1, n)-1)
		s.WithinEdges(c.Listed, limits)
	}
	if s.Err() != nil {
		return nil, s.Err()
	}
	return c.Counted(r.Weights(n), claimed, headerLine, s)
}

// WriteWeights writes a remark for each weight other than 1, and returns what the format loses.
func WriteWeights(w *emit.Writer, mark string, p *formats.Problem) []formats.Notice {
	weighted := false
	for v := range p.Model.NumObjects() {
		if weight := p.Model.Weight(v).String(); weight != "1" {
			w.Text(mark).Text("packsheet weight").Int(v + 1).Line(weight)
			weighted = true
		}
	}
	if weighted {
		return append(emit.LostAsGraph(p), formats.Noticef("weights are lost to other programs: the format has none, so they are in comments that only Packsheet reads"))
	}
	return emit.LostAsGraph(p)
}
