package workbook

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xlsx"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// addUsage shows the use of each resource, those that keep the most out first and in a chart.
func (p *page) addUsage(usage []resourceUsage) {
	const mostCharted, mostListed = 8, 2000
	if len(usage) == 0 {
		return
	}
	slices.SortStableFunc(usage, func(a, b resourceUsage) int {
		return cmp.Or(cmp.Compare(b.BlockedWeight, a.BlockedWeight), cmp.Compare(b.Asked-b.Granted, a.Asked-a.Granted))
	})
	p.addSection("Most contested")
	p.addFact("", "One more of a resource would help most at the top of this list. A request is kept out by a resource if nothing else stands in its way.")
	p.addChart(min(len(usage), mostCharted))
	p.addUsageTable(usage[:min(len(usage), mostListed)])
	if len(usage) > mostListed {
		p.addFact("", fmt.Sprintf("There are %d more.", len(usage)-mostListed))
	}
}

func (p *page) addUsageTable(usage []resourceUsage) {
	centred := xlsx.HeaderLook
	centred.Centred = true
	headers := []any{p.Cell(xlsx.HeaderLook, "Resource")}
	for _, header := range []string{"Asked for", "Granted", "Kept out by it", "Their weight", "Hours in use"} {
		headers = append(headers, p.Cell(centred, header))
	}
	p.Add(20, headers...)
	for _, u := range usage {
		var hours any
		if u.Seconds > 0 {
			hours = float64(u.Seconds) / value.Hour
		}
		plain := xlsx.Look{Centred: true, Ruled: true}
		p.Add(0, p.Cell(xlsx.Look{Ruled: true}, u.Title), p.Cell(plain, u.Asked), p.Cell(plain, u.Granted), p.Cell(plain, u.Blocked),
			p.Cell(plain, u.BlockedWeight), p.Cell(xlsx.Look{Centred: true, Ruled: true, Format: "0.0"}, hours))
	}
}

// addChart draws the first rows of the table that comes next, and leaves room for itself.
func (p *page) addChart(rows int) {
	const chartRows, rowHeight = 14, 15
	headerRow := p.Row + chartRows + 1
	area := func(column string, first, last int) string {
		return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", xlsx.QuoteSheet(p.Name), column, first, last)
	}
	chart := &excelize.Chart{
		Type: excelize.Bar, Dimension: excelize.ChartDimension{Width: 700, Height: (chartRows - 2) * 19}, VaryColors: new(false),
		Legend: excelize.ChartLegend{Position: "right"}, GapWidth: new(uint(50)),
		XAxis:  excelize.ChartAxis{ReverseOrder: true, Font: excelize.Font{Color: "000000"}},
		YAxis:  excelize.ChartAxis{MajorGridLines: true, Minimum: new(0.0), Font: excelize.Font{Color: mutedColour}},
		Format: excelize.GraphicOptions{AltText: "Requests asked for and granted, for the most contested resources"},
	}
	for _, series := range [][2]string{{"B", "B8C4D6"}, {"C", xlsx.InkColour}} {
		chart.Series = append(chart.Series, excelize.ChartSeries{
			Name: area(series[0], headerRow, headerRow), Categories: area("A", headerRow+1, headerRow+rows), Values: area(series[0], headerRow+1, headerRow+rows),
			Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{series[1]}},
		})
	}
	p.Draw(grid.Ref(0, p.Row+2), chart)
	for range chartRows {
		p.Add(rowHeight)
	}
}

type resourceUsage struct {
	Title string
	schedule.Usage
}

// usageOf returns the use of every resource, in the order of a timeline.
func usageOf(plan *formats.Plan) (list []resourceUsage) {
	words, usage := report.For(plan.Problem.Schedule), plan.Placed.Usage()
	for _, resource := range words.ResourceOrder() {
		list = append(list, resourceUsage{words.Title(resource), usage[resource]})
	}
	return list
}
