// Package rulesheet reads the sheet on which a workbook states its own flags, one to a row.
package rulesheet

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Rules is what the sheet says.
type Rules struct {
	Sheet   string
	Mapping formats.Mapping
	// Faults has one for each row that is not understood.
	Faults []formats.Notice
	// IsProse is set if no row has a figure or a second cell, as in a list of house rules.
	IsProse bool
}

// Is reports whether a sheet is for rules, and so not for requests.
func Is(source *spreadsheet.Source, sheet *grid.Sheet) bool {
	return len(source.Sheets) > 1 && vocabulary.RulesSheet[value.Plain(sheet.Name)]
}

var (
	remarks  = vocabulary.Of("note, notes, comment, comments, remark, remarks, why, reason, notiz, bemerkung, kommentar, remarque, nota, notas")
	headings = vocabulary.Of("rule, flag, setting, option, name, what, regel, règle, regla, regra, regola")
)

// Read returns the rules on any sheet but the one of requests. check says what is wrong with a single rule.
func Read(source *spreadsheet.Source, requests *grid.Sheet, check func(formats.Mapping) error) Rules {
	rules := Rules{IsProse: true}
	for _, sheet := range source.Sheets {
		if sheet != requests && Is(source, sheet) {
			rules.Sheet = sheet.Name
			rules.read(sheet, check)
		}
	}
	return rules
}

func (r *Rules) read(sheet *grid.Sheet, check func(formats.Mapping) error) {
	width, isTop := sheet.Width, true
	for _, row := range sheet.Rows {
		var cells []string
		for i, cell := range row.Cells {
			// A merged cell repeats its text.
			if i < width && !cell.Blank() && (i == 0 || cell != row.Cells[i-1] || len(cells) > 1) {
				cells = append(cells, cell.String())
			}
		}
		if len(cells) == 0 || strings.HasPrefix(cells[0], "#") {
			continue
		}
		if first := value.Plain(cells[0]); isTop && (headings[first] || vocabulary.RulesSheet[first]) {
			if at := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return remarks[value.Plain(c.Text)] }); at > 0 {
				width = at
			}
			continue
		}
		isTop, r.IsProse = false, r.IsProse && len(cells) == 1 && !strings.ContainsAny(cells[0], "0123456789")
		rule, err := parse(cells)
		if err == nil {
			err = check(rule)
		}
		if err == nil && !reflect.DeepEqual(merge(rule, r.Mapping, false), merge(r.Mapping, rule, true)) {
			err = errRepeated
		}
		if err != nil {
			column := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return !c.Blank() })
			r.Faults = append(r.Faults, formats.Notice{
				Sheet: sheet.Name, Cell: row.Ref(column), Line: row.Number,
				Message: fmt.Sprintf("the rule %.80q is not understood: %v", strings.Join(cells, " | "), err),
			})
			continue
		}
		r.Mapping = merge(rule, r.Mapping, false)
	}
}

// IsEmpty reports whether no rule was understood.
func (r *Rules) IsEmpty() bool { return reflect.ValueOf(r.Mapping).IsZero() }

// Under returns the flags with the rules beneath them. A flag for one name leaves the rules for other names standing.
func (r *Rules) Under(flags formats.Mapping) formats.Mapping {
	merged := flags.Over(r.Mapping)
	top, stated := reflect.ValueOf(&merged).Elem(), reflect.ValueOf(r.Mapping)
	for i := range top.NumField() {
		given, isList := reflect.TypeAssert[[]string](reflect.ValueOf(flags).Field(i))
		if form := pairFor(table.FlagName(top.Type().Field(i))); isList && given != nil && form != nil && !slices.Contains(given, table.None) {
			own, _ := reflect.TypeAssert[[]string](stated.Field(i))
			kept := slices.DeleteFunc(slices.Clone(own), func(rule string) bool {
				return slices.ContainsFunc(given, func(flag string) bool { return subjectOf(form, flag) == subjectOf(form, rule) })
			})
			top.Field(i).Set(reflect.ValueOf(append(kept, given...)))
		}
	}
	return merged
}

// merge lays one mapping over another and joins their lists, the lower one's first unless topFirst.
func merge(top, lower formats.Mapping, topFirst bool) formats.Mapping {
	merged := top.Over(lower)
	first, second := reflect.ValueOf(lower), reflect.ValueOf(top)
	if topFirst {
		first, second = second, first
	}
	for i := range first.NumField() {
		if a, isList := reflect.TypeAssert[[]string](first.Field(i)); isList {
			b, _ := reflect.TypeAssert[[]string](second.Field(i))
			reflect.ValueOf(&merged).Elem().Field(i).Set(reflect.ValueOf(append(slices.Clip(a), b...)))
		}
	}
	return merged
}
