package solve_test

import (
	"math/rand/v2"
	"testing"

	"github.com/packsheet/packsheet/solve"
)

// BenchmarkSolve is also the training run for cmd/packsheet/default.pgo.
func BenchmarkSolve(b *testing.B) {
	for _, shape := range []struct {
		name                       string
		objects, sets, size, reach int
		algorithm                  solve.Algorithm
	}{
		{"schedule", 20000, 25000, 9, 300, solve.Auto},
		{"small schedule", 2000, 2500, 9, 300, solve.Auto},
		{"dense", 1000, 5000, 6, 1000, solve.Auto},
		{"dlswcc", 1000, 1000, 6, 1000, solve.DLSWCC},
	} {
		random := rand.New(rand.NewPCG(1, 2))
		var builder solve.Builder
		for range shape.objects {
			builder.AddObject(solve.Decimal{Units: 1 + random.Int64N(20)})
		}
		for range shape.sets {
			first, members := random.IntN(shape.objects-shape.reach+1), make([]int, shape.size)
			for i := range members {
				members[i] = first + random.IntN(shape.reach)
			}
			builder.AddConstraint(members...)
		}
		model, _ := builder.Model()
		b.Run(shape.name, func(b *testing.B) {
			for b.Loop() {
				result, err := solve.Solve(b.Context(), model, solve.Options{Algorithm: shape.algorithm, Threads: 1})
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(result.Weight.Float64(), "weight")
			}
		})
	}
}
