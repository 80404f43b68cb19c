package places

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/solve/schedule"
)

// Several ways can fill the cells alike: two wishes may start together and end apart, and "Gate #1" may be both a
// name and a unit of a pool. The first in the reader's order is written plainly, and the next as "(variant 2)".

// hasTrickyName reports whether a choice has fallen on a name that could be read in another way.
func (f *form) hasTrickyName(uses []schedule.Use) bool {
	return slices.ContainsFunc(uses, func(u schedule.Use) bool {
		return len(f.needOf(u).Resources) > 1 && strings.ContainsAny(Name(f.Schedule, u), ";#")
	})
}

// markVariant reads some places back, and marks them if their uses are not the first way that is found.
func (f *form) markVariant(places []Place, uses []schedule.Use) []Place {
	variant := f.variantOf(CellsOf(places), uses)
	if variant <= 1 {
		return places
	}
	if places == nil {
		places = []Place{{Cells: Cells{Row: f.rowOf(uses[0])}}}
	}
	places[0].Assigned = strings.TrimSpace(fmt.Sprintf("%s (variant %d)", places[0].Assigned, variant))
	return places
}

// variantOf returns the position of some uses among the ways that fit their cells, from 1, or else 0.
func (f *form) variantOf(cells []Cells, uses []schedule.Use) int {
	variant := 0
	for way := range f.newReader(cells, false).ways {
		variant++
		if slices.Equal(way, uses) {
			return variant
		}
	}
	return 0
}

var variantMark = regexp.MustCompile(`(?i) ?\(variant (\d{1,9})\)$`)

// cutVariant undoes markVariant.
func cutVariant(cells []Cells) (unmarked []Cells, variant int) {
	for i, row := range cells {
		found := variantMark.FindStringSubmatch(row.Assigned)
		if found == nil {
			continue
		}
		unmarked = slices.Clone(cells)
		unmarked[i].Assigned = strings.TrimSuffix(row.Assigned, found[0])
		variant, _ = strconv.Atoi(found[1]) // the pattern has matched digits
		return unmarked, variant
	}
	return cells, 1
}
