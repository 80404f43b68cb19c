package builtin_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
)

// spellBookings writes a line for each booking: "2 A Mon 09:00/Mon 10:00 slot 1 [Hall Kim]".
func spellBookings(plan *formats.Plan) string {
	var lines []string
	for _, b := range plan.Bookings() {
		line := fmt.Sprint(b.Sheet, " ", b.Cell, " ", b.Row, " ", b.ID)
		if b.Start != "" {
			line += " " + b.Start + "/" + b.End
		}
		if b.Slot != "" {
			line += " slot " + b.Slot
		}
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(line, " ", b.Resources)), " "))
	}
	return strings.Join(lines, "\n")
}

func TestBookingsOfAPlanAndOfACheck(t *testing.T) {
	const same = "as planned"
	for _, c := range []struct {
		name, text       string
		mapping          formats.Mapping
		planned, checked string
	}{
		{
			name:    "rejected, skipped and never.csv",
			text:    "ID,Room,Teacher,Start,End,Weight,Pin\nA,Hall,Kim,09:00,10:00,2,\nB,Hall,Lee,09:30,10:30,1,\nC,Hall,Lee,,,1,\nD,Loft,Kim,12:00,13:00,1,never\n",
			planned: "2 A 09:00/10:00 [Hall Kim]",
			checked: "2 A 09:00/10:00 [Hall Kim]\n3 B 09:30/10:30 [Hall Lee]",
		},
		{
			name:    "series of whole days.csv",
			text:    "ID,Room,Date,Repeats,Until\nA,Hall,2027-05-13,Weekly,2027-05-20\n",
			planned: "2 A 2027-05-13 00:00/2027-05-14 00:00 [Hall]\n2 A 2027-05-20 00:00/2027-05-21 00:00 [Hall]",
			checked: same,
		},
		{
			name:    "several rows, of which one needs nothing.csv",
			text:    "ID,Room,Days,Start,End\nA,Hall,MW,08:30,10:00\nB,Loft,T,08:30,10:00\nA,,F,11:00,12:00\n",
			planned: "2 A Mon 08:30/Mon 10:00 [Hall]\n2 A Wed 08:30/Wed 10:00 [Hall]\n4 A Fri 11:00/Fri 12:00 []\n3 B Tue 08:30/Tue 10:00 [Loft]",
			checked: same,
		},
		{
			name: "open rooms and starts, a budget and a cap.csv",
			text: "ID,Room,Club,Date,Earliest start,Latest finish,Duration,Cost\n" +
				"A,Oak,Judo,2027-05-13,09:00,10:00,60 min,1\nB,Oak,Judo,2027-05-13,09:00,11:00,60 min,1\nC,Oak | Elm,Chess,2027-05-13,09:00,10:00,60 min,1\n",
			mapping: formats.Mapping{Resources: []string{"Room"}, Budgets: []string{"Cost=9"}, AtMost: []string{"Club=5h/day"}},
			planned: "2 A 2027-05-13 09:00/2027-05-13 10:00 [Oak]\n3 B 2027-05-13 10:00/2027-05-13 11:00 [Oak]\n4 C 2027-05-13 09:00/2027-05-13 10:00 [Elm]",
			checked: "2 A 2027-05-13 09:00/2027-05-13 10:00 [Oak]",
		},
		{
			name:    "a pool in two kinds of week.csv",
			text:    "ID,Room,Days,Start,End,Weeks\nA,Lab,Mon,09:00,10:00,Both\nB,Lab,Mon,09:00,10:00,A\nC,Lab,Mon,09:00,10:00,B\n",
			mapping: formats.Mapping{Capacities: []string{"2"}},
			planned: "2 A Mon 09:00/Mon 10:00 [Lab]\n3 B Mon 09:00/Mon 10:00 [Lab]\n4 C Mon 09:00/Mon 10:00 [Lab]",
			checked: same,
		},
		{
			name:    "wishes.csv",
			text:    "Pupil,First choice,Second choice\nAda,Chess,Drama\nBen,Chess,\n",
			mapping: formats.Mapping{ID: "Pupil", Capacities: []string{"1"}},
			planned: "2 Ada [Drama]\n3 Ben [Chess]",
			checked: "3 Ben [Chess]",
		},
		{
			name:    "bundles.csv",
			text:    "ID,Items,Weight\nA,Lamp; Desk,3\nB,,1\n",
			planned: "2 A [Lamp Desk]\n3 B []",
			checked: same,
		},
		{
			name:    "periods.csv",
			text:    "ID,Room,Day,Period\nA,Hall,Mon,1\nB,Hall,Mon,2-3\n",
			planned: "2 A Mon 00:00/Tue 00:00 slot 1 [Hall]\n3 B Mon 00:00/Tue 00:00 slot 2-3 [Hall]",
			checked: same,
		},
		{
			name: "a grid with a double period.html",
			text: "<table><tr><td>Period<td>Room 1<td>Room 2<tr><td>1<td rowspan=2>Art<td>Sums<tr><td>2<td>Latin<tr><td>3<td>Music<td></table>",
			planned: "B2 2 B2 slot 1 [Room 1]\nB2 2 B2 slot 2 [Room 1]\nC2 2 C2 slot 1 [Room 2]\n" +
				"C3 3 C3 slot 2 [Room 2]\nB4 4 B4 slot 3 [Room 1]",
			checked: same,
		},
		{
			name: "a sheet for each day.html",
			text: "<h2>Monday</h2><table><tr><th>ID<th>Room<th>Start<th>End<tr><td>A<td>Barn<td>09:00<td>11:00</table>" +
				"<h2>Tuesday</h2><table><tr><th>ID<th>Room<th>Start<th>End<tr><td>B<td>Barn<td>09:00<td>11:00</table>",
			planned: "Monday 2 A Mon 09:00/Mon 11:00 [Barn]\nTuesday 2 B Tue 09:00/Tue 11:00 [Barn]",
			checked: same,
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			problem := mustRead(t, c.name, []byte(c.text), c.mapping)
			plan := mustPlan(t, problem)
			if got := spellBookings(plan); got != c.planned {
				t.Errorf("the plan has\n%s\nwant\n%s", got, c.planned)
			}
			solution, err := problem.CheckPlacements(plan.Placed.Placements)
			if err != nil {
				t.Fatal(err)
			}
			if got := spellBookings(solution); got != c.planned {
				t.Errorf("the check of its placements has\n%s", got)
			}
			if problem.Model != nil {
				if got := spellBookings(problem.CheckObjects(plan.Result.Chosen)); got != c.planned {
					t.Errorf("the check of its objects has\n%s", got)
				}
			}
			if c.checked == same {
				c.checked = c.planned
			}
			if got := spellBookings(problem.Check()); got != c.checked {
				t.Errorf("the check has\n%s\nwant\n%s", got, c.checked)
			}
		})
	}
}

func TestABareModelHasNoBookings(t *testing.T) {
	problem := mustRead(t, "path.dimacs", []byte("p edge 3 2\ne 1 2\ne 2 3\n"), formats.Mapping{})
	pinned, err := problem.Steered(formats.Steering{Pins: map[string]formats.Pin{"2": formats.Must}})
	if err != nil {
		t.Fatal(err)
	}
	for _, plan := range []*formats.Plan{mustPlan(t, problem), problem.Check(), mustPlan(t, pinned)} {
		if bookings := plan.Bookings(); bookings != nil {
			t.Errorf("got %v", bookings)
		}
	}
}
