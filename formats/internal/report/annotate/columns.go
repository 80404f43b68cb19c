// Package annotate works out the columns that a plan adds to a sheet, and writes plans as CSV.
package annotate

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/reading/locate"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Columns returns the columns that a plan adds to a block's sheet, in
// order. They replace an earlier annotation, or go to the right of everything.
func Columns(d *reading.Document, b *reading.Block, plan *formats.Plan, extra ...spreadsheet.Column) []spreadsheet.Column {
	m := newMarker(plan, len(b.Sheet.Rows))
	for request := range plan.Outcomes {
		if o := &plan.Outcomes[request]; d.BlockOn(o.Sheet) == b {
			for _, row := range o.Rows {
				m.mark(request, row, row)
			}
		}
	}
	columns := slices.Concat(m.used(), extra, m.offers())
	if pins, changed := pinColumn(d, b, plan); changed {
		columns = append([]spreadsheet.Column{pins}, columns...)
	}
	return arrange(b, columns)
}

// pinColumn returns the pins to write, if there are any.
func pinColumn(d *reading.Document, b *reading.Block, plan *formats.Plan) (pins spreadsheet.Column, changed bool) {
	pins = spreadsheet.Column{Header: table.PinHeader, Cells: map[int]grid.Cell{}}
	if index, added := b.Added[table.PinHeader]; added {
		pins.Index, pins.Own, changed = index, true, true
	} else if b.PinColumn >= 0 {
		pins.Index, pins.Own = b.PinColumn, true
	}
	for _, request := range d.Repinned {
		if o := &plan.Outcomes[request]; d.BlockOn(o.Sheet) == b {
			for _, row := range o.Rows {
				pins.Cells[row] = grid.Cell{Text: string(o.Pin)}
			}
		}
	}
	return pins, changed || len(d.Repinned) > 0
}

// A marker fills in the columns of a plan.
type marker struct {
	plan                                                  *formats.Plan
	decision, reason, conflicts, assigned, start, nearest map[int]grid.Cell

	schedule *schedule.Schedule // nil if nothing has a place
	// places are those of the request that was marked last.
	request int
	places  map[int]places.Place
	clashes string
}

func newMarker(plan *formats.Plan, rows int) *marker {
	rejected := plan.Count(formats.NotChosen)
	m := &marker{
		plan: plan, request: -1, places: map[int]places.Place{},
		decision: make(map[int]grid.Cell, rows), reason: make(map[int]grid.Cell, rows),
		conflicts: make(map[int]grid.Cell, rejected), assigned: map[int]grid.Cell{}, start: map[int]grid.Cell{}, nearest: make(map[int]grid.Cell, rejected),
	}
	if plan.Placed != nil && plan.Problem.Reading != nil {
		m.schedule = plan.Problem.Schedule
	}
	return m
}

// mark writes on a line what the plan says about one row of a request.
func (m *marker) mark(request, row, line int) {
	o := &m.plan.Outcomes[request]
	if request != m.request {
		m.request, m.clashes = request, ConflictList(m.plan, o)
		clear(m.places)
		if m.schedule != nil {
			for _, p := range places.Write(m.schedule, request, m.plan.Placed.Placements[request].Uses) {
				m.places[p.Row] = p
			}
		}
	}
	m.decision[line], m.reason[line] = grid.Cell{Text: string(o.Decision)}, grid.Cell{Text: o.Reason}
	if m.clashes != "" {
		m.conflicts[line] = grid.Cell{Text: m.clashes}
	}
	if o.NearestFree != "" {
		m.nearest[line] = grid.Cell{Text: o.NearestFree}
	}
	p := m.places[row]
	if p.Assigned != "" {
		m.assigned[line] = grid.Cell{Text: p.Assigned}
	}
	if p.Start != "" {
		m.start[line] = startCell(m.schedule.Calendar, p)
	}
}

// used returns the columns that are always written, and the others if they have a value.
func (m *marker) used() []spreadsheet.Column {
	optional := []spreadsheet.Column{{Header: table.AssignedHeader, Cells: m.assigned}, {Header: table.StartHeader, Cells: m.start}}
	return append([]spreadsheet.Column{
		{Header: table.DecisionHeader, Cells: m.decision}, {Header: table.ReasonHeader, Wrap: true, Cells: m.reason}, {Header: table.ConflictsHeader, Cells: m.conflicts},
	}, slices.DeleteFunc(optional, func(c spreadsheet.Column) bool { return len(c.Cells) == 0 })...)
}

// offers returns the column of offers if there are any. It goes last, so that the other columns are where programs expect them.
func (m *marker) offers() []spreadsheet.Column {
	if len(m.nearest) == 0 {
		return nil
	}
	return []spreadsheet.Column{{Header: table.NearestHeader, Wrap: true, Cells: m.nearest}}
}

// arrange gives the columns their indexes and headers.
func arrange(b *reading.Block, columns []spreadsheet.Column) []spreadsheet.Column {
	for header := range b.Added {
		if !slices.ContainsFunc(columns, func(c spreadsheet.Column) bool { return c.Header == header }) {
			// No longer needed. It keeps its header, since it may be part of an Excel table.
			columns = append(columns, spreadsheet.Column{Header: header, Cells: map[int]grid.Cell{}})
		}
	}
	next := b.Sheet.Width
	first, annotated := b.Added[table.DecisionHeader]
	if !annotated {
		first = next
	}
	if b.HeaderRow == 0 {
		next = max(next, first+len(locate.UnheadedOrder))
	}
	for i := range columns {
		c := &columns[i]
		if c.Own {
			continue
		}
		c.Index = first + slices.Index(locate.UnheadedOrder, c.Header)
		if index, earlier := b.Added[c.Header]; earlier {
			c.Index = index
		} else if b.HeaderRow > 0 || c.Index < b.Sheet.Width {
			c.Index = next
			next++
		}
		if b.HeaderRow > 0 {
			c.Cells[b.HeaderRow] = grid.Cell{Text: c.Header}
		}
	}
	slices.SortFunc(columns, func(a, b spreadsheet.Column) int { return a.Index - b.Index })
	return columns
}

// ConflictList names the requests in an outcome's way, as far as a cell can usefully hold them.
func ConflictList(plan *formats.Plan, o *formats.Outcome) string {
	const mostNamed = 20
	ids := make([]string, 0, len(o.Clashes))
	for _, clash := range o.Clashes {
		// One request may be in the way twice, by a clash and by a limit that they share.
		if id := plan.Outcomes[clash.With].ID; !slices.Contains(ids[:min(len(ids), mostNamed)], id) {
			ids = append(ids, id)
		}
	}
	return value.List(ids, mostNamed)
}

// startCell returns a start as a date or a time where a spreadsheet has one for it, and as text otherwise.
func startCell(c schedule.Calendar, p places.Place) grid.Cell {
	switch {
	case len(p.Starts) == 1 && c == schedule.Dated:
		return grid.Serial(grid.Date, p.Starts[0]+grid.UnixEpoch*grid.Day)
	case len(p.Starts) == 1 && c == schedule.OneDay:
		return grid.Serial(grid.Clock, p.Starts[0])
	default:
		return grid.Cell{Text: p.Start}
	}
}
