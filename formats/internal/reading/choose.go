package reading

import (
	"errors"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/reading/locate"
	"github.com/packsheet/packsheet/formats/internal/reading/reshape"
	"github.com/packsheet/packsheet/formats/internal/reading/reshape/grids"
	"github.com/packsheet/packsheet/formats/internal/reading/rulesheet"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// chooseTable returns the table of requests, and the names of sheets that look just as good.
func chooseTable(source *spreadsheet.Source, m formats.Mapping) (best *found, rivals []string, err error) {
	wanted, err := locate.WantedSheet(source, m.Sheet)
	if err != nil {
		return nil, nil, err
	}
	parser := value.NewParser()
	var tables, eligible []*table.Table
	var resources described
	var candidates []*table.Table // those that --all-sheets may join
	for _, whole := range source.Sheets {
		isRules := whole != wanted && rulesheet.Is(source, whole)
		for i, sheet := range locate.SplitAtConstraints(whole) {
			isEligible := i == 0 && (whole == wanted || wanted == nil && !whole.Hidden)
			// Some sheet has to hold the requests.
			isLastHope := wanted == nil && eligible == nil && whole == source.Sheets[len(source.Sheets)-1] && !vocabulary.ResourceSheet[value.Plain(whole.Name)]
			if whole != wanted && len(source.Sheets) > 1 && !isLastHope && resources.add(sheet, m, parser) {
				continue
			}
			if !isRules && (isEligible || i == 0 && m.AllSheets && !whole.Hidden) {
				if t := listOn(sheet, m, parser); t != nil {
					tables, candidates = append(tables, t), append(candidates, t)
					if isEligible {
						eligible = append(eligible, t)
					}
				}
			} else if t := locate.Table(sheet, 0, parser); t != nil {
				tables = append(tables, t)
			}
		}
	}
	m = resources.withoutSheets(m)
	offers := build.OffersOf(slices.Concat(resources.terms, build.FlaggedTerms(m)))
	for _, t := range eligible {
		t.Offers = offers
		switch c := assign.Guess(t, m, tables); {
		case best == nil || c.Score > best.Score:
			best, rivals = &found{Choice: c}, nil
		case c.Score == best.Score && c.Err == nil:
			rivals = append(rivals, t.Sheet.Name)
		}
	}
	if best == nil && m.HeaderRow > 0 {
		return nil, nil, fmt.Errorf("row %d is empty; give --header-row the row that names the columns", m.HeaderRow)
	}
	if best == nil {
		return nil, nil, errors.New("no table was found: put a row of headers (such as ID, Room, Start, End) above a row for each request, or " + assign.TemplateHint)
	}
	known := len(best.Table.Questions)
	if joined, left := joinSheets(best.Table, candidates, m, parser); joined != nil {
		joined.Offers = offers
		best.Choice, rivals = assign.Guess(joined, m, tables), left
	} else {
		best.Questions = slices.Concat(best.Table.Questions[known:], best.Questions)
	}
	if t := best.Table; t.Unclear != nil {
		return nil, nil, &formats.Error{Faults: []formats.Notice{{Sheet: t.Sheet.Name, Line: t.Header.Number, Message: t.Unclear.Error()}}}
	}
	best.described = resources
	best.Mapping.Seats = slices.Concat(best.Mapping.Seats, resources.sheets)
	for _, t := range tables {
		if t != best.Table && !slices.Contains(best.Table.Blocks, t) && resources.terms == nil && t.Headed(vocabulary.Closed) != nil {
			best.closedElsewhere = t.Sheet.Name
		}
	}
	best.terms = append(build.PlacesAmong(best.Choice, append(tables, resources.tables...)), best.terms...)
	best.terms = append(best.terms, build.FlaggedTerms(best.Mapping)...)
	return best, rivals, nil
}

// listOn returns the requests of one sheet as a plain list, or nil.
func listOn(sheet *grid.Sheet, m formats.Mapping, parser *value.Parser) *table.Table {
	if t := grids.Of(sheet, m, parser); t != nil {
		return t
	}
	headerRow := m.HeaderRow
	if headerRow == 0 && !m.NoGuess && locate.LacksHeader(sheet, parser) {
		headerRow = formats.NoHeader
	}
	t := locate.Table(sheet, headerRow, parser)
	if t == nil {
		return nil
	}
	return reshape.List(t, m, parser)
}

// joinSheets returns the list of all the sheets that are shaped like the best, and the names of any that it leaves out.
// It returns nil if the best stands alone, and gives that a question if nothing says whether it should.
func joinSheets(best *table.Table, candidates []*table.Table, m formats.Mapping, parser *value.Parser) (joined *table.Table, left []string) {
	alike := slices.DeleteFunc(slices.Clone(candidates), func(t *table.Table) bool { return !reshape.SameShape(best, t) })
	if len(alike) < 2 || m.NoGuess && !m.AllSheets {
		return nil, nil
	}
	days := reshape.OfDays(alike, parser)
	// A sheet with days of its own may be the one that the others are drawn from.
	if len(days) > 1 && (m.AllSheets || len(days[0].Columns) >= len(best.Columns) || slices.Contains(days, best)) {
		for _, t := range alike {
			if !slices.Contains(days, t) {
				left = append(left, t.Sheet.Name)
			}
		}
		return reshape.Sheets(days, m, parser), left
	}
	if m.AllSheets || reshape.AreDaily(alike) {
		return reshape.Sheets(alike, m, parser), nil
	}
	if len(best.Added) == 0 && slices.ContainsFunc(alike, func(t *table.Table) bool { return t != best && !reshape.AreVersions(best, t) }) {
		best.Questions = append(best.Questions, whichSheets(best, alike))
	}
	return nil, nil
}

func whichSheets(best *table.Table, alike []*table.Table) formats.Question {
	var names []string
	for _, t := range alike {
		names = append(names, t.Sheet.Name)
	}
	return formats.Question{
		Notice: formats.Notice{Message: fmt.Sprintf("the sheets %s have the same columns; are they one plan?", value.List(names, 8))},
		Choices: []formats.Choice{
			{Label: fmt.Sprintf("Only the sheet %q", best.Sheet.Name), Mapping: formats.Mapping{Sheet: best.Sheet.Name}},
			{Label: "All of them, as one list", Mapping: formats.Mapping{AllSheets: true}},
		},
	}
}

// found is the table of requests, with what the other sheets add to it.
type found struct {
	*assign.Choice
	described
	// closedElsewhere names a sheet that lists closures under another name than Resources.
	closedElsewhere string
}
