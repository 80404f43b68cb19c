package schedule

import (
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// An Encoding is a schedule as set packing, with an object for each way to grant a request.
type Encoding struct {
	Model *solve.Model
	// Earlier lists the objects that keep the earlier plan's choices. After an edit they may clash.
	Earlier []int

	layout  *layout
	objects []way
	// isOpen marks the requests that have several ways.
	isOpen []bool
	// bonus is what the model adds to the weight of some pinned requests, so that their pins hold.
	bonus     int64
	withBonus map[int32]bool
}

// Encode returns the schedule as set packing, or a [*SizeError], a [*NotPackingError] or a [*PinError]. A way that
// runs into a closure, or into a pinned request that cannot move, gets no object.
func (s *Schedule) Encode(most Size) (*Encoding, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	most = most.withDefaults()
	c := newPackingClaims(newLayout(s))
	if beyond := c.beyondPacking(); beyond != nil {
		return nil, beyond
	}
	isOpen, err := c.checkSize(most)
	if err != nil {
		return nil, err
	}
	model, objects, err := newEncoder(c).encode(most.Members)
	if err != nil {
		return nil, err
	}
	e := &Encoding{Model: model, layout: c.layout, objects: objects, isOpen: isOpen}
	e.Earlier = e.earlierObjects()
	return e, e.addBonuses()
}

// Object returns the request that an object of the model grants and, if that can be done in several ways, the uses.
func (e *Encoding) Object(object int) (request int, uses []Use) {
	w := e.objects[object]
	if e.isOpen[w.request] {
		uses = e.layout.appendUses(nil, w)
	}
	return int(w.request), uses
}

// Objects returns the objects of the model that a plan chooses.
func (e *Encoding) Objects(plan *Plan) []int {
	objects := []int{}
	found := int32(none) // the request of the last of them
	var uses []Use
	for object, w := range e.objects {
		placement := plan.Placements[w.request]
		if !placement.Granted || w.request == found {
			continue
		}
		uses = e.layout.appendUses(uses[:0], w)
		if slices.Equal(uses, placement.Uses) {
			objects = append(objects, object)
			found = w.request
		}
	}
	return objects
}

// Plan returns the plan that a packing of the model stands for, with the pins' bonus taken out of its totals.
func (e *Encoding) Plan(result solve.Result) *Plan {
	plan := &Plan{Result: result, Placements: e.placements(result.Chosen), layout: e.layout}
	for _, object := range result.Chosen {
		if e.hasBonus(object) {
			plan.Result.Weight.Units -= e.bonus
		}
	}
	plan.Result.Bound.Units = max(plan.Result.Weight.Units, result.Bound.Units-e.Bonus().Units)
	return plan
}

func (e *Encoding) waysOf(objects []int) []way {
	ways := make([]way, len(objects))
	for i, object := range objects {
		ways[i] = e.objects[object]
	}
	return ways
}

// placements returns a placement for each request, of which those with some objects are granted.
func (e *Encoding) placements(objects []int) []Placement {
	placements := make([]Placement, len(e.layout.Requests))
	uses := make([]Use, 0, len(objects))
	for _, object := range objects {
		w := e.objects[object]
		first := len(uses)
		uses = e.layout.appendUses(uses, w)
		placements[w.request] = Placement{Granted: true, Uses: slices.Clip(uses[first:])}
	}
	return placements
}

// reweigh returns the model with other weights, in units of the given scale.
func (e *Encoding) reweigh(scale int, weight func(object int) int64) (*solve.Model, error) {
	weights := make([]solve.Decimal, len(e.objects))
	for object := range weights {
		weights[object] = solve.Decimal{Units: weight(object), Scale: scale}
	}
	return e.Model.WithWeights(weights)
}

// loyalty returns how an object stands to the earlier plan.
func (e *Encoding) loyalty(object int) loyalty {
	w := e.objects[object]
	was := e.layout.Earlier[w.request]
	isSamePlace := was.Granted && was.isAt(e.layout.appendUses(nil, w))
	return e.layout.loyaltyOf(int(w.request), was, isSamePlace)
}

// earlierObjects returns, for each request that has one, the first object that keeps the earlier plan's choice.
func (e *Encoding) earlierObjects() (objects []int) {
	if e.layout.Earlier == nil {
		return nil
	}
	found := int32(none) // the request of the last of them
	for object, w := range e.objects {
		if w.request != found && e.loyalty(object) == keepsChoice {
			objects = append(objects, object)
			found = w.request
		}
	}
	return objects
}
