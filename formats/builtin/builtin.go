// Package builtin lists Packsheet's own formats, fits exports to other solvers,
// and handles the files that go with a problem: solutions, mappings and names.
package builtin

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/graphs/dimacs"
	"github.com/packsheet/packsheet/formats/internal/graphs/drawing"
	"github.com/packsheet/packsheet/formats/internal/graphs/edgelist"
	"github.com/packsheet/packsheet/formats/internal/graphs/metis"
	"github.com/packsheet/packsheet/formats/internal/graphs/mtx"
	"github.com/packsheet/packsheet/formats/internal/graphs/pace"
	"github.com/packsheet/packsheet/formats/internal/graphs/shyu"
	"github.com/packsheet/packsheet/formats/internal/graphs/wcnf"
	"github.com/packsheet/packsheet/formats/internal/sets/cats"
	"github.com/packsheet/packsheet/formats/internal/sets/jsonmodel"
	"github.com/packsheet/packsheet/formats/internal/sets/laugoh"
	"github.com/packsheet/packsheet/formats/internal/sets/mip"
	"github.com/packsheet/packsheet/formats/internal/sets/orlib"
	"github.com/packsheet/packsheet/formats/internal/solutions"
)

// Table returns a new table of every built-in format, for the caller to use or extend.
func Table() formats.Table {
	return expanding(slices.Concat(sheetFormats(), asText(
		jsonmodel.Format(),
		orlib.ByRow(), orlib.ByColumn(), cats.Format(), laugoh.Format(), mip.LP(), mip.MPS(),
		dimacs.Format(), dimacs.WithV(),
	), formats.Table{dimacs.Binary()}, asText(
		metis.Format(), pace.Format(), mtx.Format(),
		edgelist.Format(), edgelist.Weighted(), shyu.Format(),
		wcnf.Classic(), wcnf.Headerless(), drawing.GraphML(), drawing.DOT(), conflictsFormat(),
	), solutions.Formats(), formats.Table{calendarsFormat()}))
}
