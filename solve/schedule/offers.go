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

// Offers yields an offer for each rejected request that has a time. It passes over those that are pinned
// as never or weigh less than nothing, whose options are wishes, and whose group has another request granted.
func (p *Plan) Offers() iter.Seq2[int, Offer] {
	return func(yield func(int, Offer) bool) {
		var f *finder
		for r, placement := range p.Placements {
			request := &p.layout.Requests[r]
			if placement.Granted || !request.takesPart() || request.Weight.Units < 0 || request.Gains != nil || !slices.ContainsFunc(request.Parts, Part.isTimed) {
				continue
			}
			if f == nil {
				f = newFinder(p.holders())
			}
			if _, taken := f.rival(r); !taken && !yield(r, f.offer(r)) {
				return
			}
		}
	}
}

func (p Part) isTimed() bool { return len(p.Spans) > 0 && p.Spans[0] != Always }

// Each search for an offer has a few steps of its own, and all share a reserve.
const (
	ownOfferSteps    = 500
	sharedOfferSteps = 1_000_000
)

// A finder looks for offers in one plan.
type finder struct {
	*holders
	stock
	// slots are the times of day at which the requests that keep to slots start.
	slots          []int64
	steps, reserve int
	probes         []probe
}

// A probe moves one option of a request away from where it asked to be.
type probe struct {
	option int
	// first is the option's first span where the probe begins, and delay how far that is from the span as given.
	first Span
	delay int64
	direction
	// moved is how far it has got, of which slack is still within a window.
	moved, slack int64
	// mayChange says whether the option could as well be in another place.
	mayChange bool
}

func (p *probe) distance() int64 { return max(0, p.moved-p.slack) }

func newFinder(h *holders) *finder {
	f, slots := &finder{holders: h, stock: newStock(h), reserve: sharedOfferSteps}, map[int64]bool{}
	for r := range h.Requests {
		for _, part := range h.Requests[r].Parts {
			if part.isTimed() && h.keepsToSlots(r, part.Spans[0]) {
				slots[part.Spans[0].Start-midnightBefore(part.Spans[0].Start)] = true
			}
		}
	}
	f.slots = slices.Sorted(maps.Keys(slots))
	return f
}

// keepsToSlots reports whether a request is a cell of a grid, or a stay overnight. Neither can start at just any time of day.
func (s *Schedule) keepsToSlots(r int, first Span) bool {
	length := first.End - first.Start
	return s.Calendar != Counted && (s.Requests[r].Cell != "" || length >= day || length >= day/2 && midnightBefore(first.Start)+day < first.End)
}

// offer always goes on with the probe that is nearest, so the first place found is the nearest of all.
func (f *finder) offer(r int) Offer {
	if f.Requests[r].Bundle != 0 && len(f.membersWith(r)) > 1 {
		return Offer{}
	}
	f.steps, f.probes = 0, f.appendProbes(f.probes[:0], r)
	for len(f.probes) > 0 {
		at := 0
		for i := range f.probes {
			if f.probes[i].distance() < f.probes[at].distance() {
				at = i
			}
		}
		p := &f.probes[at]
		switch wait := f.waitFor(r, p); {
		case wait == 0:
			return Offer{Uses: slices.Clone(f.uses), Shift: p.sign() * p.distance()}
		case wait >= never/2:
			f.probes = slices.Delete(f.probes, at, at+1)
		default:
			p.moved += wait
		}
		f.steps++
		if f.steps > ownOfferSteps {
			f.reserve, f.steps = f.reserve-(f.steps-ownOfferSteps), ownOfferSteps
			if f.reserve < 0 {
				return Offer{Unsure: true}
			}
		}
	}
	return Offer{}
}

// appendProbes sets out both ways from each window of each option's first part.
func (f *finder) appendProbes(probes []probe, r int) []probe {
	for option := range f.Requests[r].Options() {
		mayChange := f.hasOnePlace(&f.Requests[r], option)
		for _, part := range f.Requests[r].PartsOf(option) {
			if !part.isTimed() {
				continue
			}
			windows := part.Windows
			if windows == nil {
				windows = []Window{{}}
			}
			for _, w := range windows {
				p := probe{option: option, first: part.Spans[0].delayed(w.First), delay: w.First - firstDelay(part), slack: max(0, w.Last-w.First), mayChange: mayChange}
				probes = append(probes, p)
				p.direction, p.slack = back, 0
				probes = append(probes, p)
			}
			break
		}
	}
	return probes
}

func firstDelay(part *Part) int64 {
	if len(part.Windows) == 0 {
		return 0
	}
	return part.Windows[0].First
}

func (p *probe) delayOf(part *Part) int64 {
	if !part.isTimed() {
		return 0
	}
	return firstDelay(part) + p.delay + p.sign()*p.moved
}
