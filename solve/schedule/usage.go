package schedule

import (
	"iter"
	"slices"
)

// Usage is how one resource fares in a plan.
type Usage struct {
	Asked, Granted int   // requests
	Seconds        int64 // for which it is held, over all its units
	// Blocked counts the rejected requests that nothing but this resource keeps out, and BlockedWeight sums their weights.
	Blocked       int
	BlockedWeight float64
}

// Usage returns an entry for each resource.
func (p *Plan) Usage() []Usage {
	h := p.holders()
	usage := make([]Usage, len(h.Resources))
	// once counts a request at most once in each figure of a resource.
	counted := make([][3]int, len(h.Resources))
	once := func(figure, resource, request int) (first bool) {
		first, counted[resource][figure] = counted[resource][figure] != request+1, request+1
		return first
	}
	ofBundles := map[int][]int{}
	for r, placement := range p.Placements {
		request := &h.Requests[r]
		for _, u := range placement.Uses {
			if once(0, u.Resource, r) {
				usage[u.Resource].Granted++
			}
			part := &request.Parts[u.Part]
			for _, span := range part.Spans {
				if span != Always {
					usage[u.Resource].Seconds += (span.End - span.Start) * part.Needs[u.Need].amount()
				}
			}
		}
		for resource := range request.wanted() {
			if request.Skipped == "" && once(1, resource, r) {
				usage[resource].Asked++
			}
		}
		if placement.Granted {
			continue
		}
		sole, known := ofBundles[request.Bundle]
		if !known {
			sole = h.soleObstaclesOf(h.membersWith(r))
			if request.Bundle != 0 {
				ofBundles[request.Bundle] = sole
			}
		}
		for _, resource := range sole {
			if once(2, resource, r) {
				usage[resource].Blocked++
				usage[resource].BlockedWeight += request.WeightAt(nil).Float64()
			}
		}
	}
	return usage
}

// wanted yields every resource that could serve a request, perhaps more than once.
func (r *Request) wanted() iter.Seq[int] {
	return func(yield func(int) bool) {
		for p := range r.Parts {
			for _, need := range r.Parts[p].Needs {
				for _, resource := range need.Resources {
					if !yield(resource) {
						return
					}
				}
			}
		}
	}
}

// soleObstaclesOf returns the resources that are all that blocks each of some requests that is blocked at all.
func (h *holders) soleObstaclesOf(members []int) (common []int) {
	isBlocked := false
	for _, r := range members {
		if _, taken := h.rival(r); taken || !h.Requests[r].takesPart() {
			return nil
		}
		switch sole, fits := h.soleObstacles(r); {
		case fits:
		case isBlocked:
			common = slices.DeleteFunc(common, func(resource int) bool { return !slices.Contains(sole, resource) })
		default:
			common, isBlocked = sole, true
		}
	}
	return common
}

// soleObstacles returns the resources, perhaps more than once, that are all that blocks some way of a request with no free way.
func (h *holders) soleObstacles(r int) (sole []int, fits bool) {
	request := &h.Requests[r]
	for option := range request.Options() {
		if h.countWaysOf(r, option) == 0 {
			continue
		}
		var common []int
		isBlocked := false
		for p := range request.PartsOf(option) {
			switch freeing, canStart := h.wouldFree(r, p); {
			case canStart:
			case isBlocked:
				common = slices.DeleteFunc(common, func(resource int) bool { return !slices.Contains(freeing, resource) })
			default:
				common, isBlocked = freeing, true
			}
		}
		isKnotted := h.isKnotted(r, option)
		fitsBut := func(overlooked int) bool {
			_, fits := h.fit(r, option, overlooked)
			return fits
		}
		if !isBlocked {
			if !isKnotted || fitsBut(nothing) {
				return nil, true
			}
			common = slices.Compact(slices.Sorted(request.wanted()))
		}
		sole = append(sole, slices.DeleteFunc(common, func(resource int) bool { return isKnotted && !fitsBut(resource) })...)
	}
	return sole, false
}

// wouldFree returns the resources of which any one, if it were empty, would give a part a start, unless it has one as it is.
func (h *holders) wouldFree(r, p int) (freeing []int, canStart bool) {
	part := &h.Requests[r].Parts[p]
	h.freeing.clear(len(h.Resources))
	var common []int
	for start := range h.starts(part) {
		unmet, delay := 0, h.delay(part, start)
		for n := 0; n < len(part.Needs) && (unmet == 0 || len(common) > 0); n++ {
			resources, states := part.Needs[n].Resources, h.states(r, Use{Part: p, Need: n, Delay: delay})
			if slices.ContainsFunc(resources, func(resource int) bool { return states[resource] == vacant }) {
				continue
			}
			unmet++
			if unmet == 1 {
				common = append(common[:0], resources...)
			}
			common = slices.DeleteFunc(common, func(resource int) bool {
				return states[resource] != occupied || unmet > 1 && !slices.Contains(resources, resource)
			})
		}
		if unmet == 0 {
			return nil, true
		}
		for _, resource := range common {
			if h.freeing.add(resource) {
				freeing = append(freeing, resource)
			}
		}
	}
	return freeing, false
}
