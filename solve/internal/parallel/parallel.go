// Package parallel spreads independent tasks over a few goroutines.
package parallel

import (
	"sync"
	"sync/atomic"
)

// Do runs the tasks, at most threads at a time, and waits for them.
func Do(threads int, tasks ...func()) {
	var next atomic.Int64
	drain := func() {
		for i := next.Add(1); i <= int64(len(tasks)); i = next.Add(1) {
			tasks[i-1]()
		}
	}
	var helpers sync.WaitGroup
	for range min(threads, len(tasks)) - 1 {
		helpers.Go(drain)
	}
	drain()
	helpers.Wait()
}

// Ranges splits the numbers below n into ranges of at least grain, and visits each.
func Ranges(threads, n, grain int, visit func(first, last int)) {
	tasks := make([]func(), max(1, min(4*threads-3, n/grain)))
	for i := range tasks {
		tasks[i] = func() { visit(i*n/len(tasks), (i+1)*n/len(tasks)) }
	}
	Do(threads, tasks...)
}
