package timetable

import (
	"cmp"
	"math"
	"slices"
)

// unions is a union-find structure over the numbers below its length. Each set is known by its least member.
type unions []int32

func newUnions(n int) unions {
	u := make(unions, n)
	for i := range u {
		u[i] = int32(i)
	}
	return u
}

func (u unions) find(i int32) int32 {
	for u[i] != i {
		u[i] = u[u[i]]
		i = u[i]
	}
	return i
}

func (u unions) join(a, b int32) {
	a, b = u.find(a), u.find(b)
	u[max(a, b)] = min(a, b)
}

// sets returns the members of each set, in ascending order.
func (u unions) sets() (sets [][]int32) {
	setOf := make([]int, len(u))
	for i := range int32(len(u)) {
		first := u.find(i)
		if first == i {
			setOf[first] = len(sets)
			sets = append(sets, nil)
		}
		sets[setOf[first]] = append(sets[setOf[first]], i)
	}
	return sets
}

// eachClaim visits every claim that a job might make.
func (j *Job) eachClaim(visit func(part *Part, claim Claim)) {
	for p := range j.Parts {
		for _, options := range j.Parts[p].Needs {
			for _, option := range options {
				for _, claim := range option.Claims {
					visit(&j.Parts[p], claim)
				}
			}
		}
	}
}

// split returns the sets of jobs that cannot affect each other, such as those of different days.
// The users of a lower limit stay together, since they all claim the same stretch.
func (p *Problem) split() [][]int32 {
	joined := newUnions(len(p.Jobs))
	for j := int32(1); int(j) < len(p.Jobs); j++ {
		if p.Jobs[j].Group == p.Jobs[j-1].Group {
			joined.join(j, j-1)
		}
	}
	for track, extents := range p.extentsByTrack() {
		// A cost depends on all of a track at once.
		hasCost := p.Tracks[track].Cost != nil
		slices.SortFunc(extents, func(a, b extent) int { return cmp.Compare(a.start, b.start) })
		for i := 1; i < len(extents); i++ {
			own, previous := &extents[i], extents[i-1]
			if hasCost || own.start < previous.end {
				joined.join(own.job, previous.job)
				own.end = max(own.end, previous.end)
			}
		}
	}
	return joined.sets()
}

// An extent is the time within which one claim of a job lies at every start.
type extent struct {
	start, end int64
	job        int32
}

func (p *Problem) extentsByTrack() [][]extent {
	byTrack := make([][]extent, len(p.Tracks))
	var cells []Cell
	for j := range int32(len(p.Jobs)) {
		// The options of a need share a shape, which is measured once.
		var measured *Shape
		var own extent
		p.Jobs[j].eachClaim(func(part *Part, claim Claim) {
			if claim.Shape != measured {
				measured = claim.Shape
				own = extent{start: math.MaxInt64, end: math.MinInt64, job: j}
				for start := range part.Starts {
					cells = (*claim.Shape)(cells[:0], start)
					if len(cells) > 0 {
						own.start = min(own.start, cells[0].Start)
						own.end = max(own.end, cells[len(cells)-1].End)
					}
				}
			}
			if own.start < own.end {
				byTrack[claim.Track] = append(byTrack[claim.Track], own)
			}
		})
	}
	return byTrack
}
