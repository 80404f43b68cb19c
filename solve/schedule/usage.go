package schedule

import "slices"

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
	c := &usageCounter{judge: p.newJudge(), ofPartners: map[int][]int{}}
	c.usage = make([]Usage, len(c.Resources))
	for r, placement := range p.Placements {
		if c.Requests[r].Skipped == "" {
			c.countAsked(r)
		}
		if placement.Granted {
			c.countGranted(r, placement.Uses)
		} else {
			c.countBlocked(r)
		}
	}
	return c.usage
}

type usageCounter struct {
	*judge
	usage []Usage
	// ofPartners has the sole obstacles of each set of partners, by the first of them.
	ofPartners map[int][]int
	// counted makes a request count once in each figure of a resource.
	counted marks
	// freeing is scratch.
	freeing marks
}

func (c *usageCounter) countAsked(request int) {
	c.counted.clear(len(c.Resources))
	for _, resource := range c.Requests[request].wanted() {
		if c.counted.add(resource) {
			c.usage[resource].Asked++
		}
	}
}

func (c *usageCounter) countGranted(request int, uses []Use) {
	c.counted.clear(len(c.Resources))
	for _, u := range uses {
		usage := &c.usage[u.Resource]
		if c.counted.add(u.Resource) {
			usage.Granted++
		}
		for _, span := range c.partOf(request, u).Spans {
			if span != Always {
				usage.Seconds += (span.End - span.Start) * c.needOf(request, u).amount()
			}
		}
	}
}

func (c *usageCounter) countBlocked(request int) {
	var sole []int
	if members := c.partnersOf(request); members == nil {
		sole = c.soleObstaclesOf([]int{request})
	} else if known, isKnown := c.ofPartners[members[0]]; isKnown {
		sole = known
	} else {
		sole = c.soleObstaclesOf(members)
		c.ofPartners[members[0]] = sole
	}
	c.counted.clear(len(c.Resources))
	for _, resource := range sole {
		if c.counted.add(resource) {
			c.usage[resource].Blocked++
			c.usage[resource].BlockedWeight += c.Requests[request].WeightAt(nil).Float64()
		}
	}
}

// A commonList is the resources that every list so far has had.
type commonList struct {
	resources []int
	hasBegun  bool
}

func (c *commonList) narrow(resources []int) {
	if !c.hasBegun {
		*c = commonList{resources: resources, hasBegun: true}
		return
	}
	c.resources = slices.DeleteFunc(c.resources, func(resource int) bool { return !slices.Contains(resources, resource) })
}

// soleObstaclesOf returns the resources that are all that blocks each of some requests that is blocked at all.
func (c *usageCounter) soleObstaclesOf(members []int) []int {
	var common commonList
	for _, r := range members {
		if !c.Requests[r].takesPart() || len(c.requestObstacles(r)) > 0 {
			return nil
		}
		if sole, fits := c.soleObstacles(r); !fits {
			common.narrow(sole)
		}
	}
	return common.resources
}

// soleObstacles returns the resources, perhaps more than once, that are all that blocks some way of a request with no free way.
func (c *usageCounter) soleObstacles(r int) (sole []int, fits bool) {
	for option := range c.Requests[r].Options() {
		if c.countWaysOf(r, option) == 0 {
			continue
		}
		own, fits := c.soleObstaclesOfOption(r, option)
		if fits {
			return nil, true
		}
		sole = append(sole, own...)
	}
	return sole, false
}

func (c *usageCounter) soleObstaclesOfOption(r, option int) (sole []int, fits bool) {
	var common commonList
	for p := range c.Requests[r].PartsOf(option) {
		if freeing, canStart := c.wouldFree(r, p); !canStart {
			common.narrow(freeing)
		}
	}
	eachPartStarts := !common.hasBegun
	if !c.needsInteract(r, option) {
		return common.resources, eachPartStarts
	}
	fitsBut := func(overlooked int) bool {
		_, fits := c.fit(r, option, overlooked)
		return fits
	}
	suspects := common.resources
	if eachPartStarts {
		if fitsBut(overlookNothing) {
			return nil, true
		}
		for _, resource := range c.Requests[r].wanted() {
			suspects = append(suspects, resource)
		}
		slices.Sort(suspects)
		suspects = slices.Compact(suspects)
	}
	return slices.DeleteFunc(suspects, func(resource int) bool { return !fitsBut(resource) }), false
}

// wouldFree returns the resources of which any one, if it were empty, would give a part a start, unless it has one as it is.
func (c *usageCounter) wouldFree(r, p int) (freeing []int, canStart bool) {
	part := &c.Requests[r].Parts[p]
	c.freeing.clear(len(c.Resources))
	var common []int
	for start := range c.starts(part) {
		var isFree bool
		common, isFree = c.wouldFreeAt(common[:0], r, Use{Part: p, Delay: c.delay(part, start)})
		if isFree {
			return nil, true
		}
		for _, resource := range common {
			if c.freeing.add(resource) {
				freeing = append(freeing, resource)
			}
		}
	}
	return freeing, false
}

// wouldFreeAt is wouldFree for one start. It reuses the memory of common.
func (c *usageCounter) wouldFreeAt(common []int, r int, u Use) (_ []int, isFree bool) {
	isFree = true
	for n, need := range c.partOf(r, u).Needs {
		u.Need = n
		states := c.statesFor(r, u)
		if hasVacancy(states, need.Resources) {
			continue
		}
		if isFree {
			common = append(common, need.Resources...)
		} else {
			common = slices.DeleteFunc(common, func(resource int) bool { return !slices.Contains(need.Resources, resource) })
		}
		isFree = false
		common = slices.DeleteFunc(common, func(resource int) bool { return states[resource] != occupied })
		if len(common) == 0 {
			break
		}
	}
	return common, isFree
}
