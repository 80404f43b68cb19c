package build

import (
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// annotationOf returns the row of an annotated copy that has a row's decision, and our columns in it by header.
func (r *Reader) annotationOf(row *grid.Row) (*grid.Row, map[string]int) {
	if r.decided != nil {
		if entry := r.decided.Entry(row); entry != nil {
			return entry, r.decided.Columns
		}
	}
	if row.From == nil {
		return row, r.Table.Added
	}
	if row.From.Area.Top > 0 {
		return row, nil
	}
	block := r.Table
	for _, other := range r.Table.Blocks {
		if other.Sheet.Name == row.From.Sheet {
			block = other
			break
		}
	}
	if len(block.Added) == 0 {
		return row, nil
	}
	// A joined list has its columns in an order of its own.
	standing := *block.Sheet.Row(row.Number)
	standing.From = &grid.Origin{Sheet: row.From.Sheet}
	return &standing, block.Added
}

// isAnnotated reports whether annotationOf can find anything.
func (r *Reader) isAnnotated() bool {
	found := r.decided != nil || len(r.Table.Added) > 0
	for _, block := range r.Table.Blocks {
		found = found || len(block.Added) > 0
	}
	return found
}

func (r *Reader) addedText(row *grid.Row, header string) string {
	row, columns := r.annotationOf(row)
	if index, added := columns[header]; added {
		return value.Unguarded(row.At(index).String())
	}
	return ""
}

// pinCell returns where a row's pin stands: in a column that we added for it, or else in the user's.
func (r *Reader) pinCell(row *grid.Row) (*grid.Row, *table.Column) {
	if at, columns := r.annotationOf(row); len(columns) > 0 {
		if index, added := columns[table.PinHeader]; added && !at.At(index).Blank() {
			return at, column.New(index, table.PinHeader)
		}
	}
	return row, r.Roles.Pin
}

func (r *Reader) warnOfLostPins() {
	if r.decided == nil {
		return
	}
	if cells := r.decided.LostPins(); cells != nil {
		r.Warnf("pins in the list of decisions are dropped, since their cells now hold something else: %s", value.List(cells, 8))
	}
}
