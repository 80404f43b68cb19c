package build

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A tally implements rules.Tally.
type tally struct {
	r              *Reader
	of             *table.Column
	per            schedule.Period
	countsRequests bool
	// own is set if the column's values are resources that can do the counting themselves.
	own *assign.ResourceColumn
	// counters are the resources that stand in for the values otherwise.
	counters map[counterKey]int
}

type counterKey struct{ name, scope string }

func (s ruleSheet) Tally(of *table.Column, per schedule.Period, countsRequests bool) rules.Tally {
	t := &tally{r: s.r, of: of, per: per, countsRequests: countsRequests, counters: map[counterKey]int{}}
	if c := s.r.resourceColumn(of); c != nil && !t.needsCounters(c) {
		t.own = c
	}
	s.r.tallies = append(s.r.tallies, t)
	return t
}

// needsCounters reports whether a column's resources would count wrongly: a resource counts each row of a request,
// and starts afresh in each scope. A counter cannot follow a choice among resources, so those always count themselves.
func (t *tally) needsCounters(c *assign.ResourceColumn) bool {
	r := t.r
	if r.Mapping.Layout == table.LayoutMatrix {
		return true
	}
	spansScopes := len(r.Roles.Scopes) > 0 && t.ignoresScopes()
	spansRows := t.countsRequests && r.Roles.ID != nil && !r.Roles.ID.IsUnique(r.Rows)
	if !spansScopes && !spansRows {
		return false
	}
	offersChoice := c.HasCell(r.Table.Rows, func(text string) bool { return strings.Contains(text, "|") })
	sharesPool := slices.ContainsFunc(r.Roles.Resources, func(other *assign.ResourceColumn) bool { return other != c && other.Pool == c.Pool })
	return c.Listing == nil && c.Site == nil && !offersChoice && !sharesPool
}

// ignoresScopes reports whether one count runs across the scopes. A day is the same day at every site, but not in every term.
func (t *tally) ignoresScopes() bool {
	return t.per == schedule.InAll || slices.ContainsFunc(t.r.Roles.Scopes, isSite)
}

// countPart adds to a part the counters that its times are charged to.
func (t *tally) countPart(part *schedule.Part, row *grid.Row, scopes []string) {
	if t.own != nil || t.countsRequests {
		return
	}
	if t.ignoresScopes() {
		scopes = []string{""}
	}
	for _, name := range t.ValuesIn(row) {
		for _, scope := range scopes {
			part.Needs = append(slices.Clip(part.Needs), schedule.Need{Resources: t.r.only(t.counter(name, scope))})
		}
	}
}

func (t *tally) ValuesIn(row *grid.Row) (names []string) {
	separators := ";|\r\n"
	if _, plural := vocabulary.ResourceWord(t.of.Words); plural {
		separators += ","
	}
	isSeparator := func(char rune) bool { return strings.ContainsRune(separators, char) }
	for field := range strings.FieldsFuncSeq(t.of.Text(row), isSeparator) {
		name := strings.TrimSpace(field)
		if !value.IsPlaceholder(name) && !slices.Contains(t.r.ignored, value.Key(name)) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func (t *tally) counter(name, scope string) int {
	key := counterKey{name: value.Key(name), scope: scope}
	if _, known := t.counters[key]; !known {
		t.of.Sample(name)
		s := t.r.Schedule
		t.counters[key] = len(s.Resources)
		s.Resources = append(s.Resources, schedule.Resource{Name: name, Kind: t.of.Header, Abstract: true, Bulk: true, Capacity: math.MaxInt32})
	}
	return t.counters[key]
}

func (t *tally) Close() []int {
	if t.own != nil {
		return t.r.resourcesIn(t.own)
	}
	if t.countsRequests {
		t.countRequests()
	}
	// A counter would not follow a request to another room, so no other room may be offered.
	if c := t.r.resourceColumn(t.of); c != nil {
		for _, resource := range t.r.resourcesIn(c) {
			t.r.Schedule.Resources[resource].Family = 0
		}
	}
	return slices.Sorted(maps.Values(t.counters))
}

func (t *tally) countRequests() {
	for request := range t.r.Schedule.Requests {
		var charged []int
		for row := range t.r.RowsOf(request) {
			for _, name := range t.ValuesIn(row) {
				counter := t.counter(name, "")
				if t.r.Schedule.Requests[request].Skipped == "" && !slices.Contains(charged, counter) {
					charged = append(charged, counter)
					ruleSheet{t.r}.Charge(request, counter, 0)
				}
			}
		}
	}
}
