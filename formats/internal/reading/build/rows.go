package build

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/decisions"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Reader is one pass over the rows of a table whose roles are known.
type Reader struct {
	report
	doubts
	Members
	timeRules
	wishes
	source  *spreadsheet.Source
	Table   *table.Table
	Mapping formats.Mapping
	Roles   *assign.Roles

	Schedule    *schedule.Schedule
	requests    map[string]int
	latest      int         // the request that was last given a row
	weighed     []*grid.Row // for each request, the row that gave its weight
	groupSheets []string    // for each group, the sheet that first names it
	groups      map[string]int
	resources   map[resourceKey]int
	families    map[resourceKey]int
	pools       map[*assign.ResourceColumn]*pool
	scopeValues map[*table.Column][]string
	indexes     []int
	ignored     []string
	weights     *weightColumn
	ruleSteps   []rules.Steps
	tallies     []*tally
	statuses    map[string]bool // whether each calls its row off
	rooms       rooms

	parser        *value.Parser
	habits        map[*table.Column]*habits
	clocks        clockStyle
	durationUnits map[*table.Column]int64
	offset        *int32
	offsetsDiffer bool
	endDay        *bool
	extent        *schedule.Span

	spans arena[schedule.Span]
	parts arena[schedule.Part]
	needs arena[schedule.Need]

	available  map[int][]*availability // by request
	needCount  int64
	termFaults []formats.Notice
	// FaultyRows are the first rows that have Faults.
	FaultyRows []*grid.Row
	// Repinned lists the requests whose pins the options gave.
	Repinned []int
	decided  *decisions.List
}

func newReader(source *spreadsheet.Source, c *assign.Choice, flipped Doubt) *Reader {
	r := &Reader{
		report: report{sheet: c.Table.Sheet.Name}, doubts: doubts{flipped: flipped},
		source: source, Table: c.Table, Mapping: c.Mapping, Roles: c.Roles,
		Schedule: &schedule.Schedule{Requests: make([]schedule.Request, 0, len(c.Table.Rows))},
		groups:   map[string]int{}, resources: map[resourceKey]int{}, families: map[resourceKey]int{}, pools: map[*assign.ResourceColumn]*pool{},
		scopeValues: map[*table.Column][]string{},
		parser:      value.NewParser(), habits: map[*table.Column]*habits{}, durationUnits: map[*table.Column]int64{},
	}
	r.decided = decisions.Of(source, c.Table.Sheet)
	if c.Roles.ID != nil {
		r.requests = make(map[string]int, len(c.Table.Rows))
	}
	for _, name := range c.Mapping.Ignore {
		r.ignored = append(r.ignored, value.Key(name))
	}
	r.Schedule.Buffer, _ = value.Duration(c.Mapping.Buffer)
	return r
}

// edgesPerNeed is what one booking of a resource costs in memory, against one edge.
const edgesPerNeed = 8

func (r *Reader) readRows(limits formats.Limits) error {
	r.Rows = make([]*grid.Row, 0, len(r.Table.Rows))
	for i, row := range r.Table.Rows {
		if r.isTotal(row, i == len(r.Table.Rows)-1) {
			place := where(row)
			if row.From == nil || row.From.Sheet == "" {
				place = strings.ToUpper(place[:1]) + place[1:]
			}
			r.Notef("%s is a total, not a request.", place)
		} else {
			r.Rows = append(r.Rows, row)
		}
	}
	r.chains, r.next = make([]chain, 0, len(r.Rows)), make([]int32, len(r.Rows))
	r.weights = r.newWeightColumn()
	r.startRules()
	for at, row := range r.Rows {
		if r.needCount*edgesPerNeed > limits.Edges {
			return &formats.LimitError{Limit: "edges", Max: limits.Edges, What: fmt.Sprintf("by row %d the requests book resources %d times, each counting as %d edges", row.Number, r.needCount, edgesPerNeed)}
		}
		if row.Hidden {
			r.Count("hidden, and read like the rest", row)
		}
		if !r.skipCancelled(at) {
			r.readRow(at)
		}
	}
	for i, row := range r.weighed {
		if request := &r.Schedule.Requests[i]; row == nil && request.Skipped == "" {
			r.badCell(r.FirstRow(i), r.weights.Column, "a number; enter 0 if the request should only fill gaps")
			r.skipIfAllowed(request, r.FirstRow(i))
		}
	}
	r.qualifyIDs()
	r.warnOfLostPins()
	r.roundLongFractions()
	return nil
}

// warnOfNegativeWeights comes after the rules, by which others may depend on such a request.
func (r *Reader) warnOfNegativeWeights() {
	for i, row := range r.weighed {
		request := &r.Schedule.Requests[i]
		switch {
		case row == nil || request.Weight.Units >= 0 || request.Skipped != "":
		case request.Bundle != 0 || len(r.Schedule.Rules) > 0:
			r.Count("has a negative weight, so it is chosen only if others need it", row)
		default:
			r.Count("has a negative weight, so it is never chosen", row)
		}
	}
}

// isTotal tells a totals row from a request that is merely called Total.
func (r *Reader) isTotal(row *grid.Row, last bool) bool {
	s := &r.Roles.Slots[0]
	for _, c := range []*table.Column{s.Start, s.Date, s.Days} {
		if text := c.Text(row); text != "" && (text[0] <= '9' && c != s.Days || profile.Classify(c.Cell(row), r.parser) != profile.Text) {
			return false
		}
	}
	needs := slices.ContainsFunc(r.Roles.Resources, func(c *assign.ResourceColumn) bool {
		return c.Text(row) != "" && !vocabulary.Total[value.Plain(c.Text(row))]
	})
	if needs && !s.Timed() && (r.Mapping.Layout != table.LayoutMatrix || !last) {
		return false
	}
	// A last row with nothing but a figure under the weights is their sum.
	_, distinct := r.Table.Content(row)
	bareSum := last && distinct == 1 && r.Roles.Weight.Text(row) != "" && len(r.Table.Columns) > 1
	return bareSum || (r.Mapping.Layout != table.LayoutTwoTables || last) && r.Table.IsTotal(row)
}

func (r *Reader) readRow(at int) {
	row, faults := r.Rows[at], r.faultCount
	// A line that makes several rows is reported once, but all of them are skipped.
	if r.source.Delimited && (at == 0 || r.Rows[at-1].Number != row.Number || r.Mapping.SkipBad) {
		r.checkFieldCount(row)
	}
	asks, wished := r.asksOf(row)
	id := r.Roles.ID.Text(row)
	if !asks.timed && r.faultCount == faults {
		if r.continues(row) || at+1 < len(r.Rows) && row.SamePlace(r.Rows[at+1]) {
			return // another row of its place speaks for the request
		}
		index := r.addRequest(at, id)
		request := &r.Schedule.Requests[index]
		request.Skipped = "It has no time yet."
		if s := &r.Roles.Slots[0]; s.Date != nil && s.Date.Text(row) == "" && s.Start.Text(row) != "" {
			request.Skipped = "It has no date; a date is not carried down from the row above."
			r.Count("skipped for having no date (fill it in on every row)", row)
		} else {
			r.Count("skipped for having no time", row)
		}
		r.readPin(request, row)
		if r.faultCount > faults {
			r.skipIfAllowed(request, row)
		}
		return
	}
	index := r.requestFor(at, id)
	request := &r.Schedule.Requests[index]
	r.grantOne(request, row, wished)
	asks.parts = r.addWindows(index, row, asks.parts)
	if r.Mapping.Several == table.SeveralAny && r.Table.SlotsHeader != "" && r.Roles.Wishes == nil {
		r.makeOption(request, asks.parts, at)
	}
	if request.Parts == nil {
		request.Parts = asks.parts
	} else {
		request.Parts = append(request.Parts, asks.parts...)
	}
	if weight, given := r.weightOf(row); given && r.weighed[index] == nil {
		request.Weight, r.weighed[index] = weight, row
	} else if given && weight != request.Weight && r.faultCount == faults && request.Skipped == "" {
		r.fault(r.at(row, r.weights.Column, fmt.Sprintf("%s weighs %v here but %v on %s. Rows with one id are parts of one request: give them one weight, or use --id none if they are separate requests",
			request.ID, weight, request.Weight, where(r.weighed[index]))))
	}
	r.joinGroup(request, row)
	r.readPin(request, row)
	if r.faultCount > faults {
		r.skipIfAllowed(request, row)
	}
}

// checkFieldCount catches the cells that a stray separator has shifted, and a file that stops in mid-row.
func (r *Reader) checkFieldCount(row *grid.Row) {
	all := r.Table.Sheet.Rows
	if len(all) < 2 {
		return
	}
	if row.From != nil {
		row = r.Table.Sheet.Row(row.Number)
	}
	want, headed := len(all[len(all)-2].Cells), r.Table.Header != nil && r.Table.Header.Number > 0
	if headed {
		want = max(len(r.Table.Sheet.Row(r.Table.Header.Number).Cells), r.Table.Area.Right+1)
		if slices.ContainsFunc(r.Table.Columns, func(c *table.Column) bool { return c.Index == want && c.Index < r.Table.Sheet.Width && c.Header != "" }) && r.Table.Area.Top == 0 {
			return // the upper row of the header names it
		}
	}
	switch {
	case headed && len(row.Cells) > want && len(r.Table.Sheet.Row(row.Number).Cells) == len(row.Cells) && slices.ContainsFunc(row.Cells[want:], func(c grid.Cell) bool { return !c.Blank() }):
		r.fault(r.at(row, &table.Column{Index: want}, fmt.Sprintf("the row has %d fields but the header has %d; put quotes round a value that contains the separator, or give the column a header", len(row.Cells), want)))
	case len(row.Cells) < want && r.source.Unterminated && row == &all[len(all)-1] && len(all[len(all)-2].Cells) == want:
		r.fault(r.at(row, &table.Column{Index: len(row.Cells)}, fmt.Sprintf("the file stops after %d of the row's %d fields; it may be cut short, so save or fetch it again", len(row.Cells), want)))
	}
}

// skipIfAllowed sets a request aside for the latest fault, under --skip-bad.
// All of its rows go, since granting the rest could double-book the unread one.
func (r *Reader) skipIfAllowed(request *schedule.Request, row *grid.Row) {
	fault := r.Faults[len(r.Faults)-1]
	request.Skipped = fmt.Sprintf("Cell %s cannot be read: %s.", fault.Cell, fault.Message)
	if r.Mapping.SkipBad {
		r.Count("skipped for an unreadable cell", row)
		r.Faults = r.Faults[:0]
	} else if len(r.FaultyRows) < mostFaults {
		r.FaultyRows = append(r.FaultyRows, row)
	}
}

func (r *Reader) joinGroup(request *schedule.Request, row *grid.Row) {
	name := r.Roles.OneOf.Text(row)
	if name == "" {
		return
	}
	r.Roles.OneOf.Sample(name)
	key := value.Key(name)
	if r.groups[key] == 0 {
		r.Schedule.Groups, r.groupSheets = append(r.Schedule.Groups, name), append(r.groupSheets, request.Sheet)
		r.groups[key] = len(r.Schedule.Groups)
	}
	if request.Group != 0 && request.Group != r.groups[key] {
		r.badCell(row, r.Roles.OneOf, fmt.Sprintf("%q, as on the other rows of %s", r.Schedule.Groups[request.Group-1], request.ID))
	}
	request.Group = r.groups[key]
}

// Layout names the layout that the rows turned out to have.
func (r *Reader) Layout() string {
	switch {
	case r.Mapping.Layout == table.LayoutGrid || r.Mapping.Layout == table.LayoutMatrix || r.Mapping.Layout == table.LayoutTwoTables || r.isTableOfNumbers():
		return r.Mapping.Layout
	case slices.ContainsFunc(r.Schedule.Requests, func(request schedule.Request) bool { return len(request.Rows) > 1 }):
		return table.LayoutLong
	case r.Roles.Slots[0].Timed():
		return table.LayoutSchedule
	}
	return table.LayoutBundles
}
