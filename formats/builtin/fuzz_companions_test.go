package builtin_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
)

func isWellFormed(text string) bool {
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		if _, err := decoder.Token(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

// FuzzAnnotatedCopy changes one part of a workbook, and wants a refusal or a copy whose XML is still sound.
func FuzzAnnotatedCopy(f *testing.F) {
	type slot struct {
		parts map[string]string
		name  string
	}
	var slots []slot
	for _, book := range [][]byte{saved(f, plainWorkbook()), fixture(f, "format-2/annotated.xlsx"), fixture(f, "format-2/grid.xlsx")} {
		parts := unzip(f, book)
		for _, name := range slices.Sorted(maps.Keys(parts)) {
			if name == firstSheet || name == "[Content_Types].xml" || path.Dir(name) == "xl" || path.Dir(name) == "xl/_rels" || path.Dir(name) == "xl/tables" {
				f.Add(uint8(len(slots)), parts[name])
				slots = append(slots, slot{parts, name})
			}
		}
	}
	format, _ := builtin.Table().Named("xlsx")
	f.Fuzz(func(t *testing.T, which uint8, content string) {
		changed := slots[int(which)%len(slots)]
		_, plan := briefPlan(t, zipWith(changed.parts, changed.name, []byte(content)), formats.ReadOptions{Format: "xlsx"})
		var copied bytes.Buffer
		err := errors.New("there is no plan")
		if plan != nil {
			_, err = format.PlanWriter.WritePlan(&copied, plan, formats.WriteOptions{Name: "x.xlsx"})
		}
		if err != nil && content == changed.parts[changed.name] {
			t.Fatalf("with %s unchanged: %v", changed.name, err)
		}
		if err != nil || !isWellFormed(content) {
			return
		}
		for name, part := range unzip(t, copied.Bytes()) {
			if kind := path.Ext(name); (kind == ".xml" || kind == ".rels") && !isWellFormed(part) {
				t.Fatalf("%s became %s", name, part)
			}
		}
	})
}

func FuzzSolution(f *testing.F) {
	for _, seed := range []string{
		"1\n0\n1\n", "a\rc\r", "\xff\xfe1\x00\n\x00", "s vc 3 1\n2\n", "size=2, weight=2:   1 3\n", `{"chosen":["a","c"]}`, "ID,Decision\na,Chosen\n",
		"Optimal - objective value 2\n 0 x1 1 1\n 2 x3 1 1\n", "s mip 1 3 o 2\nj 1 1\nj 2 0\nj 3 1\ne o f\n", "Model status\nOptimal\n# Columns 3\nx1 1\nx2 0\nx3 1\n",
	} {
		f.Add([]byte(seed))
	}
	packing := mustRead(f, "x.csv", lines("ID,Room / a,Barn / b,Barn / c,Shed"), mapping{})
	capped := mustRead(f, "x.csv", lines("ID,Room,Price / a,1,9 / b,2,4 / c,3,5"), mapping{Budgets: []string{"Price=9"}})
	f.Add([]byte("Optimal - objective value 2\n 1 " + emit.ColumnPrefix + "2 1 1\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		builtin.IsAnnotated(data)
		for _, form := range append(builtin.SolutionForms(), "") {
			if given, _, err := builtin.ReadSolution(data, packing, builtin.SolutionOptions{Form: form}); err == nil {
				objects := given.Objects
				if !slices.IsSorted(objects) {
					t.Fatalf("%v is not in order", objects)
				}
				packing.CheckObjects(objects)
			}
		}
		if given, _, err := builtin.ReadSolution(data, capped, builtin.SolutionOptions{}); err == nil && len(given.Placements) > len(capped.Schedule.Requests) {
			t.Fatalf("%v grants a request twice", given)
		}
	})
}

// FuzzMapping wants a refusal, or a mapping that can be stored again and tried on a sheet.
func FuzzMapping(f *testing.F) {
	f.Add(fixture(f, "format-1/mapping.json"))
	f.Add(fixture(f, "format-2/mapping.json"))
	for _, seed := range []mapping{
		{Budgets: []string{"Fee=0.3"}, Resources: []string{"Tutor", "Club"}, Capacities: []string{"Ash=2"}, Buffer: "10m"},
		{AtMost: []string{"Tutor=1/day"}, Unavailable: []string{"Ash=2027-05-03 9:00-9:30"}, Open: []string{"Mon-Fri 8:00-12:00"}, Zone: "Europe/Paris"},
	} {
		var stored bytes.Buffer
		builtin.WriteMapping(&stored, seed)
		f.Add(stored.Bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		first, err := builtin.ReadMapping(data)
		if err != nil {
			return
		}
		var stored bytes.Buffer
		builtin.WriteMapping(&stored, first)
		if again, err := builtin.ReadMapping(stored.Bytes()); err != nil || again.String() != first.String() {
			t.Fatalf("%s became %s: %v", first, again, err)
		}
		briefPlan(t, lines(cappedLessons), formats.ReadOptions{Format: "csv", Mapping: first})
	})
}
