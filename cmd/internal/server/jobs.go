package server

import (
	"io"
	"net/http"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// The routes under /jobs serve the page alone, and change with it.

func (s *server) createJob(w http.ResponseWriter, _ *http.Request, u upload) error {
	if u.name == "" {
		return errNoFile
	}
	id, err := s.store.add(u.name, u.data)
	if err == nil {
		sendJSON(w, http.StatusCreated, map[string]string{"id": id, "name": u.name})
	}
	return err
}

type jobHandler func(http.ResponseWriter, *http.Request, *stored, job.Options) error

func (s *server) withJob(work jobHandler) handler {
	return s.withUpload(func(w http.ResponseWriter, r *http.Request, u upload) error {
		j, err := s.store.use(r.PathValue("id"))
		if err != nil {
			return err
		}
		if !j.busy.TryLock() {
			return refusal{http.StatusConflict, "this file is still being worked on; wait for that to end"}
		}
		defer j.busy.Unlock()
		return work(w, r, j, u.options)
	})
}

func (s *server) withPlan(work jobHandler) handler {
	return s.withJob(func(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
		if j.document == nil {
			return refusal{http.StatusConflict, "there is no plan yet; solve first"}
		}
		return work(w, r, j, options)
	})
}

func (s *server) stopJob(w http.ResponseWriter, r *http.Request) error {
	j, err := s.store.use(r.PathValue("id"))
	if err == nil {
		j.halt()
		w.WriteHeader(http.StatusNoContent)
	}
	return err
}

func (s *server) deleteJob(w http.ResponseWriter, r *http.Request) error {
	s.store.remove(r.PathValue("id"))
	w.WriteHeader(http.StatusNoContent)
	return nil
}

// readJob answers 200 for a file with faults too, since showing those is its job.
func (s *server) readJob(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	problem, err := job.NewDocument(j.file, options).Problem()
	var model *solve.Model
	if err == nil {
		model, err = job.SmallModel(problem, options)
	}
	sendJSON(w, http.StatusOK, readViewOf(problem, model, err))
	return nil
}

func (s *server) checkJob(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	checked, err := job.NewDocument(j.file, options).Check("")
	if err != nil {
		return err
	}
	sendJSON(w, http.StatusOK, viewOf(checked))
	return nil
}

func (s *server) sendMarked(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	checked, err := job.NewDocument(j.file, options).Check("")
	if err != nil {
		return err
	}
	return sendChecked(w, checked, options)
}

// solveJob starts afresh, since the page sends every answer, rule and pin each time.
func (s *server) solveJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	return s.stream(w, r, j, job.NewDocument(j.file, options))
}

// repinJob edits a clone, so that a pin which leaves no plan is not kept.
func (s *server) repinJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	edited := j.document.Clone()
	if err := edited.Pin(job.PinsIn(options)...); err != nil {
		return err
	}
	return s.stream(w, r, j, edited)
}

func (s *server) sendPlan(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	plan := j.plan()
	output, name, err := planOutput(job.SolvedName(plan.Problem.Name, plan.Problem), options)
	if err != nil {
		return err
	}
	return sendFile(w, name, nil, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, plan) })
}

func (s *server) sendExport(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	return export(w, j.plan().Problem, options)
}
