package schedule

import (
	"cmp"
	"math"
	"slices"
)

const (
	// fewWays is how many ways a reason goes through one by one.
	fewWays = 128
	// A reason lists mostClosures closures. If the request has many ways, it lists
	// mostObstacles obstacles and counts the rest until it has looked at mostLooks uses.
	mostClosures  = 3
	mostMisfits   = 3
	mostObstacles = 50
	mostLooks     = 100
)

// A listing gathers the reason for one request.
type listing struct {
	*holders
	Reason
	request               int
	room, closures, looks int
	// misfits are the resources that come closest to suiting it. They are listed last.
	misfits []Obstacle
}

func (h *holders) newListing(r, ways int) *listing {
	h.listed.clear(len(h.Requests))
	return &listing{holders: h, Reason: Reason{Ways: ways, Obstacles: h.found[:0]}, request: r, room: math.MaxInt}
}

func (l *listing) finish() Reason {
	l.found, l.Obstacles = l.Obstacles, slices.Concat(l.Obstacles, l.misfits)
	return l.Reason
}

func (h *holders) hasFewWays(r, ways int) bool {
	if ways > fewWays {
		return false
	}
	for resource := range h.Requests[r].wanted() {
		if h.units(resource) > fewUnits {
			return false
		}
	}
	return true
}

// add lists an obstacle, unless it says nothing new or there is no room.
func (l *listing) add(o Obstacle) {
	isFull := len(l.Obstacles) >= l.room
	switch {
	case o.Wants != nil:
		l.addMisfit(o)
		return
	case o.Kind == TooFar && o.Holder < 0:
		if slices.ContainsFunc(l.Obstacles, func(other Obstacle) bool { return other.Kind == TooFar && other.Holder < 0 }) {
			return
		}
	case o.Kind == Closed:
		if isFull || l.closures == mostClosures || slices.Contains(l.Obstacles, o) {
			return
		}
		l.closures++
	case o.Excess != nil:
		l.CutShort = l.CutShort || isFull
		if isFull || slices.ContainsFunc(l.Obstacles, o.isSameExcess) {
			return
		}
		l.ledger(o.Resource, o.Excess.Quota).name(&o, l.request, false)
	case !l.listed.add(o.Holder):
		return
	case isFull:
		l.More++
		return
	}
	l.Obstacles = append(l.Obstacles, o)
}

// addMisfit keeps those that lack only a feature, and then the largest.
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

// suits reports whether a use has a resource that suits it, and lists it if not.
func (l *listing) suits(u Use) bool {
	o, is := l.unsuitable(l.request, u)
	if is {
		l.addMisfit(o)
	}
	return !is
}

func (o Obstacle) isSameExcess(other Obstacle) bool {
	return o.Kind == other.Kind && o.Resource == other.Resource && o.Span == other.Span && o.Excess.Quota == other.Excess.Quota
}

// wayByWay lists all that is in the way of every way, each one's closures first.
func (l *listing) wayByWay() {
	l.Ways = 0
	for _, uses := range l.ways(l.request, &l.uses) {
		l.Ways++
		if slices.ContainsFunc(uses, func(u Use) bool { return !l.suits(u) }) {
			continue
		}
		isFree := true
		for closure := range l.ruledOut(l.request, uses) {
			l.add(closure)
		}
		for i, u := range uses {
			l.beside = l.beside[:0]
			if resource := &l.Resources[u.Resource]; resource.Bulk || len(resource.Quotas) > 0 || resource.Travel > 0 {
				l.beside = append(append(l.beside, uses[:i]...), uses[i+1:]...)
			}
			l.obstacles(l.request, u, l.beside, func(o Obstacle) bool {
				isFree = false
				l.add(o)
				return true
			})
		}
		l.Fits = l.Fits || isFree
	}
}

// needByNeed goes through starts and resources without multiplying them out.
func (l *listing) needByNeed() {
	l.room = mostObstacles
	r, isPossible := l.request, false
	for option := range l.Requests[r].Options() {
		if l.countWaysOf(r, option) == 0 {
			continue
		}
		isBlocked, isKnotted := false, l.isKnotted(r, option)
		for p := range l.Requests[r].PartsOf(option) {
			if !l.canStart(r, p) {
				isBlocked = true
				l.addPart(p, false)
			}
		}
		if !isBlocked && (!isKnotted || l.fitsTogether(option)) {
			l.Fits, l.Unsure = true, false
			return
		}
		isPossible = isPossible || !isKnotted
		if !isPossible {
			f, fits := l.fit(r, option, everything)
			isPossible = fits || f.gaveUp
		}
	}
	if !isPossible {
		l.misfits = nil
		l.Reason = Reason{Obstacles: slices.DeleteFunc(l.Obstacles, func(o Obstacle) bool { return o.Kind != Rival })}
	}
}

// fitsTogether tries an option whose parts each have a start. If it fails, anything in the way of any part may be to blame.
func (l *listing) fitsTogether(option int) bool {
	f, fits := l.fit(l.request, option, nothing)
	if fits {
		return true
	}
	l.Unsure = l.Unsure || f.gaveUp
	if f.snag != nil {
		l.add(*f.snag)
	}
	for p := range l.Requests[l.request].PartsOf(option) {
		l.addPart(p, true)
	}
	return false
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
			for _, u.Resource = range need.Resources {
				if l.suits(u) && !l.addUnits(u) {
					return
				}
			}
		}
	}
}

// addUnits lists what is in the way on each unit of a resource. It is false once enough has been looked at.
func (l *listing) addUnits(u Use) bool {
	for isWhole := false; u.Unit < l.units(u.Resource) && !isWhole; u.Unit++ {
		l.looks++
		if l.looks > mostLooks {
			l.CutShort = true
			return false
		}
		l.obstacles(l.request, u, nil, func(o Obstacle) bool {
			isWhole = isWhole || o.Unit == AllUnits
			if !isWhole || o.Kind != Taken {
				l.add(o)
			}
			return true
		})
	}
	return true
}
