package formats

import (
	"context"
	"fmt"
	"strconv"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Problem is a model with what explains it.
type Problem struct {
	Name   string // of the file, without its folder
	Format string
	// Model is nil for a Schedule that is not set packing, and with ReadOptions.LazyModel it may be until [Problem.Expand].
	Model *solve.Model
	// IDs names the objects as the input does. If it is nil they are numbered from 1.
	IDs []string
	// Earlier lists the objects that the file marks as chosen, as an annotated copy does. After an edit they may clash.
	Earlier  []int
	Warnings []Notice
	// Reading is set for spreadsheets.
	Reading *Reading
	// Explainer is set by readers that know more than the model holds.
	Explainer Explainer
	// Schedule is set for a problem of requests and resources, and Encoding says how Model stands for it.
	Schedule *schedule.Schedule
	Encoding *schedule.Encoding
	// Origin is what the reader kept of the file, for the writers of its annotated copy.
	Origin any

	limits      Limits   // that it was read with
	steeredFrom *Problem // nil unless [Problem.Steered] made it
}

// An Explainer puts a result into the terms of the file that was read.
type Explainer interface {
	Explain(result solve.Result) (*Plan, error)
}

// Solve solves the model and explains the result. Beyond [solve.Solve], it
// holds a sheet to its pins and keeps close to the plan in an annotated copy.
func (p *Problem) Solve(ctx context.Context, options solve.Options) (*Plan, error) {
	if p.isSchedule() {
		return p.solveSchedule(ctx, options)
	}
	result, err := solve.Solve(ctx, p.Model, options)
	if err != nil {
		return nil, err
	}
	return p.Explain(result)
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
	if err := p.Expand(Limits{}); err != nil {
		return nil, err
	}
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
	plan := &Plan{Problem: p, Result: result, Outcomes: outcomes}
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
			o.Reason = plan.sharing(o.Clashes[0])
		case o.Weight.Units < 0:
			o.Reason = "Its weight is negative."
		default:
			o.Reason = "It would fit, but the given solution leaves it out."
		}
	}
	return plan
}
