// Package csv reads delimited text as people save it, and writes it back alike.
package csv

import (
	"bytes"
	"errors"
	"regexp"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// Detect says how well the start of a file fits the format.
func Detect(head []byte) formats.Match {
	if charset.IsWide(head) {
		return formats.Fallback
	}
	if _, found := sniffSeparator(string(head)); !found || bytes.IndexByte(head, 0) >= 0 {
		return formats.NoMatch
	}
	return formats.Fallback
}

// Dialect is how a file was written, so that its copy can be written alike.
type Dialect struct {
	charset   charset.Charset
	separator byte
	declared  bool // by a first line such as sep=;
	newline   string
}

var (
	separatorLine  = regexp.MustCompile(`^(?i)"?sep=([ -~\t])"?[,;\t]*(\r\n|\r|\n)`)
	storedEncoding = regexp.MustCompile(`\{""packsheet"":.*""encoding"":""([\w-]+)""`)
)

// Read returns the file's cells.
func Read(in formats.Input) (*spreadsheet.Source, error) {
	data, err := scan.All(in)
	if err != nil {
		return nil, err
	}
	named := in.Options.Mapping.Encoding
	if stored := storedEncoding.FindSubmatch(data); stored != nil && named == "" {
		named = string(stored[1])
	}
	d := Dialect{newline: "\n"}
	source := &spreadsheet.Source{Delimited: true, Original: &d}
	var text string
	text, d.charset, source.Warnings, err = charset.Decode(data, named)
	if err != nil {
		return nil, err
	}
	if strings.ContainsRune(text, 0) {
		return nil, errors.New("this is not a text file; save the sheet as CSV or .xlsx")
	}
	if declared := separatorLine.FindStringSubmatch(text); declared != nil {
		d.separator, d.declared, text = declared[1][0], true, text[len(declared[0]):]
	} else {
		d.separator, _ = sniffSeparator(text)
	}
	if end := strings.IndexByte(text, '\n'); end > 0 && text[end-1] == '\r' {
		d.newline = "\r\n"
	}
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS
	cells, err := split(text, d.separator, in.Options.Limits)
	if err != nil {
		return nil, err
	}
	cells, d.separator, err = unwrap(cells, d.separator, in.Options.Limits)
	if err != nil {
		return nil, err
	}
	source.Sheets, source.Semicolons = []*grid.Sheet{cells}, d.separator == ';'
	source.Unterminated = !strings.HasSuffix(text, "\n") && !strings.HasSuffix(text, "\r")
	if strings.Contains(text, `{""packsheet"":`) {
		source.Carried, err = carriedMapping(cells)
		if err != nil {
			return nil, err
		}
	} else if strings.Contains(text[:min(len(text), 1<<16)], spreadsheet.SettingsHeader) {
		source.Warnings = append(source.Warnings, formats.Noticef("the column %q is empty; if the row that held the settings was deleted, give the flags again", spreadsheet.SettingsHeader))
	}
	return source, nil
}

func carriedMapping(s *grid.Sheet) (formats.Mapping, error) {
	for i := range s.Rows {
		for _, cell := range s.Rows[i].Cells {
			if settings, ok, err := spreadsheet.DecodeSettings(cell.Text); ok || err != nil {
				return settings.Mapping, err
			}
		}
	}
	return formats.Mapping{}, nil
}
