package schedule

import (
	"iter"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// tracks is a schedule in the terms of package timetable: its resources and quotas as tracks, its requests as jobs.
type tracks struct {
	*layout
	timetable.Problem
	// first has each resource's track, which those of its other units, its quotas and its sites follow.
	first []int
	// byUnit marks the pools whose units the search must place, since they could not be numbered afterwards.
	byUnit []bool
	// sites lists, for each resource that needs time to travel, where it may be wanted.
	sites map[int][]int
	// bundles lists the requests of each. groupTracks has one more than the track of each group that reaches into one.
	bundles     map[int][]int
	groupTracks map[int]int

	members [][]member // by job
	// lost is the weight below zero of the fixed jobs, which the search takes as 0.
	lost int64

	// seen has, for each track, the stamp of the last job that may claim it. A job is knotted if it may claim one twice.
	seen      []int
	stamp     int
	isKnotted bool
	claims    []timetable.Claim
}

func newTracks(l *layout) *tracks {
	t := &tracks{layout: l, first: make([]int, len(l.Resources)), byUnit: slices.Clone(l.irregular), bundles: map[int][]int{}, groupTracks: map[int]int{}}
	visits := t.findSites()
	for r := range l.Requests {
		if len(l.Requests[r].Parts) > 1 {
			t.markOwnOverlaps(r)
		}
	}
	for i := range l.Resources {
		resource := &l.Resources[i]
		t.first[i] = len(t.Tracks)
		// Where a move to another unit has a cost, the search has to see it. A large pool would swamp it.
		t.byUnit[i] = t.byUnit[i] || l.Earlier != nil && l.Keep.Units > 0 && resource.isNumbered() && !resource.isLarge()
		if resource.Capacity <= 1 && !resource.Bulk || t.byUnit[i] {
			t.Tracks = append(t.Tracks, slices.Repeat([]timetable.Track{{Capacity: 1}}, l.units(i))...)
		} else {
			t.Tracks = append(t.Tracks, timetable.Track{Capacity: int64(max(1, resource.Capacity)), Adds: true})
		}
		for _, quota := range resource.Quotas {
			t.Tracks = append(t.Tracks, timetable.Track{Capacity: quota.Most, Adds: true})
		}
		for range t.sites[i] {
			t.Tracks = append(t.Tracks, timetable.Track{Capacity: visits[i], Adds: true})
		}
	}
	for r := range l.Requests {
		request := &l.Requests[r]
		if request.Bundle == 0 {
			continue
		}
		t.bundles[request.Bundle] = append(t.bundles[request.Bundle], r)
		if request.Group > 0 && t.groupTracks[request.Group] == 0 {
			t.Tracks = append(t.Tracks, timetable.Track{Capacity: 1, Adds: true})
			t.groupTracks[request.Group] = len(t.Tracks)
		}
	}
	t.seen = make([]int, len(t.Tracks))
	return t
}

// findSites fills in sites, and returns how many parts may take each of those resources somewhere.
func (t *tracks) findSites() (visits map[int]int64) {
	t.sites, visits = map[int][]int{}, map[int]int64{}
	for r := 0; len(t.Sites) > 1 && r < len(t.Requests); r++ {
		for _, part := range t.Requests[r].Parts {
			for _, need := range part.Needs {
				for _, resource := range need.Resources {
					if part.Site == 0 || t.Resources[resource].Travel == 0 {
						continue
					}
					visits[resource]++
					if !slices.Contains(t.sites[resource], part.Site) {
						t.sites[resource] = append(t.sites[resource], part.Site)
					}
				}
			}
		}
	}
	maps.DeleteFunc(t.sites, func(_ int, sites []int) bool { return len(sites) < 2 })
	return visits
}

// markOwnOverlaps finds the pools that two parts of a request may hold at once, perhaps in the same unit.
func (t *tracks) markOwnOverlaps(r int) {
	request := &t.Requests[r]
	for option := range request.Options() {
		reached := map[int][]Span{}
		for _, part := range request.PartsOf(option) {
			reach := t.reach(part)
			for _, need := range part.Needs {
				for _, resource := range need.Resources {
					if t.Resources[resource].isNumbered() && slices.ContainsFunc(reached[resource], reach.overlaps) {
						t.byUnit[resource] = true
					}
				}
			}
			for _, need := range part.Needs {
				for _, resource := range need.Resources {
					if t.Resources[resource].isNumbered() {
						reached[resource] = append(reached[resource], reach)
					}
				}
			}
		}
	}
}

// reach returns a span outside which a part holds nothing.
func (s *Schedule) reach(part *Part) Span {
	reach := Span{Always.End, Always.Start}
	for _, span := range part.times() {
		reach = Span{min(reach.Start, span.Start), max(reach.End, span.End)}
	}
	return Span{reach.Start - part.Before, reach.End + s.longestDelay(part) + part.After + s.Buffer}
}

// places yields the resource and unit of each option that a job has for a need.
func (t *tracks) places(need Need) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for _, resource := range need.Resources {
			units := 1
			if !t.Resources[resource].suits(need) {
				continue
			} else if t.byUnit[resource] {
				units = t.units(resource)
			}
			for unit := range units {
				if !yield(resource, unit) {
					return
				}
			}
		}
	}
}

// option returns all that a need takes by having one unit of a resource.
func (t *tracks) option(shapes *shapes, resource, unit int) timetable.Option {
	own, units := &t.Resources[resource], 1
	if t.byUnit[resource] {
		units = t.units(resource)
	} else {
		unit = 0
	}
	if len(t.claims) == cap(t.claims) {
		t.claims = make([]timetable.Claim, 0, 1024)
	}
	first := len(t.claims)
	claim := func(track int, shape *timetable.Shape) {
		t.claims = append(t.claims, timetable.Claim{Track: track, Shape: shape})
	}
	claim(t.first[resource]+unit, shapes.holding())
	covered, isClosable := []int{resource}, len(own.Closures) > 0
	if own.Parts != nil {
		covered = t.covered(resource)
	}
	for _, part := range covered[1:] {
		claim(t.first[part], shapes.holding())
		isClosable = isClosable || len(t.Resources[part].Closures) > 0
	}
	for i, quota := range own.Quotas {
		claim(t.first[resource]+units+i, shapes.charging(quota))
	}
	// Who has left one site is on the way for a while, which any number may be at once, but nobody who is at another.
	for i := 0; shapes.part.Site > 0 && i < len(t.sites[resource]); i++ {
		if track := t.first[resource] + units + len(own.Quotas) + i; t.sites[resource][i] == shapes.part.Site {
			claim(track, shapes.leaving(own.Travel))
		} else {
			claim(track, shapes.elsewhere(t.Tracks[track].Capacity))
		}
	}
	option := timetable.Option{Claims: slices.Clip(t.claims[first:])}
	if isClosable {
		option.IsOpen = func(start int) bool { return t.isOpenFor(resource, shapes.part, shapes.delay(start)) }
	}
	return option
}
