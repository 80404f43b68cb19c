package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/cmd/internal/job"
)

// A program is a solver that is run whole, from its start to its exit.
type program interface {
	name() string
	// command prepares the program's input and returns its command line.
	command(ctx context.Context, t trial) ([]string, error)
	// answer reads what the run printed or wrote.
	answer(ctx context.Context, t trial, output []byte) (answer, error)
}

// An answer has a nil weight or bound if the run gave none.
type answer struct {
	weight, bound *float64
	isProven      bool
}

// packsheet is our own command.
type packsheet struct{ threads int }

func (p packsheet) name() string {
	if p.threads == 1 {
		return "packsheet"
	}
	return fmt.Sprintf("packsheet, %d threads", p.threads)
}

func (p packsheet) command(_ context.Context, t trial) ([]string, error) {
	line := []string{t.packsheet, "solve", t.instance, "--json", "--seed", strconv.Itoa(t.seed), "--threads", strconv.Itoa(p.threads), "--time", t.limit.String()}
	return append(line, t.flags...), nil
}

func (packsheet) answer(_ context.Context, _ trial, output []byte) (answer, error) {
	var report job.Report
	err := json.Unmarshal(output, &report)
	return answer{new(report.Weight.Float64()), new(report.Bound.Float64()), report.Optimal}, err
}

// beside names a companion of a file: NAME.flags for NAME.csv, or for NAME.clq.xz.
func beside(path, extension string) string {
	if slices.Contains([]string{".gz", ".xz", ".bz2", ".b"}, filepath.Ext(path)) {
		path = strings.TrimSuffix(path, filepath.Ext(path))
	}
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}

// sheetsAmong leaves out the files that go with a sheet.
func sheetsAmong(paths []string) []string {
	return slices.DeleteFunc(paths, func(path string) bool { return filepath.Ext(path) == ".lp" || filepath.Ext(path) == ".flags" })
}

// A race is whole runs of some programs on each sheet.
type race struct {
	packsheet string
	programs  []program
	seeds     int
	limit     time.Duration
	// grace is how long past the limit a run may go on before it is ended.
	grace time.Duration
}

func (r race) run(ctx context.Context, sheets []string) (table, error) {
	t := table{headers: []string{"Instance", "Solver", "Best", "Worst", "Bound", "Proofs", "Runs", "Mean seconds", "Most seconds", "Peak MB"}}
	for _, sheet := range sheets {
		rows, err := r.rowsFor(ctx, sheet)
		if err != nil {
			return t, err
		}
		t.rows = append(t.rows, rows...)
	}
	return t, nil
}

func (r race) rowsFor(ctx context.Context, instance string) (rows [][]string, err error) {
	flags, err := os.ReadFile(beside(instance, ".flags"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "bench-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	t := trial{packsheet: r.packsheet, instance: instance, flags: strings.Fields(string(flags)), scratch: scratch, limit: r.limit}
	for _, p := range r.programs {
		runs, err := r.runsOf(ctx, p, t)
		if err != nil {
			return nil, fmt.Errorf("%s on %s: %w", p.name(), instance, err)
		}
		cells := append([]string{filepath.Base(beside(instance, "")), p.name()}, sumUp(runs)...)
		fmt.Fprintln(os.Stderr, strings.Join(cells, "\t"))
		rows = append(rows, cells)
	}
	return rows, nil
}

type wholeRun struct {
	answer
	cost
}

func (r race) runsOf(ctx context.Context, p program, t trial) (runs []wholeRun, err error) {
	for t.seed = 1; t.seed <= r.seeds; t.seed++ {
		// No run may be credited with the solution of the one before.
		if err := os.RemoveAll(t.solution()); err != nil {
			return nil, err
		}
		line, err := p.command(ctx, t)
		if err != nil {
			return nil, err
		}
		var one wholeRun
		var output []byte
		output, one.cost, err = measure(ctx, line, r.limit+r.grace)
		if err == nil {
			one.answer, err = p.answer(ctx, t, output)
		}
		if err != nil && !errors.Is(err, errOverdue) {
			return nil, err
		}
		runs = append(runs, one)
	}
	return runs, nil
}

// sumUp gives the loosest bound. The worst weight and the bound are blank if some run had none.
func sumUp(runs []wholeRun) []string {
	var weights, bounds []float64
	var total, longest time.Duration
	proofs, peak := 0, int64(0)
	for _, one := range runs {
		if one.weight != nil {
			weights = append(weights, *one.weight)
		}
		if one.bound != nil {
			bounds = append(bounds, *one.bound)
		}
		if one.isProven {
			proofs++
		}
		total, longest, peak = total+one.wall, max(longest, one.wall), max(peak, one.peakBytes)
	}
	figure := func(values []float64, needed int, pick func([]float64) float64) string {
		if len(values) < needed {
			return ""
		}
		return strconv.FormatFloat(pick(values), 'f', -1, 64)
	}
	memory := ""
	if peak > 0 {
		memory = fmt.Sprintf("%.0f", float64(peak)/1e6)
	}
	return []string{
		figure(weights, 1, slices.Max), figure(weights, len(runs), slices.Min), figure(bounds, len(runs), slices.Max), strconv.Itoa(proofs), strconv.Itoa(len(runs)),
		fmt.Sprintf("%.2f", total.Seconds()/float64(len(runs))), fmt.Sprintf("%.2f", longest.Seconds()), memory,
	}
}
