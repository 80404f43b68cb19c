package schedule

import "iter"

// A Reason says why a request is not granted.
type Reason struct {
	Cause Cause
	// Ways counts the ways to grant it, up to [math.MaxInt32]. Where there are many,
	// that includes those which give it one unit twice.
	Ways int
	// Fits is set if one of them has its resources free. Unsure is set if the search for one was given up.
	Fits, Unsure bool
	// Obstacles names each request in its way once, each limit that it would pass, and the first few closures.
	// If it has many ways they are the first fifty, of the needs that cannot be met.
	Obstacles []Obstacle
	// More counts the requests that were found in its way beyond those. CutShort is set if there may be others still.
	More     int
	CutShort bool
	// Partners is set if the cause lies with its bundle. For WithPartner it has the request that cannot go ahead, and
	// Because has that one's reason unless it is skipped. Otherwise it has the first few of the others, and More counts the rest.
	Partners []int
	Because  *Reason
}

// A Cause is the main reason that a request is not granted.
type Cause int

// The causes.
const (
	Blocked        Cause = iota // by its obstacles
	PinnedOut                   // it is pinned as never
	TooLong                     // for its window
	Impossible                  // it needs more at once than its alternatives and windows offer
	Negative                    // it fits, but its weight is below zero
	NotWorthChange              // it fits, but weighs no more than Schedule.Keep
	LeftOut                     // it fits, but the given packing does not have it
	WithPartner                 // it fits, but another request of its bundle does not
	Apart                       // each request of its bundle fits, but not all at once; an obstacle is the first that they met together
)

// Reasons yields each request that is neither granted nor skipped, with the reason.
func (p *Plan) Reasons() iter.Seq2[int, Reason] {
	return func(yield func(int, Reason) bool) {
		h := p.holders()
		for r, placement := range p.Placements {
			if !placement.Granted && h.Requests[r].Skipped == "" && !yield(r, h.reason(r)) {
				return
			}
		}
	}
}

func (h *holders) reason(r int) Reason {
	own, fits := h.ownReason(r)
	if !fits {
		return own
	}
	reason := h.thoughItFits(r)
	reason.Ways, reason.Fits = own.Ways, true
	return reason
}

// ownReason looks at a request apart from its bundle. fits is set if nothing keeps it out.
func (h *holders) ownReason(r int) (reason Reason, fits bool) {
	request, ways := &h.Requests[r], h.countWays(r)
	switch {
	case request.Pin == Never:
		return Reason{Cause: PinnedOut}, false
	case ways == 0:
		return Reason{Cause: TooLong}, false
	}
	l := h.newListing(r, ways)
	winner, taken := h.rival(r)
	if taken {
		l.add(Obstacle{Kind: Rival, Holder: winner, Span: Always})
	}
	if h.hasFewWays(r, ways) {
		l.wayByWay()
	} else {
		l.needByNeed()
	}
	reason = l.finish()
	if reason.Ways == 0 {
		reason.Cause = Impossible
	}
	return reason, reason.Fits && !taken
}

// ruledOut yields what is wrong with some uses whoever else is granted: resources that do not suit them, and closures.
func (s *Schedule) ruledOut(r int, uses []Use) iter.Seq[Obstacle] {
	return func(yield func(Obstacle) bool) {
		for _, u := range uses {
			if o, is := s.unsuitable(r, u); is && !yield(o) || !s.closuresOf(r, u, yield) {
				return
			}
		}
	}
}
