// Package report puts a plan into the planner's terms. It makes the sentences;
// the packages below it make the columns, tables and sheets that hold them.
package report

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Words names the things of one schedule. It is not safe for concurrent use.
type Words struct {
	*schedule.Schedule
	// spelled has each span once, however many requests it keeps out.
	spelled map[schedule.Span]string
	// named has each request by its first row, once that has been asked for.
	named   []string
	speller places.Speller
	// forRules is the same words as the rules see them.
	forRules *rules.Words
}

// For returns the words for a schedule.
func For(s *schedule.Schedule) *Words {
	w := &Words{Schedule: s, spelled: map[schedule.Span]string{}, speller: places.Speller{Schedule: s}}
	w.forRules = &rules.Words{Schedule: s, Namer: w}
	return w
}

// When spells a span.
func (w *Words) When(span schedule.Span) string {
	text, known := w.spelled[span]
	if !known {
		text = calendar.Names(w.Calendar).When(span)
		w.spelled[span] = text
	}
	return text
}

// During spells a span so that it can follow a clause.
func (w *Words) During(span schedule.Span) string {
	switch when := w.When(span); when {
	case "":
		return ""
	case calendar.Names(w.Calendar).DayName(calendar.DayOf(span.Start)):
		return " on " + when
	default:
		return ", " + when
	}
}

// Request names a request, with the given one of its rows or else its first.
func (w *Words) Request(request, row int) string {
	if rows := w.Requests[request].Rows; len(rows) == 0 || row > rows[0] {
		return w.requestAt(request, row)
	}
	if w.named == nil {
		w.named = make([]string, len(w.Requests))
	}
	if w.named[request] == "" {
		w.named[request] = w.requestAt(request, row)
	}
	return w.named[request]
}

func (w *Words) requestAt(request, row int) string {
	r, pinned := &w.Requests[request], ""
	if len(r.Rows) == 0 {
		return cmp.Or(r.ID, r.Label, "request "+strconv.Itoa(request+1))
	}
	if r.Pin == schedule.Must {
		pinned = ", pinned"
	}
	name := r.ID
	if name == place.ID(r.Sheet, r.Cell, r.Rows[0]) { // the sheet has no ids
		name = cmp.Or(r.Label, "the request")
	}
	return name + " (" + place.Where(r.Sheet, r.Cell, max(row, r.Rows[0])) + pinned + ")"
}

// Title names a resource in a sentence.
func (w *Words) Title(resource int) string {
	return cmp.Or(w.Resources[resource].Title, w.Resources[resource].Name)
}

// Unit names a unit of a pool as "Gate #3", or the whole of it.
func (w *Words) Unit(resource, unit int) string {
	name := w.Title(resource)
	switch units := w.Resources[resource].Capacity; {
	case units <= 1 || w.Resources[resource].Bulk:
		return name
	case unit == schedule.AllUnits:
		return fmt.Sprintf("%s (all %d units)", name, units)
	}
	return name + " #" + strconv.Itoa(unit+1)
}

var digits = regexp.MustCompile(`\d+`)

// ResourceOrder lists the real resources kind by kind, with Room 9 before Room 10.
func (w *Words) ResourceOrder() (order []int) {
	kinds, keys := map[string]int{}, make([]string, len(w.Resources))
	for i, resource := range w.Resources {
		if _, known := kinds[resource.Kind]; !known {
			kinds[resource.Kind] = len(kinds)
		}
		if !resource.Abstract {
			order = append(order, i)
			keys[i] = digits.ReplaceAllStringFunc(strings.ToLower(w.Title(i)), func(number string) string { return fmt.Sprintf("%012s", number) })
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(kinds[w.Resources[a].Kind]-kinds[w.Resources[b].Kind], strings.Compare(keys[a], keys[b]))
	})
	return order
}
