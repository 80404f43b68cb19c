package server

import (
	"context"
	"math"
	"net/http"
	"runtime/debug"
	"time"
)

// queueWait is how long a request waits for its turn.
const queueWait = 30 * time.Second

var errBusy = refusal{http.StatusServiceUnavailable, "the server is busy; try again in a few seconds"}

// A gate bounds the requests that hold memory, and among them those that work.
type gate struct {
	admitted, working chan struct{}
	// tidy hands memory back to the system once the server has gone quiet.
	tidy *time.Timer
}

func newGate(solves, queue int) *gate {
	g := &gate{admitted: make(chan struct{}, solves+queue), working: make(chan struct{}, solves)}
	g.tidy = time.AfterFunc(math.MaxInt64, func() {
		if len(g.admitted) == 0 {
			debug.FreeOSMemory()
		}
	})
	return g
}

// pass runs receive, which should not be kept waiting, and then work when its turn comes.
func (g *gate) pass(ctx context.Context, receive, work func() error) error {
	select {
	case g.admitted <- struct{}{}:
	default:
		return errBusy
	}
	defer func() {
		<-g.admitted
		g.tidy.Reset(2 * time.Second)
	}()
	if err := receive(); err != nil {
		return err
	}
	select {
	case g.working <- struct{}{}:
		defer func() { <-g.working }()
		return work()
	case <-time.After(queueWait):
	case <-ctx.Done():
	}
	return errBusy
}
