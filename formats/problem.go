package formats

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/solve"
)

// A Problem is a model with what explains it.
type Problem struct {
	Name   string // of the file, without its folder
	Format string
	Model  *solve.Model
	// IDs names the objects as the input does. If it is nil they are numbered from 1.
	IDs []string
	// Start is a packing worth starting from, or nil.
	Start    []int
	Warnings []Notice
	// Reading is set for spreadsheets.
	Reading *Reading
	// Explainer is set by readers that know more than the model holds.
	Explainer Explainer
}

// An Explainer puts a result into the terms of the file that was read.
type Explainer interface {
	Explain(result solve.Result) (*Plan, error)
}

// ID returns the name of an object.
func (p *Problem) ID(object int) string {
	if p.IDs == nil {
		return strconv.Itoa(object + 1)
	}
	return p.IDs[object]
}

// Explain gives every request a decision and a reason.
func (p *Problem) Explain(result solve.Result) (*Plan, error) {
	if p.Explainer == nil {
		return p.explainByConstraints(result), nil
	}
	plan, err := p.Explainer.Explain(result)
	if err != nil {
		return nil, err
	}
	plan.Problem = p
	return plan, nil
}

// mostClashes caps the clashes kept for one object of a bare model; dense graphs have thousands.
const mostClashes = 50

func (p *Problem) explainByConstraints(result solve.Result) *Plan {
	outcomes := make([]Outcome, p.Model.NumObjects())
	for i := range outcomes {
		outcomes[i] = Outcome{ID: p.ID(i), Weight: p.Model.Weight(i), Decision: NotChosen}
	}
	for _, object := range result.Chosen {
		outcomes[object].Decision = Chosen
	}
	for c := range p.Model.NumConstraints() {
		members := p.Model.Constraint(c)
		for _, holder := range members {
			if outcomes[holder].Decision != Chosen {
				continue
			}
			clash := Clash{With: int(holder), Resource: fmt.Sprint("Constraint ", c+1)}
			for _, member := range members {
				if o := &outcomes[member]; member != holder && len(o.Clashes) < mostClashes && !o.clashesWith(clash.With) {
					o.Clashes = append(o.Clashes, clash)
				}
			}
		}
	}
	for i := range outcomes {
		switch o := &outcomes[i]; {
		case o.Decision == Chosen:
		case len(o.Clashes) > 0:
			o.Reason = fmt.Sprintf("It shares %s with %s.", strings.ToLower(o.Clashes[0].Resource), outcomes[o.Clashes[0].With].ID)
		case o.Weight.Units < 0:
			o.Reason = "Its weight is negative."
		default:
			o.Reason = "It would fit, but the given solution leaves it out."
		}
	}
	return &Plan{Problem: p, Result: result, Outcomes: outcomes}
}
