package schedule

import (
	"cmp"
	"slices"
)

// waitFor returns 0 if a request fits where a probe is, with its uses in f.uses, or else how much further the probe has to go at least.
func (f *finder) waitFor(r int, p *probe) (wait int64) {
	wait = f.waitForSlot(r, p)
	if wait > 0 {
		return wait
	}
	request := &f.Requests[r]
	for _, part := range request.PartsOf(p.option) {
		if !part.isTimed() {
			continue
		}
		delay := p.delayOf(part)
		for _, span := range part.Spans {
			inHours, _ := f.hours.next(p.direction, span.delayed(delay))
			wait = max(wait, inHours)
		}
		for _, need := range part.Needs {
			vacant, _ := f.nextVacancy(p.direction, f.firstHeld(part, delay), need, p.mayChange)
			wait = max(wait, vacant)
		}
	}
	if wait > 0 {
		return wait
	}
	f.uses = f.uses[:0]
	for index, part := range request.PartsOf(p.option) {
		for n := range part.Needs {
			wait = f.place(r, Use{Part: index, Need: n, Delay: p.delayOf(part)}, p.direction, p.mayChange)
			if wait > 0 {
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
		at += len(f.slots) - 1
	}
	return (p.sign()*(f.slots[at%len(f.slots)]-clock) + day) % day
}

func (f *finder) firstHeld(part *Part, delay int64) Span {
	span := part.Spans[0].delayed(delay)
	return Span{span.Start - part.Before, span.End + part.After + f.Buffer}
}

// place adds to f.uses the first unit that is free for a need, its own resources first. Otherwise it returns the least wait.
func (f *finder) place(r int, u Use, d direction, mayChange bool) (wait int64) {
	part := f.partOf(r, u)
	need, likely := part.Needs[u.Need], (*vacancy)(nil)
	if part.isTimed() {
		_, likely = f.nextVacancy(d, f.firstHeld(part, u.Delay), need, mayChange)
	}
	wait = never
	try := func(resource int) (isPlaced bool) {
		u.Resource = resource
		for i, units := 0, f.units(resource); i < units; i++ {
			u.Unit = i
			if likely != nil && int(likely.resource) == resource {
				u.Unit = (i + int(likely.unit)) % units
			}
			own, holdsForAll := f.waitForUnit(r, u, d)
			wait = min(wait, own)
			if own == 0 || holdsForAll {
				break
			}
		}
		return wait == 0
	}
	isPlaced := slices.ContainsFunc(need.Resources, try)
	if !isPlaced && mayChange && f.isPlace(need) && likely != nil {
		tryOther := func(other int) bool { return f.sharedPart(other, need.Resources[0]) < 0 && try(other) }
		isPlaced = tryOther(int(likely.resource)) || slices.ContainsFunc(f.suiting(need).resources, tryOther)
	}
	if isPlaced {
		if f.Resources[u.Resource].Bulk {
			u.Unit = AllUnits
		}
		f.uses = append(f.uses, u)
	}
	return wait
}

// Where nothing says how far a use has to move, it goes on in short steps.
const blindStep = 5 * minute

// waitForUnit returns how far a use has to move at least to be clear of the first thing in its way, which may be in that of every unit.
func (f *finder) waitForUnit(r int, u Use, d direction) (wait int64, holdsForAll bool) {
	f.steps++
	part := f.partOf(r, u)
	if !f.Resources[u.Resource].Bulk {
		f.blockers(r, u, func(own, other *holding) bool {
			wait = max(wait, d.view(other.held).End-d.view(own.held).Start)
			return true
		})
	}
	if wait > 0 { // without a time on either side, that is for ever
		return min(wait, never), false
	}
	var first Obstacle
	switch isClear := f.obstacles(r, u, f.uses, func(o Obstacle) bool { first = o; return false }); {
	case isClear && f.repeats(r, f.uses, u):
		return blindStep, false
	case isClear:
		return 0, false
	case first.Span == Always || !part.isTimed():
		return never, true
	}
	for _, span := range part.Spans {
		span = span.delayed(u.Delay)
		switch first.Kind {
		case Full:
			span = Span{span.Start - part.Before, span.End + part.After + f.Buffer}
		case TooFar:
			span = Span{span.Start - f.Resources[u.Resource].Travel, span.End + f.Resources[u.Resource].Travel}
		case OverQuota:
			span.End = span.Start + min(blindStep, span.End-span.Start) // it may be enough that its start leaves the period
		}
		if span.overlaps(first.Span) && (first.Kind != TooFar || first.Holder >= 0) {
			wait = max(wait, d.view(first.Span).End-d.view(span).Start)
		}
	}
	return cmp.Or(wait, blindStep), true
}
