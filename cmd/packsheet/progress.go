package main

import (
	"fmt"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"github.com/packsheet/packsheet/solve"
)

// progressLine rewrites one line of a terminal while the solver runs. Anywhere else it stays silent.
type progressLine struct {
	latest  atomic.Pointer[solve.Progress]
	done    chan struct{}
	drawing sync.WaitGroup
}

func startProgressLine() *progressLine {
	line := &progressLine{done: make(chan struct{})}
	if term.IsTerminal(int(os.Stderr.Fd())) {
		line.drawing.Go(line.draw)
	}
	return line
}

func (l *progressLine) update(progress solve.Progress) { l.latest.Store(&progress) }

func (l *progressLine) draw() {
	began, width := time.Now(), 0
	ticker := time.NewTicker(150 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-l.done:
			fmt.Fprintf(os.Stderr, "\r%*s\r", width, "")
			return
		case <-ticker.C:
			if p := l.latest.Load(); p != nil {
				text := fmt.Sprintf("%.1f s: best %v, at most %v (Ctrl-C keeps the best)", time.Since(began).Seconds(), p.Weight, p.Bound)
				width = max(width, len(text)+2) // room for the echoed ^C
				fmt.Fprintf(os.Stderr, "\r%-*s", width-2, text)
			}
		}
	}
}

func (l *progressLine) stop() {
	close(l.done)
	l.drawing.Wait()
}
