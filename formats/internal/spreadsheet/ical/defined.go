package ical

import (
	"slices"
	"strings"
	"time"

	"github.com/teambition/rrule-go"

	"github.com/packsheet/packsheet/formats/internal/text/zones"
)

const (
	// lastYear is how far the rules of a file's own zone are followed.
	lastYear    = 2200
	mostChanges = 4000
)

// A change sets a zone's clocks to another offset.
type change struct {
	at       time.Time
	from, to time.Duration
}

// commonZones have between them the rules of most places whose clocks change.
var commonZones = strings.Fields(`Europe/London Europe/Berlin Europe/Athens America/New_York America/Chicago America/Denver America/Los_Angeles
	America/Anchorage America/Halifax America/St_Johns Australia/Sydney Australia/Adelaide Pacific/Auckland`)

// defined returns the zone of a VTIMEZONE, or nil if there is none that can be read.
// One that keeps the time of a common zone from the first year on is that zone.
func defined(definition *component, firstYear int) *clock {
	if definition == nil {
		return nil
	}
	var changes []change
	for _, observance := range definition.children {
		own := changesOf(observance)
		changes = append(changes, own...)
		if own == nil || len(changes) > mostChanges {
			return nil
		}
	}
	if changes == nil {
		return nil
	}
	slices.SortStableFunc(changes, func(a, b change) int { return a.at.Compare(b.at) })
	own := &clock{offset: func(instant time.Time) time.Duration {
		next, _ := slices.BinarySearchFunc(changes, instant.Add(time.Nanosecond), func(c change, t time.Time) int { return c.at.Compare(t) })
		if next == 0 {
			return changes[0].from
		}
		return changes[next-1].to
	}}
	since := time.Date(min(firstYear, lastYear-1), 1, 1, 0, 0, 0, 0, time.UTC)
	for _, name := range commonZones {
		if zone, ok := zones.Find(name); ok && agree(own, clockOf(zone), changes, since) {
			return clockOf(zone)
		}
	}
	return own
}

func agree(a, b *clock, changes []change, since time.Time) bool {
	differ := func(t time.Time) bool { return !t.Before(since) && a.offset(t) != b.offset(t) }
	for t := since; t.Year() < lastYear; t = t.Add(30 * day) {
		if differ(t) {
			return false
		}
	}
	return !slices.ContainsFunc(changes, func(c change) bool { return differ(c.at) || differ(c.at.Add(-time.Second)) })
}

// changesOf returns the onsets of a STANDARD or DAYLIGHT, or nil if it cannot be read.
func changesOf(observance *component) (changes []change) {
	from, hasFrom := parseOffset(observance.text("TZOFFSETFROM"))
	to, hasTo := parseOffset(observance.text("TZOFFSETTO"))
	start, err := time.Parse(TimeLayout, observance.text("DTSTART"))
	if !hasFrom || !hasTo || err != nil {
		return nil
	}
	changes = []change{{start.Add(-from), from, to}}
	for _, p := range observance.all("RDATE") {
		for text := range strings.SplitSeq(p.value, ",") {
			onset, err := time.Parse(TimeLayout, text)
			if err != nil {
				return nil
			}
			changes = append(changes, change{onset.Add(-from), from, to})
		}
	}
	for _, p := range observance.all("RRULE") {
		options, err := rrule.StrToROption(tidyRule(p.value))
		if err != nil || options.Freq != rrule.YEARLY {
			return nil
		}
		options.Dtstart = start
		if options.Until.IsZero() || options.Until.Year() > lastYear {
			options.Until = time.Date(lastYear, 12, 31, 0, 0, 0, 0, time.UTC)
		}
		options.Until = options.Until.Add(max(0, from))
		rule, err := rrule.NewRRule(*options)
		if err != nil {
			return nil
		}
		next := rule.Iterator()
		for onset, ok := next(); ok && len(changes) <= mostChanges; onset, ok = next() {
			changes = append(changes, change{onset.Add(-from), from, to})
		}
	}
	return changes
}

func parseOffset(text string) (time.Duration, bool) {
	t, err := time.Parse("-070000", (text + "00")[:min(7, len(text)+2)])
	_, seconds := t.Zone()
	return time.Duration(seconds) * time.Second, err == nil
}
