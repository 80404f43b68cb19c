package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// full says that a pool has too little left. needs is the subject and verb for what is wanted.
func (w *Words) full(o schedule.Obstacle, needs string) string {
	resource, title := &w.Resources[o.Resource], w.Title(o.Resource)
	units := int64(max(1, resource.Capacity))
	amount := func(units int64) string { return solve.Decimal{Units: units, Scale: resource.Scale}.String() }
	when := w.during(o.Span)
	if when != "" && w.hasMargins(o.Resource) {
		when += ", counting setup and teardown"
	}
	switch {
	case o.Excess.Used == 0:
		return fmt.Sprintf("%s has only %s, and %s %s", title, amount(units), needs, amount(o.Excess.Wanted))
	case !resource.Bulk && o.Excess.Used >= units:
		return fmt.Sprintf("%s is full (all %d units)%s", title, units, when)
	}
	return fmt.Sprintf("%s has %s of %s left%s, and %s %s", title, amount(max(0, units-o.Excess.Used)), amount(units), when, needs, amount(o.Excess.Wanted))
}

// overQuota says that a quota has too little left.
func (w *Words) overQuota(o schedule.Obstacle, needs string) string {
	e, title := o.Excess, w.Title(o.Resource)
	quota, period := w.Resources[o.Resource].Quotas[e.Quota], w.during(o.Span)
	if quota.Per == schedule.PerWeek && o.Span != schedule.Always {
		period = " in the week of " + calendar.Names(w.Calendar).DayName(calendar.DayOf(o.Span.Start))
	}
	noun := "booking" // a request that meets several times counts as often
	if e.Wanted == 1 && e.Used == int64(len(e.Holders)+e.More) {
		noun = "request"
	}
	bare := func(amount int64) string { return strconv.FormatInt(amount, 10) }
	spelled := func(amount int64) string {
		if amount == 1 {
			return "1 " + noun
		}
		return bare(amount) + " " + noun + "s"
	}
	if quota.InSeconds {
		bare, spelled = hours, hours
	}
	switch {
	case e.Used == 0:
		return fmt.Sprintf("%s may have at most %s%s, and %s %s", title, spelled(quota.Most), period, needs, bare(e.Wanted))
	case e.Used > quota.Most:
		return fmt.Sprintf("%s may have at most %s%s, and already has %s", title, spelled(quota.Most), period, bare(e.Used))
	case quota.InSeconds:
		return fmt.Sprintf("%s already has %s of its %s%s", title, hours(e.Used), hours(quota.Most), period)
	case e.Used < quota.Most:
		return fmt.Sprintf("%s already has %d of its %s%s, and %s %d", title, e.Used, spelled(quota.Most), period, needs, e.Wanted)
	}
	return fmt.Sprintf("%s already has %s%s", title, spelled(e.Used), period)
}

// hours spells a length without days, as working time is counted.
func hours(seconds int64) string {
	if seconds < value.Day {
		return value.Length(seconds)
	}
	return strings.TrimSuffix(fmt.Sprintf("%d h %s", seconds/value.Hour, value.Length(seconds%value.Hour)), " 0 min")
}

// during spells a span so that it can follow a clause.
func (w *Words) during(span schedule.Span) string {
	switch when := w.When(span); when {
	case "":
		return ""
	case calendar.Names(w.Calendar).DayName(calendar.DayOf(span.Start)):
		return " on " + when
	default:
		return ", " + when
	}
}

// holders names, after a colon, the first requests that count towards a limit.
func (w *Words) holders(e *schedule.Excess) string {
	if len(e.Holders) == 0 {
		return ""
	}
	return ": " + w.names(e.Holders, e.More)
}

// names lists the first of some requests, of which there is at least one, and counts the rest.
func (w *Words) names(named []schedule.Holder, more int) string {
	const mostNames = 3
	count := len(named) + more
	if count > mostNames {
		named = named[:min(len(named), mostNames-1)]
	}
	var names []string
	for _, holder := range named {
		names = append(names, w.Request(holder.Request, holder.Row))
	}
	if count > len(named) {
		names = append(names, fmt.Sprintf("%d more", count-len(named)))
	}
	return joinWithAnd(names)
}

// joinWithAnd makes "A, B and C" of at least one name.
func joinWithAnd(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
