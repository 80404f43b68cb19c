package schedule

import "fmt"

// A PinError reports requests that are pinned as must and cannot go ahead.
type PinError struct {
	Broken []BrokenPin
	// MayFit is set if a longer search might yet place them all.
	MayFit bool
}

// A BrokenPin is a pinned request with what keeps it out.
type BrokenPin struct {
	Request int
	Reason  Reason
}

func (e *PinError) Error() string {
	return fmt.Sprintf("%d requests are pinned as must, but cannot go ahead", len(e.Broken))
}

// pinError says what keeps some pinned requests out of the judge's plan.
func (j *judge) pinError(broken []int, mayFit bool) *PinError {
	failure := &PinError{MayFit: mayFit}
	tried := map[int]bool{}
	for _, r := range broken {
		tried[r] = true
	}
	for _, r := range broken {
		j.grantAwaited(r, tried)
	}
	reasons := newReasoner(j)
	for _, r := range broken {
		failure.Broken = append(failure.Broken, BrokenPin{Request: r, Reason: reasons.withCauses(r, mostCauses)})
	}
	return failure
}

// awaited lists the requests that are not granted, and that one cannot go ahead without.
func (j *judge) awaited(request int) (others []int) {
	for _, o := range j.requestObstacles(request) {
		if o.Holder != none && !j.placements[o.Holder].Granted {
			others = append(others, o.Holder)
		}
	}
	return others
}

// grantAwaited grants, where they fit, the requests that one depends on. A pin would bring them in, so their absence is not what breaks it.
func (j *judge) grantAwaited(request int, tried map[int]bool) {
	for _, other := range j.awaited(request) {
		if tried[other] || !j.Requests[other].takesPart() {
			continue
		}
		tried[other] = true
		j.grantAwaited(other, tried)
		if len(j.requestObstacles(other)) == 0 {
			j.grantIfItFits(other)
		}
	}
}

func (j *judge) grantIfItFits(request int) {
	for option := range j.Requests[request].Options() {
		f, fits := j.fit(request, option, overlookNothing)
		if !fits {
			continue
		}
		uses := make([]Use, len(f.placed))
		for i, placed := range f.placed {
			uses[i] = placed.Use
			if j.Resources[placed.Resource].Bulk {
				uses[i].Unit = AllUnits
			}
		}
		j.add(request, uses)
		return
	}
}

// mostCauses is how far a broken pin is followed along the requests that it depends on.
const mostCauses = 3

// withCauses returns a request's reason and, in Because, that of the first request that it awaits.
func (r *reasoner) withCauses(request, causes int) Reason {
	reason := r.reasonFor(request)
	awaited := r.awaited(request)
	if causes > 0 && reason.Partners == nil && awaited != nil && r.Requests[awaited[0]].Skipped == "" {
		reason.Because = new(r.withCauses(awaited[0], causes-1))
	}
	return reason
}

// fixedMusts returns the pinned requests that stand alone, and can be granted in one way only.
func (l *layout) fixedMusts() (ways []way) {
	for r := range l.Requests {
		if request := &l.Requests[r]; request.isMust() && request.Bundle == 0 && l.countWays(r) == 1 {
			ways = append(ways, way{request: int32(r)})
		}
	}
	return ways
}

// brokenPins reports the pinned requests that a plan leaves out, each with what the other pins put in its way.
func (p *Plan) brokenPins(mayFit bool) error {
	var pinned, broken []int
	for r, placement := range p.Placements {
		if !p.layout.Requests[r].isMust() {
			continue
		}
		pinned = append(pinned, r)
		if !placement.Granted {
			broken = append(broken, r)
		}
	}
	if broken == nil {
		return nil
	}
	ofPins := &Plan{Placements: p.essentials(pinned), layout: p.layout}
	return ofPins.newJudge().pinError(broken, mayFit)
}

// essentials returns a plan's placements of some requests, and of all those that they cannot go ahead without.
func (p *Plan) essentials(requests []int) []Placement {
	// What keeps a request out of an empty plan is that others are missing.
	empty := p.layout.newJudge()
	kept := make([]Placement, len(p.Placements))
	var seen marks
	seen.clear(len(p.Placements))
	for len(requests) > 0 {
		r := requests[0]
		requests = requests[1:]
		if !seen.add(r) {
			continue
		}
		kept[r] = p.Placements[r]
		if partners := empty.partnersOf(r); partners != nil && partners[0] == r {
			requests = append(requests, partners...)
		} else if partners != nil {
			requests = append(requests, partners[0])
		}
		for _, o := range empty.requestObstacles(r) {
			if o.Holder != none {
				requests = append(requests, o.Holder)
			}
		}
	}
	return kept
}
