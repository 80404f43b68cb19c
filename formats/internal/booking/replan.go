package booking

import (
	"fmt"
	"math"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// Earlier is what an annotated copy says of a request. The zero value is a row added since.
type Earlier struct {
	Decision  formats.Decision
	Placement string
}

// changeTo says how an outcome differs, or nothing.
func (e Earlier) changeTo(o *formats.Outcome) string {
	was, is := e.Decision == formats.Chosen, o.Decision == formats.Chosen
	switch {
	case e.Decision == "" && o.Decision != formats.Skipped:
		return "New"
	case is && !was:
		return "Comes in"
	case was && !is:
		return "Dropped"
	case is && !e.isAt(o.Placement):
		return "Moved from " + e.Placement
	}
	return ""
}

// isAt is lenient where either side names no place, as when a decision was changed by hand.
func (e Earlier) isAt(placement string) bool {
	return e.Placement == "" || placement == "" || strings.EqualFold(e.Placement, placement)
}

// loyalty is 1 for an object that keeps an earlier choice, -1 for one that undoes a rejection, and otherwise 0.
func (s *Schedule) loyalty(object int) int64 {
	o := s.objects[object]
	switch earlier := s.Earlier[o.request]; {
	case earlier.Decision == formats.Chosen && earlier.isAt(s.placements(s.usesOf(o)).String()):
		return 1
	case earlier.Decision == formats.NotChosen && s.Requests[o.request].Pin != formats.Must:
		return -1
	}
	return 0
}

// CountEarlier returns how many requests had a decision in the earlier plan.
func (s *Schedule) CountEarlier(decision formats.Decision) (count int) {
	for _, earlier := range s.Earlier {
		if earlier.Decision == decision {
			count++
		}
	}
	return count
}

func (s *Schedule) earlierObjects() (objects []int) {
	for object := 0; s.Earlier != nil && object < len(s.objects); object++ {
		isRepeat := len(objects) > 0 && s.objects[objects[len(objects)-1]].request == s.objects[object].request
		if !isRepeat && s.loyalty(object) > 0 {
			objects = append(objects, object)
		}
	}
	return objects
}

// An objective is a model whose best packing is the best plan and, among those, the one with the fewest changes.
// An object weighs factor × (its weight + keep × its loyalty) + its loyalty.
type objective struct {
	model *solve.Model
	// unit is one of the schedule's model's units, at this model's scale.
	unit, factor, keep int64
	// kept and rejected count the requests that have an object of loyalty 1 and -1.
	kept, rejected int64
	// offset is what a plan with no changes and every pin gains from keep.
	offset int64
}

func (s *Schedule) objective() (o objective, err error) {
	if o = (objective{model: s.model, unit: 1, factor: 1}); s.Earlier == nil {
		return o, nil
	}
	loyalties, counted, total := make([]int64, len(s.objects)), int32(-1), 0.0
	for object, option := range s.objects {
		loyalties[object], total = s.loyalty(object), total+math.Abs(s.model.Weight(object).Float64())+s.Keep.Float64()
		if loyalties[object] != 0 && option.request != counted {
			counted, o.kept, o.rejected = option.request, o.kept+max(0, loyalties[object]), o.rejected+max(0, -loyalties[object])
		}
	}
	scale := max(s.model.Scale(), s.Keep.Scale)
	o.unit, o.keep = int64(math.Pow10(scale-s.model.Scale())), s.Keep.Units*int64(math.Pow10(scale-s.Keep.Scale))
	// A pin's bonus must also outweigh the changes that it causes.
	pinExtra := o.keep * (o.kept + o.rejected)
	total = total*math.Pow10(scale) + float64(o.keep)*float64(o.kept+o.rejected)*float64(len(s.favoured))*float64(len(s.objects))
	const room = 1 << 61
	tie := int64(1)
	if o.factor = o.kept + o.rejected + 1; total > room {
		return o, fmt.Errorf("--keep: %w", solve.ErrOverflow)
	} else if total*float64(o.factor) > room {
		o.factor, tie = 1, 0 // starting from the earlier plan still keeps it where nothing is gained
	}
	o.model, err = s.reweigh(scale, func(object int) int64 {
		weight := s.model.Weight(object).Units*o.unit + o.keep*loyalties[object]
		if s.favoured[s.objects[object].request] {
			weight += pinExtra
		}
		return o.factor*weight + tie*loyalties[object]
	})
	o.offset = o.keep*o.kept + pinExtra*int64(len(s.favoured))
	if tie == 0 {
		o.rejected = 0
	}
	return o, err
}

// toModel turns a total of the objective into the schedule's model's units, less the cost of the changes.
func (o objective) toModel(total solve.Decimal) int64 {
	return ((total.Units+o.rejected)/o.factor - o.offset) / o.unit
}

// fromModel returns the least total of the objective that toModel takes to the given units.
func (o objective) fromModel(units int64) solve.Decimal {
	if float64(units)*float64(o.unit)*float64(o.factor) > math.MaxInt64/2 {
		return solve.Decimal{Units: math.MaxInt64, Scale: o.model.Scale()}
	}
	return solve.Decimal{Units: (units*o.unit+o.offset)*o.factor - o.rejected, Scale: o.model.Scale()}
}
