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

// mayBeVariant reports whether another way could be read from the same cells before this one.
func (f *form) mayBeVariant(uses []schedule.Use) bool {
	return f.optionOf(uses) > 1 || f.hasTrickyName
}

// offersTrickyName reports whether some choice of a request lists a name that holds one of our own marks.
func offersTrickyName(s *schedule.Schedule, request *schedule.Request) bool {
	isTricky := func(resource int) bool { return strings.ContainsAny(s.Resources[resource].Name, ";#") }
	for _, part := range request.Parts {
		for _, need := range part.Needs {
			if len(need.Resources) > 1 && slices.ContainsFunc(need.Resources, isTricky) {
				return true
			}
		}
	}
	return false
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
