package reading

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/reading/rulesheet"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// A Document is a source with the requests read from it. It is the problem's Origin.
type Document struct {
	Source *spreadsheet.Source
	// Blocks has one for each sheet that holds requests.
	Blocks []Block
	// ByCell is set if requests are cells, whose decisions go in a list of their own.
	ByCell bool
	// Given is the mapping without guesses: what an annotated copy carries.
	Given formats.Mapping
	// Repinned lists the requests whose pins were given by the options or set since, and so are not in the cells.
	Repinned []int

	// List is the plain list that the sheets were made into, and Members has its rows by request.
	List *table.Table
	build.Members
	// IDColumn and PinColumn are the list's own, if it has them.
	IDColumn, PinColumn *table.Column

	periodColumn *table.Column
	settled      formats.Mapping
	resources    described
	rules        rulesheet.Rules
}

// A Block is a table as it stands on its sheet.
type Block struct {
	Sheet *grid.Sheet
	// HeaderRow is 0 if there is none.
	HeaderRow int
	// FirstColumn is the index of the table's leftmost column.
	FirstColumn int
	// Added has the columns of an earlier annotation, by header.
	Added map[string]int
	// PinColumn is the index of the user's column of pins, or -1.
	PinColumn int
}

// DocumentOf returns the document that a problem was read from, or nil.
func DocumentOf(p *formats.Problem) *Document {
	document, _ := p.Origin.(*Document)
	return document
}

func newDocument(source *spreadsheet.Source, c *found, r *build.Reader, given formats.Mapping) *Document {
	d := &Document{
		Source: source, Given: given, Repinned: r.Repinned, List: c.Table, Members: r.Members,
		IDColumn: c.Roles.ID, PinColumn: c.Roles.Pin, settled: c.Mapping, resources: c.described,
	}
	for _, t := range c.Table.Blocks {
		d.addBlock(t)
	}
	d.addBlock(c.Table)
	previous := ""
	for _, row := range r.Rows {
		sheet, cell := row.Place()
		d.ByCell = d.ByCell || cell != ""
		if sheet != previous && source.Sheet(sheet) != nil {
			d.addBlock(&table.Table{Sheet: source.Sheet(sheet)})
		}
		previous = sheet
	}
	d.periodColumn = periodColumn(c.Roles, d.ByCell)
	return d
}

func (d *Document) addBlock(t *table.Table) {
	if slices.ContainsFunc(d.Blocks, func(b Block) bool { return b.Sheet.Name == t.Sheet.Name }) {
		return
	}
	b := Block{Sheet: t.Sheet, Added: t.Added, PinColumn: -1}
	if t.Header != nil {
		b.HeaderRow = max(0, t.Header.Number)
	}
	if len(t.Columns) > 0 && t.Columns[0].Index < t.Sheet.Width {
		b.FirstColumn = t.Columns[0].Index
	}
	if pins := d.PinColumn; pins != nil {
		// Sheets of one shape may have their columns in different orders.
		own := cmp.Or(t.First(d.List.NameOf(pins)), t.First(pins.Header))
		if own != nil && own.Index < t.Sheet.Width {
			b.PinColumn = own.Index
		}
	}
	d.Blocks = append(d.Blocks, b)
}

// WithRepinned returns a copy of the document that also has the pins of some more requests to write.
// [formats.Problem.Steered] calls it, and cannot name the type.
func (d *Document) WithRepinned(requests []int) any {
	copied := *d
	copied.Repinned = slices.Concat(d.Repinned, requests)
	return &copied
}

// BlockOn returns the block on a request's sheet, whose name is empty if there is only one.
func (d *Document) BlockOn(sheet string) *Block {
	return &d.Blocks[max(0, slices.IndexFunc(d.Blocks, func(b Block) bool { return b.Sheet.Name == sheet }))]
}

// Carried returns the mapping for an annotated copy. One that is a single
// sheet has to carry what the Resources sheet says as well.
func (d *Document) Carried(isSingleSheet bool) formats.Mapping {
	m := d.Given
	if len(d.Repinned) > 0 && d.PinColumn == nil && !d.ByCell && d.Blocks[0].HeaderRow > 0 {
		m.Pin = table.PinHeader
	}
	if isSingleSheet {
		return d.withTerms(d.rules.Under(m))
	}
	return m
}

// CarriedByList returns the mapping for a copy that is the plain list alone. It
// names every role, since the shape that settled some of them is gone.
func (d *Document) CarriedByList() formats.Mapping {
	m := d.withTerms(d.settled)
	m.NoGuess, m.HeaderRow, m.AllSheets, m.Reshape, m.Encoding = true, 1, false, nil, ""
	if m.Layout != table.LayoutMatrix && m.Layout != table.LayoutScores && m.Layout != table.LayoutRanks {
		m.Layout = ""
	}
	return m
}

func (d *Document) withTerms(m formats.Mapping) formats.Mapping {
	m = d.resources.asFlags(m)
	m.Sheet = ""
	return m
}
