package main

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/packsheet/packsheet/solve"
)

// row is one solver on one instance. Its times are means, in seconds.
type row struct {
	Instance    string
	Solver      string
	Reference   string
	Best        string
	Mean        string
	Bound       string
	Hits        int
	Runs        int
	ToBest      seconds
	ToReference seconds
}

var contestHeaders = []string{"Instance", "Solver", "Reference", "Best", "Mean", "Bound", "Hits", "Runs", "Time to best", "Time to reference"}

type seconds float64

func (s seconds) String() string { return strconv.FormatFloat(float64(s), 'f', 4, 64) }

func (r row) cells() []string {
	return []string{r.Instance, r.Solver, r.Reference, r.Best, r.Mean, r.Bound, strconv.Itoa(r.Hits), strconv.Itoa(r.Runs), r.ToBest.String(), r.ToReference.String()}
}

// summarise takes the solver's own best as the reference if there is no other.
func summarise(instance, solver string, runs []outcome, reference *solve.Decimal, limit time.Duration) row {
	best := slices.MaxFunc(runs, func(a, b outcome) int { return a.weight.Cmp(b.weight) })
	r := row{Instance: instance, Solver: solver, Best: best.weight.String(), Runs: len(runs)}
	if best.bound != nil {
		r.Bound = best.bound.String()
	}
	count, mean := float64(len(runs)), 0.0
	for _, o := range runs {
		spent := limit
		if reference == nil && o.weight.Cmp(best.weight) == 0 {
			r.Hits, spent = r.Hits+1, o.toBest
		} else if reference != nil && o.weight.Cmp(*reference) >= 0 {
			r.Hits, spent = r.Hits+1, min(limit, o.toReference)
		}
		mean += o.weight.Float64() / count
		r.ToBest += seconds(o.toBest.Seconds() / count)
		r.ToReference += seconds(spent.Seconds() / count)
	}
	r.Mean, r.Reference = fmt.Sprintf("%.2f", mean), r.Best
	if reference != nil {
		r.Reference = reference.String()
	}
	return r
}

// totals sums each solver's hits and times over the instances.
func totals(rows []row) (sums []row) {
	for _, r := range rows {
		at := slices.IndexFunc(sums, func(sum row) bool { return sum.Solver == r.Solver })
		if at < 0 {
			at, sums = len(sums), append(sums, row{Instance: "Total", Solver: r.Solver})
		}
		sum := &sums[at]
		sum.Hits, sum.Runs, sum.ToBest, sum.ToReference = sum.Hits+r.Hits, sum.Runs+r.Runs, sum.ToBest+r.ToBest, sum.ToReference+r.ToReference
	}
	return sums
}
