package schedule

// What a fitting may overlook, other than the holders and limits of one resource.
const (
	overlookNothing    = -1
	overlookEverything = -2
)

// Fitting needs together can take any time. Each fitting has a few steps of its own, and all share a reserve.
const (
	ownSteps    = 2_000
	sharedSteps = 2_000_000
)

// A fitting is a backtracking search for one free way of needs that can get in each other's way:
// those of one option of a request, or of several requests at once.
type fitting struct {
	*judge
	overlooked int
	// needs has only Part and Need set in its uses. Those of one request stand together.
	needs  []requestUse
	placed []requestUse
	steps  int
	gaveUp bool
	// ownConflict is the first obstacle that the uses of one request ran into only together.
	// jointConflict is the first that those of several did.
	ownConflict, jointConflict *Obstacle
}

// needsInteract reports whether two needs of an option may hold the same resource, or are linked by a rule. If not, each can be met on its own.
func (j *judge) needsInteract(request, option int) bool {
	for _, referee := range j.referees {
		if l, ok := referee.(linker); ok && l.linksNeedsOf(request) {
			return true
		}
	}
	j.seenResource.clear(len(j.Resources))
	for _, part := range j.Requests[request].PartsOf(option) {
		for _, need := range part.Needs {
			for _, resource := range need.Resources {
				for covered := range j.eachCovered(resource) {
					if j.seenResource.has(covered) {
						return true
					}
				}
			}
			for _, resource := range need.Resources {
				for covered := range j.eachCovered(resource) {
					j.seenResource.add(covered)
				}
			}
		}
	}
	return false
}

// fit reports whether an option has a way that is free but for what is overlooked.
func (j *judge) fit(request, option, overlooked int) (f *fitting, fits bool) {
	f = &fitting{judge: j, overlooked: overlooked}
	f.addNeeds(request, option)
	return f, f.placeRest()
}

func (f *fitting) addNeeds(request, option int) {
	for p, part := range f.Requests[request].PartsOf(option) {
		for n := range part.Needs {
			f.needs = append(f.needs, requestUse{request: request, Use: Use{Part: p, Need: n}})
		}
	}
}

// step counts one more of a search's steps, and reports whether it may go on.
func (j *judge) step(steps *int) bool {
	*steps++
	if *steps <= ownSteps {
		return true
	}
	j.borrowedSteps++
	return j.borrowedSteps <= sharedSteps
}

func (f *fitting) goesOn() bool {
	f.gaveUp = !f.step(&f.steps)
	return !f.gaveUp
}

func (f *fitting) placeRest() bool {
	if len(f.placed) == len(f.needs) {
		return true
	}
	next := f.needs[len(f.placed)]
	if next.Need > 0 { // the part's first need has settled its start
		next.Delay = f.placed[len(f.placed)-1].Delay
		return f.meet(next)
	}
	part := f.partOf(next.request, next.Use)
	for start := int64(0); start < f.starts(part) && f.goesOn(); start++ {
		next.Delay = f.delay(part, start)
		if f.meet(next) {
			return true
		}
	}
	return false
}

// meet tries each resource and unit for a need, and then the rest.
func (f *fitting) meet(next requestUse) bool {
	var own []requestUse
	for _, placed := range f.placed {
		if placed.request == next.request {
			own = append(own, placed)
		}
	}
	for _, resource := range f.usableResources(next) {
		next.Resource = resource
		// Of as many free units as there are needs, the later needs always leave one.
		untried := len(f.needs) - len(f.placed)
		for next.Unit = f.units(resource) - 1; next.Unit >= 0 && untried > 0 && f.goesOn(); next.Unit-- {
			if !f.admits(next, own) {
				continue
			}
			f.placed = append(f.placed, next)
			if f.placeRest() {
				return true
			}
			f.placed = f.placed[:len(f.placed)-1]
			untried--
		}
	}
	return false
}

func (f *fitting) usableResources(next requestUse) (usable []int) {
	states := f.statesFor(next.request, next.Use)
	for _, resource := range f.needOf(next.request, next.Use).Resources {
		wouldBeVacant := f.overlooked == resource && states[resource] != shut
		if states[resource] == vacant || wouldBeVacant || f.overlooked == overlookEverything {
			usable = append(usable, resource)
		}
	}
	return usable
}

// admits reports whether a use fits beside those placed so far, of which own are its request's.
func (f *fitting) admits(next requestUse, own []requestUse) bool {
	if f.repeats(next.request, next.Use, own) {
		return false
	}
	if f.overlooked == overlookEverything {
		return true
	}
	if f.overlooked == next.Resource {
		return len(f.hear(f.openFor(next.request, next.Use, own, 1), ofThisRequest)) == 0
	}
	if o := f.firstObstacle(next.request, next.Use, own); o != nil {
		// The resource is vacant for the use alone, so only a unit that is taken has another cause.
		if f.ownConflict == nil && o.Kind != Taken {
			f.ownConflict = new(o.kept(next.request, false))
		}
		return false
	}
	if len(own) == len(f.placed) {
		return true
	}
	o := f.firstObstacle(next.request, next.Use, f.placed)
	if o != nil && f.jointConflict == nil {
		f.jointConflict = new(o.kept(next.request, false))
	}
	return o == nil
}
