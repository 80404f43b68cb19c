package schedule

import (
	"cmp"
	"iter"
	"slices"
	"sort"
)

// A holding is one span for which a request keeps others out.
type holding struct {
	// held has the margins that lie around the span that was asked for.
	held, asked Span
	// latestEnd is that of this holding and all before it in a sorted list.
	latestEnd    int64
	request, row int32
	part         int32
	// resource is the one that was booked, which may be the whole of the one that is held.
	resource int32
	// wraps marks the rest of a span that runs over the end of a week.
	wraps bool
}

func (s *Schedule) holdingOf(request int, u Use, held, asked Span) holding {
	return holding{
		held:     held,
		asked:    asked,
		request:  int32(request),
		row:      int32(s.partOf(request, u).Row),
		part:     int32(u.Part),
		resource: int32(u.Resource),
	}
}

// appendHoldings appends the spans in which a use keeps others out.
func (s *Schedule) appendHoldings(list []holding, request int, u Use) []holding {
	var buffer [3]Span
	part := s.partOf(request, u)
	for _, asked := range part.times() {
		asked = asked.delayed(u.Delay)
		for i, held := range s.appendHeld(buffer[:0], part, asked) {
			own := s.holdingOf(request, u, held, asked)
			own.wraps = i > 0
			list = append(list, own)
		}
	}
	return list
}

// holdings is a list that finds those of its entries which overlap a span. It is sorted when it is first read.
type holdings struct {
	list     []holding
	isSorted bool
}

func (h *holdings) add(s *Schedule, request int, u Use) {
	h.replace(s.appendHoldings(h.list, request, u))
}

func (h *holdings) remove(request int) {
	h.replace(slices.DeleteFunc(h.list, func(own holding) bool { return int(own.request) == request }))
}

func (h *holdings) replace(list []holding) {
	h.list = list
	h.isSorted = false
}

// inOrder returns the holdings by their starts.
func (h *holdings) inOrder() []holding {
	if !h.isSorted {
		h.sort()
	}
	return h.list
}

func (h *holdings) sort() {
	slices.SortStableFunc(h.list, func(a, b holding) int { return cmp.Compare(a.held.Start, b.held.Start) })
	latestEnd := Always.Start
	for i := range h.list {
		latestEnd = max(latestEnd, h.list[i].held.End)
		h.list[i].latestEnd = latestEnd
	}
	h.isSorted = true
}

// overlapping yields the holdings that overlap a span, by their starts.
func (h *holdings) overlapping(span Span) iter.Seq[*holding] {
	return func(yield func(*holding) bool) {
		list := h.inOrder()
		first := sort.Search(len(list), func(i int) bool { return list[i].latestEnd > span.Start })
		for i := first; i < len(list) && list[i].held.Start < span.End; i++ {
			if list[i].held.overlaps(span) && !yield(&list[i]) {
				return
			}
		}
	}
}

// A planState is who is granted what. The referees read it, and only the judge changes it.
type planState struct {
	*layout
	placements []Placement
	// held has who holds each unit when.
	held []holdings
	// ownHoldings is scratch.
	ownHoldings []holding
}

// reserveFor gives each unit of an empty plan room for the holdings of some placements, so that few lists have to grow.
func (p *planState) reserveFor(placements []Placement) {
	counts := make([]int, len(p.held))
	total := 0
	for r, placement := range placements {
		for _, u := range placement.Uses {
			spans := len(p.partOf(r, u).times())
			counts[p.firstUnit[u.Resource]+max(0, u.Unit)] += spans
			total += spans
		}
	}
	room := make([]holding, total)
	for unit, count := range counts {
		p.held[unit].list = room[:0:count]
		room = room[count:]
	}
}

// heldOn returns the holdings of one unit. A pool whose units are not told apart has them all in its first.
func (p *planState) heldOn(resource, unit int) *holdings {
	return &p.held[p.firstUnit[resource]+max(0, unit)]
}

// eachBlocker calls back with what other requests hold of a use's unit while it would, until that returns false.
func (p *planState) eachBlocker(request int, u Use, visit func(own, other *holding) bool) {
	p.ownHoldings = p.ownHoldings[:0]
	for resource := range p.eachCovered(u.Resource) {
		others := p.heldOn(resource, u.Unit)
		if len(others.list) == 0 {
			continue
		}
		if len(p.ownHoldings) == 0 {
			p.ownHoldings = p.appendHoldings(p.ownHoldings, request, u)
		}
		for i := range p.ownHoldings {
			own := &p.ownHoldings[i]
			for other := range others.overlapping(own.held) {
				if int(other.request) != request && !visit(own, other) {
					return
				}
			}
		}
	}
}
