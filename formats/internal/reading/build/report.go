package build

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// mostFaults keeps a wholly misread sheet from burying its own message.
const mostFaults = 500

// report gathers what reading a table has to tell.
type report struct {
	sheet      string
	Faults     []formats.Notice
	faultCount int
	warnings   []formats.Notice
	Notes      []string
	// rowWarnings turn many like rows into one warning.
	rowWarnings []*rowWarning
}

type rowWarning struct {
	text string
	rows []*grid.Row
}

func (r *report) at(row *grid.Row, c *table.Column, message string) formats.Notice {
	sheet, _ := row.Place()
	return formats.Notice{Sheet: cmp.Or(sheet, r.sheet), Cell: row.Ref(c.Index), Line: row.Number, Message: message}
}

// badCell records that a cell does not hold what was expected.
func (r *report) badCell(row *grid.Row, c *table.Column, expected string) {
	found := "is blank"
	if cell := c.Cell(row); cell.Kind == grid.Invalid {
		found = "holds " + cell.Text
	} else if !cell.Blank() {
		found = fmt.Sprintf("holds %.60q", cell.String())
	}
	r.fault(r.at(row, c, fmt.Sprintf("%s %s; expected %s", c.Title(), found, expected)))
}

func (r *report) fault(notice formats.Notice) {
	if n := len(r.Faults); n > 0 && r.Faults[n-1] == notice {
		return // repeating groups share columns
	}
	r.faultCount++
	if len(r.Faults) > mostFaults {
		r.Faults = r.Faults[:mostFaults]
	}
	r.Faults = append(r.Faults, notice)
}

func (r *report) Warnf(format string, args ...any) {
	r.warnings = append(r.warnings, formats.Noticef(format, args...))
}

func (r *report) Notef(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(r.Notes, note) {
		r.Notes = append(r.Notes, note)
	}
}

// Count adds a row to the warning with the given text.
func (r *report) Count(text string, row *grid.Row) {
	at := slices.IndexFunc(r.rowWarnings, func(t *rowWarning) bool { return t.text == text })
	if at < 0 {
		at = len(r.rowWarnings)
		r.rowWarnings = append(r.rowWarnings, &rowWarning{text: text})
	}
	if t := r.rowWarnings[at]; len(t.rows) == 0 || !t.rows[len(t.rows)-1].SamePlace(row) {
		t.rows = append(t.rows, row)
	}
}

func (r *report) AllWarnings() []formats.Notice {
	all := slices.Clone(r.warnings)
	for _, t := range r.rowWarnings {
		all = append(all, formats.Noticef("%s: %s", t.text, rowList(t.rows)))
	}
	return all
}

func rowList(rows []*grid.Row) string {
	if len(rows) == 1 {
		return where(rows[0])
	}
	names, unit := make([]string, len(rows)), "rows"
	for i, row := range rows[:min(len(rows), 8)] {
		sheet, cell := row.Place()
		names[i] = place.ID(sheet, cell, row.Number)
		if cell != "" {
			unit = "cells"
		}
	}
	return fmt.Sprintf("%d %s (%s)", len(rows), unit, value.List(names, 8))
}

// distinct lists a fault once, however many rows take a value from its cell.
func distinct(faults []formats.Notice) []formats.Notice {
	seen := map[[3]string]bool{}
	return slices.DeleteFunc(slices.Clone(faults), func(fault formats.Notice) bool {
		key := [3]string{fault.Sheet, fault.Cell, fault.Message}
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}
