package builtin_test

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve/schedule"
)

func TestAModelKeepsTheWholeSchedule(t *testing.T) {
	isSet := map[string]bool{"Schedule.Earlier": true, "Schedule.Keep": true} // a model has no earlier plan
	for seed := range uint64(100) {
		s := randomSchedule(seed)
		noteFields(reflect.ValueOf(s), isSet)
		stored := exportAs(t, "json", &formats.Problem{Schedule: s})
		if back := mustRead(t, "m.json", stored, formats.Mapping{}).Schedule; !reflect.DeepEqual(back, s) {
			t.Fatalf("seed %d: read %+v from\n%s", seed, back, stored)
		}
	}
	for field, tried := range isSet {
		if !tried {
			t.Errorf("no random schedule sets %s; set it and store it", field)
		}
	}
}

// noteFields records, for each field within a value, whether it was ever other than zero.
func noteFields(v reflect.Value, isSet map[string]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		noteFields(v.Elem(), isSet)
	case reflect.Slice:
		for _, item := range v.Seq2() {
			noteFields(item, isSet)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			name := v.Type().Name() + "." + field.Name
			isSet[name] = isSet[name] || !value.IsZero()
			noteFields(value, isSet)
		}
	default:
	}
}

func TestAModelHasTheOldestVersionThatHoldsIt(t *testing.T) {
	type plan = schedule.Schedule
	for name, change := range map[string]func(s *plan, p *schedule.Part){
		"":        func(*plan, *schedule.Part) {},
		"zone":    func(s *plan, _ *schedule.Part) { s.Zone = "UTC" },
		"seats":   func(s *plan, _ *schedule.Part) { s.Resources[0].Seats = 4 },
		"parts":   func(s *plan, _ *schedule.Part) { s.Resources[0].Parts = []int{1} },
		"cell":    func(s *plan, _ *schedule.Part) { s.Requests[0].Cell = "B2" },
		"setup":   func(_ *plan, p *schedule.Part) { p.Before = 60 },
		"option":  func(_ *plan, p *schedule.Part) { p.Option = 1 },
		"wants":   func(_ *plan, p *schedule.Part) { p.Needs[0].Wants = &schedule.Wants{Seats: 2} },
		"windows": func(_ *plan, p *schedule.Part) { p.Windows = []schedule.Window{{First: hour, Last: hour}} },
	} {
		s := mustRead(t, "a.csv", []byte("ID,Room,Start,End\nA,Loft,09:00,10:00\nB,Barn,09:00,11:00\n"), formats.Mapping{}).Schedule
		change(s, &s.Requests[0].Parts[0])
		stored := exportAs(t, "json", &formats.Problem{Schedule: s})
		if want := fmt.Sprintf(`{"packsheet": %d,`, 1+min(1, len(name))); !bytes.HasPrefix(stored, []byte(want)) || mustRead(t, "m.json", stored, formats.Mapping{}).Schedule == nil {
			t.Errorf("%q: want a schedule in %s, got\n%s", name, want, stored)
		}
	}
}

func TestAFaultyModelIsRefused(t *testing.T) {
	for part, want := range map[string]string{
		`"needs": [{"resources": [2]}]`:              "request 1 (A): it names resource 2",
		`"needs": [{"resources": [1], "amount": 3}]`: "takes 3",
		`"spans": [[1, 2, 3]]`:                       "3 numbers",
		`"spans": [[2, 1]]`:                          "ends before it starts",
		`"site": 1`:                                  "no site",
		`"befor": 60`:                                `"befor"`,
	} {
		text := `{"packsheet": 2, "schedule": {"calendar": "dates", "resources": [{"name": "Loft"}], "requests": [{"id": "A", "parts": [{` + part + `}]}]}}`
		if _, err := read("m.json", []byte(text), formats.Mapping{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", part, err, want)
		}
	}
}

func TestAMappingHasTheOldestVersionThatHoldsIt(t *testing.T) {
	for version, mapping := range map[int]formats.Mapping{1: {Sheet: "Week", SkipBad: true}, 2: {Sheet: "Week", Setup: "10m"}} {
		var stored bytes.Buffer
		if err := builtin.WriteMapping(&stored, mapping); err != nil {
			t.Fatal(err)
		}
		back, err := builtin.ReadMapping(stored.Bytes())
		if err != nil || !reflect.DeepEqual(back, mapping) || !strings.Contains(stored.String(), fmt.Sprintf(`"packsheet": %d`, version)) {
			t.Errorf("version %d: read %+v, %v from %s", version, back, err, &stored)
		}
	}
}
