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
	isOpen  []bool // for each request, whether it has several ways
	// bonus is what the model adds to the weight of each of the favoured requests, so that their pins hold.
	bonus    int64
	favoured map[int32]bool
}

// Encode returns the schedule as set packing, or a [*SizeError], a [*NotPackingError] or a [*PinError]. A way that
// runs into a closure, or into a pinned request that cannot move, gets no object.
func (s *Schedule) Encode(most Size) (*Encoding, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	if limit := s.firstLimit(); limit != nil {
		return nil, limit
	}
	l, most := newLayout(s), most.withDefaults()
	isOpen, err := l.checkSize(most)
	if err != nil {
		return nil, err
	}
	musts := l.fixedMusts()
	e := &encoder{
		layout: l, pinned: l.holdersOf(musts), hasPins: musts != nil, objects: make([]way, 0, len(s.Requests)),
		claims: make([][]claim, l.allUnits()), exclusive: make([][]int, len(s.Groups)),
	}
	for r := range s.Requests {
		if s.Requests[r].takesPart() {
			e.addRequest(r)
		}
	}
	if e.broken != nil {
		return nil, &PinError{Broken: e.broken}
	}
	if err := e.addConstraints(most.Members); err != nil {
		return nil, err
	}
	model, err := e.builder.Model()
	if err != nil {
		return nil, err
	}
	encoding := &Encoding{Model: model, layout: l, objects: e.objects, isOpen: isOpen}
	encoding.Earlier = encoding.earlierObjects()
	return encoding, encoding.favourMusts()
}

// Object returns the request that an object of the model grants and, if that can be done in several ways, the uses.
func (e *Encoding) Object(object int) (request int, uses []Use) {
	w := e.objects[object]
	if e.isOpen[w.request] {
		uses = e.layout.settle(nil, w)
	}
	return int(w.request), uses
}

// Plan returns the plan that a packing of the model stands for, with the pins' bonus taken out of its totals.
func (e *Encoding) Plan(result solve.Result) *Plan {
	plan := &Plan{Result: result, Placements: e.layout.place(e.waysOf(result.Chosen)), layout: e.layout}
	for _, object := range result.Chosen {
		if e.favoured[e.objects[object].request] {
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

// place returns a placement for each request, of which the given ways are granted.
func (l *layout) place(ways []way) []Placement {
	placements, uses := make([]Placement, len(l.Requests)), make([]Use, 0, len(ways))
	for _, w := range ways {
		first := len(uses)
		uses = l.settle(uses, w)
		placements[w.request] = Placement{Granted: true, Uses: slices.Clip(uses[first:])}
	}
	return placements
}

type encoder struct {
	*layout
	builder solve.Builder
	objects []way
	pinned  *holders
	hasPins bool
	claims  [][]claim // by unit
	// exclusive lists the objects of each group, and then of each request that has several.
	exclusive [][]int
	broken    []BrokenPin
	uses      []Use
	spans     []Span
}

func (e *encoder) addRequest(r int) {
	request, first := &e.Requests[r], len(e.objects)
	for w, uses := range e.ways(r, &e.uses) {
		if !e.isOpen(r, uses) || e.hasPins && !e.pinned.isFree(r, uses) {
			continue
		}
		object := e.builder.AddObject(request.WeightAt(uses))
		e.objects = append(e.objects, w)
		for _, u := range uses {
			for _, asked := range request.Parts[u.Part].times() {
				e.spans = e.held(e.spans[:0], &request.Parts[u.Part], asked.delayed(u.Delay))
				for _, span := range e.spans {
					e.claims[e.unitOf(u)] = append(e.claims[e.unitOf(u)], claim{span, int32(object)})
					for i := 0; e.Resources[u.Resource].Parts != nil && i < len(e.covered(u.Resource))-1; i++ {
						unit := e.firstUnit[e.covered(u.Resource)[i+1]]
						e.claims[unit] = append(e.claims[unit], claim{span, int32(object)})
					}
				}
			}
		}
	}
	set := request.Group - 1
	if count := len(e.objects) - first; count == 0 && request.Pin == Must {
		e.broken = append(e.broken, BrokenPin{r, e.pinned.reason(r)})
	} else if set < 0 && count > 1 {
		set, e.exclusive = len(e.exclusive), append(e.exclusive, nil)
	}
	for object := first; set >= 0 && object < len(e.objects); object++ {
		e.exclusive[set] = append(e.exclusive[set], object)
	}
}

func (e *encoder) addConstraints(mostMembers int64) error {
	members := int64(0)
	for resource := range e.Resources {
		for unit := e.firstUnit[resource]; unit < e.firstUnit[resource+1]; unit++ {
			for set := range maximalSets(e.claims[unit]) {
				members += int64(len(set))
				if members > mostMembers {
					return &SizeError{Passed: Size{Members: mostMembers}, Resource: resource}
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
func (e *Encoding) reweigh(scale int, weight func(object int) int64) (*solve.Model, error) {
	weights := make([]solve.Decimal, len(e.objects))
	for object := range weights {
		weights[object] = solve.Decimal{Units: weight(object), Scale: scale}
	}
	return e.Model.WithWeights(weights)
}
