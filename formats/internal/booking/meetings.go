// Package booking lists what a plan grants meeting by meeting, for programs to read.
package booking

import (
	"cmp"
	"iter"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Sheet knows what the rows of a request say and a schedule does not keep.
type Sheet interface {
	// IdleTimes yields the times of the rows that need no resource, each after its row's number.
	IdleTimes(request int) iter.Seq2[int, schedule.Span]
	// Periods returns the periods of each row, by its number. A cell of a grid may cover several.
	Periods(request int) map[int][]string
}

// A Meeting is one row of a request at one time, with all that it holds then.
type Meeting struct {
	Row              int
	Start, End, Slot string
	Resources        []string
}

// A Lister lists the meetings of one schedule. It is not safe for concurrent use.
type Lister struct {
	schedule *schedule.Schedule
	sheet    Sheet
	// spelled has each moment once, however many meetings start or end at it.
	spelled map[int64]string
}

// NewLister returns the lister of a schedule. The sheet is nil if it came from none.
func NewLister(s *schedule.Schedule, sheet Sheet) *Lister {
	return &Lister{schedule: s, sheet: sheet, spelled: map[int64]string{}}
}

// An occasion is what tells the meetings of a request apart.
type occasion struct {
	row int
	schedule.Span
	slot string
}

func (o occasion) compare(other occasion) int {
	return cmp.Or(
		cmp.Compare(o.row, other.row),
		cmp.Compare(o.Start, other.Start),
		cmp.Compare(o.End, other.End),
		cmp.Compare(len(o.slot), len(other.slot)), // period 9 comes before period 10
		cmp.Compare(o.slot, other.slot),
	)
}

// A claim is a resource that is held on some occasion.
type claim struct {
	occasion
	// name is empty if only a time is asked for.
	name string
}

// Meetings returns the meetings that some uses give a request, by row and then by time.
func (l *Lister) Meetings(request int, uses []schedule.Use) (meetings []Meeting) {
	claims := l.claimsOf(request, uses)
	slices.SortStableFunc(claims, func(a, b claim) int { return a.compare(b.occasion) })
	isNamed := map[claim]bool{}
	for i, c := range claims {
		if i == 0 || c.occasion != claims[i-1].occasion {
			meetings = append(meetings, l.meetingAt(c.occasion))
		}
		if c.name != "" && !isNamed[c] {
			isNamed[c] = true
			last := &meetings[len(meetings)-1]
			last.Resources = append(last.Resources, c.name)
		}
	}
	return meetings
}

func (l *Lister) claimsOf(r int, uses []schedule.Use) (claims []claim) {
	request := &l.schedule.Requests[r]
	var periods map[int][]string
	if l.sheet != nil {
		periods = l.sheet.Periods(r)
	}
	slots := slotsOf(request, periods)
	for _, use := range uses {
		part := &request.Parts[use.Part]
		c := claim{occasion: occasion{row: part.Row, Span: schedule.Always, slot: slots[use.Part]}}
		if resource := &l.schedule.Resources[use.Resource]; !resource.Abstract {
			c.name = resource.Name
		}
		if len(part.Spans) == 0 || part.Spans[0] == schedule.Always {
			if c.name != "" { // a budget or a listed constraint is no meeting
				claims = append(claims, c)
			}
			continue
		}
		for _, span := range part.Spans {
			c.Span = schedule.Span{Start: span.Start + use.Delay, End: span.End + use.Delay}
			claims = append(claims, c)
		}
	}
	// The sheet does not say which option an idle time belongs to.
	if l.sheet != nil && !hasAlternatives(request) {
		for row, span := range l.sheet.IdleTimes(r) {
			claims = append(claims, claim{occasion: occasion{row: row, Span: span, slot: onlyOne(periods[row])}})
		}
	}
	if claims == nil && !isOpen(request, uses) { // it goes ahead, and needs nothing that has a name
		row := 0
		if len(request.Rows) > 0 {
			row = request.Rows[0]
		}
		claims = []claim{{occasion: occasion{row: row, Span: schedule.Always, slot: onlyOne(periods[row])}}}
	}
	return claims
}

// slotsOf returns the period of each part that has one, by the part's index.
func slotsOf(request *schedule.Request, periods map[int][]string) map[int]string {
	if periods == nil {
		return nil
	}
	slots := map[int]string{}
	partsSeen := map[int]int{}
	for p := range request.Parts {
		row := request.Parts[p].Row
		slots[p] = onlyOne(periods[row])
		// A cell that covers several periods has a part for each, in their order.
		if nth := partsSeen[row]; nth < len(periods[row]) {
			slots[p] = periods[row][nth]
		}
		partsSeen[row]++
	}
	return slots
}

// onlyOne returns the period that all of a list are, or nothing.
func onlyOne(periods []string) string {
	if len(periods) == 0 || slices.ContainsFunc(periods, func(period string) bool { return period != periods[0] }) {
		return ""
	}
	return periods[0]
}

func (l *Lister) meetingAt(o occasion) Meeting {
	meeting := Meeting{Row: o.row, Slot: o.slot, Resources: []string{}}
	if o.Span != schedule.Always {
		meeting.Start = l.spell(o.Start)
		meeting.End = l.spell(o.End)
	}
	return meeting
}

func (l *Lister) spell(seconds int64) string {
	text, isKnown := l.spelled[seconds]
	if isKnown {
		return text
	}
	names := calendar.Names(l.schedule.Calendar)
	if l.schedule.Calendar == schedule.Dated { // a stamp would leave the clock out at midnight
		text = time.Unix(seconds, 0).UTC().Format(time.DateOnly) + " " + names.Clock(seconds)
	} else {
		text = names.Stamp(seconds)
	}
	l.spelled[seconds] = text
	return text
}
