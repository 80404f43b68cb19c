package schedule

import (
	"errors"
	"maps"
	"slices"
)

// SameChoice is a [Rule] that makes one either-or choice for several needs, as when a lesson needs a room in each of two weeks.
// It has the ties of requests by their indexes.
type SameChoice map[int][]Tie

// A Tie lists some needs of one part by their indexes. They have equally many resources, and all take the one at the same position.
type Tie struct {
	Part  int
	Needs []int
}

func (c SameChoice) validate(s *Schedule) error {
	for _, request := range slices.Sorted(maps.Keys(c)) {
		if err := s.validateIndex(request); err != nil {
			return err
		}
		if slices.ContainsFunc(c[request], func(t Tie) bool { return !t.fits(&s.Requests[request]) }) {
			return s.faultOf(request, errors.New("a tie has to list, in rising order, needs of one part that have equally many resources"))
		}
	}
	return nil
}

func (t Tie) fits(request *Request) bool {
	if t.Part < 0 || t.Part >= len(request.Parts) || len(t.Needs) < 2 {
		return false
	}
	needs := request.Parts[t.Part].Needs
	before := -1
	for _, n := range t.Needs {
		if n <= before || n >= len(needs) || len(needs[n].Resources) != len(needs[t.Needs[0]].Resources) {
			return false
		}
		before = n
	}
	return true
}

// A tiedPair is two needs that are next to each other in a tie.
type tiedPair struct {
	part, first, second int
	// rising and falling are its tracks.
	rising, falling int
}

// claim gives each pair two upper limits that nobody else takes from. With positions a and b of n,
// a + (n-b) <= n keeps a from being above b, and (n-a) + b <= n keeps it from being below.
func (c SameChoice) claim(claims *claims) {
	pairs := map[int][]tiedPair{}
	for _, request := range slices.Sorted(maps.Keys(c)) {
		for _, tie := range c[request] {
			pairs[request] = append(pairs[request], tie.pairs(claims, request)...)
		}
	}
	claims.onCandidate(func(own *candidate) {
		for _, pair := range pairs[own.request] {
			if pair.part != own.Part {
				continue
			}
			// Positions count from 1 and n is one past the last, so that no amount is 0.
			position := lastingShape(claims.positionOf(own.request, own.Use) + 1)
			rest := lastingShape(claims.tracks[pair.rising].Capacity) - position
			switch own.Need {
			case pair.first:
				own.take(pair.rising, position)
				own.take(pair.falling, rest)
			case pair.second:
				own.take(pair.rising, rest)
				own.take(pair.falling, position)
			}
		}
	})
}

func (t Tie) pairs(c *claims, request int) (pairs []tiedPair) {
	limit := int64(len(c.Requests[request].Parts[t.Part].Needs[t.Needs[0]].Resources)) + 1
	for i, second := range t.Needs[1:] {
		pair := tiedPair{part: t.Part, first: t.Needs[i], second: second}
		pair.rising = c.upperLimit(limit, ofRequest(request))
		pair.falling = c.upperLimit(limit, ofRequest(request))
		pairs = append(pairs, pair)
	}
	return pairs
}

// positionOf returns where a use's resource stands among those of its need.
func (s *Schedule) positionOf(request int, u Use) int {
	return slices.Index(s.needOf(request, u).Resources, u.Resource)
}

func (c SameChoice) referee(plan *planState) referee {
	return sameChoiceReferee{planState: plan, ties: c}
}

type sameChoiceReferee struct {
	*planState
	ties SameChoice
}

func (r sameChoiceReferee) linksNeedsOf(request int) bool { return r.ties[request] != nil }

func (sameChoiceReferee) grounds() grounds { return ofThisRequest }

func (r sameChoiceReferee) judgeUse(t *trial) {
	for _, tie := range r.ties[t.request] {
		if tie.Part != t.Part || !slices.Contains(tie.Needs, t.Need) {
			continue
		}
		differs := func(u Use) bool {
			return u.Part == tie.Part && slices.Contains(tie.Needs, u.Need) && r.positionOf(t.request, u) != r.positionOf(t.request, t.Use)
		}
		differsBeside := func(other requestUse) bool { return other.request == t.request && differs(other.Use) }
		if slices.ContainsFunc(t.beside, differsBeside) || t.isGranted && slices.ContainsFunc(r.placements[t.request].Uses, differs) {
			t.object(Obstacle{Kind: Untied, Unit: AllUnits, Holder: none, Span: Always, Row: t.part.Row})
			return
		}
	}
}
