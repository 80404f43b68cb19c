package schedule

// What a fitting may overlook, other than the holders and limits of one resource.
const (
	nothing    = -1
	everything = -2
)

// Fitting parts together can take any time. Each try has a few steps of its own, and all share a reserve.
const (
	ownSteps    = 2_000
	sharedSteps = 2_000_000
)

// A fitting looks for one free way of an option whose needs can get in each other's way, or of several requests at once.
type fitting struct {
	*holders
	overlooked int
	// needs has only Part and Need set in its uses. Those of one request stand together.
	needs  []mate
	placed []mate
	steps  int
	// snag is the first limit or journey that a request's own uses failed together, and jointSnag the first that those of several did.
	snag, jointSnag *Obstacle
	gaveUp          bool
}

// isKnotted reports whether two needs of an option may hold the same resource. If not, each can be met on its own.
func (h *holders) isKnotted(r, option int) bool {
	h.named.clear(len(h.Resources))
	for _, part := range h.Requests[r].PartsOf(option) {
		for _, need := range part.Needs {
			for _, resource := range need.Resources {
				for covered := range h.eachCovered(resource) {
					if h.named.has(covered) {
						return true
					}
				}
			}
			for _, resource := range need.Resources {
				for covered := range h.eachCovered(resource) {
					h.named.add(covered)
				}
			}
		}
	}
	return false
}

// fit reports whether an option has a way that is free but for what is overlooked.
func (h *holders) fit(r, option, overlooked int) (f *fitting, fits bool) {
	f = &fitting{holders: h, overlooked: overlooked}
	f.addNeeds(r, option)
	return f, f.placeRest()
}

func (f *fitting) addNeeds(r, option int) {
	for p, part := range f.Requests[r].PartsOf(option) {
		for n := range part.Needs {
			f.needs = append(f.needs, mate{r, Use{Part: p, Need: n}})
		}
	}
}

// step counts one more of a search's steps, and reports whether it may go on.
func (h *holders) step(steps *int) bool {
	*steps++
	if *steps > ownSteps {
		h.borrowed++
		return h.borrowed <= sharedSteps
	}
	return true
}

func (f *fitting) goesOn() bool {
	f.gaveUp = !f.step(&f.steps)
	return !f.gaveUp
}

func (f *fitting) placeRest() bool {
	if len(f.placed) == len(f.needs) {
		return true
	}
	r, u := f.needs[len(f.placed)].request, f.needs[len(f.placed)].Use
	if u.Need > 0 {
		u.Delay = f.placed[len(f.placed)-1].Delay
		return f.meet(r, u)
	}
	part := f.partOf(r, u)
	for start := int64(0); start < f.starts(part) && f.goesOn(); start++ {
		u.Delay = f.delay(part, start)
		if f.meet(r, u) {
			return true
		}
	}
	return false
}

// meet tries each resource for a need, and then the rest.
func (f *fitting) meet(r int, u Use) bool {
	var usable []int
	states := f.states(r, u)
	for _, resource := range f.partOf(r, u).Needs[u.Need].Resources {
		if states[resource] == vacant || f.overlooked == everything || f.overlooked == resource && states[resource] != shut {
			usable = append(usable, resource)
		}
	}
	var beside []Use
	for _, m := range f.placed {
		if m.request == r {
			beside = append(beside, m.Use)
		}
	}
	for _, u.Resource = range usable {
		// Of as many free units as there are needs, the later needs always leave one.
		untried := len(f.needs) - len(f.placed)
		for u.Unit = f.units(u.Resource) - 1; u.Unit >= 0 && untried > 0 && f.goesOn(); u.Unit-- {
			if !f.admits(r, u, beside) {
				continue
			}
			f.placed = append(f.placed, mate{r, u})
			if f.placeRest() {
				return true
			}
			f.placed, untried = f.placed[:len(f.placed)-1], untried-1
		}
	}
	return false
}

func (f *fitting) admits(r int, u Use, beside []Use) bool {
	if f.repeats(r, beside, u) {
		return false
	}
	if f.overlooked == everything || f.overlooked == u.Resource {
		return true
	}
	return f.obstacles(r, u, beside, func(o Obstacle) bool {
		if f.snag == nil && (o.Excess != nil || o.Kind == TooFar) {
			f.snag = o.kept()
		}
		return false
	}) && (len(beside) == len(f.placed) || f.amongMates(r, u, f.placed, func(o Obstacle) bool {
		if f.jointSnag == nil {
			f.jointSnag = o.kept()
			if o.Excess != nil {
				f.ledger(o.Resource, o.Excess.Quota).name(f.jointSnag, r, false)
			}
		}
		return false
	}))
}

// kept returns a copy that outlasts the next obstacle.
func (o Obstacle) kept() *Obstacle {
	if o.Excess != nil {
		o.Excess = new(*o.Excess)
	}
	return &o
}

// marks is a set of small numbers that is emptied at no cost.
type marks struct {
	rounds []int
	round  int
}

func (m *marks) clear(size int) {
	m.round++
	if m.rounds == nil {
		m.rounds = make([]int, size)
	}
}

// add reports whether the number is new.
func (m *marks) add(number int) (isNew bool) {
	isNew, m.rounds[number] = m.rounds[number] != m.round, m.round
	return isNew
}

func (m *marks) has(number int) bool { return m.rounds[number] == m.round }
