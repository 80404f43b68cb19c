package account

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// cautionDemands names the flags for columns that seem to ask something of a room or a pool.
func (r accountant) cautionDemands() {
	m := r.Mapping
	hasRooms := slices.ContainsFunc(r.Roles.Resources, func(c *assign.ResourceColumn) bool { return vocabulary.IsPlace(c.Words) })
	for _, c := range r.Table.Columns {
		isLength := c.MayHoldLengths() && r.Roles.Slots[0].Timed()
		switch {
		case len(c.Roles) > 0 || c.Filled == 0 || m.NoGuess:
		case m.Size == "" && m.Seats == nil && hasRooms && assign.IsHeadCount(c):
			r.Warnf("%s is not used, so a room may be too small: list the rooms with their Seats on a sheet called Rooms, or give --size %[1]s and --seats NAME=N", c.Title())
		case m.Quantity == "" && !assign.IsHeadCount(c) && (vocabulary.Quantity.Has(c.Words) || vocabulary.Units.Fit(c.Words) == vocabulary.ExactFit && !hasRooms):
			r.Warnf("%s is not used, so each request takes one unit; if it counts units of a pool, give --quantity %[1]s and --capacity NAME=N", c.Title())
		case m.Needs == "" && hasRooms && vocabulary.Needs.Fit(c.Words) == vocabulary.ExactFit && c.Holds(profile.Text):
			r.Warnf("%s is not used: list the rooms with their Equipment on a sheet called Rooms, or give --needs %[1]s and --equipment NAME=LIST", c.Title())
		case m.Setup != table.None && isLength && vocabulary.Setup.Has(c.Words):
			r.Warnf("%s is not used; if it is the time needed before each request, give --setup %[1]s", c.Title())
		case m.Teardown != table.None && isLength && vocabulary.Teardown.Has(c.Words):
			r.Warnf("%s is not used; if it is the time needed after each request, give --teardown %[1]s", c.Title())
		}
	}
}

// cautionDivisions points out the names that suggest a room and its parts.
func (r accountant) cautionDivisions() {
	if r.Mapping.NoGuess || r.Table.Offers.Parts || slices.Contains(r.Mapping.Parts, table.None) {
		return
	}
	var names []string
	seen, isPlace := map[string]bool{}, map[string]bool{}
	for _, resource := range r.Schedule.Resources {
		if _, known := isPlace[resource.Kind]; !known {
			isPlace[resource.Kind] = vocabulary.IsPlace(value.Words(resource.Kind))
		}
		if isPlace[resource.Kind] && resource.Parts == nil && !seen[resource.Name] {
			seen[resource.Name], names = true, append(names, resource.Name)
		}
	}
	found := assign.Divisions(names)
	for _, d := range found[:min(len(found), 4)] {
		r.Warnf("%q counts as a room apart from %s; if it divides into them, give --parts %q", d.Whole, value.List(d.Parts, 4), d.Flag())
	}
}
