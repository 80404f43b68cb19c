package schedule

import (
	"cmp"
	"math"
	"slices"
)

// A stay is a use of a pool that has no unit yet.
type stay struct {
	Span
	request int
	use     *Use
	// wish is the unit that an earlier plan gave it, or -1.
	wish int
}

// numberUnits gives a unit to each use of a pool that the search took as one limit.
func (t *tracks) numberUnits(placements []Placement) {
	stays := map[int][]stay{}
	var spans []Span
	for r := range placements {
		for i := range placements[r].Uses {
			u := &placements[r].Uses[i]
			if t.Resources[u.Resource].Bulk {
				u.Unit = AllUnits
			}
			if !t.Resources[u.Resource].isNumbered() || t.byUnit[u.Resource] {
				continue
			}
			one := stay{request: r, use: u, wish: t.earlierUnit(r, i, *u)}
			spans, u.Unit = t.held(spans[:0], t.partOf(r, *u), t.partOf(r, *u).times()[0].delayed(u.Delay)), max(0, one.wish)
			if len(spans) > 0 {
				one.Span = spans[0]
				stays[u.Resource] = append(stays[u.Resource], one)
			}
		}
	}
	for resource, list := range stays {
		sweepUnits(list, t.units(resource))
	}
}

func (t *tracks) earlierUnit(request, index int, u Use) int {
	if t.Earlier == nil || !t.Earlier[request].Granted || index >= len(t.Earlier[request].Uses) {
		return -1
	}
	if was := t.Earlier[request].Uses[index]; was.Resource == u.Resource && was.Delay == u.Delay && was.Unit >= 0 && was.Unit < t.units(u.Resource) {
		return was.Unit
	}
	return -1
}

// sweepUnits goes through the stays in time order, in which a unit is always free. A stay takes the one that it wishes
// for, or that its request has had, or else the first that nobody will wish for before it is over.
func sweepUnits(stays []stay, units int) {
	slices.SortStableFunc(stays, func(a, b stay) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.wish, a.wish)) })
	wishes, freeFrom, had := make([][]int64, units), slices.Repeat([]int64{math.MinInt64}, units), map[int]int{}
	for _, one := range stays {
		if one.wish >= 0 {
			wishes[one.wish] = append(wishes[one.wish], one.Start)
		}
	}
	for _, one := range stays {
		if one.wish >= 0 {
			wishes[one.wish] = wishes[one.wish][1:]
		}
		spareUntil := func(unit int) int64 {
			switch {
			case freeFrom[unit] > one.Start:
				return math.MinInt64
			case len(wishes[unit]) == 0:
				return math.MaxInt64
			}
			return wishes[unit][0]
		}
		best := had[one.request] // if none is free, as in a wrong answer from elsewhere, the verifier finds the clash
		if one.wish >= 0 && freeFrom[one.wish] <= one.Start {
			best = one.wish
		} else {
			for unit := 0; unit < units && spareUntil(best) < one.End; unit++ {
				if freeFrom[unit] <= one.Start && spareUntil(unit) > spareUntil(best) {
					best = unit
				}
			}
		}
		one.use.Unit, freeFrom[best], had[one.request] = best, one.End, best
	}
}
