package solve

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// A Model is a weighted set packing problem: objects, numbered from 0, and
// constraints, each a set of objects of which at most one may be chosen.
// It is made by a [Builder], never changes, and is safe for concurrent use.
type Model struct {
	weights []int64
	scale   int
	sets    graph.Lists
}

// NumObjects returns the number of objects.
func (m *Model) NumObjects() int { return len(m.weights) }

// NumConstraints returns the number of constraints.
func (m *Model) NumConstraints() int { return m.sets.Len() }

// Scale returns the number of decimal places that all of the model's weights share.
func (m *Model) Scale() int { return m.scale }

// Weight returns an object's weight, at the model's scale.
func (m *Model) Weight(object int) Decimal { return Decimal{m.weights[object], m.scale} }

// Constraint returns the members of a constraint in ascending order.
// The slice belongs to the model and must not be changed.
func (m *Model) Constraint(index int) []int32 { return m.sets.At(index) }

// Conflicts yields every object with those it shares a constraint with, in
// ascending order: the conflict graph, a row at a time, so that it never has
// to fit in memory. The slice is reused between rows.
func (m *Model) Conflicts() iter.Seq2[int, []int32] {
	return func(yield func(int, []int32) bool) {
		rows := graph.NewExpander(m.sets, m.sets.Transpose(len(m.weights)))
		var row []int32
		for object := range m.weights {
			row = rows.AppendSorted(row[:0], int32(object))
			if !yield(object, row) {
				return
			}
		}
	}
}

// NumConflicts returns the number of pairs of objects that share a constraint:
// the edges of the conflict graph.
func (m *Model) NumConflicts() int64 {
	return graph.CountEdges(m.sets, m.sets.Transpose(len(m.weights)))
}

// WithCliques returns the same problem with its conflicts grouped anew into
// large constraints. For a graph, that gives a much tighter linear relaxation.
func (m *Model) WithCliques() *Model {
	const work = 300_000_000
	adjacency := graph.Lists{Items: make([]int32, 0, len(m.sets.Items))}
	for _, row := range m.Conflicts() {
		adjacency.Add(row...)
	}
	return &Model{m.weights, m.scale, graph.CoverWithCliques(adjacency, work)}
}

// WithWeights returns a model with the same constraints and other weights, one for each object.
func (m *Model) WithWeights(weights []Decimal) (*Model, error) {
	if len(weights) != len(m.weights) {
		return nil, fmt.Errorf("%d weights are given for %d objects", len(weights), len(m.weights))
	}
	units, scale, err := commonScale(weights)
	if err != nil {
		return nil, err
	}
	return &Model{units, scale, m.sets}, nil
}

// A Builder collects the objects and constraints of a [Model], in any order.
// The zero value is ready to use.
type Builder struct {
	weights []Decimal
	sets    graph.Lists
	err     error
}

// AddObject adds an object and returns its number. An object of weight 0 is
// chosen when it fits; one of negative weight never is.
func (b *Builder) AddObject(weight Decimal) int {
	b.weights = append(b.weights, weight)
	return len(b.weights) - 1
}

// AddConstraint allows at most one of the objects. Repeats count once.
func (b *Builder) AddConstraint(objects ...int) {
	first := len(b.sets.Items)
	if first+len(objects) > math.MaxInt32 {
		b.err = errors.New("the constraints have more than 2^31 members in all")
		return
	}
	ascending := true
	for i, object := range objects {
		if object < 0 || object > math.MaxInt32 {
			b.err = fmt.Errorf("constraint %d names object %d, which does not exist", b.sets.Len(), object)
		}
		ascending = ascending && (i == 0 || objects[i-1] < object)
		b.sets.Items = append(b.sets.Items, int32(object))
	}
	if !ascending {
		members := b.sets.Items[first:]
		slices.Sort(members)
		b.sets.Items = b.sets.Items[:first+len(slices.Compact(members))]
	}
	b.sets.Close()
}

// Grow reserves room for further constraints with that many members in all.
func (b *Builder) Grow(constraints, members int) { b.sets.Grow(constraints, members) }

// Model checks what was added and returns it as a model, leaving the builder
// empty. Weights whose total would not fit give [ErrOverflow].
func (b *Builder) Model() (*Model, error) {
	built := *b
	*b = Builder{}
	if built.err != nil {
		return nil, built.err
	}
	for c := range built.sets.Len() {
		if members := built.sets.At(c); len(members) > 0 && int(members[len(members)-1]) >= len(built.weights) {
			return nil, fmt.Errorf("constraint %d names object %d, which does not exist", c, members[len(members)-1])
		}
	}
	weights, scale, err := commonScale(built.weights)
	if err != nil {
		return nil, err
	}
	return &Model{weights, scale, built.sets}, nil
}

// commonScale brings weights to one scale, at which their magnitudes must have a sum.
func commonScale(weights []Decimal) ([]int64, int, error) {
	scale := 0
	for _, weight := range weights {
		if weight.Scale < 0 || weight.Scale > maxScale {
			return nil, 0, fmt.Errorf("a weight has scale %d; use 0 to %d", weight.Scale, maxScale)
		}
		scale = max(scale, weight.Scale)
	}
	scaled := make([]int64, len(weights))
	var total int64
	for i, weight := range weights {
		units, fits := timesTen(weight.Units, scale-weight.Scale)
		magnitude := max(units, -units)
		total += magnitude
		if !fits || magnitude < 0 || total < 0 {
			return nil, 0, ErrOverflow
		}
		scaled[i] = units
	}
	return scaled, scale, nil
}
