package schedule

import (
	"cmp"
	"slices"
)

// A judge knows the state of one plan, and says what stands in the way of a placement. Verify, Check,
// reasons, offers and usage all ask it. It knows no rule by name: each rule gives it a referee.
type judge struct {
	*planState

	referees []referee
	// The referees again, by what they can do. useReferees is in order of their grounds.
	useReferees     []useReferee
	requestReferees []requestReferee
	bookkeepers     []bookkeeper

	states stateCache
	// borrowedSteps counts the steps that fittings have taken beyond their own.
	borrowedSteps int

	// The rest is scratch.
	trial        trial
	seenResource marks
}

// newJudge returns the judge of an empty plan.
func (l *layout) newJudge() *judge {
	j := &judge{planState: &planState{layout: l, placements: make([]Placement, len(l.Requests)), held: make([]holdings, l.allUnits())}}
	for _, rule := range l.allRules() {
		if own := rule.referee(j.planState); own != nil {
			j.appoint(own)
		}
	}
	slices.SortStableFunc(j.useReferees, func(a, b useReferee) int { return cmp.Compare(a.grounds(), b.grounds()) })
	return j
}

func (j *judge) appoint(own referee) {
	j.referees = append(j.referees, own)
	if r, ok := own.(useReferee); ok {
		j.useReferees = append(j.useReferees, r)
	}
	if r, ok := own.(requestReferee); ok {
		j.requestReferees = append(j.requestReferees, r)
	}
	if b, ok := own.(bookkeeper); ok {
		j.bookkeepers = append(j.bookkeepers, b)
	}
}

// judgeOf returns the judge of the plan that some placements make.
func (l *layout) judgeOf(placements []Placement) *judge {
	j := l.newJudge()
	j.reserveFor(placements)
	for r, placement := range placements {
		if placement.Granted {
			j.add(r, placement.Uses)
		}
	}
	return j
}

// judgeOfWays is judgeOf for the plan that some ways make.
func (l *layout) judgeOfWays(ways []way) *judge {
	j := l.newJudge()
	for _, w := range ways {
		j.add(int(w.request), l.appendUses(nil, w))
	}
	return j
}

// add grants a request with some uses, whether or not they fit. The judge keeps the slice.
func (j *judge) add(request int, uses []Use) {
	if placement := &j.placements[request]; placement.Granted {
		placement.Uses = slices.Concat(placement.Uses, uses)
	} else {
		*placement = Placement{Granted: true, Uses: uses}
	}
	for _, u := range uses {
		for resource := range j.eachCovered(u.Resource) {
			j.heldOn(resource, u.Unit).add(j.Schedule, request, u)
		}
	}
	for _, books := range j.bookkeepers {
		books.add(request, uses)
	}
	j.states.forget(uses)
}

// remove takes a granted request out of the plan.
func (j *judge) remove(request int) {
	uses := j.placements[request].Uses
	j.placements[request] = Placement{}
	for _, u := range uses {
		for resource := range j.eachCovered(u.Resource) {
			j.heldOn(resource, u.Unit).remove(request)
		}
	}
	for _, books := range j.bookkeepers {
		books.remove(request, uses)
	}
	j.states.forget(uses)
}

// allObstacles is the most that a trial gathers if all are wanted.
const allObstacles = 1 << 30

// open begins a trial, which ends the one before it.
func (j *judge) open(request, most int) *trial {
	t := &j.trial
	*t = trial{request: request, most: most, found: t.found[:0], excesses: t.excesses[:0]}
	return t
}

func (j *judge) openFor(request int, u Use, beside []requestUse, most int) *trial {
	t := j.open(request, most)
	t.Use = u
	t.part = j.partOf(request, u)
	t.beside = beside
	return t
}

// hear asks the referees with grounds up to some last about a use.
func (j *judge) hear(t *trial, last grounds) []Obstacle {
	for _, referee := range j.useReferees {
		if !t.wantsMore() || last < ofHolders && referee.grounds() > last {
			break
		}
		t.objector = referee
		referee.judgeUse(t)
	}
	return t.found
}

// obstacles returns all that is in the way of one more use. The list holds until the judge is next asked.
func (j *judge) obstacles(request int, u Use, beside []requestUse) []Obstacle {
	return j.hear(j.openFor(request, u, beside, allObstacles), ofHolders)
}

// firstObstacle returns the first thing in the way of one more use, or nil. It holds until the judge is next asked.
func (j *judge) firstObstacle(request int, u Use, beside []requestUse) *Obstacle {
	if found := j.hear(j.openFor(request, u, beside, 1), ofHolders); len(found) > 0 {
		return &found[0]
	}
	return nil
}

// placeObstacles returns what is wrong with a use whoever else is granted.
func (j *judge) placeObstacles(request int, u Use) []Obstacle {
	if j.useReferees[0].grounds() != ofPlace {
		return nil
	}
	return j.hear(j.openFor(request, u, nil, allObstacles), ofPlace)
}

// requestObstacles returns what keeps a request out in whichever way it is granted.
func (j *judge) requestObstacles(request int) []Obstacle {
	if j.requestReferees == nil {
		return nil
	}
	t := j.open(request, allObstacles)
	for _, referee := range j.requestReferees {
		referee.judgeRequest(t)
	}
	return t.found
}

// partnersOf returns the requests that go ahead together with one, itself among them, or nil if it stands alone.
func (j *judge) partnersOf(request int) []int {
	for _, referee := range j.referees {
		if m, ok := referee.(matchmaker); ok && m.partnersOf(request) != nil {
			return m.partnersOf(request)
		}
	}
	return nil
}

// standing returns whether the plan falls short of a lower limit, and what it costs.
func (j *judge) standing() (isShort bool, penalty int64) {
	for _, referee := range j.referees {
		if whole, ok := referee.(planReferee); ok {
			isShort = isShort || whole.isShort()
			penalty += whole.penalty()
		}
	}
	return isShort, penalty
}

// appendOthers appends all of a request's uses but one, as those beside it.
func appendOthers(beside []requestUse, request int, uses []Use, except int) []requestUse {
	for i, u := range uses {
		if i != except {
			beside = append(beside, requestUse{request: request, Use: u})
		}
	}
	return beside
}
