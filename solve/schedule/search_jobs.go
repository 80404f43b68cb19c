package schedule

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A jobList is a schedule as the timetable search sees it. A job is one option of a request or, for
// requests that go together, one option of each. Of the jobs of one group, at most one is placed.
type jobList struct {
	*claims
	problem timetable.Problem
	// members has those of each job.
	members [][]member
	// lost is the weight below zero of the fixed jobs, which the search takes as 0.
	lost int64

	// The rest is scratch for the job that is being made.
	// claimed has the tracks that its needs so far may claim, and selfOverlaps is set if two may claim the same.
	claimed      marks
	selfOverlaps bool
	givesRoom    bool
	shapes       []boundShape
	claimStore   []timetable.Claim
}

// A member is the request and option that a job stands for, or one of several.
type member struct {
	request, option int
	// at is set if it keeps to one way.
	at []Use
}

// A variant is one job that a request could be by itself.
type variant struct {
	member
	weight int64
	// start, if set, has the picks at which the search finds it placed.
	start []int32
}

func newJobList(l *layout) *jobList {
	c := newClaims(l, l.poolsByUnit())
	return &jobList{claims: c, problem: timetable.Problem{Tracks: c.tracks}}
}

// addAll makes the jobs from the variants of each request, and returns the placements to start from.
func (l *jobList) addAll(variantsOf func(request int) []variant, fixed map[int]bool) (start []timetable.Placement, err error) {
	var variants [][]variant
	for _, r := range l.requestsByGroup() {
		together := l.partners[r]
		if together == nil {
			together = []int{r}
		}
		if together[0] != r || slices.ContainsFunc(together, func(r int) bool { return !l.Requests[r].takesPart() }) {
			continue
		}
		variants = variants[:0]
		for _, partner := range together {
			variants = append(variants, variantsOf(partner))
		}
		start, err = l.addCombinations(start, variants, fixed[r])
		if err != nil {
			return nil, err
		}
	}
	// After an edit the earlier places may clash, and then the pins and the heaviest keep theirs.
	jobs := l.problem.Jobs
	slices.SortStableFunc(start, func(a, b timetable.Placement) int { return cmp.Compare(jobs[b.Job].Weight, jobs[a.Job].Weight) })
	return start, nil
}

// addPlain is addAll with a job of weight 1 for each option, and nothing to start from.
func (l *jobList) addPlain() error {
	_, err := l.addAll(func(r int) (variants []variant) {
		for option := range l.Requests[r].Options() {
			variants = append(variants, variant{member: member{request: r, option: option}, weight: 1})
		}
		return variants
	}, nil)
	return err
}

// groupOf numbers the sets of jobs of which one is placed: those of some rivals, of some partners, or else of one request.
func (l *jobList) groupOf(request int) int {
	if set, hasRivals := l.rivalSetOf[request]; hasRivals {
		return set
	}
	if partners := l.partners[request]; partners != nil {
		request = partners[0]
	}
	return l.rivalSets + request
}

func (l *jobList) requestsByGroup() []int {
	order := make([]int, len(l.Requests))
	groups := make([]int, len(l.Requests))
	for r := range order {
		order[r] = r
		groups[r] = l.groupOf(r)
	}
	slices.SortStableFunc(order, func(a, b int) int { return groups[a] - groups[b] })
	return order
}

// addCombinations adds a job for each way to take one variant of every request, and appends those to start from.
func (l *jobList) addCombinations(start []timetable.Placement, variants [][]variant, isFixed bool) ([]timetable.Placement, error) {
	const mostCombinations = 1 << 14
	count := 1
	for _, own := range variants {
		count *= len(own)
		if count > mostCombinations {
			return nil, fmt.Errorf("the requests that go together with %s have too many options between them", l.Requests[own[0].request].ID)
		}
	}
	for combination := range count {
		members := make([]member, len(variants))
		weight := int64(0)
		picks := []int32{}
		isStart := true
		number := digits(combination)
		for i, own := range variants {
			v := own[number.next(len(own))]
			members[i] = v.member
			weight += v.weight
			picks = append(picks, v.start...)
			isStart = isStart && v.start != nil
		}
		if weight < 0 && isFixed {
			l.lost += weight
			weight = 0
		}
		if l.addJob(members, weight, isFixed) && isStart {
			start = append(start, l.startOfLast(picks))
		}
	}
	return start, nil
}

// startOfLast places the newest job by the picks of its members' parts. The parts of its shares leave nothing to pick.
func (l *jobList) startOfLast(picks []int32) timetable.Placement {
	job := len(l.problem.Jobs) - 1
	size := 0
	for _, part := range l.problem.Jobs[job].Parts {
		size += 1 + len(part.Needs)
	}
	return timetable.Placement{Job: job, Picks: append(picks, make([]int32, size-len(picks))...)}
}

// addJob reports whether a job is worth having. It is not if a part has no start, if a need
// has no resource that suits it, or if it weighs less than nothing and makes room for nobody.
func (l *jobList) addJob(members []member, weight int64, isFixed bool) bool {
	if weight < 0 && len(l.lowerLimits) == 0 {
		return false
	}
	l.claimed.clear(len(l.tracks))
	l.selfOverlaps = false
	l.givesRoom = false
	job := timetable.Job{Group: l.groupOf(members[0].request), Weight: weight, Fixed: isFixed}
	for _, m := range members {
		at := m.at
		for p, part := range l.Requests[m.request].PartsOf(m.option) {
			own, ok := l.partFor(m, p, at)
			if !ok {
				return false
			}
			job.Parts = append(job.Parts, own)
			if at != nil {
				at = at[len(part.Needs):]
			}
		}
	}
	job.Parts = l.appendShares(job.Parts, members)
	if weight < 0 && !l.givesRoom {
		return false
	}
	if l.selfOverlaps {
		job.Clash = l.clashIn(members, job.Parts)
	}
	l.problem.Jobs = append(l.problem.Jobs, job)
	l.members = append(l.members, members)
	return true
}

// appendShares appends a part for each track of which some members take a share between them.
func (l *jobList) appendShares(parts []timetable.Part, members []member) []timetable.Part {
	var sums []share
	for _, m := range members {
		for _, own := range l.shares[m.request] {
			if at := slices.IndexFunc(sums, func(sum share) bool { return sum.track == own.track }); at >= 0 {
				sums[at].amount += own.amount
			} else {
				sums = append(sums, own)
			}
		}
	}
	for _, sum := range sums {
		if sum.amount == 0 {
			continue
		}
		l.givesRoom = l.givesRoom || sum.amount < 0
		cells := timetable.Shape(func(cells []timetable.Cell, _ int) []timetable.Cell {
			return lastingShape(sum.amount).appendCells(cells, timedNeed{})
		})
		option := timetable.Option{Claims: []timetable.Claim{{Track: sum.track, Shape: &cells}}}
		parts = append(parts, timetable.Part{Starts: 1, Needs: [][]timetable.Option{{option}}})
	}
	return parts
}

// partFor makes one part of a job. at, if set, begins with the uses that the part keeps to.
func (l *jobList) partFor(m member, p int, at []Use) (own timetable.Part, ok bool) {
	part := &l.Requests[m.request].Parts[p]
	own = timetable.Part{Starts: int(l.starts(part)), Needs: make([][]timetable.Option, len(part.Needs))}
	delay := func(start int) int64 { return l.delay(part, int64(start)) }
	if at != nil && len(part.Needs) > 0 {
		own.Starts = 1
		delay = func(int) int64 { return at[0].Delay }
	}
	for n, need := range part.Needs {
		l.shapes = l.shapes[:0]
		var options []timetable.Option
		if at != nil {
			options = append(options, l.optionFor(m, l.asSearched(at[n]), delay))
		} else {
			options = make([]timetable.Option, 0, len(need.Resources))
			for place := range l.places(m.request, Use{Part: p, Need: n}) {
				options = append(options, l.optionFor(m, place, delay))
			}
		}
		if len(options) == 0 {
			return own, false
		}
		l.noteClaimed(options)
		own.Needs[n] = options
	}
	return own, own.Starts > 0
}

// asSearched returns a use as [claims.places] would yield it.
func (l *jobList) asSearched(u Use) Use {
	u.Delay = 0
	if !l.byUnit[u.Resource] {
		u.Unit = 0
	}
	return u
}

// noteClaimed notes the tracks that one more need may claim.
func (l *jobList) noteClaimed(options []timetable.Option) {
	for _, option := range options {
		for _, claim := range option.Claims {
			l.selfOverlaps = l.selfOverlaps || l.claimed.has(claim.Track)
		}
	}
	for _, option := range options {
		for _, claim := range option.Claims {
			l.claimed.add(claim.Track)
		}
	}
}

// optionFor returns all that a need takes by having one place.
func (l *jobList) optionFor(m member, place Use, delay func(start int) int64) timetable.Option {
	const storeSize = 1024
	own := l.candidateFor(m.request, m.option, place)
	l.givesRoom = l.givesRoom || own.givesRoom
	if len(l.claimStore)+len(own.takes) > cap(l.claimStore) {
		l.claimStore = make([]timetable.Claim, 0, max(storeSize, len(own.takes)))
	}
	first := len(l.claimStore)
	for _, t := range own.takes {
		l.claimStore = append(l.claimStore, timetable.Claim{Track: t.track, Shape: l.bind(t.shape, own, delay)})
	}
	option := timetable.Option{Claims: slices.Clip(l.claimStore[first:])}
	if gates := own.gates; gates != nil {
		option.IsOpen = func(start int) bool { return allOpen(gates, delay(start)) }
	}
	return option
}

// A boundShape is a shape with the form that the search takes it in, for one need.
type boundShape struct {
	shape shape
	bound *timetable.Shape
}

// bind returns a shape in the form that the search takes, which all options of a need share.
func (l *jobList) bind(s shape, own *candidate, delay func(start int) int64) *timetable.Shape {
	for _, known := range l.shapes {
		if known.shape == s {
			return known.bound
		}
	}
	schedule, part, need := l.Schedule, own.part, own.Need
	bound := new(timetable.Shape(func(cells []timetable.Cell, start int) []timetable.Cell {
		return s.appendCells(cells, timedNeed{Schedule: schedule, part: part, need: need, delay: delay(start)})
	}))
	l.shapes = append(l.shapes, boundShape{shape: s, bound: bound})
	return bound
}

// clashIn returns the test of whether two picks of a job exclude each other. What adds up is left to the tracks.
func (l *jobList) clashIn(members []member, parts []timetable.Part) func(a, b timetable.Pick) bool {
	claimsOf := func(p timetable.Pick) []timetable.Claim { return parts[p.Part].Needs[p.Need][p.Option].Claims }
	return func(a, b timetable.Pick) bool {
		first, second := l.useOf(members, a), l.useOf(members, b)
		if first.request == none || second.request == none {
			return false
		}
		if first.request == second.request {
			isCounted := l.tracks[claimsOf(a)[0].Track].Adds
			return !isCounted && l.isRepeat(first.request, second.Use, first.Use)
		}
		for _, x := range claimsOf(a) {
			for _, y := range claimsOf(b) {
				if x.Track == y.Track && !l.tracks[x.Track].Adds && cellsOverlap((*x.Shape)(nil, a.Start), (*y.Shape)(nil, b.Start)) {
					return true
				}
			}
		}
		return false
	}
}

func cellsOverlap(a, b []timetable.Cell) bool {
	return slices.ContainsFunc(a, func(x timetable.Cell) bool {
		return slices.ContainsFunc(b, func(y timetable.Cell) bool { return x.Start < y.End && y.Start < x.End })
	})
}
