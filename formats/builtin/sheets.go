package builtin

import (
	"bufio"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/formats/internal/reading/decisions"
	"github.com/packsheet/packsheet/formats/internal/report/agenda"
	"github.com/packsheet/packsheet/formats/internal/report/annotate"
	"github.com/packsheet/packsheet/formats/internal/report/workbook"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/csv"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/htmltable"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/ical"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/ods"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xls"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xlsx"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xml2003"
)

// sheetFormats lists the spreadsheets. Those that are only read get an .xlsx workbook of their values as the annotated copy.
func sheetFormats() formats.Table {
	return formats.Table{
		{
			Name: "xlsx", Description: "Excel workbook", Extensions: []string{".xlsx", ".xlsm", ".xltx", ".xltm"},
			Detect: xlsx.Detect, Reader: sheetReader(xlsx.Read),
			Writer: formats.WriterFunc(workbook.WriteProblem), PlanWriter: formats.PlanWriterFunc(workbook.WritePlan),
		},
		{
			Name: "csv", Description: "Spreadsheet as text, with commas, semicolons or tabs", Extensions: []string{".csv", ".tsv"},
			Detect: csv.Detect, Reader: sheetReader(csv.Read),
			Writer: formats.WriterFunc(annotate.WriteProblem), PlanWriter: formats.PlanWriterFunc(annotate.WritePlan),
		},
		{Name: "xls", Description: "Excel 97-2003 workbook", Extensions: []string{".xls"}, Detect: xls.Detect, Reader: formats.ReaderFunc(readXLS)},
		{Name: "ods", Description: "OpenDocument spreadsheet", Extensions: []string{".ods"}, Detect: ods.Detect, Reader: sheetReader(ods.Read)},
		{Name: "html", Description: "Tables of a web page", Extensions: []string{".html", ".htm"}, Detect: htmltable.Detect, Reader: sheetReader(htmltable.Read)},
		{Name: "xml2003", Description: "Excel 2003 XML spreadsheet", Extensions: []string{".xml"}, Detect: xml2003.Detect, Reader: sheetReader(xml2003.Read)},
		{
			Name: "ics", Description: "iCalendar events", Extensions: []string{".ics", ".ical"},
			Detect: ical.Detect, Reader: sheetReader(ical.Read), PlanWriter: formats.PlanWriterFunc(agenda.WritePlan),
		},
	}
}

func calendarsFormat() formats.Format {
	return formats.Format{Name: "calendars", Description: "Zip archive with an iCalendar file for each resource of a plan", Extensions: []string{".zip"}, PlanWriter: formats.PlanWriterFunc(agenda.WriteAll)}
}

func conflictsFormat() formats.Format {
	return formats.Format{Name: "conflicts", Description: "CSV with a line for each clash of a plan", PlanWriter: formats.PlanWriterFunc(annotate.WriteConflicts)}
}

// sheetReader reads a file's cells, and then the requests in them.
func sheetReader(readCells func(formats.Input) (*spreadsheet.Source, error)) formats.ReaderFunc {
	return func(in formats.Input) (*formats.Problem, error) {
		source, err := readCells(in)
		if err != nil {
			return nil, err
		}
		return readRequests(source, in.Options)
	}
}

func readRequests(source *spreadsheet.Source, options formats.ReadOptions) (*formats.Problem, error) {
	decisions.Cut(source)
	return reading.Read(source, options)
}

// readXLS takes delimited text as well, which programs export under this extension so that Excel opens it.
func readXLS(in formats.Input) (*formats.Problem, error) {
	content := bufio.NewReaderSize(in.Reader, headSize)
	head, _ := content.Peek(headSize) // the reader meets any error again
	in.Reader = content
	if xls.Detect(head) != formats.NoMatch || csv.Detect(head) == formats.NoMatch {
		return sheetReader(xls.Read)(in)
	}
	problem, err := sheetReader(csv.Read)(in)
	if err == nil {
		problem.Format = "csv"
	}
	return problem, err
}
