package spreadsheet

import (
	"fmt"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// AppendRow adds a row that was read from a file, unless that takes the sheet past a limit.
func AppendRow(s *grid.Sheet, row grid.Row, limits formats.Limits) error {
	s.Rows = append(s.Rows, row)
	s.Width = max(s.Width, len(row.Cells))
	s.Cells += int64(len(row.Cells))
	switch {
	case int64(len(s.Rows)) > limits.Rows:
		return &formats.LimitError{Limit: "rows", Max: limits.Rows, What: fmt.Sprintf("by row %d the sheet has too many rows", row.Number)}
	case s.Cells > limits.Cells:
		return &formats.LimitError{Limit: "cells", Max: limits.Cells, What: fmt.Sprintf("by row %d the file has too many cells", row.Number)}
	}
	return CheckWidth(row.Number, len(row.Cells), limits)
}

// CheckWidth refuses a row that has too many columns.
func CheckWidth(row, columns int, limits formats.Limits) error {
	if int64(columns) > limits.Columns {
		return &formats.LimitError{Limit: "columns", Max: limits.Columns, What: fmt.Sprintf("row %d has too many columns", row)}
	}
	return nil
}
