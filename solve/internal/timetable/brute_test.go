package timetable

import (
	"fmt"
	"math"
	"slices"
)

// This file judges timetables from the problem alone, and shares no code with the search.

// horizon is the time within which the cells of the tests lie, unless they are for all time.
const horizon = 64

var allTime = Cell{Start: math.MinInt64 / 4, End: math.MaxInt64 / 4}

// eachPick visits the picks of a placement, each with its option.
func eachPick(p *Problem, placed Placement, visit func(Pick, Option)) {
	picks := placed.Picks
	for i, part := range p.Jobs[placed.Job].Parts {
		for n, options := range part.Needs {
			pick := Pick{Part: i, Need: n, Start: int(picks[0]), Option: int(picks[1+n])}
			visit(pick, options[pick.Option])
		}
		picks = picks[1+len(part.Needs):]
	}
}

// A tally is what some placements take: of each track at each moment, and of each track for all time.
type tally struct {
	problem *Problem
	timed   [][horizon]int64
	always  []int64
	// mayOverdraw is set for the lower limits.
	mayOverdraw []bool
	weight      int64
}

func newTally(p *Problem) *tally {
	count := len(p.Tracks)
	t := &tally{problem: p, timed: make([][horizon]int64, count), always: make([]int64, count), mayOverdraw: make([]bool, count)}
	for i, track := range p.Tracks {
		t.mayOverdraw[i] = track.Capacity < 0
	}
	for _, job := range p.Jobs {
		for _, part := range job.Parts {
			for _, option := range slices.Concat(part.Needs...) {
				for _, claim := range option.Claims {
					if (*claim.Shape)(nil, 0)[0].Amount < 0 {
						t.mayOverdraw[claim.Track] = true
					}
				}
			}
		}
	}
	return t
}

// count adds a placement or, if the sign is -1, takes it away. It reports whether the placement keeps the hard rules.
func (t *tally) count(placed Placement, sign int64) bool {
	job, fits := t.problem.Jobs[placed.Job], true
	t.weight += sign * job.Weight
	var earlier []Pick
	eachPick(t.problem, placed, func(pick Pick, option Option) {
		if option.IsOpen != nil && !option.IsOpen(pick.Start) {
			fits = false
		}
		for _, other := range earlier {
			if job.Clash != nil && job.Clash(other, pick) {
				fits = false
			}
		}
		earlier = append(earlier, pick)
		for _, claim := range option.Claims {
			for _, cell := range (*claim.Shape)(nil, pick.Start) {
				fits = t.take(claim.Track, cell, sign) && fits
			}
		}
	})
	return fits
}

func (t *tally) take(track int, cell Cell, sign int64) bool {
	capacity := t.problem.Tracks[track].Capacity
	if cell.Start == allTime.Start {
		t.always[track] += sign * cell.Amount
		return t.mayOverdraw[track] || t.always[track] <= capacity
	}
	for moment := cell.Start; moment < cell.End; moment++ {
		t.timed[track][moment] += sign * cell.Amount
	}
	return slices.Max(t.timed[track][cell.Start:cell.End]) <= capacity
}

func (t *tally) score() score {
	total := score{weight: t.weight}
	for i, track := range t.problem.Tracks {
		total.shortfall += max(0, t.always[i]-track.Capacity)
		if track.Cost == nil {
			continue
		}
		var load []Cell
		for moment, amount := range t.timed[i] {
			switch {
			case amount == 0:
			case moment > 0 && amount == t.timed[i][moment-1]:
				load[len(load)-1].End++
			default:
				load = append(load, Cell{Start: int64(moment), End: int64(moment) + 1, Amount: amount})
			}
		}
		if load != nil {
			total.penalty += track.Cost(load)
		}
	}
	return total
}

// judge returns the score of a timetable, or the hard rule that it breaks.
func judge(p *Problem, placements []Placement) (score, error) {
	t, placedOf := newTally(p), map[int]int{}
	for _, placed := range placements {
		group := p.Jobs[placed.Job].Group
		if _, isTaken := placedOf[group]; isTaken {
			return score{}, fmt.Errorf("group %d has two jobs", group)
		}
		placedOf[group] = placed.Job
		if !t.count(placed, 1) {
			return score{}, fmt.Errorf("job %d does not fit at %v", placed.Job, placed.Picks)
		}
	}
	for j, job := range p.Jobs {
		if placed, isTaken := placedOf[job.Group]; job.Fixed && (!isTaken || placed != j) {
			return score{}, fmt.Errorf("the fixed job %d is not placed", j)
		}
	}
	return t.score(), nil
}

// waysOf returns every way of a job, whether it fits or not.
func waysOf(p *Problem, job int) []Placement {
	ways := []Placement{{Job: job}}
	extend := func(choices int) {
		var longer []Placement
		for _, way := range ways {
			for choice := range int32(choices) {
				longer = append(longer, Placement{Job: job, Picks: append(slices.Clone(way.Picks), choice)})
			}
		}
		ways = longer
	}
	for _, part := range p.Jobs[job].Parts {
		extend(part.Starts)
		for _, options := range part.Needs {
			extend(len(options))
		}
	}
	return ways
}

// bruteForce tries every timetable, and returns a best one with its score. A fixed job is alone in its group.
func bruteForce(p *Problem) (best score, timetable []Placement) {
	var groups [][]Placement
	for j, job := range p.Jobs {
		if j == 0 || job.Group != p.Jobs[j-1].Group {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], waysOf(p, j)...)
	}
	t := newTally(p)
	best.shortfall = math.MaxInt64
	var try func(groups [][]Placement, chosen []Placement)
	try = func(groups [][]Placement, chosen []Placement) {
		if len(groups) == 0 {
			own := t.score()
			if slices.Compare([]int64{own.shortfall, -own.weight, own.penalty}, []int64{best.shortfall, -best.weight, best.penalty}) < 0 {
				best = own
				timetable = slices.Clone(chosen)
			}
			return
		}
		for _, way := range groups[0] {
			if t.count(way, 1) {
				try(groups[1:], append(chosen, way))
			}
			t.count(way, -1)
		}
		if !p.Jobs[groups[0][0].Job].Fixed {
			try(groups[1:], chosen)
		}
	}
	try(groups, nil)
	return best, timetable
}
