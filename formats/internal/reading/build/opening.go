package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

var (
	alwaysOpen = vocabulary.Of("always, 24/7, 24h, 24 h, 24 hours, all day, any time, anytime, immer, toujours, siempre, sempre, altijd")
	everyDay   = strings.NewReplacer("daily", "", "every day", "", "täglich", "", "weekdays", "Mon-Fri", "weekends", "Sat-Sun")
)

// applyOpenings closes each resource outside its hours. Hours given by name replace those for all.
func (r *Reader) applyOpenings(terms []Term, resourcesOf func(Term) []int) {
	hours, ranks := map[int][]schedule.Closure{}, map[int]int{}
	for _, t := range terms {
		if t.Kind != Open {
			continue
		}
		open, ok := r.openings(t.Text)
		if !ok {
			r.termFault(t, fmt.Sprintf("%q are no opening hours that fit the requests' own times; write them like 09:00-17:00, Mon-Fri 09:00-17:00; Sat 10:00-14:00, or 2027-03-02 9:00-12:00", t.Text))
			continue
		}
		rank, resources := count(t.Name != ""), resourcesOf(t)
		for _, resource := range resources {
			if rank > ranks[resource] {
				hours[resource], ranks[resource] = nil, rank
			}
			if rank == ranks[resource] {
				hours[resource] = append(hours[resource], open...)
			}
			if all := hours[resource]; slices.ContainsFunc(all, func(c schedule.Closure) bool { return (c.Period == 0) != (all[0].Period == 0) }) {
				r.termFault(t, "the opening hours mix dates with hours that repeat; keep to one kind, and list the exceptions as Unavailable")
				return
			}
		}
		if resources != nil {
			r.Notef("%s is open: %s.", cmp.Or(t.Name, "Every resource"), strings.Join(strings.Fields(t.Text), " "))
		}
	}
	for index, open := range hours {
		resource := &r.Schedule.Resources[index]
		resource.Closures = append(resource.Closures, outside(open)...)
	}
}

// openings reads a list of hours. After a comma, hours without days keep those before them.
func (r *Reader) openings(text string) (open []schedule.Closure, ok bool) {
	if alwaysOpen[value.Plain(text)] {
		return []schedule.Closure{{Span: schedule.Span{End: value.Day}, Period: value.Day}}, true
	}
	for entry := range strings.FieldsFuncSeq(everyDay.Replace(strings.ToLower(text)), func(char rune) bool { return char == ';' || char == '\n' }) {
		days, pending := "", ""
		pieces := strings.Split(entry, ",")
		for i, piece := range pieces {
			piece = strings.TrimSpace(pending + piece)
			at := strings.IndexAny(piece, "0123456789")
			pending = ""
			if at < 0 && i+1 < len(pieces) {
				pending = piece + ","
				continue
			}
			if times, _ := r.parser.Parse(piece); at > 0 || times.From.HasDate {
				days = piece[:max(0, at)]
			} else if at == 0 {
				piece = days + piece
			}
			hours, fits := r.closures(piece)
			if !fits {
				return nil, false
			}
			open = append(open, hours...)
		}
	}
	return open, open != nil
}

// outside returns the times that some hours leave, which either all repeat or all have dates.
func outside(open []schedule.Closure) (closed []schedule.Closure) {
	period := slices.MaxFunc(open, func(a, b schedule.Closure) int { return cmp.Compare(a.Period, b.Period) }).Period
	var spans []schedule.Span
	for _, hours := range open {
		if period == 0 {
			spans = append(spans, hours.Span)
			continue
		}
		// The round before may reach into this one.
		for start := (hours.Start%hours.Period+hours.Period)%hours.Period - hours.Period; start < period; start += hours.Period {
			spans = append(spans, schedule.Span{Start: start, End: start + hours.End - hours.Start})
		}
	}
	slices.SortFunc(spans, func(a, b schedule.Span) int { return cmp.Compare(a.Start, b.Start) })
	left := schedule.Span{End: period}
	if period == 0 {
		const century = 36525 * value.Day
		left = schedule.Span{Start: spans[0].Start - century, End: spans[len(spans)-1].End + century}
	}
	for _, span := range append(spans, schedule.Span{Start: left.End, End: left.End}) {
		if span.Start > left.Start {
			closed = append(closed, schedule.Closure{Span: schedule.Span{Start: left.Start, End: span.Start}, Period: period})
		}
		left.Start = max(left.Start, span.End)
	}
	return closed
}
