// Package reading is the grid-to-model layer that every spreadsheet format
// shares. It finds the table, gives its columns roles, and reads its rows as
// requests. It guesses where a person would, says what it understood, and
// asks where a person would have to.
package reading

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/account"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Read turns a source into a problem.
func Read(source *spreadsheet.Source, options formats.ReadOptions) (*formats.Problem, error) {
	given := options.Mapping.Over(source.Carried)
	if err := validate(given); err != nil {
		return nil, err
	}
	rules, ruleWarnings, err := statedRules(source, given)
	if err != nil {
		return nil, err
	}
	a, asked := inquiry{source, options}.settle(rules.Under(given))
	// A sheet of which no row is a rule may list the constraints of a model instead.
	if rules.Faults != nil && (a.found == nil || a.Links == nil) {
		return nil, &formats.Error{Faults: rules.Faults}
	}
	if a.err != nil || asked != nil {
		return nil, a.refusal(source, asked)
	}
	c, rivals, r, problem := a.found, a.rivals, a.reader, a.problem
	if c.unreadHours != nil {
		r.Warnf("not used on the Resources sheet: %s; put the times in which a resource is closed under the header Unavailable, or its hours under Open", value.List(c.unreadHours, 6))
	}
	if c.closedElsewhere != "" {
		r.Warnf("the sheet %q is not used; rename it Resources to have its closures, and any Capacity as a number of units, read", c.closedElsewhere)
	}
	if len(rivals) > 0 && c.Table.Blocks != nil {
		r.Warnf("not read, since their names give no day: the sheets %s; --sheet picks one", value.List(rivals, 8))
	} else if len(rivals) > 0 {
		r.Warnf("only the sheet %q is read; --sheet picks another (%s), and --all-sheets reads them as one list", c.Table.Sheet.Name, value.List(rivals, 8))
	}
	if stranded, err := countStranded(problem); err != nil {
		return nil, err
	} else if stranded > 0 && len(options.Pins) == 0 {
		r.Warnf("%s%d", report.Stranded, stranded)
	}
	if !rules.IsEmpty() {
		r.Notef("The sheet %q says: %v", rules.Sheet, rules.Mapping)
	}
	account.For(r)
	problem.Reading = describe(source, c.Choice, r)
	problem.Reading.OpenDateOrder = r.OpenDateOrder()
	problem.Warnings = slices.Concat(source.Warnings, ruleWarnings, r.AllWarnings(), problem.Warnings)
	document := newDocument(source, c, r, a.implied.Over(given))
	problem.Origin, document.rules = document, rules
	return problem, nil
}

// countStranded counts the requests marked Chosen that cannot have their place.
func countStranded(problem *formats.Problem) (int, error) {
	count := build.CountGranted(problem.Schedule.Earlier)
	if problem.Model != nil || count == 0 {
		return count - len(problem.Earlier), nil
	}
	placements, err := problem.Schedule.EarlierPlacements()
	for _, placement := range placements {
		if placement.Granted {
			count--
		}
	}
	return count, err
}
