package xlsx

import (
	"cmp"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/grid"
)

// linkedLines is how many lines of a list link to their rows; Excel slows to a crawl with many more.
const linkedLines = 2000

// conflictLine is one request and one that it clashes with.
type conflictLine struct {
	outcome *formats.Outcome
	clash   *formats.Clash
}

func (r *report) addConflicts() {
	var lines []conflictLine
	for i := range r.plan.Outcomes {
		for k := range r.plan.Outcomes[i].Clashes {
			lines = append(lines, conflictLine{&r.plan.Outcomes[i], &r.plan.Outcomes[i].Clashes[k]})
		}
	}
	if len(lines) >= maxRows {
		r.notices = append(r.notices, formats.Noticef("the Conflicts sheet holds the first %d of %d clashes; --to conflicts writes them all as CSV", maxRows-1, len(lines)))
		lines = lines[:maxRows-1]
	}
	rows := func(line conflictLine) (own, other int) {
		return cmp.Or(line.clash.Row, line.outcome.Rows[0]), cmp.Or(line.clash.WithRow, r.plan.Outcomes[line.clash.With].Rows[0])
	}
	p := r.newPage(r.freeName("Conflicts"), "landscape")
	p.printTitles = "$1:$1"
	for i, line := range lines[:min(len(lines), linkedLines)] {
		own, other := rows(line)
		r.link(p, 0, i+2, own)
		r.link(p, 3, i+2, other)
	}
	p.start(0, 1, 16, 7, 9, 16, 8, 10, 32, 36)
	p.addHeaders("ID", "Row", "Weight", "Conflicts with", "Its row", "Its weight", "Resource", "When")
	for i, line := range lines {
		idLook, plain := look{}, look{left: true}
		if i < linkedLines {
			idLook = linkLook
		}
		own, other := rows(line)
		with := &r.plan.Outcomes[line.clash.With]
		p.add(0, p.cell(idLook, line.outcome.ID), p.cell(plain, own), p.cell(plain, figure(line.outcome.Weight)),
			p.cell(idLook, with.ID), p.cell(plain, other), p.cell(plain, figure(with.Weight)), line.clash.Resource, line.clash.When)
	}
	p.end()
}

// link makes a cell of a page lead to a row of the user's sheet.
func (r *report) link(p *page, column, row, homeRow int) {
	p.check(p.file.SetCellHyperLink(p.name, grid.Ref(column, row), quoteSheet(r.home)+"!"+grid.Ref(r.document.FirstColumn(), homeRow), "Location"))
}
