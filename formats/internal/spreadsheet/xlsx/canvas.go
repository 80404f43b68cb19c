package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// The colours of headers and of rules.
const (
	InkColour  = "1F3A5F"
	RuleColour = "C9CFD8"
)

// Look is a cell's style. It is comparable, so that each is made once.
type Look struct {
	Bold, Italic, Underline, Wrap, Centred, Left, Ruled bool
	Size                                                float64
	Colour, Fill, Format                                string
	// Edge draws a line of that colour on the Left, and Box all the way round.
	Edge, Box string
}

// HeaderLook is the look of a header.
var HeaderLook = Look{Bold: true, Colour: "FFFFFF", Fill: InkColour, Wrap: true}

// Canvas is an excelize workbook on which new sheets are drawn. It keeps the first error.
type Canvas struct {
	file     *excelize.File
	styles   *styleSheet
	looks    map[Look]int
	date1904 bool
	pages    []*Page
	err      error
}

// blankSheet is the sheet that excelize starts with; it is never used.
const blankSheet = "\u2063"

// newCanvas returns a canvas whose styles extend the given style sheet, if there is one.
func newCanvas(styles []byte) *Canvas {
	c := &Canvas{file: excelize.NewFile(), looks: map[Look]int{}}
	c.check(c.file.SetSheetName("Sheet1", blankSheet))
	var err error
	c.styles, err = parseStyles(styles)
	if err != nil {
		c.styles, _ = parseStyles([]byte(blankStyles)) // reading has refused any that is damaged, so it is absent
	}
	return c
}

func (c *Canvas) check(err error) { c.err = cmp.Or(c.err, err) }

func (c *Canvas) style(l Look) int {
	if id, made := c.looks[l]; made || l == (Look{}) {
		return id
	}
	c.looks[l] = c.styles.cellStyle(l)
	return c.looks[l]
}

// serial returns the number that stands for a cell in the workbook's date system.
func (c *Canvas) serial(cell grid.Cell) grid.Cell {
	if cell.Kind != grid.Date || !c.date1904 {
		return cell
	}
	if seconds := cell.Seconds() - grid.Days1904*grid.Day; seconds >= 2*grid.Day {
		return grid.Serial(grid.Date, seconds)
	}
	return grid.Cell{Text: cell.String()} // too early to be a date there
}

// finish returns what was drawn, as the parts of a workbook.
func (c *Canvas) finish() (*Book, error) {
	var packed *bytes.Buffer
	if c.err == nil {
		packed, c.err = c.file.WriteToBuffer()
	}
	if err := errors.Join(c.err, c.file.Close()); err != nil {
		return nil, fmt.Errorf("writing the workbook: %w", err)
	}
	parts, err := archive.Unpack(packed.Bytes(), formats.Limits{UnpackedBytes: math.MaxInt64})
	if err != nil {
		return nil, err
	}
	for name, data := range parts {
		if bytes.ContainsRune(data, standIn) {
			parts[name] = bytes.ReplaceAll(data, []byte(string(standIn)), []byte("_"))
		}
	}
	parts[stylesPart] = c.styles.spliced()
	b := &Book{parts: parts}
	return b, b.index()
}

// Page is a new sheet, written from the top down.
type Page struct {
	*Canvas
	Name   string
	stream *excelize.StreamWriter
	Row    int // the last one written
	Hidden bool
	// PrintTitles is the rows or columns to repeat on every printed page, as in $1:$1.
	PrintTitles string
}

// NewPage adds a sheet that prints one page wide.
func (c *Canvas) NewPage(name, orientation string) *Page {
	_, err := c.file.NewSheet(name)
	c.check(err)
	c.check(c.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	c.check(c.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: new(9), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0)}))
	c.check(c.file.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{Left: new(0.5), Right: new(0.5), Top: new(0.6), Bottom: new(0.6), Header: new(0.3), Footer: new(0.3)}))
	p := &Page{Canvas: c, Name: name}
	c.pages = append(c.pages, p)
	return p
}

// HideGrid turns the grid lines off.
func (p *Page) HideGrid() {
	p.check(p.file.SetSheetView(p.Name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
}

// Start begins the rows, with some columns and rows frozen.
func (p *Page) Start(frozenColumns, frozenRows int, widths ...float64) {
	var err error
	p.stream, err = p.file.NewStreamWriter(p.Name)
	p.check(err)
	if p.err != nil {
		return
	}
	for i, width := range widths {
		p.check(p.stream.SetColWidth(i+1, i+1, width))
	}
	if frozenColumns+frozenRows > 0 {
		pane := "bottomLeft"
		if frozenColumns > 0 {
			pane = "bottomRight"
		}
		p.check(p.stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: frozenColumns, YSplit: frozenRows, TopLeftCell: grid.Ref(frozenColumns, frozenRows+1), ActivePane: pane}))
	}
}

// Cell styles a value. A string is always stored as text, never as a formula.
func (p *Page) Cell(l Look, value any) excelize.Cell {
	return excelize.Cell{StyleID: p.style(l), Value: value}
}

// Add writes the next row; a height of 0 leaves it to the spreadsheet.
func (p *Page) Add(height float64, cells ...any) {
	for i, cell := range cells {
		cells[i] = escapeForStream(cell)
	}
	p.Row++
	if p.err == nil {
		p.check(p.stream.SetRow("A"+strconv.Itoa(p.Row), cells, excelize.RowOpts{Height: height}))
	}
}

func escapeForStream(value any) any {
	switch cell := value.(type) {
	case string:
		if escaped := escape(cell, standIn); escaped != cell {
			return escaped
		}
	case excelize.Cell:
		cell.Value = escapeForStream(cell.Value)
		return cell
	}
	return value
}

// Merge joins cells of the last row.
func (p *Page) Merge(first, last int) {
	if p.err == nil && last > first {
		p.check(p.stream.MergeCell(grid.Ref(first, p.Row), grid.Ref(last, p.Row)))
	}
}

// AddHeaders writes the next row as headers.
func (p *Page) AddHeaders(headers ...string) {
	cells := make([]any, len(headers))
	for i, header := range headers {
		cells[i] = p.Cell(HeaderLook, header)
	}
	p.Add(20, cells...)
}

// End follows the last row.
func (p *Page) End() {
	if p.err == nil {
		p.check(p.stream.Flush())
	}
}

// Link makes a cell of the next row lead to a cell of another sheet.
func (p *Page) Link(column int, sheet, ref string) {
	p.check(p.file.SetCellHyperLink(p.Name, grid.Ref(column, p.Row+1), QuoteSheet(sheet)+"!"+ref, "Location"))
}

// StyleColumn gives a look to a column's empty cells. It comes before the first row.
func (p *Page) StyleColumn(column int, l Look) {
	if p.err == nil {
		// excelize wants the style to be in its own list, which is thrown away.
		for list := p.file.Styles.CellXfs; len(list.Xf) <= p.style(l); {
			list.Xf = append(list.Xf, list.Xf[0])
		}
		p.check(p.stream.SetColStyle(column+1, column+1, p.style(l)))
	}
}

// Draw places a chart with its corner at a cell.
func (p *Page) Draw(ref string, chart *excelize.Chart) { p.check(p.file.AddChart(p.Name, ref, chart)) }

// PageNames lists the pages so far.
func (c *Canvas) PageNames() (names []string) {
	for _, p := range c.pages {
		names = append(names, p.Name)
	}
	return names
}
