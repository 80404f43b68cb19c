package schedule

import "github.com/packsheet/packsheet/solve"

// weightOf returns what a request weighs with one of its options; ok is false if that overflows.
func (r *Request) weightOf(option int) (weight solve.Decimal, ok bool) {
	if r.Gains == nil || option == 0 {
		return r.Weight, true
	}
	// A model brings its weights to one scale, and knows when their sum is too large.
	var b solve.Builder
	b.AddObject(r.Weight)
	b.AddObject(r.Gains[option-1])
	both, err := b.Model()
	if err != nil {
		return weight, false
	}
	return solve.Decimal{Units: both.Weight(0).Units + both.Weight(1).Units, Scale: both.Scale()}, true
}

// WeightAt returns what a request weighs with the option that some uses take or, without uses, with its heaviest.
func (r *Request) WeightAt(uses []Use) solve.Decimal {
	if len(uses) > 0 || len(r.Gains) == 0 {
		weight, _ := r.weightOf(r.optionOf(uses))
		return weight
	}
	heaviest, _ := r.weightOf(1)
	for option := 2; option <= len(r.Gains); option++ {
		if weight, _ := r.weightOf(option); weight.Cmp(heaviest) > 0 {
			heaviest = weight
		}
	}
	return heaviest
}

// weights has what each option of each request weighs, at one scale. Those that take no part weigh nothing.
type weights struct {
	// Model has an object for each option of a request with gains, and one for each other request.
	*solve.Model
	// first has each request's first object, and then the number of objects.
	first []int32
}

func (s *Schedule) ownWeights() (w weights, err error) {
	var b solve.Builder
	w.first = make([]int32, len(s.Requests)+1)
	for r := range s.Requests {
		request := &s.Requests[r]
		for option := min(1, len(request.Gains)); option <= len(request.Gains); option++ {
			weight, ok := request.weightOf(option)
			if !request.takesPart() {
				weight = solve.Decimal{}
			} else if !ok {
				return w, solve.ErrOverflow
			}
			w.first[r+1] = int32(b.AddObject(weight) + 1)
		}
	}
	w.Model, err = b.Model()
	return w, err
}

func (w weights) of(request, option int) int64 {
	object := w.first[request]
	if hasSeveral := w.first[request+1] > object+1; hasSeveral {
		object += int32(max(1, option) - 1)
	}
	return w.Weight(int(object)).Units
}

// total returns what some placements weigh.
func (w weights) total(s *Schedule, placements []Placement) solve.Decimal {
	sum := solve.Decimal{Scale: w.Scale()}
	for r, placement := range placements {
		if placement.Granted {
			sum.Units += w.of(r, s.Requests[r].optionOf(placement.Uses))
		}
	}
	return sum
}

// mostGained returns the most that a request can add to a total.
func (w weights) mostGained(request int) (most int64) {
	for object := w.first[request]; object < w.first[request+1]; object++ {
		most = max(most, w.Weight(int(object)).Units)
	}
	return most
}

// mostAtStake returns the furthest that a request can move a total, up or down.
func (w weights) mostAtStake(request int) (most int64) {
	for object := w.first[request]; object < w.first[request+1]; object++ {
		units := w.Weight(int(object)).Units
		most = max(most, units, -units)
	}
	return most
}
