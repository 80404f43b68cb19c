package builtin_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
)

const cappedLessons = "ID,Tutor,Club,Date,Start,End,Fee,Weight / a,Ash,Owls,2027-05-03,09:00,10:00,0.1,8 / b,Ash,Owls,2027-05-03,11:00,13:00,0.2,4 / " +
	"c,Ash,Owls,2027-05-04,09:00,10:00,0.25,2 / d,Ash,Larks,2027-05-10,09:00,10:00,0,1"

func grantedIDs(t *testing.T, problem *formats.Problem) (ids string) {
	t.Helper()
	for i, placement := range mustPlan(t, problem).Placed.Placements {
		if placement.Granted {
			ids += problem.Schedule.Requests[i].ID
		}
	}
	return ids
}

func TestCapsBudgetsStatusesAndBundles(t *testing.T) {
	for _, c := range []struct {
		sheet string
		m     formats.Mapping
		want  string
	}{
		{cappedLessons, formats.Mapping{AtMost: []string{"Tutor=1/day"}}, "acd"},
		{cappedLessons, formats.Mapping{AtMost: []string{"Ash=2"}}, "ab"},
		{cappedLessons, formats.Mapping{AtMost: []string{"Club=2 hours a week"}}, "acd"},
		{cappedLessons, formats.Mapping{AtMost: []string{"Club=1"}}, "ad"},
		{cappedLessons, formats.Mapping{Budgets: []string{"Fee=0.3"}}, "abd"},
		{cappedLessons, formats.Mapping{Budgets: []string{"Fee=0"}}, "d"},
		{"ID,Room,Price / a,1,9 / b,2,4 / c,3,5", formats.Mapping{Budgets: []string{"Price=9"}}, "bc"},
		{"ID,Tutor,Day,Start,End,Max per day,Weight / a,Ash,Mon,9:00,10:00,1,2 / b,Ash,Mon,11:00,12:00,1,1 / c,Elm,Mon,9:00,10:00,2,1 / d,Elm,Mon,11:00,12:00,2,1", formats.Mapping{}, "acd"},
		{"ID,Room,Start,End,Weight,Statut / a,1,9:00,soon,x,Annulée / b,1,9:00,10:00,1,Confirmé / c,2,9:00,10:00,1,", formats.Mapping{}, "bc"},
		{"ID,Room,Weight,Cancelled? / a,1,5,yes / b,1,1,no", formats.Mapping{}, "b"},
		{"ID,Room,Weight,Status / a,1,5,Not cancelled / b,1,1,Pending", formats.Mapping{}, "a"},
		{"ID,Room,Weight,Goes with / a,1,2,b / b,2,2,c / c,3,1, / d,3,6,", formats.Mapping{}, "d"},
		{"ID,Room,Weight,Goes with,Status / a,1,2,b, / b,2,2,,Withdrawn / c,1,1,,", formats.Mapping{}, "c"},
	} {
		problem := mustRead(t, "in.csv", lines(c.sheet), c.m)
		again := mustRead(t, "in.csv", lines(c.sheet), problem.Reading.Mapping)
		if got, saved := grantedIDs(t, problem), grantedIDs(t, again); got != c.want || saved != c.want {
			t.Errorf("%s %v: granted %s, and %s by the saved mapping; want %s", c.sheet, c.m, got, saved, c.want)
		}
	}
}

func TestBadLimitsAreRefused(t *testing.T) {
	for want, m := range map[string]formats.Mapping{
		"is no limit":           {AtMost: []string{"Tutor=2/month"}},
		"no column or resource": {AtMost: []string{"Tutr=2"}},
		"is no budget":          {Budgets: []string{"Fee"}},
		"not the id of one":     {GoesWith: "Club"},
	} {
		if _, err := read("in.csv", lines(cappedLessons), m); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v; want %q", m, err, want)
		}
	}
}

func lessonsWithRules(t *testing.T, rules string) []byte {
	t.Helper()
	book := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetSheetName("Sheet1", "Rules"))
	_, err := book.NewSheet("Lessons")
	must(err)
	for sheet, text := range map[string]string{"Rules": rules, "Lessons": cappedLessons} {
		for i, line := range strings.Split(text, " / ") {
			cell, err := excelize.CoordinatesToCellName(1, i+1)
			must(err)
			must(book.SetSheetRow(sheet, cell, new(strings.Split(line, ","))))
		}
	}
	var out bytes.Buffer
	must(book.Write(&out))
	return out.Bytes()
}

func TestSheetOfRules(t *testing.T) {
	for rules, want := range map[string]string{
		"Rule,Of,Value,Notes / At most,Tutor,1 a day,agreed in May": "acd",
		"At most 1 a day for each Tutor":                            "acd",
		"Each Club at most 1":                                       "ad",
		"Budget,Fee,0.3 / # a remark / Buffer: 90 min":              "ad",
		"--at-most Tutor=1/day / at-most,Club=1":                    "ad",
		"Leave the room tidy":                                       "abcd",
	} {
		problem := mustRead(t, "in.xlsx", lessonsWithRules(t, rules), formats.Mapping{})
		for _, format := range []string{"csv", "xlsx"} {
			copied := mustRead(t, "copy."+format, writePlan(t, format, mustPlan(t, problem)), formats.Mapping{})
			if got, again := grantedIDs(t, problem), grantedIDs(t, copied); got != want || again != want {
				t.Errorf("%s: granted %s, and %s in the %s copy; want %s", rules, got, again, format, want)
			}
		}
	}
	flagged := mustRead(t, "in.xlsx", lessonsWithRules(t, "At most,Tutor,1 / Budget,Fee,0.3"), formats.Mapping{AtMost: []string{"Tutor=4"}})
	if got := grantedIDs(t, flagged); got != "abd" {
		t.Errorf("a flag over the sheet grants %s", got)
	}
	for _, rules := range []string{"At least,Tutor,2", "Buffer,5 min / Buffer,soon", "Buffer,5 min / Buffer,10 min", "At most,Tutor,2 a month"} {
		if _, err := read("in.xlsx", lessonsWithRules(t, rules), formats.Mapping{}); err == nil || !strings.Contains(err.Error(), "is not understood") {
			t.Errorf("%s: %v", rules, err)
		}
	}
}
