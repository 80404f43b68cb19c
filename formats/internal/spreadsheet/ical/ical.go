// Package ical reads the events of an iCalendar file (RFC 5545) as one sheet, in which a series is one request.
package ical

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

const mostFaults = 10

var mark = regexp.MustCompile(`^(?i)[\s\x{feff}]*BEGIN:VCALENDAR\s`)

// Detect says how well the start of a file fits the format.
func Detect(head []byte) formats.Match {
	if mark.MatchString(charset.Peek(head)) {
		return formats.Certain
	}
	return formats.NoMatch
}

// HasUIDs reports whether a mapping is that of a calendar or of its annotated copy, whose ids are the events' own.
func HasUIDs(m formats.Mapping) bool {
	return m.ID == "ID" && m.Label == "Title" && m.AllDay == "All day" && m.Except == "Except"
}

// reader gathers the rows of one calendar after another.
type reader struct {
	limits formats.Limits
	rows   []row
	ids    map[string]bool
	// instances counts those of all series so far.
	instances int64
	faults    []formats.Notice
	warnings  []formats.Notice
	// momentary and free name the events that take no time, and those that leave their time free.
	momentary, free []string
}

// Read returns the file's events as cells.
func Read(in formats.Input) (*spreadsheet.Source, error) {
	text, warnings, err := unfoldedText(in)
	if err != nil {
		return nil, err
	}
	calendars, err := parse(text, in.Options.Limits)
	if err != nil {
		return nil, err
	}
	r := &reader{limits: in.Options.Limits, ids: map[string]bool{}, warnings: warnings}
	for _, calendar := range calendars {
		if err := r.addCalendar(calendar); err != nil {
			return nil, err
		}
	}
	if r.faults != nil {
		return nil, &formats.Error{Faults: r.faults}
	}
	if r.rows == nil {
		return nil, errors.New("this calendar has no events that take time; export one that has")
	}
	r.warnOf("left out, since they take no time", r.momentary)
	r.warnOf("shown as free (TRANSP:TRANSPARENT), so they hold no place", r.free)
	return r.source()
}

func (r *reader) warnOf(what string, events []string) {
	if events != nil {
		r.warnings = append(r.warnings, formats.Noticef("events %s: %s", what, value.List(slices.Compact(events), 4)))
	}
}

func (r *reader) addCalendar(calendar *component) error {
	clocks, first := newClocks(calendar), len(r.rows)
	if name := calendar.text("X-WR-TIMEZONE"); name != "" && clocks.floating == nil {
		r.warnings = append(r.warnings, formats.Noticef("the calendar's time zone %q is not known, and is not used", name))
	}
	for _, s := range seriesIn(calendar) {
		err := r.addSeries(s, clocks)
		if fault, ok := errors.AsType[*formats.Error](err); ok {
			r.faults = append(r.faults, fault.Faults...)
			if len(r.faults) >= mostFaults {
				break
			}
		} else if err != nil {
			return err
		}
	}
	// A calendar that names no places is that of one room or person.
	if own := r.rows[first:]; !slices.ContainsFunc(own, func(row row) bool { return row.namesPlace() }) {
		for _, row := range own {
			row.resources = []string{cmp.Or(calendar.text("X-WR-CALNAME"), "Calendar")}
		}
	}
	return nil
}

// newID returns an id that no other request has, not even in another case.
func (r *reader) newID(event *component) string {
	id := cmp.Or(event.text("UID"), fmt.Sprint("line-", event.line))
	if r.ids[value.Key(id)] {
		id = fmt.Sprint(id, "-line-", event.line)
	}
	r.ids[value.Key(id)] = true
	return id
}

func (r *reader) source() (*spreadsheet.Source, error) {
	sheet, places := &grid.Sheet{Name: "Events"}, newPlaces(r.rows)
	sheet.Add(grid.Texts("ID", "Title", "Location", "Start", "End", "Time zone", "All day", "Repeats", "Except", "Status")...)
	for i, row := range r.rows {
		if err := spreadsheet.AppendRow(sheet, grid.Row{Number: i + 2, Cells: row.cells(places)}, r.limits); err != nil {
			return nil, err
		}
	}
	if places.unclear != nil {
		r.warnings = append(r.warnings, formats.Noticef("read as one place each, like an address: %s; if commas part several places, give --list Location", value.List(places.unclear, 4)))
	}
	return &spreadsheet.Source{Sheets: []*grid.Sheet{sheet}, Warnings: r.warnings, Carried: formats.Mapping{
		HeaderRow: 1, ID: "ID", Label: "Title", Resources: []string{"Location"}, Lists: []string{"none"}, Start: "Start", End: "End", EndDay: "free",
		Zone: "Time zone", AllDay: "All day", Repeats: "Repeats", Except: "Except", Status: "Status",
	}}, nil
}
