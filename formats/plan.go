package formats

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/text/place"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Plan is a result in the terms of the file that posed the problem.
type Plan struct {
	Problem *Problem
	// Result has its weight and bound in the file's own units.
	Result solve.Result
	// Placed is the same plan in the terms of Problem.Schedule, if there is one.
	Placed *schedule.Plan
	// Outcomes has one entry for each request, in the file's order.
	Outcomes []Outcome
	// Replanned is set if the file held an earlier plan; see Outcome.Change.
	Replanned bool
	// Checked is set for the findings of [Problem.Check], which have no Result.
	Checked bool
	// Warnings add to those of the problem.
	Warnings []Notice

	// A check has no Placed. It is either of the given placements, or of all requests as they ask to be.
	given        []schedule.Placement
	isCheckOfAll bool
}

// A Decision is what became of a request.
type Decision string

// The decisions, as they are written into a sheet.
const (
	Chosen    Decision = "Chosen"
	NotChosen Decision = "Not chosen"
	Skipped   Decision = "Skipped"
	Clear     Decision = "Clear"    // only from a check
	Clashing  Decision = "Clashing" // only from a check
)

// A Pin overrules the solver on one request.
type Pin string

// The pins.
const (
	Unpinned Pin = ""
	Must     Pin = "must"
	Never    Pin = "never"
)

// An Outcome is the decision on one request.
type Outcome struct {
	ID    string `json:"id"`
	Label string `json:"label,omitempty"`
	Rows  []int  `json:"rows,omitempty"` // of the sheet, from 1
	// Sheet is set if the requests stand on several sheets, and Cell if one is a cell of a grid.
	Sheet    string        `json:"sheet,omitempty"`
	Cell     string        `json:"cell,omitempty"`
	Weight   solve.Decimal `json:"weight"`
	Decision Decision      `json:"decision"`
	Reason   string        `json:"reason,omitempty"`
	Pin      Pin           `json:"pin,omitempty"`
	// Placement names the resources and the start that the plan picked, where the request left a choice.
	Placement string `json:"placement,omitempty"`
	// Change is "New", "Comes in", "Dropped" or "Moved from …" if the outcome differs from the earlier plan.
	Change string `json:"change,omitempty"`
	// NearestFree says where a rejected request would fit the plan as it stands, or begins with "None". Two may name the same gap.
	NearestFree string `json:"nearest_free,omitempty"`
	// Clashes lists the chosen requests in its way. A very long list is cut short.
	Clashes []Clash `json:"clashes,omitempty"`
}

// Where says where the request stands, as "row 4", "cell C4" or "Monday, row 4", given one of
// its rows or 0 for the first. It is empty for a request that came from no sheet.
func (o *Outcome) Where(row int) string {
	if len(o.Rows) == 0 {
		return ""
	}
	return place.Where(o.Sheet, o.Cell, cmp.Or(row, o.Rows[0]))
}

// A Clash is one request's claim on something that another holds.
type Clash struct {
	With     int    `json:"with"` // the other's index in Plan.Outcomes
	Resource string `json:"resource"`
	When     string `json:"when,omitempty"`
	// Row and WithRow are the rows of the sheet that make the two claims.
	Row     int `json:"row,omitempty"`
	WithRow int `json:"with_row,omitempty"`
}

func (o *Outcome) clashesWith(other int) bool {
	return slices.ContainsFunc(o.Clashes, func(c Clash) bool { return c.With == other })
}

// Clashes yields every clash with the outcome that has it. In a check, where both sides have it, it comes once.
func (p *Plan) Clashes() iter.Seq2[*Outcome, Clash] {
	return func(yield func(*Outcome, Clash) bool) {
		for i := range p.Outcomes {
			for _, clash := range p.Outcomes[i].Clashes {
				if (!p.Checked || clash.With > i) && !yield(&p.Outcomes[i], clash) {
					return
				}
			}
		}
	}
}

// AllWarnings returns the problem's warnings and the plan's own.
func (p *Plan) AllWarnings() []Notice { return slices.Concat(p.Problem.Warnings, p.Warnings) }

// Count returns the number of requests with the given decision.
func (p *Plan) Count(decision Decision) (count int) {
	for i := range p.Outcomes {
		if p.Outcomes[i].Decision == decision {
			count++
		}
	}
	return count
}

// Quality says how good the plan is: "proven best", or "within 1.9% of the best possible".
func (p *Plan) Quality() string {
	if p.Result.Optimal {
		return "proven best"
	}
	weight, bound := p.Result.Weight.Float64(), p.Result.Bound.Float64()
	if weight <= 0 {
		return fmt.Sprintf("the best possible is at most %v", p.Result.Bound)
	}
	// Rounded up, so that the claim stays true.
	return fmt.Sprintf("within %g%% of the best possible", max(1, math.Ceil(1000*(bound-weight)/bound))/10)
}
