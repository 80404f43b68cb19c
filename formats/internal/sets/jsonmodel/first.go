package jsonmodel

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// storedSchedule is the stored form of the requests behind a model of version 1. Its own types keep the format still when those of package schedule change.
// Times are in seconds, and resources, alternatives and groups are named by position, from 1.
type storedSchedule struct {
	Calendar     string     `json:"calendar"`
	Buffer       int64      `json:"buffer,omitempty"`
	Step         int64      `json:"step,omitempty"`
	Resources    []resource `json:"resources"`
	Alternatives [][]int32  `json:"alternatives,omitempty"`
	Groups       []string   `json:"groups,omitempty"`
	Requests     []request  `json:"requests"`
}

var calendars = []string{schedule.Timeless: "none", schedule.Dated: "dates", schedule.Yearless: "dates-without-year",
	schedule.Numbered: "numbered-days", schedule.Weekly: "week", schedule.OneDay: "one-day", schedule.Counted: "numbers"}

type resource struct {
	Name     string    `json:"name"`
	Kind     string    `json:"kind,omitempty"`
	Title    string    `json:"title"`
	Rule     bool      `json:"rule,omitempty"`
	Capacity int       `json:"capacity,omitempty"`
	Closures []closure `json:"unavailable,omitempty"`
	Family   int       `json:"family,omitempty"` // it changes no plan, so a reader may pass over it
}

// span is a start and an end; without one, it is always.
type span *[2]int64

type closure struct {
	Span   span  `json:"span,omitempty"`
	Period int64 `json:"period,omitempty"`
}

type request struct {
	ID      string        `json:"id"`
	Label   string        `json:"label,omitempty"`
	Rows    []int         `json:"rows"`
	Weight  solve.Decimal `json:"weight"`
	Needs   []need        `json:"needs,omitempty"`
	Group   int32         `json:"group,omitempty"`
	TooLong bool          `json:"too_long,omitempty"`
	Pin     formats.Pin   `json:"pin,omitempty"`
	Skipped string        `json:"skipped,omitempty"`
}

type need struct {
	Resource int32 `json:"resource"`
	Any      int32 `json:"alternatives,omitempty"`
	Row      int32 `json:"row"`
	Entry    int16 `json:"entry,omitempty"`
	Span     span  `json:"span,omitempty"`
	Windowed bool  `json:"window,omitempty"`
	Delays   int32 `json:"later_starts,omitempty"`
}

func storeSpan(s schedule.Span) span {
	if s == schedule.Always {
		return nil
	}
	return &[2]int64{s.Start, s.End}
}

func scheduleOf(p *formats.Problem) *storedSchedule {
	from := p.Schedule
	if from == nil || p.Explainer == nil {
		return nil
	}
	s := &storedSchedule{Calendar: calendars[from.Calendar], Buffer: from.Buffer, Step: from.Step, Groups: from.Groups}
	for _, r := range from.Resources {
		stored := resource{r.Name, r.Kind, cmp.Or(r.Title, r.Name), r.Abstract, r.Capacity, nil, r.Family}
		for _, c := range r.Closures {
			stored.Closures = append(stored.Closures, closure{storeSpan(c.Span), c.Period})
		}
		s.Resources = append(s.Resources, stored)
	}
	lists := map[*int]int32{}
	for _, r := range from.Requests {
		stored := request{r.ID, r.Label, r.Rows, r.Weight, nil, int32(r.Group), false, formats.Pin(r.Pin), r.Skipped}
		for _, part := range r.Parts {
			s.storePart(&stored, part, from, lists)
		}
		s.Requests = append(s.Requests, stored)
	}
	return s
}

// storePart adds a stored need for each need and span. lists has the alternatives stored so far, which needs may share.
func (s *storedSchedule) storePart(to *request, part schedule.Part, from *schedule.Schedule, lists map[*int]int32) {
	stored := need{Row: int32(part.Row), Windowed: part.Windows != nil}
	if last := len(to.Needs) - 1; last >= 0 && to.Needs[last].Row == stored.Row {
		stored.Entry = to.Needs[last].Entry
	}
	for _, w := range part.Windows {
		stored.Delays, to.TooLong = int32(max(0, w.Last)/max(1, s.Step)), to.TooLong || w.Last < 0
	}
	for _, n := range part.Needs {
		if first := &n.Resources[0]; len(n.Resources) > 1 && lists[first] == 0 {
			list := make([]int32, len(n.Resources))
			for i, resource := range n.Resources {
				list[i] = int32(resource + 1)
			}
			s.Alternatives = append(s.Alternatives, list)
			lists[first] = int32(len(s.Alternatives))
		}
		stored.Resource, stored.Any = int32(n.Resources[0]+1), 0
		if len(n.Resources) > 1 {
			stored.Any = lists[&n.Resources[0]]
		}
		if stored.Windowed || !from.Resources[n.Resources[0]].Abstract {
			stored.Entry = (stored.Entry + 1) & math.MaxInt16
		}
		if len(part.Spans) == 0 {
			to.Needs = append(to.Needs, stored)
		}
		for _, span := range part.Spans {
			stored.Span = storeSpan(span)
			to.Needs = append(to.Needs, stored)
		}
	}
}

func loadSpan(s span) schedule.Span {
	if s == nil {
		return schedule.Always
	}
	return schedule.Span{Start: s[0], End: s[1]}
}

// load leaves most checks to Schedule.Validate.
func (s *storedSchedule) load() (to *schedule.Schedule, ok bool) {
	to = &schedule.Schedule{Calendar: schedule.Calendar(slices.Index(calendars, s.Calendar)), Buffer: s.Buffer, Step: s.Step, Groups: s.Groups}
	for _, r := range s.Resources {
		loaded := schedule.Resource{Name: r.Name, Kind: r.Kind, Title: r.Title, Abstract: r.Rule, Capacity: r.Capacity, Family: r.Family}
		for _, c := range r.Closures {
			loaded.Closures = append(loaded.Closures, schedule.Closure{Span: loadSpan(c.Span), Period: c.Period})
		}
		to.Resources = append(to.Resources, loaded)
	}
	lists := make([][]int, len(s.Alternatives))
	for i, list := range s.Alternatives {
		for _, n := range list {
			lists[i] = append(lists[i], int(n)-1)
		}
	}
	for _, r := range s.Requests {
		if len(r.Rows) == 0 || slices.ContainsFunc(r.Needs, func(n need) bool { return n.Any < 0 || int(n.Any) > len(lists) || n.Delays < 0 }) {
			return nil, false
		}
		to.Requests = append(to.Requests, schedule.Request{
			ID: r.ID, Label: r.Label, Rows: r.Rows, Weight: r.Weight, Parts: s.loadParts(r, lists), Group: int(r.Group), Pin: schedule.Pin(r.Pin), Skipped: r.Skipped,
		})
	}
	return to, s.Step <= math.MaxInt32
}

// loadParts gathers the stored needs of one entry into a need, and the needs that share a row and its times into a part.
func (s *storedSchedule) loadParts(r request, lists [][]int) (parts []schedule.Part) {
	for rest := r.Needs; len(rest) > 0; {
		first := rest[0]
		part := schedule.Part{Row: int(first.Row), Needs: []schedule.Need{{Resources: []int{int(first.Resource) - 1}}}}
		for ; len(rest) > 0 && rest[0].Row == first.Row && rest[0].Entry == first.Entry && rest[0].Resource == first.Resource; rest = rest[1:] {
			part.Spans = append(part.Spans, loadSpan(rest[0].Span))
		}
		if first.Any > 0 {
			part.Needs[0].Resources = lists[first.Any-1]
		}
		if first.Windowed {
			part.Windows = []schedule.Window{{Last: int64(first.Delays) * s.Step}}
			if r.TooLong {
				part.Windows[0].Last = -1
			}
		}
		if last := len(parts) - 1; last >= 0 && parts[last].Row == part.Row && slices.Equal(parts[last].Spans, part.Spans) && slices.Equal(parts[last].Windows, part.Windows) {
			parts[last].Needs = append(parts[last].Needs, part.Needs...)
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}

// explain gives a problem the schedule's terms, unless an edit has made the two disagree.
func (s *storedSchedule) explain(bare *formats.Problem, limits formats.Limits) (*formats.Problem, error) {
	if loaded, ok := s.load(); ok {
		problem := &formats.Problem{Schedule: loaded}
		err := problem.Expand(limits)
		if _, isLimit := errors.AsType[*formats.LimitError](err); isLimit {
			return nil, err
		}
		if err == nil && slices.Equal(problem.IDs, bare.IDs) && reading.Fingerprint(problem.Model) == reading.Fingerprint(bare.Model) {
			return problem, nil
		}
	}
	bare.Warnings = append(bare.Warnings, formats.Noticef("the schedule does not match the objects and constraints, so it is ignored"))
	return bare, nil
}
