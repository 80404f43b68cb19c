package builtin_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/packsheet/packsheet/formats"
)

func TestSeriesDates(t *testing.T) {
	for cells, want := range map[string]string{
		"Weekly,3,":                        "05-03 05-10 05-17",
		"Fortnightly,2027-05-31,":          "05-03 05-17 05-31",
		"alle 2 Wochen,4 weeks,":           "05-03 05-17",
		"Daily,5,2027-05-04 to 2027-05-06": "05-03 05-07",
		"Monthly,3 times,3 June":           "05-03 07-03",
		"first Monday,3,":                  "05-03 06-07 07-05",
		"last Friday of the month,2,":      "05-28 06-25",
		"Every Mon and Thu,3,":             "05-03 05-06 05-10",
		"Yearly,,":                         "05-03 05-03",
		"Once,,":                           "05-03",
		"FREQ=WEEKLY;UNTIL=20270524,,2027-05-10 18:00;2027-05-17": "05-03 05-24",
	} {
		sheet := lines("ID,Room,Date,Start,End,Repeats,Until,Except / A,Barn,2027-05-03,18:00,19:00," + cells)
		first := mustRead(t, "s.csv", sheet, formats.Mapping{})
		for _, problem := range []*formats.Problem{first, mustRead(t, "s.csv", sheet, first.Reading.Mapping)} {
			var days []string
			for _, span := range problem.Schedule.Requests[0].Parts[0].Spans {
				days = append(days, time.Unix(span.Start, 0).UTC().Format("01-02"))
			}
			if got := strings.Join(days, " "); got != want {
				t.Errorf("%s: got %s, want %s", cells, got, want)
			}
		}
	}
}

func TestWeeksZonesAndWholeDays(t *testing.T) {
	const zoned, weekly = "ID,Weight,Room,Start,End,Time zone,All day,Repeats / ", "ID,Weight,Room,Day,Time,Weeks / "
	for rows, want := range map[string]string{
		weekly + "A,4,1,Tue,9:00-10:00,A / B,3,1,Tue,9:00-10:00,B / C,2,1,Tue,9:00-10:00,Both":                                                                                 "A B",
		weekly + "A,4,1,Tue,9:00-10:00,odd / B,3,1,Tue,9:00-10:00,2-3 / C,2,1,Tue,9:00-10:00,4":                                                                                "A C",
		"ID,Weight,Room,Date,Time / A,4,1,2027-05-03,All day / B,3,1,2027-05-03,22:00-23:00 / C,2,1,2027-05-04,All day":                                                        "A C",
		"ID,Weight,Room,Start date,End date,Start,End,Repeats / A,4,1,2027-05-03,2027-05-31,9:00,10:00,Weekly / B,3,1,2027-05-10,,9:00,10:00, / C,2,1,2027-05-11,,9:00,10:00,": "A C",
		// New York changes its clocks two weeks before Oslo does.
		zoned + "A,4,1,2027-03-09 09:00,2027-03-09 10:00,Eastern Standard Time,,FREQ=WEEKLY;COUNT=2 / B,3,1,2027-03-16 14:00,2027-03-16 15:00,Europe/Oslo,, / C,2,1,2027-03-16 15:00,2027-03-16 16:00,Europe/Oslo,,": "A C",
		// In Oslo A runs from 02:40 to 02:20.
		zoned + "A,4,1,2027-10-31 00:40,2027-10-31 01:20,UTC,, / B,3,1,2027-10-31 01:00,2027-10-31 01:10,UTC,, / C,2,1,2027-10-31 03:00,2027-10-31 04:00,Europe/Oslo,,":                       "A C",
		zoned + "A,4,1,2027-10-31 01:00,2027-10-31 01:10,UTC,, / B,3,1,2027-10-31 02:30,2027-10-31 04:00,Europe/Oslo,,":                                                                       "A",
		zoned + "A,4,1,2027-05-03 00:00,2027-05-04 00:00,UTC,TRUE, / B,3,1,2027-05-03 00:30,2027-05-03 01:00,Europe/Oslo,FALSE, / C,2,1,2027-05-04 00:30,2027-05-04 01:00,Europe/Oslo,FALSE,": "A C",
	} {
		if got := chosenIDs(mustPlan(t, mustRead(t, "s.csv", lines(rows), formats.Mapping{}))); got != want {
			t.Errorf("%s: chose %s, want %s", rows, got, want)
		}
	}
}

func TestSeriesRefusals(t *testing.T) {
	const dated = "ID,Room,Date,Start,End,Repeats,Until / A,Barn,2027-05-03,18:00,19:00,Weekly,2 / B,Barn,2027-05-04,18:00,19:00,"
	for rows, want := range map[string]string{
		dated + "FREQ=SECONDLY,":       "at most",
		dated + "Daily,2099-01-01":     "at most",
		dated + "every second Monday,": "a rule such as",
		dated + "Weekly,2027-01-01":    "not before its first",
		"ID,Room,Start,End / A,Barn,2027-05-03 09:00,2027-05-03 10:00 / B,Barn,2027-05-03T07:00:00Z,2027-05-03T08:00:00Z": "--zone",
	} {
		if _, err := read("s.csv", lines(rows), formats.Mapping{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", rows, err, want)
		}
	}
}

// BenchmarkYearOfSeries times the whole job: read, solve and write.
func BenchmarkYearOfSeries(b *testing.B) {
	for _, count := range []int{500, 5000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			random, rooms := rand.New(rand.NewPCG(1, 2)), count*30/500
			mapping := formats.Mapping{Resources: []string{"Room", "Club"}, Size: "People", AtMost: []string{"Club=3/week"}}
			for room := range rooms {
				mapping.Seats = append(mapping.Seats, fmt.Sprintf("R%d=%d", room, 20+room%5*20))
			}
			var sheet strings.Builder
			sheet.WriteString("ID,Club,Room,People,Date,Start,End,Repeats,Until,Weight\n")
			for i := range count {
				room, hour := random.IntN(rooms-2), 14+random.IntN(7)
				fmt.Fprintf(&sheet, "S%d,Club %d,R%d | R%d | R%d,%d,2027-01-%02d,%d:00,%d:30,Weekly,2027-12-31,%d\n",
					i, random.IntN(count/4), room, room+1, room+2, 5+random.IntN(70), 4+random.IntN(5), hour, hour+1, 1+random.IntN(9))
			}
			for b.Loop() {
				writePlan(b, "csv", mustPlan(b, mustRead(b, "series.csv", []byte(sheet.String()), mapping)))
			}
		})
	}
}
