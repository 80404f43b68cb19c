package schedule

import (
	"errors"
	"slices"
)

// poolRule keeps the bookings of a pool within its capacity, by counting them.
type poolRule struct{}

func (poolRule) validate(s *Schedule) error {
	return s.validateResources(func(resource *Resource) error {
		if resource.Capacity < 0 {
			return errors.New("its capacity is negative")
		}
		return nil
	})
}

// claim gives a pool one track, unless its units have one each.
func (poolRule) claim(c *claims) {
	trackOf := map[int]int{}
	for resource := range c.Resources {
		if pool := &c.Resources[resource]; pool.isPool() && !c.byUnit[resource] {
			trackOf[resource] = c.upperLimit(int64(max(1, pool.Capacity)), ofResource(resource))
		}
	}
	if len(trackOf) == 0 {
		return
	}
	c.onCandidate(func(own *candidate) {
		if c.Resources[own.Resource].isPool() && !c.byUnit[own.Resource] {
			own.hold(trackOf[own.Resource])
		}
	})
}

// referee leaves a small pool to unitRule, whose obstacles name the holder of each unit.
func (poolRule) referee(plan *planState) referee {
	if !plan.hasResource((*Resource).isCounted) {
		return nil
	}
	return &poolReferee{planState: plan, pools: make([]*poolBook, len(plan.Resources))}
}

// fewUnits is the size up to which a pool's obstacles are told unit by unit.
const fewUnits = 8

func (r *Resource) isPool() bool { return r.Capacity > 1 || r.Bulk }

func (r *Resource) isNumbered() bool { return r.Capacity > 1 && !r.Bulk }

func (r *Resource) isLarge() bool { return r.Capacity > fewUnits && !r.Bulk }

// isCounted reports whether an obstacle says how much of a pool is left, and not who has which unit.
func (r *Resource) isCounted() bool { return r.Bulk || r.isLarge() }

// limitOfUnits is what an [Excess] calls the limit of a pool's units.
const limitOfUnits = -1

type poolReferee struct {
	*planState
	pools []*poolBook // by resource

	// The rest is scratch.
	wanted  bill
	spans   []Span
	numbers []int
	charges []charge
}

// A poolBook has the requests that use one pool. Its ledger is filled in when it is first needed.
type poolBook struct {
	ledger
	users     []int
	isCurrent bool
}

func (p *poolReferee) poolOf(resource int) *poolBook {
	if p.pools[resource] == nil {
		p.pools[resource] = &poolBook{ledger: ledger{most: int64(max(1, p.Resources[resource].Capacity))}}
	}
	return p.pools[resource]
}

func (p *poolReferee) add(request int, uses []Use) {
	for _, u := range uses {
		if !p.Resources[u.Resource].isCounted() {
			continue
		}
		pool := p.poolOf(u.Resource)
		if last := len(pool.users) - 1; last < 0 || pool.users[last] != request {
			pool.users = append(pool.users, request)
		}
		pool.isCurrent = false
	}
}

func (p *poolReferee) remove(request int, uses []Use) {
	for _, u := range uses {
		if pool := p.pools[u.Resource]; pool != nil {
			pool.users = slices.DeleteFunc(pool.users, func(user int) bool { return user == request })
			pool.isCurrent = false
		}
	}
}

// A unitCharge is a charge with the unit that it is for.
type unitCharge struct {
	charge
	unit int
}

func (p *poolReferee) ledgerOf(resource int) *ledger {
	pool := p.poolOf(resource)
	if pool.isCurrent {
		return &pool.ledger
	}
	all := make([]unitCharge, 0, len(pool.users))
	for _, request := range pool.users {
		all = p.appendCharges(all, resource, request, p.placements[request].Uses)
	}
	// The holders that an obstacle names are then those of the first units.
	pool.replace(byUnit(all, p.units(resource)))
	pool.isCurrent = true
	return &pool.ledger
}

// byUnit puts charges in the order of their units, by a counting sort.
func byUnit(all []unitCharge, units int) []charge {
	next := make([]int, units+1)
	for _, c := range all {
		next[c.unit+1]++
	}
	for unit := range units {
		next[unit+1] += next[unit]
	}
	sorted := make([]charge, len(all), len(all)+1) // the ledger appends one of its own
	for _, c := range all {
		sorted[next[c.unit]] = c.charge
		next[c.unit]++
	}
	return sorted
}

func appendPlain(charges []charge, all []unitCharge) []charge {
	charges = slices.Grow(charges, len(all))
	for _, c := range all {
		charges = append(charges, c.charge)
	}
	return charges
}

// appendCharges appends what some uses of one request take of a pool. Those that share a unit count once.
func (p *poolReferee) appendCharges(all []unitCharge, resource, request int, uses []Use) []unitCharge {
	p.numbers = p.appendUnits(p.numbers[:0], resource, request, uses)
	for i, unit := range p.numbers {
		if unit == none || slices.Contains(p.numbers[:i], unit) {
			continue
		}
		p.spans = p.spans[:0]
		for k := i; k < len(uses); k++ {
			if p.numbers[k] == unit {
				p.spans = p.appendAllHeld(p.spans, p.partOf(request, uses[k]), uses[k].Delay)
			}
		}
		like := charge{amount: p.needOf(request, uses[i]).amount(), request: int32(request), row: int32(p.partOf(request, uses[i]).Row)}
		p.charges = appendUnion(p.charges[:0], p.spans, like)
		for _, c := range p.charges {
			all = append(all, unitCharge{charge: c, unit: max(0, uses[i].Unit)})
		}
	}
	return all
}

// appendUnits appends a number for each use, which is the same for those that share a unit of a pool, and none for those of other resources.
func (p *poolReferee) appendUnits(units []int, resource, request int, uses []Use) []int {
	for i, u := range uses {
		switch {
		case u.Resource != resource:
			units = append(units, none)
		case p.Resources[resource].Bulk: // amounts add up
			units = append(units, i)
		case u.Unit != AllUnits:
			units = append(units, u.Unit)
		default: // before units are numbered, the needs of one row take one each, and its other rows can share those
			sameRow := 0
			for _, other := range uses[:i] {
				if other.Resource == resource && p.partOf(request, other).Row == p.partOf(request, u).Row {
					sameRow++
				}
			}
			units = append(units, sameRow)
		}
	}
	return units
}

func (*poolReferee) grounds() grounds { return ofHolders }

func (p *poolReferee) judgeUse(t *trial) {
	resource := &p.Resources[t.Resource]
	// Once units are numbered, a pool that is too full has one of them booked twice, and that is found.
	if !resource.isCounted() || t.isGranted && t.Unit != AllUnits {
		return
	}
	book := p.ledgerOf(t.Resource)
	if t.isGranted && book.isKept() {
		return
	}
	p.wanted.charges = p.wanted.charges[:0]
	if t.isGranted {
		p.wanted.charges = appendPlain(p.wanted.charges, p.appendCharges(nil, t.Resource, t.request, p.placements[t.request].Uses))
	} else {
		p.want(t.request, t.Use)
	}
	// The uses beside it may share a numbered unit with it, so they count only for what is Bulk.
	for i := 0; resource.Bulk && !t.isGranted && i < len(t.beside); i++ {
		if other := t.beside[i]; other.Resource == t.Resource {
			p.want(other.request, other.Use)
		}
	}
	book.judge(t, &p.wanted, Full, limitOfUnits)
}

func (p *poolReferee) want(request int, u Use) {
	part := p.partOf(request, u)
	p.spans = p.appendAllHeld(p.spans[:0], part, u.Delay)
	p.wanted.charges = appendUnion(p.wanted.charges, p.spans, charge{amount: part.Needs[u.Need].amount()})
}

func (p *poolReferee) distance(t *trial, o Obstacle, d direction) int64 {
	return t.distanceToLeave(o.Span, d, func(span Span) Span { return p.withMargins(t.part, span) })
}
