package builtin_test

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

func read(name string, data []byte, mapping formats.Mapping) (*formats.Problem, error) {
	return builtin.Table().Read(name, bytes.NewReader(data), formats.ReadOptions{Mapping: mapping})
}

func mustRead(t testing.TB, name string, data []byte, mapping formats.Mapping) *formats.Problem {
	t.Helper()
	problem, err := read(name, data, mapping)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return problem
}

func mustPlan(t testing.TB, problem *formats.Problem) *formats.Plan {
	t.Helper()
	plan, err := problem.Solve(t.Context(), solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func writePlan(t testing.TB, name string, plan *formats.Plan) []byte {
	t.Helper()
	var out bytes.Buffer
	if _, err := builtin.Table().ByExtension("." + name)[0].PlanWriter.WritePlan(&out, plan, formats.WriteOptions{Name: "plan." + name}); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func fixture(t testing.TB, name string) []byte {
	data, err := os.ReadFile(filepath.Join("../../fixtures", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// spell writes a problem as "A=3 B=2; A-B": its weights and its conflicts.
func spell(p *formats.Problem) string {
	var weights, pairs []string
	for u, row := range p.Model.Conflicts() {
		weights = append(weights, p.ID(u)+"="+p.Model.Weight(u).String())
		for _, v := range row {
			if int(v) > u {
				pairs = append(pairs, p.ID(u)+"-"+p.ID(int(v)))
			}
		}
	}
	return strings.TrimSpace(strings.Join(weights, " ") + "; " + strings.Join(pairs, " "))
}

func init() {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.nofailfile", "true")
}
