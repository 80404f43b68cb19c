package booking

import (
	"cmp"
	"iter"
	"slices"
	"sort"
)

// holders knows who has each unit when, and each group, in some set of options.
type holders struct {
	*Schedule
	byUnit  [][]holding
	winners []int32 // for each group, one more than its request, or 0
	spans   []Span
}

type holding struct {
	held    Span
	reach   int64 // the latest end up to here; a request's own spans may nest
	request int32
	row     int32
	asked   Span
	spelled string
}

// when spells the span once, however many requests it keeps out.
func (h *holding) when(calendar Calendar) string {
	if h.spelled == "" {
		h.spelled = calendar.When(h.asked)
	}
	return h.spelled
}

func (s *Schedule) newHolders(options []option) *holders {
	h := &holders{Schedule: s, byUnit: make([][]holding, s.firstUnit[len(s.Resources)]), winners: make([]int32, len(s.Groups)+1)}
	for _, o := range options {
		if group := s.Requests[o.request].Group; group > 0 {
			h.winners[group] = o.request + 1
		}
		for _, u := range s.usesOf(o) {
			h.spans = s.held(h.spans[:0], u.Span)
			for _, span := range h.spans {
				h.byUnit[s.unitOf(u)] = append(h.byUnit[s.unitOf(u)], holding{span, span.End, o.request, u.Row, u.Span, ""})
			}
		}
	}
	for _, list := range h.byUnit {
		slices.SortStableFunc(list, func(a, b holding) int { return cmp.Compare(a.held.Start, b.held.Start) })
		for i := 1; i < len(list); i++ {
			list[i].reach = max(list[i].reach, list[i-1].reach)
		}
	}
	return h
}

// rival returns the other request that has taken a request's group.
func (h *holders) rival(request int32) (int32, bool) {
	winner := h.winners[h.Requests[request].Group] - 1
	return winner, winner >= 0 && winner != request
}

// blockers yields what other requests hold in the way of some uses.
func (h *holders) blockers(request int32, uses []use) iter.Seq2[use, *holding] {
	return func(yield func(use, *holding) bool) {
		for _, u := range uses {
			list := h.byUnit[h.unitOf(u)]
			h.spans = h.held(h.spans[:0], u.Span)
			for _, span := range h.spans {
				for i := sort.Search(len(list), func(i int) bool { return list[i].reach > span.Start }); i < len(list) && list[i].held.Start < span.End; i++ {
					if list[i].request != request && list[i].held.overlaps(span) && !yield(u, &list[i]) {
						return
					}
				}
			}
		}
	}
}

func (h *holders) isFree(request int32, uses []use) bool {
	for range h.blockers(request, uses) {
		return false
	}
	_, taken := h.rival(request)
	return !taken
}
