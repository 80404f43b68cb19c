package csv

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// splitter cuts text into records. encoding/csv will not do: it drops blank
// lines, which shifts row numbers, and when lenient about quotes it lets an
// unclosed one swallow the rest of the file.
type splitter struct {
	text      string
	separator byte
	row       int
	spare     []grid.Cell
	limits    formats.Limits
}

// next returns the next record. A field's text shares the file's memory where it can.
func (s *splitter) next() ([]grid.Cell, error) {
	s.row++
	if len(s.spare) < 256 {
		s.spare = make([]grid.Cell, min(1<<14, len(s.text)+256))
	}
	cells := s.spare[:0]
	for {
		field, err := s.field()
		if err == nil && int64(len(cells)) >= s.limits.Columns {
			err = spreadsheet.CheckWidth(s.row, len(cells)+1, s.limits)
		}
		if err != nil {
			return nil, err
		}
		cells = append(cells, grid.Cell{Text: field})
		if s.text == "" || s.text[0] != s.separator {
			break
		}
		s.text = s.text[1:]
	}
	switch {
	case strings.HasPrefix(s.text, "\r\r\n"): // written by a program that translated its own line ends
		s.text = s.text[3:]
	case strings.HasPrefix(s.text, "\r\n"):
		s.text = s.text[2:]
	case s.text != "":
		s.text = s.text[1:]
	}
	s.spare = s.spare[min(len(cells), len(s.spare)):]
	return cells[:len(cells):len(cells)], nil
}

func (s *splitter) field() (string, error) {
	quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(s.text, " "), `"`)
	if !isQuoted {
		return s.bare(), nil
	}
	for at := 0; ; at += 2 {
		quote := strings.IndexByte(quoted[at:], '"')
		if quote < 0 {
			return "", formats.ErrorAt(s.row, "a quote opens here and never closes; close it or, if the file is cut short, save it again")
		}
		at += quote
		if !strings.HasPrefix(quoted[at:], `""`) {
			s.text = quoted[at+1:]
			after := strings.TrimRight(s.bare(), " ")
			if after != "" && strings.ContainsAny(quoted[:at], "\r\n") {
				return "", formats.ErrorAt(s.row, "a quote opens here and runs into a later row; close it or remove it")
			}
			return strings.ReplaceAll(quoted[:at], `""`, `"`) + after, nil
		}
	}
}

func (s *splitter) bare() string {
	text, end := s.text, 0
	for end < len(text) && text[end] != s.separator && text[end] != '\n' && text[end] != '\r' {
		end++
	}
	s.text = text[end:]
	return text[:end]
}

func split(text string, separator byte, limits formats.Limits) (*grid.Sheet, error) {
	s := splitter{text: text, separator: separator, limits: limits}
	sheet := &grid.Sheet{Rows: make([]grid.Row, 0, min(int64(strings.Count(text, "\n")+1), limits.Rows))}
	for s.text != "" {
		cells, err := s.next()
		if err != nil {
			return nil, err
		}
		if len(cells) > 1 || cells[0].Text != "" {
			if err := spreadsheet.AppendRow(sheet, grid.Row{Number: s.row, Cells: cells}, limits); err != nil {
				return nil, err
			}
		}
	}
	return sheet, nil
}

// sniffSeparator returns the separator under which the first rows line up best.
// Commas also stand inside numbers and lists, but then not in the header, so
// a row that looks like a header counts extra.
func sniffSeparator(text string) (separator byte, found bool) {
	separator, best := ',', 0
	for _, candidate := range []byte("\t;,|") {
		s, widths := splitter{text: text[:min(len(text), 1<<16)], separator: candidate, limits: formats.Limits{Columns: 1 << 17}}, map[int]int{}
		for s.text != "" && s.row < 100 {
			cells, err := s.next()
			if err != nil {
				break
			}
			widths[len(cells)]++
			if len(cells) > 1 && namesColumns(cells) {
				widths[len(cells)] += 2
			}
		}
		for width, rows := range widths {
			if score := 8*rows + min(width, 7); width > 1 && score > best {
				separator, best = candidate, score
			}
		}
	}
	return separator, best > 0
}

// namesColumns reports whether a record could be a header: no digit, and no other separator inside.
func namesColumns(cells []grid.Cell) bool {
	return !slices.ContainsFunc(cells, func(c grid.Cell) bool { return strings.ContainsAny(c.Text, "0123456789\t;,") })
}
