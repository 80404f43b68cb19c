package schedule_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// accepts rewrites a request so that it asks for just what some uses say, and checks the plan with it.
func accepts(s *schedule.Schedule, plan *schedule.Plan, r int, uses []schedule.Use) error {
	edited, placements := *s, slices.Clone(plan.Placements)
	edited.Requests, placements[r] = slices.Clone(s.Requests), schedule.Placement{Granted: true}
	parts := slices.Clone(s.Requests[r].Parts)
	for _, u := range uses {
		part := &parts[u.Part]
		if u.Need == 0 {
			part.Spans, part.Needs, part.Windows = slices.Clone(part.Spans), slices.Clone(part.Needs), nil
			for i, span := range part.Spans {
				part.Spans[i] = schedule.Span{Start: span.Start + u.Delay, End: span.End + u.Delay}
			}
		}
		part.Needs[u.Need].Resources, u.Delay = []int{u.Resource}, 0
		placements[r].Uses = append(placements[r].Uses, u)
	}
	edited.Requests[r].Parts = parts
	_, err := edited.PlanOf(placements)
	return err
}

func TestEveryOfferFitsThePlanUnderEveryRule(t *testing.T) {
	offered, moved := 0, 0
	for seed := range *seeds {
		d := newDraft(seed, 12, 4)
		for i := range d.Resources {
			d.Resources[i].Family = d.IntN(3)
		}
		if seed%3 == 0 {
			d.addOrder()
		}
		plan, err := d.Solve(t.Context(), solve.Options{Iterations: 50})
		if err != nil {
			continue // its pins contradict each other
		}
		for r, offer := range plan.Offers() {
			if offer.Uses == nil {
				continue
			}
			offered++
			if slices.ContainsFunc(offer.Uses, func(u schedule.Use) bool {
				return !slices.Contains(d.Requests[r].Parts[u.Part].Needs[u.Need].Resources, u.Resource)
			}) {
				moved++
			}
			if err := accepts(d.Schedule, plan, r, offer.Uses); err != nil {
				t.Fatalf("seed %d, request %d: %v in %+v", seed, r, err, offer)
			}
		}
	}
	if offered < int(*seeds)/4 || moved == 0 {
		t.Errorf("only %d offers were made, %d of them of another resource", offered, moved)
	}
}

const quarter = 15 * 60

// roomsAndPeople has three days from 9:00 to 15:00, in which each request takes one of a family of rooms, and a person.
func roomsAndPeople(seed uint64) *schedule.Schedule {
	const rooms, people = 3, 3
	random := rand.New(rand.NewPCG(seed, 7))
	s := &schedule.Schedule{Calendar: schedule.Dated, Buffer: random.Int64N(2) * quarter, Sites: []string{"East", "West"}, Resources: make([]schedule.Resource, rooms+people)}
	for i := range rooms {
		s.Resources[i] = schedule.Resource{Family: 1, Seats: 1 + random.IntN(3)}
		if random.IntN(3) == 0 {
			s.Resources[i].Closures = []schedule.Closure{{Span: schedule.Span{Start: 48 * quarter, End: 52 * quarter}, Period: 96 * quarter}}
		}
	}
	s.Resources[rooms].Quotas = []schedule.Quota{{Most: 2, Per: schedule.PerDay}}
	s.Resources[rooms+1].Capacity, s.Resources[rooms+1].Bulk = 2, seed%2 == 0
	for r := range 25 + random.IntN(25) {
		length := 2 + random.Int64N(9)
		start := 36 + random.Int64N(25-length)
		if r < 6 {
			start = []int64{36, 60 - length}[r%2]
		}
		start += 96 * int64(r%3)
		s.Requests = append(s.Requests, schedule.Request{ID: fmt.Sprint(r), Weight: solve.Decimal{Units: 1 + random.Int64N(9)}, Parts: []schedule.Part{{
			Spans: []schedule.Span{{Start: start * quarter, End: (start + length) * quarter}}, Before: random.Int64N(5) / 4 * quarter,
			Needs: []schedule.Need{{Resources: []int{random.IntN(rooms)}, Wants: &schedule.Wants{Seats: random.IntN(3)}}, {Resources: []int{rooms + random.IntN(people)}}},
		}}})
	}
	return s
}

// nearestByTrying returns the least shift at which a request of roomsAndPeople fits, or -1.
func nearestByTrying(s *schedule.Schedule, plan *schedule.Plan, r int) int64 {
	part := s.Requests[r].Parts[0]
	person, units := part.Needs[1].Resources[0], []int{0}
	if s.Resources[person].Bulk {
		units = []int{schedule.AllUnits}
	} else if s.Resources[person].Capacity > 1 {
		units = []int{0, 1}
	}
	for distance := int64(0); distance < 3*96*quarter; distance += quarter {
		for _, delay := range []int64{distance, -distance} {
			start := (part.Spans[0].Start + delay) / quarter
			if start < 0 || start >= 3*96 || start%96 < 36 || start%96+(part.Spans[0].End-part.Spans[0].Start)/quarter > 60 {
				continue
			}
			for room := range 3 {
				for _, unit := range units {
					if accepts(s, plan, r, []schedule.Use{{Resource: room, Delay: delay}, {Need: 1, Resource: person, Unit: unit, Delay: delay}}) == nil {
						return distance
					}
				}
			}
		}
	}
	return -1
}

func TestNoPlaceIsNearerThanTheOffer(t *testing.T) {
	for seed := range *seeds / 100 {
		s := roomsAndPeople(seed)
		plan, err := s.Solve(t.Context(), solve.Options{Iterations: 200})
		if err != nil {
			t.Fatal(err)
		}
		asked := 0
		for r, offer := range plan.Offers() {
			got := max(offer.Shift, -offer.Shift)
			asked++
			if offer.Uses == nil {
				got = -1
			}
			if want := nearestByTrying(s, plan, r); got != want || offer.Unsure {
				t.Fatalf("seed %d, request %d: got %+v, but the nearest is %d s away", seed, r, offer, want)
			}
		}
		if rejected := len(slices.DeleteFunc(slices.Clone(plan.Placements), func(p schedule.Placement) bool { return p.Granted })); asked != rejected || asked == 0 {
			t.Errorf("seed %d: %d offers for %d rejected requests", seed, asked, rejected)
		}
	}
}
