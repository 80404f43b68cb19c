package build

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// resourceKey identifies a resource: room 1 is not surgeon 1, nor room 1 of another site.
type resourceKey struct{ pool, name, scope string }

// pool is what the reader works out once for each resource column.
type pool struct {
	key, kind  string
	separators string
	// named maps a cell's text to its resources, within no scope.
	named map[string][]schedule.Need
	// spelled maps a name in a list of alternatives to its resource, within no scope.
	spelled map[string]int
}

func (r *Reader) poolOf(c *assign.ResourceColumn) *pool {
	if p := r.pools[c]; p != nil {
		return p
	}
	p := &pool{key: value.Plain(c.Pool), kind: c.Pool, separators: ";\r\n", named: map[string][]schedule.Need{}, spelled: map[string]int{}}
	if _, plural := vocabulary.ResourceWord(c.Words); plural || isPlainPlural(c.Words) {
		p.separators += ","
		if len(c.Words) == 1 {
			p.kind = strings.TrimSuffix(p.kind, "s")
		}
	}
	if strings.Contains(c.Pool, "+") {
		p.kind = ""
	}
	switch split := r.Mapping.Split; split {
	case "":
	case table.None:
		p.separators = ""
	default:
		p.separators = ";\r\n" + split
	}
	r.pools[c] = p
	return p
}

// isPlainPlural recognises plurals outside the vocabulary, such as "Needs" or "Elements".
func isPlainPlural(header []string) bool {
	if known, _ := vocabulary.ResourceWord(header); known != "" || len(header) == 0 {
		return false
	}
	last := header[len(header)-1]
	return len(last) > 3 && strings.HasSuffix(last, "s") && !strings.HasSuffix(last, "ss") && !strings.HasSuffix(last, "us") && !vocabulary.Side[last]
}

// resourcesOf appends the resources that a row names in a slot.
func (r *Reader) resourcesOf(found []schedule.Need, row *grid.Row, s *assign.Slot, scope string) []schedule.Need {
	if r.TakesAnyRoom() {
		found = append(found, r.demand([]schedule.Need{r.anyRoom(scope)}, nil, row)...)
	} else if len(r.Roles.Resources) == 0 && s.Timed() {
		return append(found, r.demand([]schedule.Need{{Resources: r.only(r.resource("", "", "The shared resource", scope))}}, nil, row)...)
	}
	for _, c := range s.Resources {
		first := len(found)
		switch cell := c.Cell(row); {
		case r.leavesRoomOpen(c, row):
			found = append(found, r.anyRoom(scope))
		case c.Site != nil && cell.Kind != grid.Invalid:
			found = append(found, r.inSite(c, row, scope)...)
		case cell.Blank():
		case cell.Kind == grid.Invalid:
			r.badCell(row, c.Column, "the name of a resource")
		case c.IsNamedByHeader:
			found = append(found, schedule.Need{Resources: r.only(r.resource("", "", c.Header, scope))})
		case r.Mapping.Layout == table.LayoutMatrix:
			if marked, ok := value.Mark(cell.String()); !ok {
				r.badCell(row, c.Column, "1, x or TRUE for a resource that is needed, and 0 or nothing otherwise")
			} else if marked {
				found = append(found, schedule.Need{Resources: r.only(r.resource("", "", c.Header, scope))})
			}
		default:
			found = append(found, r.listed(c, cell, scope)...)
		}
		found = found[:first+len(r.demand(found[first:], c, row))]
	}
	return found
}

// inSite returns the places that a row names within its site, or the site itself if it names none.
func (r *Reader) inSite(c *assign.ResourceColumn, row *grid.Row, scope string) []schedule.Need {
	site := c.Site.Text(row)
	c.Site.Sample(site)
	if slices.Contains(r.ignored, value.Key(site)) {
		return nil
	}
	if c.Cell(row).Blank() && site != "" && c.Site.ResourceWord(c.Site.Words) != "" {
		return []schedule.Need{{Resources: r.only(r.resource(value.Plain(c.Site.Header), c.Site.Header, site, scope))}}
	}
	return r.listed(c, c.Cell(row), strings.Trim(strings.TrimSpace(c.Site.Header+" "+site)+", "+scope, ", "))
}

// listed returns the resources that a cell lists.
func (r *Reader) listed(c *assign.ResourceColumn, cell grid.Cell, scope string) []schedule.Need {
	p := r.poolOf(c)
	text := value.Unguarded(cell.String()) // a CSV copy of a workbook writes the name @Home as '@Home
	if known, ok := p.named[text]; ok && scope == "" {
		return known
	}
	var resources []schedule.Need
	var names []string
	pieces := strings.FieldsFunc(text, func(char rune) bool { return strings.ContainsRune(p.separators, char) })
	if c.Listing != nil {
		pieces = c.Listing.Split(text)
		if c.Listing.IsAny {
			pieces = []string{strings.Join(pieces, "|")}
		}
	}
	for _, name := range pieces {
		if named, understood := r.needOf(p, name, scope); understood != "" {
			resources, names = append(resources, named), append(names, understood)
		}
	}
	if len(names) > 0 && c.WantsSample() {
		c.Sample(strings.Join(names, " + "))
	}
	if len(p.named) < 1<<16 && scope == "" {
		p.named[text] = resources
	}
	return resources
}

// needOf reads "OR-1" or "OR-1 | OR-2". It understands nothing if no resource is needed.
func (r *Reader) needOf(p *pool, text, scope string) (need schedule.Need, understood string) {
	count := min(1+strings.Count(text, "|"), 64)
	resources, names := make([]int, 0, count), make([]string, 0, count)
	for name := range strings.FieldsFuncSeq(text, func(char rune) bool { return char == '|' && p.separators != "" }) {
		name = strings.TrimSpace(name)
		resource, known := p.spelled[name]
		if !known || scope != "" {
			if slices.Contains(r.ignored, value.Key(name)) {
				return need, "" // "Room 1 | ONLINE" can always go online
			}
			if value.IsPlaceholder(name) {
				continue
			}
			resource = r.resource(p.key, p.kind, name, scope)
			if scope == "" && count > 1 {
				p.spelled[name] = resource
			}
		}
		if !slices.Contains(resources, resource) {
			resources, names = append(resources, resource), append(names, name)
		}
	}
	return schedule.Need{Resources: slices.Clip(resources)}, strings.Join(names, " or ")
}

// only returns the list of one resource, which all of its needs share.
func (r *Reader) only(resource int) []int {
	for len(r.indexes) <= resource {
		r.indexes = append(r.indexes, len(r.indexes))
	}
	return r.indexes[resource : resource+1 : resource+1]
}

func (r *Reader) resource(pool, kind, name, scope string) int {
	key := resourceKey{pool, value.Key(name), value.Key(scope)}
	// A program that exports 101 as 101.0 does not mean another room.
	if whole, ok := strings.CutSuffix(key.name, ".0"); ok && strings.Trim(whole, "0123456789") == "" {
		key.name = whole
	}
	index, known := r.resources[key]
	if !known {
		title := name
		header := value.Words(kind)
		word, _ := vocabulary.ResourceWord(header)
		if kind != "" && !strings.HasPrefix(value.Plain(name), value.Plain(kind)) && (len(word) < 3 || !strings.Contains(value.Plain(name), word)) {
			title = kind + " " + name
		}
		if scope != "" {
			title += " (" + scope + ")"
		}
		index = len(r.Schedule.Resources)
		r.resources[key] = index
		r.Schedule.Resources = append(r.Schedule.Resources, schedule.Resource{Name: name, Kind: kind, Title: title})
		// A grid may have no word for what its columns are, but Room 1 and Studio B say so themselves.
		if vocabulary.IsPlace(header) || (word == "" || word == "resource") && kind != "" && vocabulary.IsPlace(value.Words(name)) {
			r.Schedule.Resources[index].Family = r.familyOf(key, index)
		}
	}
	return index
}
