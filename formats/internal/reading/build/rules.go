package build

import (
	"iter"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// This file lets the rules that are given read their own columns.

// startRules is called once it is known which rows are requests.
func (r *Reader) startRules() {
	for _, setting := range r.Roles.Settings {
		r.ruleSteps = append(r.ruleSteps, setting(ruleSheet{r}))
	}
}

// showPartToRules returns a part with what the rules add to it.
func (r *Reader) showPartToRules(part schedule.Part, row *grid.Row, scopes []string) schedule.Part {
	for _, t := range r.tallies {
		t.countPart(&part, row, scopes)
	}
	for _, steps := range r.ruleSteps {
		if steps.EachPart != nil {
			part = steps.EachPart(part, row)
		}
	}
	return part
}

func (r *Reader) runRulesAfterRows() {
	for _, steps := range r.ruleSteps {
		if steps.AfterRows != nil {
			steps.AfterRows()
		}
	}
}

func (r *Reader) runRulesAfterResources() {
	for _, steps := range r.ruleSteps {
		if steps.AfterResources != nil {
			steps.AfterResources()
		}
	}
}

// A ruleSheet implements rules.Sheet.
type ruleSheet struct{ r *Reader }

func (s ruleSheet) Schedule() *schedule.Schedule { return s.r.Schedule }

func (s ruleSheet) RowsOf(request int) iter.Seq[*grid.Row] { return s.r.RowsOf(request) }

func (s ruleSheet) IsIgnored(text string) bool { return slices.Contains(s.r.ignored, value.Key(text)) }

func (s ruleSheet) IsTimed() bool { return s.r.Roles.Slots[0].Timed() }

func (s ruleSheet) IsScope(c *table.Column) bool { return slices.Contains(s.r.Roles.Scopes, c) }

func (s ruleSheet) ShareAClock(a, b *grid.Row) bool {
	if calendar := s.r.Schedule.Calendar; calendar == schedule.Timeless || calendar == schedule.Dated || calendar == schedule.Yearless {
		return true
	}
	if s.r.Roles.Weeks == nil && len(s.r.Roles.Scopes) == 1 && isSite(s.r.Roles.Scopes[0]) {
		return true
	}
	others := s.r.scopesOf(b)
	return slices.ContainsFunc(s.r.scopesOf(a), func(scope string) bool { return slices.Contains(others, scope) })
}

func (s ruleSheet) DecimalMark(c *table.Column) byte { return s.r.decimalMark(c) }

func (s ruleSheet) Number(request int, row *grid.Row, c *table.Column, mark byte) (solve.Decimal, bool) {
	faults := s.r.faultCount
	number := s.r.number(row, c, mark)
	if s.r.faultCount > faults {
		s.skip(request, row)
		return number, false
	}
	return number, true
}

func (s ruleSheet) Columns() []*table.Column { return s.r.Table.Columns }

func (s ruleSheet) ResourceColumns() (columns []*table.Column) {
	for _, c := range s.r.Roles.Resources {
		columns = append(columns, c.Column)
	}
	return columns
}

func (s ruleSheet) ResourcesIn(c *table.Column) []int { return s.r.resourcesIn(s.r.resourceColumn(c)) }

func (s ruleSheet) ResourcesCalled(name string) []int {
	nameKey, poolKey := value.Key(name), value.Plain(name)
	return s.r.resourcesWhere(func(key resourceKey) bool { return key.name == nameKey || key.pool == poolKey })
}

func (s ruleSheet) Charge(request, resource int, amount int64) {
	own := &s.r.Schedule.Requests[request]
	need := schedule.Need{Resources: s.r.only(resource), Amount: amount}
	own.Parts = append(slices.Clip(own.Parts), schedule.Part{Row: own.Rows[0], Needs: []schedule.Need{need}})
}

func (s ruleSheet) Notef(format string, args ...any) { s.r.Notef(format, args...) }

func (s ruleSheet) WarnOfRequest(request int, warning string) {
	s.r.Count(warning, s.r.FirstRow(request))
}

func (s ruleSheet) BadCell(request int, row *grid.Row, c *table.Column, expected string) {
	s.r.badCell(row, c, expected)
	s.skip(request, row)
}

func (s ruleSheet) CellFault(request int, row *grid.Row, c *table.Column, message string) {
	s.r.fault(s.r.at(row, c, message))
	s.skip(request, row)
}

func (s ruleSheet) skip(request int, row *grid.Row) {
	s.r.skipIfAllowed(&s.r.Schedule.Requests[request], row)
}

func (s ruleSheet) Faultf(format string, args ...any) {
	s.r.termFaults = append(s.r.termFaults, formats.Noticef(format, args...))
}

func (s ruleSheet) Headers() string { return s.r.Table.Headers() }

// resourceColumn returns a column as one that names resources, or nil if it names none.
func (r *Reader) resourceColumn(c *table.Column) *assign.ResourceColumn {
	for _, own := range r.Roles.Resources {
		if own.Column == c {
			return own
		}
	}
	return nil
}

func (r *Reader) resourcesIn(c *assign.ResourceColumn) []int {
	pool := r.poolOf(c).key
	return r.resourcesWhere(func(key resourceKey) bool { return key.pool == pool })
}

func (r *Reader) resourcesWhere(test func(resourceKey) bool) (resources []int) {
	for key, resource := range r.resources {
		if test(key) {
			resources = append(resources, resource)
		}
	}
	slices.Sort(resources)
	return resources
}
