package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// applyTerms gives the resources what the terms say of them, and settles the rules that depend on that.
func (r *Reader) applyTerms(terms []Term) {
	divided := divisionsOf(terms)
	r.divide(divided, terms)
	if len(terms) > 0 {
		r.describeResources(terms, divided)
	}
	r.settleQuantities()
	r.settleWants()
	r.checkDivisions()
	r.runRulesAfterResources()
	r.noteMargin(r.Roles.Demands.Setup, "before")
	r.noteMargin(r.Roles.Demands.Teardown, "after")
}

// describeResources applies a term for all before those that name some.
func (r *Reader) describeResources(terms []Term, divided divisions) {
	named := map[string][]int{}
	for i, resource := range r.Schedule.Resources {
		keys := []string{"", value.Key(resource.Name), value.Key(resource.Kind), value.Key(resource.Kind + " " + resource.Name)}
		slices.Sort(keys)
		for _, key := range slices.Compact(keys) {
			if !resource.Abstract {
				named[key] = append(named[key], i)
			}
		}
	}
	terms = slices.Clone(terms)
	slices.SortStableFunc(terms, func(a, b Term) int { return min(1, len(a.Name)) - min(1, len(b.Name)) })
	ownHours := map[string]bool{}
	for _, t := range terms {
		ownHours[value.Key(t.Name)] = ownHours[value.Key(t.Name)] || t.Kind == Open
	}
	// The parts of a room are shut when it is.
	resourcesOf := func(t Term) []int {
		resources := named[value.Key(t.Name)]
		for _, part := range divided.within(t.Name) {
			if t.Kind == Closed || t.Kind == Open && !ownHours[value.Key(part)] {
				resources = slices.Concat(resources, named[value.Key(part)])
			}
		}
		return resources
	}
	var unused []string
	seated := map[string]string{}
	for _, t := range terms {
		resources := resourcesOf(t)
		if resources == nil && t.Name != "" && !t.mayGoUnused && t.Kind != Seats && t.Kind != Equipment && !slices.Contains(unused, t.Name) {
			unused = append(unused, t.Name)
		}
		if key := value.Key(t.Name); t.Kind == Seats && t.place.Cell != "" && resources != nil {
			if other, known := seated[key]; known && other != t.Text {
				r.termFault(t, fmt.Sprintf("%s has %s seats here but %s above; give each room a name of its own", t.Name, t.Text, other))
			}
			seated[key] = t.Text
		}
		if problem := r.applyTerm(t, resources); problem != "" {
			r.termFault(t, problem)
		}
	}
	r.applyOpenings(terms, resourcesOf)
	if unused != nil {
		r.Warnf("given a capacity or hours, but no request asks for it (check the spelling): %s", value.List(unused, 6))
	}
}

func (r *Reader) termFault(t Term, problem string) {
	t.place.Message = problem
	if t.place.Cell == "" {
		t.place.Message = "--" + termFlags[t.Kind] + ": " + problem
	}
	r.termFaults = append(r.termFaults, t.place)
}

func (r *Reader) applyTerm(t Term, resources []int) (problem string) {
	switch t.Kind {
	case Units:
		return r.applyUnits(t, resources)
	case Closed:
		return r.applyClosed(t, resources)
	case Seats:
		seats, _ := wholeNumber(t.Text)
		if seats == 0 && resources != nil && r.Roles.Demands.Size != nil {
			return fmt.Sprintf("%q is no number of seats; give one such as 30", t.Text)
		}
		for _, resource := range resources {
			r.Schedule.Resources[resource].Seats = seats
		}
	case Equipment:
		for _, resource := range resources {
			r.equip(&r.Schedule.Resources[resource], t.Text)
		}
	default: // parts and opening hours are applied all together
	}
	return ""
}

func (r *Reader) applyUnits(t Term, resources []int) (problem string) {
	subject := cmp.Or(t.Name, "Every resource")
	units, ok := wholeNumber(t.Text)
	if !ok {
		return fmt.Sprintf("%q is no capacity; give the number of units, such as 3", t.Text)
	}
	for _, resource := range resources {
		r.rooms.sized[resource] = true
		r.Schedule.Resources[resource].Capacity = units
		if units == 0 {
			r.Schedule.Resources[resource].Closures = append(r.Schedule.Resources[resource].Closures, schedule.Closure{Span: schedule.Always})
		}
	}
	if r.Roles.Wishes != nil && !r.Roles.Slots[0].Timed() {
		r.Notef("%s has room for %d.", subject, units)
		return ""
	}
	if t.place.Cell != "" && !t.mayGoUnused && units >= 10 && units >= len(r.Schedule.Requests) && resources != nil && r.Roles.Demands.Quantity == nil {
		r.Warnf("%s can take %d requests at once, which is all of them; if its Capacity counts seats, head the column Seats", subject, units)
	} else if units != 1 && resources != nil {
		r.Notef("%s has %d interchangeable units.", subject, units)
	}
	return ""
}

func (r *Reader) applyClosed(t Term, resources []int) (problem string) {
	for text := range strings.FieldsFuncSeq(t.Text, func(char rune) bool { return char == ';' || char == '\n' }) {
		closures, ok := r.closures(text)
		if !ok {
			return fmt.Sprintf("%q is no time that fits the requests' own; write it like 12:00-13:00, Fri 14:00-18:00, 2027-03-02 or 2027-03-02 9:00-12:00", strings.TrimSpace(text))
		}
		for _, resource := range resources {
			r.Schedule.Resources[resource].Closures = append(r.Schedule.Resources[resource].Closures, closures...)
		}
	}
	if resources != nil {
		r.Notef("%s is unavailable: %s.", cmp.Or(t.Name, "Every resource"), strings.Join(strings.Fields(t.Text), " "))
	}
	return ""
}

// closures reads hours of every day, hours or the whole of some weekdays, or a stretch of dates.
func (r *Reader) closures(text string) (closures []schedule.Closure, ok bool) {
	times, ok := r.parser.Parse(text)
	from, to, calendar := times.From, times.To, r.Schedule.Calendar
	if !times.IsRange {
		to = from
	}
	if !ok || from.HasClock && !times.IsRange || calendar == schedule.Timeless || to.Weekdays != "" && times.IsRange {
		return nil, false
	}
	span := schedule.Span{Start: int64(from.Clock), End: int64(to.Clock)}
	if !from.HasClock || !to.HasDate && span.End <= span.Start {
		span.End += value.Day
	}
	switch {
	case from.HasDate:
		monthFirst := cmp.Or(r.Mapping.DateOrder, r.ProvenDateOrder()) == "mdy"
		from.Date, to.Date = r.asFlagged(from.Date), r.asFlagged(to.Date)
		first, firstOK := from.Date.Days(monthFirst)
		last, lastOK := to.Date.Days(monthFirst)
		if !to.HasDate {
			last, lastOK = first, true
		}
		other, isOpen := from.Date.Days(!monthFirst)
		isOpen = isOpen && other != first && r.Mapping.DateOrder+r.ProvenDateOrder() == "" && strings.Count(text, ".") < 2
		span.Start, span.End = span.Start+first*value.Day, span.End+last*value.Day
		fits := calendar == schedule.Dated && !from.Date.Yearless || calendar == schedule.Yearless && from.Date.Yearless
		return []schedule.Closure{{Span: span}}, fits && firstOK && lastOK && !isOpen && span.End > span.Start
	case from.Weekdays == "":
		return []schedule.Closure{{Span: span, Period: value.Day}}, true
	}
	days, _ := value.ChooseAlphabet([]string{from.Weekdays}).Parse(from.Weekdays)
	monday := 0
	if calendar == schedule.Dated {
		monday = -mondayOffset
	}
	for day := range 7 {
		if midnight := int64(monday+day) * value.Day; days.Has(day) {
			closures = append(closures, schedule.Closure{Span: schedule.Span{Start: midnight + span.Start, End: midnight + span.End}, Period: value.Week})
		}
	}
	return closures, calendar == schedule.Dated || calendar == schedule.Weekly
}
