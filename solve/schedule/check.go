package schedule

import "slices"

// mostPairs is where a check stops listing every pair; from there on it lists enough to mark every request.
const mostPairs = 200_000

// Findings are what a check has found.
type Findings struct {
	// Obstacles has a list for each request. A clash is in the lists of both sides.
	Obstacles [][]Obstacle
	// Open counts the requests with a window or a choice of resources, which is not booked yet and so not checked.
	Open int
	// CutShort is set if there are 200,000 clashes or more.
	CutShort bool
}

// Check takes every request as granted, unless it is skipped or pinned as never, and finds the
// double bookings, the resources that do not suit or cannot arrive in time, the limits that are passed and the bundles that are not whole.
func (s *Schedule) Check() (*Findings, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	c, byResource := newChecker(s), make([][]holding, len(s.Resources))
	counted := newLimits(s)
	var booked []Use
	visited, travelling := visits{}, map[int][]Use{}
	for r := range s.Requests {
		if !s.Requests[r].takesPart() {
			continue
		}
		c.join(r)
		booked = c.booked(booked[:0], r)
		c.Obstacles[r] = slices.AppendSeq(c.Obstacles[r], s.ruledOut(r, booked))
		counted.chargeLargePools(r, booked)
		for _, u := range booked {
			counted.charge(r, u)
			if s.Resources[u.Resource].Bulk || s.Resources[u.Resource].isLarge() {
				continue
			}
			for resource := range s.eachCovered(u.Resource) {
				byResource[resource] = s.appendHoldings(byResource[resource], r, u)
			}
			if s.isVisit(r, u) {
				visited.add(s, r, u)
				travelling[r] = append(travelling[r], u)
			}
		}
	}
	for resource, list := range byResource {
		c.sweep(Obstacle{Kind: Taken, Resource: resource, Unit: AllUnits}, s.Resources[resource].Capacity, list)
	}
	visited.sort()
	for r, uses := range travelling {
		c.addTrips(visited, r, uses)
	}
	counted.addExcesses(c.Obstacles)
	c.addLoners(func(r int) bool { return s.Requests[r].takesPart() })
	return c.finish(), nil
}

// chargeLargePools counts the units that a request takes before they are numbered.
// The needs of one row take a unit each, and its other rows can share those.
func (l *limits) chargeLargePools(r int, uses []Use) {
	s := l.schedule
	type unit struct{ resource, nth int }
	var units []unit
	var held [][]Span
	var rows []int
	for i, u := range uses {
		if !s.Resources[u.Resource].isLarge() {
			continue
		}
		own, part := unit{resource: u.Resource}, s.partOf(r, u)
		for _, other := range uses[:i] {
			if other.Resource == u.Resource && s.partOf(r, other).Row == part.Row {
				own.nth++
			}
		}
		at := slices.Index(units, own)
		if at < 0 {
			at, units, held, rows = len(units), append(units, own), append(held, nil), append(rows, part.Row)
		}
		held[at] = s.heldBy(held[at], part, u.Delay)
	}
	for at, own := range units {
		book := l.ledger(own.resource, ofUnits)
		book.charges = appendUnion(book.charges, held[at], charge{amount: 1, request: int32(r), row: int32(rows[at])})
	}
}

// booked appends the uses that a request leaves no doubt about.
func (c *checker) booked(uses []Use, r int) []Use {
	isOpen := false
	for p := range c.Requests[r].Parts {
		part := &c.Requests[r].Parts[p]
		for n, need := range part.Needs {
			if len(need.Resources) > 1 || c.starts(part) > 1 || part.Option > 1 || part.Option == 1 && slices.ContainsFunc(c.Requests[r].Parts, func(other Part) bool { return other.Option > 1 }) {
				isOpen = true
			} else {
				uses = append(uses, Use{Part: p, Need: n, Resource: need.Resources[0], Delay: c.delay(part, 0)})
			}
		}
	}
	if isOpen {
		c.Open++
	}
	return uses
}

// Check finds the clashes among some objects of the model, whose units and starts are settled.
func (e *Encoding) Check(objects []int) *Findings {
	l, ways := e.layout, e.waysOf(objects)
	c, granted := newChecker(l.Schedule), make([]bool, len(l.Requests))
	for _, w := range ways {
		if granted[w.request] {
			c.Obstacles[w.request] = append(c.Obstacles[w.request], Obstacle{Kind: Doubled, Holder: -1})
		} else {
			granted[w.request] = true
			c.join(int(w.request))
		}
	}
	c.sweepUnits(l.holdersOf(ways))
	return c.finish()
}

// sweepUnits finds the units that are booked twice.
func (c *checker) sweepUnits(h *holders) {
	for resource := range h.Resources {
		for unit := 0; unit < h.units(resource) && !h.Resources[resource].Bulk; unit++ {
			c.sweep(Obstacle{Kind: Taken, Resource: resource, Unit: unit}, 1, h.byUnit[h.firstUnit[resource]+unit])
		}
	}
}

type checker struct {
	*Schedule
	Findings
	groups [][]holding
	pairs  int
}

func newChecker(s *Schedule) *checker {
	return &checker{Schedule: s, Findings: Findings{Obstacles: make([][]Obstacle, len(s.Requests))}, groups: make([][]holding, len(s.Groups))}
}

func (c *checker) join(r int) {
	if group := c.Requests[r].Group - 1; group >= 0 {
		c.groups[group] = append(c.groups[group], holding{held: Always, asked: Always, request: int32(r)})
	}
}

func (c *checker) finish() *Findings {
	for _, members := range c.groups {
		c.sweep(Obstacle{Kind: Rival}, 1, members)
	}
	c.CutShort = c.pairs >= mostPairs
	return &c.Findings
}

// sweep pairs each holding with those before it whenever there are more of them than units.
func (c *checker) sweep(place Obstacle, units int, list []holding) {
	sortHoldings(list)
	var active []holding
	seen, firstEnd := map[[2]int32]bool{}, Always.End
	for _, h := range list {
		if h.held.Start >= firstEnd {
			active, firstEnd = slices.DeleteFunc(active, func(a holding) bool { return a.held.End <= h.held.Start }), Always.End
			for _, a := range active {
				firstEnd = min(firstEnd, a.held.End)
			}
		}
		for _, a := range slices.Backward(active) {
			if len(active) < units {
				break
			}
			// Requests for a whole meet in each of its parts, and one of those speaks for all.
			if place.Kind == Taken && c.sharedPart(int(a.resource), int(h.resource)) != place.Resource {
				continue
			}
			if pair := [2]int32{min(a.request, h.request), max(a.request, h.request)}; a.request != h.request && !seen[pair] {
				seen[pair], c.pairs = true, c.pairs+1
				c.add(place, a, h)
				c.add(place, h, a)
			}
			if a.request != h.request && c.pairs >= mostPairs {
				break
			}
		}
		active, firstEnd = append(active, h), min(firstEnd, h.held.End)
	}
}

func (c *checker) add(o Obstacle, own, other holding) {
	o.Holder, o.Span = int(other.request), other.asked
	if o.Kind == Taken {
		o = c.takenBy(int(own.resource), o.Unit, &own, &other)
	}
	c.Obstacles[own.request] = append(c.Obstacles[own.request], o)
}
