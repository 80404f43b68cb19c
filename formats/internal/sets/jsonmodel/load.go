package jsonmodel

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// readWhole reads versions 2 and 3. It refuses a key that it does not know, which might be a misspelt rule.
func readWhole(data []byte, options formats.ReadOptions) (*formats.Problem, error) {
	var f struct {
		Version  int            `json:"packsheet"`
		Schedule *wholeSchedule `json:"schedule"`
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&f); err != nil {
		return nil, damaged(data, err)
	}
	if f.Schedule == nil {
		return nil, fmt.Errorf(`this JSON is no model: format %d needs a "schedule", as convert writes it`, f.Version)
	}
	if count := len(f.Schedule.Requests); int64(count) > options.Limits.Objects {
		return nil, &formats.LimitError{Limit: "objects", Max: options.Limits.Objects, What: fmt.Sprintf("the model has %d requests", count)}
	}
	loaded, err := f.Schedule.load()
	if err != nil {
		return nil, fmt.Errorf("%w; correct the model, or write it again with convert", err)
	}
	problem := &formats.Problem{Schedule: loaded}
	if options.LazyModel && !loaded.IsPlain() {
		return problem, nil
	}
	if err := problem.Expand(options.Limits); err != nil && !emit.IsBeyondPacking(err) {
		return nil, err
	}
	return problem, nil
}

// A loader keeps the first fault. It checks what it converts, and leaves the rest to Schedule.Validate.
type loader struct {
	resources int
	place     string
	err       error
}

func (l *loader) failf(format string, args ...any) {
	if l.err == nil {
		l.err = fmt.Errorf("%s: %s", l.place, fmt.Sprintf(format, args...))
	}
}

func (s *wholeSchedule) load() (*schedule.Schedule, error) {
	calendar := slices.Index(calendars, s.Calendar)
	if calendar < 0 {
		return nil, fmt.Errorf("the calendar %.40q is not one of %s", s.Calendar, strings.Join(calendars, ", "))
	}
	l := &loader{resources: len(s.Resources)}
	to := &schedule.Schedule{Calendar: schedule.Calendar(calendar), Zone: s.Zone, Buffer: s.Buffer, Step: s.Step, Groups: s.Groups, Sites: s.Sites}
	for i, r := range s.Resources {
		l.place = fmt.Sprintf("resource %d (%s)", i+1, r.Name)
		to.Resources = append(to.Resources, l.resource(r))
	}
	for i, r := range s.Requests {
		r.ID = cmp.Or(r.ID, strconv.Itoa(i+1))
		l.place = fmt.Sprintf("request %d (%s)", i+1, r.ID)
		to.Requests = append(to.Requests, l.request(r))
	}
	for i, r := range s.Rules {
		l.place = fmt.Sprintf("rule %d (%.40s)", i+1, r.Name)
		to.Rules = append(to.Rules, l.rule(r))
	}
	if l.err != nil {
		return nil, l.err
	}
	if err := to.Validate(); err != nil {
		return nil, fmt.Errorf("counting from 0, %w", err)
	}
	return to, nil
}

func (l *loader) indexes(positions []int) []int {
	for _, position := range positions {
		if position < 1 || position > l.resources {
			l.failf("it names resource %d, and they run from 1 to %d", position, l.resources)
		}
	}
	return rules.Shifted(positions, -1)
}

func (l *loader) span(p pair) schedule.Span {
	if len(p) == 2 {
		return schedule.Span{Start: p[0], End: p[1]}
	}
	if p != nil {
		l.failf("a span or a window has %d numbers, not 2", len(p))
	}
	return schedule.Always
}

func (l *loader) request(r wholeRequest) schedule.Request {
	if len(r.Gains) == 0 {
		r.Gains = nil
	}
	return schedule.Request{
		ID: r.ID, Label: r.Label, Rows: r.Rows, Sheet: r.Sheet, Cell: r.Cell, Weight: *cmp.Or(r.Weight, &solve.Decimal{Units: 1}), Parts: each(r.Parts, l.part),
		Group: r.Group, Bundle: r.Bundle, Gains: r.Gains, Ranks: r.Ranks, Pin: schedule.Pin(r.Pin), Skipped: r.Skipped,
	}
}

func (l *loader) part(p wholePart) schedule.Part {
	return schedule.Part{
		Row: p.Row, Spans: each(p.Spans, l.span), Before: p.Before, After: p.After, Site: p.Site, Option: p.Option,
		Windows: each(p.Windows, func(w pair) schedule.Window {
			delays := l.span(w)
			return schedule.Window{First: delays.Start, Last: delays.End}
		}),
		Needs: each(p.Needs, func(n wholeNeed) schedule.Need {
			return schedule.Need{Resources: l.indexes(n.Resources), Amount: n.Amount, Wants: (*schedule.Wants)(n.Wants)}
		}),
	}
}
