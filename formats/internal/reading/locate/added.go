package locate

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var addedHeaders = []string{table.DecisionHeader, table.ReasonHeader, table.ConflictsHeader, table.AssignedHeader, table.StartHeader, spreadsheet.SettingsHeader, table.NearestHeader}

var decisions = []formats.Decision{formats.Chosen, formats.NotChosen, formats.Skipped, formats.Clear, formats.Clashing}

// findAdded returns the columns of an earlier annotation: the last Decision
// column that holds only our decisions, and our other headers to its right.
func findAdded(header *grid.Row, body []grid.Row) map[string]int {
	if header == nil || header.Number <= 0 {
		return findUnheaded(body)
	}
	added := map[string]int{}
	for index, cell := range header.Cells {
		name := strings.TrimSpace(cell.Text)
		_, afterDecision := added[table.DecisionHeader]
		_, repeated := added[name]
		switch {
		case name == table.DecisionHeader && (header.At(index+2).Text == table.ConflictsHeader || holdsDecisions(body, index)):
			added = map[string]int{name: index}
		case afterDecision && !repeated && slices.Contains(addedHeaders[1:], name):
			added[name] = index
		}
	}
	return added
}

func holdsDecisions(rows []grid.Row, column int) bool {
	found := false
	for i := range rows {
		if text := rows[i].At(column).Text; slices.Contains(decisions, formats.Decision(text)) {
			found = true
		} else if text != "" {
			return false
		}
	}
	return found
}

// UnheadedOrder is how our columns follow each other where there is no header to know them by.
var UnheadedOrder = []string{
	table.DecisionHeader, table.ReasonHeader, table.ConflictsHeader, table.AssignedHeader, table.StartHeader, table.PinHeader, spreadsheet.SettingsHeader, table.NearestHeader,
}

// findUnheaded knows our columns by the last that holds only decisions, and by what follows it.
func findUnheaded(rows []grid.Row) map[string]int {
	width := 0
	for i := range rows {
		width = max(width, len(rows[i].Cells))
	}
	first := width - 1
	for first > 0 && !holdsDecisions(rows, first) {
		first--
	}
	added := map[string]int{}
	if first <= 0 {
		return added
	}
	for i, header := range UnheadedOrder[:min(len(UnheadedOrder), width-first)] {
		if !slices.ContainsFunc(rows, func(row grid.Row) bool { return !couldBeOurs(header, row.At(first+i), row.At(first).Text) }) {
			added[header] = first + i
		} else if header == table.ReasonHeader {
			return map[string]int{} // the user's own words, which happen to be ours
		}
	}
	return added
}

// couldBeOurs reports whether a cell fits one of our columns, on a row with the given decision.
func couldBeOurs(header string, cell grid.Cell, decision string) bool {
	switch {
	case cell.Blank(), header == table.DecisionHeader:
		return true
	case header == table.ReasonHeader:
		return strings.HasSuffix(cell.Text, ".")
	case header == table.PinHeader:
		_, isMark := value.Mark(cell.Text)
		return isMark || vocabulary.Must[value.Plain(cell.Text)] || vocabulary.Never[value.Plain(cell.Text)]
	case header == spreadsheet.SettingsHeader:
		_, ok, err := spreadsheet.DecodeSettings(cell.Text)
		return ok || err != nil
	}
	return decision != ""
}
