package schedule

import (
	"math/big"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// bundled lists the requests of each bundle.
func (s *Schedule) bundled() map[int][]int {
	bundles := map[int][]int{}
	for r := range s.Requests {
		if bundle := s.Requests[r].Bundle; bundle != 0 {
			bundles[bundle] = append(bundles[bundle], r)
		}
	}
	return bundles
}

// addLoners finds the requests that are granted without all of their bundle.
func (c *checker) addLoners(isGranted func(r int) bool) {
	for _, members := range c.bundled() {
		missing := slices.IndexFunc(members, func(r int) bool { return !isGranted(r) })
		for _, r := range members {
			if missing >= 0 && isGranted(r) {
				c.Obstacles[r] = append(c.Obstacles[r], Obstacle{Kind: Alone, Holder: members[missing]})
			}
		}
	}
}

// membersWith returns a request's bundle, or the request alone.
func (h *holders) membersWith(r int) []int {
	if h.Requests[r].Bundle == 0 {
		return []int{r}
	}
	if h.bundles == nil {
		h.bundles, h.verdicts = h.bundled(), map[int]Reason{}
	}
	return h.bundles[h.Requests[r].Bundle]
}

// thoughItFits returns why a request that has a free way is not granted.
func (h *holders) thoughItFits(r int) Reason {
	request, members := &h.Requests[r], h.membersWith(r)
	if len(members) == 1 {
		if request.Gains == nil {
			return Reason{Cause: h.causeAt(exactly(request.Weight), 1)}
		}
		reason := h.verdict(members)
		if reason.Cause == Apart { // the search was given up
			return Reason{Cause: h.causeAt(exactly(request.WeightAt(nil)), 1)}
		}
		return reason
	}
	reason, known := h.verdicts[request.Bundle]
	if !known {
		reason = h.verdict(members)
		h.verdicts[request.Bundle] = reason
	}
	if reason.Partners == nil {
		reason.Partners = slices.DeleteFunc(slices.Clone(members[:min(len(members), mostHolders+1)]), func(other int) bool { return other == r })
		reason.More = len(members) - 1 - len(reason.Partners)
	}
	return reason
}

// verdict says what keeps some requests from all being granted.
func (h *holders) verdict(members []int) Reason {
	groups, rivals := map[int]bool{}, -1
	for _, r := range members {
		if h.Requests[r].Skipped != "" {
			return Reason{Cause: WithPartner, Partners: []int{r}}
		}
		if own, fits := h.ownReason(r); !fits {
			return Reason{Cause: WithPartner, Partners: []int{r}, Because: &own}
		}
		group := h.Requests[r].Group
		if group > 0 && groups[group] {
			rivals = r
		}
		groups[group] = true
	}
	if rivals >= 0 {
		return Reason{Cause: Apart, Obstacles: []Obstacle{{Kind: Rival, Holder: rivals, Span: Always}}}
	}
	j := &joint{holders: h, members: members, options: make([]int, len(members))}
	j.choose(0, new(big.Rat))
	if j.best != nil {
		return Reason{Cause: h.causeAt(j.best, len(members))}
	}
	reason := Reason{Cause: Apart, Unsure: j.gaveUp}
	if j.snag != nil {
		reason.Obstacles = []Obstacle{*j.snag}
	}
	return reason
}

func exactly(d solve.Decimal) *big.Rat {
	return new(big.Rat).SetFrac(big.NewInt(d.Units), new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(d.Scale)), nil))
}

// causeAt says why some requests that fit, and have a weight between them, are left out.
func (s *Schedule) causeAt(weight *big.Rat, requests int) Cause {
	switch {
	case weight.Sign() < 0:
		return Negative
	case s.Earlier != nil && weight.Cmp(new(big.Rat).Mul(exactly(s.Keep), big.NewRat(int64(requests), 1))) <= 0:
		return NotWorthChange
	}
	return LeftOut
}

// A joint looks for the heaviest options with which some requests fit all at once.
type joint struct {
	*holders
	members, options []int
	best             *big.Rat
	steps            int
	snag             *Obstacle
	gaveUp           bool
}

// choose tries each option of the members from the given one on.
func (j *joint) choose(at int, total *big.Rat) {
	j.gaveUp = j.gaveUp || !j.step(&j.steps)
	if j.gaveUp {
		return
	}
	if at == len(j.members) {
		if (j.best == nil || total.Cmp(j.best) > 0) && j.fitsAll() {
			j.best = total
		}
		return
	}
	request := &j.Requests[j.members[at]]
	for j.options[at] = range request.Options() {
		if j.countWaysOf(j.members[at], j.options[at]) > 0 {
			weight, _ := request.weightOf(j.options[at])
			j.choose(at+1, new(big.Rat).Add(total, exactly(weight)))
		}
	}
}

func (j *joint) fitsAll() bool {
	f := &fitting{holders: j.holders, overlooked: nothing, steps: j.steps}
	for i, r := range j.members {
		f.addNeeds(r, j.options[i])
	}
	fits := f.placeRest()
	j.steps, j.gaveUp = f.steps, f.gaveUp
	if j.snag == nil {
		j.snag = f.jointSnag
	}
	return fits
}

// A mate is a use by one of the requests that are being fitted together.
type mate struct {
	request int
	Use
}

// amongMates yields what the uses of other requests that are not granted yet put in the way of one more.
func (h *holders) amongMates(r int, u Use, mates []mate, yield func(Obstacle) bool) bool {
	resource := &h.Resources[u.Resource]
	for quota := ofUnits; quota < len(resource.Quotas); quota++ {
		if quota == ofUnits && !resource.Bulk {
			continue
		}
		h.wanted = h.taken(h.wanted[:0], r, quota, u)
		for _, m := range mates {
			if m.Resource == u.Resource {
				h.wanted = h.taken(h.wanted, m.request, quota, m.Use)
			}
		}
		if o, passed := h.excessOfWanted(r, quota, u); passed && !yield(o) {
			return false
		}
	}
	for _, m := range mates {
		if m.request == r || resource.Bulk || m.Unit != u.Unit || h.sharedPart(u.Resource, m.Resource) < 0 {
			continue
		}
		for own, other := range h.meetings(r, u, m) {
			if !yield(h.takenBy(u.Resource, u.Unit, own, other)) {
				return false
			}
		}
		if m.Resource == u.Resource && h.isVisit(r, u) && h.isVisit(m.request, m.Use) &&
			!h.tooFar(indexHoldings(h.appendVisits(nil, m.request, m.Use)), r, u, yield) {
			return false
		}
	}
	return true
}

// meetings yields the holdings of a use and of a mate that overlap.
func (s *Schedule) meetings(r int, u Use, m mate) func(yield func(own, other *holding) bool) {
	return func(yield func(own, other *holding) bool) {
		others := indexHoldings(s.appendHoldings(nil, m.request, m.Use))
		for _, own := range s.appendHoldings(nil, r, u) {
			for other := range overlapping(others, []Span{own.held}) {
				if !yield(&own, other) {
					return
				}
			}
		}
	}
}
