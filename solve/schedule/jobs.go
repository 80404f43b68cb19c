package schedule

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A member is the request and option that a job stands for, or one of them if it is a bundle. at is set if it keeps to one way.
type member struct {
	request, option int
	at              []Use
}

// A variant is one job that a request could be by itself.
type variant struct {
	member
	weight int64
	// start, if set, has the picks at which the search finds it placed.
	start []int32
}

// mostVariants caps the jobs of one bundle.
const mostVariants = 1 << 14

// addBundle adds a job for each way to take one variant of every request, and returns the placements to start from.
func (t *tracks) addBundle(variants [][]variant, isFixed bool) (start []timetable.Placement, err error) {
	count := 1
	for _, own := range variants {
		count *= len(own)
		if count > mostVariants {
			return nil, fmt.Errorf("the requests that go together with %s have too many options between them", t.Requests[own[0].request].ID)
		}
	}
	for number := range count {
		members, weight, picks, isStart := make([]member, len(variants)), int64(0), []int32{}, true
		for i, own := range variants {
			v := own[number%len(own)]
			members[i], weight, picks, isStart, number = v.member, weight+v.weight, append(picks, v.start...), isStart && v.start != nil, number/len(own)
		}
		if weight < 0 && isFixed {
			weight, t.lost = 0, t.lost+weight
		}
		if weight >= 0 && t.addJob(members, weight, isFixed) && isStart {
			job := len(t.Jobs) - 1
			start = append(start, timetable.Placement{Job: job, Picks: append(picks, make([]int32, 2*len(t.sharedGroups(members)))...)})
		}
	}
	return start, nil
}

// addJob reports whether it could, which it cannot if a part has no start or a need no resource that suits it.
func (t *tracks) addJob(members []member, weight int64, isFixed bool) bool {
	job := timetable.Job{Group: t.groupOf(members[0].request), Weight: weight, Fixed: isFixed}
	t.stamp, t.isKnotted = t.stamp+1, false
	for _, m := range members {
		at := m.at
		for p, part := range t.Requests[m.request].PartsOf(m.option) {
			own, ok := t.jobPart(m, p, at)
			job.Parts = append(job.Parts, own)
			if !ok {
				return false
			}
			if at != nil {
				at = at[len(part.Needs):]
			}
		}
	}
	for _, track := range t.sharedGroups(members) {
		job.Parts = append(job.Parts, timetable.Part{Starts: 1, Needs: [][]timetable.Option{{{Claims: []timetable.Claim{{Track: track, Shape: new(timetable.Shape(always))}}}}}})
		t.isKnotted = t.isKnotted || len(members) > 1
	}
	if t.isKnotted {
		job.Clash = t.clashIn(members, job.Parts)
	}
	t.Jobs, t.members = append(t.Jobs, job), append(t.members, members)
	return true
}

func always(cells []timetable.Cell, _ int) []timetable.Cell {
	return append(cells, timetable.Cell{Start: Always.Start, End: Always.End, Amount: 1})
}

// groupOf numbers the sets of which one job is placed: a bundle, a group, or else a request.
func (t *tracks) groupOf(r int) int {
	switch request := &t.Requests[r]; {
	case request.Bundle != 0:
		r = t.bundles[request.Bundle][0]
	case request.Group > 0 && t.groupTracks[request.Group] == 0:
		return request.Group
	}
	return len(t.Groups) + 1 + r
}

// sharedGroups returns the tracks of the members' groups, for those groups that reach into a bundle.
func (t *tracks) sharedGroups(members []member) (tracks []int) {
	for _, m := range members {
		if track := t.groupTracks[t.Requests[m.request].Group]; track > 0 {
			tracks = append(tracks, track-1)
		}
	}
	return tracks
}

func (t *tracks) jobPart(m member, p int, at []Use) (own timetable.Part, ok bool) {
	part := &t.Requests[m.request].Parts[p]
	own = timetable.Part{Starts: int(t.starts(part)), Needs: make([][]timetable.Option, len(part.Needs))}
	delay := func(start int) int64 { return t.delay(part, int64(start)) }
	if at != nil && len(part.Needs) > 0 {
		own.Starts, delay = 1, func(int) int64 { return at[0].Delay }
	}
	for n, need := range part.Needs {
		shapes := &shapes{Schedule: t.Schedule, part: part, amount: need.amount(), delay: delay, there: t.alreadyThere(m.request, m.option, p, n)}
		if at != nil {
			own.Needs[n] = []timetable.Option{t.option(shapes, at[n].Resource, at[n].Unit)}
		} else {
			own.Needs[n] = make([]timetable.Option, 0, len(need.Resources))
			for resource, unit := range t.places(need) {
				own.Needs[n] = append(own.Needs[n], t.option(shapes, resource, unit))
			}
		}
		if len(own.Needs[n]) == 0 {
			return own, false
		}
		for _, option := range own.Needs[n] {
			t.isKnotted = t.isKnotted || slices.ContainsFunc(option.Claims, func(c timetable.Claim) bool { return t.seen[c.Track] == t.stamp })
		}
		for _, option := range own.Needs[n] {
			for _, claim := range option.Claims {
				t.seen[claim.Track] = t.stamp
			}
		}
	}
	return own, own.Starts > 0
}

// clashIn returns the test of whether two picks of a job exclude each other. What adds up is left to the tracks.
func (t *tracks) clashIn(members []member, parts []timetable.Part) func(a, b timetable.Pick) bool {
	return func(a, b timetable.Pick) bool {
		r, first := t.use(members, a)
		other, second := t.use(members, b)
		if r < 0 || other < 0 {
			return false
		}
		if r == other {
			return !t.Tracks[t.first[first.Resource]].Adds && t.doublesUp(r, []Use{first, second})
		}
		for _, x := range parts[a.Part].Needs[a.Need][a.Option].Claims {
			for _, y := range parts[b.Part].Needs[b.Need][b.Option].Claims {
				if x.Track == y.Track && !t.Tracks[x.Track].Adds && meet((*x.Shape)(nil, a.Start), (*y.Shape)(nil, b.Start)) {
					return true
				}
			}
		}
		return false
	}
}

func meet(a, b []timetable.Cell) bool {
	return slices.ContainsFunc(a, func(x timetable.Cell) bool {
		return slices.ContainsFunc(b, func(y timetable.Cell) bool { return x.Start < y.End && y.Start < x.End })
	})
}

// use turns a pick of a job back into a request's terms, or returns -1 for the claim on a group. A pool that is numbered afterwards has unit 0 so far.
func (t *tracks) use(members []member, pick timetable.Pick) (request int, u Use) {
	left := pick.Part
	for _, m := range members {
		before := 0
		for p, part := range t.Requests[m.request].PartsOf(m.option) {
			left--
			if left >= 0 {
				before += len(part.Needs)
				continue
			}
			if m.at != nil {
				return m.request, m.at[before+pick.Need]
			}
			u = Use{Part: p, Need: pick.Need, Delay: t.delay(part, int64(pick.Start))}
			for u.Resource, u.Unit = range t.places(part.Needs[pick.Need]) {
				pick.Option--
				if pick.Option < 0 {
					break
				}
			}
			return m.request, u
		}
	}
	return -1, u
}

// grant calls back with each request of a placed job, and its uses.
func (t *tracks) grant(placed timetable.Placement, granted func(m member, uses []Use)) {
	picks, p := placed.Picks, 0
	for _, m := range t.members[placed.Job] {
		uses := make([]Use, 0, max(0, len(picks)-1))
		for _, part := range t.Requests[m.request].PartsOf(m.option) {
			for n := range part.Needs {
				_, u := t.use(t.members[placed.Job], timetable.Pick{Part: p, Need: n, Start: int(picks[0]), Option: int(picks[1+n])})
				uses = append(uses, u)
			}
			picks, p = picks[1+len(part.Needs):], p+1
		}
		granted(m, uses)
	}
}

// placements turns a timetable into a placement for each request.
func (t *tracks) placements(found []timetable.Placement) []Placement {
	placements := make([]Placement, len(t.Requests))
	for _, placed := range found {
		t.grant(placed, func(m member, uses []Use) { placements[m.request] = Placement{Granted: true, Uses: uses} })
	}
	t.numberUnits(placements)
	return placements
}

// picks is the reverse of use, for all the uses of a member. It is nil if they are no way of it.
func (t *tracks) picks(o member, uses []Use) []int32 {
	picks, ok := []int32{}, false
	for p, part := range t.Requests[o.request].PartsOf(o.option) {
		if len(uses) < len(part.Needs) {
			return nil
		}
		start := int64(0)
		if len(part.Needs) > 0 {
			start, ok = t.startAt(part, uses[0].Delay)
			if !ok {
				return nil
			}
		}
		picks = append(picks, int32(start))
		for n, need := range part.Needs {
			u, option, isFound := uses[n], int32(0), false
			for resource, unit := range t.places(need) {
				isFound = resource == u.Resource && (unit == u.Unit || !t.byUnit[resource])
				if isFound {
					break
				}
				option++
			}
			if !isFound || u.Part != p || u.Need != n || u.Delay != uses[0].Delay {
				return nil
			}
			picks = append(picks, option)
		}
		uses = uses[len(part.Needs):]
	}
	if len(uses) > 0 {
		return nil
	}
	return picks
}
