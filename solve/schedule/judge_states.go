package schedule

import "strings"

// A state says whether a resource can meet a need at one start.
type state uint8

const (
	unknown state = iota
	vacant
	occupied // other requests have it, or fill one of its limits
	shut     // it would not do even if nobody else had it
)

// stateOf finds whether any unit of a use's resource would do.
func (j *judge) stateOf(request int, u Use) state {
	// The last units of a pool are the least used.
	for u.Unit = j.units(u.Resource) - 1; u.Unit >= 0; u.Unit-- {
		switch o := j.firstObstacle(request, u, nil); {
		case o == nil:
			return vacant
		case j.trial.objector.grounds() != ofHolders:
			return shut
		case o.Unit == AllUnits:
			return occupied
		}
	}
	return occupied
}

// A stateCache remembers the states of all resources for each ask, since requests mostly ask for the same few spans.
type stateCache struct {
	byAsk map[ask][]state
	// unshared is for the needs whose states are not remembered.
	unshared []state
}

// An ask is a need with one span and all that its part says of it, apart from its resources.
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
		key.seats = need.Wants.Seats
		key.features = strings.Join(need.Wants.Features, "\x00")
	}
	return key
}

// forget is for when some uses have come or gone.
func (c *stateCache) forget(uses []Use) {
	if len(uses) > 0 {
		c.byAsk = nil
	}
}

func (c *stateCache) of(key ask, resources int) []state {
	const mostBytes = 1 << 24
	if c.byAsk[key] == nil {
		if c.byAsk == nil || len(c.byAsk)*resources > mostBytes {
			c.byAsk = map[ask][]state{}
		}
		c.byAsk[key] = make([]state, resources)
	}
	return c.byAsk[key]
}

// statesFor returns the state of each resource that could meet a need, by its index in the schedule. It holds until the next call.
func (j *judge) statesFor(request int, u Use) []state {
	// With few resources to a need, to look the states up costs as much as to work them out.
	const fewResources = 4
	part := j.partOf(request, u)
	resources := part.Needs[u.Need].Resources
	if j.states.unshared == nil {
		j.states.unshared = make([]state, len(j.Resources))
	}
	states := j.states.unshared
	isShared := len(resources) > fewResources && len(part.Spans) <= 1 && !j.singlesOut(request, u)
	if isShared {
		states = j.states.of(askOf(part, u), len(j.Resources))
	}
	for _, resource := range resources {
		if !isShared || states[resource] == unknown {
			u.Resource = resource
			states[resource] = j.stateOf(request, u)
		}
	}
	return states
}

// singlesOut reports whether a rule objects to this very request on some resource of a need.
// What the judge says of it then holds for no other.
func (j *judge) singlesOut(request int, u Use) bool {
	for _, referee := range j.useReferees {
		if referee.grounds() != ofThisRequest {
			continue
		}
		for _, resource := range j.needOf(request, u).Resources {
			u.Resource = resource
			t := j.openFor(request, u, nil, 1)
			referee.judgeUse(t)
			if len(t.found) > 0 {
				return true
			}
		}
	}
	return false
}

// canMeet reports whether some resource is free for a need at a start.
func (j *judge) canMeet(request int, u Use) bool {
	return hasVacancy(j.statesFor(request, u), j.needOf(request, u).Resources)
}

func hasVacancy(states []state, resources []int) bool {
	for _, resource := range resources {
		if states[resource] == vacant {
			return true
		}
	}
	return false
}

// canStart reports whether each need of a part, taken alone, can be met at some one start.
func (j *judge) canStart(request, p int) bool {
	part := &j.Requests[request].Parts[p]
	for start := range j.starts(part) {
		u := Use{Part: p, Delay: j.delay(part, start)}
		for u.Need < len(part.Needs) && j.canMeet(request, u) {
			u.Need++
		}
		if u.Need == len(part.Needs) {
			return true
		}
	}
	return false
}
