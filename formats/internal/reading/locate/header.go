package locate

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// headerSearchRows is how far down titles and notes may push the header.
const headerSearchRows = 60

// Table returns the table under the given header row, or under the
// likeliest one if that is 0, or under none if it is formats.NoHeader. It returns nil if there is none.
func Table(sheet *grid.Sheet, headerRow int, parser *value.Parser) *table.Table {
	at := slices.IndexFunc(sheet.Rows, func(r grid.Row) bool { return r.Number == headerRow })
	if headerRow == 0 {
		at = likeliestHeader(sheet, parser)
	}
	t := &table.Table{Sheet: sheet, Header: &grid.Row{}, Rows: make([]*grid.Row, 0, len(sheet.Rows)-at)}
	switch {
	case at >= 0:
		t.Header = &sheet.Rows[at]
	case headerRow == formats.NoHeader && len(sheet.Rows) > 0:
		t.Shape.HeaderRow, t.Notes = formats.NoHeader, []string{"There is no header row, so the columns go by their letters."}
	default:
		return nil
	}
	t.Added = findAdded(t.Header, sheet.Rows[at+1:])
	own := make([]bool, sheet.Width)
	for _, index := range t.Added {
		own[index] = true
	}
	headed := 0
	for index := range sheet.Width {
		if !own[index] {
			t.Columns = append(t.Columns, column.New(index, t.Header.At(index).String()))
			if !t.Header.At(index).Blank() || at < 0 {
				headed++
			}
		}
	}
	for i := at + 1; i < len(sheet.Rows); i++ {
		row := &sheet.Rows[i]
		switch first, distinct := t.Content(row); {
		case distinct == 0, repeatsHeader(t, row):
		case distinct == 1 && headed > 2 && isAside(first, parser):
			t.Asides = append(t.Asides, row)
		default:
			t.Rows = append(t.Rows, row)
		}
	}
	for _, c := range t.Columns {
		c.Profile = profile.Of(t.Rows, c.Index, parser)
	}
	t.Columns = slices.DeleteFunc(t.Columns, func(c *table.Column) bool { return c.Header == "" && c.Filled == 0 })
	return t
}

func isAside(cell grid.Cell, parser *value.Parser) bool {
	kind := profile.Classify(cell, parser)
	return kind == profile.Date || kind == profile.Weekdays && len(cell.Text) > 2 || kind == profile.Text && strings.Contains(cell.String(), " ")
}

func repeatsHeader(t *table.Table, row *grid.Row) bool {
	same := 0
	for _, c := range t.Columns {
		if heading := t.Header.At(c.Index); !heading.Blank() {
			if !strings.EqualFold(strings.TrimSpace(row.At(c.Index).Text), strings.TrimSpace(heading.Text)) {
				return false
			}
			same++
		}
	}
	return same > 0
}

// likeliestHeader favours the first row that is wide, made of words, and names roles.
func likeliestHeader(sheet *grid.Sheet, parser *value.Parser) int {
	best, bestScore, bestWidth := -1, 0, 0
	for i := range sheet.Rows[:min(len(sheet.Rows), headerSearchRows)] {
		score, seen := 0, map[string]bool{}
		var kinds [profile.KindCount]int
		for _, cell := range sheet.Rows[i].Cells {
			text := cell.String()
			if text == "" || seen[text] {
				continue
			}
			seen[text] = true
			kind := profile.Classify(cell, parser)
			kinds[kind]++
			switch {
			case vocabulary.NamesARole(value.Words(text)):
				score += 4
			case kind == profile.Text || kind == profile.Weekdays:
				score++
			case i > 0 || kind != profile.Number: // a matrix may have numbers for headers
				score--
			}
		}
		if bestWidth <= 1 && max(kinds[profile.Clock], kinds[profile.Date], kinds[profile.Range]) >= max(3, len(seen)-1) && !namesRoles(sheet, i+1) {
			return i // the head of a wall chart
		}
		if score > 0 && (best < 0 || score > bestScore+3 || bestWidth <= 2 && len(seen) > bestWidth && (score >= bestScore || bestWidth == 1 && score == len(seen))) {
			best, bestScore, bestWidth = i, score, len(seen)
		}
	}
	return best
}

// namesRoles reports whether the row at an index has several headers of a list.
func namesRoles(sheet *grid.Sheet, at int) bool {
	roles := map[string]bool{}
	for index := 0; at < len(sheet.Rows) && index < len(sheet.Rows[at].Cells); index++ {
		if text := sheet.Rows[at].Cells[index].String(); vocabulary.NamesARole(value.Words(text)) {
			roles[text] = true
		}
	}
	return len(roles) > 1
}
