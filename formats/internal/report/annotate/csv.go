package annotate

import (
	"io"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/seal"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/csv"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
)

// WriteProblem writes a problem as CSV: its objects, a blank row, and its constraints.
func WriteProblem(w io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	objects, constraints := TwoTables(p)
	return emit.LostTimes(p), csv.DialectFor(options.Name).Write(w, csv.Section{Sheet: objects, Guard: true}, csv.Section{Sheet: constraints, Guard: true})
}

// WritePlan writes the annotated copy of a sheet as CSV or, for a problem that came from none, a list of results.
func WritePlan(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	document := reading.DocumentOf(plan.Problem)
	if document == nil {
		return nil, writeResults(w, plan, csv.DialectFor(options.Name).Separator())
	}
	block, mapping := &document.Blocks[0], document.Carried(true)
	d, user := csv.DialectFor(options.Name), csv.Section{Sheet: block.Sheet, Guard: true}
	if original, wasText := csv.DialectOf(document.Source); wasText {
		d, user = original, csv.Section{Sheet: document.Source.Sheets[0]}
	}
	var sections []csv.Section
	settings, settingsRow := spreadsheet.Column{Header: spreadsheet.SettingsHeader, Cells: map[int]grid.Cell{}}, 2
	switch {
	case len(document.Blocks) > 1, len(plan.Outcomes) > 0 && plan.Outcomes[0].Sheet != "", document.ByCell && len(block.Sheet.Merges) > 0:
		// CSV has neither sheets nor merges, and without them the cells would mean something else.
		var list *grid.Sheet
		list, mapping = plainList(document, plan)
		settings = settingsBeside(list)
		sections = []csv.Section{{Sheet: list, Added: []spreadsheet.Column{settings}, Guard: true}}
	case document.ByCell:
		list, _ := Decisions(document, plan)
		settings = settingsBeside(list)
		sections = []csv.Section{user, {Sheet: list, Added: []spreadsheet.Column{settings}, Guard: true}}
	default:
		user.Added = Columns(document, block, plan, settings)
		sections = []csv.Section{user}
		if len(plan.Outcomes) > 0 {
			settingsRow = plan.Outcomes[0].Rows[0]
		}
	}
	return nil, seal.Text(w, func(w io.Writer, checksum string) error {
		if len(plan.Outcomes) > 0 {
			settings.Cells[settingsRow] = grid.Cell{Text: spreadsheet.Settings{Mapping: mapping, Seal: checksum}.Encode()}
		}
		return d.Write(w, sections...)
	})
}
