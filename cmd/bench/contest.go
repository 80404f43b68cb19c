package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// contest is what is run on every instance.
type contest struct {
	ours      []solve.Options
	peers     []peer
	seeds     int
	limit     time.Duration
	wholeTime bool
	records   string
}

// outcome is one run. toReference counts only if the weight reaches the reference.
type outcome struct {
	weight              solve.Decimal
	bound               *solve.Decimal
	toBest, toReference time.Duration
}

// run returns a row for each solver. The peer goes first, since its weight may be the reference.
func (c *contest) run(ctx context.Context, path, name string, known *solve.Decimal) ([]row, error) {
	problem, err := readInstance(path)
	if err != nil {
		return nil, err
	}
	target := known
	if c.wholeTime {
		target = nil
	}
	theirs, err := c.runPeers(ctx, problem, target)
	if err != nil {
		return nil, err
	}
	reference := known
	for _, runs := range theirs {
		for _, o := range runs {
			if known == nil && (reference == nil || o.weight.Cmp(*reference) > 0) {
				reference = &o.weight
			}
		}
	}
	var rows []row
	for _, options := range c.ours {
		runs := make([]outcome, c.seeds)
		for i := range runs {
			options.Seed, options.Target = uint64(i+1), target
			var chosen []int
			runs[i], chosen, err = runOurs(ctx, problem, options, reference)
			if err != nil {
				return nil, err
			}
			if known != nil && runs[i].weight.Cmp(*known) > 0 {
				if err := c.keepRecord(problem, name, runs[i].weight, chosen); err != nil {
					return nil, err
				}
			}
		}
		rows = append(rows, summarise(name, solverName(options), runs, reference, c.limit))
	}
	for i, runs := range theirs {
		rows = append(rows, summarise(name, c.peers[i].String(), runs, reference, c.limit))
	}
	return rows, nil
}

func solverName(options solve.Options) string {
	if options.Threads == 1 {
		return string(options.Algorithm)
	}
	return fmt.Sprintf("%s, %d threads", options.Algorithm, options.Threads)
}

func runOurs(ctx context.Context, problem *formats.Problem, options solve.Options, reference *solve.Decimal) (o outcome, chosen []int, err error) {
	options.Progress = func(p solve.Progress) {
		if o.toReference == 0 && reference != nil && p.Weight.Cmp(*reference) >= 0 {
			o.toReference = p.Elapsed
		}
	}
	runtime.GC() // so that no run pays for the one before
	result, err := solve.Solve(ctx, problem.Model, options)
	o.weight, o.bound, o.toBest = result.Weight, &result.Bound, result.TimeToBest
	return o, result.Chosen, err
}

func (c *contest) keepRecord(problem *formats.Problem, name string, weight solve.Decimal, chosen []int) error {
	var ids strings.Builder
	for _, object := range chosen {
		ids.WriteString(problem.ID(object) + "\n")
	}
	path := filepath.Join(c.records, fmt.Sprintf("%s.%v.sol", name, weight))
	fmt.Fprintf(os.Stderr, "%s: %v is above the best known; the solution is in %s\n", name, weight, path)
	return os.WriteFile(path, []byte(ids.String()), 0o666)
}
