package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

// peer is another solver that speaks as CHILS does: it reads a METIS graph, and
// ends its output with the weight, the seconds to find it, and the seconds in all.
type peer struct {
	path  string
	flags []string
}

func (p peer) String() string { return filepath.Base(p.path) + " " + strings.Join(p.flags, " ") }

func (c *contest) runPeers(ctx context.Context, problem *formats.Problem, target *solve.Decimal) (runs [][]outcome, err error) {
	if len(c.peers) == 0 {
		return nil, nil
	}
	graph, err := os.CreateTemp("", "bench-*.graph")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.Remove(graph.Name())) }()
	if err := errors.Join(writeGraph(graph, problem), graph.Close()); err != nil {
		return nil, err
	}
	// The peer cannot be told to stop at a weight, so it is tried with short limits first.
	limits := []time.Duration{c.limit}
	if target != nil {
		limits = []time.Duration{c.limit / 100, c.limit / 10, c.limit}
	}
	runs = make([][]outcome, len(c.peers))
	for i, p := range c.peers {
		for seed := 1; seed <= c.seeds; seed++ {
			var o outcome
			for _, limit := range limits {
				o, err = p.run(ctx, graph.Name(), seed, limit)
				if err != nil {
					return nil, err
				}
				o.weight.Scale = problem.Model.Scale()
				if target != nil && o.weight.Cmp(*target) >= 0 {
					break
				}
			}
			runs[i] = append(runs[i], o)
		}
	}
	return runs, nil
}

func writeGraph(file *os.File, problem *formats.Problem) error {
	format, err := builtin.Table().Named("metis")
	if err == nil {
		_, err = format.Writer.Write(file, problem, formats.WriteOptions{})
	}
	return err
}

func (p peer) run(ctx context.Context, graph string, seed int, limit time.Duration) (outcome, error) {
	arguments := append([]string{"-g", graph, "-c", "1", "-r", strconv.Itoa(seed), "-t", fmt.Sprint(limit.Seconds())}, p.flags...)
	output, err := exec.CommandContext(ctx, p.path, arguments...).Output()
	if err != nil {
		return outcome{}, fmt.Errorf("the peer failed: %w", err)
	}
	fields := strings.Split(strings.TrimSpace(string(output)), ",")
	fields = fields[max(0, len(fields)-3):]
	var units int64
	var seconds float64
	if _, err := fmt.Sscan(strings.Join(fields, " "), &units, &seconds); err != nil {
		return outcome{}, fmt.Errorf("the peer's output does not end with a weight and two times: %.200q", output)
	}
	toBest := time.Duration(seconds * float64(time.Second))
	return outcome{weight: solve.Decimal{Units: units}, toBest: toBest, toReference: toBest}, nil
}
