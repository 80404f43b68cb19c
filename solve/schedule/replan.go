package schedule

import (
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// Earlier is what an earlier plan said of a request. The zero value is a request added since.
type Earlier struct {
	// Decided is set if the plan had the request, and Granted if it went ahead.
	Decided, Granted bool
	// Uses says where and when. If it is nil, any place counts as the same;
	// a list that is no way of the request makes every place a move.
	Uses []Use
	// Place is what that plan called the place, for sentences.
	Place string
}

// A Change says how a request fares compared with the earlier plan.
type Change int

// The changes.
const (
	Unchanged Change = iota
	New
	ComesIn
	Dropped
	Moved
)

// Change compares a request with Schedule.Earlier.
func (p *Plan) Change(request int) Change {
	if p.layout.Earlier == nil {
		return Unchanged
	}
	was, is := p.layout.Earlier[request], p.Placements[request]
	switch {
	case !was.Decided && p.layout.Requests[request].Skipped == "":
		return New
	case is.Granted && !was.Granted:
		return ComesIn
	case was.Granted && !is.Granted:
		return Dropped
	case is.Granted && !was.isAt(is.Uses):
		return Moved
	}
	return Unchanged
}

func (e Earlier) isAt(uses []Use) bool { return e.Uses == nil || slices.Equal(e.Uses, uses) }

// loyalty is 1 for an object that keeps an earlier choice, -1 for one that undoes a rejection, and otherwise 0.
func (e *Encoding) loyalty(object int) int64 {
	w := e.objects[object]
	switch earlier := e.layout.Earlier[w.request]; {
	case earlier.Granted && earlier.isAt(e.layout.settle(nil, w)):
		return 1
	case earlier.Decided && !earlier.Granted && e.layout.Requests[w.request].Pin != Must:
		return -1
	}
	return 0
}

func (e *Encoding) earlierObjects() (objects []int) {
	for object := 0; e.layout.Earlier != nil && object < len(e.objects); object++ {
		isRepeat := len(objects) > 0 && e.objects[objects[len(objects)-1]].request == e.objects[object].request
		if !isRepeat && e.loyalty(object) > 0 {
			objects = append(objects, object)
		}
	}
	return objects
}

// goal returns the objective, and the model with its weights.
func (e *Encoding) goal() (o objective, model *solve.Model, err error) {
	if e.layout.Earlier == nil {
		return objective{scale: e.Model.Scale(), unit: 1, factor: 1}, e.Model, nil
	}
	loyalties, counts, counted, total := make([]int64, len(e.objects)), tally{}, int32(-1), 0.0
	for object, w := range e.objects {
		loyalties[object], total = e.loyalty(object), total+math.Abs(e.Model.Weight(object).Float64())+e.layout.Keep.Float64()
		if loyalties[object] != 0 && w.request != counted {
			counts.add(loyalties[object])
			counted = w.request
		}
	}
	o, err = newObjective(e.Model.Scale(), e.layout.Keep, counts, total, int64(len(e.favoured)), int64(len(e.objects)))
	if err != nil {
		return o, nil, err
	}
	model, err = e.reweigh(o.scale, func(object int) int64 {
		return o.weigh(e.Model.Weight(object).Units, loyalties[object], e.favoured[e.objects[object].request])
	})
	return o, model, err
}
