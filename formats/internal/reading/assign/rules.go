package assign

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// This file lets each of rules.All guess and find its own columns.

// guessRules comes before the other guesses, which would take some of the rules' columns.
func (g *guesser) guessRules() {
	for _, rule := range rules.All {
		if rule.Guess == nil {
			continue
		}
		own := &ruleGuesser{Cells: table.Cells{Table: g.table}, guesser: g, flag: rule.Name}
		if values := rule.Guess(own); values != nil && !own.IsGiven() {
			table.SetFlag(g.m, rule.Name, values)
		}
	}
}

// A ruleGuesser implements rules.Guesser.
type ruleGuesser struct {
	table.Cells
	guesser *guesser
	flag    string
}

func (r *ruleGuesser) IsGiven() bool { return table.Flag(r.guesser.m, r.flag) != nil }

func (r *ruleGuesser) Best(score func(c *table.Column, header []string) int) (columns []*table.Column) {
	for _, c := range r.guesser.best(func(c *candidate) int { return score(c.Column, c.words) }) {
		columns = append(columns, c.Column)
	}
	return columns
}

func (r *ruleGuesser) Take(column *table.Column) string {
	at := slices.IndexFunc(r.guesser.free, func(c *candidate) bool { return c.Column == column })
	return r.guesser.take(r.guesser.free[at])
}

func (r *ruleGuesser) AskWhether(question, value, yes, no string) {
	choices := []formats.Choice{{Label: yes}, {Label: no}}
	table.SetFlag(&choices[0].Mapping, r.flag, []string{value})
	table.SetFlag(&choices[1].Mapping, r.flag, []string{table.None})
	r.guesser.ask(question, choices)
}

// setAside keeps the columns that rules have set aside from the guesses that follow.
func (g *guesser) setAside() {
	g.free = slices.DeleteFunc(g.free, func(c *candidate) bool { return slices.Contains(g.aside, c.Column) })
}

// A laterRole is one that a column gets once all others are settled. cause may be nil.
type laterRole struct {
	column, cause *table.Column
	role          string
}

// bindRules comes after the resources, which a rule may part by their sites.
func (b *binder) bindRules(m *formats.Mapping, roles *Roles) {
	for _, rule := range rules.All {
		if rule.Bind == nil {
			continue
		}
		isOff := func(flag string) bool { return flag == table.None && (rule.Pair != nil || b.table.First(flag) == nil) }
		values := slices.DeleteFunc(slices.Clone(table.Flag(m, rule.Name)), isOff)
		if len(values) == 0 {
			continue
		}
		own := &ruleBinder{Cells: table.Cells{Table: b.table}, binder: b, roles: roles, flag: rule.Name}
		if setting := rule.Bind(own, values); setting != nil {
			roles.Settings = append(roles.Settings, setting)
		}
	}
}

// giveLaterRoles is called once all other roles are settled.
func (r *Roles) giveLaterRoles() {
	for _, own := range r.later {
		own.column.AddRole(own.role)
		if own.cause != nil {
			own.column.Why = cmp.Or(own.column.Why, own.cause.Why)
		}
		own.column.Why = cmp.Or(own.column.Why, ByFlag)
	}
}

// A ruleBinder implements rules.Table.
type ruleBinder struct {
	table.Cells
	binder *binder
	roles  *Roles
	flag   string
}

func (r *ruleBinder) Find(name string) *table.Column { return r.Table.First(name) }

func (r *ruleBinder) Use(name string) *table.Column { return r.binder.one(r.flag, name) }

func (r *ruleBinder) UseLater(c, cause *table.Column) {
	r.roles.later = append(r.roles.later, laterRole{column: c, cause: cause, role: r.flag})
}

func (r *ruleBinder) SetAside(c *table.Column) { r.roles.aside = append(r.roles.aside, c) }

func (r *ruleBinder) Faultf(format string, args ...any) {
	r.binder.errs = append(r.binder.errs, fmt.Errorf("--%s: %s", r.flag, fmt.Sprintf(format, args...)))
}

func (r *ruleBinder) PartBySite(sites *table.Column) {
	for _, c := range r.roles.Resources {
		if sites != nil && c.Site == nil && c.Column != sites && vocabulary.IsPlace(c.Words) && r.recursAcross(c.Column, sites) {
			c.Site = sites
		}
	}
}

// recursAcross reports whether some place has the name of one at another site.
func (r *ruleBinder) recursAcross(places, sites *table.Column) bool {
	return !places.Settles(r.Table.Rows, func(row *grid.Row) string { return value.Key(sites.Text(row)) })
}
