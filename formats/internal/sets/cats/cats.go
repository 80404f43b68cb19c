// Package cats reads and writes the auctions of the Combinatorial Auction Test
// Suite. Bids and goods count from 0, and dummy goods are constraints like the rest.
package cats

import (
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// Format is the entry for the format table.
func Format() formats.Format {
	return formats.Format{
		Name: "cats", Description: "CATS auction", Extensions: []string{".cats"},
		Detect: detect, Reader: formats.ReaderFunc(read), Writer: formats.WriterFunc(write),
	}
}

func detect(head []byte) formats.Match {
	if s := scan.Head(head, "%"); s.Line() && slices.Contains([]string{"goods", "bids"}, strings.ToLower(string(s.Field()))) {
		if count, numeric := s.Fields(); count == 1 && numeric {
			return formats.Certain
		}
	}
	return formats.NoMatch
}

func read(in formats.Input) (*formats.Problem, error) {
	s, limits := scan.New(in, "%"), in.Options.Limits
	counts := map[string]int{}
	for s.Line() && s.Rest()[0] > '9' {
		word := strings.ToLower(string(s.Field()))
		if word != "goods" && word != "bids" && word != "dummy" {
			s.Expected(`"goods", "bids" or "dummy"`, []byte(word))
		}
		counts[word] = s.Objects("the number of "+word, limits)
	}
	var columns scan.Columns
	ids, wanted := []string{}, []int{}
	for more := s.More(); more; more = s.Line() {
		ids = append(ids, strconv.Itoa(s.Count("the number of a bid")))
		price := s.Decimal("a price")
		for wanted = wanted[:0]; s.Err() == nil && !bytes.HasPrefix(s.Rest(), []byte("#")); {
			wanted = append(wanted, s.Int(`a good or "#"`, 0, counts["goods"]+counts["dummy"]-1))
		}
		columns.Add(s, price, wanted, limits)
		s.WithinObjects(len(ids), limits)
	}
	if len(ids) < counts["bids"] {
		s.Failf("the file ends after %d of its %d bids; if it is not cut short, correct that count", len(ids), counts["bids"])
	}
	problem, err := columns.Problem(s)
	if err != nil {
		return nil, err
	}
	problem.IDs = ids
	if len(ids) > counts["bids"] {
		problem.Warnings = append(problem.Warnings, formats.Noticef("the header counts %d bids, but %d are listed", counts["bids"], len(ids)))
	}
	return problem, nil
}

func write(out io.Writer, p *formats.Problem, _ formats.WriteOptions) ([]formats.Notice, error) {
	m, w := emit.Sets(p), emit.New(out)
	column := emit.Columns(m)
	w.Text("goods").Int(m.NumConstraints()).End()
	w.Text("bids").Int(m.NumObjects()).End()
	w.Line("dummy 0")
	w.Separator = '\t'
	for bid := range m.NumObjects() {
		w.Int(bid).Decimal(m.Weight(bid))
		for _, good := range column(bid) {
			w.Int(int(good))
		}
		w.Line("#")
	}
	return emit.LostNames(p), w.Flush()
}
