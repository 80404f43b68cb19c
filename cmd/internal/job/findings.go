package job

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Findings are a check as "check --json" prints it.
type Findings struct {
	Objects  int       `json:"objects"`
	Clashing int       `json:"clashing"`
	Clashes  []Pairing `json:"clashes"`
	Warnings []string  `json:"warnings"`
	// Weight is that of a solution without clashes.
	Weight *solve.Decimal `json:"weight,omitempty"`
	*Cover
	// Bookings is left to those who print the JSON, since a large sheet has many.
	Bookings []formats.Booking `json:"bookings,omitzero"`
}

// A Pairing is one double booking or, with nothing in With, a rule that one request breaks.
type Pairing struct {
	ID       string `json:"id"`
	With     string `json:"with,omitempty"`
	Resource string `json:"resource,omitempty"`
	Message  string `json:"message"`
}

// hasDecisions reports whether a file marks some requests as chosen, which a check does not go by.
func hasDecisions(problem *formats.Problem) bool {
	if problem.Model != nil {
		return problem.Earlier != nil
	}
	return slices.ContainsFunc(problem.Schedule.Earlier, func(e schedule.Earlier) bool { return e.Granted })
}

// NewFindings sums up a check.
func NewFindings(plan *formats.Plan) Findings {
	found := Findings{
		Objects: len(plan.Outcomes) - plan.Count(formats.Skipped), Clashing: plan.Count(formats.Clashing), Clashes: []Pairing{}, Warnings: Texts(plan.AllWarnings()),
	}
	for o, clash := range plan.Clashes() {
		with := &plan.Outcomes[clash.With]
		message := fmt.Sprintf("%s: %s and %s, %s", clash.Resource, NameAt(o, clash.Row), NameAt(with, clash.WithRow), clash.When)
		found.Clashes = append(found.Clashes, Pairing{o.ID, with.ID, clash.Resource, strings.TrimSuffix(message, ", ")})
	}
	for i := range plan.Outcomes {
		if o := &plan.Outcomes[i]; o.Decision == formats.Clashing && o.Clashes == nil {
			found.Clashes = append(found.Clashes, Pairing{ID: o.ID, Message: NameAt(o, 0) + ": " + o.Reason})
		}
	}
	return found
}

// NameAt names a request and its place. A grid's request goes by its label, since its id is that place.
func NameAt(o *formats.Outcome, row int) string {
	if o.Rows == nil {
		return o.ID
	}
	name := o.ID
	if o.Cell != "" && strings.TrimPrefix(o.ID, o.Sheet+"!") == o.Cell {
		name = cmp.Or(strings.Join(strings.Fields(o.Label), " "), name)
	}
	return name + " (" + o.Where(row) + ")"
}
