package schedule

import (
	"errors"
	"maps"
	"slices"
)

// OnlyAt is a [Rule] that holds requests, by their indexes, to one place each: the resources and starts of
// some uses, as in a [Placement]. Together with the pin [Must], it pins a request there. The units of a
// pool are interchangeable, so any of them will do.
type OnlyAt map[int][]Use

func (o OnlyAt) validate(s *Schedule) error {
	for _, request := range slices.Sorted(maps.Keys(o)) {
		if err := s.validateIndex(request); err != nil {
			return err
		}
		if !s.isWay(request, o[request]) {
			return s.faultOf(request, errors.New("the place that it is held to is none of its own"))
		}
	}
	return nil
}

func (o OnlyAt) claim(c *claims) {
	c.allowOnly(func(request int, u Use) bool {
		_, isHeld := o[request]
		wanted, found := o.useFor(request, u)
		return !isHeld || found && wanted.Resource == u.Resource
	})
	c.onCandidate(func(own *candidate) {
		if wanted, found := o.useFor(own.request, own.Use); found {
			own.startOnly(func(delay int64) bool { return delay == wanted.Delay })
		}
	})
}

func (o OnlyAt) referee(*planState) referee { return onlyAtReferee{o} }

// useFor returns how a request is held to meet a need. There is none for a need of another option.
func (o OnlyAt) useFor(request int, need Use) (wanted Use, found bool) {
	for _, u := range o[request] {
		if u.Part == need.Part && u.Need == need.Need {
			return u, true
		}
	}
	return Use{}, false
}

type onlyAtReferee struct{ places OnlyAt }

func (onlyAtReferee) grounds() grounds { return ofThisRequest }

func (r onlyAtReferee) judgeUse(t *trial) {
	if _, isHeld := r.places[t.request]; !isHeld {
		return
	}
	wanted, found := r.places.useFor(t.request, t.Use)
	if !found || wanted.Resource != t.Resource || wanted.Delay != t.Delay {
		t.object(Obstacle{Kind: Misplaced, Unit: AllUnits, Holder: none, Span: Always})
	}
}
