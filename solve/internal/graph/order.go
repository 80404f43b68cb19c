package graph

// LocalOrder returns the vertices in an order that keeps neighbours together
// where the graph allows it, as a schedule's does along its time line. Rows then
// fill few blocks, and a stretch of the order can be searched by itself.
//
// It is a depth-first walk that always steps to the neighbour with the greatest
// share of visited neighbours, so it hugs the visited part and strands little.
func (g *Graph) LocalOrder() []int32 {
	const whole = 1 << 30
	type walker struct{ share, step int32 } // share is negative once visited
	n := g.Len()
	vertices := make([]walker, n)
	for v := range vertices {
		vertices[v].step = whole / int32(g.Adj.Size(v)+1)
	}
	order, path := make([]int32, 0, n), make([]int32, 0, n)
	next := func(v int32, visiting int32) int32 {
		best, bestShare := int32(-1), int32(0)
		for _, u := range g.Adj.At(int(v)) {
			w := &vertices[u]
			w.share += w.step & visiting
			if w.share > bestShare {
				best, bestShare = u, w.share
			}
		}
		return best
	}
	for first := range vertices {
		for v := int32(first); v >= 0 && vertices[v].share >= 0; {
			vertices[v].share = -whole - 1
			order, path = append(order, v), append(path, v)
			for v = next(v, -1); v < 0 && len(path) > 1; {
				path = path[:len(path)-1]
				v = next(path[len(path)-1], 0)
			}
		}
		path = path[:0]
	}
	return order
}
