package builtin_test

import (
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
)

func offersOf(plan *formats.Plan) string {
	var offers []string
	for _, o := range plan.Outcomes {
		if o.NearestFree != "" {
			offers = append(offers, o.ID+": "+o.NearestFree)
		}
	}
	return strings.Join(offers, "; ")
}

func TestNearestFree(t *testing.T) {
	const three = "A,1,9:00,10:00,5 / B,1,9:30,10:30,1 / C,2,11:00,12:00,5"
	for _, c := range []struct {
		name, sheet string
		given       formats.Mapping
		want        string
	}{
		{name: "another room comes before another time", sheet: "ID,Room,Start,End,Weight / " + three, want: "B: Room 2, 09:30-10:30 (no change of time)"},
		{name: "a person is not swapped", sheet: "ID,Surgeon,Start,End,Weight / " + three, want: "B: 10:00-11:00 (30 min later)"},
		{name: "rooms by their names", sheet: "ID,Resource,Start,End,Weight / A,Studio 1,9:00,10:00,5 / B,Studio 1,9:30,10:30,1 / C,Piano,11:00,12:00,5 / D,Studio 2,11:00,12:00,5", want: "B: Resource Studio 2, 09:30-10:30 (no change of time)"},
		{name: "turnaround", sheet: "ID,Surgeon,Start,End,Weight / " + three, given: formats.Mapping{Buffer: "10m"}, want: "B: 10:10-11:10 (40 min later)"},
		{name: "a closed room", sheet: "ID,Room,Start,End,Weight / " + three, given: formats.Mapping{Unavailable: []string{"2=9:00-10:30"}}, want: "B: 10:00-11:00 (30 min later)"},
		{
			name: "a small room", sheet: "ID,Room,Start,End,Weight,People / A,1,9:00,10:00,5,10 / B,1,9:30,10:30,1,30 / C,2,11:00,12:00,5,10",
			given: formats.Mapping{Size: "People", Seats: []string{"1=40", "2=20"}}, want: "B: 10:00-11:00 (30 min later)",
		},
		{
			name: "a room of another term", sheet: "ID,Room,Start,End,Weight,Term / A,1,9:00,10:00,5,Fall / B,1,9:30,10:30,1,Fall / C,2,11:00,12:00,5,Spring",
			want: "B: 10:00-11:00 (30 min later)",
		},
		{name: "only the sheet's hours", sheet: "ID,Room,Start,End,Weight / A,1,9:00,10:00,5 / B,1,9:30,10:30,1", want: "B: None in the sheet's hours"},
		{
			name:  "only the sheet's days, under a limit",
			sheet: "ID,Teacher,Date,Start,End,Weight / A,Ito,2027-03-05,9:00,10:00,5 / B,Ito,2027-03-05,14:00,15:00,1 / C,Roy,2027-03-08,9:00,10:00,5",
			given: formats.Mapping{AtMost: []string{"Teacher=1/day"}}, want: "B: Mon 8 Mar 09:00-10:00 (2 d 19 h later)",
		},
		{
			name: "no time helps with a budget", sheet: "ID,Room,Start,End,Weight,Cost / A,1,9:00,10:00,5,8 / B,2,14:00,15:00,1,8",
			given: formats.Mapping{Budgets: []string{"Cost=10"}}, want: "B: None in the sheet's hours",
		},
		{
			name:  "a stay moves by days, in its own kind of room",
			sheet: "ID,Room,Start,End,Weight / A,Twin,2027-03-01 15:00,2027-03-03 11:00,5 / B,Twin,2027-03-01 15:00,2027-03-03 11:00,5 / C,Twin,2027-03-02 15:00,2027-03-04 11:00,1 / D,Suite,2027-03-04 15:00,2027-03-07 11:00,5",
			given: formats.Mapping{Capacities: []string{"Twin=2"}}, want: "C: Room Twin #1, Wed 3 Mar 15:00 to Fri 5 Mar 11:00 (1 d later)",
		},
		{
			name: "an evening that runs past midnight", sheet: "ID,Crew,Date,Start,End,Weight / A,X,2027-03-05,21:00,23:30,5 / B,X,2027-03-05,22:00,23:00,1 / C,Y,2027-03-05,23:00,2:00,5",
			want: "B: Fri 5 Mar 23:30 to Sat 6 Mar 00:30 (1 h 30 min later)",
		},
		{
			name: "from the edge of a window", sheet: "ID,Doctor,Earliest,Latest,Duration,Weight / A,X,9:00,11:00,2 h,5 / B,X,9:00,10:30,1 h,1 / C,Y,12:00,15:00,1 h,5",
			want: "B: 11:00-12:00 (1 h 30 min later)",
		},
		{
			name: "a route keeps its sections", sheet: "ID,Track,Start,End,Weight / A,1,9:00,10:00,5 / B,1,9:00,9:10,1 / B,2,9:10,9:20,1 / C,3,11:00,12:00,5",
			want: "B: 10:00-10:10; 10:10-10:20 (1 h later)",
		},
		{
			name: "a resource goes with its own part's time", sheet: "ID,Track,Start,End,Weight / A,West,9:00,10:00,5 / B,West,9:00,9:10,1 / B,P1 | P2,9:10,9:20,1 / C,P3,11:00,12:00,5",
			want: "B: 10:00-10:10; Track P1, 10:10-10:20 (1 h later)",
		},
		{
			name: "each day of a pattern is named", sheet: "ID,Teacher,Days,Start,End,Weight / A,Ito,MW,9:00,10:00,5 / B,Ito,MW,9:00,10:00,1 / C,Roy,TTh,9:00,10:00,5",
			want: "B: Tue 09:00-10:00; Thu 09:00-10:00 (1 d later)",
		},
		{
			name: "a room of the same type", sheet: "ID,Room,Room type,Start,End,Weight / A,1,Lab,9:00,10:00,5 / B,1,Lab,9:30,10:30,1 / C,2,Class,11:00,12:00,5 / D,3,Lab,11:00,12:00,5",
			want: "B: Room 3, 09:30-10:30 (no change of time)",
		},
		{
			name: "a suite is no single", sheet: "ID,Room,Check-in,Check-out,Weight / A,Suite,2027-03-01,2027-03-05,5 / B,Suite,2027-03-03,2027-03-06,1 / C,Single,2027-03-06,2027-03-09,5",
			want: "B: from Fri 5 Mar (2 d later)",
		},
		{name: "a grid keeps to its slots", sheet: "Coach,Mon 9:00-11:00,Mon 10:00-12:00,Mon 13:00-15:00 / Ana,Brass,Tango, / Bo,,,Poetry", want: "C2: Mon 13:00-15:00 (3 h later)"},
		{name: "a pin needs none", sheet: "ID,Room,Start,End,Pin / A,1,9:00,10:00, / B,1,9:30,10:30,never / C,1,12:00,13:00,"},
	} {
		t.Run(c.name, func(t *testing.T) {
			plan := mustPlan(t, mustRead(t, "a.csv", lines(c.sheet), c.given))
			if got := offersOf(plan); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestACopysOffersAreReplacedAndNeverRead(t *testing.T) {
	for _, sheet := range []string{
		"ID,Room,Start,End,Weight / A,Hall,9:00,10:00,5 / B,Hall,9:30,10:30,1 / C,Loft,11:00,12:00,5",
		"A,Hall,9:00,10:00 / B,Hall,9:30,10:30 / C,Loft,11:00,12:00",
		"Room,Mon 9:00-11:00,Mon 10:00-12:00,Tue 9:00-11:00 / Hall,Brass,Tango,Darts / Attic,,,Poetry",
	} {
		given := formats.Mapping{}
		if sheet[0] == 'A' {
			given = formats.Mapping{HeaderRow: formats.NoHeader, ID: "A", Resources: []string{"B"}, Start: "C", End: "D"}
		}
		for _, kind := range []string{"csv", "xlsx"} {
			first := mustPlan(t, mustRead(t, "a.csv", lines(sheet), given))
			again := mustPlan(t, mustRead(t, "a."+kind, writePlan(t, kind, first), formats.Mapping{}))
			if offersOf(first) == "" || offersOf(again) != offersOf(first) || len(again.AllWarnings()) != len(first.AllWarnings()) {
				t.Errorf("%s as %s: first %q, then %q with %v", sheet, kind, offersOf(first), offersOf(again), again.AllWarnings())
			}
			if copied := string(writePlan(t, "csv", again)); strings.Count(copied, "later)")+strings.Count(copied, "no change of time") != 1 {
				t.Errorf("%s as %s has become\n%s", sheet, kind, copied)
			}
		}
	}
}
