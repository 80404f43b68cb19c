package builtin_test

import (
	"fmt"
	"math/rand/v2"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

const hour, wholeDay = 3600, 24 * 3600

// The resources of a random schedule.
const (
	hall = iota
	eastHalf
	westHalf
	vans
	chairs
	tutor
	coach
)

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// randomSchedule mixes in every rule. Its first request alone is pinned as must, and fits.
func randomSchedule(seed uint64) *schedule.Schedule {
	d := dice{rand.New(rand.NewPCG(seed, 1))}
	s := &schedule.Schedule{
		Calendar: schedule.Dated, Zone: "Europe/Oslo", Buffer: d.Int64N(2) * 600, Step: hour, Groups: []string{"Trips"}, Sites: []string{"Quay", "Hill"},
		Resources: []schedule.Resource{
			hall:     {Name: "Hall", Kind: "Room", Title: "The hall", Seats: 80, Features: []string{"piano"}, Parts: []int{eastHalf, westHalf}},
			eastHalf: {Name: "East", Seats: 30, Closures: []schedule.Closure{{Span: schedule.Span{Start: 9 * hour, End: 10 * hour}, Period: wholeDay}}},
			westHalf: {Name: "West", Seats: 40, Family: 1},
			vans:     {Name: "Vans", Capacity: 2},
			chairs:   {Name: "Chairs", Capacity: 500, Bulk: true, Scale: 1},
			tutor:    {Name: "Ines", Travel: hour},
			coach:    {Name: "Olle", Quotas: []schedule.Quota{{Most: 2, Per: schedule.PerDay}, {Most: 4 * hour, Per: schedule.PerWeek, InSeconds: true}}},
			{Name: "Either", Abstract: true},
		},
		Requests: []schedule.Request{
			{ID: "Pinned", Weight: solve.Decimal{Units: 1}, Pin: schedule.Must, Parts: []schedule.Part{d.part()}},
			{ID: "Off", Weight: solve.Decimal{Units: 99}, Skipped: "It is cancelled.", Parts: []schedule.Part{d.part()}},
		},
	}
	s.Requests[0].Parts[0].Needs = []schedule.Need{{Resources: []int{hall, westHalf}}}
	for r := range 12 {
		s.Requests = append(s.Requests, d.request(r))
	}
	if d.oneIn(4) {
		s.Rules = append(s.Rules, holdToFirstPlace(s, 2+d.IntN(12)))
	}
	if d.oneIn(2) {
		s.Rules = append(s.Rules, schedule.After{8 + d.IntN(3): {2 + d.IntN(3)}, 11 + d.IntN(3): {5 + d.IntN(3), 8}})
	}
	return s
}

// holdToFirstPlace holds a request to its first part, with the first resource for each need.
func holdToFirstPlace(s *schedule.Schedule, request int) schedule.OnlyAt {
	var uses []schedule.Use
	for n, need := range s.Requests[request].Parts[0].Needs {
		uses = append(uses, schedule.Use{Need: n, Resource: need.Resources[0]})
	}
	return schedule.OnlyAt{request: uses}
}

func (d dice) request(r int) schedule.Request {
	request := schedule.Request{
		ID: fmt.Sprint("R", r), Label: "Lesson", Rows: []int{r + 2}, Sheet: "Week", Cell: fmt.Sprint("B", r+2),
		Weight: solve.Decimal{Units: 10*d.Int64N(20) + 5, Scale: 1}, Parts: []schedule.Part{d.part()},
	}
	switch d.IntN(8) {
	case 0:
		request.Group = 1
	case 1, 2:
		request.Bundle = 1 + d.IntN(2)
		request.Parts[0].Windows = nil
	case 3, 4:
		request.Parts = append(request.Parts, d.part())
		request.Parts[0].Option, request.Parts[1].Option = 1, 2
		request.Gains, request.Ranks = []solve.Decimal{{Units: 3}, {Units: 1}}, []int{1, 3}
	case 5:
		if d.oneIn(3) {
			request.Pin = schedule.Never
		}
	}
	return request
}

func (d dice) part() schedule.Part {
	start := d.Int64N(2)*wholeDay + (8+d.Int64N(4))*hour
	part := schedule.Part{Row: 2, Spans: []schedule.Span{{Start: start, End: start + (1+d.Int64N(2))*hour}}, Site: d.IntN(3)}
	if d.oneIn(4) {
		part.Windows = []schedule.Window{{Last: hour}, {First: 3 * hour, Last: 3 * hour}}
	}
	if d.oneIn(4) {
		part.Before, part.After = 900, 1800
	}
	needs := []schedule.Need{
		{Resources: []int{hall, eastHalf, westHalf}, Wants: &schedule.Wants{Seats: 10 + d.IntN(50), Features: [][]string{nil, nil, {"piano"}}[d.IntN(3)]}},
		{Resources: []int{vans}}, {Resources: []int{chairs}, Amount: 100 + d.Int64N(300)}, {Resources: []int{tutor}}, {Resources: []int{coach}},
	}
	for _, n := range d.Perm(len(needs))[:2] {
		part.Needs = append(part.Needs, needs[n])
	}
	return part
}
