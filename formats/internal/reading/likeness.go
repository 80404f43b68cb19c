package reading

import (
	"sync"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// A likeness is what is kept of a reading to compare it with others.
type likeness struct {
	// outline is set for a reading that has no model.
	outline *uint64
	// model returns nil if there can be none.
	model func() *modelPrint
}

type modelPrint struct {
	sum                  uint64
	objects, constraints int
}

func printOf(m *solve.Model) *modelPrint {
	return &modelPrint{Fingerprint(m), m.NumObjects(), m.NumConstraints()}
}

func (q inquiry) likenessOf(p *formats.Problem) likeness {
	if p.Model != nil {
		known := printOf(p.Model)
		return likeness{model: func() *modelPrint { return known }}
	}
	l := likeness{model: sync.OnceValue(func() *modelPrint {
		expanded := *p
		if expanded.Expand(q.options.Limits) != nil {
			return nil
		}
		return printOf(expanded.Model)
	})}
	if sum, ok := p.Schedule.Outline(); ok {
		l.outline = &sum
	}
	return l
}

// isSame reports whether two readings have the same conflicts and weights. It builds models only if their outlines leave that open.
func (l likeness) isSame(other likeness) bool {
	if l.outline != nil && other.outline != nil && *l.outline == *other.outline {
		return true
	}
	return l.model() != nil && other.model() != nil && l.model().sum == other.model().sum
}

// hasSamePlans also holds for two readings that have no conflicts at all.
func (l likeness) hasSamePlans(other likeness) bool {
	return l.isSame(other) || l.model() != nil && other.model() != nil &&
		l.model().constraints+other.model().constraints == 0 && l.model().objects == other.model().objects
}
