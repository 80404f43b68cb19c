package schedule

import "slices"

// Findings are what a check has found.
type Findings struct {
	// Obstacles has a list for each request. A clash is in the lists of both sides.
	Obstacles [][]Obstacle
	// Open counts the requests with a window or a choice of resources, which is not booked yet and so not checked.
	Open int
	// CutShort is set if there are 200,000 clashes or more.
	CutShort bool
}

// Check takes every request as granted, unless it is skipped or pinned as never, and finds every rule that this breaks.
func (s *Schedule) Check() (*Findings, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	j := newUnnumberedLayout(s).newJudge()
	faults := j.newFaultList()
	uses := make([]Use, 0, len(s.Requests))
	for r := range s.Requests {
		if !s.Requests[r].takesPart() {
			continue
		}
		first := len(uses)
		var isOpen bool
		uses, isOpen = s.appendSettled(uses, &s.Requests[r])
		j.add(r, slices.Clip(uses[first:]))
		if isOpen {
			faults.Open++
		}
	}
	return faults.hearAll(), nil
}

// appendSettled appends the uses that a request leaves no doubt about, and reports whether it has other needs too.
func (s *Schedule) appendSettled(uses []Use, request *Request) (_ []Use, isOpen bool) {
	hasSeveralOptions := slices.ContainsFunc(request.Parts, func(part Part) bool { return part.Option > 1 })
	for p := range request.Parts {
		part := &request.Parts[p]
		for n, need := range part.Needs {
			if len(need.Resources) > 1 || s.starts(part) > 1 || part.Option > 0 && hasSeveralOptions {
				isOpen = true
				continue
			}
			u := Use{Part: p, Need: n, Resource: need.Resources[0], Delay: s.delay(part, 0)}
			if s.Resources[u.Resource].isPool() {
				u.Unit = AllUnits
			}
			uses = append(uses, u)
		}
	}
	return uses, isOpen
}

// Check finds the clashes among some objects of the model, whose units and starts are settled.
func (e *Encoding) Check(objects []int) *Findings {
	j := e.layout.newJudge()
	faults := j.newFaultList()
	for _, w := range e.waysOf(objects) {
		if j.placements[w.request].Granted {
			faults.note(int(w.request), Obstacle{Kind: Doubled, Holder: none})
		}
		j.add(int(w.request), e.layout.appendUses(nil, w))
	}
	return faults.hearAll()
}
