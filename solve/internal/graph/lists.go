// Package graph holds the flat structures that the solvers share, and the
// encoder that turns constraints into a conflict graph.
package graph

import "slices"

// Lists is a sequence of lists stored back to back. The zero value has none.
type Lists struct {
	Starts []int32 // list i is Items[Starts[i]:Starts[i+1]]
	Items  []int32
}

// Len returns the number of lists.
func (l *Lists) Len() int { return max(0, len(l.Starts)-1) }

// At returns list i.
func (l *Lists) At(i int) []int32 { return l.Items[l.Starts[i]:l.Starts[i+1]:l.Starts[i+1]] }

// Size returns the length of list i.
func (l *Lists) Size(i int) int { return int(l.Starts[i+1] - l.Starts[i]) }

// Close makes a list of the items appended since the last one.
func (l *Lists) Close() {
	if len(l.Starts) == 0 {
		l.Starts = append(l.Starts, 0)
	}
	l.Starts = append(l.Starts, int32(len(l.Items)))
}

// Add appends a list.
func (l *Lists) Add(items ...int32) {
	l.Items = append(l.Items, items...)
	l.Close()
}

// Grow reserves room for more lists and items.
func (l *Lists) Grow(lists, items int) {
	l.Starts = slices.Grow(l.Starts, lists+1)
	l.Items = slices.Grow(l.Items, items)
}

// Transpose returns, for each item below n, the lists that hold it, in ascending order.
func (l *Lists) Transpose(n int) Lists {
	starts := make([]int32, n+2)
	for _, item := range l.Items {
		starts[item+2]++
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	items := make([]int32, len(l.Items))
	for i := range l.Len() {
		for _, item := range l.At(i) {
			items[starts[item+1]] = int32(i)
			starts[item+1]++
		}
	}
	return Lists{starts[:n+1], items}
}
