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
	name   string
	data   []byte
	expiry *time.Timer

	// busy is held by the one request at a time that may use options and the plans.
	busy    sync.Mutex
	options job.Options
	plan    *formats.Plan
	// priced is the plan with one more request forced in, until it is accepted or another is made.
	priced *formats.Plan
	stop   atomic.Pointer[context.CancelFunc]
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
	s.jobs[id] = &stored{name: name, data: data, expiry: time.AfterFunc(s.expiry, func() { s.remove(id) })}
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
		s.room += int64(len(j.data))
		delete(s.jobs, id)
	}
}
