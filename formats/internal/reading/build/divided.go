package build

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// divisions has the parts of each room that divides, by the key of its name.
type divisions map[string][]string

func divisionsOf(terms []Term) divisions {
	d := divisions{}
	for _, t := range terms {
		if t.Kind != Parts {
			continue
		}
		separators := "+,&"
		if strings.ContainsAny(t.Text, ";\n") {
			separators = ";\n"
		}
		for name := range strings.FieldsFuncSeq(t.Text, func(char rune) bool { return strings.ContainsRune(separators, char) }) {
			name = strings.TrimSpace(name)
			if name != "" {
				d[value.Key(t.Name)] = append(d[value.Key(t.Name)], name)
			}
		}
	}
	return d
}

// within returns the parts of a room, and theirs in turn.
func (d divisions) within(name string) []string {
	found, seen := []string{name}, map[string]bool{}
	for i := 0; i < len(found); i++ {
		for _, part := range d[value.Key(found[i])] {
			if !seen[value.Key(part)] {
				seen[value.Key(part)], found = true, append(found, part)
			}
		}
	}
	return found[1:]
}

// divide gives each room in use its smallest parts, so that rooms clash where they have one in common.
func (r *Reader) divide(d divisions, terms []Term) {
	if len(d) == 0 {
		return
	}
	keys, names := make([]resourceKey, len(r.Schedule.Resources)), map[string]bool{}
	for key, index := range r.resources {
		keys[index], names[key.name] = key, true
	}
	for _, t := range terms {
		if t.Kind != Parts {
			continue
		}
		parts := d.within(t.Name)
		if t.Name == "" || len(parts) == 0 || slices.ContainsFunc(parts, func(part string) bool { return value.Key(part) == value.Key(t.Name) }) {
			r.termFault(t, fmt.Sprintf("%q does not divide a room into others; write it like Hall=Hall A+Hall B", t.Flag()))
			return
		}
	}
	for whole, key := range keys {
		room := r.Schedule.Resources[whole]
		name := room.Name
		if d[key.name] == nil {
			name = room.Kind + " " + name
		}
		var titles []string
		for _, part := range d.within(name) {
			// "A" may be short for "Hall A", and "Room 1" long for "1".
			for _, other := range []string{room.Name + " " + part, strings.TrimPrefix(part, room.Kind+" ")} {
				if !names[value.Key(part)] && names[value.Key(other)] {
					part = other
				}
			}
			if d[value.Key(part)] == nil {
				room.Parts, titles = append(room.Parts, r.resource(key.pool, room.Kind, part, key.scope)), append(titles, part)
			}
		}
		if titles != nil {
			r.Schedule.Resources[whole].Parts = room.Parts
			r.Notef("%s takes all of %s; --parts none keeps them apart.", room.Name, value.List(titles, 6))
		}
	}
}

// checkDivisions refuses a pool among the rooms that divide, since its units have no place in them.
func (r *Reader) checkDivisions() {
	for whole, room := range r.Schedule.Resources {
		if room.Parts == nil {
			continue
		}
		for _, index := range append([]int{whole}, room.Parts...) {
			if pool := r.Schedule.Resources[index]; pool.Capacity > 1 || pool.Bulk {
				r.termFault(Term{Kind: Parts}, fmt.Sprintf("%s has several units, but a room that divides and its parts have one each; give it a capacity of 1, or use --parts none", pool.Name))
			}
		}
	}
}
