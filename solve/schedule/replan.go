package schedule

import "slices"

// Earlier is what an earlier plan said of a request. The zero value is a request added since.
type Earlier struct {
	// Decided is set if the plan had the request, and Granted if it went ahead.
	Decided, Granted bool
	// Uses says where and when. If it is nil, any place counts as the same;
	// a list that is no way of the request makes every place a move.
	Uses []Use
	// Place is what that plan called the place, for sentences.
	Place string
}

// A Change says how a request fares compared with the earlier plan.
type Change int

// The changes.
const (
	Unchanged Change = iota
	New
	ComesIn
	Dropped
	Moved
)

// Change compares a request with Schedule.Earlier.
func (p *Plan) Change(request int) Change {
	if p.layout.Earlier == nil {
		return Unchanged
	}
	was, is := p.layout.Earlier[request], p.Placements[request]
	switch {
	case !was.Decided && p.layout.Requests[request].Skipped == "":
		return New
	case is.Granted && !was.Granted:
		return ComesIn
	case was.Granted && !is.Granted:
		return Dropped
	case is.Granted && !was.isAt(is.Uses):
		return Moved
	}
	return Unchanged
}

func (e Earlier) isAt(uses []Use) bool { return e.Uses == nil || slices.Equal(e.Uses, uses) }

// EarlierPlacements returns the places that Earlier gives, which may clash. It leaves out a request that takes no
// part, and one whose place is none of its own, does not suit it, is closed, or is held by a pinned request that cannot move.
func (s *Schedule) EarlierPlacements() ([]Placement, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	l := newLayout(s)
	pinned := l.judgeOfWays(l.fixedMusts())
	placements := make([]Placement, len(s.Requests))
	for r, was := range s.Earlier {
		if !was.Granted || !s.Requests[r].takesPart() {
			continue
		}
		if was.Uses == nil {
			placements[r] = pinned.firstOpenPlace(r)
			continue
		}
		isOwn := s.isWay(r, was.Uses) && !slices.ContainsFunc(was.Uses, func(u Use) bool { return !s.hasUnit(u) })
		if isOwn && pinned.leavesOpen(r, was.Uses) {
			placements[r] = Placement{Granted: true, Uses: was.Uses}
		}
	}
	return placements, nil
}

// firstOpenPlace places a request that is marked as granted with no place.
func (j *judge) firstOpenPlace(request int) Placement {
	const mostTries = 10_000
	var scratch []Use
	for w, uses := range j.ways(request, &scratch) {
		if j.leavesOpen(request, uses) {
			return Placement{Granted: true, Uses: uses}
		}
		if w.number >= mostTries {
			break
		}
	}
	return Placement{}
}

// leavesOpen reports whether a place is fit for a request, and neither it nor the request's group is held by one in the judge's plan.
// A limit that they share with others is for a check of the whole plan.
func (j *judge) leavesOpen(request int, uses []Use) bool {
	isHeld := func(o Obstacle) bool { return o.Kind == Taken || o.Kind == Rival }
	for _, u := range uses {
		if len(j.placeObstacles(request, u)) > 0 || slices.ContainsFunc(j.obstacles(request, u, nil), isHeld) {
			return false
		}
	}
	return !slices.ContainsFunc(j.requestObstacles(request), isHeld)
}
