package account

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
)

var costWords = vocabulary.Of("cost, costs, expense, expenses, spend, kosten, cout, coste, costo, custo, koszt")

// cautionLimits answers for the unused columns that look like a limit, or like a rule that is not modelled.
func (r accountant) cautionLimits() {
	for _, c := range r.Table.Columns {
		if len(c.Roles) > 0 || c.Filled == 0 || r.Mapping.NoGuess {
			continue
		}
		if advice := r.limitAdvice(c); advice != "" {
			r.Warnf("%s is not used: %s", c.Title(), advice)
		}
	}
}

func (r accountant) limitAdvice(c *table.Column) string {
	fits := func(v vocabulary.Set) bool { return v.Fit(c.Words) != vocabulary.NoFit }
	isFigure := c.Holds(profile.Number, profile.Length)
	switch {
	case fits(vocabulary.Precedence):
		return "an order among requests is not modelled, so check the plan against it"
	case isFigure && (fits(vocabulary.Least) || len(c.Words) > 1 && c.Words[0] == "min"):
		return "minimum numbers are not modelled, so check the plan against it"
	case fits(vocabulary.Fairness):
		return "fairness is not modelled; --at-most COLUMN=N keeps anyone from getting too much"
	case isFigure && fits(vocabulary.Most) && assign.NamesLongPeriod(c.Words):
		return "a limit for such a period is not modelled; --at-most holds for a day, a week or the whole sheet"
	case isFigure && (fits(vocabulary.Budget) || fits(costWords)) && r.Mapping.Budgets == nil:
		return "if the chosen requests may spend only so much, give --budget COLUMN=N"
	case assign.IsCapColumn(c) && !slices.Contains(r.Mapping.AtMost, table.None) || isFigure && fits(vocabulary.Most) && r.Mapping.AtMost == nil:
		return `if it limits what each value of some column gets, name that one with --at-most "COLUMN=` + r.Table.NameOf(c) + `"`
	case r.Mapping.GoesWith == "" && (fits(vocabulary.GoesWith) || fits(vocabulary.MayGoWith)):
		return "if it names requests that are granted together or not at all, give --goes-with " + c.Title()
	case r.Mapping.Status != table.None && c.Holds(profile.Text) && !slices.Contains(r.Table.Columns[:1], c) && c.HasCell(r.Table.Rows, vocabulary.SaysCancelled),
		r.Mapping.Status != table.None && assign.IsCancelTick(c):
		return "rows that it calls off take part like the rest; give --status " + c.Title() + " to skip them"
	case r.Mapping.Status == "" && vocabulary.Status.Fit(c.Words) == vocabulary.ExactFit:
		return "none of its values is known to call a row off; write Cancelled for those that take no part"
	}
	return ""
}
