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
	Cells         int64 // of all sheets, counting each row up to its last value
	Objects       int64
	Edges         int64 // of a graph, or members of all constraints together
	Options       int64 // the ways to grant all of a sheet's requests
}

// WithDefaults returns l with its zero fields filled in.
func (l Limits) WithDefaults() Limits {
	return l.Over(Limits{FileBytes: 1 << 30, UnpackedBytes: 1 << 30, Rows: 2_000_000, Columns: 5_000, Cells: 25_000_000, Objects: 10_000_000, Edges: 50_000_000, Options: 1_000_000})
}

// Over returns l with its zero fields taken from base.
func (l Limits) Over(base Limits) Limits {
	return Limits{
		cmp.Or(l.FileBytes, base.FileBytes), cmp.Or(l.UnpackedBytes, base.UnpackedBytes), cmp.Or(l.Rows, base.Rows), cmp.Or(l.Columns, base.Columns),
		cmp.Or(l.Cells, base.Cells), cmp.Or(l.Objects, base.Objects), cmp.Or(l.Edges, base.Edges), cmp.Or(l.Options, base.Options),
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
