package schedule_test

import (
	"testing"

	"github.com/packsheet/packsheet/solve/schedule"
)

// twoVisits books one resource from 9:00 to 10:00, and from 10:30 on some later day.
func twoVisits(daysApart int64, change func(*schedule.Schedule)) *schedule.Schedule {
	b := &booker{Schedule: schedule.Schedule{Calendar: schedule.Dated, Resources: make([]schedule.Resource, 2)}}
	b.ask(during(9, 10, 0))
	later := during(10+24*daysApart, 12+24*daysApart, 0)
	later.Spans[0].Start += hour / 2
	b.ask(later)
	change(&b.Schedule)
	return &b.Schedule
}

func TestAnOutlineTellsApartTheDaysThatARuleMakesMatter(t *testing.T) {
	for name, c := range map[string]struct {
		change     func(*schedule.Schedule)
		daysMatter bool
	}{
		"no rule": {func(*schedule.Schedule) {}, false},
		"setup":   {func(s *schedule.Schedule) { s.Requests[1].Parts[0].Before = hour }, true},
		"quota":   {func(s *schedule.Schedule) { s.Resources[0].Quotas = []schedule.Quota{{Most: 1, Per: schedule.PerDay}} }, true},
		"travel": {func(s *schedule.Schedule) {
			s.Sites, s.Resources[0].Travel = []string{"Quay", "Hill"}, hour
			s.Requests[0].Parts[0].Site, s.Requests[1].Parts[0].Site = 1, 2
		}, true},
	} {
		sameDay, ok := twoVisits(0, c.change).Outline()
		nextDay, _ := twoVisits(1, c.change).Outline()
		if !ok || (sameDay != nextDay) != c.daysMatter {
			t.Errorf("%s: the outlines are %x and %x (%v)", name, sameDay, nextDay, ok)
		}
	}
}

func TestAnOutlineHasSeatsAndParts(t *testing.T) {
	inTwoRooms := func(s *schedule.Schedule) {
		s.Requests[1].Parts[0] = during(9, 10, 1)
		s.Requests[0].Parts[0].Needs[0].Wants = &schedule.Wants{Seats: 30}
	}
	plain, _ := twoVisits(0, inTwoRooms).Outline()
	for name, resource := range map[string]schedule.Resource{"seats": {Seats: 20}, "parts": {Parts: []int{1}}} {
		s := twoVisits(0, inTwoRooms)
		s.Resources[0] = resource
		if own, ok := s.Outline(); !ok || own == plain {
			t.Errorf("%s leave the outline as it is", name)
		}
	}
}
