package jsonmodel

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/solve/schedule"
)

// This file stores and loads a resource, from version 2 on.

type wholeResource struct {
	Name     string         `json:"name"`
	Kind     string         `json:"kind,omitempty"`
	Title    string         `json:"title,omitempty"`
	Rule     bool           `json:"rule,omitempty"`
	Capacity int            `json:"capacity,omitempty"`
	Bulk     bool           `json:"bulk,omitempty"`
	Scale    int            `json:"decimals,omitempty"`
	Closures []wholeClosure `json:"unavailable,omitempty"`
	Quotas   []quota        `json:"quotas,omitempty"`
	Seats    int            `json:"seats,omitempty"`
	Features []string       `json:"features,omitempty"`
	Parts    []int          `json:"parts,omitempty"`
	Travel   int64          `json:"travel,omitempty"`
	Family   int            `json:"family,omitempty"`
}

type wholeClosure struct {
	Span   pair  `json:"span,omitempty"`
	Period int64 `json:"period,omitempty"`
}

type quota struct {
	Most      int64  `json:"most"`
	Per       string `json:"per,omitempty"`
	InSeconds bool   `json:"in_seconds,omitempty"`
}

var periods = []string{schedule.InAll: "", schedule.PerDay: "day", schedule.PerWeek: "week"}

func storeResource(r schedule.Resource) wholeResource {
	return wholeResource{
		Name: r.Name, Kind: r.Kind, Title: r.Title, Rule: r.Abstract, Capacity: r.Capacity, Bulk: r.Bulk, Scale: r.Scale,
		Closures: each(r.Closures, func(c schedule.Closure) wholeClosure { return wholeClosure{storePair(c.Span), c.Period} }),
		Quotas:   each(r.Quotas, func(q schedule.Quota) quota { return quota{q.Most, periods[q.Per], q.InSeconds} }),
		Seats:    r.Seats, Features: r.Features, Parts: rules.Shifted(r.Parts, 1), Travel: r.Travel, Family: r.Family,
	}
}

func (l *loader) resource(r wholeResource) schedule.Resource {
	const mostDecimals = 18
	if r.Scale < 0 || r.Scale > mostDecimals || r.Seats < 0 {
		l.failf("its decimals or its seats are out of range")
	}
	return schedule.Resource{
		Name: r.Name, Kind: r.Kind, Title: r.Title, Abstract: r.Rule, Capacity: r.Capacity, Bulk: r.Bulk, Scale: r.Scale,
		Closures: each(r.Closures, func(c wholeClosure) schedule.Closure { return schedule.Closure{Span: l.span(c.Span), Period: c.Period} }),
		Quotas:   each(r.Quotas, l.quota), Seats: r.Seats, Features: r.Features, Parts: l.indexes(r.Parts), Travel: r.Travel, Family: r.Family,
	}
}

func (l *loader) quota(q quota) schedule.Quota {
	per := slices.Index(periods, q.Per)
	if per < 0 {
		l.failf(`a quota is per %.40q, which is not "day" or "week"`, q.Per)
	}
	return schedule.Quota{Most: q.Most, Per: schedule.Period(per), InSeconds: q.InSeconds}
}
