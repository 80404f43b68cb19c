package places

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// The resources of every schedule here.
const (
	oak = iota
	elm
	oakInB
	elmInB
	gate
	gateOne
	oakAndElm
	elmAndKim
	kim
	laptops
	bond
)

func scheduleOf(c schedule.Calendar, parts ...schedule.Part) *schedule.Schedule {
	return &schedule.Schedule{
		Calendar: c,
		Step:     30 * value.Minute,
		Requests: []schedule.Request{{Parts: parts}},
		Resources: []schedule.Resource{
			oak: {Name: "Oak"}, elm: {Name: "Elm"}, oakInB: {Name: "Oak"}, elmInB: {Name: "Elm"},
			gate: {Name: "Gate", Capacity: 12}, gateOne: {Name: "Gate #1"},
			oakAndElm: {Name: "Oak; Elm"}, elmAndKim: {Name: "Elm; Kim"}, kim: {Name: "Kim"},
			laptops: {Name: "Laptop", Capacity: 5, Bulk: true}, bond: {Name: "007"},
		},
	}
}

func needs(lists ...[]int) (all []schedule.Need) {
	for _, resources := range lists {
		all = append(all, schedule.Need{Resources: resources})
	}
	return all
}

func hourFrom(start int64) []schedule.Span {
	return []schedule.Span{{Start: start, End: start + value.Hour}}
}

// windowFrom is a part in Oak that may start up to the given hours late.
func windowFrom(start, hours int64) schedule.Part {
	return schedule.Part{Row: 2, Spans: hourFrom(start), Windows: []schedule.Window{{Last: hours * value.Hour}}, Needs: needs([]int{oak})}
}

func dated(year int, month time.Month, day, hour int) int64 {
	return time.Date(year, month, day, hour, 0, 0, 0, time.UTC).Unix()
}

// everyWay multiplies out the options, starts, resources and units of the request.
func everyWay(s *schedule.Schedule) (all [][]schedule.Use) {
	for option := range s.Requests[0].Options() {
		ways := [][]schedule.Use{nil}
		for p, part := range s.Requests[0].PartsOf(option) {
			last := int64(0)
			if part.Windows != nil {
				last = part.Windows[0].Last
			}
			var longer [][]schedule.Use
			for delay := int64(0); delay <= last; delay += s.Step {
				own := ways
				for n, need := range part.Needs {
					own = extended(s, own, schedule.Use{Part: p, Need: n, Delay: delay}, need)
				}
				longer = append(longer, own...)
			}
			ways = longer
		}
		all = append(all, ways...)
	}
	return all
}

func extended(s *schedule.Schedule, ways [][]schedule.Use, u schedule.Use, need schedule.Need) (longer [][]schedule.Use) {
	for _, way := range ways {
		for _, u.Resource = range need.Resources {
			for u.Unit = range max(1, s.Resources[u.Resource].Capacity) {
				if s.Resources[u.Resource].Bulk {
					u.Unit = schedule.AllUnits
				}
				longer = append(longer, append(slices.Clone(way), u))
			}
		}
	}
	return longer
}

var twoWeeks = scheduleOf(schedule.Timeless,
	schedule.Part{Row: 2, Option: 1, Needs: needs([]int{oak}, []int{oakInB})},
	schedule.Part{Row: 2, Option: 2, Needs: needs([]int{elm}, []int{elmInB})},
)

func TestEveryWayReadsBack(t *testing.T) {
	nine := int64(9 * value.Hour)
	for name, c := range map[string]struct {
		s    *schedule.Schedule
		last string // how its last way is written
	}{
		"dates":             {scheduleOf(schedule.Dated, windowFrom(dated(2027, 3, 1, 22), 2)), "2027-03-02"},
		"over the new year": {scheduleOf(schedule.Yearless, windowFrom(dated(2000, 12, 31, 22), 3)), "1 Jan 01:00"},
		"numbered days":     {scheduleOf(schedule.Numbered, windowFrom(3*value.Day, 25)), "Day 4 01:00"},
		"Sunday night":      {scheduleOf(schedule.Weekly, windowFrom(value.Week-value.Hour, 2)), "Mon 01:00"},
		"past midnight":     {scheduleOf(schedule.OneDay, windowFrom(22*value.Hour, 11)), "33:00"},
		"plain numbers":     {scheduleOf(schedule.Counted, windowFrom(20, 1)), "60.33"},
		"two windows":       {scheduleOf(schedule.OneDay, windowFrom(nine, 1), windowFrom(nine, 2)), "10:00; 11:00"},
		"two weeks":         {twoWeeks, "Elm"},
		"a charge after other rows": {scheduleOf(schedule.Timeless,
			schedule.Part{Row: 2, Needs: needs([]int{oak, gate})},
			schedule.Part{Row: 3, Needs: needs([]int{kim, laptops})},
			schedule.Part{Row: 2, Needs: needs([]int{laptops})},
		), "Gate #12 + Laptop"},
		"a name like a unit": {scheduleOf(schedule.Timeless, schedule.Part{Needs: needs([]int{gate, gateOne})}), "Gate #1 (variant 2)"},
		"names like lists": {scheduleOf(schedule.Timeless,
			schedule.Part{Needs: needs([]int{oak, oakAndElm}, []int{elmAndKim, kim})},
		), "Oak; Elm; Kim (variant 2)"},
		"options that start together": {scheduleOf(schedule.OneDay,
			schedule.Part{Option: 1, Spans: hourFrom(nine), Needs: needs([]int{oak})},
			schedule.Part{Option: 2, Spans: []schedule.Span{{Start: nine, End: nine + 60}}, Needs: needs([]int{oak})},
		), "(variant 2) 09:00"},
		"options that end together": {scheduleOf(schedule.Weekly,
			schedule.Part{Option: 1, Spans: hourFrom(nine), Needs: needs([]int{oak})},
			schedule.Part{Option: 1, Spans: hourFrom(4 * value.Day), Needs: needs([]int{oak})},
			schedule.Part{Option: 2, Spans: hourFrom(value.Day), Needs: needs([]int{oak})},
			schedule.Part{Option: 2, Spans: hourFrom(4 * value.Day), Needs: needs([]int{oak})},
		), "Tue 00:00"},
		"swapped posts": {scheduleOf(schedule.Timeless,
			schedule.Part{Option: 1, Needs: needs([]int{oak}, []int{elm}, []int{kim})},
			schedule.Part{Option: 2, Needs: needs([]int{elm}, []int{oak}, []int{kim})},
		), "Elm; Oak"},
	} {
		var cells []Cells
		for _, way := range everyWay(c.s) {
			cells = CellsOf(Write(c.s, 0, way))
			if got, _ := Read(c.s, 0, cells, false); !slices.Equal(got, way) {
				t.Errorf("%s: %v is written as %v, and read as %v", name, way, cells, got)
			}
			if got, _ := Carry(c.s, 0, way, c.s, 0); !slices.Equal(got, way) {
				t.Errorf("%s: %v is carried as %v", name, way, got)
			}
		}
		if got := Line(cells); got != c.last {
			t.Errorf("%s: got %q, want %q", name, got, c.last)
		}
	}
}

func TestCellsFromElsewhere(t *testing.T) {
	spring := scheduleOf(schedule.Dated, windowFrom(dated(2027, 3, 1, 9), 60*24))
	afternoon := scheduleOf(schedule.OneDay, windowFrom(9*value.Hour, 6))
	rooms := scheduleOf(schedule.Timeless, schedule.Part{Row: 2, Needs: needs([]int{oak, gate, bond})})
	const noPlace = "no place"
	for _, c := range []struct {
		s          *schedule.Schedule
		cells      string // Assigned and Planned start
		monthFirst bool
		want       string
	}{
		{twoWeeks, "Oak; Oak|", false, "Oak"},
		{twoWeeks, "Elm; Oak|", false, noPlace},
		{rooms, "oak|", false, "Oak"},
		{rooms, "7|", false, "007"},
		{rooms, "GATE  #3|", false, "Gate #3"},
		{rooms, "Oak|09:00", false, "Oak"},
		{rooms, "Gate|", false, noPlace},
		{rooms, "Gate #13|", false, noPlace},
		{rooms, "Oak; Elm|", false, noPlace},
		{rooms, "Oak (variant 2)|", false, noPlace},
		{spring, "|3/15/2027 2:30 PM", false, "2027-03-15 14:30"},
		{spring, "|15.03.2027 14:30:00", false, "2027-03-15 14:30"},
		{spring, "|3/4/2027 9:00", false, "2027-04-03 09:00"},
		{spring, "|3/4/2027 9:00", true, "2027-03-04 09:00"},
		{spring, "|3/1/2027 9:00", false, "2027-03-01 09:00"},
		{spring, "|2027-03-01 09:10", false, noPlace},
		{afternoon, "|9:30:00", false, "09:30"},
		{afternoon, "|2:30:00 PM", false, "14:30"},
		{afternoon, "|16:00", false, noPlace},
		{afternoon, "|soon", false, noPlace},
	} {
		assigned, start, _ := strings.Cut(c.cells, "|")
		got := noPlace
		if uses, ok := Read(c.s, 0, []Cells{{2, assigned, start}}, c.monthFirst); ok {
			got = Line(CellsOf(Write(c.s, 0, uses)))
		}
		if got != c.want {
			t.Errorf("%q: got %q, want %q", c.cells, got, c.want)
		}
	}
}
