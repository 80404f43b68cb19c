package build

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/solve/schedule"
)

// asking is what one row asks for.
type asking struct {
	parts []schedule.Part
	// timed is false if the row should have a time and has none.
	timed bool
}

func (r *Reader) partsOf(row *grid.Row) (a asking) {
	scopes, asks := r.scopesOf(row), false
	a.parts = r.parts.open()
	for i := range r.Roles.Slots {
		s := &r.Roles.Slots[i]
		if s.IsWindow && a.timed {
			continue // a fixed start overrules the window
		}
		var spans []schedule.Span
		if s.Timed() {
			spans = r.spans.keep(r.spansOf(r.spans.open(), row, s))
			if len(spans) == 0 {
				asks = asks || s.IsWindow || !s.Start.Cell(row).Blank() || slices.ContainsFunc(s.Resources, func(c *assign.ResourceColumn) bool { return c.Text(row) != "" })
				continue
			}
			r.sampleSpan(s, spans[0])
		}
		a.timed = true
		part := r.showPartToRules(r.partOf(row, s, spans, scopes), row, scopes)
		if len(part.Needs) > 0 {
			a.parts = append(a.parts, part)
			r.needCount += int64(len(part.Needs) * max(1, len(spans)))
		} else if len(spans) > 0 {
			r.keepIdle(row, spans)
		}
	}
	a.parts = r.parts.keep(a.parts)
	// With repeating groups, a dated row that fills none of them simply needs nothing.
	if first := &r.Roles.Slots[0]; !a.timed && !asks && len(r.Roles.Slots) > 1 && first.Date == r.Roles.Slots[1].Date {
		a.timed = first.Date.Text(row) != ""
	}
	return a
}

func (m *Members) keepIdle(row *grid.Row, spans []schedule.Span) {
	if m.Idle == nil {
		m.Idle = map[*grid.Row][]schedule.Span{}
	}
	m.Idle[row] = append(m.Idle[row], spans...)
}

// partOf returns the resources that a row needs in a slot, for the spans just read.
func (r *Reader) partOf(row *grid.Row, s *assign.Slot, spans []schedule.Span, scopes []string) schedule.Part {
	needs := r.needs.open()
	for _, scope := range scopes {
		needs = r.resourcesOf(needs, row, s, scope)
	}
	part := schedule.Part{Row: row.Number, Spans: spans, Needs: r.needs.keep(needs)}
	r.surround(&part, row, s)
	if !s.IsWindow {
		return part
	}
	part.Windows = make([]schedule.Window, 1)
	if !s.IsList {
		part.Windows[0].Last = r.fitWindow(spans, row, s)
	}
	if len(part.Needs) == 0 {
		// It clashes with nothing, but its start still has to be written down.
		part.Windows[0].Last, part.Needs = min(0, part.Windows[0].Last), []schedule.Need{{Resources: []int{len(r.Schedule.Resources)}}}
		r.Schedule.Resources = append(r.Schedule.Resources, schedule.Resource{Abstract: true})
	}
	return part
}

// makeOption marks the parts of a row as one of the slots of which its request needs any one.
func (r *Reader) makeOption(request *schedule.Request, parts []schedule.Part, at int) {
	option := 1
	if last := len(request.Parts) - 1; last >= 0 {
		option += request.Parts[last].Option
	} else if r.Roles.ID == nil && (at+1 == len(r.Rows) || !r.Rows[at].SamePlace(r.Rows[at+1])) {
		return // it has only one
	}
	for i := range parts {
		parts[i].Option = option
	}
}
