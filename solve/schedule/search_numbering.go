package schedule

import (
	"cmp"
	"math"
	"slices"
)

// The search mostly counts how many units of a pool are taken, and the units are numbered afterwards.

// poolsByUnit marks the pools whose units the search must place itself, since they could not be numbered afterwards.
func (l *layout) poolsByUnit() []bool {
	byUnit := slices.Clone(l.irregular)
	for r := range l.Requests {
		if len(l.Requests[r].Parts) > 1 {
			l.markSharedUnits(byUnit, &l.Requests[r])
		}
	}
	// Where a move to another unit has a cost, the search has to see it. A large pool would swamp it.
	if l.Earlier != nil && l.Keep.Units > 0 {
		for resource := range l.Resources {
			if pool := &l.Resources[resource]; pool.isNumbered() && !pool.isLarge() {
				byUnit[resource] = true
			}
		}
	}
	return byUnit
}

// markSharedUnits marks the pools that two parts of a request may hold at once, perhaps in the same unit.
func (l *layout) markSharedUnits(byUnit []bool, request *Request) {
	for option := range request.Options() {
		heldBefore := map[int][]Span{}
		for _, part := range request.PartsOf(option) {
			var pools []int
			for _, need := range part.Needs {
				for _, resource := range need.Resources {
					if l.Resources[resource].isNumbered() {
						pools = append(pools, resource)
					}
				}
			}
			held := l.withMargins(part, l.extent(part))
			for _, pool := range pools {
				byUnit[pool] = byUnit[pool] || slices.ContainsFunc(heldBefore[pool], held.overlaps)
			}
			for _, pool := range pools {
				heldBefore[pool] = append(heldBefore[pool], held)
			}
		}
	}
}

// A stay is a use of a pool that has no unit yet.
type stay struct {
	Span
	request int
	use     *Use
	// earlierUnit is the one that an earlier plan gave it, or none.
	earlierUnit int
}

// numberUnits gives a unit to each use of a pool that the search has only counted.
func (l *jobList) numberUnits(placements []Placement) {
	stays := map[int][]stay{}
	var held []Span
	for r := range placements {
		for i := range placements[r].Uses {
			u := &placements[r].Uses[i]
			if l.Resources[u.Resource].Bulk {
				u.Unit = AllUnits
			}
			if !l.Resources[u.Resource].isNumbered() || l.byUnit[u.Resource] {
				continue
			}
			earlierUnit := l.earlierUnit(r, i, *u)
			u.Unit = max(0, earlierUnit)
			// Such a use has one span at most, or its pool would be irregular.
			held = l.appendAllHeld(held[:0], l.partOf(r, *u), u.Delay)
			if len(held) > 0 {
				stays[u.Resource] = append(stays[u.Resource], stay{Span: held[0], request: r, use: u, earlierUnit: earlierUnit})
			}
		}
	}
	for resource, list := range stays {
		numberStays(list, l.units(resource))
	}
}

func (l *jobList) earlierUnit(request, index int, u Use) int {
	if l.Earlier == nil || !l.Earlier[request].Granted || index >= len(l.Earlier[request].Uses) {
		return none
	}
	was := l.Earlier[request].Uses[index]
	if was.Resource != u.Resource || was.Delay != u.Delay || was.Unit < 0 || was.Unit >= l.units(u.Resource) {
		return none
	}
	return was.Unit
}

// A poolState is how the units of a pool stand at one moment of a sweep through time.
type poolState struct {
	freeFrom []int64
	// wantedAt has, for each unit, the starts of the later stays that had it in the earlier plan.
	wantedAt [][]int64
}

// numberStays goes through the stays in time order, in which a unit is always free. A stay takes the unit that it had in the
// earlier plan, or else the one that its request had last, or else the first that nobody will want back before it is over.
func numberStays(stays []stay, units int) {
	slices.SortStableFunc(stays, func(a, b stay) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.earlierUnit, a.earlierUnit))
	})
	pool := poolState{freeFrom: slices.Repeat([]int64{math.MinInt64}, units), wantedAt: make([][]int64, units)}
	for _, one := range stays {
		if one.earlierUnit != none {
			pool.wantedAt[one.earlierUnit] = append(pool.wantedAt[one.earlierUnit], one.Start)
		}
	}
	lastUnit := map[int]int{}
	for _, one := range stays {
		if one.earlierUnit != none {
			pool.wantedAt[one.earlierUnit] = pool.wantedAt[one.earlierUnit][1:]
		}
		unit := one.earlierUnit
		if unit == none || pool.freeFrom[unit] > one.Start {
			unit = pool.unitFor(one.Span, lastUnit[one.request])
		}
		one.use.Unit = unit
		pool.freeFrom[unit] = one.End
		lastUnit[one.request] = unit
	}
}

// unitFor returns the preferred unit if it is spare for a whole span, or else the first that is, or else the one that
// is spare longest. If none is free, as in a wrong answer from elsewhere, the judge will find the clash.
func (p *poolState) unitFor(span Span, preferred int) int {
	best := preferred
	for unit := 0; unit < len(p.freeFrom) && p.spareUntil(best, span.Start) < span.End; unit++ {
		if p.spareUntil(unit, span.Start) > p.spareUntil(best, span.Start) {
			best = unit
		}
	}
	return best
}

func (p *poolState) spareUntil(unit int, now int64) int64 {
	switch {
	case p.freeFrom[unit] > now:
		return math.MinInt64
	case len(p.wantedAt[unit]) == 0:
		return math.MaxInt64
	}
	return p.wantedAt[unit][0]
}
