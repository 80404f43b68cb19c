// Package control keeps the budget, the clock and the score of one solve.
package control

import (
	"context"
	"math"
	"runtime"
	"time"
)

// Unlimited stands for no limit on work or steps, and for no target.
const Unlimited = math.MaxInt64

// Limits say when a run ends.
type Limits struct {
	Time        time.Duration // 0 for none
	Work, Steps int64
	Target      int64
}

// A Reason says why a run ended.
type Reason int

// The reasons, strongest first.
const (
	Running Reason = iota
	Optimal
	Target
	Interrupted
	Time
	Budget
)

// A Run is shared by every stage of a solve. Only Halted may be called concurrently.
type Run struct {
	Limits
	Seed    uint64
	Threads int

	Weight, Bound int64
	TimeToBest    time.Duration
	SpentWork     int64
	SpentSteps    int64

	ctx      context.Context
	began    time.Time
	progress func(weight, bound int64)
}

// New starts the clock. progress hears of every better weight or bound.
func New(ctx context.Context, limits Limits, progress func(weight, bound int64)) *Run {
	return &Run{Limits: limits, Threads: 1, Bound: Unlimited, ctx: ctx, began: time.Now(), progress: progress}
}

// Elapsed returns the time since New.
func (r *Run) Elapsed() time.Duration { return time.Since(r.began) }

// Halted reports whether the time is up or the caller has given up.
func (r *Run) Halted() bool {
	return r.ctx.Err() != nil || r.Time > 0 && r.Elapsed() >= r.Time
}

// Report records the weight of a packing and a bound, if either is an improvement.
func (r *Run) Report(weight, bound int64) {
	if weight <= r.Weight && bound >= r.Bound {
		return
	}
	if weight > r.Weight {
		r.Weight, r.TimeToBest = weight, r.Elapsed()
	}
	r.Bound = min(r.Bound, bound)
	r.progress(r.Weight, r.Bound)
}

// Status returns why the run should end, or Running.
func (r *Run) Status() Reason {
	switch {
	case r.Weight >= r.Bound:
		return Optimal
	case r.Weight >= r.Target:
		return Target
	case r.ctx.Err() != nil:
		return Interrupted
	case r.Halted():
		return Time
	case r.SpentWork >= r.Work || r.SpentSteps >= r.Steps:
		return Budget
	}
	return Running
}

// Budgeted returns the limits for the options of a solve; work is its default budget.
func Budgeted(clock time.Duration, steps int64, noSearch bool, work int64) Limits {
	limits := Limits{Time: clock, Work: Unlimited, Steps: Unlimited, Target: Unlimited}
	switch {
	case noSearch:
		limits.Steps = 0
	case steps > 0:
		limits.Steps = steps
	case clock == 0:
		limits.Work = work
	}
	return limits
}

// Use sets the seed, and caps the cores in use; 0 means all.
func (r *Run) Use(seed uint64, threads int) {
	r.Seed, r.Threads = seed, runtime.GOMAXPROCS(0)
	if threads > 0 {
		r.Threads = min(r.Threads, threads)
	}
}

// WorkLeft estimates what a search that began at the given time can still do. Under
// a clock or a count of steps, that follows from its pace so far.
func (r *Run) WorkLeft(began time.Duration) int64 {
	const plenty, least = 1 << 56, 20_000
	left := float64(min(plenty, r.Work-r.SpentWork))
	if r.Time > 0 {
		// The first rounds pay for setting up, so the nominal pace counts for a while.
		nominal, elapsed := 1+r.Time/50, r.Elapsed()
		pace := float64(r.SpentWork+int64(nominal)) / float64(elapsed-began+nominal)
		left = min(left, pace*0.97*float64(r.Time-elapsed))
	}
	if r.Steps != Unlimited {
		left = min(left, float64(r.Steps-r.SpentSteps)*(float64(r.SpentWork+300)/float64(r.SpentSteps+1)))
	}
	return max(least, int64(left))
}
