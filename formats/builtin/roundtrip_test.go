package builtin_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/templates"
)

func export(format formats.Format, problem *formats.Problem) ([]byte, error) {
	var out bytes.Buffer
	_, err := format.Writer.Write(&out, problem, formats.WriteOptions{})
	return out.Bytes(), err
}

// unnamed spells a problem by its objects' positions.
func unnamed(p *formats.Problem) string { return spell(&formats.Problem{Model: p.Model}) }

func TestEveryWritableFormatRoundTrips(t *testing.T) {
	for _, format := range builtin.Table() {
		if format.Writer == nil || format.Reader == nil && format.Name != "dimacs-v" {
			continue
		}
		t.Run(format.Name, rapid.MakeCheck(func(t *rapid.T) {
			var b solve.Builder
			n, scale, lightest := rapid.IntRange(1, 20).Draw(t, "objects"), rapid.IntRange(0, 4).Draw(t, "scale"), int64(-5)
			if format.Name == "metis" { // it has only whole weights of 0 or more
				scale, lightest = 0, 0
			}
			for range n {
				b.AddObject(solve.Decimal{Units: rapid.Int64Range(lightest, 1<<50).Draw(t, "weight"), Scale: scale})
			}
			for _, set := range rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(0, n-1), 0, rapid.SampledFrom([]int{2, 9}).Draw(t, "size")), 0, 25).Draw(t, "sets") {
				b.AddConstraint(set...)
			}
			model, _ := b.Model()
			want := &formats.Problem{Model: model}
			data, err := export(format, want)
			if err != nil {
				t.Fatal(err)
			}
			if got, err := read("x"+format.Extensions[0], data, mapping{}); err != nil || unnamed(got) != unnamed(want) {
				t.Fatalf("%s\nwant %s (%v)", data, unnamed(want), err)
			}
		}))
	}
}

// none matches an empty list of warnings.
const none = `^\[\]$`

// dialects has, by format, files with the habits of real ones, what they pose, and the warnings that they draw.
var dialects = map[string][][3]string{
	"dimacs": {
		{"c hello\r\np col 3 4 \r\ne 1 2 7\r\ne 3 2\r\nv 2 2.5\r\n", "1=1 2=2.5 3=1; 1-2 2-3", "counts 4 edges"},
		{"p edge 3 4\ne 1 2\ne 2 1\np 2 3\ne 3 3\nf 1 1\n", "1=1 2=1 3=1; 1-2 2-3", "self-loops dropped: 1.*repeated edges merged: 1.*ignored: 1"},
	},
	"dimacs-binary": {{"19\np edge 3 2\nn 1 4\nc\n\x00\x80\x40", "1=4 2=1 3=1; 1-2 2-3", none}},
	"metis": {
		{"% c\n4 2\n2\n3 1\n2\n\n", "1=1 2=1 3=1 4=1; 1-2 2-3", none},
		{"3 2 011 2\n4 9 2 7\n5 9 1 7 3 8\n6 9\n", "1=4 2=5 3=6; 1-2 2-3", "first is used.*one end only"},
	},
	"pace": {{"p td 3 1\n1 2", "1=1 2=1 3=1; 1-2", "no line end"}, {"c x\np td 3 3\n1 2\n2 3\n2 1\n", "1=1 2=1 3=1; 1-2 2-3", "merged: 1"}},
	"mtx":  {{"%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 3\n2 1 .5\n3 2 1e3\n1 1 2\n", "1=1 2=1 3=1; 1-2 2-3", "self-loops"}},
	"edges": {
		{"# c\n0\t10\r\n10\t9\r\n9\t10\r\n", "0=1 9=1 10=1; 0-10 9-10", "merged: 1"},
		{"5 2\n1 2\n2 3\n", "1=1 2=1 3=1 4=1 5=1; 1-2 2-3", "numbers of vertices and edges"},
		{"% bip unweighted\n1 1\n2 1\n", "1=1 2=1 right-1=1; 1-right-1 2-right-1", none},
	},
	"weighted-edges": {{"2 3\n40 50 60\n0 1\n1 2\n", "1=40 2=50 3=60; 1-2 2-3", none}},
	"shyu":           {{"3\n4 5 6\n0 1 0\n1 0 1 0 1 0\n", "1=4 2=5 3=6; 1-2 2-3", none}},
	"orlib":          {{"2 3\n4 5\n6 2 1 2 2\n2 3\n", "1=4 2=5 3=6; 1-2 2-3", none}},
	"orlib-columns":  {{"2 3\n4 1 1\n5 2 2 1\n6 1 2\n", "1=4 2=5 3=6; 1-2 2-3", none}},
	"lau-goh":        {{"9 3\n4.125 7\n5.000 7 9\n6.500 9", "1=4.125 2=5 3=6.5; 1-2 2-3", none}},
	"cats":           {{"%% c\n\ngoods 1\nbids 3\ndummy 1\n\n0\t4.5\t0\t#\n1\t5\t0\t1\t#\n2\t6\t1\t#\n", "0=4.5 1=5 2=6; 0-1 1-2", none}},
	"lp": {
		{"max\n4.5x0 + 5x1 + x2\nst\nx0 + x1\n <= 1\n <= 1\n-2x1 - 2x2 >= -3\ninteger\nx0 x1 x2\nend\n", "x0=4.5 x1=5 x2=1; x0-x1 x1-x2", none},
		{"\\ c\nMinimize\n cost: - 2 a - b + 7\nSubject  To\n max: a + b =< 1\nBounds\n 0 <= a <= 1\n b <= 1\nGenerals\n a b\nEnd", "a=2 b=1; a-b", "constant 7"},
	},
	"mps":  {{"NAME\nOBJSENSE\n MAX\nROWS\n N z\n L r\nCOLUMNS\n a z 2 r 1\n b z 3 r 1\nRHS\n r 1\nBOUNDS\n BV s a\n BV s b\nENDATA\n", "a=2 b=3; a-b", none}},
	"json": {{`{"packsheet":1,"objects":[{"id":"a","weight":0.1},{}],"constraints":[[1,2]]}`, "a=0.1 2=1; a-2", none}},
	"csv":  {{"ID,Room,Date,Earliest,Latest,Duration,Pin\nA,1,3 Mar 2027,9:00,10:00,1 h,\nB,1,2027-03-03,9h,10h,60 min,no\n", "A=1;", none}},
}

func TestDialectsAreDetectedAndRepairsCounted(t *testing.T) {
	for format, cases := range dialects {
		for _, c := range cases {
			var packed bytes.Buffer
			packer := gzip.NewWriter(&packed)
			packer.Write([]byte(c[0]))
			packer.Close()
			for _, data := range [][]byte{[]byte(c[0]), packed.Bytes()} {
				problem, err := read("unnamed", data, mapping{})
				if err != nil {
					t.Errorf("%q: %v", c[0], err)
				} else if problem.Format != format || spell(problem) != c[1] || !regexp.MustCompile(c[2]).MatchString(fmt.Sprint(problem.Warnings)) {
					t.Errorf("%q: read as %s: %s, %v", c[0], problem.Format, spell(problem), problem.Warnings)
				}
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"x.lp", "max\nx + y\nst\nok: x + y <= 1\nodd: x + y = 1\nbin\nx y\nend", "line 5: row odd is an equality"},
		{"x.lp", "max\nx + y\nst\nx + y + z <= 2\nbin\nx y z\nend", "row 1 is loose"},
		{"x.lp", "max\nx + y\nst\nx + y <= 1\nend", "x is not declared integer"},
		{"x.lp", "max\nx + y\nst\nx + y <= 1\nbounds\nx = 1\nbin\nx y\nend", "line 6: the bound on x"},
		{"x.lp", "max\nx + y\nst\nx + y <= 1\nbin\nx y", "cut short"},
		{"x.mps", "NAME\nROWS\n N z\n G need\nCOLUMNS\n a z 1 need 1\nRHS\n r need 1\nENDATA", "line 4: row need .*covering"},
		{"x.txt", "2 1\n2\n1\n", ""},
		{"x.txt", "1 3\n4 5\n6 2\n1 2\n", "several formats.*--from"},
		{"x.dat", "2 3\n4 5 6\n2 1 2\n2 2", "cut short"},
		{"x.dat", "2 3\n1 1 1\n2 1 2\n", "cut short"},
		{"x.gr", "p sp 3 2\na 1 2 5\na 2 3 4\n", "0 of the 2 edges"},
		{"x.clq", "p edge 2000000000 1\ne 1 2\n", "--max-objects"},
		{"x.graph", "2000000000 1\n2\n1\n", "--max-objects"},
		{"x.gr", "p td 2000000000 1\n1 2\n", "--max-objects"},
		{"x.txt", "2000000000\n1 2\n", "--max-objects"},
		{"x.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n2000000000 2000000000 1\n2 1\n", "--max-objects"},
		{"x.clq.gz", "\x1f\x8b\x08\x00\x00", "cut short"},
		{"x.json", `{"packsheet":4}`, "newer Packsheet"},
	} {
		if _, err := read(c[0], []byte(c[1]), mapping{}); (err == nil) != (c[2] == "") || err != nil && !regexp.MustCompile(c[2]).MatchString(err.Error()) {
			t.Errorf("%q: got %v", c[1], err)
		}
	}
}

func TestJSONKeepsASheetsReasons(t *testing.T) {
	format, _ := builtin.Table().Named("json")
	for _, starter := range templates.Starters() {
		problem := mustRead(t, "x.xlsx", starter.Workbook, mapping{})
		data, _ := export(format, problem)
		again := mustRead(t, "x", data, mapping{})
		if rewritten, _ := export(format, again); !bytes.Equal(data, rewritten) || !reflect.DeepEqual(mustPlan(t, again).Outcomes, mustPlan(t, problem).Outcomes) {
			t.Errorf("%s lost something: %v", starter.Name, again.Warnings)
		}
		if problem.Model != nil { // a workbook made from a model holds only set packing
			unzip(t, writePlan(t, "xlsx", mustPlan(t, again)))
		}
	}
}

func TestGraphsAreCoveredWithCliques(t *testing.T) {
	format, _ := builtin.Table().Named("lp")
	data, _ := export(format, mustRead(t, "x.col", []byte("p edge 4 4\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n"), mapping{}))
	if !strings.Contains(string(data), "Subject To\n c1: + x1 + x2 + x3 <= 1\n c2: + x3 + x4 <= 1\nBinary") {
		t.Errorf("%s", data)
	}
}
