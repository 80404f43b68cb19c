package build

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// familyOf numbers the places of one column and scope by the first of them. Another room may do for a request; another surgeon will not.
func (r *Reader) familyOf(key resourceKey, resource int) int {
	key.name = ""
	if r.families[key] == 0 {
		r.families[key] = resource + 1
	}
	return r.families[key]
}

var roomTypes = vocabulary.Of("type, typ, tipo, kind, category, kategorie, catégorie, categoría, categoria, soort")

// partFamilies keeps apart the rooms that a column puts at different sites, or of different types.
func (r *Reader) partFamilies() {
	if len(r.families) == 0 {
		return
	}
	for _, c := range r.Table.Columns {
		if !slices.Contains(c.Roles, "resource") && (isSite(c) || roomTypes.Has(c.Words)) {
			if values := r.valuesByRoom(c); values != nil {
				r.partFamiliesBy(func(resource int) string { return values[resource] })
			}
		}
	}
	// Where people stay the night, a name without a number is a kind of room: Suite, Single.
	if r.isMostlyStays() {
		r.partFamiliesBy(func(resource int) string {
			if name := r.Schedule.Resources[resource].Name; !strings.ContainsAny(name, "0123456789") {
				return name
			}
			return ""
		})
	}
}

func (r *Reader) isMostlyStays() bool {
	lead := 0
	for i := range r.Schedule.Requests {
		if parts := r.Schedule.Requests[i].Parts; len(parts) > 0 && len(parts[0].Spans) > 0 {
			lead--
			if parts[0].Spans[0].End-parts[0].Spans[0].Start > value.Day {
				lead += 3
			}
		}
	}
	return lead > 0
}

// valuesByRoom returns each room's value in a column, or nil if some room has two, and so the column is not about rooms.
func (r *Reader) valuesByRoom(c *table.Column) map[int]string {
	values := map[int]string{}
	for i := range r.Schedule.Requests {
		for row := range r.RowsOf(i) {
			text := value.Key(c.Text(row))
			for _, part := range r.Schedule.Requests[i].Parts {
				for _, need := range part.Needs {
					if room := need.Resources[0]; part.Row == row.Number && text != "" && len(need.Resources) == 1 && r.Schedule.Resources[room].Family != 0 {
						if known := values[room]; known != "" && known != text {
							return nil
						}
						values[room] = text
					}
				}
			}
		}
	}
	return values
}

func (r *Reader) partFamiliesBy(valueOf func(resource int) string) {
	type key struct {
		family int
		value  string
	}
	first := map[key]int{}
	for i := range r.Schedule.Resources {
		if resource := &r.Schedule.Resources[i]; resource.Family != 0 {
			own := key{resource.Family, valueOf(i)}
			if first[own] == 0 {
				first[own] = i + 1
			}
			resource.Family = first[own]
		}
	}
}
