package build

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// rooms is what the reader keeps to match requests with rooms and pools.
type rooms struct {
	// listed are the rooms that have been described, and anyOf their resources by scope.
	listed []string
	anyOf  map[string][]int
	// column names the rooms, and goods what a quantity is of. Either may be nil.
	column, goods *assign.ResourceColumn
	features      map[string]string // the first spelling of each
	wishes        []wish
	// counted has the resources of which several units are taken, and sized those that were given a capacity.
	counted, sized map[int]bool
	margins        map[*table.Column]marginStyle
}

// A wish is what a row wants of the rooms that it takes together.
type wish struct {
	*schedule.Wants
	row   *grid.Row
	needs []schedule.Need
	// seats is what the row itself says that its room has, or 0.
	seats int
}

// surveyRooms works out which columns the terms speak of.
func (r *Reader) surveyRooms(terms []Term) {
	r.rooms = rooms{
		anyOf: map[string][]int{}, features: map[string]string{}, counted: map[int]bool{}, sized: map[int]bool{},
		margins: map[*table.Column]marginStyle{},
	}
	listed, pools := map[string]bool{}, map[string]bool{}
	for _, t := range terms {
		if key := value.Key(t.Name); (t.Kind == Seats || t.Kind == Equipment) && key != "" && !listed[key] {
			listed[key], r.rooms.listed = true, append(r.rooms.listed, t.Name)
		} else if t.Kind == Units && strings.TrimSpace(t.Text) != "1" {
			pools[key] = true
		}
	}
	d := &r.Roles.Demands
	if len(listed) > 0 || cmp.Or(d.Size, d.Needs) != nil {
		r.rooms.column = r.likeliestColumn(listed, func(c *assign.ResourceColumn) int {
			return count(vocabulary.IsPlace(c.Words)) + count(vocabulary.Places.Has(c.Words))
		})
	}
	if d.Quantity != nil {
		r.rooms.goods = r.likeliestColumn(pools, func(c *assign.ResourceColumn) int {
			word, _ := vocabulary.ResourceWord(c.Words)
			return 1 + count(!vocabulary.People[word])*(1+count(!vocabulary.IsPlace(c.Words))*(1+count(word != "")))
		})
	}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// likeliestColumn prefers a column that holds some of the names, and then goes by the score of its header.
func (r *Reader) likeliestColumn(names map[string]bool, score func(*assign.ResourceColumn) int) (best *assign.ResourceColumn) {
	const holdsNames = 10
	highest := 0
	for _, c := range r.Roles.Resources {
		holds := names[value.Key(c.Header)] || len(names) > 0 && slices.ContainsFunc(r.Table.Rows, func(row *grid.Row) bool {
			return slices.ContainsFunc(strings.FieldsFunc(c.Text(row), func(char rune) bool { return strings.ContainsRune("|;,", char) }), func(name string) bool {
				return names[value.Key(name)] || names[value.Key(c.Header+" "+name)]
			})
		})
		if own := score(c) + holdsNames*count(holds); own > highest {
			best, highest = c, own
		}
	}
	return best
}

// TakesAnyRoom reports whether the rows name no rooms, and each takes one of those that are listed.
func (r *Reader) TakesAnyRoom() bool {
	d := &r.Roles.Demands
	return r.rooms.column == nil && r.rooms.listed != nil && (r.Roles.Slots[0].Timed() || cmp.Or(d.Size, d.Needs) != nil)
}

func (r *Reader) anyRoom(scope string) schedule.Need {
	if r.rooms.anyOf[scope] == nil {
		key, kind := "room", "Room"
		if c := r.rooms.column; c != nil {
			key, kind = r.poolOf(c).key, r.poolOf(c).kind
		}
		for _, name := range r.rooms.listed {
			if short, ok := strings.CutPrefix(name, kind+" "); ok && r.namesBare(short) {
				name = short
			}
			r.rooms.anyOf[scope] = append(r.rooms.anyOf[scope], r.resource(key, kind, name, scope))
		}
		r.Notef("A request that names no room takes any of %s.", value.List(r.rooms.listed, 6))
	}
	return schedule.Need{Resources: slices.Clip(r.rooms.anyOf[scope])}
}

// namesBare reports whether the requests write 101 for what the list calls Room 101.
func (r *Reader) namesBare(short string) bool {
	return r.rooms.column != nil && slices.ContainsFunc(r.Rows, func(row *grid.Row) bool {
		return slices.ContainsFunc(strings.Split(r.rooms.column.Text(row), "|"), func(name string) bool { return value.Key(name) == value.Key(short) })
	})
}

// leavesRoomOpen reports whether a cell asks for any of the listed rooms.
func (r *Reader) leavesRoomOpen(c *assign.ResourceColumn, row *grid.Row) bool {
	if c != r.rooms.column || r.rooms.listed == nil || c.Cell(row).Kind == grid.Invalid {
		return false
	}
	text := c.Text(row)
	if c.Site != nil && text == "" {
		r.Count("names no room, and is given none, since the rooms lie in several sites", row)
	}
	return c.Site == nil && (text == "" || vocabulary.AnyRoom[value.Plain(text)])
}

// demand adds to the needs from one column what the row asks of them. With no column, they are the shared resource or any room.
func (r *Reader) demand(needs []schedule.Need, c *assign.ResourceColumn, row *grid.Row) []schedule.Need {
	d := &r.Roles.Demands
	isOf := func(own *assign.ResourceColumn) bool { return c == own || c != nil && own != nil && c.Pool == own.Pool }
	if len(needs) > 0 && (d.Size != nil || d.Needs != nil) && isOf(r.rooms.column) {
		r.want(needs, row)
	}
	if d.Quantity.Text(row) == "" || !isOf(r.rooms.goods) {
		return needs
	}
	amount, ok := r.readCount(row, d.Quantity, "a whole number of units, such as 3")
	if ok && amount == 0 {
		return nil
	}
	for i := range needs {
		if amount > 1 {
			needs[i].Amount = int64(amount)
			for _, resource := range needs[i].Resources {
				r.rooms.counted[resource] = true
			}
		}
	}
	return needs
}

func (r *Reader) readCount(row *grid.Row, c *table.Column, expected string) (number int, ok bool) {
	if c.Text(row) == "" {
		return 0, false
	}
	number, ok = wholeNumber(c.Text(row))
	if !ok {
		r.badCell(row, c, expected)
	} else if c.WantsSample() {
		c.Sample(strconv.Itoa(number))
	}
	return number, ok
}

// wholeNumber also reads 12.0 and 1,200.
func wholeNumber(text string) (int, bool) {
	text = strings.TrimSpace(text)
	if at := strings.LastIndexAny(text, ",. '"); at > 0 && len(text)-at == 4 && text[0] != '0' {
		text = strings.ReplaceAll(text, text[at:at+1], "")
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || number < 0 || number > math.MaxInt32 || number != math.Trunc(number) {
		return 0, false
	}
	return int(number), true
}

func (r *Reader) want(needs []schedule.Need, row *grid.Row) {
	d := &r.Roles.Demands
	w := wish{Wants: &schedule.Wants{Features: r.featuresIn(d.Needs.Text(row))}, row: row, needs: slices.Clone(needs)}
	w.Seats, _ = r.readCount(row, d.Size, "a whole number of people, such as 25")
	if w.Features != nil {
		d.Needs.Sample(strings.Join(w.Features, " + "))
	}
	if len(needs) == 1 && len(needs[0].Resources) == 1 {
		room := &r.Schedule.Resources[needs[0].Resources[0]]
		w.seats, _ = r.readCount(row, d.Seats, "a whole number of seats, such as 25")
		room.Seats = max(room.Seats, w.seats)
		r.equip(room, d.Equipment.Text(row))
	}
	if w.Seats > 0 || w.Features != nil {
		for i := range needs {
			needs[i].Wants = w.Wants
		}
		r.rooms.wishes = append(r.rooms.wishes, w)
	}
}

func (r *Reader) featuresIn(text string) []string {
	features := table.FeaturesIn(text)
	for i, name := range features {
		key := strings.TrimSuffix(strings.Join(value.Words(name), ""), "s")
		features[i] = cmp.Or(r.rooms.features[key], name)
		r.rooms.features[key] = features[i]
	}
	return features
}

func (r *Reader) equip(room *schedule.Resource, list string) {
	for _, feature := range r.featuresIn(list) {
		if !slices.Contains(room.Features, feature) {
			room.Features = append(room.Features, feature)
		}
	}
}

// settleWants runs once the rooms have their seats and equipment.
func (r *Reader) settleWants() {
	d, resources := &r.Roles.Demands, r.Schedule.Resources
	offered, seatless := map[string]bool{}, map[string]bool{}
	for _, resource := range resources {
		for _, feature := range resource.Features {
			offered[feature] = true
		}
	}
	var unknown []string
	for _, w := range r.rooms.wishes {
		for _, feature := range w.Features {
			if !offered[feature] {
				r.Count(fmt.Sprintf("needs %q, which no room in use has, so it is never chosen", feature), w.row)
			}
		}
		total := 0
		for _, need := range w.needs {
			least := math.MaxInt32
			for _, room := range need.Resources {
				least = min(least, cmp.Or(resources[room].Seats, least))
				if resources[room].Seats == 0 && w.Seats > 0 && !seatless[resources[room].Name] {
					seatless[resources[room].Name], unknown = true, append(unknown, resources[room].Name)
				}
			}
			total += least
		}
		if len(w.needs) > 1 && total >= w.Seats {
			w.Seats = 0 // the people spread over the rooms
		} else if w.seats > 0 && w.seats < w.Seats && total >= w.Seats {
			r.termFaults = append(r.termFaults, r.at(w.row, d.Seats, fmt.Sprintf("%s has %d seats here but %d elsewhere; give it one number, or use --seats none", resources[w.needs[0].Resources[0]].Name, w.seats, total)))
		}
	}
	if unknown != nil {
		r.Warnf("no seats are given, so any number of people fit (add them with --seats NAME=N): %s", value.List(unknown, 6))
	}
	if d.Size != nil {
		r.Notef("A request needs a room with seats for its %s; --size none turns that off.", d.Size.Title())
	} else if r.Mapping.Size == "" && slices.ContainsFunc(resources, func(room schedule.Resource) bool { return room.Seats > 0 }) {
		r.Notef("The rooms have seats, but no column says how many people come; --size names one.")
	}
	if d.Needs != nil {
		r.Notef("A request needs a room that has all of its %s; --needs none turns that off.", d.Needs.Title())
	}
}

// settleQuantities makes bulk of the pools that are taken by the number.
func (r *Reader) settleQuantities() {
	quantity := r.Roles.Demands.Quantity
	if quantity == nil {
		return
	}
	var unknown []string
	for i := range r.Schedule.Resources {
		if resource := &r.Schedule.Resources[i]; r.rooms.counted[i] {
			resource.Bulk = true
			if !r.rooms.sized[i] && !slices.Contains(unknown, resource.Name) {
				unknown = append(unknown, resource.Name)
			}
		}
	}
	if unknown != nil {
		r.termFaults = append(r.termFaults, formats.Notice{Sheet: r.sheet, Line: r.Table.Header.Number, Message: fmt.Sprintf(
			"%s asks for several units of %s, but nothing says how many there are; give --capacity %q, or a Capacity on a sheet called Resources, or --quantity none if it counts something else",
			quantity.Title(), value.List(unknown, 6), unknown[0]+"=10")})
	}
	r.Notef("A request takes as many units as its %s says; --quantity none makes it one.", quantity.Title())
}
