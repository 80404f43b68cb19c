package build

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/solve/schedule"
)

// readEarlier returns the plan that an annotated copy holds, or nil.
func (r *Reader) readEarlier() []schedule.Earlier {
	if !r.isAnnotated() {
		return nil
	}
	earlier, found := make([]schedule.Earlier, len(r.Schedule.Requests)), false
	for i := range earlier {
		e := &earlier[i]
		var places []string
		for row := range r.PlacesOf(i) {
			for _, decision := range []formats.Decision{formats.Chosen, formats.NotChosen} {
				if strings.EqualFold(r.addedText(row, table.DecisionHeader), string(decision)) {
					e.Decided, e.Granted, found = true, decision == formats.Chosen, true
				}
			}
			if place := strings.TrimSpace(r.addedText(row, table.AssignedHeader) + " " + r.addedText(row, table.StartHeader)); place != "" {
				places = append(places, place)
			}
		}
		e.Place = strings.Join(places, " + ")
		if e.Place != "" {
			e.Uses = r.earlierUses(i)
		}
	}
	if !found {
		return nil
	}
	return earlier
}

// earlierUses reads Assigned and Planned start back. It returns nil for a request
// that now leaves no choice, and an empty list for a place that is none of its own.
func (r *Reader) earlierUses(index int) (uses []schedule.Use) {
	request, rows := &r.Schedule.Requests[index], map[int]*grid.Row{}
	for row := range r.PlacesOf(index) {
		rows[row.Number] = cmp.Or(rows[row.Number], row)
	}
	for option := range request.Options() {
		uses = r.earlierUsesIn(index, option, rows)
		if len(uses) > 0 || uses == nil {
			break
		}
	}
	return uses
}

func (r *Reader) earlierUsesIn(index, option int, rows map[int]*grid.Row) (uses []schedule.Use) {
	request := &r.Schedule.Requests[index]
	assigned, row, isOpen := "", 0, false
	for p, part := range request.PartsOf(option) {
		if part.Row != row {
			if assigned != "" {
				return []schedule.Use{}
			}
			assigned, row = r.addedText(rows[part.Row], table.AssignedHeader), part.Row
		}
		delay, ok := int64(0), true
		if request.LeavesStart(p) {
			delay, ok = r.earlierDelay(part, rows[part.Row])
			isOpen = true
		}
		for n, need := range part.Needs {
			use := schedule.Use{Part: p, Need: n, Resource: need.Resources[0], Delay: delay}
			if ok && r.Schedule.LeavesResource(index, p, n) {
				assigned, ok = r.cutAssigned(assigned, need, &use)
				isOpen = true
			}
			uses = append(uses, use)
		}
		if !ok {
			return []schedule.Use{}
		}
	}
	switch {
	case !isOpen:
		return nil
	case assigned != "":
		return []schedule.Use{}
	}
	return uses
}

var unitSuffix = regexp.MustCompile(`^ #([1-9]\d{0,8})`)

// cutAssigned takes the resource and unit for a need from the front of a list such as "Gate #3; Kim".
func (r *Reader) cutAssigned(list string, need schedule.Need, use *schedule.Use) (rest string, ok bool) {
	for _, resource := range need.Resources {
		name, unit := r.Schedule.Resources[resource].Name, 1
		if len(list) < len(name) || !strings.EqualFold(list[:len(name)], name) {
			continue
		}
		rest = list[len(name):]
		if r.Schedule.Resources[resource].Capacity > 1 && !r.Schedule.Resources[resource].Bulk {
			suffix := unitSuffix.FindStringSubmatch(rest)
			if suffix == nil {
				continue
			}
			unit, _ = strconv.Atoi(suffix[1]) // the pattern has matched digits
			rest = rest[len(suffix[0]):]
		}
		if rest, more := strings.CutPrefix(rest, "; "); more || rest == "" {
			use.Resource, use.Unit = resource, unit-1
			if r.Schedule.Resources[resource].Bulk {
				use.Unit = schedule.AllUnits
			}
			return rest, true
		}
	}
	return "", false
}

func (r *Reader) earlierDelay(part *schedule.Part, row *grid.Row) (delay int64, ok bool) {
	text, first := r.addedText(row, table.StartHeader), part.Spans[0].Start
	if part.Windows == nil {
		return 0, strings.EqualFold(calendar.Names(r.Schedule.Calendar).Stamp(first), text)
	}
	if r.Schedule.Calendar == schedule.Dated {
		for _, layout := range []string{"2006-01-02 15:04", time.DateOnly, time.DateTime} {
			if start, err := time.Parse(layout, text); err == nil {
				return start.Unix() - first, true
			}
		}
		return 0, false
	}
	for _, window := range part.Windows {
		for delay := window.First; delay <= window.Last; delay += r.Schedule.Step {
			if strings.EqualFold(calendar.Names(r.Schedule.Calendar).Stamp(first+delay), text) {
				return delay, true
			}
		}
	}
	return 0, false
}

// CountGranted returns how many requests an earlier plan chose.
func CountGranted(earlier []schedule.Earlier) (count int) {
	for _, e := range earlier {
		if e.Granted {
			count++
		}
	}
	return count
}
