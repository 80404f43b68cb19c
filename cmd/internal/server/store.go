package server

import (
	"context"
	"crypto/rand"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// stored is a file that the page is working on.
type stored struct {
	file   job.File
	size   int64
	expiry *time.Timer

	// busy is held by the one request at a time that may use the document.
	busy sync.Mutex
	// document is nil until there is a plan, and its plan is always current.
	document *job.Document
	stop     atomic.Pointer[context.CancelFunc]
}

func (j *stored) plan() *formats.Plan {
	plan, _ := j.document.Plan()
	return plan
}

// stoppable returns a context that halt ends.
func (j *stored) stoppable(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := context.WithCancel(ctx)
	j.stop.Store(&stop)
	return ctx, stop
}

func (j *stored) halt() {
	if stop := j.stop.Load(); stop != nil {
		(*stop)()
	}
}

type store struct {
	most   int
	room   int64 // bytes left for files
	expiry time.Duration
	lock   sync.Mutex
	jobs   map[string]*stored
}

func newStore(most int, room int64, expiry time.Duration) *store {
	return &store{most: most, room: room, expiry: expiry, jobs: map[string]*stored{}}
}

func (s *store) add(name string, data []byte) (id string, err error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if len(s.jobs) >= s.most || int64(len(data)) > s.room {
		return "", refusal{http.StatusServiceUnavailable, "the server holds as many files as it may; try again later"}
	}
	id, s.room = rand.Text(), s.room-int64(len(data))
	s.jobs[id] = &stored{file: job.InMemory(name, data), size: int64(len(data)), expiry: time.AfterFunc(s.expiry, func() { s.remove(id) })}
	return id, nil
}

// use returns a job and puts off its expiry.
func (s *store) use(id string) (*stored, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	j := s.jobs[id]
	if j == nil {
		return nil, refusal{http.StatusNotFound, "the server no longer has this file; choose it again"}
	}
	j.expiry.Reset(s.expiry)
	return j, nil
}

func (s *store) remove(id string) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if j := s.jobs[id]; j != nil {
		j.expiry.Stop()
		j.halt()
		s.room += j.size
		delete(s.jobs, id)
	}
}
