// Generate writes the starter workbooks into the current folder.
package main

import (
	"cmp"
	"fmt"
	"log"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

func main() {
	for _, s := range starters {
		b := book{File: excelize.NewFile()}
		b.fill(s)
		if b.err == nil {
			b.err = b.SaveAs(s.name + ".xlsx")
		}
		if b.err != nil {
			log.Fatalf("%s: %v", s.name, b.err)
		}
	}
}

// wishRank is left out of a header, so that all ranks of a wish get one drop-down.
var wishRank = regexp.MustCompile(`^(First|Second|Third) `)

// book keeps the first error.
type book struct {
	*excelize.File
	err error
}

func (b *book) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *book) style(style excelize.Style) int {
	id, err := b.NewStyle(&style)
	b.check(err)
	return id
}

func (b *book) fill(s starter) {
	resourceSheet := cmp.Or(s.resourceSheet, "Resources")
	b.check(b.SetSheetName("Sheet1", "Requests"))
	b.check(b.SetDocProps(&excelize.DocProperties{Title: s.title, Creator: "Packsheet"}))
	for i, header := range b.addTable("Requests", s.requests) {
		list, column := excelize.NewDataValidation(true), string(rune('A'+i))
		list.Sqref = column + "2:" + column + "2000"
		switch strings.TrimPrefix(header, wishRank.FindString(header)) {
		case "Pin":
			b.check(list.SetDropList([]string{"must", "never"}))
		case "Priority":
			b.check(list.SetDropList([]string{"High", "Medium", "Low"}))
		case s.choices:
			list.SetSqrefDropList(resourceSheet + "!$A$2:$A$200") // it only suggests, so "A | B" can still be typed
		default:
			continue
		}
		b.check(b.AddDataValidation("Requests", list))
	}
	b.addTable(resourceSheet, s.resources)
	b.addHowTo(s)
}

func (b *book) addSheet(name string) {
	_, err := b.NewSheet(name)
	b.check(err)
	b.check(b.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}

func (b *book) addTable(name, table string) (headers []string) {
	b.addSheet(name)
	var rows [][]string
	for line := range strings.Lines(table) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ";"))
	}
	for i, header := range rows[0] {
		column, width := string(rune('A'+i)), 8
		style := excelize.Style{Alignment: &excelize.Alignment{Horizontal: "left"}}
		if _, format := typed(rows[1][i]); format != "" {
			style.CustomNumFmt = &format
		}
		b.check(b.SetColStyle(name, column, b.style(style)))
		for r, row := range rows {
			if value, _ := typed(row[i]); row[i] != "" {
				b.check(b.SetCellValue(name, column+strconv.Itoa(r+1), value))
			}
			width = max(width, len(row[i]), len(header))
		}
		b.check(b.SetColWidth(name, column, column, float64(width+3)))
		b.check(b.SetCellStyle(name, column+"1", column+"1", b.style(excelize.Style{
			Font: &excelize.Font{Family: "Calibri", Size: 11, Bold: true, Color: "FFFFFF"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"1F3A5F"}},
		})))
	}
	b.check(b.SetPanes(name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	return rows[0]
}

// typed returns a cell's value as a spreadsheet stores it, with its number format.
func typed(text string) (value any, format string) {
	const unixEpoch = 25569
	if day, err := time.Parse(time.DateOnly, text); err == nil {
		return day.Unix()/86400 + unixEpoch, "yyyy-mm-dd"
	}
	if clock, err := time.Parse("15:04", text); err == nil {
		return float64(clock.Hour()*60+clock.Minute()) / (24 * 60), "hh:mm"
	}
	if number, err := strconv.Atoi(text); err == nil {
		return number, ""
	}
	return text, ""
}

func (b *book) addHowTo(s starter) {
	const name = "How to"
	b.addSheet(name)
	b.check(b.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.SetColWidth(name, "A", "A", 100))
	b.check(b.SetColStyle(name, "A", b.style(excelize.Style{Alignment: &excelize.Alignment{WrapText: true, Vertical: "center"}})))
	b.check(b.SetCellValue(name, "A1", s.title))
	b.check(b.SetCellStyle(name, "A1", "A1", b.style(excelize.Style{Font: &excelize.Font{Family: "Calibri", Bold: true, Size: 16, Color: "1F3A5F"}})))
	for i, step := range slices.Concat(s.howTo, commonSteps) {
		b.check(b.SetCellValue(name, fmt.Sprint("A", i+2), fmt.Sprintf("%d. %s", i+1, step)))
		b.check(b.SetRowHeight(name, i+2, 36))
	}
}
