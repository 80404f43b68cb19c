package emit

import (
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/packing"
	"github.com/packsheet/packsheet/solve"
)

// Sets returns the model for a format that keeps constraints. A plain graph's edges are grouped into cliques.
func Sets(p *formats.Problem) *solve.Model { return packing.Grouped(p.Model) }

// Columns returns a function that gives the constraints of an object, in ascending order.
func Columns(m *solve.Model) func(object int) []int32 {
	starts := make([]int32, m.NumObjects()+2)
	for c := range m.NumConstraints() {
		for _, object := range m.Constraint(c) {
			starts[object+2]++
		}
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	items := make([]int32, starts[len(starts)-1])
	for c := range m.NumConstraints() {
		for _, object := range m.Constraint(c) {
			items[starts[object+1]] = int32(c)
			starts[object+1]++
		}
	}
	return func(object int) []int32 { return items[starts[object]:starts[object+1]] }
}

// Whole returns an object's weight for a format that has only whole numbers of 0 or more.
func Whole(m *solve.Model, object int) solve.Decimal {
	return solve.Decimal{Units: max(0, m.Weight(object).Units)}
}

// MadeWhole reports what Whole does to a model's weights.
func MadeWhole(m *solve.Model) (notices []formats.Notice) {
	if m.Scale() > 0 {
		notices = append(notices, formats.Noticef("the format has only whole weights, so all are multiplied by 1%s", strings.Repeat("0", m.Scale())))
	}
	for object := range m.NumObjects() {
		if m.Weight(object).Units < 0 {
			return append(notices, formats.Noticef("negative weights are written as 0; the optimum stays the same"))
		}
	}
	return notices
}

// Marks returns, for each object, whether a plan chose it.
func Marks(plan *formats.Plan) []bool {
	chosen := make([]bool, plan.Problem.Model.NumObjects())
	for _, object := range plan.Result.Chosen {
		chosen[object] = true
	}
	return chosen
}
