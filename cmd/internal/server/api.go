package server

import (
	"context"
	"errors"
	"io"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

var reservedInNames = strings.NewReplacer("/", "-", `\`, "-", ":", "-")

var errNoFile = refusal{http.StatusBadRequest, "send the file in a multipart field called file"}

// readPosted reads the file of a request that may ask for JSON in place of a file.
func readPosted(r *http.Request, u upload) (problem *formats.Problem, wantsJSON bool, err error) {
	format := r.URL.Query().Get("format")
	if u.name == "" {
		return nil, false, errNoFile
	} else if format != "" && format != "json" {
		return nil, false, refusal{http.StatusBadRequest, "format can only be json; the field to picks another kind of file"}
	}
	problem, err = u.read()
	return problem, format == "json", err
}

func (s *server) apiSolve(w http.ResponseWriter, r *http.Request, u upload) error {
	problem, wantsJSON, err := readPosted(r, u)
	if err != nil {
		return err
	}
	output, name, err := planOutput(job.SolvedName(problem.Name, problem), u.options)
	if err != nil {
		return err
	}
	plan, err := s.solve(r.Context(), problem, u.options)
	if err != nil {
		return err
	}
	if wantsJSON {
		sendJSON(w, http.StatusOK, job.NewReport(plan, u.options))
		return nil
	}
	return sendFile(w, name, plan.AllWarnings(), func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) })
}

func (s *server) apiCheck(w http.ResponseWriter, r *http.Request, u upload) error {
	problem, wantsJSON, err := readPosted(r, u)
	if err != nil {
		return err
	}
	plan := check(problem)
	if wantsJSON {
		sendJSON(w, http.StatusOK, job.NewFindings(plan))
		return nil
	}
	return sendChecked(w, plan, u.options)
}

func check(problem *formats.Problem) *formats.Plan {
	plan := problem.Check()
	if job.HasDecisions(problem) {
		plan.Warnings = append(plan.Warnings, formats.Noticef("every row is checked, whatever its Decision"))
	}
	return plan
}

// sendChecked sends the copy with the clashes marked, and their count in a header, since it has no exit code to say so.
func sendChecked(w http.ResponseWriter, plan *formats.Plan, options job.Options) error {
	solved := job.SolvedName(plan.Problem.Name, plan.Problem)
	stem := strings.TrimSuffix(solved, ".solved"+path.Ext(solved))
	output, name, err := planOutput(stem+".checked"+path.Ext(solved), options)
	if err != nil {
		return err
	}
	w.Header().Set("Packsheet-Clashing", strconv.Itoa(plan.Count(formats.Clashing)))
	return sendFile(w, name, plan.AllWarnings(), func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) })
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

// planOutput picks the format for a plan, and gives the usual name that format's extension.
func planOutput(usual string, options job.Options) (output job.Output, name string, err error) {
	name = usual
	if options.Calendar.Resource != "" {
		name = safeName(reservedInNames.Replace(options.Calendar.Resource) + ".ics")
	}
	output, err = job.PlanOutput(name, options)
	if err == nil && !slices.Contains(output.Extensions, path.Ext(name)) {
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
	output, err = job.ProblemOutput(name, options)
	if err != nil {
		return err
	}
	return sendFile(w, name, problem.Warnings, func(w io.Writer) ([]formats.Notice, error) { return output.WriteProblem(w, problem) })
}
