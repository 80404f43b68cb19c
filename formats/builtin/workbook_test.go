package builtin_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

const firstSheet = "xl/worksheets/sheet1.xml"

func newWorkbook(rows ...[]any) *excelize.File {
	file := excelize.NewFile()
	for i := range rows {
		file.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &rows[i])
	}
	return file
}

func plainWorkbook() *excelize.File {
	return newWorkbook([]any{"ID", "Room", "Weight"}, []any{"A", 1, 3}, []any{"B", "1", 2}, []any{"C", 2, 1})
}

func saved(t testing.TB, file *excelize.File, options ...excelize.Options) []byte {
	var out bytes.Buffer
	if err := file.Write(&out, options...); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// unzip opens a workbook without excelize, and checks that its XML is well formed.
func unzip(t testing.TB, data []byte) map[string]string {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{}
	for _, file := range archive.File {
		reader, _ := file.Open()
		content, _ := io.ReadAll(reader)
		parts[file.Name] = string(content)
		if strings.HasSuffix(file.Name, ".xml") || strings.HasSuffix(file.Name, ".rels") {
			if err := xml.Unmarshal(content, new(struct{})); err != nil {
				t.Errorf("%s: %v", file.Name, err)
			}
		}
	}
	return parts
}

// rewritten returns a workbook with pairs of old and new text replaced in every part.
func rewritten(t testing.TB, data []byte, pairs ...string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, content := range unzip(t, data) {
		part, _ := archive.Create(name)
		strings.NewReplacer(pairs...).WriteString(part, content)
	}
	archive.Close()
	return out.Bytes()
}

func TestWorkbookTraps(t *testing.T) {
	for name, change := range map[string]func(*excelize.File){
		"rounding format": func(f *excelize.File) {
			style, _ := f.NewStyle(&excelize.Style{CustomNumFmt: new(`#,##0,"k"`)})
			f.SetCellStyle("Sheet1", "C2", "C4", style)
		},
		"merge":            func(f *excelize.File) { f.SetCellValue("Sheet1", "B3", nil); f.MergeCell("Sheet1", "B2", "B3") },
		"uncached formula": func(f *excelize.File) { f.SetCellValue("Sheet1", "C2", nil); f.SetCellFormula("Sheet1", "C2", "C3+C4") },
		"hidden row":       func(f *excelize.File) { f.SetRowVisible("Sheet1", 3, false) },
		"later sheet": func(f *excelize.File) {
			f.NewSheet("Notes")
			f.SetCellValue("Notes", "A1", "Read me first")
			f.MoveSheet("Notes", "Sheet1")
		},
		"merged title": func(f *excelize.File) {
			f.InsertRows("Sheet1", 1, 1)
			f.SetCellValue("Sheet1", "A1", "Bookings for March")
			f.MergeCell("Sheet1", "A1", "F1")
		},
		"a million empty rows": func(f *excelize.File) { f.SetSheetDimension("Sheet1", "A1:XFD1048576") },
	} {
		file := plainWorkbook()
		change(file)
		problem := mustRead(t, "x.xlsx", saved(t, file), mapping{})
		if spell(problem) != clean || mustPlan(t, mustRead(t, "x.xlsx", writePlan(t, "xlsx", mustPlan(t, problem)), mapping{})).Result.Weight.Units != 4 {
			t.Errorf("%s: got %s", name, spell(problem))
		}
	}
}

func TestTheResourcesSheet(t *testing.T) {
	for want, rows := range map[string][][]any{
		`^C=1; \[\]`:             {{"Room", "Unavailable from", "Unavailable to"}, {"Hall", "2027-03-02 8:00", "2027-03-02 10:00"}, {"Hall", "13:00", "13:30"}},
		`^A=1 B=1; \[\]`:         {{"Resource", "Capacity", "Unavailable"}, {"hall", 1, "Wed"}},
		`^B=1; \[\]`:             {{"Resource", "Capacity", "Available"}, {"Hall", 1, "10:00-18:00"}},
		`not used.*"From", "To"`: {{"Name", "From", "To"}, {"Hall", "10:00", "18:00"}},
	} {
		file := newWorkbook([]any{"ID", "Room", "Date", "Time"}, []any{"A", "Hall", "2027-03-02", "9:00-11:00"}, []any{"B", "Hall", "2027-03-02", "12:00-14:00"}, []any{"C", "Hall", "2027-03-03", "9:00-11:00"})
		file.NewSheet("Resources")
		for i := range rows {
			file.SetSheetRow("Resources", fmt.Sprint("A", i+1), &rows[i])
		}
		problem := mustRead(t, "x.xlsx", saved(t, file), mapping{})
		if got := fmt.Sprint(spell(problem), " ", problem.Warnings); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%v: got %s", rows, got)
		}
	}
}

func TestDatesOf1904AndRoundedTimes(t *testing.T) {
	file := newWorkbook([]any{"ID", "Weight", "Room", "Start", "End"}, []any{"A", 3, 1, 44985.375, 44985.416666667}, []any{"B", 2, 1, "2027-03-01 09:30", "2027-03-01 09:45"}, []any{"C", 1, 1, 44985.416666666, 44985.5})
	style, _ := file.NewStyle(&excelize.Style{NumFmt: 22})
	file.SetCellStyle("Sheet1", "D2", "E4", style)
	file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)})
	if got := spell(mustRead(t, "x.xlsx", saved(t, file), mapping{})); got != clean {
		t.Error(got)
	}
}

func TestStrictEmptyStyledAndMalformedWorkbooks(t *testing.T) {
	plain := saved(t, plainWorkbook())
	strict := rewritten(t, plain, "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main",
		"http://schemas.openxmlformats.org/officeDocument/2006/relationships", "http://purl.oclc.org/ooxml/officeDocument/relationships")
	bare := rewritten(t, plain, unzip(t, plain)["xl/styles.xml"], `<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"/>`)
	for _, data := range [][]byte{strict, bare} {
		parts := unzip(t, writePlan(t, "xlsx", mustPlan(t, mustRead(t, "x.xlsx", data, mapping{}))))
		if !strings.Contains(parts[firstSheet], "Not chosen") || strings.Contains(fmt.Sprint(parts), "purl.oclc.org/ooxml") {
			t.Errorf("got %s", parts[firstSheet])
		}
	}
	if _, err := read("x.xlsx", rewritten(t, plain, `<row r="4"`, `<row <r="4"`), mapping{}); err == nil || !strings.Contains(err.Error(), "after row 3") {
		t.Errorf("malformed XML: got %v", err)
	}
}

func TestEncryptionSurvives(t *testing.T) {
	open := func(data []byte, password string) (*formats.Problem, error) {
		return builtin.Table().Read("x.xlsx", bytes.NewReader(data), formats.ReadOptions{Password: password})
	}
	problem, err := open(saved(t, plainWorkbook(), excelize.Options{Password: "sésame"}), "sésame")
	if err != nil {
		t.Fatal(err)
	}
	copied := writePlan(t, "xlsx", mustPlan(t, problem))
	for _, wrong := range []string{"", "other"} {
		if _, err := open(copied, wrong); err == nil || !strings.Contains(err.Error(), "--password") {
			t.Errorf("with %q: got %v", wrong, err)
		}
	}
	if _, err := open(copied, "sésame"); err != nil {
		t.Error(err)
	}
}

func furnishedWorkbook(t *testing.T) []byte {
	const s = "Sheet1"
	f := plainWorkbook()
	money, _ := f.NewStyle(&excelize.Style{CustomNumFmt: new(`#,##0.00 "EUR"`)})
	red, _ := f.NewConditionalStyle(&excelize.Style{Font: &excelize.Font{Color: "FF0000"}})
	rooms := excelize.NewDataValidation(true)
	rooms.Sqref = "B2:B4"
	_, err := f.NewSheet("Figures")
	f.Path = "x.xlsm"
	if err := errors.Join(err, rooms.SetDropList([]string{"1", "2"}), f.AddDataValidation(s, rooms), f.SetCellStyle(s, "C2", "C4", money),
		f.SetCellFormula(s, "C2", "C3+C4"), f.AddTable(s, &excelize.Table{Range: "A1:C4"}),
		f.SetConditionalFormat(s, "C2:C4", []excelize.ConditionalFormatOptions{{Type: "cell", Criteria: ">", Value: "2", Format: &red}}),
		f.AddComment(s, excelize.Comment{Cell: "A2", Text: "Ring first"}),
		f.AddChart(s, "A8", &excelize.Chart{Type: excelize.Col, Series: []excelize.ChartSeries{{Categories: "Sheet1!$A$2:$A$4", Values: "Sheet1!$C$2:$C$4"}}}),
		f.AddPivotTable(&excelize.PivotTableOptions{DataRange: "Sheet1!A1:C4", PivotTableRange: "Figures!A1:C5", Rows: []excelize.PivotTableField{{Data: "Room"}}, Data: []excelize.PivotTableField{{Data: "Weight"}}}),
		f.AddVBAProject([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 stands in for macros")),
	); err != nil {
		t.Fatal(err)
	}
	return saved(t, f)
}

// annotatedTwice also shows that a second annotation replaces the first.
func annotatedTwice(t *testing.T, data []byte) []byte {
	for range 2 {
		data = writePlan(t, "xlsm", mustPlan(t, mustRead(t, "x.xlsm", data, mapping{})))
	}
	return data
}

func TestEveryOtherPartSurvivesByteForByte(t *testing.T) {
	data := furnishedWorkbook(t)
	before, after := unzip(t, data), unzip(t, annotatedTwice(t, data))
	extended := []string{firstSheet, "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml", "xl/tables/table1.xml"}
	for name, content := range before {
		if after[name] != content && !slices.Contains(extended, name) {
			t.Errorf("%s changed", name)
		}
	}
	for _, element := range regexp.MustCompile(`<c .*?</c>|<dataValidations.*</dataValidations>|<conditionalFormatting.*</conditionalFormatting>|<(legacyD|d)rawing .*?>`).FindAllString(before[firstSheet], -1) {
		if !strings.Contains(after[firstSheet], element) {
			t.Errorf("the sheet lost %s", element)
		}
	}
	if strings.Count(after[firstSheet], ">Decision<") != 1 || strings.Count(after["xl/workbook.xml"], `name="Summary`) != 1 {
		t.Error("the second annotation did not replace the first")
	}
}

func TestAnotherReaderFindsEverything(t *testing.T) {
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import openpyxl").Run() != nil {
		t.Skip("install python3-openpyxl to open a result with another reader")
	}
	command := exec.Command(python, "-c", `
import io, sys, openpyxl
book = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read()), keep_vba=True)
s = book["Sheet1"]
print(s["C2"].value, s["C2"].number_format, s["A2"].comment.text, len(s._charts), len(book["Figures"]._pivots), s.data_validations.count,
      len(s.conditional_formatting), s.tables["Table1"].ref, s["D3"].value, book["Conflicts"]["A2"].hyperlink.location, len(book["Summary"]._charts),
      "xl/vbaProject.bin" in book.vba_archive.namelist())`)
	command.Stdin = bytes.NewReader(annotatedTwice(t, furnishedWorkbook(t)))
	if got, _ := command.CombinedOutput(); string(got) != `=C3+C4 #,##0.00 "EUR" Ring first 1 1 1 2 A1:F4 Not chosen 'Sheet1'!A3 1 True`+"\n" {
		t.Errorf("got %s", got)
	}
}
