package agenda

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"

	ics "github.com/arran4/golang-ical"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/ical"
	"github.com/packsheet/packsheet/solve/schedule"
)

// stamp stands for the time of writing, so that one plan always gives the same bytes.
const stamp = "20000101T000000Z"

// WritePlan writes the chosen requests of a plan as one calendar.
func WritePlan(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	a, notices, err := Of(plan, options)
	if err == nil && options.Resource != "" {
		a, err = a.only(options.Resource)
	}
	if err != nil {
		return nil, err
	}
	if len(a.Events) == 0 {
		notices = append(notices, formats.Noticef("the calendar has no events, and some programs refuse such a file"))
	}
	return notices, a.Write(w)
}

// Write writes the agenda as a calendar. Times in a zone are written in UTC, which no reader can take for another instant.
func (a *Agenda) Write(w io.Writer) error {
	out := writer{bufio.NewWriter(w), a.zone, a.until}
	out.line("BEGIN", "VCALENDAR")
	out.line("VERSION", "2.0")
	out.line("PRODID", "-//Packsheet//Packsheet//EN")
	out.line("X-WR-CALNAME", a.Name)
	if a.zone != nil {
		out.line("X-WR-TIMEZONE", a.zone.String())
	}
	for _, e := range a.Events {
		out.event(e)
	}
	out.line("END", "VCALENDAR")
	return out.Flush()
}

type writer struct {
	*bufio.Writer
	zone  *time.Location
	until int64
}

// event writes the first meeting with the starts of the others, and then each that differs from it.
func (w writer) event(e Event) {
	first, others := e.Meetings[0], e.Meetings[1:]
	inDays := !slices.ContainsFunc(e.Meetings, func(m Meeting) bool { return !isWholeDays(m.Span) })
	w.begin(e, first, inDays)
	if w.until != 0 {
		layout := ical.TimeLayout
		if inDays {
			layout = ical.DateLayout
		}
		_, _ = w.WriteString("RRULE:FREQ=WEEKLY;UNTIL=" + time.Unix(w.until-1, 0).UTC().Format(layout) + "\r\n") // Flush reports it
	}
	if len(others) > 0 {
		for _, m := range e.Meetings { // some readers drop the start unless it is listed too
			w.moment("RDATE", m.Start, inDays)
		}
	}
	w.line("END", "VEVENT")
	for _, m := range others {
		if w.length(m.Span, inDays) != w.length(first.Span, inDays) || !slices.Equal(m.Places, first.Places) {
			w.begin(e, m, inDays)
			w.moment("RECURRENCE-ID", m.Start, inDays)
			w.line("END", "VEVENT")
		}
	}
}

func (w writer) begin(e Event, m Meeting, inDays bool) {
	w.line("BEGIN", "VEVENT")
	w.line("UID", e.UID)
	w.line("DTSTAMP", stamp)
	w.line("SUMMARY", e.Title)
	w.line("LOCATION", strings.Join(m.Places, "; "))
	if len(m.Places) == 0 {
		w.line("TRANSP", "TRANSPARENT")
	}
	w.moment("DTSTART", m.Start, inDays)
	w.moment("DTEND", m.End, inDays)
}

func isWholeDays(span schedule.Span) bool { return span.Start%grid.Day == 0 && span.End%grid.Day == 0 }

func (w writer) length(span schedule.Span, inDays bool) time.Duration {
	return w.time(span.End, inDays).Sub(w.time(span.Start, inDays))
}

func (w writer) time(seconds int64, inDays bool) time.Time {
	wall := time.Unix(seconds, 0).UTC()
	if inDays || w.zone == nil {
		return wall
	}
	return ical.Instant(wall, w.zone)
}

func (w writer) moment(name string, seconds int64, inDays bool) {
	switch t := w.time(seconds, inDays); {
	case inDays:
		w.line(name+";VALUE=DATE", t.Format(ical.DateLayout))
	case w.zone == nil:
		w.line(name, t.Format(ical.TimeLayout))
	default:
		w.line(name, t.Format(ical.TimeLayout)+"Z")
	}
}

var folding = &ics.SerializationConfiguration{MaxLength: 75, PropertyMaxLength: 75, NewLine: "\r\n"}

// line writes a property, escaped and folded, unless it is empty.
func (w writer) line(name, text string) {
	if text == "" {
		return
	}
	// The library escapes a line feed, but lets through the other marks at which a reader may break a line.
	text = strings.Map(func(char rune) rune {
		if char != '\n' && unicode.In(char, unicode.Cc, unicode.Zl, unicode.Zp) {
			return ' '
		}
		return char
	}, strings.ReplaceAll(text, "\r\n", "\n"))
	property := ics.BaseProperty{IANAToken: name, Value: text}
	_ = property.SerializeTo(w, folding) // Flush reports it
}
