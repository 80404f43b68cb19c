package grids

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// listed is a row of the list: an entry, or a part of it, in one slot.
type listed struct {
	line
	entry    *entry
	id, text string
}

// list returns the table of the blocks' entries, or nil if they have none.
func (r *reader) list(blocks []*block) *table.Table {
	first, last := blocks[0], blocks[len(blocks)-1]
	t := &table.Table{Sheet: r.sheet, Header: &grid.Row{Number: r.sheet.Rows[first.body-1].Number}}
	t.Area = grid.Area{Top: r.sheet.Rows[first.top].Number, Bottom: r.sheet.Rows[last.end-1].Number}
	entries, title := make([][]*entry, len(blocks)), ""
	for i, b := range blocks {
		var corner string
		entries[i], corner = r.placedEntries(b)
		title, t.Area.Right = cmp.Or(title, corner), max(t.Area.Right, b.onSheet(b.right))
		t.Area.Bottom = max(t.Area.Bottom, r.sheet.Rows[b.end-1].Number)
	}
	r.markSections(blocks, entries)
	rows, leftOut := r.rowsFor(slices.Concat(entries...))
	if len(rows) == 0 {
		return nil
	}
	t.Notes = append(t.Notes, fmt.Sprintf("%s is read as a grid: each filled cell is a request, unless it says Off, Free or the like.", t.Area))
	if leftOut != nil {
		t.Notes = append(t.Notes, fmt.Sprintf("Cells with no time in them or in their label are left out: %s.", value.List(leftOut, 6)))
	}
	t.Unclear = unclear(slices.Concat(entries...), leftOut)
	nameRooms(rows)
	r.fill(t, rows, r.fieldsOf(t, rows, resourceHeader(title)))
	return t
}

// unclear says why a grid is not to be trusted, if many of its cells would not be requests of their own.
func unclear(entries []*entry, leftOut []string) error {
	const mostLines = 5 // a subject, a teacher, a room, a group and a remark
	crowded := slices.DeleteFunc(slices.Clone(entries), func(e *entry) bool { return e.joined < mostLines })
	switch {
	case 5*len(crowded) > len(entries):
		return fmt.Errorf("the cells %s share one time, and no label says what each needs; give each row its room or person in a column at the left, or make them one request with --layout grid", crowded[0].area)
	case 2*len(leftOut) > len(entries):
		return fmt.Errorf("most cells of the grid (%s) have no time, in them or in their label; give them one, or leave them out with --layout grid", value.List(leftOut, 4))
	}
	return nil
}

// rowsFor returns the rows of some entries, and the cells of those that cannot be placed in time.
func (r *reader) rowsFor(entries []*entry) (rows []listed, leftOut []string) {
	for _, e := range entries {
		cell := grid.Ref(e.area.Left, e.area.Top)
		id, count, text := cell, 1, ""
		for _, p := range r.partsOf(e.text, e.slots[0].hours) {
			// Times with no words of their own are one request, such as a split shift.
			if text != "" && p.text != "" {
				count++
				id = fmt.Sprintf("%s.%d", cell, count)
			}
			text = cmp.Or(p.text, text)
			for _, slot := range e.slots {
				if p.hasStart {
					slot.hours, slot.timeRef = p.hours, cell
				}
				// A label with digits is a mistyped time, which is reported; "Lunch" is none.
				if slot.unread != "" && !hasDigit(slot.unread) && !p.hasStart {
					leftOut = append(leftOut, cell)
					break
				}
				rows = append(rows, listed{slot, e, id, cmp.Or(text, oneLine(e.text))})
			}
		}
	}
	return rows, leftOut
}

var roomText = regexp.MustCompile(`(?i)\b(?:room|rm|hall|lab|studio|court|raum|saal|salle|sala|aula)\.? ?(?:[a-z]?-?\d[\w.]*|[a-z]\b)`)

// nameRooms takes the rooms from the cells, if the labels name no resource and every cell does.
func nameRooms(rows []listed) {
	if slices.ContainsFunc(rows, func(row listed) bool { return row.name != "" || !roomText.MatchString(row.text) }) {
		return
	}
	for i := range rows {
		rows[i].name = roomText.FindString(rows[i].text)
	}
}

// resourceHeader returns the word of a corner such as "Room / Time" that names the resources.
func resourceHeader(corner string) string {
	for word := range strings.FieldsFuncSeq(corner, func(r rune) bool { return strings.ContainsRune(`/\|+*`, r) }) {
		word = strings.TrimSpace(word)
		if len(word) < 20 && !hasDigit(word) && (namesResource(word) || value.Plain(word) == "name") {
			return word
		}
	}
	return "Resource"
}

// A field is a column of the list. It gives a row's value, and the cell that this came from.
type field struct {
	header string
	of     func(row *listed) (grid.Cell, string)
}

// fieldsOf returns the columns that some rows need, and gives them their roles.
func (r *reader) fieldsOf(t *table.Table, rows []listed, resource string) (fields []field) {
	some := func(has func(listed) bool) bool { return slices.ContainsFunc(rows, has) }
	add := func(header string, of func(*listed) (text, ref string)) string {
		fields = append(fields, field{header, func(row *listed) (grid.Cell, string) {
			text, ref := of(row)
			return grid.Cell{Text: text}, ref
		}})
		return header
	}
	m := &t.Shape
	*m = formats.Mapping{Layout: table.LayoutGrid, ID: table.None, Split: table.None}
	if some(func(row listed) bool { return strings.Contains(row.id, ".") }) {
		m.ID = add("Cell", func(row *listed) (string, string) { return row.id, "" })
	}
	m.Label = add("Entry", func(row *listed) (string, string) { return row.text, "" })
	dayOf := func(row *listed) (string, string) { return row.day, row.dayRef }
	switch header := r.spellDays(rows); header {
	case datesHeader:
		m.Date = add(header, dayOf)
	case weekdaysHeader:
		m.Days = add(header, dayOf)
	case namedDaysHeader:
		m.Scopes = append(m.Scopes, add(header, dayOf))
	}
	timed := some(func(row listed) bool { return row.hasStart || row.unread != "" })
	if timed {
		m.Start, m.End = "Start", "End"
		fields = append(fields, field{m.Start, (*listed).start}, field{m.End, (*listed).end})
	}
	if some(func(row listed) bool { return row.period != "" }) {
		m.Scopes = append(m.Scopes, add("Part", func(row *listed) (string, string) { return row.period, "" }))
	}
	if rows[0].entry.section != "" {
		m.Scopes = append(m.Scopes, add("Grid", func(row *listed) (string, string) { return row.entry.section, "" }))
	}
	if some(func(row listed) bool { return row.name != "" }) || !timed && m.Date+m.Days == "" {
		m.Resources = []string{add(resource, func(row *listed) (string, string) { return cmp.Or(row.name, "shared"), row.nameRef })}
	}
	return fields
}

func (row *listed) start() (grid.Cell, string) {
	if row.unread != "" && !row.hasStart {
		return grid.Cell{Text: row.unread}, row.timeRef
	}
	return grid.Serial(grid.Clock, row.from), row.timeRef
}

// end is that of the day for an entry with no time.
func (row *listed) end() (grid.Cell, string) {
	if !row.hasStart {
		return grid.Serial(grid.Clock, value.Day), row.timeRef
	}
	return grid.Serial(grid.Clock, row.to), row.timeRef
}

// widestPadding keeps the rows of a very wide grid from each being as wide as it.
const widestPadding = 64

func (r *reader) fill(t *table.Table, rows []listed, fields []field) {
	first := r.sheet.Width
	if first > widestPadding {
		first = 0
	}
	width := first + len(fields)
	for i := range rows {
		area := rows[i].entry.area
		row := &grid.Row{Number: area.Top, Cells: make([]grid.Cell, width), From: &grid.Origin{Area: area, Refs: make([]string, width)}}
		for j, f := range fields {
			cell, ref := f.of(&rows[i])
			row.Cells[first+j], row.From.Refs[first+j] = cell, cmp.Or(ref, grid.Ref(area.Left, area.Top))
		}
		if i > 0 && rows[i-1].id == rows[i].id {
			t.SlotsHeader, t.Shape.Several = t.Shape.Label, "all"
		}
		t.Rows = append(t.Rows, row)
	}
	t.Header.Cells = make([]grid.Cell, width)
	for j, f := range fields {
		c := column.New(first+j, f.header)
		c.Profile = profile.Of(t.Rows, c.Index, r.parser)
		t.Columns, t.Header.Cells[c.Index] = append(t.Columns, c), grid.Cell{Text: f.header}
	}
}
