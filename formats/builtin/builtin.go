// Package builtin lists Packsheet's own formats.
package builtin

import (
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/cats"
	"github.com/packsheet/packsheet/formats/internal/csv"
	"github.com/packsheet/packsheet/formats/internal/dimacs"
	"github.com/packsheet/packsheet/formats/internal/drawing"
	"github.com/packsheet/packsheet/formats/internal/edgelist"
	"github.com/packsheet/packsheet/formats/internal/jsonmodel"
	"github.com/packsheet/packsheet/formats/internal/laugoh"
	"github.com/packsheet/packsheet/formats/internal/lists"
	"github.com/packsheet/packsheet/formats/internal/metis"
	"github.com/packsheet/packsheet/formats/internal/mip"
	"github.com/packsheet/packsheet/formats/internal/mtx"
	"github.com/packsheet/packsheet/formats/internal/ods"
	"github.com/packsheet/packsheet/formats/internal/orlib"
	"github.com/packsheet/packsheet/formats/internal/pace"
	"github.com/packsheet/packsheet/formats/internal/shyu"
	"github.com/packsheet/packsheet/formats/internal/wcnf"
	"github.com/packsheet/packsheet/formats/internal/xls"
	"github.com/packsheet/packsheet/formats/internal/xlsx"
)

// Table returns a new table of every built-in format, for the caller to use or extend.
func Table() formats.Table {
	return append(formats.Table{
		xlsx.Format(), csv.Format(), xls.Format(), ods.Format(), jsonmodel.Format(),
		orlib.ByRow(), orlib.ByColumn(), cats.Format(), laugoh.Format(), mip.LP(), mip.MPS(),
		dimacs.Format(), dimacs.WithV(), dimacs.Binary(), metis.Format(), pace.Format(), mtx.Format(),
		edgelist.Format(), edgelist.Weighted(), shyu.Format(),
		wcnf.Classic(), wcnf.Headerless(), drawing.GraphML(), drawing.DOT(), csv.Conflicts(),
	}, lists.Formats()...)
}
