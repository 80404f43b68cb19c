package schedule

import "strings"

// obstacles yields all that is in the way of one use by a request, and reports whether it got to the end.
// What the request's uses beside it take of the same limits counts too. An Excess holds only until the next is yielded.
// Every rule that can keep a use out belongs here; reasons and usage ask nothing else.
func (h *holders) obstacles(r int, u Use, beside []Use, yield func(Obstacle) bool) bool {
	resource := &h.Resources[u.Resource]
	if o, is := h.unsuitable(r, u); is {
		return yield(o) // who has it makes no difference
	}
	if !h.closuresOf(r, u, yield) {
		return false
	}
	for quota := range resource.Quotas {
		if o, passed := h.excess(r, quota, u, beside); passed && !yield(o) {
			return false
		}
	}
	if resource.Bulk || resource.isLarge() {
		if !resource.Bulk {
			beside = nil // they may share a unit
			h.countUnits(u.Resource)
		}
		if o, passed := h.excess(r, ofUnits, u, beside); passed {
			return yield(o)
		} else if resource.Bulk {
			return true
		}
	}
	return h.blockers(r, u, func(own, other *holding) bool { return yield(h.takenBy(u.Resource, u.Unit, own, other)) }) &&
		(!h.isVisit(r, u) || h.trips(r, u, beside, yield))
}

// trips yields the other requests, and then the uses beside it, that are too far from a use.
func (h *holders) trips(r int, u Use, beside []Use, yield func(Obstacle) bool) bool {
	var own []holding
	for _, other := range beside {
		if other.Resource == u.Resource && h.isVisit(r, other) {
			own = h.appendVisits(own, r, other)
		}
	}
	return h.tooFar(h.visits[u.Resource], r, u, yield) && h.tooFar(indexHoldings(own), r, u, yield)
}

// closuresOf yields the closures that a use runs into, and reports whether it got to the end.
func (s *Schedule) closuresOf(r int, u Use, yield func(Obstacle) bool) bool {
	times := s.partOf(r, u).times()
	for resource := range s.eachCovered(u.Resource) {
		for i := 0; len(s.Resources[resource].Closures) > 0 && i < len(times); i++ {
			closure, closed := s.Resources[resource].closedDuring(times[i].delayed(u.Delay))
			o := Obstacle{Kind: Closed, Resource: u.Resource, Unit: AllUnits, Holder: -1, Span: closure}
			if resource != u.Resource {
				o.Through = resource + 1
			}
			if closed && !yield(o) {
				return false
			}
		}
	}
	return true
}

// excess returns the obstacle, so far without holders, if a use would pass a limit.
func (h *holders) excess(r, quota int, u Use, beside []Use) (Obstacle, bool) {
	h.wanted = h.taken(h.wanted[:0], r, quota, u)
	for _, other := range beside {
		if other.Resource == u.Resource {
			h.wanted = h.taken(h.wanted, r, quota, other)
		}
	}
	return h.excessOfWanted(r, quota, u)
}

func (h *holders) excessOfWanted(r, quota int, u Use) (Obstacle, bool) {
	h.levels = levelsOf(h.levels, h.wanted)
	when, used, wanted, passed := h.ledger(u.Resource, quota).firstExcess(h.levels, false)
	h.lastExcess = Excess{Quota: quota, Used: used, Wanted: wanted}
	return Obstacle{Kind: excessKind(quota), Resource: u.Resource, Unit: AllUnits, Holder: -1, Span: when, Row: h.partOf(r, u).Row, Excess: &h.lastExcess}, passed
}

// countUnits fills in, once, how many of a pool's units are taken when.
func (h *holders) countUnits(resource int) {
	book := h.ledger(resource, ofUnits)
	if book.levels != nil {
		return
	}
	for _, list := range h.byUnit[h.firstUnit[resource]:h.firstUnit[resource+1]] {
		reach := Always.Start
		for _, holder := range list {
			if span := (Span{max(reach, holder.held.Start), holder.held.End}); span.Start < span.End {
				book.charges, reach = append(book.charges, charge{span, 1, holder.request, holder.row}), span.End
			}
		}
	}
	book.sum()
}

// A state says whether a resource can meet a need at one start.
type state uint8

const (
	unknown state = iota
	vacant
	occupied // other requests or a limit are in the way
	shut     // it would be closed or unsuitable even without them
)

// stateOf finds whether any unit of a use's resource would do.
func (h *holders) stateOf(r int, u Use) state {
	// The last units of a pool are the least used.
	for u.Unit = h.units(u.Resource) - 1; u.Unit >= 0; u.Unit-- {
		var kind ObstacleKind
		switch isClear := h.obstacles(r, u, nil, func(o Obstacle) bool { kind = o.Kind; return false }); {
		case isClear:
			return vacant
		case kind == Closed || kind == TooSmall || kind == Lacking:
			return shut
		case kind != Taken:
			return occupied
		}
	}
	return occupied
}

// An ask is all that the obstacles of a use with one span depend on, apart from its resource.
type ask struct {
	Span
	amount, before, after int64
	site, seats           int
	features              string
}

func askOf(part *Part, u Use) ask {
	need := part.Needs[u.Need]
	key := ask{Span: part.times()[0].delayed(u.Delay), amount: need.amount(), before: part.Before, after: part.After, site: part.Site}
	if need.Wants != nil {
		key.seats, key.features = need.Wants.Seats, strings.Join(need.Wants.Features, "\x00")
	}
	return key
}

// states returns the state of each resource that could meet a need, by its index in the schedule. It holds until the next call.
// Needs with many alternatives share what is known, since requests mostly ask for the same few spans.
func (h *holders) states(r int, u Use) []state {
	const fewAlternatives, mostRemembered = 4, 1 << 24
	part := h.partOf(r, u)
	need := part.Needs[u.Need]
	states, isShared := h.unshared, len(need.Resources) > fewAlternatives && len(part.Spans) <= 1
	if isShared {
		key := askOf(part, u)
		states = h.shared[key]
		if states == nil {
			if h.shared == nil || len(h.shared)*len(h.Resources) > mostRemembered {
				h.shared = map[ask][]state{}
			}
			states = make([]state, len(h.Resources))
			h.shared[key] = states
		}
	}
	for _, resource := range need.Resources {
		if !isShared || states[resource] == unknown {
			u.Resource = resource
			states[resource] = h.stateOf(r, u)
		}
	}
	return states
}

// canMeet reports whether some resource is free for a need at a start.
func (h *holders) canMeet(r int, u Use) bool {
	states := h.states(r, u)
	for _, resource := range h.partOf(r, u).Needs[u.Need].Resources {
		if states[resource] == vacant {
			return true
		}
	}
	return false
}

// canStart reports whether each need of a part, taken alone, can be met at some one start.
func (h *holders) canStart(r, p int) bool {
	part := &h.Requests[r].Parts[p]
	for start := range h.starts(part) {
		u := Use{Part: p, Delay: h.delay(part, start)}
		for u.Need < len(part.Needs) && h.canMeet(r, u) {
			u.Need++
		}
		if u.Need == len(part.Needs) {
			return true
		}
	}
	return false
}
