package builtin_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// crowdedGrid lets Pottery go ahead, or else both Fencing and Origami.
const crowdedGrid = "Room,Mon 09:00-10:00,Mon 09:30-11:30,Mon 11:00-12:00\nBarn,Fencing,Pottery,Origami\nYard,,Archery,\n"

const (
	crowdedPage = `<table><tr><td>Room<td>09:00-10:00<td>10:00-11:00<td>10:30-12:00
<tr><td>Barn<td colspan=2>Fencing<td>Pottery<tr><td>Yard<td>Origami<td>Archery<td></table>`
	dayPages = `<h2>Monday</h2><table><tr><th>ID<th>Room<th>Start<th>End<tr><td>A<td>Barn<td>09:00<td>11:00<tr><td>B<td>Barn<td>10:00<td>12:00</table>
<h2>Tuesday</h2><table><tr><th>ID<th>Room<th>Start<th>End<tr><td>A<td>Barn<td>09:00<td>11:00<tr><td>C<td>Barn<td>10:00<td>12:00</table>`
)

func chosenIDs(plan *formats.Plan) string {
	var ids []string
	for _, o := range plan.Outcomes {
		if o.Decision == formats.Chosen {
			ids = append(ids, o.ID)
		}
	}
	return strings.Join(ids, " ")
}

func changesOf(plan *formats.Plan) string {
	var changes []string
	for _, o := range plan.Outcomes {
		if o.Change != "" {
			changes = append(changes, o.ID+" "+o.Change)
		}
	}
	return strings.Join(changes, ", ")
}

func TestCopyOfEveryShapeKeepsPlanAndPins(t *testing.T) {
	for _, c := range []struct{ name, text, pinned string }{
		{"grid.csv", crowdedGrid, "C2"},
		{"beside.csv", "ID,Room,Start,End,,ID,Room,Start,End\nA,Barn,09:00,11:00,,C,Yard,09:00,11:00\nB,Barn,11:00,12:00,,D,Barn,10:00,12:00\n", "D"},
		{"unheaded.csv", "Fencing,Barn,2027-04-05,09:00,10:00\nPottery,Barn,2027-04-05,09:30,11:30\nOrigami,Barn,2027-04-05,11:00,12:00\nArchery,Yard,2027-04-05,09:00,10:00\n", ""},
		{"merged.html", crowdedPage, ""},
		{"days.html", dayPages, ""},
		{"grids.html", "<h2>Monday</h2>" + crowdedPage + "<h2>Tuesday</h2>" + crowdedPage, ""},
	} {
		for _, format := range []string{"csv", "xlsx"} {
			t.Run(c.name+" as "+format, func(t *testing.T) {
				problem := mustRead(t, c.name, []byte(c.text), formats.Mapping{})
				plan := mustPlan(t, problem)
				loser := plan.Outcomes[slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.Decision == formats.NotChosen })].ID
				if c.pinned != "" && loser != c.pinned {
					t.Fatalf("%s is left out", loser)
				}
				written := writePlan(t, format, plan)
				if !builtin.IsAnnotated(written) || !builtin.IsUnedited(written, "") {
					t.Error("the copy is not known as one")
				}
				again := mustPlan(t, mustRead(t, "copy."+format, written, formats.Mapping{}))
				if spell(again.Problem) != spell(problem) || !again.Replanned || changesOf(again) != "" {
					t.Fatalf("%s became %s, with the changes %q", spell(problem), spell(again.Problem), changesOf(again))
				}
				pinned, err := builtin.Table().Read("copy."+format, bytes.NewReader(written), formats.ReadOptions{Pins: map[string]formats.Pin{loser: formats.Must}})
				if err != nil {
					t.Fatal(err)
				}
				forced := mustPlan(t, pinned)
				for range 2 {
					last := mustPlan(t, mustRead(t, "copy."+format, writePlan(t, format, forced), formats.Mapping{}))
					at := slices.IndexFunc(last.Outcomes, func(o formats.Outcome) bool { return o.Pin == formats.Must })
					if at < 0 || last.Outcomes[at].ID != loser || chosenIDs(last) != chosenIDs(forced) || changesOf(last) != "" {
						t.Fatalf("the pin on %s is lost: %s chosen, changes %q", loser, chosenIDs(last), changesOf(last))
					}
					forced = last
				}
			})
		}
	}
}

func TestEditsToTheCopyOfAGrid(t *testing.T) {
	written := string(writePlan(t, "csv", mustPlan(t, mustRead(t, "grid.csv", []byte(crowdedGrid), formats.Mapping{}))))
	if !strings.HasPrefix(written, crowdedGrid+"\nCell,Text,") {
		t.Fatal(written)
	}
	pinned := strings.Replace(written, ",,Not chosen", ",must,Not chosen", 1)
	padded := strings.Replace(pinned, crowdedGrid+"\n", strings.ReplaceAll(crowdedGrid+"\n", "\n", ",,,,,,\n"), 1)
	for _, c := range []struct{ text, changes, warning string }{
		{pinned, "B2 Dropped, C2 Comes in, D2 Dropped", ""},
		{padded, "B2 Dropped, C2 Comes in, D2 Dropped", ""},
		{strings.Replace(written, "Archery", "Croquet", 1), "C3 New", ""},
		{strings.Replace(pinned, "Pottery", "Croquet", 1), "C2 New", "hold something else: C2"},
	} {
		plan := mustPlan(t, mustRead(t, "copy.csv", []byte(c.text), formats.Mapping{}))
		if warnings := fmt.Sprint(plan.AllWarnings()); changesOf(plan) != c.changes || !strings.Contains(warnings, c.warning) {
			t.Errorf("got %q and %s from\n%s", changesOf(plan), warnings, c.text)
		}
	}
	_, err := read("copy.csv", []byte(strings.Replace(pinned, ",must,", ",perhaps,", 1)), formats.Mapping{})
	if err == nil || !strings.Contains(err.Error(), `7: "Pin" holds "perhaps"`) {
		t.Errorf("a bad pin on row 7: %v", err)
	}
}

func TestWorkbookOfAGrid(t *testing.T) {
	written := writePlan(t, "xlsx", mustPlan(t, mustRead(t, "grid.html", []byte(crowdedPage), formats.Mapping{})))
	written = writePlan(t, "xlsx", mustPlan(t, mustRead(t, "copy.xlsx", written, formats.Mapping{})))
	book, err := excelize.OpenReader(bytes.NewReader(written))
	if err != nil {
		t.Fatal(err)
	}
	if merges, _ := book.GetMergeCells("Requests"); len(merges) != 1 || merges[0][0] != "B2:C2" {
		t.Errorf("merges: %v", merges)
	}
	rules, _ := book.GetConditionalFormats("Requests")
	for ref, some := range rules {
		if len(rules) != 2 || len(some) != 1 || strings.Contains(ref, "A") {
			t.Errorf("want a rule for each decision, on the requests alone: %v", rules)
		}
	}
	if tinted := fmt.Sprint(rules); !strings.Contains(tinted, "B2:C2") {
		t.Errorf("the merged cell is not tinted whole: %s", tinted)
	}
	for _, sheet := range []string{"Decisions", "Conflicts"} {
		id, _ := book.GetCellValue(sheet, "A2")
		if _, target, _ := book.GetCellHyperLink(sheet, "A2"); id == "" || target != "'Requests'!"+id {
			t.Errorf("%s links %q to %q", sheet, id, target)
		}
	}
}

func TestSheetsKeepTheirOwnIDsAndFaults(t *testing.T) {
	if got := spell(mustRead(t, "days.html", []byte(dayPages), formats.Mapping{})); got != "Monday!A=1 B=1 Tuesday!A=1 C=1; Monday!A-B Tuesday!A-C" {
		t.Error(got)
	}
	_, err := read("days.html", []byte(strings.Replace(dayPages, "C<td>Barn<td>10:00", "C<td>Barn<td>99:99", 1)), formats.Mapping{})
	if err == nil || !strings.Contains(err.Error(), "Tuesday") || !strings.Contains(err.Error(), "C3") {
		t.Errorf("a bad time on the second sheet: %v", err)
	}
}

func TestConflictsNameTheCells(t *testing.T) {
	format, err := builtin.Table().Named("conflicts")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	_, err = format.PlanWriter.WritePlan(&out, mustPlan(t, mustRead(t, "grid.csv", []byte(crowdedGrid), formats.Mapping{})), formats.WriteOptions{})
	if err != nil || !strings.Contains(out.String(), "\nC2,cell C2,B2,cell B2,Room Barn,") {
		t.Error(out.String(), err)
	}
}
