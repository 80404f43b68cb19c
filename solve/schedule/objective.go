package schedule

import (
	"fmt"
	"math"

	"github.com/packsheet/packsheet/solve"
)

// A loyalty says how a way stands to the earlier plan.
type loyalty int64

const (
	undoesRejection loyalty = -1
	neutral         loyalty = 0 // it moves the request, or the earlier plan did not have it
	keepsChoice     loyalty = 1
)

// loyaltyOf returns the loyalty of a way that is, or is not, at the place which an earlier plan gave a request.
func (s *Schedule) loyaltyOf(request int, was Earlier, isSamePlace bool) loyalty {
	switch {
	case was.Granted && isSamePlace:
		return keepsChoice
	case was.Decided && !was.Granted && s.Requests[request].Pin != Must:
		return undoesRejection
	}
	return neutral
}

// A tally counts the requests that have a way which keeps a choice, and those whose ways undo a rejection.
type tally struct{ kept, rejected int64 }

func (t *tally) add(l loyalty) {
	switch l {
	case keepsChoice:
		t.kept++
	case undoesRejection:
		t.rejected++
	}
}

// An objective weighs ways so that the best plan wins and, among those, the one with the fewest changes.
// A way weighs factor × (its weight + keep × its loyalty) + tie × its loyalty.
type objective struct {
	scale int
	// unit is one unit of the weights, at this scale.
	unit int64
	// factor is more than all ties together, so that a tie never outweighs a unit.
	factor, tie int64
	keep        int64
	// pinExtra lets a pin's bonus outweigh the changes that it causes as well.
	pinExtra int64
	// rejected is the most that ties take off a total.
	rejected int64
	// offset is what a plan with no changes and every pin gains from keep.
	offset int64
}

// plainObjective is for a schedule with no earlier plan. It leaves the weights as they are.
func plainObjective(scale int) objective { return objective{scale: scale, unit: 1, factor: 1} }

// mostTotal leaves room for the searches to add totals up.
const mostTotal = 1 << 61

// replanningObjective is for a schedule with an earlier plan. total is what all ways weigh with
// their changes. So many requests have a bonus for their pin, each in at most waysEach ways.
func replanningObjective(scale int, keep solve.Decimal, counts tally, total float64, pins, waysEach int64) (objective, error) {
	changes := counts.kept + counts.rejected
	o := objective{scale: max(scale, keep.Scale), factor: changes + 1, tie: 1, rejected: counts.rejected}
	o.unit = int64(math.Pow10(o.scale - scale))
	o.keep = keep.Units * int64(math.Pow10(o.scale-keep.Scale))
	o.pinExtra = o.keep * changes
	o.offset = o.keep*counts.kept + o.pinExtra*pins
	total = total*math.Pow10(o.scale) + float64(o.keep)*float64(changes)*float64(pins)*float64(waysEach)
	if total > mostTotal {
		return o, fmt.Errorf("with the cost of changes, %w", solve.ErrOverflow)
	}
	if total*float64(o.factor) > mostTotal {
		// There is no room for ties. Starting from the earlier plan still keeps it where nothing is gained.
		o.factor = 1
		o.tie = 0
		o.rejected = 0
	}
	return o, nil
}

func (o objective) weigh(units int64, l loyalty, hasBonus bool) int64 {
	weight := units*o.unit + o.keep*int64(l)
	if hasBonus {
		weight += o.pinExtra
	}
	return o.factor*weight + o.tie*int64(l)
}

// toUnits turns a total of the objective into units of the weights, less the cost of the changes.
func (o objective) toUnits(total int64) int64 {
	return ((total+o.rejected)/o.factor - o.offset) / o.unit
}

// fromUnits returns the least total of the objective that toUnits takes to the given units.
func (o objective) fromUnits(units int64) int64 {
	if float64(units)*float64(o.unit)*float64(o.factor) > math.MaxInt64/2 {
		return math.MaxInt64
	}
	return (units*o.unit+o.offset)*o.factor - o.rejected
}

// unitsReaching returns the fewest units of a scale that are at least the target.
func unitsReaching(target solve.Decimal, scale int) int64 {
	const roundingError = 1e-9
	units := math.Ceil(target.Float64()*math.Pow10(scale) - roundingError)
	return int64(min(max(0, units), math.MaxInt64/2))
}
