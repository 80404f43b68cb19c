package formats

import (
	"cmp"
	"fmt"
)

// Limits cap what a file may ask for. A zero field means its default.
type Limits struct {
	FileBytes     int64 // the file as stored
	UnpackedBytes int64 // a workbook or compressed file once unpacked
	Rows          int64 // of a sheet
	Columns       int64 // of a sheet
	Objects       int64
	Edges         int64 // of a graph, or members of all constraints together
	Options       int64 // the ways to grant all of a sheet's requests
}

// WithDefaults returns l with its zero fields filled in.
func (l Limits) WithDefaults() Limits {
	return Limits{
		FileBytes:     cmp.Or(l.FileBytes, 1<<30),
		UnpackedBytes: cmp.Or(l.UnpackedBytes, 1<<30),
		Rows:          cmp.Or(l.Rows, 2_000_000),
		Columns:       cmp.Or(l.Columns, 5_000),
		Objects:       cmp.Or(l.Objects, 10_000_000),
		Edges:         cmp.Or(l.Edges, 50_000_000),
		Options:       cmp.Or(l.Options, 1_000_000),
	}
}

// A LimitError reports input past one of the [Limits].
type LimitError struct {
	Limit string // the limit's name: "rows" is raised by --max-rows
	Max   int64
	What  string // what went past it
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s: that is past the limit of %d; raise it with --max-%s if this is intended", e.What, e.Max, e.Limit)
}
