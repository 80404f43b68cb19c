package booking

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// fixedMusts returns the pinned requests that can be granted in one way only.
func (s *Schedule) fixedMusts() (options []option) {
	for r := range int32(len(s.Requests)) {
		if request := &s.Requests[r]; request.Pin == formats.Must && request.Skipped == "" && !request.TooLong && s.freedoms(r) == nil {
			options = append(options, option{request: r})
		}
	}
	return options
}

// favourMusts deals with the pinned requests that clearing their way does not
// settle. Each gets a bonus greater than everything that it could displace.
func (s *Schedule) favourMusts() (err error) {
	s.favoured = map[int32]bool{}
	for _, o := range s.objects {
		if r := &s.Requests[o.request]; r.Pin == formats.Must && !s.favoured[o.request] && (r.Weight.Units < 0 || s.freedoms(o.request) != nil) {
			s.favoured[o.request] = true
		}
	}
	if len(s.favoured) == 0 {
		return nil
	}
	atStake := map[int32]int64{}
	isFavoured := func(object int32) bool { return s.favoured[s.objects[object].request] }
	stake := func(object int32) {
		units := s.model.Weight(int(object)).Units
		atStake[s.objects[object].request] = max(units, -units)
	}
	for object := range int32(len(s.objects)) {
		if isFavoured(object) {
			stake(object)
		}
	}
	for c := range s.model.NumConstraints() {
		if members := s.model.Constraint(c); slices.ContainsFunc(members, isFavoured) {
			for _, object := range members {
				stake(object)
			}
		}
	}
	s.bonus = 1
	for _, units := range atStake {
		s.bonus += units
	}
	if s.bonus > math.MaxInt64/2 || s.bonus < 0 {
		return solve.ErrOverflow
	}
	s.model, err = s.reweigh(s.model.Scale(), func(object int) int64 {
		if isFavoured(int32(object)) {
			return s.model.Weight(object).Units + s.bonus
		}
		return s.model.Weight(object).Units
	})
	return err
}

// Bonus returns what the model's optimum holds beyond the requests' own weights.
func (s *Schedule) Bonus() solve.Decimal {
	if len(s.favoured) == 0 {
		return solve.Decimal{}
	}
	return solve.Decimal{Units: s.bonus * int64(len(s.favoured)), Scale: s.model.Scale()}
}

// seatMusts returns an option for every favoured request, or says which pins are at odds.
func (s *Schedule) seatMusts(ctx context.Context, options solve.Options, start []int) ([]int, error) {
	if len(s.favoured) == 0 {
		return nil, nil
	}
	model, err := s.reweigh(0, func(object int) int64 {
		return map[bool]int64{true: 1, false: -1}[s.favoured[s.objects[object].request]]
	})
	if err != nil {
		return nil, err
	}
	all := solve.Decimal{Units: int64(len(s.favoured))}
	start = slices.DeleteFunc(slices.Clone(start), func(object int) bool { return !s.favoured[s.objects[object].request] })
	result, err := solve.Solve(ctx, model, solve.Options{Seed: options.Seed, Threads: options.Threads, Time: options.Time, Target: &all, Start: start})
	if err != nil || result.Weight == all {
		return result.Chosen, err
	}
	seated := s.optionsOf(result.Chosen)
	x, failure := newExplainer(s.newHolders(append(s.fixedMusts(), seated...))), &formats.Error{}
	left := maps.Clone(s.favoured)
	for _, o := range seated {
		delete(left, o.request)
	}
	for _, r := range slices.Sorted(maps.Keys(left)) {
		failure.Faults = append(failure.Faults, x.brokenPin(r))
	}
	if result.Bound.Cmp(all) >= 0 {
		failure.Faults = append(failure.Faults, formats.Noticef("a longer search may yet fit all the pins: try --time 60s"))
	}
	return nil, failure
}

func (x *explainer) brokenPin(r int32) formats.Notice {
	var o formats.Outcome
	x.explainRejection(&o, r)
	request := &x.Requests[r]
	return formats.Notice{Sheet: x.Sheet, Line: request.Rows[0], Message: fmt.Sprintf("%s is pinned as must, but cannot go ahead. %s Change the row or remove a pin", x.name(r, 0), o.Reason)}
}
