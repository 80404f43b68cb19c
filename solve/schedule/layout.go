package schedule

// A layout is a schedule with the units of its pools numbered.
type layout struct {
	*Schedule
	// firstUnit has the number of each resource's first unit, and then the number of all units.
	firstUnit []int
	// irregular marks the pools in which several spans must share one unit.
	irregular []bool
	// isUnnumbered is set for a check of what is asked for. Each pool then has one unit, which stands for all.
	isUnnumbered bool
}

// mostUnits caps the unit that a given plan may name, since each up to it takes memory.
const mostUnits = 1 << 20

// newLayout gives each pool no more units than could ever be in use.
func newLayout(s *Schedule) *layout {
	// An earlier plan may have had more rows, and so more units in use.
	const spareForEarlier = 8
	l := &layout{Schedule: s, firstUnit: make([]int, len(s.Resources)+1), irregular: make([]bool, len(s.Resources))}
	demands := l.poolDemands()
	named := s.earlierUnits()
	for resource := range s.Resources {
		useful := mostAtOnce(demands[resource])
		if l.irregular[resource] {
			useful = len(demands[resource])
		} else if s.Earlier != nil && s.Resources[resource].isNumbered() {
			useful = 2*useful + spareForEarlier
		}
		units := min(s.Resources[resource].Capacity, max(useful, named[resource]))
		l.firstUnit[resource+1] = l.firstUnit[resource] + max(1, units)
	}
	return l
}

func newUnnumberedLayout(s *Schedule) *layout {
	l := &layout{Schedule: s, firstUnit: make([]int, len(s.Resources)+1), isUnnumbered: true}
	for resource := range l.firstUnit {
		l.firstUnit[resource] = resource
	}
	return l
}

// poolDemands returns the spans in which each numbered pool may be wanted, and marks those that are irregular.
func (l *layout) poolDemands() map[int][]Span {
	demands := map[int][]Span{}
	if !l.hasResource((*Resource).isNumbered) {
		return demands
	}
	for r := range l.Requests {
		for part, resource := range l.Requests[r].wanted() {
			if !l.Resources[resource].isNumbered() {
				continue
			}
			for _, span := range part.times() {
				span.End += l.longestDelay(part)
				demands[resource] = l.appendHeld(demands[resource], part, span)
				// Spans that must share a unit can need more units than ever overlap.
				held := l.withMargins(part, span)
				mayWrap := l.Calendar == Weekly && (held.Start < 0 || held.End > week)
				if len(part.Spans) > 1 || mayWrap {
					l.irregular[resource] = true
				}
			}
		}
	}
	return demands
}

// earlierUnits returns, for each pool, how many units it takes to have all that the earlier plan names.
func (s *Schedule) earlierUnits() map[int]int {
	named := map[int]int{}
	for _, earlier := range s.Earlier {
		for _, u := range earlier.Uses {
			if u.Resource < 0 || u.Resource >= len(s.Resources) {
				continue
			}
			if pool := &s.Resources[u.Resource]; pool.isNumbered() && u.Unit < min(mostUnits, pool.Capacity) {
				named[u.Resource] = max(named[u.Resource], u.Unit+1)
			}
		}
	}
	return named
}

func (l *layout) allUnits() int { return l.firstUnit[len(l.Resources)] }

func (l *layout) units(resource int) int { return l.firstUnit[resource+1] - l.firstUnit[resource] }

// withRoomFor returns a layout with every unit that a plan names. Where a pool has more, it adds enough
// for any rejected request, which would else seem to be kept out by how the units happen to be numbered.
func (l *layout) withRoomFor(placements []Placement) *layout {
	if !l.hasResource((*Resource).isNumbered) {
		return l
	}
	named := make([]int, len(l.Resources))
	for _, placement := range placements {
		for _, u := range placement.Uses {
			named[u.Resource] = max(named[u.Resource], u.Unit+1)
		}
	}
	spare := l.mostWantedByRejected(placements)
	wider := *l
	wider.firstUnit = make([]int, len(l.firstUnit))
	for resource := range l.Resources {
		units := l.units(resource)
		if pool := &l.Resources[resource]; pool.isNumbered() {
			units = max(units, min(pool.Capacity, named[resource]+spare[resource]))
		}
		wider.firstUnit[resource+1] = wider.firstUnit[resource] + units
	}
	return &wider
}

// mostWantedByRejected returns the most units of each resource that one rejected request, with its bundle, may want.
func (l *layout) mostWantedByRejected(placements []Placement) []int {
	type bundleWant struct{ bundle, resource int }
	most := make([]int, len(l.Resources))
	own := make([]int, len(l.Resources))
	ofBundles := map[bundleWant]int{}
	for r, placement := range placements {
		if placement.Granted {
			continue
		}
		request := &l.Requests[r]
		for _, resource := range request.wanted() {
			own[resource]++
			if key := (bundleWant{bundle: request.Bundle, resource: resource}); key.bundle != 0 {
				ofBundles[key]++
				own[resource] = ofBundles[key]
			}
		}
		for _, resource := range request.wanted() {
			most[resource] = max(most[resource], own[resource])
			own[resource] = 0
		}
	}
	return most
}
