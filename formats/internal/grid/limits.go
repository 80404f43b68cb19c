package grid

import "github.com/packsheet/packsheet/formats"

// Within returns an error once the sheet has grown past the limits.
func (s *Sheet) Within(limits formats.Limits) error {
	switch {
	case int64(len(s.Rows)) > limits.Rows:
		return &formats.LimitError{Limit: "rows", Max: limits.Rows, What: "the sheet has too many rows"}
	case int64(s.Width) > limits.Columns:
		return &formats.LimitError{Limit: "columns", Max: limits.Columns, What: "the sheet has values in too many columns"}
	}
	return nil
}
