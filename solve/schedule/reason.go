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
	// In a [BrokenPin] without Partners, Because may have the reason of the first holder that is not granted.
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
		reasons := newReasoner(p.newJudge())
		for r, placement := range p.Placements {
			if placement.Granted || p.layout.Requests[r].Skipped != "" {
				continue
			}
			if !yield(r, reasons.reasonFor(r)) {
				return
			}
		}
	}
}

// A reasoner gathers what the judge says of a rejected request's ways into one reason.
type reasoner struct {
	*judge
	// ofPartners has what keeps each set of partners out, by the first of them.
	ofPartners map[int]Reason

	// The rest is scratch.
	listed marks
	found  []Obstacle
	uses   []Use
	beside []requestUse
}

func newReasoner(j *judge) *reasoner { return &reasoner{judge: j, ofPartners: map[int]Reason{}} }

func (r *reasoner) reasonFor(request int) Reason {
	own, fits := r.ownReason(request)
	if !fits {
		return own
	}
	reason := r.thoughItFits(request)
	reason.Ways = own.Ways
	reason.Fits = true
	return reason
}

// ownReason looks at a request apart from its partners. fits is set if nothing keeps it out.
func (r *reasoner) ownReason(request int) (reason Reason, fits bool) {
	ways := r.countWays(request)
	switch {
	case r.Requests[request].Pin == Never:
		return Reason{Cause: PinnedOut}, false
	case ways == 0:
		return Reason{Cause: TooLong}, false
	}
	l := r.newListing(request, ways)
	if r.hasFewWays(request, ways) {
		l.wayByWay()
	} else {
		l.needByNeed()
	}
	reason = l.finish()
	if reason.Ways == 0 {
		reason.Cause = Impossible
	}
	return reason, reason.Fits && l.ofRequest == 0
}
