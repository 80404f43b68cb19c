package builtin_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve/schedule"
)

func threeTasks(header, second, third string) []byte {
	return lines("ID,Title,Room,Start,End," + header + " / 1,Dig,Oak,09:00,10:00, / 2,Pour,Elm,10:00,11:00," + second + " / 3,Seal,Ash,11:00,12:00," + third)
}

func TestAnOrderIsReadByIDOrByLabel(t *testing.T) {
	want := []schedule.Rule{schedule.After{1: {0}, 2: {0, 1}}}
	for _, c := range [][3]string{
		{"After", "1", "1; 2"},
		{"Predecessors", "1", `"1, 2"`},
		{"Depends on", "dig", "Dig and Pour"},
		{"Vorgänger", "1; none", "1 & 2 & 1 & 0"},
	} {
		if got := mustRead(t, "in.csv", threeTasks(c[0], c[1], c[2]), formats.Mapping{}).Schedule.Rules; !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v", c, got)
		}
	}
}

func TestAnOrderMayNameTasksAndKeepToSharedWeeks(t *testing.T) {
	for _, sheet := range []string{
		"Task,Room,Start,End,After / Sound and light,Stage,09:00,10:00, / Big show,Stage,10:00,11:00,Sound and light",
		"ID,Room,Days,Start,End,Weeks,After / X,Lab,Mon,09:00,10:00,Both, / Y,Lab,Tue,09:00,10:00,A,X / Z,Lab,Wed,09:00,10:00,B,",
		"ID,Room,Start,End,After / 1,Lab,09:00,10:00, / 2,Lab,10:00,11:00,1",
	} {
		if got := mustRead(t, "in.csv", lines(sheet), formats.Mapping{}).Schedule.Rules; !reflect.DeepEqual(got, []schedule.Rule{schedule.After{1: {0}}}) {
			t.Errorf("%s: got %v", sheet, got)
		}
	}
}

// tenRows numbers its rows from 1, and has some cells under After.
func tenRows(after map[int]string) []byte {
	sheet := "ID,Room,Start,End,After"
	for id := 1; id <= 10; id++ {
		sheet += fmt.Sprintf(" / %d,Oak,%02d:00,%02d:00,%s", id, 8+id, 9+id, after[id])
	}
	return lines(sheet)
}

func TestFiguresUnderAfterAreMinutesOrAQuestion(t *testing.T) {
	for _, minutes := range []map[int]string{{1: "5", 3: "10"}, {1: "5", 3: "15"}, {1: "5", 5: "5"}} {
		s := mustRead(t, "in.csv", tenRows(minutes), formats.Mapping{}).Schedule
		if s.Rules != nil || s.Requests[0].Parts[0].After != 5*60 {
			t.Errorf("%v: got the rules %v and %+v", minutes, s.Rules, s.Requests[0].Parts)
		}
	}
	for _, either := range []map[int]string{{1: "5", 3: "5"}, {1: "5", 3: "12"}} {
		_, err := read("in.csv", tenRows(either), formats.Mapping{})
		if err == nil || !strings.Contains(err.Error(), `do the numbers in "After" name other requests?`) || !strings.Contains(err.Error(), "--after none") {
			t.Errorf("%v gives %v", either, err)
		}
	}
}

func TestAColumnThatMayMeanSomethingElseIsNoOrder(t *testing.T) {
	for _, c := range [][4]string{
		{"Successor", "3", "", "name that with --after"},
		{"Prerequisites", "1", "2", "name that with --after"},
		{"Depends on", "weather", "funding", `give --after "Depends on"`},
	} {
		problem := mustRead(t, "in.csv", threeTasks(c[0], c[1], c[2]), formats.Mapping{})
		if problem.Schedule.Rules != nil || len(problem.Warnings) != 1 || !strings.Contains(problem.Warnings[0].Message, c[3]) {
			t.Errorf("%q: got %v, with the warnings %v", c, problem.Schedule.Rules, problem.Warnings)
		}
	}
	margins := lines("ID,Room,Start,End,Before,After / 1,Oak,09:00,10:00,5,2 / 2,Oak,11:00,12:00,5,1")
	if rules := mustRead(t, "in.csv", margins, formats.Mapping{TimeUnit: "minutes"}).Schedule.Rules; rules != nil {
		t.Errorf("minutes before and after are read as %v", rules)
	}
}

func TestAnOrderThatCannotBeKeptNamesItsCell(t *testing.T) {
	inTwoTerms := lines("ID,Room,Term,Days,Start,End,After / A,Oak,Autumn,Fri,09:00,10:00, / B,Oak,Spring,Mon,09:00,10:00,A")
	for want, sheet := range map[string][]byte{
		`F4: "After" names "7", which is not the id`:                threeTasks("After", "1", "7"),
		`F3: "After" names 2, so 2 would have to follow itself`:     threeTasks("After", "2", "1"),
		`F4: "After" names 2, so 3 would have to follow itself`:     threeTasks("After", "3", "2"),
		`G3: "After" names A, which is in other weeks or terms, so`: inTwoTerms,
	} {
		if _, err := read("in.csv", sheet, formats.Mapping{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAFaultyOrderInAModelIsRefused(t *testing.T) {
	for rule, want := range map[string]string{
		`"rule": "after", "value": [{"request": 1, "follows": [2]}]`: "names request 1, and there is none",
		`"rule": "after", "value": [{"request": 1, "follows": [1]}]`: "cannot follow itself",
		`"rule": "after", "value": [{"request": 1, "folows": [1]}]`:  `rule 1 (after): its value cannot be read (json: unknown field "folows")`,
		`"rule": "travel", "value": []`:                              "rule 1 (travel): a model can hold no such rule",
	} {
		text := `{"packsheet": 3, "schedule": {"calendar": "none", "rules": [{` + rule + `}], "requests": [{"id": "A"}]}}`
		if _, err := read("m.json", []byte(text), formats.Mapping{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", rule, err, want)
		}
	}
}
