package account

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
)

// adviseOnRules answers for the unused columns that look like a rule, whether it is modelled or not.
func (r accountant) adviseOnRules() {
	for _, c := range r.Table.Columns {
		if len(c.Roles) > 0 || c.Filled == 0 || r.Mapping.NoGuess {
			continue
		}
		if advice := cmp.Or(adviseOnUnmodelled(c), r.askRules(c), r.adviseOnStatus(c)); advice != "" {
			r.Warnf("%s", advice)
		}
	}
}

func adviseOnUnmodelled(c *table.Column) string {
	saysLeast := vocabulary.Least.Has(c.Words) || len(c.Words) > 1 && c.Words[0] == "min"
	if saysLeast && c.Holds(profile.Number, profile.Length) {
		return c.Title() + " is not used: minimum numbers are not modelled, so check the plan against it"
	}
	return ""
}

// askRules returns the advice of the first rule that has some.
func (r accountant) askRules(c *table.Column) string {
	for _, rule := range rules.All {
		if rule.Advise == nil {
			continue
		}
		if advice := rule.Advise(c, unusedColumns{Cells: table.Cells{Table: r.Table}, r: r}); advice != "" {
			return advice
		}
	}
	return ""
}

func (r accountant) adviseOnStatus(c *table.Column) string {
	if r.Mapping.Status == table.None {
		return ""
	}
	isFirst := slices.Index(r.Table.Columns, c) == 0
	switch {
	case assign.IsCancelTick(c) || c.Holds(profile.Text) && !isFirst && c.HasCell(r.Table.Rows, vocabulary.SaysCancelled):
		return c.Title() + " is not used: rows that it calls off take part like the rest; give --status " + c.Title() + " to skip them"
	case r.Mapping.Status == "" && vocabulary.Status.Fit(c.Words) == vocabulary.ExactFit:
		return c.Title() + " is not used: none of its values is known to call a row off; write Cancelled for those that take no part"
	}
	return ""
}

// unusedColumns implements rules.Unused.
type unusedColumns struct {
	table.Cells
	r accountant
}

func (u unusedColumns) Flag(name string) []string { return table.Flag(&u.r.Mapping, name) }

func (u unusedColumns) IsTimed() bool { return u.r.Roles.Slots[0].Timed() }
