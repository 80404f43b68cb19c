package schedule

import (
	"cmp"
	"errors"
	"iter"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A Quota caps the use of a resource, over all its units, in each period.
type Quota struct {
	Most int64
	Per  Period
	// InSeconds makes Most a length of time. Otherwise it counts the spans that start in the period or, for [InAll], the uses.
	InSeconds bool
}

// quotaRule holds each resource to its quotas.
type quotaRule struct{}

func (quotaRule) validate(s *Schedule) error {
	return s.validateResources(func(resource *Resource) error {
		for _, quota := range resource.Quotas {
			if quota.Most < 0 || quota.Per > PerWeek {
				return errors.New("a quota is negative, or has no known period")
			}
		}
		return nil
	})
}

// claim gives each quota a track, of which a booking takes its share for the whole of each period that it falls in.
func (quotaRule) claim(c *claims) {
	if !c.hasResource((*Resource).hasQuotas) {
		return
	}
	takes := make([][]take, len(c.Resources))
	for resource := range c.Resources {
		for _, quota := range c.Resources[resource].Quotas {
			track := c.upperLimit(quota.Most, ofResource(resource))
			takes[resource] = append(takes[resource], take{track: track, shape: quota.measure()})
		}
	}
	c.onCandidate(func(own *candidate) {
		for _, t := range takes[own.Resource] {
			own.take(t.track, t.shape)
		}
	})
}

func (quotaRule) referee(plan *planState) referee {
	if !plan.hasResource((*Resource).hasQuotas) {
		return nil
	}
	q := &quotaReferee{planState: plan, ledgers: make([][]ledger, len(plan.Resources))}
	for resource := range plan.Resources {
		for _, quota := range plan.Resources[resource].Quotas {
			q.ledgers[resource] = append(q.ledgers[resource], ledger{most: quota.Most})
		}
	}
	return q
}

func (r *Resource) hasQuotas() bool { return len(r.Quotas) > 0 }

// A measure is what a quota counts.
type measure struct {
	per       Period
	inSeconds bool
}

func (q Quota) measure() measure { return measure{per: q.Per, inSeconds: q.InSeconds} }

// amounts yields what one use of a part counts, by period. A period may come more than once.
func (m measure) amounts(s *Schedule, part *Part, delay int64) iter.Seq2[Span, int64] {
	return func(yield func(Span, int64) bool) {
		if m.per == InAll && !m.inSeconds {
			yield(Always, 1)
			return
		}
		for _, span := range part.times() {
			span = span.delayed(delay)
			switch {
			case span == Always && (m.inSeconds || s.Calendar != Timeless):
				// It has no length, and falls on no day.
			case !m.inSeconds:
				if !yield(s.periodAt(m.per, span.Start), 1) {
					return
				}
			default:
				for span.Start < span.End {
					period, length := s.firstPeriodOf(m.per, span)
					if !yield(period, length) {
						return
					}
					span.Start += length
				}
			}
		}
	}
}

// appendCells makes a measure a shape, with a cell for each period.
func (m measure) appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell {
	first := len(cells)
	byStart := func(c timetable.Cell, start int64) int { return cmp.Compare(c.Start, start) }
	for period, amount := range m.amounts(at.Schedule, at.part, at.delay) {
		i, found := slices.BinarySearchFunc(cells[first:], period.Start, byStart)
		if !found {
			cells = slices.Insert(cells, first+i, timetable.Cell{Start: period.Start, End: period.End})
		}
		cells[first+i].Amount += amount
	}
	return cells
}

type quotaReferee struct {
	*planState
	// ledgers has one for each quota of each resource.
	ledgers [][]ledger
	wanted  bill
}

func (q *quotaReferee) appendCharges(charges []charge, quota, request int, u Use) []charge {
	part := q.partOf(request, u)
	for period, amount := range q.Resources[u.Resource].Quotas[quota].measure().amounts(q.Schedule, part, u.Delay) {
		charges = append(charges, charge{Span: period, amount: amount, request: int32(request), row: int32(part.Row)})
	}
	return charges
}

func (q *quotaReferee) add(request int, uses []Use) {
	for _, u := range uses {
		for quota := range q.ledgers[u.Resource] {
			book := &q.ledgers[u.Resource][quota]
			book.replace(q.appendCharges(book.charges, quota, request, u))
		}
	}
}

func (q *quotaReferee) remove(request int, uses []Use) {
	for _, u := range uses {
		for quota := range q.ledgers[u.Resource] {
			q.ledgers[u.Resource][quota].remove(request)
		}
	}
}

func (*quotaReferee) grounds() grounds { return ofHolders }

func (q *quotaReferee) judgeUse(t *trial) {
	for quota := 0; quota < len(q.ledgers[t.Resource]) && t.wantsMore(); quota++ {
		book := &q.ledgers[t.Resource][quota]
		if t.isGranted && book.isKept() {
			continue
		}
		q.wanted.charges = q.appendCharges(q.wanted.charges[:0], quota, t.request, t.Use)
		for _, other := range t.beside {
			if other.Resource == t.Resource {
				q.wanted.charges = q.appendCharges(q.wanted.charges, quota, other.request, other.Use)
			}
		}
		book.judge(t, &q.wanted, OverQuota, quota)
	}
}

func (*quotaReferee) distance(t *trial, o Obstacle, d direction) int64 {
	// It may be enough that the start of a span leaves the period.
	return t.distanceToLeave(o.Span, d, func(span Span) Span {
		return Span{Start: span.Start, End: min(span.End, span.Start+blindStep)}
	})
}
