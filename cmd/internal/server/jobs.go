package server

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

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
		if j.plan == nil {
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
	problem, err := upload{j.name, j.data, options}.read()
	var model *solve.Model
	if err == nil {
		model, err = job.SmallModel(problem, options)
	}
	sendJSON(w, http.StatusOK, readViewOf(problem, model, err))
	return nil
}

func (s *server) checkJob(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	problem, err := upload{j.name, j.data, options}.read()
	if err == nil {
		sendJSON(w, http.StatusOK, viewOf(check(problem)))
	}
	return err
}

func (s *server) sendMarked(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	problem, err := upload{j.name, j.data, options}.read()
	if err != nil {
		return err
	}
	return sendChecked(w, check(problem), options)
}

func (s *server) solveJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	j.options = options
	return s.stream(w, r, j, upload{j.name, j.data, options}.read)
}

func (s *server) repinJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	return s.stream(w, r, j, func() (*formats.Problem, error) { return job.Repin(j.plan, options.Read.Pins, j.options) })
}

// event is one line of a streamed solve: progress, then a plan or a failure.
type event struct {
	Weight  *solve.Decimal `json:"weight,omitempty"`
	Bound   *solve.Decimal `json:"bound,omitempty"`
	Plan    *planView      `json:"plan,omitempty"`
	Failure *failure       `json:"failure,omitempty"`
}

func (s *server) stream(w http.ResponseWriter, r *http.Request, j *stored, read func() (*formats.Problem, error)) error {
	ctx, stop := context.WithCancel(r.Context())
	defer stop()
	j.stop.Store(&stop)
	problem, err := read()
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/x-ndjson")
	w.Header().Set("X-Accel-Buffering", "no") // or nginx holds progress back
	send := func(e event) {
		if json.NewEncoder(w).Encode(e) != nil || http.NewResponseController(w).Flush() != nil {
			stop()
		}
	}
	var latest atomic.Pointer[solve.Progress]
	options, done := j.options, make(chan struct{})
	options.Solve.Progress = func(p solve.Progress) { latest.Store(&p) }
	var reporting sync.WaitGroup
	reporting.Go(func() {
		for ticks := time.Tick(150 * time.Millisecond); ; {
			select {
			case <-done:
				return
			case <-ticks:
				if p := latest.Load(); p != nil {
					send(event{Weight: &p.Weight, Bound: &p.Bound})
				}
			}
		}
	})
	plan, err := func() (*formats.Plan, error) {
		defer reporting.Wait()
		defer close(done)
		return s.solve(ctx, problem, options)
	}()
	if err != nil {
		send(event{Failure: new(failureOf(err))})
	} else {
		j.plan, j.priced = plan, nil
		send(event{Plan: viewOf(plan)})
	}
	return nil
}

func (s *server) sendPlan(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	output, name, err := planOutput(job.SolvedName(j.plan.Problem.Name, j.plan.Problem), options)
	if err != nil {
		return err
	}
	return sendFile(w, name, nil, func(w io.Writer) ([]formats.Notice, error) { return output.WritePlan(w, j.plan) })
}

func (s *server) sendExport(w http.ResponseWriter, _ *http.Request, j *stored, options job.Options) error {
	return export(w, j.plan.Problem, options)
}
