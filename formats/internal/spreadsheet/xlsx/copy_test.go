package xlsx

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

const (
	sheetPart = "xl/worksheets/sheet1.xml"
	twoRows   = `<row r="1"><c r="A1"><v>1</v></c></row><row r="2"><c r="A2"><v>2</v></c></row>`
)

var roomy = formats.Limits{UnpackedBytes: 1 << 24, Rows: 100, Columns: 100, Cells: 1 << 20}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func linksTo(kind, target string) string {
	return `<Relationship Id="` + kind + `" Type="` + linkNamespace + "/" + kind + `" Target="` + target + `"/>`
}

// bookWith returns a workbook whose sheet Plan has the rows, with some parts replaced.
func bookWith(t *testing.T, rows string, others map[string]string) *Book {
	t.Helper()
	b := &Book{parts: archive.Parts{
		typesPart:                    []byte(`<Types><Default Extension="xml" ContentType="application/xml"/></Types>`),
		"_rels/.rels":                []byte("<Relationships>" + linksTo("officeDocument", "xl/workbook.xml") + "</Relationships>"),
		"xl/workbook.xml":            []byte(`<workbook><sheets><sheet name="Plan" sheetId="1" r:id="worksheet"/></sheets></workbook>`),
		"xl/_rels/workbook.xml.rels": []byte("<Relationships>" + linksTo("worksheet", "/"+sheetPart) + linksTo("styles", "styles.xml") + "</Relationships>"),
		sheetPart:                    []byte("<worksheet><sheetData>" + rows + "</sheetData></worksheet>"),
	}}
	for name, xml := range others {
		b.parts[name] = []byte(xml)
	}
	check(t, b.index())
	return b
}

// annotate writes a cell to B2 of the sheet Plan, and to A1 of a new page.
func annotate(b *Book, cell grid.Cell, own bool) error {
	c := b.NewCanvas()
	column := spreadsheet.Column{Header: "Decision", Index: 1, Own: own, Cells: map[int]grid.Cell{2: cell}}
	if err := b.AddColumns(c, "Plan", 1, []spreadsheet.Column{column}, RowTints{Top: 2, ByText: []Tint{{"Yes", "00FF00"}}}); err != nil {
		return err
	}
	p := c.NewPage(b.FreeName("Page"), "portrait")
	p.Start(0, 0)
	p.StyleColumn(1, Look{Ruled: true})
	p.Add(0, p.Value(HeaderLook, cell))
	p.End()
	return b.Graft(c)
}

func reread(t *testing.T, b *Book) []*grid.Sheet {
	t.Helper()
	var saved bytes.Buffer
	check(t, b.Save(&saved, "copy.xlsx"))
	copied, err := open(saved.Bytes(), formats.ReadOptions{Limits: roomy})
	check(t, err)
	source, err := copied.source(roomy)
	check(t, err)
	return source.Sheets
}

func wantOnce(t *testing.T, b *Book, part string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if n := strings.Count(string(b.parts[part]), piece); n != 1 {
			t.Errorf("%s has %s %d times:\n%s", part, piece, n, b.parts[part])
		}
	}
}

func TestStylesAreAppendedOnce(t *testing.T) {
	const (
		fonts = `<x:font/><mc:AlternateContent><mc:Fallback><x:font><x:color indexed="0"/></x:font></mc:Fallback></mc:AlternateContent>`
		xfs   = `<x:xf/><x:xf fontId="1"><x:extLst><x:ext uri="box"/></x:extLst></x:xf>`
	)
	b := bookWith(t, twoRows, map[string]string{stylesPart: `<x:styleSheet><x:fonts count="9">` + fonts + `</x:fonts><x:borders/><x:cellXfs>` + xfs +
		`</x:cellXfs><x:dxfs><x:dxf><x:numFmt numFmtId="170"/></x:dxf></x:dxfs></x:styleSheet>`})
	day := grid.Serial(grid.Date, 46000*grid.Day)
	check(t, annotate(b, day, false))
	wantOnce(t, b, stylesPart, `<x:fonts count="4">`+fonts, xfs+`<x:xf numFmtId="171" fontId="2"`, `<x:styleSheet><x:numFmts count="1">`, `</x:fonts><x:fills count="3">`)
	wantOnce(t, b, sheetPart, `r="B2" s="2"`, `dxfId="1"`)
	first := b.parts[stylesPart]
	check(t, b.index())
	check(t, annotate(b, day, false))
	if !bytes.Equal(first, b.parts[stylesPart]) {
		t.Errorf("a second annotation changed the styles to %s", b.parts[stylesPart])
	}
}

func TestWrittenCellsReadBack(t *testing.T) {
	for _, cell := range []grid.Cell{
		grid.Serial(grid.Date, 46000*grid.Day+3600), grid.Serial(grid.Clock, 3600),
		{Text: "_x0041_"}, {Text: "_x0041_x0042_"}, {Text: "_x005F_x0041_"}, {Text: "_x0041\x01<\r\uFDD0\uFFFF_x"},
	} {
		for _, system := range []string{"0", "1"} {
			b := bookWith(t, twoRows, map[string]string{"xl/workbook.xml": `<workbook><workbookPr date1904="` + system +
				`"/><sheets><sheet name="Plan" sheetId="1" r:id="worksheet"/></sheets></workbook>`})
			check(t, annotate(b, cell, false))
			sheets := reread(t, b)
			if beside, drawn := sheets[0].Rows[1].At(1), sheets[1].Rows[0].At(0); beside != cell || drawn.Kind != cell.Kind || drawn.String() != cell.String() {
				t.Errorf("date1904=%s: %+v came back as %+v and %+v", system, cell, beside, drawn)
			}
		}
	}
}

func TestFormulaResultsAreUnescaped(t *testing.T) {
	b := bookWith(t, `<row><c t="str"><f>Z9</f><v>Gym_x000D_Pool_xD83C__xDFCA_</v></c></row>`, nil)
	if got := reread(t, b)[0].Rows[0].At(0).Text; got != "Gym\rPool🏊" {
		t.Errorf("got %q", got)
	}
}

func TestFormulasAreNeverOverwritten(t *testing.T) {
	const plain = `<c r="A2"><v>2</v></c><c r="B2" t="str"><f>Z9</f><v>never</v></c>`
	for _, test := range []struct {
		cells, text  string
		own, refused bool
	}{
		{plain, "must", true, true}, {plain, "", true, true}, {plain, "never", true, false}, {plain, "Yes", false, true}, {plain, "", false, false},
		{`<c r="A2"><f t="array" ref="A2:B2">Y9:Z9</f><v>2</v></c><c r="B2"><v>3</v></c>`, "must", true, true},
	} {
		b := bookWith(t, `<row r="2">`+test.cells+`</row>`, nil)
		if err := annotate(b, grid.Cell{Text: test.text}, test.own); (err != nil) != test.refused || err != nil && !strings.HasPrefix(err.Error(), "cell B2") {
			t.Errorf("%+v: %v", test, err)
		}
		wantOnce(t, b, sheetPart, test.cells)
	}
}

func TestTotalRowKeepsItsLabel(t *testing.T) {
	const label = `<c r="B3" t="inlineStr"><is><t>Sum</t></is></c>`
	b := bookWith(t, twoRows+`<row r="3">`+label+`</row>`, map[string]string{
		linksPart(sheetPart): "<Relationships>" + linksTo("table", "/xl/table.xml") + "</Relationships>",
		"xl/table.xml":       `<table ref="A1:B3" totalsRowCount="1"/>`,
	})
	check(t, annotate(b, grid.Cell{Text: "Yes"}, false))
	wantOnce(t, b, sheetPart, label)
}

func TestEachPartHasOneFittingType(t *testing.T) {
	for from, to := range map[string][2]string{".xltx": {"a.xlsx", ".xlsx"}, ".xltm": {"", ".xlsm"}, ".xlsm": {"a.XLSX", ".xlsx"}, ".xlsx": {"a.xltx", ".xltx"}} {
		b := bookWith(t, twoRows, map[string]string{typesPart: `<Types><Override PartName="/xl/worksheets/Sheet2.xml" ContentType="stale"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + workbookTypes[from] + `"/></Types>`})
		check(t, annotate(b, grid.Cell{Text: "Yes"}, false))
		check(t, b.declare(map[string]string{"xl/_rels/a.xml.rels": linksType}))
		check(t, b.Save(&bytes.Buffer{}, to[0]))
		wantOnce(t, b, typesPart, "heet2.xml", "/xl/workbook.xml", workbookTypes[to[1]], stylesType, linksType)
	}
}

func TestValuesGetLegalNamesAndStayHidden(t *testing.T) {
	long := strings.Repeat("é", 30)
	var source spreadsheet.Source
	for i, name := range []string{"a/b", "a-b", long + "🏊", long + "🏀", "'A-B'", "History"} {
		source.Sheets = append(source.Sheets, &grid.Sheet{Name: name, Hidden: i == 0})
	}
	b, err := BookOfValues(&source, nil)
	check(t, err)
	var names []string
	for i, s := range reread(t, b) {
		names = append(names, s.Name)
		if s.Hidden != (i == 0) || b.TabName(source.Sheets[i].Name) != s.Name {
			t.Errorf("sheet %d is %+v", i, s)
		}
	}
	if want := []string{"a-b (2)", "a-b", long, strings.Repeat("é", 27) + " (2)", "A-B (3)", "History (2)"}; !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
	wantOnce(t, b, b.main, `activeTab="1"`)
}
