package server

import (
	"context"
	"errors"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// search returns the search for a document, which ends with ctx. progress may be nil.
func (s *server) search(ctx context.Context, progress func(solve.Progress)) job.Search {
	return func(problem *formats.Problem, options job.Options) (*formats.Plan, error) {
		options.Solve.Progress = progress
		return s.solve(ctx, problem, options)
	}
}

// solve holds a job to the server's time, whatever budget it asks for.
func (s *server) solve(ctx context.Context, problem *formats.Problem, options job.Options) (*formats.Plan, error) {
	isCut := options.Solve.Time > s.Time
	options.Solve.Time = min(options.Solve.Time, s.Time)
	if options.Solve.Time == 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, s.Time)
		defer cancel()
	}
	plan, err := job.Solve(ctx, problem, options)
	if err == nil && !plan.Result.Optimal && (isCut || errors.Is(ctx.Err(), context.DeadlineExceeded)) {
		plan.Warnings = append(plan.Warnings, formats.Noticef("this server ends a search after %v", s.Time))
	}
	return plan, err
}
