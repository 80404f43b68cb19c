package main

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// all spares the list below the noise of []string{...}.
func all(names ...string) []string { return names }

// sheetFeatures is everything that a random sheet may have, in the order in which it is added. A new rule is one more entry.
var sheetFeatures = []feature{
	// The file and its copy.
	{name: "CSV", group: "file", percent: 70},
	{name: "workbook", group: "file", percent: 30},
	{name: "side sheets", percent: 70, needs: all("workbook")},
	{name: "CSV copy", group: "copy", percent: 80, add: func(d *draft) { d.copyName = "copy.csv" }},
	{name: "workbook copy", group: "copy", percent: 20, add: func(d *draft) { d.copyName = "copy.xlsx" }},

	// What things are called.
	{name: "plain names", group: "names", percent: 60, add: func(d *draft) {
		d.rooms = all("Oak", "Elm", "Ash")
		d.people = all("Kim", "Lee", "Max")
	}},
	{name: "names within names", group: "names", percent: 25, add: func(d *draft) {
		d.rooms = all("Gate", "Gate #1", "Gate #12")
		d.people = all("Jo", "Jo Ann", "Zoë")
	}},
	{name: "numbers as names", group: "names", percent: 15, add: func(d *draft) {
		d.rooms = all("101", "1012", "007")
		d.people = all("Kim", "-Lee", "101")
	}},

	// The calendar.
	{name: "times", percent: 80},
	{name: "dates", group: "calendar", percent: 30, needs: all("times"), add: func(d *draft) {
		d.setCalendar("Date", "2027-03-01", "2027-03-02", "2027-03-09")
	}},
	{name: "dates without a year", group: "calendar", percent: 10, needs: all("times"), add: func(d *draft) {
		d.setCalendar("Date", "31 Dec", "29 Feb", "1 Mar")
	}},
	{name: "day numbers", group: "calendar", percent: 10, needs: all("times"), add: func(d *draft) { d.setCalendar("Day", "Day 1", "Day 2", "Day 12") }},
	{name: "weekdays", group: "calendar", percent: 35, needs: all("times"), add: func(d *draft) { d.setCalendar("Days", "Sun", "Mon", "Tue") }},
	{name: "one day", group: "calendar", percent: 10, needs: all("times"), add: func(d *draft) { d.setCalendar("", "", "", "") }},
	{name: "counted times", group: "calendar", percent: 5, needs: all("times"), add: func(d *draft) {
		d.setCalendar("", "", "", "")
		d.clock = func(minutes int) string { return strconv.Itoa(minutes - 8*60 - 25) }
	}},

	// The layout, and with it how the times are given.
	{name: "start and end", group: "layout", percent: 25, needs: all("times"), add: func(d *draft) {
		d.addDays()
		for _, row := range d.requests.rows {
			start := d.anyStart()
			d.requests.set(row, "Start", d.clock(start))
			d.requests.set(row, "End", d.clock(start+30*d.between(1, 3)))
		}
	}},
	{name: "windows", group: "layout", percent: 25, needs: all("times"), bars: all("counted times"), add: func(d *draft) {
		d.addDays()
		overnight := 0
		if d.chance(25) {
			overnight = 13 * 60
		}
		for _, row := range d.requests.rows {
			start := d.anyStart() + overnight
			d.requests.set(row, "Earliest start", d.clock(start))
			d.requests.set(row, "Latest finish", d.clock(start+30*d.between(2, 5)))
		}
		d.columnOf("Duration", "30 min", "60 min", "90 min")
	}},
	{name: "lists of windows", group: "layout", percent: 15, needs: all("times"), bars: all("counted times", "day numbers"), add: func(d *draft) {
		d.column("Available", func(draftRow) string { return d.slot(90) + "; " + d.slot(60) })
		d.columnOf("Duration", "30 min", "60 min")
	}},
	{name: "wishes for times", group: "layout", percent: 15, needs: all("times"), bars: all("counted times", "day numbers"), add: func(d *draft) {
		d.column("First choice", func(draftRow) string { return d.slot(30 * d.between(2, 3)) })
		d.column("Second choice", func(draftRow) string { return d.pick("", d.slot(30), d.slot(60), d.slot(60)) })
	}},
	{name: "any ticked slot", group: "layout", percent: 20, needs: all("weekdays"), add: func(d *draft) {
		d.columnOf("Mon 09:00-10:00", "x", "x", "")
		d.columnOf("Mon 09:00-09:30", "x", "")
		d.columnOf("Tue 09:00-10:00", "x", "x", "")
		d.state("several", "any")
	}},
	{name: "several meetings", group: "layout", percent: 20, needs: all("weekdays"), add: func(d *draft) {
		d.column("Meetings", func(draftRow) string {
			return d.pick("Mon/Wed ", "Mon ") + d.hours(d.anyStart(), 60) + d.pick("", "; Fri "+d.hours(d.anyStart(), 60))
		})
	}},
	{name: "a column for each weekday", group: "layout", percent: 15, needs: all("weekdays"), add: func(d *draft) {
		d.column("Monday", func(draftRow) string { return d.hours(d.anyStart(), 60) })
		d.column("Tuesday", func(draftRow) string { return d.pick("", d.hours(d.anyStart(), 60)) })
		d.column("Wednesday", func(draftRow) string { return d.pick("", d.hours(d.anyStart(), 60)) })
	}},
	{name: "grid", group: "layout", percent: 15, needs: all("weekdays"), add: func(d *draft) {
		d.requests.rows = d.requests.rows[:len(d.rooms)]
		for i, row := range d.requests.rows {
			d.requests.set(row, "Room", d.rooms[i])
		}
		for _, slot := range all("Mon 9:00-11:00", "Mon 10:00-12:00", "Tue 9:00-11:00") {
			d.columnOf(slot, "Brass", "Tango", "Darts", "Poetry", "")
		}
	}},
	{name: "bundles of items", group: "layout", percent: 25, bars: all("times"), add: func(d *draft) {
		d.column("Items", func(draftRow) string { return d.choiceOf(d.rooms) + d.pick("", "; "+d.choiceOf(d.people)) })
	}},
	{name: "matrix", group: "layout", percent: 15, bars: all("times"), add: func(d *draft) {
		for _, room := range d.rooms {
			d.columnOf(room, "x", "")
		}
		d.state("layout", "matrix")
	}},
	{name: "ranked wishes", group: "layout", percent: 30, bars: all("times"), add: func(d *draft) {
		d.columnOf("First choice", d.rooms...)
		d.columnOf("Second choice", append(all(""), d.rooms...)...)
		d.state("capacity", d.number(1, 2))
	}},
	{name: "scores", group: "layout", percent: 15, bars: all("times"), add: func(d *draft) {
		for _, room := range d.rooms {
			d.columnOf(room, "", "2", "5", "7.5")
		}
		d.state("layout", "scores")
	}},
	{name: "ranks", group: "layout", percent: 15, bars: all("times"), add: func(d *draft) {
		for _, room := range d.rooms {
			d.columnOf(room, "", "1", "2", "3")
		}
		d.state("layout", "ranks")
		d.state("capacity", d.number(1, 2))
	}},
	{name: "list", percent: 100, bars: all("grid", "matrix", "scores", "ranks")},
	{name: "ids", percent: 90, bars: all("grid"), add: func(d *draft) {
		d.requests.headers = slices.Insert(d.requests.headers, 0, "ID")
		for i, row := range d.requests.rows {
			row["ID"] = "R-" + strconv.Itoa(i+1)
		}
	}},
	{name: "weights", percent: 85, needs: all("list"), add: func(d *draft) { d.columnOf("Weight", "1", "2", "3", "5", "8", "2.5", "0") }},
	{name: "points for wishes", percent: 50, needs: all("ranked wishes"), add: func(d *draft) { d.state("choice-points", d.pick("10,7", "5,5")) }},

	// The resources.
	{name: "named rooms", group: "rooms", percent: 20, needs: all("times", "list"), add: func(d *draft) { d.columnOf("Room", d.rooms...) }},
	{name: "either room", group: "rooms", percent: 50, needs: all("times", "list"), add: func(d *draft) {
		d.column("Room", func(draftRow) string { return d.choiceOf(d.rooms) })
	}},
	{name: "any listed room", group: "rooms", percent: 20, needs: all("times", "list"), add: func(d *draft) {
		d.columnOf("Room", "", "", d.rooms[0])
		for _, room := range append(all(d.rooms[0]+"; "+d.people[0]), d.rooms[:2]...) {
			d.describe("Rooms", room, "Seats", "seats", "40")
		}
	}},
	{name: "wishes for rooms", group: "rooms", percent: 10, needs: all("times", "list"), bars: all("wishes for times", "lists of windows", "any ticked slot", "several meetings", "a column for each weekday"), add: func(d *draft) {
		d.columnOf("First choice", d.rooms...)
		d.columnOf("Second choice", append(all(""), d.rooms...)...)
	}},
	{name: "people", percent: 50, needs: all("times", "list"), add: func(d *draft) {
		d.column("Teacher", func(draftRow) string { return d.pick(d.pick(d.people...), d.choiceOf(d.people)) })
	}},
	{name: "two posts", percent: 15, needs: all("times", "list"), add: func(d *draft) {
		d.column("Referee 1", func(draftRow) string { return d.choiceOf(d.people) })
		d.column("Referee 2", func(draftRow) string { return d.choiceOf(d.people) })
	}},
	{name: "numbered units", percent: 30, needs: all("times"), add: func(d *draft) {
		d.describe("Resources", d.rooms[0], "Capacity", "capacity", d.number(2, 3))
	}},
	{name: "quantities", percent: 20, needs: all("times", "list"), add: func(d *draft) {
		d.columnOf("Item", "Laptop", "Tablet", "Laptop | Tablet")
		d.columnOf("Quantity", "1", "2", "3")
		d.describe("Resources", "Laptop", "Capacity", "capacity", "4")
		d.describe("Resources", "Tablet", "Capacity", "capacity", "3")
	}},
	{name: "seats", percent: 20, needs: all("rooms"), bars: all("any listed room"), add: func(d *draft) {
		d.columnOf("Attendees", "10", "25", "35")
		for _, room := range d.rooms {
			d.describe("Rooms", room, "Seats", "seats", d.pick("20", "30", "40"))
		}
	}},
	{name: "equipment", percent: 12, needs: all("rooms"), add: func(d *draft) {
		d.columnOf("Needs", "", "piano", "projector")
		d.describe("Rooms", d.rooms[0], "Equipment", "equipment", "piano, projector")
		d.describe("Rooms", d.rooms[1], "Equipment", "equipment", "projector")
	}},
	{name: "a room that divides", percent: 15, needs: all("rooms"), bars: all("numbered units"), add: func(d *draft) {
		d.describe("Rooms", d.rooms[0], "Parts", "parts", d.rooms[1]+"+"+d.rooms[2])
	}},

	// The rules.
	{name: "closures", percent: 20, needs: all("times"), bars: all("counted times"), add: func(d *draft) {
		d.describe("Resources", d.pick(d.rooms...), "Unavailable", "unavailable", d.hours(d.anyStart(), 30))
	}},
	{name: "opening hours", percent: 12, needs: all("times"), bars: all("counted times"), add: func(d *draft) {
		d.describe("Resources", d.pick(d.rooms...), "Open", "open", d.hours(d.anyStart(), 150))
	}},
	{name: "setup and teardown", percent: 15, needs: all("times", "list"), bars: all("counted times"), add: func(d *draft) {
		d.columnOf("Setup", "", "15 min", "10 min")
		d.columnOf("Teardown", "", "15 min")
	}},
	{name: "buffer", percent: 15, needs: all("times"), bars: all("counted times"), add: func(d *draft) { d.state("buffer", "15m") }},
	{name: "step", percent: 40, needs: all("windows"), add: func(d *draft) { d.state("step", d.pick("30m", "20m")) }},
	{name: "travel", percent: 30, needs: all("people"), bars: all("counted times"), add: func(d *draft) {
		d.columnOf("Campus", "North", "South")
		d.state("travel", "Campus=30m")
	}},
	{name: "at most for a person", percent: 30, needs: all("people"), bars: all("counted times"), add: func(d *draft) {
		d.state("at-most", "Teacher="+d.pick("2", "1/day", "2h/week"))
	}},
	{name: "at most for a label", percent: 20, needs: all("list"), add: func(d *draft) {
		d.columnOf("Club", "Aces", "Bees")
		if d.dayColumn != "" {
			d.state("at-most", "Club="+d.pick("2", "1/day", "2h/week"))
		} else {
			d.state("at-most", "Club=2")
		}
	}},
	{name: "a column of limits", percent: 15, needs: all("people"), bars: all("counted times", "at most for a person"), add: func(d *draft) {
		d.columnOf("Max per week", d.number(1, 2))
	}},
	{name: "budget", percent: 25, needs: all("list"), add: func(d *draft) {
		d.columnOf("Cost", "", "1", "2.5", "4")
		d.state("budget", "Cost="+d.number(4, 10))
	}},
	{name: "goes with", percent: 15, needs: all("list", "ids"), add: func(d *draft) { d.columnOfIDs("Goes with") }},
	{name: "after", percent: 20, needs: all("list", "ids"), add: func(d *draft) {
		for i, row := range d.requests.rows[1:] {
			d.requests.set(row, "After", d.pick("", d.requests.rows[d.IntN(i+1)]["ID"]))
		}
	}},
	{name: "one of", percent: 12, needs: all("list"), add: func(d *draft) { d.columnOf("One of", "", "Gala", "Fair") }},
	{name: "pins", percent: 20, needs: all("list"), add: func(d *draft) {
		d.columnOf("Pin", "", "", "", "never")
		d.requests.rows[0]["Pin"] = "must"
	}},
	{name: "pins by flag", percent: 10, needs: all("ids"), add: func(d *draft) { d.flags = append(d.flags, d.pick("--must=R-2", "--never=R-2")) }},
	{name: "cancelled rows", percent: 10, needs: all("list"), add: func(d *draft) { d.columnOf("Status", "Confirmed", "Confirmed", "Cancelled") }},
	{name: "weekly patterns", percent: 40, needs: all("weekdays", "list"), add: func(d *draft) {
		if slices.Contains(d.requests.headers, "Days") {
			d.columnOf("Days", "Mon", "Mon/Wed", "Sun/Wed")
		}
	}},
	{name: "series", percent: 30, needs: all("dates"), bars: all("lists of windows", "wishes for times"), add: func(d *draft) {
		d.columnOf("Repeats", "", "Weekly", "Daily")
		d.columnOf("Until", "2027-03-16")
		d.columnOf("Except", "", "2027-03-08")
	}},
	{name: "all day", percent: 40, needs: all("dates", "start and end"), add: func(d *draft) { d.columnOf("All day", "", "", "yes") }},
	{name: "time zones", percent: 25, needs: all("dates"), add: func(d *draft) { d.columnOf("Time zone", "Europe/Berlin", "Europe/London") }},
	{name: "weeks", percent: 40, needs: all("weekdays", "list"), bars: all("after"), add: func(d *draft) {
		if d.chance(50) {
			d.columnOf("Weeks", "A", "B", "Both")
		} else {
			d.columnOf("Weeks", "odd", "1-6, 9", "")
		}
		d.state("weeks", "Weeks")
	}},
	{name: "listed terms", percent: 15, needs: all("times", "list"), bars: all("after"), add: func(d *draft) {
		d.columnOf("Term", "1", "2", "1-2", "All year")
		d.flags = append(d.flags, "--scope=Term", "--list=Term")
	}},

	// The shape of the whole table, once its cells are filled.
	{name: "rows that share an id", percent: 25, needs: all("list", "ids"), bars: all("wishes for times", "wishes for rooms", "ranked wishes"), add: func(d *draft) {
		first := d.requests.rows[0]
		further := maps.Clone(d.requests.rows[len(d.requests.rows)-1])
		for _, header := range all("ID", "Weight", "Cost", "One of", "Pin", "Goes with", "After") {
			further[header] = first[header]
		}
		d.requests.rows = append(d.requests.rows, further)
	}},
	{name: "names in any case", percent: 10, needs: all("either room"), add: func(d *draft) {
		d.column("Room", func(row draftRow) string { return d.pick(row["Room"], strings.ToUpper(row["Room"])) })
	}},
	{name: "a sheet for each day", percent: 40, needs: all("workbook", "dates"), bars: all("lists of windows", "wishes for times"), add: func(d *draft) {
		d.sheetForEachValue = d.dayColumn
		d.flags = append(d.flags, "--all-sheets")
	}},
	{name: "a sheet for each room", percent: 60, needs: all("workbook", "named rooms", "plain names"), bars: all("side sheets", "a sheet for each day"), add: func(d *draft) {
		d.sheetForEachValue = "Room"
		d.flags = append(d.flags, "--all-sheets")
	}},
}
