package rules

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// This file is for the rules whose column names other rows.

// splitIDs returns the ids that a cell lists.
func splitIDs(text string) (ids []string) {
	isSeparator := func(char rune) bool { return strings.ContainsRune(";,&+\n", char) }
	for id := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " and ", ";"), isSeparator) {
		if id := strings.TrimSpace(id); id != "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// refersTo reports whether some cell of a column lists a value of another.
func refersTo(t Cells, c, ids *column.Column) bool {
	if c == ids {
		return false
	}
	known := map[string]bool{}
	for _, row := range t.Rows() {
		known[value.Key(ids.Text(row))] = true
	}
	isKnown := func(id string) bool { return id != "" && known[value.Key(id)] }
	return slices.ContainsFunc(t.Rows(), func(row *grid.Row) bool {
		return isKnown(c.Text(row)) || slices.ContainsFunc(splitIDs(c.Text(row)), isKnown)
	})
}

// A link is one request that a row of another names.
type link struct {
	from, to int
	row      *grid.Row
}

// mayNameRows reports whether the column at an index is one in which ids or names may stand.
func mayNameRows(index int, c *column.Column) bool {
	return index == 0 || vocabulary.ID.Has(c.Words) || vocabulary.Label.Has(c.Words) || vocabulary.Request.Has(c.Words) || vocabulary.Thing.Has(c.Words)
}

// noRequest has what people write for no request at all.
var noRequest = vocabulary.Of("none, no, nothing, nil, 0, –, —, keine, kein, aucun, aucune, ninguno, ninguna, nenhum, nessuno, geen")

// linksIn yields the links in a column, in the order of the rows' requests. A name that is no request's is a fault of its cell.
func linksIn(s Sheet, c *column.Column, flag string) iter.Seq[link] {
	return func(yield func(link) bool) {
		requests := s.Schedule().Requests
		names := namesOf(requests)
		names.addUnusedColumns(s)
		for from := range requests {
			for row := range s.RowsOf(from) {
				for _, id := range names.split(c.Text(row)) {
					to, known := names[value.Key(id)]
					switch {
					case known && to != several:
						c.Sample(requests[to].ID)
						if !yield(link{from: from, to: to, row: row}) {
							return
						}
					case requests[from].Skipped == "" && !noRequest[value.Plain(id)]:
						s.CellFault(from, row, c, fmt.Sprintf("%s names %q, which is not the id of one request; correct it, or give --%s none", c.Title(), id, flag))
					}
				}
			}
		}
	}
}

// requestNames finds requests by the keys of their ids and labels.
type requestNames map[string]int

// several stands for a label that more than one request has.
const several = -1

// namesOf lets an id come before a label, and a live row before a cancelled one of its id.
func namesOf(requests []schedule.Request) requestNames {
	names := requestNames{}
	for i := range requests {
		names.note(value.Key(requests[i].Label), i)
	}
	for _, isSkipped := range []bool{true, false} {
		for i := range requests {
			if (requests[i].Skipped != "") == isSkipped {
				names[value.Key(requests[i].ID)] = i
			}
		}
	}
	return names
}

// addUnusedColumns adds the names in a column such as Task, which is neither the id nor the label. Those two come first.
func (n requestNames) addUnusedColumns(s Sheet) {
	for i, c := range s.Columns() {
		if len(c.Roles) > 0 || !c.Holds(profile.Text) || !mayNameRows(i, c) {
			continue
		}
		own := requestNames{}
		for request := range s.Schedule().Requests {
			for row := range s.RowsOf(request) {
				own.note(value.Key(c.Text(row)), request)
			}
		}
		for key, request := range own {
			if _, isKnown := n[key]; !isKnown {
				n[key] = request
			}
		}
	}
}

func (n requestNames) note(key string, request int) {
	if other, isTaken := n[key]; isTaken && other != request {
		request = several
	}
	n[key] = request
}

// split is splitIDs, unless the whole text is one name, such as "Q & A".
func (n requestNames) split(text string) []string {
	if _, isOne := n[value.Key(text)]; isOne && text != "" {
		return []string{text}
	}
	return splitIDs(text)
}
