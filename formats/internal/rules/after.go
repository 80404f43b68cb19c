package rules

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/solve/schedule"
)

var after = &Rule{
	Name:      "after",
	Usage:     "`COLUMN` of the ids that must go ahead, and end, before a request starts",
	Role:      "After",
	Spellings: followsWords,
	Group:     ofRequests,
	Forms:     []Form{{Text: "{column} names the requests that must be over before each one starts."}},
	Guess:     guessOrder,
	Advise:    adviseOnOrder,
	Bind:      bindOrder,
	Sentences: []Sentence{
		{Kind: schedule.Waiting, Say: sayWaiting, Leads: true},
		{Kind: schedule.TooEarly, Say: sayTooEarly, Subject: theOrder},
		{Kind: schedule.TooLate, Say: sayTooLate, Subject: theOrder},
	},
	BeyondPacking: stateOrder,
	Stored:        &Stored{Save: saveOrder, Load: loadOrder},
}

// How it is found in a sheet.

// followsWords leave out Prerequisites, which in a course list are for the students and not for the timetable.
var followsWords = vocabulary.Of(`=after, only after, comes after, must be after, must come after, starts after, start after, follows,
	must follow, predecessor, predecessors, preceded by, depends on, dependency, dependencies, blocked by, =nach, erst nach, vorgänger,
	abhängig von, =après, prédécesseur, prédécesseurs, dépend de, doit suivre, predecesor, predecesora, predecesoras, depende de,
	después de, depois de, =dopo, dipende da, voorganger`)

func guessOrder(g Guesser) []string {
	if g.IsGiven() {
		return nil
	}
	best := g.Best(func(c *column.Column, header []string) int {
		return count(followsWords.Fit(header) == vocabulary.ExactFit && meaningOf(g, c) != noOrder)
	})
	if len(best) == 0 {
		return nil
	}
	name := g.Take(best[0])
	if meaningOf(g, best[0]) == unclear {
		g.AskWhether("do the numbers in "+best[0].Title()+" name other requests", name, "yes, it follows those", "no, they are the time needed after it")
	}
	return []string{name}
}

// A meaning says whether a column with the right header holds an order.
type meaning int

const (
	noOrder meaning = iota
	unclear
	anOrder
)

// meaningOf has to tell ids from minutes, since a bare After also heads the time needed after a request.
func meaningOf(t Cells, c *column.Column) meaning {
	ids := columnNamedIn(t, c)
	switch {
	case ids == nil:
		return noOrder
	case !mayBeTeardown(t, c):
		return anOrder
	case slices.ContainsFunc(t.Columns(), isHeadedBefore):
		return noOrder
	}
	isRound, isValid := goesInFives(t, c), namesOnlyOthers(t, c, ids)
	// Links would hardly fall on 5, 10 and 15 alone, unless the ids go in such steps.
	isRoundByChance := c.Distinct == 1 || goesInFives(t, ids)
	switch {
	case isValid && !isRound:
		return anOrder
	case isRound && (!isValid || !isRoundByChance):
		return noOrder
	}
	return unclear
}

// columnNamedIn returns the column of ids or names that another refers to, or nil.
func columnNamedIn(t Cells, c *column.Column) *column.Column {
	for i, other := range t.Columns() {
		if mayNameRows(i, other) && refersTo(t, c, other) {
			return other
		}
	}
	return nil
}

// mayBeTeardown holds for a bare After with figures, beside times.
func mayBeTeardown(t Cells, c *column.Column) bool {
	holdsTimes := func(other *column.Column) bool { return other.Holds(profile.TimeKinds...) }
	return vocabulary.Teardown.Has(c.Words) && c.MayHoldLengths() && slices.ContainsFunc(t.Columns(), holdsTimes)
}

// namesOnlyOthers reports whether every figure in a column is the id of another row.
func namesOnlyOthers(t Cells, c, ids *column.Column) bool {
	known := map[string]bool{"0": true}
	for _, row := range t.Rows() {
		known[ids.Text(row)] = true
	}
	return !slices.ContainsFunc(t.Rows(), func(row *grid.Row) bool {
		text := c.Text(row)
		return text != "" && (!known[text] || text == ids.Text(row))
	})
}

var beforeWords = vocabulary.Of("=before, =vor, =avant, =prima")

func isHeadedBefore(c *column.Column) bool { return beforeWords.Fit(c.Words) == vocabulary.ExactFit }

func goesInFives(t Cells, c *column.Column) bool {
	return !slices.ContainsFunc(t.Rows(), func(row *grid.Row) bool {
		text := c.Text(row)
		return text != "" && !strings.HasSuffix(text, "0") && !strings.HasSuffix(text, "5")
	})
}

func adviseOnOrder(c *column.Column, t Unused) string {
	switch {
	case slices.Contains(t.Flag("after"), column.None):
		return ""
	case followsWords.Has(c.Words) && t.Flag("after") == nil:
		return unused(c, "if it names the requests that must be over before each one starts, give --after "+c.Title())
	case vocabulary.Precedence.Has(c.Words) || followsWords.Has(c.Words):
		return unused(c, "an order is read from one column, which names the requests that each one follows; name that with --after")
	}
	return ""
}

// How it is read.

func bindOrder(t Table, flags []string) Setting {
	firsts := t.Use(flags[0])
	return func(s Sheet) Steps {
		return Steps{
			EachPart:  func(part schedule.Part, _ *grid.Row) schedule.Part { return withItsTime(s.Schedule(), part) },
			AfterRows: func() { readOrder(s, firsts) },
		}
	}
}

// withItsTime gives a row that needs nothing a resource of its own. Otherwise its time would be dropped, and with it the order.
func withItsTime(plan *schedule.Schedule, part schedule.Part) schedule.Part {
	if len(part.Needs) == 0 && len(part.Spans) > 0 {
		part.Needs = []schedule.Need{{Resources: []int{len(plan.Resources)}}}
		plan.Resources = append(plan.Resources, schedule.Resource{Abstract: true})
	}
	return part
}

func readOrder(s Sheet, firsts *column.Column) {
	requests := s.Schedule().Requests
	order := schedule.After{}
	var links []link
	for link := range linksIn(s, firsts, "after") {
		switch {
		case requests[link.from].Skipped != "" || slices.Contains(order[link.from], link.to):
		case requests[link.to].Skipped == "" && !haveOneClock(s, link):
			s.CellFault(link.from, link.row, firsts, fmt.Sprintf(
				"%s names %s, which is in other weeks or terms, so their times do not say which is first; give the rows dates, or give --after none",
				firsts.Title(), requests[link.to].ID))
		default:
			order[link.from] = append(order[link.from], link.to)
			links = append(links, link)
		}
	}
	for _, link := range closingLinks(links) {
		s.CellFault(link.from, link.row, firsts, fmt.Sprintf(
			"%s names %s, so %s would have to follow itself; take one id out of the circle, or give --after none",
			firsts.Title(), requests[link.to].ID, requests[link.from].ID))
		delete(order, link.from)
	}
	if len(order) > 0 {
		s.Schedule().Rules = append(s.Schedule().Rules, order)
		s.Notef("A request goes ahead only if those that it names in %s do, and starts once they have ended.", firsts.Title())
	}
}

func haveOneClock(s Sheet, l link) bool {
	for own := range s.RowsOf(l.from) {
		for other := range s.RowsOf(l.to) {
			if !s.ShareAClock(own, other) {
				return false
			}
		}
	}
	return true
}

// closingLinks returns links without which there would be no circle. They are the back edges of a depth-first search.
func closingLinks(links []link) (closing []link) {
	leaving := map[int][]link{}
	for _, l := range links {
		leaving[l.from] = append(leaving[l.from], l)
	}
	isSeen, isOnPath := map[int]bool{}, map[int]bool{}
	var visit func(request int)
	visit = func(request int) {
		if isSeen[request] {
			return
		}
		isSeen[request] = true
		isOnPath[request] = true
		for _, l := range leaving[request] {
			if isOnPath[l.to] {
				closing = append(closing, l)
			}
			visit(l.to)
		}
		isOnPath[request] = false
	}
	for _, l := range links {
		visit(l.from)
	}
	return closing
}

// Its sentences.

func theOrder(*Words, schedule.Obstacle) string { return "The order" }

func sayWaiting(w *Words, o schedule.Obstacle, _ Voice) string {
	return "It must follow " + w.Request(o.Holder, 0) + ", which does not go ahead."
}

func sayTooEarly(w *Words, o schedule.Obstacle, voice Voice) string {
	if voice == Together {
		return "one of them must wait for the end of " + w.Request(o.Holder, o.HolderRow) + "."
	}
	return "It must wait for the end of " + w.Request(o.Holder, o.HolderRow) + w.During(o.Span) + "."
}

func sayTooLate(w *Words, o schedule.Obstacle, voice Voice) string {
	if voice == Together {
		return "one of them must end before the start of " + w.Request(o.Holder, o.HolderRow) + "."
	}
	return "It must end before the start of " + w.Request(o.Holder, o.HolderRow) + w.During(o.Span) + "."
}

func stateOrder(w *Words, beyond *schedule.NotPackingError) string {
	for _, rule := range w.Rules {
		if order, _ := rule.(schedule.After); len(order[beyond.Request]) > 0 {
			return w.Request(beyond.Request, 0) + " must follow " + w.Request(order[beyond.Request][0], 0)
		}
	}
	return ""
}

// Its form in a JSON model.

// A storedOrder names requests by their positions from 1.
type storedOrder struct {
	Request int   `json:"request"`
	Follows []int `json:"follows"`
}

func saveOrder(rule schedule.Rule) (any, bool) {
	order, isOwn := rule.(schedule.After)
	stored := []storedOrder{}
	for _, request := range slices.Sorted(maps.Keys(order)) {
		stored = append(stored, storedOrder{Request: request + 1, Follows: Shifted(order[request], 1)})
	}
	return stored, isOwn
}

func loadOrder(text json.RawMessage) (schedule.Rule, error) {
	var stored []storedOrder
	err := decodeStrictly(text, &stored)
	order := schedule.After{}
	for _, own := range stored {
		order[own.Request-1] = append(order[own.Request-1], Shifted(own.Follows, -1)...)
	}
	return order, err
}
