package booking

import (
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// Encode returns the schedule as set packing. An option that runs into a
// closure, or into a pinned request that cannot move, gets no object.
func (s *Schedule) Encode(limits formats.Limits) (*formats.Problem, error) {
	s.numberUnits()
	if err := s.checkOptions(limits); err != nil {
		return nil, err
	}
	e := &encoder{
		Schedule: s, pinned: s.newHolders(s.fixedMusts()), ids: make([]string, 0, len(s.Requests)),
		claims: make([][]claim, s.firstUnit[len(s.Resources)]), exclusive: make([][]int, len(s.Groups)),
	}
	s.objects = make([]option, 0, len(s.Requests))
	for r := range int32(len(s.Requests)) {
		if s.Requests[r].Skipped == "" && s.Requests[r].Pin != formats.Never {
			e.addRequest(r)
		}
	}
	if e.faults != nil {
		return nil, &formats.Error{Faults: e.faults}
	}
	if err := e.addConstraints(limits); err != nil {
		return nil, err
	}
	var err error
	if s.model, err = e.builder.Model(); err == nil {
		err = s.favourMusts()
	}
	return &formats.Problem{Model: s.model, IDs: e.ids, Earlier: s.earlierObjects()}, err
}

type encoder struct {
	*Schedule
	builder solve.Builder
	pinned  *holders
	ids     []string
	claims  [][]claim // by unit
	// exclusive lists the objects of each group, and then of each request that has several.
	exclusive [][]int
	faults    []formats.Notice
	uses      []use
	spans     []Span
}

func (e *encoder) addRequest(r int32) {
	request, first, isFixed := &e.Requests[r], len(e.objects), e.freedoms(r) == nil
	for number, uses := range e.options(r, &e.uses) {
		if !e.isOpen(uses) || !e.pinned.isFree(r, uses) {
			continue
		}
		object, id := e.builder.AddObject(request.Weight), request.ID
		if !isFixed {
			id += " (" + e.placements(uses).String() + ")"
		}
		e.objects, e.ids = append(e.objects, option{r, number}), append(e.ids, id)
		for _, u := range uses {
			e.spans = e.held(e.spans[:0], u.Span)
			for _, span := range e.spans {
				e.claims[e.unitOf(u)] = append(e.claims[e.unitOf(u)], claim{span, int32(object)})
			}
		}
	}
	set := int(request.Group) - 1
	if count := len(e.objects) - first; count == 0 && request.Pin == formats.Must {
		e.faults = append(e.faults, newExplainer(e.pinned).brokenPin(r))
	} else if set < 0 && count > 1 {
		set, e.exclusive = len(e.exclusive), append(e.exclusive, nil)
	}
	for object := first; set >= 0 && object < len(e.objects); object++ {
		e.exclusive[set] = append(e.exclusive[set], object)
	}
}

func (e *encoder) addConstraints(limits formats.Limits) error {
	members := int64(0)
	for resource := range e.Resources {
		for unit := e.firstUnit[resource]; unit < e.firstUnit[resource+1]; unit++ {
			for set := range maximalSets(e.claims[unit]) {
				if members += int64(len(set)); members > limits.Edges {
					return &formats.LimitError{Limit: "edges", Max: limits.Edges, What: "too many requests overlap on " + e.Resources[resource].Title}
				}
				e.builder.AddConstraint(set...)
			}
		}
	}
	for _, set := range e.exclusive {
		if len(set) > 1 {
			e.builder.AddConstraint(set...)
		}
	}
	return nil
}

// reweigh returns the model with other weights, in units of the given scale.
func (s *Schedule) reweigh(scale int, weight func(object int) int64) (*solve.Model, error) {
	weights := make([]solve.Decimal, len(s.objects))
	for object := range weights {
		weights[object] = solve.Decimal{Units: weight(object), Scale: scale}
	}
	return s.model.WithWeights(weights)
}
