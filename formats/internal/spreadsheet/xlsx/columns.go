package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

// splice adds columns to the XML of the user's sheet.
type splice struct {
	book        *Book
	canvas      *Canvas
	headerRow   int
	columns     []spreadsheet.Column
	edits       markup.Edits
	prefix      string
	headerStyle string
	lastRow     int
	sheet       string
	// totals and arrays are the Total Rows, and the ranges that array formulas fill.
	totals, arrays []grid.Area
	refusal        error
}

// AddColumns writes columns, ordered by index, into a sheet from its header row
// (0 for none) down. Their styles are made on the canvas, which is grafted after the last sheet.
func (b *Book) AddColumns(c *Canvas, sheet string, headerRow int, columns []spreadsheet.Column, tints RowTints) error {
	if columns[len(columns)-1].Index >= maxColumns {
		return fmt.Errorf("the sheet %q has no free columns on its right for the decisions; clear its last ones", sheet)
	}
	t, _ := b.tab(sheet)
	s := &splice{book: b, canvas: c, headerRow: headerRow, columns: columns, sheet: t.name, totals: b.totalRows(t)}
	root, err := b.eachRow(t, s.addToRow)
	if err := cmp.Or(err, s.refusal); err != nil {
		return err
	}
	s.setWidths(root)
	s.tintRows(root, tints)
	if dimension := root.Child("dimension"); dimension != nil {
		area, _ := grid.ParseArea(dimension.Attr("ref"))
		s.edits.Set(dimension, "ref", grid.Area{Top: 1, Right: max(area.Right, s.right()), Bottom: max(area.Bottom, s.lastRow)}.String())
	}
	if err := s.extendFilters(t, root); err != nil {
		return err
	}
	b.parts[t.target] = s.edits.Apply(b.parts[t.target])
	return nil
}

func (s *splice) right() int { return s.columns[len(s.columns)-1].Index }

// tagged gives the elements of some XML the sheet's namespace prefix.
func (s *splice) tagged(xml string) string { return prefixed(s.prefix, xml) }

func (s *splice) addToRow(row *markup.Element, rowNumber int) error {
	for _, cell := range row.Children {
		s.noteArray(cell, rowNumber)
	}
	if rowNumber < s.headerRow || len(row.Children) == 0 {
		return nil
	}
	s.prefix = row.Prefix
	column, end := -1, row.Open
	pending := slices.DeleteFunc(slices.Clone(s.columns), func(c spreadsheet.Column) bool {
		_, given := c.Cells[rowNumber]
		return c.Own && !given
	})
	before := len(s.edits)
	for _, cell := range row.Children {
		if cell.Name != "c" {
			continue
		}
		column, end = columnOf(cell, column), cell.End
		if rowNumber == s.headerRow && len(pending) > 0 && column < pending[0].Index && len(cell.Children) > 0 {
			s.headerStyle = cell.Attr("s")
		}
		for ; len(pending) > 0 && pending[0].Index <= column; pending = pending[1:] {
			if added := pending[0]; added.Index < column {
				s.edits.Insert(cell.Start, s.cellXML(added, rowNumber, ""))
			} else if !s.keeps(cell, added, rowNumber) {
				s.edits.Replace(cell, s.cellXML(added, rowNumber, when(added.Own, cell.Attr("s"))))
			}
		}
	}
	var rest strings.Builder
	for _, added := range pending {
		rest.WriteString(s.cellXML(added, rowNumber, ""))
	}
	if rest.Len() > 0 {
		s.edits.Insert(end, rest.String())
	}
	if len(s.edits) > before {
		s.edits.Set(row, "spans", "", "ht", s.height(row, rowNumber))
	}
	return nil
}

// widestColumn is the width at which prose wraps.
const widestColumn = 80

// height makes room for wrapped prose, since spreadsheets do not refit rows
// on opening. A height that the user set by hand stays.
func (s *splice) height(row *markup.Element, rowNumber int) string {
	const lineHeight = 15
	lines := 1
	for _, column := range s.columns {
		if column.Wrap {
			lines = max(lines, 1+utf8.RuneCountInString(column.Cells[rowNumber].Text)/widestColumn)
		}
	}
	if current, _ := strconv.ParseFloat(row.Attr("ht"), 64); lines == 1 || row.Is("customHeight") || current > float64(lines*lineHeight) {
		return row.Attr("ht")
	}
	return strconv.Itoa(lines * lineHeight)
}

// longestText is the most characters that a cell holds.
const longestText = 32767

// cellXML writes a column's cell, in the style that the user gave it if there is one.
func (s *splice) cellXML(column spreadsheet.Column, row int, ownStyle string) string {
	cell, ref := s.canvas.serial(column.Cells[row]), grid.Ref(column.Index, row)
	if cell.Text == "" {
		return when(ownStyle != "", s.tagged(`<c r="`+ref+`" s="`+strconv.Itoa(number(ownStyle))+`"/>`))
	}
	s.lastRow = row
	if cell.Kind != grid.Text {
		l := Look{Left: true}
		if cell.Kind != grid.Number {
			l.Format = timeFormat(cell)
		}
		return s.tagged(fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, ref, s.canvas.style(l), cell.Text))
	}
	style := strconv.Itoa(s.canvas.style(Look{Wrap: column.Wrap, Left: true}))
	if ownStyle != "" {
		style = strconv.Itoa(number(ownStyle))
	} else if row == s.headerRow {
		// The new headers dress like their neighbour.
		style = s.headerStyle
		if number(style) == 0 {
			style = strconv.Itoa(s.canvas.style(Look{Bold: true}))
		}
	}
	if len(cell.Text) > longestText {
		cell.Text = strings.ToValidUTF8(cell.Text[:longestText], "")
	}
	space := when(strings.TrimSpace(cell.Text) != cell.Text, ` xml:space="preserve"`)
	return s.tagged(`<c r="` + ref + `" s="` + style + `" t="inlineStr"><is><t` + space + `>` + markup.Escape(escape(cell.Text, '_')) + `</t></is></c>`)
}

// setWidths fits the added columns to their text, cutting them out of any range of widths that covers them.
func (s *splice) setWidths(root *markup.Element) {
	type span struct {
		first int
		xml   string
	}
	var spans []span
	added := slices.DeleteFunc(slices.Clone(s.columns), func(c spreadsheet.Column) bool { return c.Own })
	for _, old := range root.Child("cols").All() {
		first, last := number(old.Attr("min")), number(old.Attr("max"))
		keep := func(last int) {
			if first <= last {
				tag := strings.TrimRight(old.Tag("min", strconv.Itoa(first), "max", strconv.Itoa(last)), "/>")
				spans = append(spans, span{first, tag + "/>"})
			}
		}
		for _, column := range added {
			if at := column.Index + 1; at >= first && at <= last {
				keep(at - 1)
				first = at + 1
			}
		}
		keep(last)
	}
	for _, column := range added {
		width := 0
		for _, cell := range column.Cells {
			width = max(width, utf8.RuneCountInString(cell.String()))
		}
		spans = append(spans, span{column.Index + 1, s.tagged(fmt.Sprintf(`<col min="%[1]d" max="%[1]d" width="%d" customWidth="1"/>`, column.Index+1, min(width+4, widestColumn)))})
	}
	slices.SortFunc(spans, func(a, b span) int { return a.first - b.first })
	xml := s.tagged("<cols>")
	for _, span := range spans {
		xml += span.xml
	}
	xml += s.tagged("</cols>")
	for _, child := range root.Children {
		switch child.Name {
		case "cols":
			s.edits.Replace(child, "")
		case "sheetData":
			s.edits.Insert(child.Start, xml)
		}
	}
}
