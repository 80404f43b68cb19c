package table

import (
	"fmt"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// The values of --layout.
const (
	LayoutSchedule  = "schedule"
	LayoutBundles   = "bundles"
	LayoutLong      = "long"
	LayoutMatrix    = "matrix"
	LayoutGrid      = "grid"
	LayoutTwoTables = "two-tables"
	LayoutScores    = "scores"
	LayoutRanks     = "ranks"

	// None is the flag value that turns a role off.
	None = column.None
)

// Match is a column that a name refers to; group is what the name's star stood for.
type Match struct {
	*Column
	Group string
}

// NameOf returns a name by which lookup finds exactly this column.
func (t *Table) NameOf(c *Column) string {
	if found, err := t.Lookup(c.Header); err == nil && len(found) == 1 && found[0].Column == c && !strings.Contains(c.Header, "+") {
		return c.Header
	}
	return grid.Letter(c.Index)
}

// First returns the first column that a name refers to, or nil.
func (t *Table) First(name string) *Column {
	if found, _ := t.Lookup(name); len(found) > 0 {
		return found[0].Column
	}
	return nil
}

// Lookup finds a column by header or, failing that, by letter; a name with a star finds several.
func (t *Table) Lookup(name string) (found []Match, err error) {
	if name == "" {
		return nil, nil
	}
	for _, fold := range []func(string) string{strings.TrimSpace, value.Plain} {
		for _, c := range t.Columns {
			if fold(c.Header) == fold(name) {
				found = append(found, Match{Column: c})
			}
		}
		if len(found) > 1 {
			return nil, fmt.Errorf("columns %s and %s are both headed %q; name one by its letter", grid.Letter(found[0].Index), grid.Letter(found[1].Index), name)
		}
		if len(found) == 1 {
			return found, nil
		}
	}
	if name == None {
		return nil, nil
	}
	before, after, starred := strings.Cut(value.Plain(name), "*")
	index, row := grid.ParseRef(name)
	for _, c := range t.Columns {
		rest, hasBefore := strings.CutPrefix(value.Plain(c.Header), before)
		group, hasAfter := strings.CutSuffix(rest, after)
		if starred && hasBefore && hasAfter && group != "" {
			found = append(found, Match{c, group})
		} else if !starred && row == 0 && c.Index == index {
			found = append(found, Match{Column: c})
		}
	}
	if found == nil {
		return nil, fmt.Errorf("there is no column %q; the columns are %s", name, t.Headers())
	}
	return found, nil
}

// Headers lists the columns for a message.
func (t *Table) Headers() string {
	var titles []string
	for _, c := range t.Columns {
		titles = append(titles, c.Title())
	}
	return value.List(titles, 30)
}

// The answers to whether a cell that lists several slots or rooms needs them all.
const (
	SeveralAny = "any"
	SeveralAll = "all"
)
