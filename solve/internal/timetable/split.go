package timetable

import (
	"cmp"
	"math"
	"slices"
)

// unions joins numbers into sets.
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
func (p *Problem) split() (sets [][]int32) {
	type reach struct {
		start, end int64
		job        int32
	}
	byTrack, joined := make([][]reach, len(p.Tracks)), newUnions(len(p.Jobs))
	var cells []Cell
	for j := range int32(len(p.Jobs)) {
		if j > 0 && p.Jobs[j].Group == p.Jobs[j-1].Group {
			joined.join(j, j-1)
		}
		var last *Shape
		var own reach
		p.Jobs[j].eachClaim(func(part *Part, claim Claim) {
			if claim.Shape != last {
				last, own, cells = claim.Shape, reach{math.MaxInt64, math.MinInt64, j}, cells[:0]
				for start := range part.Starts {
					cells = (*claim.Shape)(cells[:0], start)
					if len(cells) > 0 {
						own.start, own.end = min(own.start, cells[0].Start), max(own.end, cells[len(cells)-1].End)
					}
				}
			}
			if own.start < own.end {
				byTrack[claim.Track] = append(byTrack[claim.Track], own)
			}
		})
	}
	for track, list := range byTrack {
		// A cost depends on all of a track at once.
		hasCost := p.Tracks[track].Cost != nil
		slices.SortFunc(list, func(a, b reach) int { return cmp.Compare(a.start, b.start) })
		for i := 1; i < len(list); i++ {
			if hasCost || list[i].start < list[i-1].end {
				joined.join(list[i].job, list[i-1].job)
				list[i].end = max(list[i].end, list[i-1].end)
			}
		}
	}
	setOf := make([]int32, len(p.Jobs))
	for j := range int32(len(p.Jobs)) {
		if first := joined.find(j); first == j {
			setOf[j], sets = int32(len(sets)), append(sets, nil)
		} else {
			setOf[j] = setOf[first]
		}
		sets[setOf[j]] = append(sets[setOf[j]], j)
	}
	return sets
}
