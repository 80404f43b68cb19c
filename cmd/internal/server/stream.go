package server

import (
	"encoding/json"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// event is one line of a streamed solve: progress, then a plan or a failure.
type event struct {
	Weight  *solve.Decimal `json:"weight,omitempty"`
	Bound   *solve.Decimal `json:"bound,omitempty"`
	Plan    *planView      `json:"plan,omitempty"`
	Failure *failure       `json:"failure,omitempty"`
}

// stream solves a document and sends its progress. Only with a plan does it become the job's document.
func (s *server) stream(w http.ResponseWriter, r *http.Request, j *stored, document *job.Document) error {
	ctx, stop := j.stoppable(r.Context())
	defer stop()
	if _, err := document.Problem(); err != nil { // a fault of the file can still have its own status
		return err
	}
	w.Header().Set("Content-Type", "application/x-ndjson")
	w.Header().Set("X-Accel-Buffering", "no") // or nginx holds progress back
	send := func(e event) {
		if json.NewEncoder(w).Encode(e) != nil || http.NewResponseController(w).Flush() != nil {
			stop()
		}
	}
	plan, err := sendingProgress(send, func(progress func(solve.Progress)) (*formats.Plan, error) {
		return document.Solve(s.search(ctx, progress))
	})
	if err != nil {
		send(event{Failure: new(failureOf(err))})
	} else {
		j.document = document
		send(event{Plan: viewOf(plan)})
	}
	return nil
}

// sendingProgress runs some work, and meanwhile sends its latest progress a few times a second.
func sendingProgress(send func(event), work func(progress func(solve.Progress)) (*formats.Plan, error)) (*formats.Plan, error) {
	var latest atomic.Pointer[solve.Progress]
	done := make(chan struct{})
	var reporting sync.WaitGroup
	reporting.Go(func() {
		ticks := time.Tick(150 * time.Millisecond)
		for {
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
	defer reporting.Wait()
	defer close(done)
	return work(func(p solve.Progress) { latest.Store(&p) })
}
