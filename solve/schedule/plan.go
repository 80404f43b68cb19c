package schedule

import (
	"iter"

	"github.com/packsheet/packsheet/solve"
)

// A Plan says which requests go ahead, and how.
type Plan struct {
	// Result has the weight, the bound and why the search ended. Its Chosen lists the objects of an [Encoding].
	Result solve.Result
	// Placements has an entry for each request.
	Placements []Placement

	layout *layout
}

// A Placement is how a request is granted, if it is.
type Placement struct {
	Granted bool
	// Uses has an entry for each need of each part, in order.
	Uses []Use
}

// A Use is a need with its resource, unit and start settled.
type Use struct {
	Part, Need int // indexes in the request, and in that part
	Resource   int
	Unit       int // of a pool, from 0; AllUnits if it is Bulk
	// Delay is how many seconds after its spans the part takes place.
	Delay int64
}

// A Booking is one span for which a request has a unit, or its share of what is Bulk.
type Booking struct {
	Request, Resource, Unit int
	Span
}

// Bookings yields the plan's bookings by resource, unit and start.
func (p *Plan) Bookings() iter.Seq[Booking] {
	return func(yield func(Booking) bool) {
		j := p.newJudge()
		for resource := range j.Resources {
			for unit := range j.units(resource) {
				for _, held := range j.heldOn(resource, unit).inOrder() {
					if held.wraps || int(held.resource) != resource {
						continue // another holding stands for the same booking
					}
					booking := Booking{Request: int(held.request), Resource: resource, Unit: unit, Span: held.asked}
					if j.Resources[resource].Bulk {
						booking.Unit = AllUnits
					}
					if !yield(booking) {
						return
					}
				}
			}
		}
	}
}

func (p *Plan) newJudge() *judge { return p.layout.withRoomFor(p.Placements).judgeOf(p.Placements) }
