package build

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// wishes is what the reader keeps about ranked wishes and scores.
type wishes struct {
	// wished has the first cell that asks for each resource.
	wished     map[int]formats.Notice
	scoreMarks map[*table.Column]byte
	wishers    map[string]bool
}

// wishing is the options of one row, with the rank or the score of each.
type wishing struct {
	ranks  []int
	scores []solve.Decimal
}

// asksOf reads a row once or, if it has wishes, once for each.
func (r *Reader) asksOf(row *grid.Row) (all asking, w wishing) {
	if r.Roles.Wishes == nil {
		return r.partsOf(row), w
	}
	if r.wished == nil {
		r.wishes = wishes{map[int]formats.Notice{}, map[*table.Column]byte{}, map[string]bool{}}
	}
	own := r.Roles.Slots
	defer func() { r.Roles.Slots = own }()
	all.timed = true
	var seen []string
	for i, wish := range r.Roles.Wishes.Columns {
		text := wish.Text(row)
		key := value.Key(text)
		if r.isTableOfNumbers() {
			key = wish.Header
		}
		if text == "" || vocabulary.NoWish[value.Plain(text)] || slices.Contains(seen, key) {
			continue
		}
		seen, r.Roles.Slots = append(seen, key), wish.Slots
		asks := r.partsOf(row)
		if !asks.timed {
			return asks, wishing{}
		}
		parts := r.wishedParts(row, wish, key, asks.parts)
		for p := range parts {
			parts[p].Option = len(seen)
		}
		all.parts = append(all.parts, parts...)
		r.rate(&w, row, wish.Column, i+1)
	}
	return all, w
}

func (r *Reader) isTableOfNumbers() bool {
	return r.Mapping.Layout == table.LayoutScores || r.Mapping.Layout == table.LayoutRanks
}

// wishedParts notes what a wish names. One that needs nothing gets a resource of its own, so that a plan can name it.
func (r *Reader) wishedParts(row *grid.Row, wish assign.Wish, key string, parts []schedule.Part) []schedule.Part {
	if len(parts) == 0 || slices.Contains(r.ignored, key) {
		r.Schedule.Resources = append(r.Schedule.Resources, schedule.Resource{Name: wish.Text(row), Abstract: true})
		return append([]schedule.Part{{Row: row.Number, Needs: []schedule.Need{{Resources: r.only(len(r.Schedule.Resources) - 1)}}}}, parts...)
	}
	for _, resource := range parts[0].Needs[0].Resources {
		if _, known := r.wished[resource]; !known && !r.Roles.Wishes.AreTimes {
			r.wished[resource] = r.at(row, wish.Column, "")
		}
	}
	return parts
}

func (r *Reader) rate(w *wishing, row *grid.Row, c *table.Column, rank int) {
	switch r.Mapping.Layout {
	case table.LayoutScores:
		if r.scoreMarks[c] == 0 {
			r.scoreMarks[c] = r.decimalMark(c)
		}
		w.scores = append(w.scores, r.number(row, c, r.scoreMarks[c]))
		c.Sample(c.Text(row))
		return
	case table.LayoutRanks:
		most := cmp.Or(len(r.Roles.Wishes.Points), 999)
		given, ok := parseRank(c.Text(row))
		rank = int(given)
		if !r.givesPlaces(row) && (!ok || rank < 1 || rank > most) {
			r.badCell(row, c, fmt.Sprintf("a rank from 1, the best, to %d, or nothing", most))
		}
		c.Sample(c.Text(row))
	}
	w.ranks = append(w.ranks, rank)
}

// givesPlaces tells a row such as Capacity, in a table of numbers, from a request.
func (r *Reader) givesPlaces(row *grid.Row) bool {
	name := value.Plain(r.Table.Columns[0].Text(row))
	return r.isTableOfNumbers() && name != "max" && vocabulary.PlaceCount[name]
}

// grantOne makes a request take one of the wishes that its row has.
func (r *Reader) grantOne(request *schedule.Request, row *grid.Row, w wishing) {
	switch name := value.Key(r.Roles.Label.Text(row)); {
	case r.Roles.Wishes == nil:
	case request.Parts != nil || request.Skipped != "":
		r.fault(r.at(row, r.Roles.Wishes.Columns[0].Column, fmt.Sprintf("%s has its wishes on row %d already; keep one of the rows, or give --id none if they are separate requests", request.ID, request.Rows[0])))
	case r.givesPlaces(row):
		request.Skipped = "It gives the number of places."
	case w.ranks == nil && w.scores == nil:
		request.Skipped = "It has no wish."
		r.Count("skipped for having no wish", row)
	default:
		request.Ranks, request.Gains = w.ranks, w.scores
		if r.wishers[name] && name != "" && r.Roles.ID == nil && r.Roles.Scopes == nil && !r.Roles.Slots[0].Timed() {
			r.Count("has the name of an earlier row, and gets a place of its own", row)
		}
		r.wishers[name] = true
	}
}

// placeTerms returns the capacities that rows of a table of numbers give.
func (r *Reader) placeTerms() (terms []Term) {
	for _, row := range r.Rows {
		if r.Roles.Wishes == nil || !r.givesPlaces(row) {
			continue
		}
		for _, wish := range r.Roles.Wishes.Columns {
			if text := wish.Text(row); text != "" {
				terms = append(terms, Term{Name: wish.Header, Text: text, Kind: Units, place: r.at(row, wish.Column, "")})
			}
		}
	}
	return terms
}

// settleWishes weighs the wishes, and sees that what they name has a number of places.
func (r *Reader) settleWishes() {
	if r.Roles.Wishes == nil {
		return
	}
	r.weighWishes()
	var unknown []formats.Notice
	var names []string
	for _, index := range slices.Sorted(maps.Keys(r.wished)) {
		resource := &r.Schedule.Resources[index]
		resource.Bulk = resource.Bulk || resource.Capacity > 1
		if resource.Capacity == 0 && !slices.Contains(resource.Closures, schedule.Closure{Span: schedule.Always}) {
			fault := r.wished[index]
			fault.Message = fmt.Sprintf("nothing says how many places %q has; correct its spelling, list it with the others, or give --capacity %q", resource.Name, resource.Name+"=20")
			unknown, names = append(unknown, fault), append(names, resource.Name)
		}
	}
	switch {
	case unknown == nil:
	case r.Mapping.Layout == table.LayoutScores || r.Roles.Slots[0].Timed():
		r.Notef("These take one request at a time, unless --capacity says more: %s.", value.List(names, 8))
	case len(unknown) < len(r.wished):
		r.termFaults = append(r.termFaults, unknown[:min(len(unknown), mostFaults)]...)
	default:
		unknown[0].Message = fmt.Sprintf("nothing says how many places there are in %s; give --capacity 20 for all or --capacity %q for each, or add a sheet Resources with the columns Resource and Capacity", value.List(names, 4), names[0]+"=20")
		r.termFaults = append(r.termFaults, unknown[0])
	}
}

// weighWishes turns ranks into gains. Without points they are decimals so small
// that all of them together are worth less than the least step of a weight.
func (r *Reader) weighWishes() {
	points, requests := r.Roles.Wishes.Points, r.Schedule.Requests
	worst, weightScale := 1, 0
	for i := range requests {
		weightScale = max(weightScale, requests[i].Weight.Scale)
		for _, rank := range requests[i].Ranks {
			worst = max(worst, rank)
		}
	}
	isScored := r.Mapping.Layout == table.LayoutScores
	besides := ""
	if r.weights != nil {
		besides = ", on top of " + r.weights.Title()
	}
	switch {
	case isScored:
		r.Notef("Each row gets at most one of the columns in which it has a number, and counts that number%s.", besides)
	case points != nil:
		r.Notef("Each row gets at most one of its wishes, which count %s%s.", strings.ReplaceAll(r.Mapping.ChoicePoints, ",", ", "), besides)
	default:
		scale := weightScale + len(strconv.Itoa(len(requests)*(worst-1)))
		for rank := range worst {
			gain := solve.Decimal{Units: int64(worst - 1 - rank), Scale: scale}
			for gain.Scale > 0 && gain.Units%10 == 0 { // as it reads back from a file
				gain.Units, gain.Scale = gain.Units/10, gain.Scale-1
			}
			points = append(points, gain)
		}
		aim := "As many rows as possible get a wish, and then as high a one as possible: the whole part of the total counts them"
		if r.weights != nil {
			aim = "The weights decide who gets a wish, and then each gets as high a one as possible"
		}
		r.Notef("%s, and a wish adds %v for each rank above the last. --choice-points weighs them otherwise.", aim, solve.Decimal{Units: 1, Scale: scale})
	}
	for i := range requests {
		request := &requests[i]
		if r.weights == nil && (isScored || r.Roles.Wishes.Points != nil) {
			request.Weight = solve.Decimal{}
		}
		if request.Skipped != "" {
			request.Parts, request.Ranks, request.Gains = nil, nil, nil
		}
		for _, rank := range request.Ranks {
			request.Gains = append(request.Gains, points[rank-1])
		}
	}
}
