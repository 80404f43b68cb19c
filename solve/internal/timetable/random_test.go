package timetable

import (
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// stretch returns a shape of some length that begins at a time, or as many moments later as its start says.
func stretch(from, length, amount int) *Shape {
	return new(Shape(func(cells []Cell, start int) []Cell {
		return append(cells, Cell{Start: int64(from + start), End: int64(from + start + length), Amount: int64(amount)})
	}))
}

// forever returns a claim for all time.
func forever(track, amount int) Claim {
	return Claim{Track: track, Shape: new(Shape(func(cells []Cell, _ int) []Cell {
		return append(cells, Cell{Start: allTime.Start, End: allTime.End, Amount: int64(amount)})
	}))}
}

// partOf returns a part with one way.
func partOf(claims ...Claim) Part {
	return Part{Starts: 1, Needs: [][]Option{{{Claims: claims}}}}
}

func (p *Problem) addTrack(track Track) int {
	p.Tracks = append(p.Tracks, track)
	return len(p.Tracks) - 1
}

func (p *Problem) addLimit(capacity int) int {
	return p.addTrack(Track{Capacity: int64(capacity), Adds: true})
}

// addJob adds a job in a group of its own.
func (p *Problem) addJob(weight int, parts ...Part) int {
	p.Jobs = append(p.Jobs, Job{Group: len(p.Jobs), Weight: int64(weight), Parts: parts})
	return len(p.Jobs) - 1
}

// require lets a job be placed only with another.
func (p *Problem) require(dependant, supplier int) {
	track := p.addLimit(0)
	p.Jobs[dependant].Parts = append(p.Jobs[dependant].Parts, partOf(forever(track, 1)))
	p.Jobs[supplier].Parts = append(p.Jobs[supplier].Parts, partOf(forever(track, -1)))
}

// gaps costs the idle time between the first and the last of a load.
func gaps(load []Cell) (cost int64) {
	for i := 1; i < len(load); i++ {
		cost += load[i].Start - load[i-1].End
	}
	return cost
}

// crowding costs the time for which more than one unit is taken.
func crowding(load []Cell) (cost int64) {
	for _, cell := range load {
		cost += 3 * (cell.Amount - 1) * (cell.End - cell.Start)
	}
	return cost
}

// shortStretches costs the cells that are shorter than 3, so that placing a job may lower it.
func shortStretches(load []Cell) (cost int64) {
	for _, cell := range load {
		cost += max(0, 3-(cell.End-cell.Start))
	}
	return cost
}

// A generator makes a small problem with rooms, a pool, and perhaps lower limits and costs.
type generator struct {
	Problem
	random         rng.Source
	rooms          []int
	pool           int
	limits, costly []int
}

func randomProblem(seed uint64) *Problem {
	g := &generator{random: rng.New(seed)}
	for range 2 {
		g.rooms = append(g.rooms, g.addTrack(Track{Capacity: 1}))
	}
	g.pool = g.addTrack(Track{Capacity: 3, Adds: true})
	for range g.random.Below(4) {
		g.limits = append(g.limits, g.addLimit([]int{-2, -1, 0, 0, 0, 0, 1}[g.random.Below(7)]))
	}
	costs := []func([]Cell) int64{gaps, crowding, shortStretches}
	for range g.random.Below(3) {
		capacity := []int64{2, 1 << 40, math.MaxInt64}[g.random.Below(3)]
		g.costly = append(g.costly, g.addTrack(Track{Capacity: capacity, Adds: true, Cost: costs[g.random.Below(len(costs))]}))
	}
	for group := range 3 + g.random.Below(3) {
		isFixed := group == 0 && g.oneIn(3)
		g.addRandomJob(group, isFixed)
		if !isFixed && g.oneIn(4) {
			g.addRandomJob(group, false)
		}
	}
	// A fixed job cannot overdraw a track that nothing gives to, so every limit has a giver.
	for _, track := range g.limits {
		if !newTally(&g.Problem).mayOverdraw[track] {
			g.Jobs = append(g.Jobs, Job{Group: 100 + track, Weight: -int64(g.random.Below(4)), Parts: []Part{partOf(forever(track, -1))}})
		}
	}
	return &g.Problem
}

func (g *generator) oneIn(n int) bool { return g.random.Below(n) == 0 }

func (g *generator) addRandomJob(group int, isFixed bool) {
	job := Job{Group: group, Weight: int64(g.random.Below(6)), Fixed: isFixed, Parts: []Part{g.timedPart(isFixed)}}
	options, gives := job.Parts[0].Needs[0], false
	for _, track := range g.limits {
		if g.oneIn(3) {
			continue
		}
		amount := []int{-2, -1, -1, 1, 1, 2}[g.random.Below(6)]
		gives = gives || amount < 0
		// The claim sits on an option, on a part of its own, or on both.
		where := g.random.Below(5)
		if where <= 2 {
			option := &options[g.random.Below(len(options))]
			option.Claims = slices.Insert(option.Claims, g.random.Below(2), forever(track, amount))
		}
		if where >= 2 {
			job.Parts = append(job.Parts, partOf(forever(track, amount)))
		}
	}
	if gives && g.oneIn(3) {
		job.Weight = -job.Weight
	}
	if !isFixed && len(job.Parts) > 1 && g.oneIn(5) {
		job.Clash = func(a, b Pick) bool { return a.Part != b.Part && a.Start+b.Start == 1 }
	}
	g.Jobs = append(g.Jobs, job)
}

func (g *generator) timedPart(isFixed bool) Part {
	from, length := g.random.Below(5), 1+g.random.Below(3)
	shape := stretch(from, length, 1)
	var options []Option
	for _, room := range g.rooms {
		if g.oneIn(2) {
			options = append(options, Option{Claims: []Claim{{Track: room, Shape: shape}}})
		}
	}
	if options == nil {
		options = append(options, Option{Claims: []Claim{{Track: g.pool, Shape: stretch(from, length, 1+g.random.Below(3))}}})
	}
	for _, track := range g.costly {
		isForAll := g.oneIn(2)
		for o := range options {
			if isForAll || g.oneIn(3) {
				options[o].Claims = append(options[o].Claims, Claim{Track: track, Shape: shape})
			}
		}
	}
	if isFixed {
		return Part{Starts: 1, Needs: [][]Option{options[:1]}}
	}
	if g.oneIn(5) {
		options[0].IsOpen = func(start int) bool { return start != 1 }
	}
	return Part{Starts: 1 + g.random.Below(3), Needs: [][]Option{options}}
}
