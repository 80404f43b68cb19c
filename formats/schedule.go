package formats

import (
	"cmp"
	"context"
	"errors"

	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Expand fills in Model, IDs, Earlier, Encoding and Explainer from Schedule, unless that has been done or there is none.
// Zero limits are those that the problem was read with. A schedule that is not set packing gives an error that wraps a [*schedule.NotPackingError].
func (p *Problem) Expand(limits Limits) error {
	if p.Schedule == nil || p.Encoding != nil {
		return nil
	}
	limits = limits.Over(p.limits).WithDefaults()
	encoding, err := p.Schedule.Encode(schedule.Size{Ways: limits.Options, Members: limits.Edges})
	if err != nil {
		return p.worded(err)
	}
	words := report.For(p.Schedule)
	p.IDs = make([]string, encoding.Model.NumObjects())
	for object := range p.IDs {
		request, uses := encoding.Object(object)
		p.IDs[object] = p.Schedule.Requests[request].ID
		if uses != nil {
			p.IDs[object] += " (" + words.Placement(request, uses) + ")"
		}
	}
	p.Model, p.Earlier, p.Encoding, p.Explainer = encoding.Model, encoding.Earlier, encoding, scheduleExplainer{p.Schedule, encoding}
	return nil
}

// Expand is [Problem.Expand] for a plan, whose Result.Chosen it fills in.
func (p *Plan) Expand(limits Limits) error {
	if err := p.Problem.Expand(limits); err != nil {
		return err
	}
	if p.Placed != nil && p.Result.Chosen == nil && p.Problem.Encoding != nil {
		p.Result.Chosen = p.Problem.Encoding.Objects(p.Placed)
	}
	return nil
}

// isSchedule is false once a program has given an expanded schedule another Explainer, or none.
func (p *Problem) isSchedule() bool {
	return p.Schedule != nil && (p.Encoding == nil || p.Explainer == Explainer(scheduleExplainer{p.Schedule, p.Encoding}))
}

func (p *Problem) solveSchedule(ctx context.Context, options solve.Options) (*Plan, error) {
	if options.Start != nil || options.Algorithm != "" && options.Algorithm != solve.Auto || p.Encoding == nil && p.Schedule.IsPlain() {
		if err := p.Expand(Limits{}); err != nil {
			return nil, err
		}
	}
	search := p.Schedule.Solve
	if p.Encoding != nil {
		search = p.Encoding.Solve
	}
	placed, err := search(ctx, options)
	if err != nil {
		return nil, p.worded(err)
	}
	return p.explainPlaced(placed, options), nil
}

// worded turns the errors of package schedule into those of a file.
func (p *Problem) worded(err error) error {
	words := report.For(p.Schedule)
	if size, ok := errors.AsType[*schedule.SizeError](err); ok {
		if size.Passed.Ways > 0 {
			return &LimitError{"options", size.Passed.Ways, words.TooLarge(size)}
		}
		return &LimitError{"edges", size.Passed.Members, words.TooLarge(size)}
	}
	if limit, ok := errors.AsType[*schedule.NotPackingError](err); ok {
		return notPacking{limit, words.BeyondPacking(limit)}
	}
	pins, ok := errors.AsType[*schedule.PinError](err)
	if !ok {
		return err
	}
	failure := &Error{}
	for _, pin := range pins.Broken {
		request := &p.Schedule.Requests[pin.Request]
		fault := Notice{Sheet: request.Sheet, Cell: request.Cell, Message: words.BrokenPin(pin)}
		if len(request.Rows) > 0 {
			fault.Line = request.Rows[0]
		}
		if p.Reading != nil {
			fault.Sheet = cmp.Or(fault.Sheet, p.Reading.Sheet)
		}
		failure.Faults = append(failure.Faults, fault)
	}
	if pins.MayFit {
		failure.Faults = append(failure.Faults, Noticef("a longer search may yet fit all the pins: try --time 60s"))
	}
	return failure
}

// notPacking is a [*schedule.NotPackingError] with its rule in the planner's terms.
type notPacking struct {
	cause error
	rule  string
}

func (e notPacking) Error() string {
	return e.rule + ", which set packing cannot express; solve it with the default algorithm, or convert it to LP, MPS or JSON, which hold every rule"
}

func (e notPacking) Unwrap() error { return e.cause }

type scheduleExplainer struct {
	schedule *schedule.Schedule
	encoding *schedule.Encoding
}

func (e scheduleExplainer) Explain(result solve.Result) (*Plan, error) {
	return planOf(e.schedule, e.encoding.Plan(result), 0), nil
}

func (p *Problem) checkSchedule() *Plan {
	found, err := p.Schedule.Check()
	if err != nil { // only a schedule that a program has put together can be invalid
		return p.unchecked(err)
	}
	plan := p.planOfFindings(found, blankOutcomes(p.Schedule, Clear))
	plan.isCheckOfAll = true
	return plan
}

func (p *Problem) unchecked(cause error) *Plan {
	return &Plan{Problem: p, Checked: true, Outcomes: blankOutcomes(p.Schedule, Skipped), Warnings: []Notice{Noticef("nothing is checked: %v", cause)}}
}

func (p *Problem) checkEncoded(objects []int) *Plan {
	outcomes := blankOutcomes(p.Schedule, Skipped)
	for _, object := range objects {
		request, _ := p.Encoding.Object(object)
		outcomes[request].Decision = Clear
	}
	plan := p.planOfFindings(p.Encoding.Check(objects), outcomes)
	plan.given = p.Encoding.Plan(solve.Result{Chosen: objects}).Placements
	return plan
}

func (p *Problem) planOfFindings(found *schedule.Findings, outcomes []Outcome) *Plan {
	words, plan := report.For(p.Schedule), &Plan{Problem: p, Checked: true, Outcomes: outcomes}
	for r, obstacles := range found.Obstacles {
		if o := &outcomes[r]; len(obstacles) > 0 {
			o.Decision, o.Reason, o.Clashes = Clashing, words.Finding(obstacles), clashesAmong(words, obstacles)
		}
	}
	if found.Open > 0 {
		plan.Warnings = append(plan.Warnings, Noticef("the windows and either-or resources of %d requests are not booked yet, so they are not checked; solve settles them", found.Open))
	}
	if found.CutShort {
		plan.Warnings = append(plan.Warnings, Noticef("there are too many double bookings to list every pair; every row in one is marked"))
	}
	return plan
}
