package schedule

import (
	"iter"
	"maps"
	"slices"
)

// An Offer is the nearest place at which a rejected request would fit a plan as it stands, under every rule and within the
// hours that the schedule uses. Each stands alone: two may name the same gap.
type Offer struct {
	// Uses is nil if there is no such place. They are as in a [Placement], but all of the request's times may have
	// moved together, and a resource may be another of the same Family.
	Uses []Use
	// Shift is the seconds from the nearest start that the request asks for; below zero if it is earlier.
	Shift int64
	// Unsure is set if the search was given up.
	Unsure bool
}

// Offers yields an offer for each rejected request that has a time. It passes over those that are pinned as never or weigh
// less than nothing, whose options are wishes, and that no place would help, as when their group has another request granted.
func (p *Plan) Offers() iter.Seq2[int, Offer] {
	return func(yield func(int, Offer) bool) {
		var f *finder
		for r, placement := range p.Placements {
			if placement.Granted || !p.layout.Requests[r].wantsOffer() {
				continue
			}
			if f == nil {
				f = newFinder(p.newJudge())
			}
			if len(f.requestObstacles(r)) == 0 && !yield(r, f.offer(r)) {
				return
			}
		}
	}
}

func (r *Request) wantsOffer() bool {
	hasTime := slices.ContainsFunc(r.Parts, func(part Part) bool { return part.isTimed() })
	return hasTime && r.takesPart() && r.Weight.Units >= 0 && r.Gains == nil
}

// Each search for an offer has a few steps of its own, and all share a reserve.
const (
	ownOfferSteps    = 500
	sharedOfferSteps = 1_000_000
)

// A finder looks for offers in one plan. An index of vacancies lets it skip what is plainly full, and the judge decides the rest.
type finder struct {
	*judge
	stock
	// slots are the times of day at which the requests that keep to slots start.
	slots          []int64
	steps, reserve int

	// The rest is scratch.
	probes []probe
	placed []requestUse
}

// A probe moves one option of a request away from where it asked to be, in one direction.
type probe struct {
	option int
	// first is the option's first span where the probe begins, and delay how far that is from the span as given.
	first Span
	delay int64
	direction
	// moved is how far it has got, of which slack is still within a window.
	moved, slack int64
	// mayChange says whether the option could as well be in another room.
	mayChange bool
}

func (p *probe) distance() int64 { return max(0, p.moved-p.slack) }

// delayOf returns how far from its spans one of the option's parts now is.
func (p *probe) delayOf(part *Part) int64 {
	if !part.isTimed() {
		return 0
	}
	return firstDelay(part) + p.delay + p.sign()*p.moved
}

func firstDelay(part *Part) int64 {
	if len(part.Windows) == 0 {
		return 0
	}
	return part.Windows[0].First
}

func newFinder(j *judge) *finder {
	slots := map[int64]bool{}
	for r := range j.Requests {
		for p := range j.Requests[r].Parts {
			if part := &j.Requests[r].Parts[p]; part.isTimed() && j.keepsToSlots(r, part.Spans[0]) {
				start := part.Spans[0].Start
				slots[start-midnightBefore(start)] = true
			}
		}
	}
	return &finder{judge: j, stock: newStock(j), slots: slices.Sorted(maps.Keys(slots)), reserve: sharedOfferSteps}
}

// keepsToSlots reports whether a request is a cell of a grid, or a stay overnight. Neither can start at just any time of day.
func (s *Schedule) keepsToSlots(r int, first Span) bool {
	length := first.End - first.Start
	passesMidnight := midnightBefore(first.Start)+day < first.End
	isStay := length >= day || length >= day/2 && passesMidnight
	return s.Calendar != Counted && (s.Requests[r].Cell != "" || isStay)
}

// offer always goes on with the probe that is nearest, so the first place found is the nearest of all.
func (f *finder) offer(r int) Offer {
	if len(f.partnersOf(r)) > 1 {
		return Offer{}
	}
	f.steps = 0
	f.probes = f.appendProbes(f.probes[:0], r)
	for len(f.probes) > 0 {
		at := f.nearestProbe()
		p := &f.probes[at]
		switch wait := f.waitFor(r, p); {
		case wait == 0:
			return Offer{Uses: f.placedUses(), Shift: p.sign() * p.distance()}
		case wait >= never/2:
			f.probes = slices.Delete(f.probes, at, at+1)
		default:
			p.moved += wait
		}
		if !f.goesOn() {
			return Offer{Unsure: true}
		}
	}
	return Offer{}
}

func (f *finder) nearestProbe() (at int) {
	for i := range f.probes {
		if f.probes[i].distance() < f.probes[at].distance() {
			at = i
		}
	}
	return at
}

func (f *finder) placedUses() []Use {
	uses := make([]Use, len(f.placed))
	for i := range f.placed {
		uses[i] = f.placed[i].Use
	}
	return uses
}

// goesOn counts a step, and takes those beyond the offer's own from the reserve.
func (f *finder) goesOn() bool {
	f.steps++
	if f.steps <= ownOfferSteps {
		return true
	}
	f.reserve -= f.steps - ownOfferSteps
	f.steps = ownOfferSteps
	return f.reserve >= 0
}

// appendProbes sets out both ways from each window of each option's first timed part.
func (f *finder) appendProbes(probes []probe, r int) []probe {
	request := &f.Requests[r]
	for option := range request.Options() {
		part := firstTimedPart(request, option)
		if part == nil {
			continue
		}
		windows := part.Windows
		if windows == nil {
			windows = []Window{{}}
		}
		mayChange := f.hasOnePlace(request, option)
		for _, w := range windows {
			earlier := probe{option: option, first: part.Spans[0].delayed(w.First), delay: w.First - firstDelay(part), direction: back, mayChange: mayChange}
			later := earlier
			later.direction = ahead
			later.slack = max(0, w.Last-w.First)
			probes = append(probes, later, earlier)
		}
	}
	return probes
}

func firstTimedPart(request *Request, option int) *Part {
	for _, part := range request.PartsOf(option) {
		if part.isTimed() {
			return part
		}
	}
	return nil
}
