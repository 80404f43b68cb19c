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

func (d direction) view(span Span) Span {
	if d == back {
		return Span{-span.End, -span.Start}
	}
	return span
}

func (d direction) sign() int64 { return 1 - 2*int64(d) }

// never is a wait beyond any schedule's times.
var never = Always.End

// A vacancy is a time in which a unit may be free.
type vacancy struct {
	Span
	resource, unit int32
}

// A vacancyIndex finds the next vacancy that is long enough, in one direction.
type vacancyIndex struct {
	list    []vacancy // in order of their starts
	lasting []int32   // of each and those before it, the one that ends last
	longest []int64   // a binary tree over their lengths
}

func indexVacancies(vacancies []vacancy, d direction) *vacancyIndex {
	leaves := 1 << bits.Len(uint(len(vacancies)))
	x := &vacancyIndex{slices.Clone(vacancies), make([]int32, len(vacancies)), slices.Repeat([]int64{-1}, 2*leaves)}
	for i := range x.list {
		x.list[i].Span = d.view(x.list[i].Span)
	}
	slices.SortFunc(x.list, func(a, b vacancy) int { return cmp.Compare(a.Start, b.Start) })
	for i, v := range x.list {
		x.lasting[i], x.longest[leaves+i] = int32(i), v.End-v.Start
		if i > 0 && x.list[x.lasting[i-1]].End >= v.End {
			x.lasting[i] = x.lasting[i-1]
		}
	}
	for node := leaves - 1; node > 0; node-- {
		x.longest[node] = max(x.longest[2*node], x.longest[2*node+1])
	}
	return x
}

// next returns the shortest wait after which a span lies within a vacancy, and that vacancy.
func (x *vacancyIndex) next(span Span) (wait int64, in *vacancy) {
	after := sort.Search(len(x.list), func(i int) bool { return x.list[i].Start > span.Start })
	if after > 0 && x.list[x.lasting[after-1]].End >= span.End {
		return 0, &x.list[x.lasting[after-1]]
	}
	leaves, length := len(x.longest)/2, span.End-span.Start
	node := leaves + after
	for x.longest[node] < length { // up and to the right
		node = node>>bits.TrailingZeros(^uint(node)) + 1
		if node == 1 {
			return never, nil
		}
	}
	for node < leaves {
		node *= 2
		if x.longest[node] < length {
			node++
		}
	}
	return x.list[node-leaves].Start - span.Start, &x.list[node-leaves]
}

// vacancies are those of some resources. Each direction is indexed when it is first asked for.
type vacancies struct {
	resources []int
	list      []vacancy
	indexes   [2]*vacancyIndex
}

func (v *vacancies) next(d direction, span Span) (wait int64, in *vacancy) {
	if v.indexes[d] == nil {
		v.indexes[d] = indexVacancies(v.list, d)
	}
	return v.indexes[d].next(d.view(span))
}

// vacanciesOf lists when no request holds the units of some resources. It may list too much, but never too little.
// margins is the most that any request holds before and after its spans.
func (h *holders) vacanciesOf(resources []int, hours []Span, margins Span) *vacancies {
	v := &vacancies{resources: resources}
	for _, resource := range resources {
		var open []Span
		for unit := range h.units(resource) {
			held, within := h.byUnit[h.firstUnit[resource]+unit], timeless
			if h.Resources[resource].Bulk {
				held = nil
			}
			// A unit that is seldom held is soon found free, and its nights are not worth listing.
			if 4*len(held) >= len(hours) {
				if open == nil {
					open = h.Resources[resource].openWithin(hours)
				}
				within = open
			}
			for _, span := range within {
				span = Span{span.Start - margins.Start, span.End + margins.End}
				for other := range overlapping(held, []Span{span}) {
					if other.held.Start > span.Start {
						v.list = append(v.list, vacancy{Span{span.Start, other.held.Start}, int32(resource), int32(unit)})
					}
					span.Start = max(span.Start, other.held.End)
				}
				if span.Start < span.End {
					v.list = append(v.list, vacancy{span, int32(resource), int32(unit)})
				}
			}
		}
	}
	return v
}

// openWithin cuts a resource's closures out of some spans, as far as that is quickly done.
func (r *Resource) openWithin(spans []Span) []Span {
	const mostWork = 200_000
	open, waiting := []Span{}, slices.Clone(spans)
	for work := 0; len(waiting) > 0; work += len(r.Closures) {
		span := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if work > mostWork {
			open = append(open, span)
		} else if closure, closed := r.closedDuring(span); closed {
			sides := []Span{{span.Start, closure.Start}, {closure.End, span.End}}
			waiting = append(waiting, slices.DeleteFunc(sides, func(side Span) bool { return side.Start >= side.End })...)
		} else {
			open = append(open, span)
		}
	}
	return open
}
