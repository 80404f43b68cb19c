package solve_test

import (
	"math/rand/v2"
	"testing"

	"github.com/packsheet/packsheet/solve"
)

func TestFindsAPlantedPackingAmongManyObjectsOnFewConstraints(t *testing.T) {
	const constraints, size, objects = 120, 4, 4000
	random := rand.New(rand.NewPCG(5, 5))
	var b solve.Builder
	sets := make([][]int, constraints)
	for v := range objects {
		weight, members := 20+random.Int64N(20), random.Perm(constraints)[:size]
		if v < constraints/size {
			weight, members = 40, []int{size * v, size*v + 1, size*v + 2, size*v + 3}
		}
		b.AddObject(solve.Decimal{Units: weight})
		for _, c := range members {
			sets[c] = append(sets[c], v)
		}
	}
	for _, set := range sets {
		b.AddConstraint(set...)
	}
	model, _ := b.Model()
	if result, err := solve.Solve(t.Context(), model, solve.Options{}); err != nil || result.Weight.Units != 40*constraints/size || result.Bound.Cmp(result.Weight) < 0 {
		t.Errorf("got %v of at most %v (%v)", result.Weight, result.Bound, err)
	}
}
