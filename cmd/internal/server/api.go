package server

import (
	"context"
	"errors"
	"io"
	"net/http"
	"path"
	"slices"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

var errNoFile = refusal{http.StatusBadRequest, "send the file in a multipart field called file"}

func (s *server) apiSolve(w http.ResponseWriter, r *http.Request, u upload) error {
	format := r.URL.Query().Get("format")
	if u.name == "" {
		return errNoFile
	} else if format != "" && format != "json" {
		return refusal{http.StatusBadRequest, "format can only be json; the field to picks another kind of file"}
	}
	problem, err := u.read()
	if err != nil {
		return err
	}
	output, name, err := planOutput(problem, u.options)
	if err != nil {
		return err
	}
	plan, err := s.solve(r.Context(), problem, u.options)
	if err != nil {
		return err
	}
	if format == "json" {
		sendJSON(w, http.StatusOK, job.NewReport(plan, u.options))
		return nil
	}
	return sendFile(w, name, plan.AllWarnings(), func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) })
}

// solve holds a job to the server's time, whatever budget it asks for.
func (s *server) solve(ctx context.Context, problem *formats.Problem, options job.Options) (*formats.Plan, error) {
	isCut := options.Solve.Time > s.Time
	if options.Solve.Time = min(options.Solve.Time, s.Time); options.Solve.Time == 0 {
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

func planOutput(problem *formats.Problem, options job.Options) (output job.Output, name string, err error) {
	name = job.SolvedName(problem.Name, problem)
	if output, err = job.PlanOutput(name, options); err == nil && !slices.Contains(output.Extensions, path.Ext(name)) {
		name = output.NameFor(name)
		output, err = job.PlanOutput(name, options)
	}
	return output, name, err
}

func (s *server) apiConvert(w http.ResponseWriter, _ *http.Request, u upload) error {
	if u.name == "" {
		return errNoFile
	}
	problem, err := u.read()
	if err != nil {
		return err
	}
	return export(w, problem, u.options)
}

func export(w http.ResponseWriter, problem *formats.Problem, options job.Options) error {
	if options.To+options.For == "" {
		return refusal{http.StatusBadRequest, "say what to write, with the field to (a format) or for (a solver)"}
	}
	output, err := job.ProblemOutput("", options)
	if err != nil {
		return err
	}
	name := output.NameFor(problem.Name)
	if output, err = job.ProblemOutput(name, options); err != nil {
		return err
	}
	return sendFile(w, name, problem.Warnings, func(w io.Writer) ([]formats.Notice, error) { return output.WriteProblem(w, problem) })
}
