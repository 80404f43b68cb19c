package builtin_test

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// The clocks in Paris go forward on 28 March 2027.
var clubCalendar = []byte(strings.ReplaceAll(`BEGIN:VCALENDAR
BEGIN:VEVENT,UID:judo,SUMMARY:Judo,LOCATION:Gym,DTSTART;TZID=Europe/Paris:20270316T180000,DURATION:PT1H,RRULE:FREQ=WEEKLY;COUNT=4,END:VEVENT
BEGIN:VEVENT,UID:judo,RECURRENCE-ID:20270323T170000Z,LOCATION:Yard,DTSTART:20270324T170000Z,DURATION:PT1H,END:VEVENT
BEGIN:VEVENT,UID:darts,LOCATION:Gym,DTSTART:20270323T170000Z,DURATION:PT1H,END:VEVENT
BEGIN:VEVENT,UID:bingo,LOCATION:Gym,DTSTART:20270330T153000Z,DURATION:PT1H,END:VEVENT
BEGIN:VEVENT,UID:chess,LOCATION:Gym,DTSTART:20270330T170000Z,DURATION:PT1H,END:VEVENT
BEGIN:VEVENT,UID:fair,LOCATION:Yard,DTSTART;VALUE=DATE:20270323,END:VEVENT
BEGIN:VEVENT,UID:walk,DTSTART:20270401T080000Z,DURATION:PT1H,END:VEVENT
END:VCALENDAR
`, ",", "\r\n"))

func TestCalendarKeepsItsClashesInCopies(t *testing.T) {
	const want = "judo=1 darts=1 bingo=1 chess=1 fair=1 walk=1; judo-bingo"
	problem := mustRead(t, "club.txt", clubCalendar, formats.Mapping{})
	if got := spell(problem); got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
	plan := mustPlan(t, problem)
	for _, extension := range []string{"xlsx", "csv"} {
		again := mustRead(t, "club."+extension, writePlan(t, extension, plan), formats.Mapping{})
		if got := spell(again); got != want {
			t.Errorf("%s: got %s, want %s", extension, got, want)
		}
		if got, want := writePlan(t, "ics", mustPlan(t, again)), writePlan(t, "ics", plan); !bytes.Equal(got, want) {
			t.Errorf("%s: the copy gives\n%s\nwant\n%s", extension, got, want)
		}
	}
}

const listEvents = `
import icalendar, sys
for e in icalendar.Calendar.from_ical(sys.stdin.buffer.read()).walk("VEVENT"):
    print(e["UID"], e.get("LOCATION", "-"), e["DTSTART"].dt, e["DTEND"].dt, *[d.dt for r in e.get("RDATE", []) for d in r.dts])
`

func TestAnotherReaderFindsTheSameInstants(t *testing.T) {
	if exec.CommandContext(t.Context(), "/usr/bin/python3", "-c", "import icalendar").Run() != nil {
		t.Skip("python3-icalendar is not installed")
	}
	problem, err := builtin.Table().Read("club.ics", bytes.NewReader(clubCalendar), formats.ReadOptions{Pins: map[string]formats.Pin{"judo": formats.Must}})
	if err != nil {
		t.Fatal(err)
	}
	python := exec.CommandContext(t.Context(), "/usr/bin/python3", "-c", listEvents)
	python.Stdin = bytes.NewReader(writePlan(t, "ics", mustPlan(t, problem)))
	output, err := python.CombinedOutput()
	const want = `judo Gym 03-16 17:00 03-16 18:00 03-16 17:00 03-24 17:00 03-30 16:00 04-06 16:00
judo Yard 03-24 17:00 03-24 18:00
darts Gym 03-23 17:00 03-23 18:00
chess Gym 03-30 17:00 03-30 18:00
fair Yard 03-23 03-24
walk - 04-01 08:00 04-01 09:00
`
	if got := strings.NewReplacer("2027-", "", ":00+00:00", "").Replace(string(output)); err != nil || got != want {
		t.Errorf("got %v\n%s\nwant\n%s", err, got, want)
	}
}

func TestSheetAsCalendar(t *testing.T) {
	const header, rest = "Title,Room,Date,Start,End\n", "\"Tea, cake;\nEND:VEVENT\rmore\",Oak | Elm,2027-05-03,09:00,10:00\nTalk,Oak,2027-05-03,09:00,10:00\n"
	written := func(text string) string {
		return string(writePlan(t, "ics", mustPlan(t, mustRead(t, "a.csv", []byte(text), formats.Mapping{ID: "none", Label: "Title"}))))
	}
	before, after := written(header+rest), written(header+"Quiz,Ash,2027-05-04,09:00,10:00\n"+rest)
	if want := `SUMMARY:Tea\, cake\;\nEND:VEVENT more` + "\r\nLOCATION:Elm\r\nDTSTART:20270503T090000\r\n"; !strings.Contains(before, want) {
		t.Errorf("no %q in\n%s", want, before)
	}
	uids := regexp.MustCompile(`UID:\S+`)
	if a, b := uids.FindAllString(before, -1), uids.FindAllString(after, -1); len(a) != 2 || !slices.Equal(a, b[1:]) {
		t.Errorf("a new row changed the UIDs from %v to %v", a, b)
	}
	weekly := mustPlan(t, mustRead(t, "a.csv", []byte("ID,Room,Day,Start,End\nA,Oak,Mon,09:00,10:00\n"), formats.Mapping{}))
	if _, err := builtin.Table().ByExtension(".ics")[0].PlanWriter.WritePlan(io.Discard, weekly, formats.WriteOptions{}); err == nil {
		t.Error("a plan without dates was written as a calendar")
	}
}

func writeCalendar(t *testing.T, extension, sheet string, options formats.WriteOptions) (string, error) {
	var out strings.Builder
	plan := mustPlan(t, mustRead(t, "a.csv", []byte(sheet), formats.Mapping{}))
	_, err := builtin.Table().ByExtension(extension)[0].PlanWriter.WritePlan(&out, plan, options)
	return out.String(), err
}

func TestAFirstDayDatesAPlan(t *testing.T) {
	wednesday := time.Date(2027, 3, 3, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		sheet    string
		lastDays int
		want     string
	}{
		{"Room,Day,Start,End / Oak,Mon,9:00,10:00 / Oak,Wed,9:00,10:00", 0, "20270308T090000 20270303T090000"},
		{"Room,Day,Start,End / Oak,Mon,9:00,10:00 / Oak,Wed,9:00,10:00", 2, "20270303T090000 20270305T235959"},
		{"Room,Start,End / Oak,9:00,10:00", 0, "20270303T090000"},
		{"Room,Day,Start,End / Oak,2,9:00,10:00 / Oak,3,9:00,10:00", 0, "20270304T090000 20270305T090000"},
		{"Room,Date,Start,End / Oak,20 Dec,9:00,10:00 / Oak,2 Mar,9:00,10:00", 0, "20271220T090000 20280302T090000"},
		{"Room,Date,Start,End / Oak,2026-01-05,9:00,10:00", 0, "20260105T090000"},
		{"Room,Term,Day,Start,End / Oak,Fall,Mon,9:00,10:00 / Oak,Spring,Mon,9:00,10:00", 0, "one first day cannot date them all"},
		{"Room,Date,Start,End / Oak,3/4/2027,9:00,10:00", 0, "the day or the month first?"},
	} {
		options := formats.WriteOptions{FirstDay: wednesday}
		if c.lastDays > 0 {
			options.LastDay = wednesday.AddDate(0, 0, c.lastDays)
		}
		text, err := writeCalendar(t, ".ics", string(lines(c.sheet)), options)
		var moments []string
		for _, found := range regexp.MustCompile(`(?:DTSTART:|RRULE:FREQ=WEEKLY;UNTIL=)(\w+)`).FindAllStringSubmatch(text, -1) {
			moments = append(moments, found[1])
		}
		if err == nil && strings.Join(moments, " ") != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, %v; want %s", c.sheet, moments, err, c.want)
		}
	}
}

func TestEachResourceGetsACalendarWithASafeName(t *testing.T) {
	sheet := "ID,Home+Away,Date,Start,End\n"
	for i, name := range []string{"../../up", `a\b`, "a/b", "NUL", "x\u202egnp.exe", "..", "y:\vBEGIN:VEVENT"} {
		sheet += fmt.Sprintf("M%d,%s,2027-03-01,9:00,10:00\n", i, name)
	}
	plan := mustPlan(t, mustRead(t, "a.csv", []byte(sheet), formats.Mapping{Resources: []string{"B"}, Lists: []string{"none"}, Ignore: []string{"none"}}))
	for i := range plan.Problem.Schedule.Resources {
		plan.Problem.Schedule.Resources[i].Title = "" // so that the bare name is the file's
	}
	files := unzip(t, writePlan(t, "zip", plan))
	want := []string{"_NUL.ics", "a-b (2).ics", "a-b.ics", "calendar.ics", "up.ics", "x-gnp.exe.ics", "y-BEGIN-VEVENT.ics"}
	if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for name, text := range files {
		if strings.Count(text, "\nBEGIN:VEVENT") != 1 || strings.Contains(text, "\v") {
			t.Errorf("%s holds %q", name, text)
		}
	}
	if _, err := writeCalendar(t, ".ics", "Room,Date,Start,End\nOak,2027-03-01,9:00,10:00\n", formats.WriteOptions{Resource: "Elm"}); err == nil || !strings.Contains(err.Error(), "Room Oak") {
		t.Errorf("an unknown resource gave %v", err)
	}
}
