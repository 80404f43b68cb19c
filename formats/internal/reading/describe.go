package reading

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

const previewRows = 8

// describe says how a table was understood; r is nil if its rows were never read.
func describe(source *spreadsheet.Source, c *assign.Choice, r *build.Reader) *formats.Reading {
	t := c.Table
	reading := &formats.Reading{
		Sheet: t.Sheet.Name, Sheets: source.SheetNames(), HeaderRow: t.Header.Number,
		Layout: c.Mapping.Layout, Rows: len(t.Rows), Mapping: c.Mapping,
	}
	reading.Mapping.NoGuess = true
	if len(source.Sheets) > 1 {
		reading.Mapping.Sheet = t.Sheet.Name
	}
	for _, column := range t.Columns {
		described := formats.Column{Letter: grid.Letter(column.Index), Header: column.Header, Roles: column.Roles, Samples: column.Samples}
		if len(column.Roles) > 0 {
			described.Why = column.Why
		}
		if described.Samples == nil && column.Example != "" {
			described.Samples = []string{column.Example}
		}
		reading.Columns = append(reading.Columns, described)
	}
	shown := slices.Clone(t.Rows[:min(len(t.Rows), previewRows)])
	if r != nil {
		reading.Rows, reading.Notes, reading.Layout = len(r.Rows), r.Notes, r.Layout()
		reading.Mapping.DateOrder = cmp.Or(c.Mapping.DateOrder, r.ProvenDateOrder())
		if r.LeavesEndDayFree() {
			reading.Mapping.EndDay = "free"
		}
		for _, row := range r.FaultyRows {
			if c.Links == nil && len(shown) < 6*previewRows && !slices.Contains(shown, row) {
				shown = append(shown, row)
			}
		}
	}
	slices.SortStableFunc(shown, func(a, b *grid.Row) int { return a.Number - b.Number })
	for _, row := range shown {
		preview := formats.PreviewRow{Row: row.Number}
		for _, column := range t.Columns {
			preview.Cells = append(preview.Cells, column.Cell(row).String())
		}
		reading.Preview = append(reading.Preview, preview)
	}
	reading.Grids = gridsOf(source, t)
	return reading
}

// gridsOf shows the sheets of a table whose rows were made from cells.
func gridsOf(source *spreadsheet.Source, t *table.Table) (grids []formats.Grid) {
	const mostSheets = 14
	for _, row := range t.Rows {
		name, cell := row.Place()
		if cell == "" {
			continue
		}
		sheet := cmp.Or(source.Sheet(cmp.Or(name, t.Sheet.Name)), t.Sheet)
		at := slices.IndexFunc(grids, func(g formats.Grid) bool { return g.Sheet == sheet.Name })
		if at < 0 && len(grids) == mostSheets {
			grids[mostSheets-1].IsCut = true
			continue
		} else if at < 0 {
			at, grids = len(grids), append(grids, cornerOf(sheet))
		}
		if area, shown := row.Area(sheet.Width), &grids[at]; isShown(area) && !slices.Contains(shown.Requests[max(0, len(shown.Requests)-1):], area.String()) {
			shown.Requests = append(shown.Requests, area.String())
		}
	}
	return grids
}

const gridRows, gridColumns = 120, 50

func isShown(area grid.Area) bool { return area.Top <= gridRows && area.Left < gridColumns }

func cornerOf(sheet *grid.Sheet) formats.Grid {
	corner := formats.Grid{Sheet: sheet.Name, IsCut: sheet.Width > gridColumns}
	for _, row := range sheet.Rows {
		if row.Number > gridRows {
			corner.IsCut = true
			break
		}
		shown := formats.PreviewRow{Row: row.Number}
		for column := range min(sheet.Width, gridColumns) {
			shown.Cells = append(shown.Cells, fmt.Sprintf("%.200s", row.At(column)))
		}
		corner.Rows = append(corner.Rows, shown)
	}
	for _, area := range sheet.Merges {
		if isShown(area) {
			corner.Merges = append(corner.Merges, area.String())
		}
	}
	return corner
}
