package reduce

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// Sets returns the objects of a connected problem that no other can replace: one
// at least as heavy, and in no constraint that they are not in. It needs no graph.
func Sets(p *graph.Packing, halted func() bool) (kept []int32) {
	// In this order an object comes after any that could replace it.
	order := make([]int32, p.Len())
	for v := range order {
		order[v] = int32(v)
	}
	slices.SortFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(p.Weights[b], p.Weights[a]), p.SetsOf.Size(int(a))-p.SetsOf.Size(int(b)), cmp.Compare(a, b))
	})
	// Each kept object is filed under its smallest constraint, with a bit for each of its constraints as a quick test.
	type entry struct {
		object    int32
		signature uint64
	}
	filed := make([][]entry, p.Sets.Len())
	inside := make([]int32, p.Sets.Len())
	credit := int64(200_000_000)
	for i, v := range order {
		sets := p.SetsOf.At(int(v))
		var signature uint64
		for _, c := range sets {
			inside[c], signature = v+1, signature|1<<(c&63)
		}
		replaces := func(e entry) bool {
			return e.signature&^signature == 0 && !slices.ContainsFunc(p.SetsOf.At(int(e.object)), func(c int32) bool { return inside[c] != v+1 })
		}
		if i%256 == 0 && halted() {
			credit = 0
		}
		if credit > 0 && slices.ContainsFunc(sets, func(c int32) bool {
			credit -= int64(len(filed[c]))
			return slices.ContainsFunc(filed[c], replaces)
		}) {
			continue
		}
		smallest := slices.MinFunc(sets, func(a, b int32) int { return p.Sets.Size(int(a)) - p.Sets.Size(int(b)) })
		kept, filed[smallest] = append(kept, v), append(filed[smallest], entry{v, signature})
	}
	slices.Sort(kept)
	return kept
}
