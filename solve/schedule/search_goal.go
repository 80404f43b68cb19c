package schedule

import (
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// A goal says what the timetable search maximises: the objective over the requests' own weights, with a bonus for pins.
type goal struct {
	objective
	own weights
	// earlier is the plan to keep close to, or nil.
	earlier []Earlier
	// fixed marks the pinned requests that have one way, which are placed before all others.
	fixed map[int]bool
	// Each of the other pinned requests, of which there are so many, gets a bonus that is more than all weights together.
	bonus, pins int64
}

func (l *jobList) newGoal(earlier []Earlier) (*goal, error) {
	own, err := l.ownWeights()
	if err != nil {
		return nil, err
	}
	g := &goal{objective: plainObjective(own.Scale()), own: own, earlier: earlier, fixed: map[int]bool{}, bonus: 1}
	for _, w := range l.fixedMusts() {
		g.fixed[int(w.request)] = !l.dependsOnOthers(int(w.request))
	}
	var counts tally
	for r := range l.Requests {
		if !l.Requests[r].takesPart() {
			continue
		}
		g.bonus += own.mostAtStake(r)
		if g.hasBonus(l.Schedule, r) {
			g.pins++
		}
		if earlier != nil {
			counts.add(l.loyaltyOf(r, earlier[r], true))
		}
	}
	total := float64(g.bonus) * float64(g.pins+1)
	if total > mostTotal {
		return nil, solve.ErrOverflow
	}
	if earlier != nil {
		total = total/math.Pow10(own.Scale()) + l.Keep.Float64()*float64(len(l.Requests))
		g.objective, err = replanningObjective(own.Scale(), l.Keep, counts, total, g.pins, 1)
	}
	return g, err
}

func (g *goal) hasBonus(s *Schedule, request int) bool {
	return s.Requests[request].Pin == Must && !g.fixed[request]
}

// variantsOf returns a variant for each option of a request, and one more for the very place that the earlier plan gave it.
// The search starts from the given placements or, if there are none, from that plan.
func (l *jobList) variantsOf(g *goal, given []Placement, request int) (variants []variant) {
	var was Earlier
	if g.earlier != nil {
		was = g.earlier[request]
	}
	hasBonus := g.hasBonus(l.Schedule, request)
	for option := range l.Requests[request].Options() {
		anywhere := member{request: request, option: option}
		units := g.own.of(request, option)
		if hasBonus {
			units += g.bonus
		}
		add := func(m member, isSamePlace bool, start []int32) {
			weight := g.weigh(units, l.loyaltyOf(request, was, isSamePlace), hasBonus)
			variants = append(variants, variant{member: m, weight: weight, start: start})
		}
		var earlierPicks, givenPicks []int32
		if was.Granted && was.Uses != nil {
			earlierPicks = l.picksOf(anywhere, was.Uses)
		}
		if given != nil && given[request].Granted {
			givenPicks = l.picksOf(anywhere, given[request].Uses)
		}
		everyPlaceIsTheSame := was.Granted && (was.Uses == nil || earlierPicks != nil && l.hasOneWay(anywhere))
		kept := member{request: request, option: option, at: was.Uses}
		switch {
		case everyPlaceIsTheSame && given == nil && l.hasOneWay(anywhere):
			add(anywhere, true, l.firstPicks(anywhere))
		case everyPlaceIsTheSame:
			add(anywhere, true, givenPicks)
		case earlierPicks == nil:
			add(anywhere, false, givenPicks)
		case given == nil || slices.Equal(givenPicks, earlierPicks):
			add(kept, true, l.firstPicks(kept))
			add(anywhere, false, nil)
		default:
			add(kept, true, nil)
			add(anywhere, false, givenPicks)
		}
	}
	return variants
}
