package workbook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xlsx"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
)

// The Summary has a column of labels, then figureColumns that prose runs across.
const (
	labelWidth    = 30
	figureWidth   = 15
	figureColumns = 5
)

func (r *writer) addSummary() {
	p := r.newPage("Summary", "portrait")
	p.HideGrid()
	p.Start(0, 0, labelWidth, figureWidth, figureWidth, figureWidth, figureWidth, figureWidth)
	title := "Plan for "
	if r.plan.Checked {
		title = "Check of "
	}
	p.Add(28, p.Cell(titleLook, title+r.plan.Problem.Name))
	r.summariseResult(p)
	if warnings := r.plan.AllWarnings(); len(warnings) > 0 {
		p.addSection("Warnings")
		for _, warning := range warnings {
			p.addFact("", warning.String())
		}
	}
	r.summariseReading(p)
	if r.plan.Problem.Reading != nil && r.plan.Placed != nil {
		p.addUsage(usageOf(r.plan))
	}
	p.End()
}

func (r *writer) summariseResult(p *page) {
	plan := r.plan
	p.addSection("Result")
	p.addFact("Requests", len(plan.Outcomes))
	for _, decision := range []formats.Decision{formats.Chosen, formats.NotChosen, formats.Clear, formats.Clashing, formats.Skipped} {
		if count := plan.Count(decision); count > 0 {
			p.addFact(string(decision), count)
		}
	}
	if plan.Checked {
		return
	}
	p.addFact("Total weight", figure(plan.Result.Weight))
	p.addFact("How good it is", plan.Quality())
	if !plan.Result.Optimal {
		p.addFact("No plan can exceed", figure(plan.Result.Bound))
	}
	if slices.ContainsFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.NearestFree != "" }) {
		p.addFact(table.NearestHeader, "Where a rejected request would fit this plan. Each offer stands alone: two may name the same gap.")
	}
}

// figure is a number where a spreadsheet's 15 digits hold it exactly, and text otherwise.
func figure(d solve.Decimal) any {
	if text := d.String(); len(text) > 15 {
		return text
	}
	return d.Float64()
}

func (r *writer) summariseReading(p *page) {
	reading := r.plan.Problem.Reading
	p.addSection("How the file was read")
	if reading == nil {
		p.addFact("Format", r.plan.Problem.Format)
		p.addFact("Constraints", r.plan.Problem.Model.NumConstraints())
		return
	}
	p.addFact("Table", r.describeTable(reading))
	for _, role := range reading.Roles() {
		p.addFact("Column for "+role.Name, strings.Join(role.Headers, ", "))
	}
	for _, note := range reading.Notes {
		p.addFact("", note)
	}
}

func (r *writer) describeTable(reading *formats.Reading) string {
	blocks := r.document.Blocks
	names := make([]string, len(blocks))
	for i := range blocks {
		names[i] = strconv.Quote(r.tabName(&blocks[i]))
	}
	sheets, headers := value.List(names, 12), ""
	switch {
	case r.document.ByCell:
		return fmt.Sprintf("%d requests in the cells of %s, in the %s layout", len(r.plan.Outcomes), sheets, reading.Layout)
	case blocks[0].HeaderRow == 0:
		headers = " with no headers"
	case len(blocks) == 1:
		headers = fmt.Sprint(" under the headers on row ", blocks[0].HeaderRow)
	}
	return fmt.Sprintf("%d rows of %s%s, in the %s layout", reading.Rows, sheets, headers, reading.Layout)
}

func (p *page) addSection(title string) {
	p.Add(10)
	cells := []any{p.Cell(sectionLook, title)}
	for range figureColumns {
		cells = append(cells, p.Cell(sectionLook, nil))
	}
	p.Add(22, cells...)
}

// addFact writes a labelled value or, with no label, a line of prose. Merged cells do not grow by themselves.
func (p *page) addFact(label string, value any) {
	first, width := 1, figureWidth*figureColumns
	cells := []any{p.Cell(xlsx.Look{Colour: mutedColour}, label), p.Cell(xlsx.Look{Left: true, Wrap: true}, value)}
	if label == "" {
		first, width, cells = 0, width+labelWidth, cells[1:]
	}
	lines := math.Ceil(float64(utf8.RuneCountInString(fmt.Sprint(value))+1) / float64(width))
	p.Add(min(400, 15*lines+2), cells...)
	p.Merge(first, figureColumns)
}
