package solve

import (
	"fmt"
	"time"
)

// An Algorithm names a way to solve a model.
type Algorithm string

// The algorithms. The last three are the ablations of DLSWCC in its paper.
const (
	Auto         Algorithm = "auto"          // reductions, exact methods and a portfolio of searches
	DLSWCC       Algorithm = "dlswcc"        // the paper's local search alone, on one thread
	DLSWCCStatic Algorithm = "dlswcc-static" // edge weights stay 1
	DLSNoCC      Algorithm = "dlsnocc"       // no configuration checking
	DLSECC       Algorithm = "dlsecc"        // plain configuration checking
)

// Algorithms lists every algorithm, the default first.
func Algorithms() []Algorithm { return []Algorithm{Auto, DLSWCC, DLSWCCStatic, DLSNoCC, DLSECC} }

// Options steer [Solve]. The zero value runs [Auto] on all cores with a budget
// counted in work, which gives the same result on any machine.
type Options struct {
	Algorithm Algorithm
	// Time limits the whole call and replaces the default budget. The result
	// then depends on the machine's speed.
	Time time.Duration
	// Iterations replaces the default budget by that many search steps.
	Iterations int64
	// NoSearch returns Start as it is, or a greedy packing without one, with a bound.
	NoSearch bool
	// Seed picks the random choices.
	Seed uint64
	// Threads caps the cores in use; 0 means all.
	Threads int
	// Target, when set, ends the search once a packing weighs that much.
	Target *Decimal
	// Start is a packing to begin from. The result is never lighter, and
	// departs from it only where that gains weight or an object fits as it is.
	Start []int
	// Progress, when set, is called from one goroutine at a time whenever the
	// weight or the bound has improved. It should return quickly.
	Progress func(Progress)
}

func (o Options) validate() error {
	if o.Time < 0 || o.Iterations < 0 || o.Threads < 0 {
		return fmt.Errorf("time (%v), iterations (%d) and threads (%d) cannot be negative", o.Time, o.Iterations, o.Threads)
	}
	if _, known := dlswccVariants[o.Algorithm]; !known && o.Algorithm != "" && o.Algorithm != Auto {
		return fmt.Errorf("unknown algorithm %q; use one of %v", o.Algorithm, Algorithms())
	}
	return nil
}

// Progress is the state of a running [Solve].
type Progress struct {
	Weight, Bound Decimal
	Elapsed       time.Duration
}

// A Stop says why the search ended.
type Stop string

// The reasons to stop.
const (
	StopOptimal     Stop = "optimal"     // the packing is proven best
	StopTarget      Stop = "target"      // it weighs Options.Target or more
	StopBudget      Stop = "budget"      // the default budget or Options.Iterations is spent
	StopTime        Stop = "time"        // Options.Time has passed
	StopInterrupted Stop = "interrupted" // the context ended
)

// A Result is a verified packing.
type Result struct {
	// Chosen lists the objects in ascending order. Unless Options.NoSearch
	// kept a given start, no other object of weight 0 or more fits beside them.
	Chosen []int
	Weight Decimal
	// Bound is a weight that no packing exceeds.
	Bound Decimal
	// Optimal is true only with a proof, when Weight equals Bound.
	Optimal bool
	Stop    Stop
	// Elapsed and TimeToBest count from the call, so they include encoding.
	Elapsed, TimeToBest time.Duration
}
