// Package edgelist reads and writes graphs that are only a line for each edge.
// The vertices are those that appear, under the names that the file gives them.
package edgelist

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/graphs/edges"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// Format is the entry for the format table.
func Format() formats.Format {
	return formats.Format{
		Name: "edges", Description: "Edge list", Extensions: []string{".edges", ".edgelist", ".el"},
		Detect: detect, Reader: formats.ReaderFunc(read), Writer: formats.WriterFunc(write),
	}
}

const verticesRemark = "# packsheet vertices"

func detect(head []byte) formats.Match {
	if bytes.HasPrefix(head, []byte(verticesRemark)) {
		return formats.Certain
	}
	return scan.StartsWithCounts(2, 4, "#%")(head)
}

// commasAsBlanks lets "1,2" be an edge.
type commasAsBlanks struct{ io.Reader }

func (r commasAsBlanks) Read(buffer []byte) (int, error) {
	n, err := r.Reader.Read(buffer)
	for i, char := range buffer[:n] {
		if char == ',' {
			buffer[i] = ' '
		}
	}
	return n, err
}

// names numbers vertices in the order in which they appear.
type names struct {
	numbers map[string]int32
	list    []string
}

func (n *names) number(name []byte) int32 {
	number, known := n.numbers[string(name)]
	if !known {
		number, n.list = int32(len(n.list)), append(n.list, string(name))
		n.numbers[n.list[number]] = number
	}
	return number
}

// header returns the first pair's first number if the pair counts the vertices and the edges that follow.
func (n *names) header(pairs [][2]int32) (vertices int, ok bool) {
	if len(pairs) < 2 || n.list[pairs[0][1]] != strconv.Itoa(len(pairs)-1) {
		return 0, false
	}
	vertices, err := strconv.Atoi(n.list[pairs[0][0]])
	isBeyond := func(v int32) bool { id, err := strconv.Atoi(n.list[v]); return err != nil || id < 0 || id > vertices }
	return vertices, err == nil && !slices.ContainsFunc(pairs[1:], func(pair [2]int32) bool { return isBeyond(pair[0]) || isBeyond(pair[1]) })
}

func read(in formats.Input) (*formats.Problem, error) {
	s, remarks, limits := scan.New(commasAsBlanks{in}, ""), edges.Remarks{Marks: "#%"}, in.Options.Limits
	vertices, width := names{numbers: map[string]int32{}}, -1
	var pairs [][2]int32
	for remarks.Line(s, limits) {
		first, second := s.Field(), s.Field()
		more, _ := s.Fields()
		// Lines of differing lengths are the mark of other formats, which must not pass for this one.
		if len(second) == 0 || width >= 0 && more != width {
			s.Failf("an edge list has two vertices on each line, and as many further fields as on the first; correct it, or name another format with --from")
		}
		width = more
		if remarks.Bipartite {
			second = append([]byte("right-"), second...)
		}
		pairs = append(pairs, [2]int32{vertices.number(first), vertices.number(second)})
		s.WithinEdges(len(pairs), limits)
		s.WithinObjects(len(vertices.list), limits)
	}
	if s.Err() != nil {
		return nil, s.Err()
	}
	var warnings []formats.Notice
	base := 1
	if n, ok := vertices.header(pairs); ok && width == 0 && remarks.Vertices == 0 && int64(n) <= limits.Objects {
		warnings = append(warnings, formats.Noticef("the first line is read as the numbers of vertices and edges, not as an edge"))
		listed := vertices.list
		vertices, pairs, remarks.Vertices = names{numbers: map[string]int32{}}, pairs[1:], n
		for i, pair := range pairs {
			pairs[i] = [2]int32{vertices.number([]byte(listed[pair[0]])), vertices.number([]byte(listed[pair[1]]))}
		}
		if _, hasZero := vertices.numbers["0"]; hasZero {
			base = 0
		}
	}
	for v := range remarks.Vertices {
		vertices.number([]byte(strconv.Itoa(v + base)))
	}
	// Shorter names first puts numbers in their order.
	ids := slices.SortedFunc(slices.Values(vertices.list), func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	place := make([]int, len(ids))
	for i, id := range ids {
		place[vertices.numbers[id]] = i
	}
	var c edges.Collector
	for _, pair := range pairs {
		c.Add(place[pair[0]], place[pair[1]])
	}
	problem, err := c.Problem(remarks.Weights(len(ids)))
	if err == nil {
		problem.IDs, problem.Warnings = ids, append(warnings, problem.Warnings...)
	}
	return problem, err
}

func write(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	if _, err := edges.Count(p.Model, options.Limits); err != nil {
		return nil, err
	}
	w, isolated := emit.New(out), 0
	for _, row := range p.Model.Conflicts() {
		if len(row) == 0 {
			isolated++
		}
	}
	if isolated > 0 || p.Model.NumObjects() == 0 {
		w.Text(verticesRemark).Int(p.Model.NumObjects()).End()
	}
	notices := edges.WriteWeights(w, "#", p)
	if isolated > 0 {
		notices = append(notices, formats.Noticef("objects without a conflict are lost to other programs: %d of them", isolated))
	}
	edges.Each(p.Model, func(u, v int) { w.Int(u + 1).Int(v + 1).End() })
	return notices, w.Flush()
}
