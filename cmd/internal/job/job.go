package job

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Read turns a file into a problem.
func Read(file File, o Options) (*formats.Problem, error) {
	content, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // it was only read
	if o.Read.Format != "" {
		if _, err := builtin.Table().Named(o.Read.Format); err != nil {
			return nil, &formats.OptionError{Err: fmt.Errorf("--from: %w", err)}
		}
	}
	o.Read.LazyModel = true
	problem, err := builtin.Table().Read(file.Name, content, o.Read)
	if err == nil && o.Complement {
		problem, err = problem.Complement(o.Read.Limits)
	}
	if err == nil && o.Cover {
		err = problem.Expand(o.Read.Limits)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Base(file.Name), err)
	}
	if hint := hintFromName(problem, o); hint != "" {
		problem.Warnings = append(problem.Warnings, formats.Notice{Message: hint})
	}
	return problem, nil
}

// Expand builds a problem's model if it has none yet, and names the file in a refusal.
func Expand(problem *formats.Problem) error {
	if err := problem.Expand(formats.Limits{}); err != nil {
		return fmt.Errorf("%s: %w", problem.Name, err)
	}
	return nil
}

// SmallModel returns a problem's model, or nil if it has none and one would take long to build. The error is for broken pins.
func SmallModel(problem *formats.Problem, o Options) (*solve.Model, error) {
	const mostWays, mostMembers = 200_000, 10_000_000
	limits := o.Read.Limits.WithDefaults()
	limits.Options, limits.Edges = min(limits.Options, mostWays), min(limits.Edges, mostMembers)
	if err := problem.Expand(limits); err != nil {
		if broken, isFault := errors.AsType[*formats.Error](err); isFault {
			broken.Reading = problem.Reading
			return nil, fmt.Errorf("%s: %w", problem.Name, err)
		}
	}
	return problem.Model, nil
}

// CountRequests returns how many requests of a schedule are not skipped.
func CountRequests(s *schedule.Schedule) (count int) {
	for r := range s.Requests {
		if s.Requests[r].Skipped == "" {
			count++
		}
	}
	return count
}

var coveringName = regexp.MustCompile(`^(scp|rail|spp)`)

// hintFromName points out a file that by convention poses another problem than a packing.
func hintFromName(problem *formats.Problem, o Options) string {
	name := strings.ToLower(problem.Name)
	isClique := slices.ContainsFunc(strings.Split(name, ".")[1:], func(part string) bool { return part == "clq" || part == "wclq" || part == "grf" })
	switch {
	case isClique && !o.Complement && problem.Reading == nil:
		return "the name suggests a clique problem, but it is read as an independent set; add --complement for the heaviest clique"
	case coveringName.MatchString(name) && strings.HasPrefix(problem.Format, "orlib"):
		return "the name suggests a covering or partitioning problem, but it is read as a packing, to which the published optimum does not apply"
	}
	return ""
}

// Solve solves a problem and explains the result. If ctx ends, the plan is the best so far.
func Solve(ctx context.Context, problem *formats.Problem, o Options) (plan *formats.Plan, err error) {
	if target := o.Solve.Target; target != nil && o.Cover {
		if err := Expand(problem); err != nil {
			return nil, err
		}
		o.Solve.Target = new(Difference(CoverOf(problem, nil).Weight, *target))
	}
	if o.Placements != nil {
		plan, err = problem.SolveFrom(ctx, o.Placements, o.Solve)
	} else {
		plan, err = problem.Solve(ctx, o.Solve)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", problem.Name, err)
	}
	return plan, nil
}
