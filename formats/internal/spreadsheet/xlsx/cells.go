package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

// The size of an Excel sheet.
const (
	MaxRows    = 1 << 20
	maxColumns = 1 << 14
)

// cellReader turns a workbook's XML into cells.
type cellReader struct {
	book     *Book
	limits   formats.Limits
	strings  []string
	formats  []grid.NumberFormat // by style
	date1904 bool
	cells    int64 // in the sheets so far
	// staleZeros is set when the writer stored 0 for every formula and left the sums to whoever opens it.
	staleZeros bool
	calculator *excelize.File
}

// source reads every worksheet but those of an earlier annotation.
func (b *Book) source(limits formats.Limits) (source *spreadsheet.Source, err error) {
	r := &cellReader{book: b, limits: limits, date1904: b.countsFrom1904(), staleZeros: b.root.Child("calcPr").Is("fullCalcOnLoad")}
	defer func() {
		if r.calculator != nil {
			err = errors.Join(err, r.calculator.Close())
		}
	}()
	if err := errors.Join(r.readStrings(), r.readFormats()); err != nil {
		return nil, err
	}
	source = &spreadsheet.Source{Original: b}
	for _, t := range b.tabs {
		if strings.HasPrefix(t.name, spreadsheet.SettingsSheet) && t.kind == "worksheet" {
			if err := r.readSettings(t, source); err != nil {
				return nil, err
			}
		}
	}
	for _, t := range b.tabs {
		if t.kind != "chartsheet" && !slices.Contains(b.earlier, t.name) {
			cells, err := r.readSheet(t)
			if err != nil {
				return nil, err
			}
			source.Sheets = append(source.Sheets, cells)
		}
	}
	return source, nil
}

func (r *cellReader) readSettings(t tab, source *spreadsheet.Source) error {
	cells, err := r.readSheet(t)
	if err != nil || len(cells.Rows) == 0 {
		return err
	}
	settings, ok, err := spreadsheet.DecodeSettings(cells.Rows[0].At(0).Text)
	if ok {
		source.Carried, r.book.earlier = settings.Mapping, append([]string{t.name}, settings.Sheets...)
		if _, stillThere := r.book.tab(settings.Mapping.Sheet); !stillThere {
			source.Carried.Sheet = ""
		}
		if list, stillThere := r.book.tab(settings.Decisions); stillThere && settings.Decisions != "" {
			source.Decisions, err = r.readSheet(list)
		}
	}
	return err
}

func (r *cellReader) readStrings() error {
	part := r.book.target(r.book.main, "sharedStrings")
	if r.book.parts[part] == nil {
		return nil
	}
	_, err := markup.Parse(r.book.parts[part], func(e, _ *markup.Element) (bool, error) {
		if e.Name == "si" {
			r.strings = append(r.strings, richText(e))
		}
		return e.Name == "si", nil
	})
	if err != nil {
		return archive.Damaged(part, err)
	}
	return nil
}

// richText joins the runs of a string, leaving out phonetic hints.
func richText(e *markup.Element) (text string) {
	for _, child := range e.All() {
		switch child.Name {
		case "t":
			text += unescape(child.Text)
		case "r":
			text += richText(child)
		}
	}
	return text
}

func (r *cellReader) readFormats() error {
	part := r.book.target(r.book.main, "styles")
	if len(r.book.parts[part]) == 0 {
		return nil
	}
	root, err := r.book.parse(part)
	codes := map[string]string{}
	for _, format := range root.Child("numFmts").All() {
		format = fallback(format)
		codes[format.Attr("numFmtId")] = format.Attr("formatCode")
	}
	for _, style := range root.Child("cellXfs").All() {
		style = fallback(style)
		r.formats = append(r.formats, grid.ParseNumberFormat(number(style.Attr("numFmtId")), codes[style.Attr("numFmtId")]))
	}
	return err
}

// number reads an attribute that counts something; a missing one is 0.
func number(text string) int {
	if text == "" {
		return 0
	}
	n, _ := strconv.Atoi(text)
	return n
}

// eachRow streams a worksheet's rows, with their numbers, and returns the rest of its tree.
func (b *Book) eachRow(t tab, visit func(row *markup.Element, number int) error) (*markup.Element, error) {
	current := 0
	root, err := markup.Parse(b.parts[t.target], func(e, parent *markup.Element) (bool, error) {
		if e.Name != "row" || parent.Name != "sheetData" {
			return false, nil
		}
		previous := current
		current = number(e.Attr("r"))
		if current == 0 {
			current = previous + 1
		}
		if current <= previous || current > MaxRows {
			return false, fmt.Errorf("row %d is out of place", current)
		}
		return true, visit(e, current)
	})
	var limit *formats.LimitError
	if err != nil && !errors.As(err, &limit) {
		err = archive.Damaged(fmt.Sprintf("sheet %q, after row %d", t.name, current), err)
	}
	return root, err
}

// columnOf returns the column of a cell element, given that of the one before it.
func columnOf(cell *markup.Element, previous int) int {
	if column, _ := grid.ParseRef(cell.Attr("r")); column >= 0 {
		return column
	}
	return previous + 1
}

func isHidden(sheet *markup.Element) bool {
	return sheet.Attr("state") != "" && sheet.Attr("state") != "visible"
}

func (r *cellReader) readSheet(t tab) (*grid.Sheet, error) {
	s := &grid.Sheet{Name: t.name, Cells: r.cells, Hidden: isHidden(t.element)}
	var cells []grid.Cell
	root, err := r.book.eachRow(t, func(row *markup.Element, rowNumber int) error {
		cells = cells[:0]
		column := -1
		for _, element := range row.Children {
			column = columnOf(element, column)
			if column >= maxColumns {
				return fmt.Errorf("there is no column %d", column+1)
			}
			cell, err := r.readCell(element, t.name, column, rowNumber)
			if err != nil {
				return err
			}
			// A formula that shows nothing still takes its place.
			if cell.Text != "" || element.Child("f") != nil {
				for len(cells) <= column {
					cells = append(cells, grid.Cell{})
				}
				cells[column] = cell
			}
		}
		if len(cells) == 0 {
			return nil
		}
		return spreadsheet.AppendRow(s, grid.Row{Number: rowNumber, Cells: slices.Clone(cells), Hidden: row.Is("hidden")}, r.limits)
	})
	var merges []grid.Area
	for _, merge := range root.Child("mergeCells").All() {
		if area, ok := grid.ParseArea(merge.Attr("ref")); ok {
			merges = append(merges, area)
		}
	}
	s.Merge(merges)
	r.cells = s.Cells
	return s, err
}

func (r *cellReader) readCell(e *markup.Element, sheetName string, column, row int) (grid.Cell, error) {
	kind, raw := e.Attr("t"), ""
	if v := e.Child("v"); v != nil {
		raw = unescape(v.Text)
	}
	if e.Child("f") != nil && (raw == "" && (kind != "str" || e.Child("v") == nil) || raw == "0" && r.staleZeros) {
		kind, raw = r.calculate(sheetName, grid.Ref(column, row))
	}
	switch {
	case kind == "inlineStr":
		return grid.Cell{Text: richText(e.Child("is"))}, nil
	case raw == "" || kind == "str":
		return grid.Cell{Text: raw}, nil
	case kind == "s":
		index, err := strconv.Atoi(raw)
		if err != nil || index < 0 || index >= len(r.strings) {
			return grid.Cell{}, fmt.Errorf("the text of cell %s is missing", grid.Ref(column, row))
		}
		return grid.Cell{Text: r.strings[index]}, nil
	case kind == "b":
		return grid.Truth(raw != "0"), nil
	case kind == "e":
		return grid.Cell{Text: raw, Kind: grid.Invalid}, nil
	case kind == "d":
		return grid.ISO(raw), nil
	}
	var format grid.NumberFormat
	if style := number(e.Attr("s")); style >= 0 && style < len(r.formats) {
		format = r.formats[style]
	}
	return format.Cell(raw, r.date1904), nil
}

// calculate works out a formula that was saved without its result, and returns a cell's type and raw value.
func (r *cellReader) calculate(sheetName, ref string) (kind, raw string) {
	const failed = "a formula that has no saved result (open the workbook, let it calculate, and save it)"
	defer func() {
		if recover() != nil { // excelize panics on some formulas that it cannot parse
			kind, raw = "e", failed
		}
	}()
	if r.calculator == nil {
		var packed bytes.Buffer
		if err := r.book.parts.Pack(&packed); err != nil {
			return "e", failed
		}
		file, err := excelize.OpenReader(&packed, excelize.Options{UnzipXMLSizeLimit: r.limits.UnpackedBytes, UnzipSizeLimit: r.limits.UnpackedBytes})
		if err != nil {
			return "e", failed
		}
		r.calculator = file
	}
	raw, err := r.calculator.CalcCellValue(sheetName, ref, excelize.Options{RawCellValue: true})
	if err != nil {
		return "e", failed
	}
	if _, err := strconv.ParseFloat(raw, 64); err != nil || len(raw) > 1 && raw[0] == '0' && raw[1] != '.' {
		return "str", raw
	}
	return "n", raw
}
