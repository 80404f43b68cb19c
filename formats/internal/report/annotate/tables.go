package annotate

import (
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
)

// DocumentFor returns the document in which to annotate a plan. A problem that
// came from no sheet is laid out as two tables, and its plan given their rows.
func DocumentFor(plan *formats.Plan) (*reading.Document, *formats.Plan) {
	if document := reading.DocumentOf(plan.Problem); document != nil {
		return document, plan
	}
	listed, isSteeredModel := plan.Problem.Origin.(*formats.Problem)
	if !isSteeredModel {
		listed = plan.Problem
	}
	if bare := *listed; len(plan.Outcomes) != bare.Model.NumObjects() {
		// The rows will be objects, so the outcomes have to be as well.
		bare.Explainer, bare.Schedule = nil, nil
		if plan.Checked {
			plan = bare.Check()
		} else {
			plan, _ = bare.Explain(plan.Result) // a bare model's cannot fail
		}
	}
	objects, constraints := TwoTables(listed)
	document := &reading.Document{
		Source: &spreadsheet.Source{Sheets: []*grid.Sheet{objects, constraints}},
		Blocks: []reading.Block{{Sheet: objects, HeaderRow: 1, PinColumn: -1}},
	}
	placed := *plan
	placed.Outcomes = slices.Clone(plan.Outcomes)
	for i := range placed.Outcomes {
		placed.Outcomes[i].Rows = []int{i + 2}
		if isSteeredModel && placed.Outcomes[i].Pin != formats.Unpinned {
			document.Repinned = append(document.Repinned, i)
		}
	}
	return document, &placed
}

// TwoTables lays a problem out as a sheet of objects and a sheet of constraints.
func TwoTables(p *formats.Problem) (objects, constraints *grid.Sheet) {
	const membersPerRow = 200 // a workbook's cell holds 32,767 characters
	objects, constraints = &grid.Sheet{Name: "Objects"}, &grid.Sheet{Name: "Constraints"}
	objects.Add(grid.Texts("ID", "Weight")...)
	plainIDs := true
	for object := range p.Model.NumObjects() {
		id := p.ID(object)
		plainIDs = plainIDs && !strings.ContainsAny(id, ";,\r\n") && len(id) < 100
		objects.Add(grid.Cell{Text: id}, numberCell(p.Model.Weight(object).String()))
	}
	constraints.Add(grid.Texts("Constraint", "Objects")...)
	perRow := 1
	if plainIDs {
		perRow = membersPerRow
	}
	sets := emit.Sets(p)
	for c := range sets.NumConstraints() {
		for members := range slices.Chunk(sets.Constraint(c), perRow) {
			ids := make([]string, len(members))
			for i, object := range members {
				ids[i] = p.ID(int(object))
			}
			constraints.Add(numberCell(strconv.Itoa(c+1)), grid.Cell{Text: strings.Join(ids, "; ")})
		}
	}
	return objects, constraints
}

// numberCell keeps as text what a spreadsheet's 15 digits would round.
func numberCell(text string) grid.Cell {
	if len(text) > 15 {
		return grid.Cell{Text: text}
	}
	return grid.Cell{Text: text, Kind: grid.Number}
}
