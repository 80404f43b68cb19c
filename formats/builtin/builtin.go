// Package builtin lists Packsheet's own formats.
package builtin

import (
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/csv"
	"github.com/packsheet/packsheet/formats/internal/dimacs"
	"github.com/packsheet/packsheet/formats/internal/metis"
	"github.com/packsheet/packsheet/formats/internal/ods"
	"github.com/packsheet/packsheet/formats/internal/orlib"
	"github.com/packsheet/packsheet/formats/internal/xls"
	"github.com/packsheet/packsheet/formats/internal/xlsx"
)

// Table returns a new table of every built-in format, for the caller to use or extend.
func Table() formats.Table {
	return formats.Table{
		xlsx.Format(), csv.Format(), xls.Format(), ods.Format(),
		orlib.ByRow(),
		dimacs.Format(), metis.Format(),
		csv.Conflicts(),
	}
}
