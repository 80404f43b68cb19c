package schedule

import (
	"context"
	"fmt"

	"github.com/packsheet/packsheet/solve"
)

// Solve looks for the heaviest plan that honours the pins, or returns a [*PinError]. When ctx ends it returns the best
// plan so far. A schedule that [Schedule.IsPlain], or any under another algorithm than the default, is encoded first.
func (s *Schedule) Solve(ctx context.Context, options solve.Options) (*Plan, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	if options.Start == nil && !s.wantsEncoding(options) {
		return newLayout(s).searchFrom(ctx, options, nil)
	}
	e, err := s.Encode(Size{})
	if err != nil {
		return nil, err
	}
	return e.Solve(ctx, options)
}

func (s *Schedule) wantsEncoding(options solve.Options) bool {
	isDefault := options.Algorithm == "" || options.Algorithm == solve.Auto
	return !isDefault || s.IsPlain()
}

// Solve is [Schedule.Solve] in terms of the model: Options.Start and Result.Chosen list its objects.
func (e *Encoding) Solve(ctx context.Context, options solve.Options) (*Plan, error) {
	if e.layout.wantsEncoding(options) || options.NoSearch && options.Start != nil {
		result, err := e.pack(ctx, options)
		if err != nil {
			return nil, err
		}
		return e.Plan(result), nil
	}
	var given []Placement
	if options.Start != nil {
		if _, err := solve.Verify(e.Model, options.Start); err != nil {
			return nil, fmt.Errorf("the starting solution is not a packing: %w", err)
		}
		given = e.placements(options.Start)
	}
	plan, err := e.layout.searchFrom(ctx, options, given)
	if err != nil {
		return nil, err
	}
	plan.Result.Chosen = e.Objects(plan)
	return plan, nil
}
