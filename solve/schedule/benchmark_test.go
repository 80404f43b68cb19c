package schedule_test

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// theatreDay returns cases that each have a surgeon and half the rooms to choose from, a third more than fit.
func theatreDay(cases int) *schedule.Schedule {
	random, rooms := rand.New(rand.NewPCG(1, 1)), cases/7
	s := &schedule.Schedule{Calendar: schedule.OneDay, Step: quarter, Resources: make([]schedule.Resource, rooms*7/2)}
	for range cases {
		length := int64(2+random.IntN(11)) * quarter
		s.Requests = append(s.Requests, schedule.Request{Weight: solve.Decimal{Units: length/300 + int64(random.IntN(60))}, Parts: []schedule.Part{{
			Spans: []schedule.Span{{End: length}}, Windows: []schedule.Window{{Last: 36*quarter - length}},
			Needs: []schedule.Need{{Resources: random.Perm(rooms)[:rooms/2]}, {Resources: []int{rooms + random.IntN(rooms*5/2)}}},
		}}})
	}
	return s
}

func BenchmarkSolveOpenRoomsAndTimes(b *testing.B) {
	s := theatreDay(160)
	for b.Loop() {
		plan, err := s.Solve(b.Context(), solve.Options{Threads: 1})
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(plan.Result.Weight.Float64()/plan.Result.Bound.Float64(), "of-bound")
	}
}

func TestAnOpenDayIsPackedTightlyAndAlikeOnAnyThreads(t *testing.T) {
	s := theatreDay(100)
	one, err := s.Solve(t.Context(), solve.Options{Threads: 1, Iterations: 20_000})
	if err != nil {
		t.Fatal(err)
	}
	two, err := s.Solve(t.Context(), solve.Options{Threads: 2, Iterations: 20_000})
	if err != nil || !reflect.DeepEqual(one.Placements, two.Placements) {
		t.Errorf("two threads give another plan (%v)", err)
	}
	if r := one.Result; 100*r.Weight.Units < 97*r.Bound.Units {
		t.Errorf("%v is far from the bound of %v", r.Weight, r.Bound)
	}
}
