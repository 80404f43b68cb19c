package table

import "github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"

// Cells shows a table to a rule.
type Cells struct{ Table *Table }

// Columns implements rules.Cells.
func (c Cells) Columns() []*Column { return c.Table.Columns }

// Rows implements rules.Cells.
func (c Cells) Rows() []*grid.Row { return c.Table.Rows }

// NameOf implements rules.Cells.
func (c Cells) NameOf(column *Column) string { return c.Table.NameOf(column) }
