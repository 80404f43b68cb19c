package schedule

import (
	"math/big"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// thoughItFits returns why a request that has a free way is not granted.
func (r *reasoner) thoughItFits(request int) Reason {
	members := r.partnersOf(request)
	if len(members) < 2 {
		return r.whyLeftOut(request)
	}
	reason, known := r.ofPartners[members[0]]
	if !known {
		reason = r.whyNotAll(members)
		r.ofPartners[members[0]] = reason
	}
	if reason.Partners == nil {
		first := slices.Clone(members[:min(len(members), mostHolders+1)])
		reason.Partners = slices.DeleteFunc(first, func(other int) bool { return other == request })
		reason.More = len(members) - 1 - len(reason.Partners)
	}
	return reason
}

// whyLeftOut is thoughItFits for a request without partners.
func (r *reasoner) whyLeftOut(request int) Reason {
	own := &r.Requests[request]
	if own.Gains != nil { // it matters which of its options fit
		if reason := r.whyNotAll([]int{request}); reason.Cause != Apart {
			return reason
		}
	}
	return Reason{Cause: r.causeAt(exactly(own.WeightAt(nil)), 1)}
}

// whyNotAll says what keeps some requests from all being granted.
func (r *reasoner) whyNotAll(members []int) Reason {
	for _, member := range members {
		if r.Requests[member].Skipped != "" {
			return Reason{Cause: WithPartner, Partners: []int{member}}
		}
		if own, fits := r.ownReason(member); !fits {
			return Reason{Cause: WithPartner, Partners: []int{member}, Because: &own}
		}
	}
	if obstacles := r.amongThemselves(members); obstacles != nil {
		return Reason{Cause: Apart, Obstacles: obstacles}
	}
	search := &jointSearch{judge: r.judge, members: members, options: make([]int, len(members))}
	search.chooseFrom(0, new(big.Rat))
	if search.best != nil {
		return Reason{Cause: r.causeAt(search.best, len(members))}
	}
	reason := Reason{Cause: Apart, Unsure: search.gaveUp}
	if search.conflict != nil {
		reason.Obstacles = []Obstacle{*search.conflict}
	}
	return reason
}

// amongThemselves grants some requests for a moment, with no place yet, and returns the first thing that then keeps one of them out.
func (j *judge) amongThemselves(members []int) (first []Obstacle) {
	for _, member := range members {
		j.add(member, nil)
	}
	for _, member := range members {
		if obstacles := j.requestObstacles(member); first == nil && len(obstacles) > 0 {
			first = []Obstacle{obstacles[0]}
		}
	}
	for _, member := range members {
		j.remove(member)
	}
	return first
}

func exactly(d solve.Decimal) *big.Rat {
	divisor := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(d.Scale)), nil)
	return new(big.Rat).SetFrac(big.NewInt(d.Units), divisor)
}

// causeAt says why some requests that fit, and have a weight between them, are left out.
func (s *Schedule) causeAt(weight *big.Rat, requests int) Cause {
	if weight.Sign() < 0 {
		return Negative
	}
	costOfChanges := new(big.Rat).Mul(exactly(s.Keep), big.NewRat(int64(requests), 1))
	if s.Earlier != nil && weight.Cmp(costOfChanges) <= 0 {
		return NotWorthChange
	}
	return LeftOut
}

// A jointSearch looks for the heaviest options with which some requests fit all at once.
type jointSearch struct {
	*judge
	// options has the one that each member is being tried with.
	members, options []int
	best             *big.Rat
	// conflict is the first obstacle that the members ran into only together.
	conflict *Obstacle
	steps    int
	gaveUp   bool
}

// chooseFrom tries each option of the members from the given one on. total is what those before it weigh.
func (s *jointSearch) chooseFrom(at int, total *big.Rat) {
	s.gaveUp = s.gaveUp || !s.step(&s.steps)
	if s.gaveUp {
		return
	}
	if at == len(s.members) {
		isHeavier := s.best == nil || total.Cmp(s.best) > 0
		if isHeavier && s.fitsAll() {
			s.best = total
		}
		return
	}
	request := &s.Requests[s.members[at]]
	for option := range request.Options() {
		if s.countWaysOf(s.members[at], option) == 0 {
			continue
		}
		s.options[at] = option
		weight, _ := request.weightOf(option) // Validate has found that it fits
		s.chooseFrom(at+1, new(big.Rat).Add(total, exactly(weight)))
	}
}

func (s *jointSearch) fitsAll() bool {
	f := &fitting{judge: s.judge, overlooked: overlookNothing, steps: s.steps}
	for i, member := range s.members {
		f.addNeeds(member, s.options[i])
	}
	fits := f.placeRest()
	s.steps = f.steps
	s.gaveUp = f.gaveUp
	if s.conflict == nil {
		s.conflict = f.jointConflict
	}
	return fits
}
