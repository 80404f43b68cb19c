package formats_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

// BenchmarkNearestFree reads, solves and writes 20,000 requests with and without offers in turn, and compares the fastest run of each.
// Rooms alone are proven best at once, which leaves the offers their largest share.
func BenchmarkNearestFree(b *testing.B) {
	random, sheet := rand.New(rand.NewPCG(1, 1)), []byte("ID,Room,Teacher,Date,Start,Duration,Weight\n")
	for i := range 20_000 {
		sheet = fmt.Appendf(sheet, "R%d,Room %d,T%d,2027-03-%02d,%d:%02d,%d min,%d\n", i, random.IntN(40), random.IntN(60), 1+random.IntN(28), 8+random.IntN(9), 15*random.IntN(4), 30+15*random.IntN(9), 1+random.IntN(50))
	}
	for _, resources := range [][]string{{"Room"}, {"Room", "Teacher"}} {
		for _, output := range []string{"csv", "xlsx"} {
			b.Run(fmt.Sprint(resources, output), func(b *testing.B) {
				run := func() float64 {
					runtime.GC()
					began := time.Now()
					problem, err := builtin.Table().Read("a.csv", bytes.NewReader(sheet), formats.ReadOptions{Mapping: formats.Mapping{Resources: resources}})
					var plan *formats.Plan
					if err == nil {
						plan, err = problem.Solve(b.Context(), solve.Options{})
					}
					if format, _ := builtin.Table().Named(output); err == nil {
						_, err = format.PlanWriter.WritePlan(io.Discard, plan, formats.WriteOptions{Name: "a." + output})
					}
					if err != nil {
						b.Fatal(err)
					}
					return time.Since(began).Seconds()
				}
				var with, without []float64
				for b.Loop() {
					with = append(with, run())
					formats.WithoutOffers(func() { without = append(without, run()) })
				}
				b.ReportMetric(slices.Min(without), "s-without")
				b.ReportMetric(100*(slices.Min(with)/slices.Min(without)-1), "%-added")
			})
		}
	}
}
