// Package assign gives the columns of a table their roles.
package assign

import (
	"errors"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/locate"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
)

// Choice is a table with the roles that flags and guesses give its columns.
type Choice struct {
	Table   *table.Table
	Mapping formats.Mapping
	Roles   *Roles
	Links   *Links
	// Err says what keeps the table from posing a problem, and Cures have the flags that might supply it.
	Err   error
	Cures []formats.Choice
	// Questions are what the guess is unsure of. It follows the first choice of each.
	Questions []formats.Question
	Notes     []string
	// Score says how much it looks like a table of requests.
	Score int
}

// Guess fills in the roles that the given mapping and the table's shape leave open. tables are all that the file has.
func Guess(t *table.Table, given formats.Mapping, tables []*table.Table) *Choice {
	for _, column := range t.Columns {
		column.Roles, column.Why, column.Samples = nil, "", nil
	}
	shape := t.Shape
	if given.NoGuess { // then every role is named
		shape = formats.Mapping{}
	}
	m := given.Over(shape)
	c := &Choice{Table: t, Mapping: m, Questions: slices.Clone(t.Questions), Notes: slices.Clone(t.Notes)}
	_, _ = bind(t, given) // only to mark the columns; the next call reports the same faults
	explainRoles(t, ByFlag)
	named, err := bind(t, m)
	c.Err = err
	if c.Err != nil && (m.NoGuess || !errors.Is(c.Err, errHalfWindow)) {
		return c
	}
	explainRoles(t, "the shape of the sheet")
	g := newGuesser(t, given, &c.Mapping)
	g.aside = named.aside
	if !m.NoGuess {
		g.guess()
	}
	c.Roles, c.Err = bind(t, c.Mapping)
	if c.Err == nil && !m.NoGuess {
		g.guessLists(c.Roles.Resources)
		g.guessParts(c.Roles.Resources)
		g.ignorePlaceless(c.Roles.Resources)
		g.doubtCrowdedName(c.Roles.Resources)
		c.Roles, c.Err = bind(t, c.Mapping)
	}
	c.Questions, c.Notes = append(c.Questions, g.questions...), append(c.Notes, g.notes...)
	if c.Err != nil {
		return c
	}
	r, timed := c.Roles, c.Roles.Slots[0].Timed()
	if m.Layout == table.LayoutTwoTables || m.Layout == "" && !timed && len(r.Resources) == 0 {
		if r.ID == nil && len(t.Columns) > 0 && len(t.Columns[0].Roles) == 0 && len(tables) > 1 && !m.NoGuess {
			r.ID = t.Columns[0]
		}
		c.Links = findLinks(t, r.ID, tables)
		if c.Links != nil {
			c.Mapping.Layout, c.Mapping.ID = table.LayoutTwoTables, t.NameOf(r.ID)
			r.ID.AddRole("id")
		} else if c.Mapping.ID == "" {
			r.ID = nil
		}
	}
	c.Score = 1 + when(r.Slots[0].Start != nil, 4) + when(len(r.Resources) > 0 || c.Links != nil, 3) + when(r.ID != nil, 1) + when(r.Weight != nil, 2) + when(r.Wishes != nil, 7)
	if len(t.Rows) == 0 || locate.StartsConstraints(t.Header) {
		c.Score = 1
	}
	r.giveLaterRoles()
	c.findMissing(g)
	return c
}

// ByFlag is the Why of a column that the user has named.
const ByFlag = "you named it"

func explainRoles(t *table.Table, why string) {
	for _, column := range t.Columns {
		if len(column.Roles) > 0 && column.Why == "" {
			column.Why = why
		}
	}
}
