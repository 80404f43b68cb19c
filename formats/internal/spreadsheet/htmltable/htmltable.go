// Package htmltable reads the tables of a web page, which many booking systems export under the name of a workbook.
package htmltable

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
)

var (
	pageMark     = regexp.MustCompile(`(?is)^\s*<(.*<)?(!doctype html|html|table)[\s>]`)
	workbookMark = regexp.MustCompile(`<(\w+:)?Workbook[\s>]`)
	metaCharset  = regexp.MustCompile(`(?i)<meta[^>]*charset\s*=\s*["']?([\w-]+)`)
)

// Detect says how well the start of a file fits the format.
func Detect(head []byte) formats.Match {
	if text := charset.Peek(head); pageMark.MatchString(text) && !workbookMark.MatchString(text) {
		return formats.Certain
	}
	return formats.NoMatch
}

// Read returns each table as a sheet, named by its caption or the heading above it.
func Read(in formats.Input) (*spreadsheet.Source, error) {
	text, warnings, err := charset.ReadMarkup(in, metaCharset)
	if err != nil {
		return nil, err
	}
	p := &page{limits: in.Options.Limits}
	if err := p.read(html.NewTokenizer(strings.NewReader(text))); err != nil {
		return nil, err
	}
	if len(p.sheets) == 0 {
		return nil, errors.New("this web page holds no table; open it in a spreadsheet program and save it as .xlsx")
	}
	spreadsheet.FitNames(p.sheets)
	return &spreadsheet.Source{Sheets: p.sheets, Warnings: warnings}, nil
}

// page follows the tags one by one, so that a limit stops a long file before it fills the memory.
type page struct {
	limits formats.Limits
	sheets []*grid.Sheet
	cells  int64
	open   []*table

	heading     strings.Builder
	inHeading   bool
	inInvisible bool
}

const deepestTable = 32

func (p *page) read(tokens *html.Tokenizer) (err error) {
	for err == nil {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken: // the end, since the text is in memory
			if len(p.open) > 0 && p.open[len(p.open)-1].inRow {
				return errors.New("the page stops inside a row of a table; it may be cut short, so save or fetch it again")
			}
			for len(p.open) > 0 && err == nil {
				err = p.endTable()
			}
			return err
		case html.TextToken:
			p.write(strings.Map(spaceForBreak, string(tokens.Text())))
		case html.StartTagToken, html.SelfClosingTagToken, html.EndTagToken:
			err = p.follow(tokens.Token(), kind != html.EndTagToken)
		default:
		}
	}
	return err
}

func spaceForBreak(char rune) rune {
	if char == '\n' {
		return ' '
	}
	return char
}

func (p *page) write(text string) {
	switch {
	case p.inInvisible:
	case len(p.open) > 0:
		p.open[len(p.open)-1].text.WriteString(text)
	case p.inHeading:
		p.heading.WriteString(text)
	}
}

func (p *page) follow(tag html.Token, opens bool) error {
	switch tag.DataAtom {
	case atom.Script, atom.Style, atom.Title:
		p.inInvisible = opens
	case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		p.inHeading = opens
		if opens && len(p.open) == 0 {
			p.heading.Reset()
		}
		p.write("\n")
	case atom.Br, atom.P, atom.Div, atom.Li, atom.Hr:
		p.write("\n")
	case atom.Table:
		if !opens {
			return p.endTable()
		}
		if len(p.open) == deepestTable {
			return fmt.Errorf("the page has tables over %d deep inside each other; open it in a spreadsheet program and save it as .xlsx", deepestTable)
		}
		p.open = append(p.open, &table{page: p, sheet: &grid.Sheet{Name: p.heading.String()}})
		p.heading.Reset()
	default:
		if len(p.open) > 0 {
			return p.open[len(p.open)-1].follow(tag, opens)
		}
	}
	return nil
}

func (p *page) endTable() error {
	if len(p.open) == 0 {
		return nil
	}
	t := p.open[len(p.open)-1]
	if err := t.endRow(); err != nil {
		return err
	}
	p.open = p.open[:len(p.open)-1]
	if len(p.open) > 0 {
		p.open[len(p.open)-1].hold(t)
	} else {
		p.sheets = append(p.sheets, t.asSheets()...)
	}
	return nil
}
