package formats

import (
	"fmt"
	"iter"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// Complement returns the problem in which two objects conflict exactly if they
// do not in p, so that its packings are the cliques of p. It keeps only the ids.
func (p *Problem) Complement(limits Limits) (*Problem, error) {
	if err := p.Expand(limits); err != nil {
		return nil, err
	}
	n := p.Model.NumObjects()
	conflicts, edges := higherConflicts(p.Model)
	count := int64(n)*int64(n-1)/2 - edges
	if most := limits.WithDefaults().Edges; count > most {
		return nil, &LimitError{"edges", most, fmt.Sprintf("the complement has %d edges", count)}
	}
	var b solve.Builder
	b.Grow(int(count), 2*int(count))
	for u, row := range conflicts {
		b.AddObject(p.Model.Weight(u))
		at, _ := slices.BinarySearch(row, int32(u))
		for v := u + 1; v < n; v++ {
			if at < len(row) && int(row[at]) == v {
				at++
			} else {
				b.AddConstraint(u, v)
			}
		}
	}
	model, err := b.Model()
	if err != nil {
		return nil, err
	}
	return &Problem{Name: p.Name, Format: p.Format, Model: model, IDs: p.IDs, Warnings: p.Warnings}, nil
}

// higherConflicts yields each object with an ascending row that has at least its conflicts with later objects, and counts
// the conflicts. A graph file's constraints are those rows already.
func higherConflicts(m *solve.Model) (rows iter.Seq2[int, []int32], count int64) {
	var before [2]int32
	for c := range m.NumConstraints() {
		ends := m.Constraint(c)
		if len(ends) != 2 || ends[0] < before[0] || ends[0] == before[0] && ends[1] <= before[1] {
			return m.Conflicts(), m.NumConflicts()
		}
		before = [2]int32(ends)
	}
	return func(yield func(int, []int32) bool) {
		var row []int32
		for u, c := 0, 0; u < m.NumObjects(); u++ {
			for row = row[:0]; c < m.NumConstraints() && int(m.Constraint(c)[0]) == u; c++ {
				row = append(row, m.Constraint(c)[1])
			}
			if !yield(u, row) {
				return
			}
		}
	}, int64(m.NumConstraints())
}
