package schedule

import (
	"cmp"
	"math/bits"
	"slices"
	"sort"
)

// A direction is one in time. Looking back is looking ahead among mirrored spans.
type direction int

const (
	ahead direction = iota
	back
)

// view returns a span as it looks in the direction.
func (d direction) view(span Span) Span {
	if d == back {
		return Span{Start: -span.End, End: -span.Start}
	}
	return span
}

func (d direction) sign() int64 {
	if d == back {
		return -1
	}
	return 1
}

// A vacancy is a time in which a unit may be free.
type vacancy struct {
	Span
	resource, unit int32
}

// vacancies are those of some resources. Each direction is indexed when it is first asked for.
type vacancies struct {
	resources []int
	list      []vacancy
	indexes   [2]*vacancyIndex
}

// next returns the shortest wait in a direction after which a span lies within a vacancy, and that vacancy.
func (v *vacancies) next(d direction, span Span) (wait int64, in *vacancy) {
	if v.indexes[d] == nil {
		v.indexes[d] = indexVacancies(v.list, d)
	}
	return v.indexes[d].next(d.view(span))
}

// A vacancyIndex finds the next vacancy that is long enough, in one direction.
type vacancyIndex struct {
	// list is in order of the starts.
	list []vacancy
	// lastToEnd has, of each vacancy and those before it, the one that ends last.
	lastToEnd []int32
	// longest is a binary tree whose leaves are the vacancies' lengths, with the longest below each node.
	longest []int64
}

func indexVacancies(vacancies []vacancy, d direction) *vacancyIndex {
	const noVacancy = -1
	leaves := 1 << bits.Len(uint(len(vacancies)))
	x := &vacancyIndex{
		list:      slices.Clone(vacancies),
		lastToEnd: make([]int32, len(vacancies)),
		longest:   slices.Repeat([]int64{noVacancy}, 2*leaves),
	}
	for i := range x.list {
		x.list[i].Span = d.view(x.list[i].Span)
	}
	slices.SortFunc(x.list, func(a, b vacancy) int { return cmp.Compare(a.Start, b.Start) })
	for i, v := range x.list {
		x.longest[leaves+i] = v.End - v.Start
		x.lastToEnd[i] = int32(i)
		if i > 0 && x.list[x.lastToEnd[i-1]].End >= v.End {
			x.lastToEnd[i] = x.lastToEnd[i-1]
		}
	}
	for node := leaves - 1; node > 0; node-- {
		x.longest[node] = max(x.longest[2*node], x.longest[2*node+1])
	}
	return x
}

func (x *vacancyIndex) next(span Span) (wait int64, in *vacancy) {
	const root = 1
	later := sort.Search(len(x.list), func(i int) bool { return x.list[i].Start > span.Start })
	if later > 0 {
		if around := &x.list[x.lastToEnd[later-1]]; around.End >= span.End {
			return 0, around
		}
	}
	leaves := len(x.longest) / 2
	length := span.End - span.Start
	node := leaves + later
	for x.longest[node] < length {
		// Climb while the node is a right child, then step to the right.
		node = node>>bits.TrailingZeros(^uint(node)) + 1
		if node == root {
			return never, nil
		}
	}
	for node < leaves {
		node *= 2
		if x.longest[node] < length {
			node++
		}
	}
	in = &x.list[node-leaves]
	return in.Start - span.Start, in
}
