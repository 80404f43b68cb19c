package schedule

import "errors"

// unitRule lets one request at a time hold a resource, or a numbered unit of a pool.
// A booking holds the time before and after it as well, and every part that its resource divides into.
type unitRule struct{}

func (unitRule) validate(s *Schedule) error {
	return s.validateResources(func(whole *Resource) error {
		for _, part := range whole.Parts {
			if part < 0 || part >= len(s.Resources) || whole.isPool() || s.Resources[part].isPool() {
				return errors.New("it and each of its parts must be a resource of one unit")
			}
		}
		return nil
	})
}

func (unitRule) claim(c *claims) {
	firstTrack := make([]int, len(c.Resources))
	for resource := range c.Resources {
		if c.Resources[resource].isPool() && !c.byUnit[resource] {
			firstTrack[resource] = none // poolRule counts it
			continue
		}
		firstTrack[resource] = len(c.tracks)
		for range c.units(resource) {
			c.exclusive(ofResource(resource))
		}
	}
	c.onCandidate(func(own *candidate) {
		if firstTrack[own.Resource] == none {
			return
		}
		for resource := range c.eachCovered(own.Resource) {
			own.hold(firstTrack[resource] + own.Unit)
		}
	})
}

func (unitRule) referee(plan *planState) referee { return unitReferee{plan} }

// unitReferee needs no books of its own, since the state of the plan says who holds what.
type unitReferee struct{ *planState }

func (unitReferee) grounds() grounds { return ofHolders }

func (r unitReferee) judgeUse(t *trial) {
	if r.Resources[t.Resource].Bulk {
		return
	}
	r.eachBlocker(t.request, t.Use, func(own, other *holding) bool {
		return t.object(r.takenBy(t.Unit, own, other))
	})
	for _, other := range t.beside {
		if other.request != t.request && other.Unit == t.Unit && r.sharedPart(t.Resource, other.Resource) != none {
			r.judgeBeside(t, other)
		}
	}
}

// judgeBeside objects wherever a use overlaps that of a partner which is not granted yet.
func (r unitReferee) judgeBeside(t *trial, partner requestUse) {
	var others holdings
	others.add(r.Schedule, partner.request, partner.Use)
	for _, own := range r.appendHoldings(nil, t.request, t.Use) {
		for other := range others.overlapping(own.held) {
			if !t.wantsMore() {
				return
			}
			t.object(r.takenBy(t.Unit, &own, other))
		}
	}
}

func (r unitReferee) sweep(f *faultList) {
	for resource := range r.Resources {
		switch own := &r.Resources[resource]; {
		case own.Bulk || r.isUnnumbered && own.isLarge(): // poolRule counts it
		case r.isUnnumbered:
			r.sweepUnit(f, resource, AllUnits, own.Capacity)
		default:
			for unit := range r.units(resource) {
				r.sweepUnit(f, resource, unit, 1)
			}
		}
	}
}

func (r unitReferee) sweepUnit(f *faultList, resource, unit, capacity int) {
	list := r.heldOn(resource, unit).inOrder()
	if len(list) <= max(1, capacity) {
		return
	}
	f.pairUp(list, capacity, func(own, other *holding) (Obstacle, bool) {
		// Requests for a whole meet in each of its parts, and one of those speaks for all.
		if r.sharedPart(int(own.resource), int(other.resource)) != resource {
			return Obstacle{}, false
		}
		return r.takenBy(unit, own, other), true
	})
}

// takenBy returns the obstacle that one holding is to another.
func (s *Schedule) takenBy(unit int, own, other *holding) Obstacle {
	o := Obstacle{
		Kind:      Taken,
		Resource:  int(own.resource),
		Unit:      unit,
		Holder:    int(other.request),
		Span:      other.asked,
		Row:       int(own.row),
		HolderRow: int(other.row),
	}
	if other.resource != own.resource {
		o.Through = int(other.resource) + 1
	}
	first := &s.Requests[own.request].Parts[own.part]
	second := &s.Requests[other.request].Parts[other.part]
	hasMargins := first.Before+first.After+second.Before+second.After > 0
	if !hasMargins || own.asked == Always || other.asked == Always {
		return o
	}
	gap := s.gapBetween(own.asked, other.asked)
	if gap.HolderIsFirst {
		first, second = second, first
	}
	gap.Teardown = first.After
	gap.Setup = second.Before
	// The margins are worth naming only if the two would fit without them.
	if gap.Seconds >= s.Buffer {
		o.Gap = new(gap)
	}
	return o
}
