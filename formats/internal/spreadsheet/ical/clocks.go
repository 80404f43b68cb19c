package ical

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats/internal/text/zones"
)

// The layouts of a date and of a time on a clock; UTC adds a Z.
const (
	DateLayout = "20060102"
	TimeLayout = "20060102T150405"
)

const day = 24 * time.Hour

// A clock is a time zone. The nil clock is that of floating times, which are the same everywhere.
type clock struct {
	// name is empty for a zone that only the file knows.
	name   string
	offset func(instant time.Time) time.Duration
}

var utc = clockOf(time.UTC)

func clockOf(zone *time.Location) *clock {
	return &clock{zone.String(), func(instant time.Time) time.Duration {
		_, seconds := instant.In(zone).Zone()
		return time.Duration(seconds) * time.Second
	}}
}

// Instant returns when a zone's clocks show a time, which is given as if in UTC.
func Instant(wall time.Time, zone *time.Location) time.Time { return clockOf(zone).instant(wall) }

// instant takes a time that comes twice or never by the offset before the change, as RFC 5545 does.
func (c *clock) instant(wall time.Time) time.Time {
	before, after := c.offset(wall.Add(-day)), c.offset(wall.Add(day))
	if c.offset(wall.Add(-before)) != before && c.offset(wall.Add(-after)) == after {
		return wall.Add(-after)
	}
	return wall.Add(-before)
}

// A moment is what a clock shows, held as if in UTC.
type moment struct {
	wall   time.Time
	clock  *clock
	isDate bool
}

// on returns what another clock shows at the moment.
func (m moment) on(other *clock) time.Time {
	if m.isDate || m.clock == nil || other == nil || m.clock == other {
		return m.wall
	}
	instant := m.clock.instant(m.wall)
	return instant.Add(other.offset(instant))
}

// A length has days, which follow the clock, and an exact rest.
type length struct {
	days int
	rest time.Duration
}

var lengthPattern = regexp.MustCompile(`^\+?P(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,7})M)?(?:(\d{1,9})S)?)?$`)

func parseLength(text string) (length, bool) {
	found := lengthPattern.FindStringSubmatch(strings.ToUpper(text))
	var n [6]int
	for i := range found {
		n[i], _ = strconv.Atoi(found[i]) // a missing part is 0
	}
	return length{7*n[1] + n[2], time.Duration(n[3])*time.Hour + time.Duration(n[4])*time.Minute + time.Duration(n[5])*time.Second}, found != nil
}

func (m moment) plus(l length) moment {
	m.wall = m.wall.AddDate(0, 0, l.days)
	if m.isDate || m.clock == nil {
		return moment{m.wall.Add(l.rest), m.clock, m.isDate && l.rest%day == 0}
	}
	return moment{wall: m.on(utc).Add(l.rest), clock: utc}
}

func (m moment) until(end moment) length {
	if m.isDate || end.isDate || m.clock == nil || end.clock == nil {
		return length{rest: end.wall.Sub(m.wall)}
	}
	return length{rest: end.on(utc).Sub(m.on(utc))}
}

// clocks has the time zones of one calendar.
type clocks struct {
	// floating is the one that the calendar gives for times without any, and home the one in which UTC is shown.
	floating, home *clock
	byID           map[string]*clock
	definitions    map[string]*component
	// firstYear is that of the earliest event.
	firstYear int
}

func newClocks(calendar *component) *clocks {
	c := &clocks{byID: map[string]*clock{}, definitions: map[string]*component{}, firstYear: lastYear}
	c.floating = c.known(calendar.text("X-WR-TIMEZONE"))
	c.home = c.floating
	for _, child := range calendar.children {
		if child.kind == "VTIMEZONE" {
			c.definitions[child.text("TZID")] = child
		} else if start := child.first("DTSTART"); start != nil && child.kind == "VEVENT" {
			if year, err := strconv.Atoi(start.value[:min(4, len(start.value))]); err == nil {
				c.firstYear = min(c.firstYear, year)
			}
			if c.home == nil {
				c.home = c.known(start.parameter("TZID"))
			}
		}
	}
	return c
}

// known returns the zone that an id names, which may have a maker's path before it, or nil.
func (c *clocks) known(id string) *clock {
	found, isTried := c.byID[id]
	if isTried || len(id) > 200 {
		return found
	}
	for name := id; name != "" && found == nil; _, name, _ = strings.Cut(name, "/") {
		if zone, ok := zones.Find(name); ok && (name == id || strings.Contains(name, "/")) {
			found = clockOf(zone)
		}
	}
	c.byID[id] = found
	return found
}

// moment reads one of the values of an event's property.
func (c *clocks) moment(event *component, p *property, text string) (moment, error) {
	digits, isUTC := strings.CutSuffix(strings.NewReplacer("-", "", ":", "", " ", "").Replace(strings.ToUpper(text)), "Z")
	if date, err := time.Parse(DateLayout, digits); err == nil {
		return moment{date, c.floating, true}, nil
	}
	wall, err := time.Parse(TimeLayout, digits)
	id := p.parameter("TZID")
	switch {
	case err != nil:
		return moment{}, event.fault(p.line, "has the %s %.40q, which is no date or time; write it like 20270315 or 20270315T180000", p.name, text)
	case isUTC:
		return moment{wall: wall, clock: utc}, nil
	case id == "":
		return moment{wall: wall, clock: c.floating}, nil
	case c.known(id) == nil:
		c.byID[id] = defined(c.definitions[id], c.firstYear)
		if c.byID[id] == nil {
			delete(c.definitions, id)
			return moment{}, event.fault(p.line, "is in the time zone %.60q, which is not known and has no VTIMEZONE that can be read; give a TZID such as Europe/Paris", id)
		}
	}
	return moment{wall: wall, clock: c.byID[id]}, nil
}
