package edges

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// isEdgeList reports whether the constraints are already the edges in sorted order, as a graph's reader leaves them.
func isEdgeList(m *solve.Model) bool {
	for c := range m.NumConstraints() {
		if len(m.Constraint(c)) != 2 || c > 0 && slices.Compare(m.Constraint(c-1), m.Constraint(c)) >= 0 {
			return false
		}
	}
	return true
}

// Count returns the number of edges of a model's conflict graph, or an error past the limit.
func Count(m *solve.Model, limits formats.Limits) (int, error) {
	most, ends := limits.WithDefaults().Edges, 0
	if int64(m.NumConstraints()) <= most && isEdgeList(m) {
		return m.NumConstraints(), nil
	}
	for _, row := range m.Conflicts() {
		ends += len(row)
		if int64(ends/2) > most {
			return 0, &formats.LimitError{Limit: "edges", Max: most, What: "the conflict graph has too many edges (a set format such as lp or orlib keeps the constraints whole)"}
		}
	}
	return ends / 2, nil
}

// Each calls visit once for every edge, lower end first, in sorted order.
func Each(m *solve.Model, visit func(u, v int)) {
	if isEdgeList(m) {
		for c := range m.NumConstraints() {
			visit(int(m.Constraint(c)[0]), int(m.Constraint(c)[1]))
		}
		return
	}
	for u, row := range m.Conflicts() {
		for _, v := range row {
			if int(v) > u {
				visit(u, int(v))
			}
		}
	}
}
