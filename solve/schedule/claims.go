package schedule

import (
	"iter"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// claims is every rule of a schedule in the terms of the searches. A track is anything with a limit, such
// as a room or a person's hours in a week, and a booking takes some of one or more tracks for some time.
// The timetable search, the set packing model, the integer program and the outline are all made from this.
type claims struct {
	*layout
	tracks []timetable.Track
	// subjects says what each track is about, for errors.
	subjects []subject
	// byUnit marks the pools that have a track for each unit. The other pools are counted, and numbered afterwards.
	byUnit []bool

	filters  []func(request int, u Use) bool
	claimers []func(*candidate)
	// shares has what each request takes for all time, in whichever way it is granted.
	shares map[int][]share
	// lowerLimits marks the tracks that stand for a lower limit.
	lowerLimits map[int]bool

	// partners has, for each request of a bundle, all of its members.
	partners map[int][]int
	// rivalSets counts the sets of which one request is granted, and rivalSetOf has the set of each member.
	rivalSets  int
	rivalSetOf map[int]int

	// scratch is the one candidate that is being filled in.
	scratch candidate
}

// A subject is the resource that a track belongs to or, if that is none, a request that takes from it.
type subject struct{ resource, request int }

// none stands for no resource and no request.
const none = -1

func ofResource(resource int) subject { return subject{resource: resource, request: none} }

func ofRequest(request int) subject { return subject{resource: none, request: request} }

// A share is an amount of a track. One below zero gives room to others.
type share struct {
	track  int
	amount int64
}

func newClaims(l *layout, byUnit []bool) *claims {
	c := &claims{
		layout:      l,
		byUnit:      byUnit,
		shares:      map[int][]share{},
		lowerLimits: map[int]bool{},
		partners:    map[int][]int{},
		rivalSetOf:  map[int]int{},
	}
	for _, rule := range l.allRules() {
		rule.claim(c)
	}
	return c
}

func (c *claims) addTrack(track timetable.Track, about subject) int {
	c.tracks = append(c.tracks, track)
	c.subjects = append(c.subjects, about)
	return len(c.tracks) - 1
}

// exclusive adds a track that one request can take at a time.
func (c *claims) exclusive(about subject) (track int) {
	return c.addTrack(timetable.Track{Capacity: 1}, about)
}

// upperLimit adds a track of which all bookings together may take so much at a time.
func (c *claims) upperLimit(most int64, about subject) (track int) {
	return c.addTrack(timetable.Track{Capacity: most, Adds: true}, about)
}

// lowerLimit adds a track whose counts must add up to so much at least. See [claims.count] and [candidate.count].
func (c *claims) lowerLimit(least int64, about subject) (track int) {
	// The searches know only upper limits: "at least 3" is "at most -3" of the negated counts.
	track = c.upperLimit(-least, about)
	c.lowerLimits[track] = true
	return track
}

// priced adds a track with no limit, whose load has a cost. Costs decide only between plans of equal weight.
func (c *claims) priced(cost func(load []timetable.Cell) int64, about subject) (track int) {
	const unlimited = 1 << 50
	return c.addTrack(timetable.Track{Capacity: unlimited, Adds: true, Cost: cost}, about)
}

// count makes a request add an amount, which may be below zero, to a lower limit if it is granted.
func (c *claims) count(request, track int, amount int64) {
	c.shares[request] = append(c.shares[request], share{track: track, amount: -amount})
}

// allowOnly rules out, at every start, the uses that fail a test.
func (c *claims) allowOnly(test func(request int, u Use) bool) {
	c.filters = append(c.filters, test)
}

// onCandidate has a function called for every candidate, to say what it takes and when it may start.
func (c *claims) onCandidate(claim func(*candidate)) {
	c.claimers = append(c.claimers, claim)
}

// together makes some requests go ahead together or not at all.
func (c *claims) together(members []int) {
	for _, r := range members {
		c.partners[r] = members
	}
}

// oneOf lets only one of some requests go ahead.
func (c *claims) oneOf(members []int) {
	isTied := func(r int) bool {
		_, hasRivals := c.rivalSetOf[r]
		return hasRivals || c.partners[r] != nil
	}
	// The searches handle a set of rivals best, but a request can be in only one set.
	if !slices.ContainsFunc(members, isTied) {
		for _, r := range members {
			c.rivalSetOf[r] = c.rivalSets
		}
		c.rivalSets++
		return
	}
	track := c.upperLimit(1, ofRequest(members[slices.IndexFunc(members, isTied)]))
	for _, r := range members {
		c.shares[r] = append(c.shares[r], share{track: track, amount: 1})
	}
}

// dependsOnOthers reports whether a request counts against a lower limit, and so can go ahead only if others do.
func (c *claims) dependsOnOthers(request int) bool {
	return slices.ContainsFunc(c.shares[request], func(s share) bool { return c.lowerLimits[s.track] && s.amount > 0 })
}

func (c *claims) allows(request int, u Use) bool {
	for _, test := range c.filters {
		if !test(request, u) {
			return false
		}
	}
	return true
}

// places yields each resource and unit that the searches may give to a need. Only Part and Need are read of the use.
func (c *claims) places(request int, u Use) iter.Seq[Use] {
	return func(yield func(Use) bool) {
		for _, resource := range c.needOf(request, u).Resources {
			place := Use{Part: u.Part, Need: u.Need, Resource: resource}
			if !c.allows(request, place) {
				continue
			}
			units := 1
			if c.byUnit[resource] {
				units = c.units(resource)
			}
			for unit := range units {
				place.Unit = unit
				if !yield(place) {
					return
				}
			}
		}
	}
}

// candidateFor asks every rule what a use takes. The answer holds until the next call.
func (c *claims) candidateFor(request, option int, u Use) *candidate {
	own := &c.scratch
	*own = candidate{request: request, option: option, Use: u, part: c.partOf(request, u), takes: own.takes[:0]}
	for _, claim := range c.claimers {
		claim(own)
	}
	return own
}
