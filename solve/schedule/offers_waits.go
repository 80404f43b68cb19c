package schedule

import (
	"cmp"
	"slices"
)

// A wait is how much further a probe has to go at least. A wait of 0 means that it fits.

// never is a wait beyond any schedule's times.
var never = Always.End

// blindStep is the wait where nothing says how far a use has to move.
const blindStep = 5 * minute

// waitFor returns the wait of a request where a probe is. If it fits, f.placed has its uses.
func (f *finder) waitFor(r int, p *probe) int64 {
	if wait := f.waitForSlot(r, p); wait > 0 {
		return wait
	}
	if wait := f.waitForVacancies(r, p); wait > 0 {
		return wait
	}
	f.placed = f.placed[:0]
	for index, part := range f.Requests[r].PartsOf(p.option) {
		for n := range part.Needs {
			if wait := f.place(r, Use{Part: index, Need: n, Delay: p.delayOf(part)}, p); wait > 0 {
				return wait
			}
		}
	}
	return 0
}

// waitForSlot returns how far it is to the next start that a request may have.
func (f *finder) waitForSlot(r int, p *probe) int64 {
	start := p.first.Start + p.sign()*p.moved
	switch {
	case p.moved == 0:
		return 0
	case f.Calendar == Weekly && (start < 0 || start >= week):
		return never
	case len(f.slots) == 0 || !f.keepsToSlots(r, p.first):
		return 0
	}
	clock := start - midnightBefore(start)
	at, isSlot := slices.BinarySearch(f.slots, clock)
	if p.direction == back && !isSlot {
		at += len(f.slots) - 1 // the one before, which may be the last of the day before
	}
	slot := f.slots[at%len(f.slots)]
	return (p.sign()*(slot-clock) + day) % day
}

// waitForVacancies returns how far it is until every part lies within the schedule's hours, and every need has a vacancy.
func (f *finder) waitForVacancies(r int, p *probe) (wait int64) {
	for _, part := range f.Requests[r].PartsOf(p.option) {
		if !part.isTimed() {
			continue
		}
		delay := p.delayOf(part)
		for _, span := range part.Spans {
			forHours, _ := f.hours.next(p.direction, span.delayed(delay))
			wait = max(wait, forHours)
		}
		for _, need := range part.Needs {
			forVacancy, _ := f.nextVacancy(p.direction, f.firstHeld(part, delay), need, p.mayChange)
			wait = max(wait, forVacancy)
		}
	}
	return wait
}

func (f *finder) firstHeld(part *Part, delay int64) Span {
	return f.withMargins(part, part.Spans[0].delayed(delay))
}

// place adds to f.placed the first unit that is free for a need, its own resources first. Otherwise it returns the least wait.
func (f *finder) place(r int, u Use, p *probe) int64 {
	part := f.partOf(r, u)
	need := part.Needs[u.Need]
	var likely *vacancy
	if part.isTimed() {
		_, likely = f.nextVacancy(p.direction, f.firstHeld(part, u.Delay), need, p.mayChange)
	}
	wait := never
	try := func(resource int) (isPlaced bool) {
		u.Resource = resource
		wait = min(wait, f.placeOn(r, u, p.direction, likely))
		return wait == 0
	}
	if slices.ContainsFunc(need.Resources, try) || !p.mayChange || !f.isPlace(need) || likely == nil {
		return wait
	}
	tryOther := func(other int) (isPlaced bool) { return f.sharedPart(other, need.Resources[0]) == none && try(other) }
	if tryOther(int(likely.resource)) || slices.ContainsFunc(f.suiting(need).resources, tryOther) {
		return 0
	}
	return wait
}

// placeOn is place for the units of one resource. It begins with the likely one.
func (f *finder) placeOn(r int, u Use, d direction, likely *vacancy) int64 {
	units, first := f.units(u.Resource), 0
	if likely != nil && int(likely.resource) == u.Resource {
		first = int(likely.unit)
	}
	least := never
	for i := range units {
		u.Unit = (first + i) % units
		if f.Resources[u.Resource].Bulk {
			u.Unit = AllUnits
		}
		wait, holdsForAll := f.waitForUnit(r, u, d)
		if wait == 0 {
			f.placed = append(f.placed, requestUse{request: r, Use: u})
			return 0
		}
		least = min(least, wait)
		if holdsForAll {
			break
		}
	}
	return least
}

// waitForUnit returns how far a use has to move at least to be clear of the first thing in its way, which may be in that of every unit.
func (f *finder) waitForUnit(r int, u Use, d direction) (wait int64, holdsForAll bool) {
	f.steps++
	if u.Unit != AllUnits { // it may as well pass all the bookings in its way at once
		f.eachBlocker(r, u, func(own, other *holding) bool {
			wait = max(wait, d.view(other.held).End-d.view(own.held).Start)
			return true
		})
	}
	if wait > 0 { // without a time on either side, that is for ever
		return min(wait, never), false
	}
	o := f.firstObstacle(r, u, f.placed)
	switch {
	case o == nil && f.repeats(r, u, f.placed):
		return blindStep, false
	case o == nil:
		return 0, false
	case o.Span == Always || !f.partOf(r, u).isTimed():
		return never, true
	}
	if referee, knows := f.trial.objector.(spacer); knows {
		wait = referee.distance(&f.trial, *o, d)
	} else {
		wait = f.trial.distanceToLeave(o.Span, d, func(span Span) Span { return span })
	}
	return cmp.Or(wait, blindStep), true
}

// distanceToLeave returns how far the use on trial has to move until none of its spans, each as widen makes it, overlaps a stretch.
func (t *trial) distanceToLeave(stretch Span, d direction, widen func(Span) Span) (distance int64) {
	for _, span := range t.part.Spans {
		if own := widen(span.delayed(t.Delay)); own.overlaps(stretch) {
			distance = max(distance, d.view(stretch).End-d.view(own).Start)
		}
	}
	return distance
}
