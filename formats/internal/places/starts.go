package places

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/solve/schedule"
)

// startingParts returns the parts of a row whose starts are written: each
// that has a window, or else the last whose time tells its option from another.
func (f *form) startingParts(row []schedule.Use) (firstUses []schedule.Use) {
	for _, u := range row {
		if u.Need == 0 && f.partOf(u).Windows != nil {
			firstUses = append(firstUses, u)
		}
	}
	if firstUses != nil {
		return firstUses
	}
	for _, u := range slices.Backward(row) {
		if u.Need == 0 && f.tellsOptionByStart(u.Part) {
			return []schedule.Use{u}
		}
	}
	return nil
}

// startsOf returns the moments that are written for the uses of a row.
func (f *form) startsOf(row []schedule.Use) (starts []int64) {
	for _, u := range f.startingParts(row) {
		starts = append(starts, firstSpan(f.partOf(u)).Start+u.Delay)
	}
	return starts
}

// writeStarts returns the Planned start cell.
func (f *form) writeStarts(starts []int64) string {
	stamps := make([]string, len(starts))
	for i, start := range starts {
		stamps[i] = calendar.Names(f.Calendar).Stamp(start)
	}
	return strings.Join(stamps, separator)
}

// readStarts gives the uses of a row their delays, and reports whether its
// Planned start cell fits. The cell is ignored on a row whose time is fixed.
func (r *reader) readStarts(row []schedule.Use) bool {
	stamps := r.starts[r.rowOf(row[0])]
	starting := r.startingParts(row)
	if len(starting) == 0 || len(stamps) == 0 {
		return len(starting) == 0
	}
	if r.isLenient && r.partOf(starting[0]).Windows == nil {
		// Earlier releases gave the start of an option's last part, even if all options shared it.
		return slices.ContainsFunc(row, func(u schedule.Use) bool {
			_, ok := r.delayAt(r.partOf(u), stamps[0])
			return ok
		})
	}
	if r.isLenient && len(stamps) == 1 {
		// They also gave one start for all the windows of a row.
		stamps = slices.Repeat(stamps, len(starting))
	}
	if len(stamps) != len(starting) {
		return false
	}
	for i, first := range starting {
		delay, ok := r.delayAt(r.partOf(first), stamps[i])
		if !ok {
			return false
		}
		for j := range row {
			if row[j].Part == first.Part {
				row[j].Delay = delay
			}
		}
	}
	return true
}

// delayAt returns the delay with which a part starts at a stamp, if that is one of its starts.
func (f *form) delayAt(part *schedule.Part, at stamp) (delay int64, ok bool) {
	windows := part.Windows
	if windows == nil {
		windows = []schedule.Window{{}}
	}
	origin := firstSpan(part).Start
	for _, moment := range at {
		for _, w := range windows {
			delay = nextOccurrence(f.Calendar, moment, origin+w.First) - origin
			if delay >= w.First && delay <= w.Last && (delay-w.First)%max(1, f.Step) == 0 {
				return delay, true
			}
		}
	}
	return 0, false
}
