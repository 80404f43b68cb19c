package server

import (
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

// asksForJSON checks a request that has a file, and reports whether it wants JSON in place of a file back.
func asksForJSON(r *http.Request, u upload) (bool, error) {
	if u.name == "" {
		return false, errNoFile
	}
	format := r.URL.Query().Get("format")
	if format != "" && format != "json" {
		return false, refusal{http.StatusBadRequest, "format can only be json; the field to picks another kind of file"}
	}
	return format == "json", nil
}

func (s *server) apiSolve(w http.ResponseWriter, r *http.Request, u upload) error {
	wantsJSON, err := asksForJSON(r, u)
	if err != nil {
		return err
	}
	document := u.document()
	problem, err := document.Problem()
	if err != nil {
		return err
	}
	output, name, err := planOutput(job.SolvedName(problem.Name, problem), u.options)
	if err != nil {
		return err
	}
	plan, err := document.Solve(s.search(r.Context(), nil))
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
	wantsJSON, err := asksForJSON(r, u)
	if err != nil {
		return err
	}
	plan, err := u.document().Check("")
	if err != nil {
		return err
	}
	if wantsJSON {
		found := job.NewFindings(plan)
		found.Bookings = plan.Bookings()
		sendJSON(w, http.StatusOK, found)
		return nil
	}
	return sendChecked(w, plan, u.options)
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
	problem, err := u.document().Problem()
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
