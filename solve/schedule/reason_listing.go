package schedule

import (
	"cmp"
	"math"
	"slices"
)

const (
	// fewWays is how many ways a reason goes through one by one.
	fewWays = 128
	// A reason lists so many closures, and so many resources that do not suit the request.
	mostClosures = 3
	mostMisfits  = 3
	// If the request has many ways, a reason lists mostObstacles and counts the rest until it has looked at mostLooks uses.
	mostObstacles = 50
	mostLooks     = 100
)

// A listing gathers the reason for one request.
type listing struct {
	*reasoner
	Reason
	request int
	// ofRequest counts the first of the obstacles, which keep it out in whichever way it is granted.
	ofRequest int
	// room is how many obstacles may be listed.
	room            int
	closures, looks int
	// misfits are the resources that come closest to suiting it. They are listed last.
	misfits []Obstacle
}

func (r *reasoner) newListing(request, ways int) *listing {
	r.listed.clear(len(r.Requests))
	l := &listing{reasoner: r, Reason: Reason{Ways: ways, Obstacles: r.found[:0]}, request: request, room: math.MaxInt}
	l.addAll(r.requestObstacles(request))
	l.ofRequest = len(l.Obstacles)
	return l
}

func (l *listing) finish() Reason {
	l.found = l.Obstacles
	l.Obstacles = slices.Concat(l.Obstacles, l.misfits)
	return l.Reason
}

func (j *judge) hasFewWays(request, ways int) bool {
	if ways > fewWays {
		return false
	}
	for _, resource := range j.Requests[request].wanted() {
		if j.units(resource) > fewUnits {
			return false
		}
	}
	return true
}

func (l *listing) addAll(obstacles []Obstacle) {
	for i := range obstacles {
		l.list(&obstacles[i])
	}
}

// list adds an obstacle, unless it says nothing new or there is no room.
func (l *listing) list(o *Obstacle) {
	isFull := len(l.Obstacles) >= l.room
	switch {
	case o.Wants != nil:
		l.addMisfit(*o)
		return
	case o.Kind == Closed:
		if isFull || l.closures == mostClosures || slices.Contains(l.Obstacles, *o) {
			return
		}
		l.closures++
	case o.Excess != nil:
		l.CutShort = l.CutShort || isFull
		if isFull || slices.ContainsFunc(l.Obstacles, o.isSameExcess) {
			return
		}
	case o.Holder == none: // it lies with the request itself, and one of its kind says it all
		if slices.ContainsFunc(l.Obstacles, func(other Obstacle) bool { return other.Kind == o.Kind && other.Holder == none }) {
			return
		}
	case !l.listed.add(o.Holder):
		return
	case isFull:
		l.More++
		return
	}
	l.Obstacles = append(l.Obstacles, o.kept(l.request, false))
}

// addMisfit keeps the resources that lack only a feature, and then the largest.
func (l *listing) addMisfit(o Obstacle) {
	if slices.ContainsFunc(l.misfits, func(other Obstacle) bool { return other.Resource == o.Resource }) {
		return
	}
	l.misfits = append(l.misfits, o)
	slices.SortStableFunc(l.misfits, func(a, b Obstacle) int {
		return cmp.Or(cmp.Compare(b.Kind, a.Kind), cmp.Compare(l.Resources[b.Resource].Seats, l.Resources[a.Resource].Seats))
	})
	l.misfits = l.misfits[:min(len(l.misfits), mostMisfits)]
}

// isMisfit reports whether a use has a resource that does not suit it, and lists that. Who has it then makes no difference.
func (l *listing) isMisfit(u Use) bool {
	for _, o := range l.placeObstacles(l.request, u) {
		if o.Wants != nil {
			l.addMisfit(o)
			return true
		}
	}
	return false
}

// wayByWay lists all that is in the way of every way, each one's closures first.
func (l *listing) wayByWay() {
	l.Ways = 0
	for _, uses := range l.ways(l.request, &l.uses) {
		l.Ways++
		if slices.ContainsFunc(uses, l.isMisfit) {
			continue
		}
		for _, u := range uses {
			l.addAll(l.placeObstacles(l.request, u))
		}
		isFree := true
		for i, u := range uses {
			l.beside = appendOthers(l.beside[:0], l.request, uses, i)
			obstacles := l.obstacles(l.request, u, l.beside)
			l.addAll(obstacles)
			isFree = isFree && len(obstacles) == 0
		}
		l.Fits = l.Fits || isFree
	}
}

// needByNeed goes through starts and resources without multiplying them out.
func (l *listing) needByNeed() {
	l.room = mostObstacles
	isPossible := false
	for option := range l.Requests[l.request].Options() {
		if l.countWaysOf(l.request, option) == 0 {
			continue
		}
		if l.optionFits(option) {
			l.Fits = true
			l.Unsure = false
			return
		}
		isPossible = isPossible || l.isPossible(option)
	}
	if !isPossible {
		l.misfits = nil
		l.Reason = Reason{Obstacles: l.Obstacles[:l.ofRequest]}
	}
}

// optionFits reports whether an option has a free way, and lists what is in its way if not.
func (l *listing) optionFits(option int) bool {
	parts := l.Requests[l.request].PartsOf(option)
	isBlocked := false
	for p := range parts {
		if !l.canStart(l.request, p) {
			isBlocked = true
			l.addPart(p, false)
		}
	}
	if isBlocked || !l.needsInteract(l.request, option) {
		return !isBlocked
	}
	f, fits := l.fit(l.request, option, overlookNothing)
	if fits {
		return true
	}
	l.Unsure = l.Unsure || f.gaveUp
	if f.ownConflict != nil {
		l.list(f.ownConflict)
	}
	// Each part has a start, so anything in the way of any part may be to blame.
	for p := range parts {
		l.addPart(p, true)
	}
	return false
}

// isPossible reports whether an option might fit if nothing else were granted.
func (l *listing) isPossible(option int) bool {
	if !l.needsInteract(l.request, option) {
		return true
	}
	f, fits := l.fit(l.request, option, overlookEverything)
	return fits || f.gaveUp
}

// addPart lists, start by start, what is in the way of the needs that cannot be met, or of all.
func (l *listing) addPart(p int, all bool) {
	part := &l.Requests[l.request].Parts[p]
	for start := range l.starts(part) {
		for n, need := range part.Needs {
			u := Use{Part: p, Need: n, Delay: l.delay(part, start)}
			if !all && l.canMeet(l.request, u) {
				continue
			}
			for _, resource := range need.Resources {
				u.Resource = resource
				if !l.isMisfit(u) && !l.addUnits(u) {
					return
				}
			}
		}
	}
}

// addUnits lists what is in the way on each unit of a resource. It is false once enough has been looked at.
func (l *listing) addUnits(u Use) bool {
	// Once something keeps the use from the whole resource, who has which unit is beside the point.
	isWholeBlocked := false
	for u.Unit = 0; u.Unit < l.units(u.Resource) && !isWholeBlocked; u.Unit++ {
		l.looks++
		if l.looks > mostLooks {
			l.CutShort = true
			return false
		}
		obstacles := l.obstacles(l.request, u, nil)
		for i := range obstacles {
			isWholeBlocked = isWholeBlocked || obstacles[i].Unit == AllUnits
			if !isWholeBlocked || obstacles[i].Kind != Taken {
				l.list(&obstacles[i])
			}
		}
	}
	return true
}
