package grids

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// A panel is the columns of one of several grids that stand side by side, read as a sheet of its own.
type panel struct {
	*reader
	first int
}

// sideBySide returns the blocks of a sheet that repeats its labels further right, if each part is a grid.
func (r *reader) sideBySide(headerRow int) (blocks []*block, sure bool) {
	starts := r.panelStarts()
	// A sample decides, so that a long list is not copied.
	for _, rows := range []int{searchRows + sampleRows, len(r.sheet.Rows)} {
		blocks, sure = nil, true
		for i := 1; i < len(starts); i++ {
			p := r.panel(starts[i-1], starts[i], rows)
			own, isSure := p.stacked(headerRow, false)
			if own == nil {
				return nil, false
			}
			for _, b := range own {
				b.panel = p
			}
			blocks, sure = append(blocks, own...), sure && isSure
		}
	}
	return blocks, sure
}

// panelStarts returns the columns at which the first corner comes again, then the sheet's width; or nil.
func (r *reader) panelStarts() []int {
	const titleRows, labelRows, narrowest = 6, 12, 3
	for at := range min(len(r.sheet.Rows), titleRows) {
		corner := r.text(at, 0)
		below := func(column int) kind {
			var texts []string
			for row := at + 1; row <= at+labelRows; row++ {
				texts = append(texts, r.text(row, column))
			}
			k, _ := r.commonest(texts)
			return k
		}
		starts, labels := []int{0}, below(0)
		for column := narrowest; column < len(r.sheet.Rows[at].Cells)-1; column++ {
			text := r.text(at, column)
			isCorner := text == corner && (labels.isTime() && corner == "" || namesTime(corner) || namesResource(corner) || isField(corner)) ||
				labels == clock && r.label(corner).kind == day && r.label(text).kind == day && r.label(r.text(at, 1)).kind == name
			if next := r.text(at, column+1); isCorner && next != "" && next != text && column >= starts[len(starts)-1]+narrowest && below(column) == labels {
				starts = append(starts, column)
			}
		}
		if len(starts) > 1 {
			return append(starts, r.sheet.Width)
		}
	}
	return nil
}

func (r *reader) panel(first, end, rows int) *panel {
	sheet := &grid.Sheet{Name: r.sheet.Name, Width: end - first, Rows: slices.Clone(r.sheet.Rows[:min(rows, len(r.sheet.Rows))])}
	for i := range sheet.Rows {
		cells := sheet.Rows[i].Cells
		sheet.Rows[i].Cells = cells[min(first, len(cells)):min(end, len(cells))]
	}
	for _, a := range r.sheet.Merges {
		a.Left, a.Right = max(a.Left, first)-first, min(a.Right, end-1)-first
		if a.Left <= a.Right {
			sheet.Merges = append(sheet.Merges, a)
		}
	}
	return &panel{&reader{sheet: sheet, parser: r.parser, labels: r.labels}, first}
}

// placedEntries is entriesOf, with the cells named as on the whole sheet.
func (r *reader) placedEntries(b *block) (entries []*entry, title string) {
	if b.panel == nil {
		return r.entriesOf(b)
	}
	entries, title = b.panel.entriesOf(b)
	for _, e := range entries {
		e.area.Left, e.area.Right = b.onSheet(e.area.Left), b.onSheet(e.area.Right)
		for i := range e.slots {
			for _, ref := range []*string{&e.slots[i].dayRef, &e.slots[i].timeRef, &e.slots[i].nameRef} {
				if *ref != "" {
					column, row := grid.ParseRef(*ref)
					*ref = grid.Ref(b.onSheet(column), row)
				}
			}
		}
	}
	return entries, title
}

// onSheet returns where a column of a block lies on the whole sheet.
func (b *block) onSheet(column int) int {
	if b.panel == nil {
		return column
	}
	return column + b.panel.first
}
