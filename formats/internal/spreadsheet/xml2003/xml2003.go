// Package xml2003 reads the XML spreadsheets of Excel 2003, which programs still export because they are easy to write.
package xml2003

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

var (
	mark             = regexp.MustCompile(`(?s)^\s*(<.*)?<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet`)
	declaration      = regexp.MustCompile(`^\s*<\?xml\s[^>]*>`)
	declaredEncoding = regexp.MustCompile(`<\?xml\s[^>]*encoding\s*=\s*["']([\w-]+)`)
)

// Detect says how well the start of a file fits the format.
func Detect(head []byte) formats.Match {
	if mark.MatchString(charset.Peek(head)) {
		return formats.Certain
	}
	return formats.NoMatch
}

// Read returns the file's cells.
func Read(in formats.Input) (*spreadsheet.Source, error) {
	text, warnings, err := charset.ReadMarkup(in, declaredEncoding)
	if err != nil {
		return nil, err
	}
	r := &reader{limits: in.Options.Limits, current: &grid.Sheet{}, styles: map[string]grid.NumberFormat{}}
	// The declaration would have the text decoded a second time.
	_, err = markup.Parse([]byte(text[len(declaration.FindString(text)):]), r.take)
	if err != nil {
		if _, isLimit := errors.AsType[*formats.LimitError](err); isLimit {
			return nil, err
		}
		return nil, fmt.Errorf("this XML spreadsheet is damaged (%w); export it again, or open it in a spreadsheet program and save it as .xlsx", err)
	}
	spreadsheet.FitNames(r.sheets)
	source, err := spreadsheet.SourceOf(r.sheets)
	if err == nil {
		source.Warnings = warnings
	}
	return source, err
}

// reader gathers the rows of one worksheet after another.
type reader struct {
	limits formats.Limits
	sheets []*grid.Sheet
	styles map[string]grid.NumberFormat

	current *grid.Sheet
	lastRow int
	merges  []grid.Area
}

// namedFormats are the formats of dates and times that go by a name instead of a code.
var namedFormats = map[string]grid.Kind{
	"General Date": grid.Date, "Long Date": grid.Date, "Medium Date": grid.Date, "Short Date": grid.Date,
	"Long Time": grid.Clock, "Medium Time": grid.Clock, "Short Time": grid.Clock,
	"General Number": grid.Number, "Currency": grid.Number, "Euro Currency": grid.Number, "Fixed": grid.Number, "Standard": grid.Number,
	"Percent": grid.Number, "Scientific": grid.Number, "Yes/No": grid.Number, "True/False": grid.Number, "On/Off": grid.Number,
}

func (r *reader) take(e, _ *markup.Element) (bool, error) {
	switch e.Name {
	case "Style":
		code := e.Child("NumberFormat").Attr("Format")
		if kind, isNamed := namedFormats[code]; isNamed {
			r.styles[e.Attr("ID")] = grid.NumberFormat{Kind: kind}
		} else {
			r.styles[e.Attr("ID")] = grid.ParseNumberFormat(0, code)
		}
		return true, nil
	case "Row":
		return true, r.addRow(e)
	case "Worksheet":
		visible := e.Child("WorksheetOptions").Child("Visible")
		r.current.Name, r.current.Hidden = e.Attr("Name"), visible != nil && strings.HasSuffix(visible.Text, "Hidden")
		r.current.Merge(r.merges)
		r.sheets = append(r.sheets, r.current)
		r.current, r.lastRow, r.merges = &grid.Sheet{Cells: r.current.Cells}, 0, nil
		return true, nil
	}
	return false, nil
}

func count(e *markup.Element, attr string) int {
	n, _ := strconv.ParseUint(e.Attr(attr), 10, 24)
	return int(n)
}

func (r *reader) addRow(e *markup.Element) error {
	row, column := grid.Row{Number: max(r.lastRow+1, count(e, "Index")), Hidden: e.Is("Hidden")}, 0
	r.lastRow = row.Number + count(e, "Span")
	for _, child := range e.Children {
		if child.Name != "Cell" {
			continue
		}
		column = max(column, count(child, "Index")-1)
		area := grid.Area{Left: column, Top: row.Number, Right: column + count(child, "MergeAcross"), Bottom: row.Number + count(child, "MergeDown")}
		if area.Right > area.Left || area.Bottom > area.Top {
			r.merges = append(r.merges, area)
		}
		if cell := r.readCell(child); cell.Text != "" {
			if err := spreadsheet.CheckWidth(row.Number, column+1, r.limits); err != nil {
				return err
			}
			row.Cells = append(append(row.Cells, make([]grid.Cell, column-len(row.Cells))...), cell)
		}
		column = area.Right + 1
	}
	if len(row.Cells) == 0 {
		return nil
	}
	return spreadsheet.AppendRow(r.current, row, r.limits)
}

func (r *reader) readCell(e *markup.Element) grid.Cell {
	data := e.Child("Data")
	if data == nil {
		if e.Attr("Formula") != "" {
			return grid.Cell{Text: "a formula with no saved result", Kind: grid.Invalid}
		}
		return grid.Cell{}
	}
	text := textOf(data)
	raw := strings.TrimSpace(text)
	switch data.Attr("Type") {
	case "Number":
		if _, err := strconv.ParseFloat(raw, 64); err == nil {
			return r.styles[e.Attr("StyleID")].Cell(raw, false)
		}
	case "DateTime":
		return grid.ISO(raw)
	case "Boolean":
		return grid.Truth(raw == "1")
	case "Error":
		return grid.Cell{Text: raw, Kind: grid.Invalid}
	}
	return grid.Cell{Text: text}
}

// textOf flattens text whose bold and coloured runs are elements.
func textOf(e *markup.Element) string {
	var text strings.Builder
	done := 0
	for _, child := range e.Children {
		text.WriteString(e.Text[done:child.At] + textOf(child))
		done = child.At
	}
	return text.String() + e.Text[done:]
}
