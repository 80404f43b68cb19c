package build

import (
	"cmp"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/solve/schedule"
)

// readEarlier returns the plan that an annotated copy holds, or nil.
func (r *Reader) readEarlier() []schedule.Earlier {
	if !r.isAnnotated() {
		return nil
	}
	monthFirst := cmp.Or(r.Mapping.DateOrder, r.ProvenDateOrder()) == "mdy"
	earlier := make([]schedule.Earlier, len(r.Schedule.Requests))
	found := false
	for i := range earlier {
		earlier[i] = r.earlierOf(i, monthFirst)
		found = found || earlier[i].Decided
	}
	if !found {
		return nil
	}
	return earlier
}

// earlierOf returns what the added columns say of one request.
func (r *Reader) earlierOf(request int, monthFirst bool) (e schedule.Earlier) {
	var cells []places.Cells
	for row := range r.PlacesOf(request) {
		decision := r.addedText(row, table.DecisionHeader)
		isChosen := strings.EqualFold(decision, string(formats.Chosen))
		if isChosen || strings.EqualFold(decision, string(formats.NotChosen)) {
			e.Decided = true
			e.Granted = isChosen
		}
		own := places.Cells{Row: row.Number, Assigned: r.addedText(row, table.AssignedHeader), Start: r.addedText(row, table.StartHeader)}
		if own.Assigned != "" || own.Start != "" {
			cells = append(cells, own)
		}
	}
	e.Place = places.Line(cells)
	if e.Place == "" || !places.LeavesChoice(r.Schedule, request) {
		return e // any place counts as the same
	}
	uses, ok := places.Read(r.Schedule, request, cells, monthFirst)
	if !ok {
		uses = []schedule.Use{} // every place is a move
	}
	e.Uses = uses
	return e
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
