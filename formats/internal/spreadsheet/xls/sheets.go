package xls

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// book is what the sheets of a workbook share.
type book struct {
	strings  []string
	codes    map[int]string // of the number formats
	styles   []int          // each style's number format
	formats  []grid.NumberFormat
	date1904 bool
	sheets   []*grid.Sheet
	offsets  []uint32 // where each sheet's records begin
}

func readSheets(stream []byte, limits formats.Limits) ([]*grid.Sheet, error) {
	b := &book{codes: map[int]string{}}
	if _, err := eachRecord(stream, "its list of sheets", b.take); err != nil {
		return nil, err
	}
	for _, id := range b.styles {
		b.formats = append(b.formats, grid.ParseNumberFormat(id, b.codes[id]))
	}
	unread := len(stream)
	for i, s := range b.sheets {
		p, place := &page{book: b, rows: map[int]*grid.Row{}}, fmt.Sprintf("sheet %q", s.Name)
		size, err := eachRecord(stream[min(int64(b.offsets[i]), int64(len(stream))):], place, p.take)
		unread -= size
		if err == nil && unread < 0 {
			err = archive.Damaged(place, errors.New("it shares records with another"))
		}
		if err != nil {
			return nil, err
		}
		for _, number := range slices.Sorted(maps.Keys(p.rows)) {
			if row := p.rows[number]; len(row.Cells) > 0 {
				if err := spreadsheet.AppendRow(s, *row, limits); err != nil {
					return nil, err
				}
			}
		}
		s.Merge(p.merges)
	}
	return b.sheets, nil
}

// eachRecord visits one substream, without those nested in it such as charts, and returns its size.
func eachRecord(stream []byte, place string, visit func(*record)) (size int, err error) {
	const biff8 = 0x0600
	for depth, rest := 0, stream; ; {
		r := nextRecord(&rest)
		switch {
		case r != nil && depth == 0 && r.kind != recordBegin && isBegin(r.kind):
			return 0, errTooOld
		case r == nil || depth == 0 && r.kind != recordBegin:
			return 0, archive.Damaged(place, errors.New("the records stop short"))
		case r.kind == recordPassword:
			return 0, errors.New("this .xls workbook is encrypted, and Packsheet decrypts only .xlsx; " + resave)
		case r.kind == recordBegin:
			depth++
			if depth == 1 && r.uint16() != biff8 {
				return 0, errTooOld
			}
		case r.kind == recordEnd:
			depth--
			if depth == 0 {
				return len(stream) - len(rest), nil
			}
		case depth == 1:
			visit(r)
			if r.short {
				return 0, archive.Damaged(place, fmt.Errorf("a record of type %#x is not whole", r.kind))
			}
		}
	}
}

func (b *book) take(r *record) {
	switch r.kind {
	case recordDate1904:
		b.date1904 = r.uint16() == 1
	case recordNumberFormat:
		id := r.uint16()
		b.codes[id] = r.text(r.uint16())
	case recordStyle:
		r.uint16() // the font
		b.styles = append(b.styles, r.uint16())
	case recordSheet:
		const worksheet = 0
		if offset, state, kind := r.uint32(), r.byte(), r.byte(); kind == worksheet {
			b.sheets, b.offsets = append(b.sheets, &grid.Sheet{Name: r.text(int(r.byte())), Hidden: state&3 != 0}), append(b.offsets, offset)
		}
	case recordStrings:
		r.uint32() // how often they are used
		for left := r.uint32(); left > 0 && len(r.data)+len(r.continued) > 0; left-- {
			b.strings = append(b.strings, r.text(r.uint16()))
		}
	}
}

// page gathers a sheet's cells, which may come in any order.
type page struct {
	*book
	rows   map[int]*grid.Row
	merges []grid.Area
	// A formula's text comes in a record of its own, for this cell.
	textRow, textColumn int
}

func (p *page) row(index int) *grid.Row {
	if p.rows[index] == nil {
		p.rows[index] = &grid.Row{Number: index + 1}
	}
	return p.rows[index]
}

func (p *page) set(index, column int, cell grid.Cell) {
	const columns = 256
	if row := p.row(index); cell.Text != "" && column < columns {
		row.Cells = append(row.Cells, make([]grid.Cell, max(0, column+1-len(row.Cells)))...)
		row.Cells[column] = cell
	}
}

func (p *page) take(r *record) {
	switch r.kind {
	case recordRow:
		const hidden = 0x20
		row := p.row(r.uint16())
		r.uint64() // its extent and height
		r.uint16()
		row.Hidden = r.byte()&hidden != 0
	case recordMerges:
		for left := r.uint16(); left > 0 && !r.short; left-- {
			p.merges = append(p.merges, grid.Area{Top: r.uint16() + 1, Bottom: r.uint16() + 1, Left: r.uint16(), Right: r.uint16()})
		}
	case recordShortNumbers:
		for row, column := r.uint16(), r.uint16(); len(r.data) >= 6; column++ {
			p.set(row, column, p.number(r.uint16(), r.shortNumber()))
		}
	case recordFormulaText:
		p.set(p.textRow, p.textColumn, grid.Cell{Text: r.text(r.uint16())})
	case recordNumber, recordShortNumber, recordSharedLabel, recordLabel, recordRichLabel, recordBoolOrError, recordFormula:
		p.textRow, p.textColumn = r.uint16(), r.uint16()
		p.set(p.textRow, p.textColumn, p.cell(r, r.uint16()))
	}
}

func (p *page) cell(r *record, style int) grid.Cell {
	switch r.kind {
	case recordShortNumber:
		return p.number(style, r.shortNumber())
	case recordSharedLabel:
		if index := r.uint32(); int64(index) < int64(len(p.strings)) {
			return grid.Cell{Text: p.strings[index]}
		}
		r.short = true
		return grid.Cell{}
	case recordLabel, recordRichLabel:
		return grid.Cell{Text: r.text(r.uint16())}
	case recordBoolOrError:
		return boolOrError(r.byte(), r.byte() != 0)
	}
	// A formula's result is a number, unless its top bytes mark another kind.
	const isBool, isError = 1, 2
	switch bits := r.uint64(); {
	case r.kind == recordNumber || bits>>48 != 0xffff:
		return p.number(style, math.Float64frombits(bits))
	case byte(bits) == isBool || byte(bits) == isError:
		return boolOrError(byte(bits>>16), byte(bits) == isError)
	}
	return grid.Cell{}
}

func (p *page) number(style int, number float64) grid.Cell {
	var format grid.NumberFormat
	if style < len(p.formats) {
		format = p.formats[style]
	}
	return format.Cell(strconv.FormatFloat(number, 'f', -1, 64), p.date1904)
}

var errorNames = map[byte]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0f: "#VALUE!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!"}

func boolOrError(code byte, isError bool) grid.Cell {
	if isError {
		return grid.Cell{Text: cmp.Or(errorNames[code], "#N/A"), Kind: grid.Invalid}
	}
	return grid.Truth(code != 0)
}
