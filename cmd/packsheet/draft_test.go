package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// A feature is a rule, a layout or a habit that a random sheet may have.
type feature struct {
	name string
	// Of the features that share a group and fit, a sheet has one. percent is then its
	// share of the draw. For a feature without a group, it is the chance of coming into a sheet that it fits.
	group   string
	percent int
	// It fits a sheet that has all of needs and none of bars. Those name features or groups from earlier in the list.
	needs, bars []string
	add         func(*draft)
}

// A draft is a random sheet in the making.
type draft struct {
	*rand.Rand
	features []string
	groups   []string

	requests          *draftTable
	sides             []*draftTable // such as Rooms and Resources
	rules             [][]string
	flags             []string
	copyName          string
	rooms, people     []string
	day               func(index int) string // names one of three days, if the calendar has days
	clock             func(minutes int) string
	dayColumn         string
	sheetForEachValue string // the column by which the requests are spread over sheets
}

type draftRow map[string]string

type draftTable struct {
	name    string
	headers []string
	rows    []draftRow
}

// draftWith returns a random sheet that has the wanted feature, unless that is so rare as to be a mistake in the list.
func draftWith(wanted string, random *rand.Rand) *draft {
	const mostTries = 10_000
	d := randomDraft(random)
	for tries := 1; !d.has(wanted) && tries < mostTries; tries++ {
		d = randomDraft(random)
	}
	return d
}

func randomDraft(random *rand.Rand) *draft {
	d := &draft{Rand: random, requests: &draftTable{name: "Requests"}}
	for range d.between(3, 6) {
		d.requests.rows = append(d.requests.rows, draftRow{})
	}
	for _, f := range sheetFeatures {
		switch {
		case !d.fits(f):
		case f.group == "" && d.chance(f.percent):
			d.take(f)
		case f.group != "" && !d.has(f.group):
			d.take(d.oneOfGroup(f.group))
		}
	}
	return d
}

func (d *draft) has(name string) bool {
	return slices.Contains(d.features, name) || slices.Contains(d.groups, name)
}

func (d *draft) fits(f feature) bool {
	lacks := func(name string) bool { return !d.has(name) }
	return !slices.ContainsFunc(f.needs, lacks) && !slices.ContainsFunc(f.bars, d.has)
}

// oneOfGroup picks among the features of a group that fit, in proportion to their percentages.
func (d *draft) oneOfGroup(group string) feature {
	var lots []feature
	for _, f := range sheetFeatures {
		if f.group == group && d.fits(f) {
			lots = append(lots, slices.Repeat([]feature{f}, f.percent)...)
		}
	}
	return lots[d.IntN(len(lots))]
}

func (d *draft) take(f feature) {
	d.features = append(d.features, f.name)
	d.groups = append(d.groups, f.group)
	if f.add != nil {
		f.add(d)
	}
}

func (d *draft) chance(percent int) bool     { return d.IntN(100) < percent }
func (d *draft) between(low, high int) int   { return low + d.IntN(high-low+1) }
func (d *draft) number(low, high int) string { return strconv.Itoa(d.between(low, high)) }
func (d *draft) pick(texts ...string) string { return texts[d.IntN(len(texts))] }

// some returns a few of the texts, in any order.
func (d *draft) some(texts []string, least, most int) []string {
	texts = slices.Clone(texts)
	d.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
	return texts[:d.between(least, most)]
}

// column gives each request a cell under a header.
func (d *draft) column(header string, cell func(row draftRow) string) {
	for _, row := range d.requests.rows {
		d.requests.set(row, header, cell(row))
	}
}

// columnOf fills a column from some texts.
func (d *draft) columnOf(header string, texts ...string) {
	d.column(header, func(draftRow) string { return d.pick(texts...) })
}

// columnOfIDs has some requests name another.
func (d *draft) columnOfIDs(header string) {
	d.column(header, func(row draftRow) string {
		other := d.requests.rows[d.IntN(len(d.requests.rows))]
		if other["ID"] == row["ID"] || d.chance(60) {
			return ""
		}
		return other["ID"]
	})
}

// state gives a flag, on the command line or on a workbook's Rules sheet.
func (d *draft) state(flag, value string) {
	if d.has("workbook") && d.chance(50) {
		d.rules = append(d.rules, append([]string{strings.ReplaceAll(flag, "-", " ")}, strings.SplitN(value, "=", 2)...))
	} else {
		d.flags = append(d.flags, "--"+flag+"="+value)
	}
}

// describe says something of a resource: on a side sheet of a workbook, or else by a flag.
func (d *draft) describe(sheet, name, header, flag, value string) {
	if !d.has("side sheets") {
		d.state(flag, name+"="+value)
		return
	}
	at := slices.IndexFunc(d.sides, func(t *draftTable) bool { return t.name == sheet })
	if at < 0 {
		at = len(d.sides)
		d.sides = append(d.sides, &draftTable{name: sheet})
	}
	table, key := d.sides[at], strings.TrimSuffix(sheet, "s")
	at = slices.IndexFunc(table.rows, func(row draftRow) bool { return row[key] == name })
	if at < 0 {
		at = len(table.rows)
		table.rows = append(table.rows, draftRow{})
	}
	table.set(table.rows[at], key, name)
	table.set(table.rows[at], header, value)
}

// anyStart returns a start in minutes, on a morning that is short enough for clashes.
func (d *draft) anyStart() int { return 9*60 + 30*d.IntN(4) }

// hours spells some minutes from a start as a range.
func (d *draft) hours(start, minutes int) string {
	return d.clock(start) + "-" + d.clock(start+minutes)
}

// slot spells some minutes on any of the days.
func (d *draft) slot(minutes int) string {
	return strings.TrimSpace(d.day(d.IntN(3)) + " " + d.hours(d.anyStart(), minutes))
}

// addDays gives each request one of two days, if the calendar has days.
func (d *draft) addDays() {
	if d.dayColumn != "" {
		d.columnOf(d.dayColumn, d.day(0), d.day(0), d.day(1))
	}
}

// setCalendar names the column of days, and three days.
func (d *draft) setCalendar(column string, days ...string) {
	d.dayColumn = column
	d.day = func(index int) string { return days[index] }
	d.clock = func(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60%24, minutes%60) }
}

// choiceOf returns one of some names, or several of which any will do.
func (d *draft) choiceOf(names []string) string { return strings.Join(d.some(names, 1, 3), " | ") }

func (t *draftTable) set(row draftRow, header, text string) {
	if !slices.Contains(t.headers, header) {
		t.headers = append(t.headers, header)
	}
	row[header] = text
}

func (t *draftTable) records() [][]string {
	records := [][]string{t.headers}
	for _, row := range t.rows {
		record := make([]string, len(t.headers))
		for i, header := range t.headers {
			record[i] = row[header]
		}
		records = append(records, record)
	}
	return records
}

// splitBy returns a table for each value of a column, which is named after the value and lacks the column.
func (t *draftTable) splitBy(column string) (tables []*draftTable) {
	headers := slices.DeleteFunc(slices.Clone(t.headers), func(header string) bool { return header == column })
	for _, row := range t.rows {
		at := slices.IndexFunc(tables, func(other *draftTable) bool { return other.name == row[column] })
		if at < 0 {
			at = len(tables)
			tables = append(tables, &draftTable{name: row[column], headers: headers})
		}
		tables[at].rows = append(tables[at].rows, row)
	}
	return tables
}

func (d *draft) file() sheetFile {
	sheet := sheetFile{&txtar.Archive{Comment: []byte("It has: " + strings.Join(d.features, ", ") + ".\n")}}
	sheet.addLines(flagsEntry, d.flags...)
	sheet.addLines(copyEntry, d.copyName)
	if !d.has("workbook") {
		sheet.addTable(csvEntry, d.requests.records())
		return sheet
	}
	tables := []*draftTable{d.requests}
	if d.sheetForEachValue != "" {
		tables = d.requests.splitBy(d.sheetForEachValue)
	}
	for _, table := range append(tables, d.sides...) {
		sheet.addTable(bookEntry+"/"+table.name, table.records())
	}
	if d.rules != nil {
		sheet.addTable(bookEntry+"/Rules", d.rules)
	}
	return sheet
}
