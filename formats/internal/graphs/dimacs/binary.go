package dimacs

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"regexp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// Binary is the packed form: the preamble's length on a line, the preamble, then
// the lower triangle with its diagonal, each row in whole bytes, the highest bit first.
func Binary() formats.Format {
	return formats.Format{
		Name: "dimacs-binary", Description: "DIMACS graph, binary", Extensions: []string{".b"},
		Detect: detectBinary, Reader: formats.ReaderFunc(readBinary), Writer: formats.WriterFunc(writeBinary),
	}
}

var binaryStart = regexp.MustCompile(`^ *\d+ *\r?\n[cp]\s`)

func detectBinary(head []byte) formats.Match {
	if binaryStart.Match(head[:min(len(head), 32)]) {
		return formats.Certain
	}
	return formats.NoMatch
}

func readBinary(in formats.Input) (*formats.Problem, error) {
	reader := bufio.NewReader(in)
	line, _ := reader.ReadSlice('\n')
	length, err := strconv.ParseInt(string(bytes.TrimSpace(line)), 10, 64)
	if err != nil {
		return nil, formats.ErrorAt(1, "expected the length of the preamble, found %.40q; name another format with --from", line)
	}
	var g graph
	s := scan.New(io.MultiReader(strings.NewReader("\n"), io.LimitReader(reader, length)), "c")
	if err := g.readLines(s, in.Options.Limits); err != nil {
		return nil, err
	}
	row := make([]byte, len(g.weights)/8+1)
	for u := range g.weights {
		if _, err := io.ReadFull(reader, row[:u/8+1]); errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, fmt.Errorf("the file ends in row %d of %d; it may be cut short, so fetch it again", u+1, len(g.weights))
		} else if err != nil {
			return nil, err
		}
		for i, rest := range row[:u/8+1] {
			for ; rest != 0; rest &= rest - 1 {
				if v := 8*i + 7 - bits.TrailingZeros8(rest); v <= u {
					g.edges.Add(u, v)
				}
			}
		}
		s.WithinEdges(g.edges.Listed, in.Options.Limits)
		if s.Err() != nil {
			return nil, s.Err()
		}
	}
	if _, err := reader.ReadByte(); !errors.Is(err, io.EOF) {
		return nil, cmp.Or(err, errors.New("there are bytes after the last row; the file may have been copied as text, so fetch it again"))
	}
	s.Unterminated = false // the rows are known to be whole
	return g.edges.Counted(g.weights, g.claimed, g.headerLine, s)
}

func writeBinary(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	n := int64(p.Model.NumObjects())
	if most := options.Limits.WithDefaults().FileBytes; n*n/16 > most {
		return nil, &formats.LimitError{Limit: "file-size", Max: most, What: fmt.Sprintf("a bit for every pair takes %d bytes (the text form is smaller)", n*n/16)}
	}
	var preamble bytes.Buffer
	w, buffered := emit.New(&preamble), bufio.NewWriter(out)
	writePreamble(w, p.Model, int(p.Model.NumConflicts()), "n")
	err := w.Flush()
	_, _ = fmt.Fprintf(buffered, "%d\n%s", preamble.Len(), &preamble) // Flush reports any error
	packed := make([]byte, n/8+1)
	for u, row := range p.Model.Conflicts() {
		clear(packed[:u/8+1])
		for _, v := range row {
			if int(v) < u {
				packed[v/8] |= 0x80 >> (v % 8)
			}
		}
		_, _ = buffered.Write(packed[:u/8+1])
	}
	return emit.LostAsGraph(p), errors.Join(err, buffered.Flush())
}
