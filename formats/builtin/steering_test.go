package builtin_test

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

// request is a row of a small sheet, in whole hours.
type request struct {
	rooms                      []int
	person, group              int // 0 for none
	earliest, latest, duration int
	weight                     int
	pin                        string
}

type week struct {
	requests         []request
	capacity, closed [3]int // each room's units, and the hour in which it is closed
	buffer           int
}

// grant is where a request goes; room is -1 if it is not chosen.
type grant struct{ room, start int }

func drawWeek(t *rapid.T) (w week) {
	pick := func(low, high int) int { return rapid.IntRange(low, high).Draw(t, "n") }
	// A third are bare pools, which take another path to their answer.
	rich := min(1, pick(0, 2))
	for range pick(1, 6) {
		r := request{rooms: []int{pick(0, 2)}, person: pick(0, 2*rich), group: pick(0, rich), earliest: pick(8, 12), duration: pick(1, 3), weight: pick(-1, 9)}
		r.latest = max(r.earliest+1, r.earliest+r.duration+rich*pick(-1, 2))
		if pick(0, 2*rich) == 2 {
			r.rooms = append(r.rooms, (r.rooms[0]+1)%3)
		}
		r.pin = []string{"", "", "", "", "must", "never"}[pick(0, 5)]
		w.requests = append(w.requests, r)
	}
	for room := range 3 {
		w.capacity[room], w.closed[room] = pick(1, 3), pick(4, 13)
	}
	w.buffer = pick(0, 1)
	return w
}

func (w week) sheet() ([]byte, mapping) {
	text, m := "ID,Room,Surgeon,One of,Earliest,Latest,Duration,Weight,Pin\n", mapping{Step: "1h", Buffer: fmt.Sprint(w.buffer, "h")}
	for i, r := range w.requests {
		rooms := strings.ReplaceAll(strings.Trim(fmt.Sprint(r.rooms), "[]"), " ", " | ")
		text += fmt.Sprintf("q%d,%s,%s,%s,%d:00,%d:00,%d h,%d,%s\n", i, rooms, []string{"", "Kim", "Lee"}[r.person], []string{"", "g"}[r.group], r.earliest, r.latest, r.duration, r.weight, r.pin)
	}
	for room := range 3 {
		m.Capacities = append(m.Capacities, fmt.Sprintf("%d=%d", room, w.capacity[room]))
		m.Unavailable = append(m.Unavailable, fmt.Sprintf("%d=%d:00-%d:00", room, w.closed[room], w.closed[room]+1))
	}
	return []byte(text), m
}

// allows judges grants for the first requests by the rows alone, hour by hour.
func (w week) allows(grants []grant) bool {
	var rooms, people [3][24]int
	grouped := 0
	for i, g := range grants {
		r := w.requests[i]
		if g.room < 0 && r.pin != "must" {
			continue
		}
		grouped += r.group
		if grouped > 1 || r.pin == "never" || !slices.Contains(r.rooms, g.room) || g.start < r.earliest || g.start+r.duration > r.latest {
			return false
		}
		for hour := g.start; hour < g.start+r.duration+w.buffer; hour++ {
			rooms[g.room][hour]++
			people[r.person][hour]++
			if rooms[g.room][hour] > w.capacity[g.room] || r.person > 0 && people[r.person][hour] > 1 || hour == w.closed[g.room] && hour < g.start+r.duration {
				return false
			}
		}
	}
	return true
}

// best returns the highest score of any allowed plan, or MinInt if there is none.
func (w week) best(grants []grant, score func([]grant) int) int {
	if !w.allows(grants) {
		return math.MinInt
	}
	if len(grants) == len(w.requests) {
		return score(grants)
	}
	r, best := w.requests[len(grants)], w.best(append(grants, grant{room: -1}), score)
	for _, room := range r.rooms {
		for start := r.earliest; start < r.latest; start++ {
			best = max(best, w.best(append(grants, grant{room, start}), score))
		}
	}
	return best
}

func (w week) weigh(grants []grant) (total int) {
	for i, g := range grants {
		if g.room >= 0 {
			total += w.requests[i].weight
		}
	}
	return total
}

// grantsIn reads a plan back from the words that it gives a planner.
func (w week) grantsIn(plan *formats.Plan) (grants []grant) {
	for i, o := range plan.Outcomes {
		g := grant{room: -1}
		if words := strings.Fields(o.Placement); o.Decision == formats.Chosen {
			g.room = w.requests[i].rooms[0]
			fmt.Sscanf(words[len(words)-1], "%d:00", &g.start)
			if len(words) > 1 {
				g.room, _ = strconv.Atoi(words[0])
			}
		}
		grants = append(grants, g)
	}
	return grants
}

func planOf(data []byte, options formats.ReadOptions) (*formats.Plan, error) {
	problem, err := builtin.Table().Read("x.csv", bytes.NewReader(data), options)
	if err != nil {
		return nil, err
	}
	return problem.Solve(context.Background(), solve.Options{})
}

func TestPinsChoicesPoolsAndWindowsMatchBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := drawWeek(t)
		data, m := w.sheet()
		want := w.best(nil, w.weigh)
		plan, err := planOf(data, formats.ReadOptions{Mapping: m})
		if want == math.MinInt && err != nil && strings.Contains(err.Error(), "pinned as must") {
			return
		}
		if err != nil {
			t.Fatalf("%s%v", data, err)
		}
		grants := w.grantsIn(plan)
		if !w.allows(grants) || w.weigh(grants) != want || plan.Result.Weight.Units != int64(want) || plan.Result.Bound != plan.Result.Weight {
			t.Fatalf("%sgot %v, %+v; want %d", data, grants, plan.Result, want)
		}
		for _, o := range plan.Outcomes {
			if o.Reason == "" && o.Decision != formats.Chosen || strings.Contains(o.Reason, "would fit") {
				t.Fatalf("%s%s: %q", data, o.ID, o.Reason)
			}
		}
	})
}

func TestReplanningMakesTheFewestChanges(outer *testing.T) {
	rapid.Check(outer, func(t *rapid.T) {
		w := drawWeek(t)
		w.capacity = [3]int{1, 1, 1} // so that a room and a start are all there is to a place
		data, m := w.sheet()
		plan, err := planOf(data, formats.ReadOptions{Mapping: m})
		if err != nil {
			return
		}
		before, pinned, keep := w.grantsIn(plan), rapid.IntRange(0, len(w.requests)-1).Draw(t, "pinned"), rapid.IntRange(0, 4).Draw(t, "keep")
		w.requests[pinned].pin = rapid.SampledFrom([]string{"must", "never", ""}).Draw(t, "pin")
		score := func(grants []grant) int {
			changes := 0
			for i := range grants {
				if grants[i] != before[i] {
					changes++
				}
			}
			return 100*(w.weigh(grants)-keep*changes) - changes
		}
		pins := map[string]formats.Pin{fmt.Sprint("q", pinned): formats.Pin(w.requests[pinned].pin)}
		plan, err = planOf(writePlan(outer, "csv", plan), formats.ReadOptions{Pins: pins, Keep: solve.Decimal{Units: int64(keep)}})
		if want := w.best(nil, score); (err != nil) != (want == math.MinInt) {
			t.Fatalf("%s%v", data, err)
		} else if err == nil && (score(w.grantsIn(plan)) != want || !w.allows(w.grantsIn(plan)) || plan.Result.Bound.Units < int64(w.best(nil, w.weigh))) {
			t.Fatalf("%sfrom %v to %v, %+v; want a score of %d", data, before, w.grantsIn(plan), plan.Result, want)
		}
	})
}
