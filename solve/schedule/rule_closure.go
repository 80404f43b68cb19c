package schedule

import "errors"

// A Closure is a time in which a resource is unavailable.
type Closure struct {
	Span
	// Period is the seconds after which it comes again, or 0.
	Period int64
}

// closureRule keeps bookings out of the closures of their resource and of its parts.
type closureRule struct{}

func (closureRule) validate(s *Schedule) error {
	return s.validateResources(func(resource *Resource) error {
		for _, c := range resource.Closures {
			if !c.isValid() || !isLength(c.Period) {
				return errors.New("a closure ends before it starts, or is too long")
			}
		}
		return nil
	})
}

func (closureRule) claim(c *claims) {
	if !c.hasResource((*Resource).hasClosures) {
		return
	}
	c.onCandidate(func(own *candidate) {
		part := own.part
		for covered := range c.eachCovered(own.Resource) {
			if resource := &c.Resources[covered]; resource.hasClosures() {
				own.startOnly(func(delay int64) bool { return resource.isOpenFor(part, delay) })
			}
		}
	})
}

func (closureRule) referee(plan *planState) referee {
	if !plan.hasResource((*Resource).hasClosures) {
		return nil
	}
	return closureReferee{plan}
}

func (r *Resource) hasClosures() bool { return len(r.Closures) > 0 }

func (r *Resource) isOpenFor(part *Part, delay int64) bool {
	for _, span := range part.times() {
		if _, closed := r.closedDuring(span.delayed(delay)); closed {
			return false
		}
	}
	return true
}

// closedDuring returns the first closure that a use of the resource runs into.
func (r *Resource) closedDuring(use Span) (Span, bool) {
	// A use without a time or without a length runs only into a closure that has no end.
	hasLength := use != Always && use.End > use.Start
	for _, c := range r.Closures {
		closed := c.Span
		if c.Period > 0 {
			// This is its first repeat that ends after the use starts.
			closed = c.delayed(floorTo(use.Start-c.End, c.Period) + c.Period)
		}
		if closed == Always || hasLength && closed.overlaps(use) {
			return closed, true
		}
	}
	return Span{}, false
}

type closureReferee struct{ *planState }

func (closureReferee) grounds() grounds { return ofPlace }

func (c closureReferee) judgeUse(t *trial) {
	for covered := range c.eachCovered(t.Resource) {
		resource := &c.Resources[covered]
		if !resource.hasClosures() {
			continue
		}
		for _, span := range t.part.times() {
			closure, closed := resource.closedDuring(span.delayed(t.Delay))
			if !closed {
				continue
			}
			// It has no row, so that one closure is one obstacle to all the rows of a request.
			o := Obstacle{Kind: Closed, Resource: t.Resource, Unit: AllUnits, Holder: none, Span: closure}
			if covered != t.Resource {
				o.Through = covered + 1
			}
			if !t.object(o) {
				return
			}
		}
	}
}
