package schedule

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// A pinned request that has one way holds because nothing in its way gets an object. The others hold by a bonus.

// addBonuses gives each pinned request that has a choice, or weighs less than nothing, more than all that it could displace.
func (e *Encoding) addBonuses() (err error) {
	e.withBonus = map[int32]bool{}
	for object, w := range e.objects {
		if e.layout.Requests[w.request].Pin == Must && (e.isOpen[w.request] || e.Model.Weight(object).Units < 0) {
			e.withBonus[w.request] = true
		}
	}
	if len(e.withBonus) == 0 {
		return nil
	}
	e.bonus = 1
	for _, units := range e.stakes() {
		e.bonus += units
	}
	if e.bonus > math.MaxInt64/2 || e.bonus < 0 {
		return solve.ErrOverflow
	}
	e.Model, err = e.reweigh(e.Model.Scale(), func(object int) int64 {
		if e.hasBonus(object) {
			return e.Model.Weight(object).Units + e.bonus
		}
		return e.Model.Weight(object).Units
	})
	return err
}

func (e *Encoding) hasBonus(object int) bool { return e.withBonus[e.objects[object].request] }

// stakes returns how far each request can move the total, for those with a bonus and those in conflict with them.
func (e *Encoding) stakes() map[int32]int64 {
	stakes := map[int32]int64{}
	note := func(object int) {
		request, units := e.objects[object].request, e.Model.Weight(object).Units
		stakes[request] = max(stakes[request], units, -units)
	}
	for object := range e.objects {
		if e.hasBonus(object) {
			note(object)
		}
	}
	for c := range e.Model.NumConstraints() {
		members := e.Model.Constraint(c)
		if slices.ContainsFunc(members, func(object int32) bool { return e.hasBonus(int(object)) }) {
			for _, object := range members {
				note(int(object))
			}
		}
	}
	return stakes
}

// Bonus returns what the model's optimum holds beyond the requests' own weights.
func (e *Encoding) Bonus() solve.Decimal {
	if len(e.withBonus) == 0 {
		return solve.Decimal{}
	}
	return solve.Decimal{Units: e.bonus * int64(len(e.withBonus)), Scale: e.Model.Scale()}
}

// placePins returns an object for every request with a bonus, or says which pins are at odds.
func (e *Encoding) placePins(ctx context.Context, options solve.Options, start []int) ([]int, error) {
	if len(e.withBonus) == 0 {
		return nil, nil
	}
	pinsAlone, err := e.reweigh(0, func(object int) int64 {
		if e.hasBonus(object) {
			return 1
		}
		return -1
	})
	if err != nil {
		return nil, err
	}
	all := solve.Decimal{Units: int64(len(e.withBonus))}
	start = slices.DeleteFunc(slices.Clone(start), func(object int) bool { return !e.hasBonus(object) })
	result, err := solve.Solve(ctx, pinsAlone, solve.Options{Seed: options.Seed, Threads: options.Threads, Time: options.Time, Target: &all, Start: start})
	if err != nil || result.Weight == all {
		return result.Chosen, err
	}
	placed := e.waysOf(result.Chosen)
	left := maps.Clone(e.withBonus)
	for _, w := range placed {
		delete(left, w.request)
	}
	var broken []int
	for _, r := range slices.Sorted(maps.Keys(left)) {
		broken = append(broken, int(r))
	}
	mayFit := result.Bound.Cmp(all) >= 0
	return nil, e.layout.judgeOfWays(append(e.layout.fixedMusts(), placed...)).pinError(broken, mayFit)
}
