package builtin_test

import (
	"fmt"
	"testing"

	"github.com/packsheet/packsheet/formats"
)

// BenchmarkStages shows how each stage of the main job grows with the rows.
func BenchmarkStages(b *testing.B) {
	for _, rows := range []int{2000, 20_000, 200_000} {
		var problem *formats.Problem
		var plan *formats.Plan
		var workbook []byte
		text := benchCSV(rows)
		for _, stage := range []struct {
			name string
			run  func()
		}{
			{"read csv", func() { problem = mustRead(b, "x.csv", text, mapping{}) }},
			{"solve", func() { plan = mustPlan(b, problem) }},
			{"explain", func() { problem.Explain(plan.Result) }},
			{"check", func() { problem.Check() }},
			{"write csv", func() { writePlan(b, "csv", plan) }},
			{"write xlsx", func() { workbook = writePlan(b, "xlsx", plan) }},
			{"read xlsx", func() { mustRead(b, "x.xlsx", workbook, mapping{}) }},
		} {
			b.Run(fmt.Sprint(rows, " ", stage.name), func(b *testing.B) {
				defer reportPeakMemory(b)()
				for b.Loop() {
					stage.run()
				}
			})
		}
	}
}
