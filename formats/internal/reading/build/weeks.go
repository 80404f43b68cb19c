package build

import (
	"strings"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/series"
)

// weekPlan is what the column of weeks holds. Each stretch of weeks that no row divides is a scope.
type weekPlan struct {
	sets      map[string]series.Weeks // without the texts that are at fault
	stretches []series.Weeks
}

func (r *Reader) planWeeks() *weekPlan {
	c, plan := r.Roles.Weeks, &weekPlan{sets: map[string]series.Weeks{}}
	var sets []series.Weeks
	for _, row := range r.Rows {
		if _, known := plan.sets[c.Text(row)]; known {
			continue
		}
		set, ok := series.ParseWeeks(c.Text(row))
		if ok && set != series.EveryWeek {
			ok = sets == nil || set.IsLettered() == sets[0].IsLettered()
			if ok {
				sets = append(sets, set)
			}
		}
		if ok {
			plan.sets[c.Text(row)] = set
		}
	}
	plan.stretches = series.Stretches(sets)
	r.Notef("Rows clash only if they share a week in %s; a blank means every week.", c.Title())
	return plan
}

// inWeeks returns a row's scopes in each stretch of weeks in which it meets.
func (r *Reader) inWeeks(row *grid.Row, scopes []string) (longer []string) {
	c := r.Roles.Weeks
	if c == nil {
		return scopes
	}
	if r.weeks == nil {
		r.weeks = r.planWeeks()
	}
	set, ok := r.weeks.sets[c.Text(row)]
	if !ok {
		r.badCell(row, c, "weeks such as odd, even, all or 1-6, 9; or A, B and Both, but not letters beside numbers")
		return scopes
	}
	if c.WantsSample() {
		c.Sample(set.String())
	}
	for _, stretch := range r.weeks.stretches {
		if stretch&set == 0 {
			continue
		}
		for _, scope := range scopes {
			longer = append(longer, strings.TrimPrefix(scope+", "+stretch.String(), ", "))
		}
	}
	if longer == nil {
		return scopes
	}
	return longer
}
