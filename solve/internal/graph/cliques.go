package graph

import "slices"

// CoverWithCliques returns cliques that between them hold every edge of a graph
// with sorted rows. They pose the same problem as the edges, with a tighter
// linear relaxation. Once work is spent, the edges left stay as pairs.
func CoverWithCliques(adj Lists, work int64) Lists {
	var cliques Lists
	cliques.Grow(len(adj.Items)/2, len(adj.Items)) // what a graph without triangles needs
	cover(adj, work, func(clique []int32, _ int64) bool {
		cliques.Add(clique...)
		return true
	})
	return cliques
}

// FewCliques is CoverWithCliques, but gives up once work is spent or it has over most cliques.
func FewCliques(adj Lists, work int64, most int) (cliques Lists, ok bool) {
	ok = true
	cover(adj, work, func(clique []int32, workLeft int64) bool {
		cliques.Add(clique...)
		ok = workLeft > 0 && cliques.Len() <= most
		return ok
	})
	return cliques, ok
}

// cover hands each clique to visit, for as long as that returns true.
func cover(adj Lists, work int64, visit func(clique []int32, workLeft int64) bool) {
	if suitsMatrix(adj.Len(), len(adj.Items)) {
		coverByMatrix(adj, work, visit)
	} else {
		coverByRows(adj, work, visit)
	}
}

// coverByRows grows a clique from each bare edge, preferring the vertices whose edge to its first is bare too.
func coverByRows(adj Lists, work int64, visit func(clique []int32, workLeft int64) bool) {
	covered := make([]bool, len(adj.Items))
	// wanted marks the neighbours of the current vertex whose edge to it is still bare.
	wanted := make([]bool, adj.Len())
	var clique, common []int32
	for v := range int32(adj.Len()) {
		row := adj.At(int(v))
		for i, u := range row {
			wanted[u] = u > v && !covered[int(adj.Starts[v])+i]
		}
		for _, u := range row {
			if !wanted[u] {
				continue
			}
			clique, common = append(clique[:0], v), common[:0]
			if work > 0 {
				common = append(common, row...)
			}
			for next := u; ; next = common[max(0, slices.IndexFunc(common, func(w int32) bool { return wanted[w] }))] {
				clique, wanted[next] = append(clique, next), false
				work -= int64(len(common) + adj.Size(int(next)))
				common = intersect(common, adj.At(int(next)))
				if len(common) == 0 {
					break
				}
			}
			slices.Sort(clique)
			if !visit(clique, work) {
				return
			}
			markCovered(adj, clique, covered)
		}
	}
}

// intersect keeps in a, in place, what is also in b. Both are ascending.
func intersect(a, b []int32) []int32 {
	kept := 0
	if 16*len(a) < len(b) {
		return slices.DeleteFunc(a, func(v int32) bool { _, found := slices.BinarySearch(b, v); return !found })
	}
	for i, j := 0, 0; i < len(a) && j < len(b); {
		x, y := a[i], b[j]
		a[kept] = x
		if x == y {
			kept++
		}
		if x <= y {
			i++
		}
		if y <= x {
			j++
		}
	}
	return a[:kept]
}

// markCovered marks each edge of a sorted clique in the row of its lower end.
func markCovered(adj Lists, clique []int32, covered []bool) {
	for i, v := range clique {
		row, at := adj.At(int(v)), 0
		for _, u := range clique[i+1:] {
			if row[at] != u {
				ahead, _ := slices.BinarySearch(row[at:], u)
				at += ahead
			}
			covered[int(adj.Starts[v])+at] = true
			at++
		}
	}
}
