// Package ods reads OpenDocument spreadsheets, as LibreOffice saves them.
package ods

import (
	"bytes"
	"encoding/xml"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Detect says how well the start of a file fits the format.
func Detect(head []byte) formats.Match {
	if bytes.HasPrefix(head, []byte(archive.ZipMark)) && bytes.Contains(head[:min(len(head), 100)], []byte("opendocument")) {
		return formats.Certain
	}
	return formats.NoMatch
}

// Read returns the file's cells.
func Read(in formats.Input) (*spreadsheet.Source, error) {
	data, err := scan.All(in)
	if err != nil {
		return nil, err
	}
	parts, err := archive.Unpack(data, in.Options.Limits)
	if err != nil {
		return nil, err
	}
	if bytes.Contains(parts["META-INF/manifest.xml"], []byte("encryption-data")) {
		return nil, errors.New("this .ods file is protected by a password; save it as .xlsx, which --password can open")
	}
	sheets, err := readSheets(parts["content.xml"], in.Options.Limits)
	if err != nil {
		return nil, err
	}
	return spreadsheet.SourceOf(sheets)
}

// reader gathers the rows of one table after another.
type reader struct {
	limits formats.Limits
	sheets []*grid.Sheet
	hidden map[string]bool // table styles that hide a sheet

	current *grid.Sheet
	lastRow int
	merges  []grid.Area
}

func readSheets(content []byte, limits formats.Limits) ([]*grid.Sheet, error) {
	r := &reader{limits: limits, hidden: map[string]bool{}, current: &grid.Sheet{}}
	_, err := markup.Parse(content, func(e, parent *markup.Element) (bool, error) {
		switch e.Name {
		case "table-properties":
			r.hidden[parent.Attr("name")] = e.Attr("display") == "false"
		case "table-row":
			return true, r.addRow(e)
		case "table":
			r.current.Name, r.current.Hidden = e.Attr("name"), r.hidden[e.Attr("style-name")]
			r.current.Merge(r.merges)
			if parent.Name == "spreadsheet" {
				r.sheets = append(r.sheets, r.current)
			}
			r.current, r.lastRow, r.merges = &grid.Sheet{Cells: r.current.Cells}, 0, nil
		}
		return false, nil
	})
	if _, isLimit := errors.AsType[*formats.LimitError](err); err != nil && !isLimit {
		err = archive.Damaged("content.xml", err)
	}
	return r.sheets, err
}

// count reads a number of repeats, which is 1 if it is not given.
func count(e *markup.Element, attr string) int {
	n, _ := strconv.ParseInt(e.Attr(attr), 10, 32)
	return max(1, int(n))
}

func (r *reader) addRow(e *markup.Element) error {
	row := grid.Row{Number: r.lastRow + 1, Hidden: e.Attr("visibility") != "" && e.Attr("visibility") != "visible"}
	column := 0
	for _, child := range e.Children {
		cell, repeats := readCell(child), count(child, "number-columns-repeated")
		if across, down := count(child, "number-columns-spanned"), count(child, "number-rows-spanned"); across > 1 || down > 1 {
			r.merges = append(r.merges, grid.Area{Left: column, Top: row.Number, Right: column + across - 1, Bottom: row.Number + down - 1})
		}
		if cell.Text != "" {
			if err := spreadsheet.CheckWidth(row.Number, column+repeats, r.limits); err != nil {
				return err
			}
			row.Cells = append(append(row.Cells, make([]grid.Cell, column-len(row.Cells))...), slices.Repeat([]grid.Cell{cell}, repeats)...)
		}
		column += repeats
	}
	for r.lastRow += count(e, "number-rows-repeated"); len(row.Cells) > 0 && row.Number <= r.lastRow; row.Number++ {
		if err := spreadsheet.AppendRow(r.current, row, r.limits); err != nil {
			return err
		}
		row.Cells = slices.Clone(row.Cells)
	}
	return nil
}

func readCell(e *markup.Element) grid.Cell {
	var lines []string
	for _, child := range e.Children {
		if child.Name == "p" {
			lines = append(lines, textOf(child))
		}
	}
	shown := strings.Join(lines, "\n")
	if slices.ContainsFunc(e.Attrs, func(a xml.Attr) bool { return a.Name.Local == "value-type" && a.Value == "error" }) {
		return grid.Cell{Text: shown, Kind: grid.Invalid}
	}
	switch e.Attr("value-type") {
	case "float", "percentage", "currency":
		if strings.TrimLeft(shown, "0") == e.Attr("value") { // a code such as 007
			return grid.Cell{Text: shown, Kind: grid.Number}
		}
		return grid.Cell{Text: e.Attr("value"), Kind: grid.Number}
	case "date":
		return grid.ISO(e.Attr("date-value"))
	case "time":
		if seconds, ok := value.Duration(e.Attr("time-value")); ok {
			return grid.NumberFormat{Kind: grid.Clock}.Cell(grid.Serial(grid.Clock, seconds).Text, false)
		}
	case "boolean":
		return grid.Truth(e.Is("boolean-value"))
	}
	return grid.Cell{Text: shown}
}

// textOf flattens a paragraph, whose runs of blanks, tabs and line breaks are elements.
func textOf(e *markup.Element) string {
	var text strings.Builder
	done := 0
	for _, child := range e.Children {
		text.WriteString(e.Text[done:child.At])
		done = child.At
		switch child.Name {
		case "s", "tab":
			text.WriteString(strings.Repeat(" ", min(count(child, "c"), 8)))
		case "line-break":
			text.WriteByte('\n')
		default:
			text.WriteString(textOf(child))
		}
	}
	return text.String() + e.Text[done:]
}
