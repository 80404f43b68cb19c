// Package workbook writes a plan as an Excel workbook: the user's sheets, and the pages that we add.
package workbook

import (
	"fmt"
	"io"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/report/annotate"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xlsx"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
)

// writer is what the added sheets are drawn from.
type writer struct {
	canvas   *xlsx.Canvas
	plan     *formats.Plan
	document *reading.Document
	book     *xlsx.Book
	notices  []formats.Notice
}

// WritePlan writes the annotated copy of a sheet as a workbook.
func WritePlan(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	if reading.DocumentOf(plan.Problem) == nil { // it is laid out as objects and constraints
		if err := plan.Expand(options.Limits); err != nil {
			return nil, fmt.Errorf("write this plan as CSV or JSON, since a workbook made from a model holds only set packing: %w", err)
		}
	}
	document, plan := annotate.DocumentFor(plan)
	r := &writer{plan: plan, document: document}
	if err := r.copyBook(); err != nil {
		return nil, err
	}
	r.canvas = r.book.NewCanvas()
	list, err := r.annotate()
	if err != nil {
		return nil, err
	}
	r.addSummary()
	r.addChanges()
	r.addConflicts()
	r.addTimeline()
	r.addSettings(list)
	if err := r.book.Graft(r.canvas); err != nil {
		return nil, err
	}
	return r.notices, r.book.Save(w, options.Name)
}

// annotate writes the decisions beside their rows, or else on a sheet whose name it returns.
func (r *writer) annotate() (list string, err error) {
	if r.document.ByCell {
		return r.addDecisions()
	}
	for i := range r.document.Blocks {
		block := &r.document.Blocks[i]
		columns := annotate.Columns(r.document, block, r.plan)
		if err := r.book.AddColumns(r.canvas, r.tabName(block), block.HeaderRow, columns, decisionTints(block, columns)); err != nil {
			return "", err
		}
	}
	return "", nil
}

func (r *writer) tabName(block *reading.Block) string { return r.book.TabName(block.Sheet.Name) }

// copyBook sets up the workbook to annotate, free of any earlier annotation's sheets.
func (r *writer) copyBook() (err error) {
	source := *r.document.Source
	r.book, err = xlsx.CopyOf(&source)
	if r.book != nil || err != nil {
		return err
	}
	if r.plan.Problem.Reading == nil && len(source.Sheets[1].Rows) > xlsx.MaxRows {
		source.Sheets = source.Sheets[:1]
		r.notices = append(r.notices, formats.Noticef("the constraints need more rows than a workbook holds, so they are left out"))
	}
	headerRows := map[string]int{}
	for _, block := range r.document.Blocks {
		headerRows[block.Sheet.Name] = block.HeaderRow
	}
	r.book, err = xlsx.BookOfValues(&source, headerRows)
	return err
}

func (r *writer) addSettings(list string) {
	settings := spreadsheet.Settings{Mapping: r.document.Carried(false), Decisions: list}
	if len(r.document.Blocks) == 1 {
		settings.Mapping.Sheet = r.tabName(&r.document.Blocks[0])
	}
	settings.Sheets = r.canvas.PageNames()
	p := r.newPage(spreadsheet.SettingsSheet, "portrait")
	p.Hidden = true
	p.Start(0, 0)
	p.Add(0, settings.Encode())
	p.Add(0, "Packsheet keeps here how it read this workbook and which sheets it added.")
	p.End()
}

// WriteProblem writes a problem as a sheet of objects and a sheet of constraints.
func WriteProblem(w io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	objects, constraints := annotate.TwoTables(p)
	b, err := xlsx.BookOfValues(&spreadsheet.Source{Sheets: []*grid.Sheet{objects, constraints}}, nil)
	if err != nil {
		return nil, err
	}
	return emit.LostTimes(p), b.Save(w, options.Name)
}

// page is a sheet that the report adds.
type page struct{ *xlsx.Page }

func (r *writer) newPage(name, orientation string) *page {
	return &page{r.canvas.NewPage(r.book.FreeName(name), orientation)}
}
