package build

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/formats/internal/text/zones"
	"github.com/packsheet/packsheet/solve/schedule"
)

// clockPlan has the zones that a sheet names, and the one whose wall clock the schedule keeps.
type clockPlan struct {
	named map[string]*time.Location // nil for a name that is no zone
	home  *time.Location
	// mixed is set if some times are written by another clock than home's.
	mixed bool
}

// planClocks makes the commonest zone the home. UTC is that only if there is no other, since nobody lives by it.
func (r *Reader) planClocks() *clockPlan {
	plan := &clockPlan{named: map[string]*time.Location{}}
	uses, most := map[string]int{}, -1
	for _, row := range r.Rows {
		name := r.Roles.Zone.Text(row)
		zone, known := plan.named[name]
		if !known {
			zone, _ = zones.Find(name)
			plan.named[name] = zone
		}
		if zone == nil {
			continue
		}
		uses[zone.String()]++
		if zone.String() == "UTC" {
			uses["UTC"] = 0
		}
		if uses[zone.String()] > most {
			plan.home, most = zone, uses[zone.String()]
		}
	}
	if plan.home == nil {
		return plan
	}
	plan.mixed = len(uses) > 1 || slices.ContainsFunc(r.Rows, func(row *grid.Row) bool {
		times, _ := r.parser.Parse(r.Roles.Slots[0].Start.Text(row))
		return times.From.HasOffset
	})
	if !strings.Contains(plan.home.String(), ":") { // an offset such as +05:30 has no IANA name
		r.Schedule.Zone = plan.home.String()
	}
	r.Notef("All times are compared and shown by the clock of %s.", plan.home)
	return plan
}

// hasZone reports whether the sheet or a flag names any zone.
func (r *Reader) hasZone() bool {
	if r.zones == nil && r.Roles.Zone.IsSet() {
		r.zones = r.planClocks()
	}
	return r.zones != nil && r.zones.home != nil
}

// zoneOf returns the zone of a row's times, or nil if the sheet names none.
func (r *Reader) zoneOf(row *grid.Row) *time.Location {
	setting := r.Roles.Zone
	name := setting.Text(row)
	if !r.hasZone() && name == "" {
		return nil
	}
	zone := r.zones.named[name]
	switch {
	case zone != nil && setting.Column != nil:
		setting.Column.Sample(zone.String())
	case zone == nil && name != "":
		r.badCell(row, setting.Column, "a time zone such as Europe/Paris, Eastern Standard Time or UTC+2")
	}
	return cmp.Or(zone, r.zones.home)
}

// settleOffsets returns the zone in which a row's start and end are then both written.
// A series keeps to the row's zone, where its hour stays the same when the clocks change.
func (r *Reader) settleOffsets(row *grid.Row, s *assign.Slot, t *timeCells, from *point, repeats bool) *time.Location {
	zone, to := r.zoneOf(row), &t.end.from
	switch {
	case !from.hasClock:
		return zone
	case zone == nil:
		r.refuseHalfZoned(row, s, from.hasOffset || to.hasOffset)
		return nil
	case !from.hasOffset && to.hasOffset && s.End == nil: // "9:00-10:00Z"
		from.offset, from.hasOffset = to.offset, true
	case !from.hasOffset && r.zones.mixed && r.Roles.Zone.Text(row) == "":
		r.Count("has no time zone, so it is read as "+zone.String(), row)
	}
	if !from.hasOffset {
		if to.hasOffset {
			to.clock += offsetAt(max(to.day, from.day)*value.Day+to.clock-to.offset, zone) - to.offset
		}
		return zone
	}
	if to.hasOffset {
		to.clock += from.offset - to.offset
	}
	if !repeats || from.calendar != schedule.Dated {
		return time.FixedZone("", int(from.offset))
	}
	shift := offsetAt(from.seconds()-from.offset, zone) - from.offset
	from.clock, to.clock = from.clock+shift, to.clock+shift
	return zone
}

// refuseHalfZoned reports local times beside times with an offset, which cannot be compared without a zone.
func (r *Reader) refuseHalfZoned(row *grid.Row, s *assign.Slot, hasOffset bool) {
	if r.firstHasOffset == nil {
		r.firstHasOffset = new(hasOffset)
	}
	if *r.firstHasOffset != hasOffset && !r.Mapping.NoGuess && r.Mapping.Zone == "" {
		r.badCell(row, cmp.Or(s.Start, s.Date), "a UTC offset on all times or on none; or say where the others are local, as in --zone Europe/Paris")
	}
}

func offsetAt(instant int64, zone *time.Location) int64 {
	_, offset := time.Unix(instant, 0).In(zone).Zone()
	return int64(offset)
}

// instantOf reads a wall clock as calendars do: a time that comes twice is the first, and one that is skipped keeps the old offset.
func instantOf(wall int64, zone *time.Location) int64 {
	before, after := offsetAt(wall-value.Day, zone), offsetAt(wall+value.Day, zone)
	if before != after && offsetAt(wall-before, zone) != before && offsetAt(wall-after, zone) == after {
		return wall - after
	}
	return wall - before
}

// onWall returns all that a wall clock shows between two instants. Where it goes back that is more than
// its readings at the two ends, and so spans that share an instant always overlap.
func onWall(start, end int64, zone *time.Location) schedule.Span {
	span := schedule.Span{Start: start + offsetAt(start, zone), End: end + offsetAt(max(start, end-1), zone)}
	for _, near := range []int64{start, max(start, end-value.Day)} {
		if _, next := time.Unix(near, 0).In(zone).ZoneBounds(); !next.IsZero() && next.Unix() < end {
			change := next.Unix()
			span.Start, span.End = min(span.Start, change+offsetAt(change, zone)), max(span.End, change+offsetAt(change-1, zone))
		}
	}
	return span
}

// bringHome puts spans on the schedule's clock. elapsed says that their lengths are time that passes, not a difference of clocks.
func (r *Reader) bringHome(spans []schedule.Span, row *grid.Row, s *assign.Slot, zone *time.Location, elapsed bool) {
	if zone == nil || !r.zones.mixed && zone.String() == r.zones.home.String() {
		return
	}
	home := r.zones.home
	if r.Schedule.Calendar != schedule.Dated {
		shift, steady := steadyShift(zone, home)
		if !steady {
			r.badCell(row, cmp.Or(s.Date, s.Start), "a full date, since the hours between this time zone and "+home.String()+" change during the year; or give offsets such as UTC-5 as the zones")
		}
		for i, span := range spans {
			start := span.Start + shift
			if r.Schedule.Calendar == schedule.Weekly {
				start = (start + value.Week) % value.Week
			}
			spans[i] = schedule.Span{Start: start, End: start + span.End - span.Start}
		}
		return
	}
	for i, span := range spans {
		start := instantOf(span.Start, zone)
		end := instantOf(span.End, zone)
		if elapsed || end <= start {
			end = start + span.End - span.Start
		}
		spans[i] = onWall(start, end, home)
		if wall := spans[i].Start; instantOf(wall, home) != start {
			r.Count("starts in the hour that comes twice when the clocks go back, so it is kept clear of both", row)
		}
	}
}

// steadyShift returns how far one zone's clock is behind another's, if that is the same all year.
func steadyShift(zone, home *time.Location) (shift int64, steady bool) {
	year := time.Date(2026, time.January, 1, 12, 0, 0, 0, time.UTC).Unix() // any year of today's rules
	shift = offsetAt(year, home) - offsetAt(year, zone)
	for week := range int64(52) {
		if at := year + week*value.Week; offsetAt(at, home)-offsetAt(at, zone) != shift {
			return 0, false
		}
	}
	return shift, true
}
