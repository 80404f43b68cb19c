package csv

import (
	"bufio"
	"io"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// DialectFor returns the dialect of a new file with the given name.
func DialectFor(name string) Dialect {
	if strings.HasSuffix(strings.ToLower(name), ".tsv") {
		return Dialect{separator: '\t', newline: "\n"}
	}
	return Dialect{separator: ',', newline: "\n"}
}

// DialectOf returns the dialect of a source, if it was read from text.
func DialectOf(source *spreadsheet.Source) (d Dialect, wasText bool) {
	if original, ok := source.Original.(*Dialect); ok {
		return *original, true
	}
	return d, false
}

// Separator returns what stands between cells.
func (d Dialect) Separator() byte { return d.separator }

// A Section is a sheet to write, with the columns added to it.
type Section struct {
	Sheet *grid.Sheet
	Added []spreadsheet.Column
	// Guard is for cells that were not CSV text already. Those that were go back as they came.
	Guard bool
}

// Write writes sections one below the other, with a blank row between.
func (d Dialect) Write(w io.Writer, sections ...Section) error {
	text, finish := d.begin(w)
	for i, s := range sections {
		if i > 0 {
			d.appendRecord(text, nil)
		}
		d.appendSheet(text, s.Sheet, s.Added, s.Guard)
	}
	return finish()
}

func (d Dialect) begin(w io.Writer) (text *bufio.Writer, finish func() error) {
	text, finish = d.charset.Writer(w)
	if d.declared {
		_, _ = text.WriteString("sep=" + string(d.separator) + d.newline) // finish reports any error
	}
	return text, finish
}

func (d Dialect) appendSheet(text *bufio.Writer, s *grid.Sheet, added []spreadsheet.Column, guard bool) {
	width := s.Width
	if len(added) > 0 {
		width = max(width, added[len(added)-1].Index+1)
	}
	fields := make([]string, width)
	previous := 0
	for i := range s.Rows {
		row := &s.Rows[i]
		for previous++; previous < row.Number; previous++ {
			d.appendRecord(text, nil)
		}
		for column := range fields {
			fields[column] = row.At(column).Text
			if guard {
				fields[column] = spell(row.At(column))
			}
		}
		for _, column := range added {
			if cell, given := column.Cells[row.Number]; given || !column.Own {
				fields[column.Index] = spell(cell)
			}
		}
		d.appendRecord(text, fields)
	}
}

func spell(cell grid.Cell) string {
	if cell.Kind == grid.Text {
		return value.Inert(cell.Text)
	}
	return cell.String()
}

// needsQuotes makes a search for each character, which on a long reason is quicker than one for all.
func (d Dialect) needsQuotes(field string) bool {
	has := func(c byte) bool { return strings.IndexByte(field, c) >= 0 }
	return field != "" && (has(d.separator) || has('"') || has('\n') || has('\r'))
}

// appendRecord leaves any error to the writer's Flush.
func (d Dialect) appendRecord(text *bufio.Writer, fields []string) {
	line := text.AvailableBuffer()
	for i, field := range fields {
		if i > 0 {
			line = append(line, d.separator)
		}
		if d.needsQuotes(field) {
			line = append(append(append(line, '"'), strings.ReplaceAll(field, `"`, `""`)...), '"')
		} else {
			line = append(line, field...)
		}
	}
	_, _ = text.Write(append(line, d.newline...))
}
