package builtin_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// savedForms returns a text with every kind of line end, in every encoding.
func savedForms(text string) map[string][]byte {
	forms := map[string][]byte{}
	for _, end := range []string{"\n", "\r", "\r\n"} {
		ended := []byte(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\n", end))
		forms[fmt.Sprintf("UTF-8 %q", end)] = ended
		forms[fmt.Sprintf("marked UTF-8 %q", end)] = append([]byte("\ufeff"), ended...)
		forms[fmt.Sprintf("UTF-16LE %q", end)], _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(ended)
		forms[fmt.Sprintf("UTF-16BE %q", end)], _ = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().Bytes(ended)
	}
	return forms
}

func TestTextIsReadHoweverItIsSaved(t *testing.T) {
	samples := [][2]string{
		{"json", "{\"packsheet\": 1,\n\"objects\": [{\"id\": \"č𝄞\"}, {}],\n\"constraints\": [[1, 2]]}\n"}, {"ics", string(clubCalendar)},
		{"csv", "ID,Room\nč,Barn\nb,Barn\n"}, {"html", strings.ReplaceAll(webPage, "\xa3", "L")}, {"xml2003", strings.ReplaceAll(xmlSheet, "\xa3", "L")},
		{"dimacs", "p edge 2 30000\n" + strings.Repeat("e 1 2\n", 30000)},
	}
	for name, cases := range dialects {
		for _, c := range cases {
			if name != "dimacs-binary" {
				samples = append(samples, [2]string{name, c[0]})
			}
		}
	}
	outcome := func(data []byte, format string) string {
		p, err := builtin.Table().Read("x", bytes.NewReader(data), formats.ReadOptions{Format: format})
		if err != nil {
			return err.Error()
		}
		return fmt.Sprint(p.Format, spell(p), p.Warnings)
	}
	for _, sample := range samples {
		for _, format := range []string{sample[0], ""} {
			want := outcome([]byte(sample[1]), format)
			for form, data := range savedForms(sample[1]) {
				if got := outcome(data, format); got != want {
					t.Errorf("%s in %s: got %s, want %s", sample[0], form, got, want)
				}
			}
		}
	}
}

func TestMixedLineEndsAndBarePairs(t *testing.T) {
	for _, text := range []string{
		"p edge 3 2\ne 1 2\re 2 3\n", "p edge 3 2\ne 1\r 2\ne 2 3\n", "3 2\r\r\n2\r\r\n1 3\r\r\n2\r\r\n", "3 2\n\r2\n\r1 3\n\r2\n\r",
		"c pairs\np edge 3 2\n1 2\n 3 2\n",
	} {
		if p := mustRead(t, "x.graph", []byte(text), mapping{}); spell(p) != "1=1 2=1 3=1; 1-2 2-3" || len(p.Warnings) > 0 {
			t.Errorf("%q: got %s, %v", text, spell(p), p.Warnings)
		}
	}
}

func TestWideTextKeepsToTheLimits(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(savedForms("p edge 2 900\n" + strings.Repeat("1 2\n", 900))[`UTF-16LE "\r"`])
	w.Close()
	for want, limits := range map[string]formats.Limits{"unpacked-size": {UnpackedBytes: 5000}, "edges": {Edges: 10}} {
		_, err := builtin.Table().Read("x.gz", bytes.NewReader(packed.Bytes()), formats.ReadOptions{Limits: limits})
		if limit, ok := errors.AsType[*formats.LimitError](err); !ok || limit.Limit != want {
			t.Errorf("%s: got %v", want, err)
		}
	}
}

func TestSolutionsAndMappingsAreReadHoweverTheyAreSaved(t *testing.T) {
	problem := mustRead(t, "x.csv", lines("ID,Room / á,Barn / b,Barn / c,Shed"), mapping{})
	for _, text := range []string{"1\n0\n1\n", "á\nc\n", "s vc 3 1\n2\n", `{"note": "Decision", "chosen": ["á", "c"]}`} {
		for form, data := range savedForms(text) {
			if got, _, err := builtin.ReadSolution(data, problem, builtin.SolutionOptions{}); err != nil || !slices.Equal(got.Objects, []int{0, 2}) || builtin.IsAnnotated(data) {
				t.Errorf("%q in %s: got %v, %v", text, form, got, err)
			}
		}
	}
	for form, data := range savedForms("{\"packsheet\": 1,\n\"mapping\": {\"id\": \"Číslo\"}}\n") {
		if got, err := builtin.ReadMapping(data); err != nil || got.ID != "Číslo" {
			t.Errorf("%s: got %v, %v", form, got, err)
		}
	}
}

func TestFaultsSpeakOfTheFile(t *testing.T) {
	for text, want := range map[string]string{
		"{\"packsheet\": 1, \"objects\": [{}],\r\"constraints\": [[\"oak\"]]}": `line 2: "constraints" has text in quotes where a whole number should be; .*position`,
		`{"packsheet": 1, "objects": [{"id": 7}]}`:                             `"objects" > "id" has a number where text in quotes`,
		`{"packsheet": 1, "objects": [{"weight": "3"}]}`:                       `line 1: "weight" has "3" where a number without quotes`,
		`{"packsheet": 1, "objects": ["oak"]}`:                                 `"objects" has text in quotes where an object`,
		`{"packsheet": 2, "schedule": {"step": 1.5}}`:                          `"schedule" > "step" has the number 1.5 where a whole number`,
		`{"packsheet": 2, "schedule": {"stop": 1}}`:                            `^unknown field "stop"`,
		"p edge 3 2\ne 1 2\n2 3\n":                                             `line 3: expected a line that starts with "e"`,
		"p edge 3 2\n1 2\ne 2 3\n":                                             `line 3: .*start every edge with "e"`,
		"p edge 3 2\n2 1 3\n":                                                  `line 2: expected the end of the line`,
	} {
		if _, err := read("x", []byte(text), mapping{}); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("%q: got %v", text, err)
		}
	}
	const want = `line 2: "mapping" > "resource" has text in quotes where a list`
	if _, err := builtin.ReadMapping([]byte("{\"packsheet\": 1,\n\"mapping\": {\"resource\": \"Room\"}}")); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v", err)
	}
}
