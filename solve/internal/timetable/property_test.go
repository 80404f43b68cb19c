package timetable

import (
	"context"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/prove"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

const (
	randomProblems = 400
	smallBudget    = 3_000_000
)

func newRun(work int64, threads int) *control.Run {
	run := control.New(context.Background(), control.Budgeted(0, 0, work == 0, work), func(int64, int64) {})
	run.Threads = threads
	return run
}

// solveAndJudge solves a problem, and checks that the result and the run say what is true of the timetable.
func solveAndJudge(t *testing.T, p *Problem, start []Placement, run *control.Run) (Result, score) {
	t.Helper()
	result := Solve(p, start, run)
	got, err := judge(p, result.Placements)
	if err != nil {
		t.Fatal(err)
	}
	if result.Penalty != got.penalty || result.Shortfall != got.shortfall {
		t.Fatalf("the result says %+v, but a recount gives %+v", result, got)
	}
	if got.shortfall == 0 && run.Weight != got.weight {
		t.Fatalf("the run has weight %d, but a recount gives %d", run.Weight, got.weight)
	}
	if status := run.Status(); got.shortfall > 0 && (status == control.Optimal || status == control.Target) {
		t.Fatalf("the run has status %d with a shortfall", status)
	}
	return result, got
}

// forRandomProblems runs a check on each of the random problems, and names the seed of the first that fails.
func forRandomProblems(t *testing.T, count uint64, check func(p *Problem, seed uint64)) {
	t.Helper()
	var seed uint64
	defer func() {
		if t.Failed() {
			t.Logf("seed %d", seed)
		}
	}()
	for seed = range count {
		check(randomProblem(seed), seed)
	}
}

func TestSmallProblemsAreSolvedAndProven(t *testing.T) {
	var infeasible, penalised, negative int
	forRandomProblems(t, randomProblems, func(p *Problem, _ uint64) {
		want, _ := bruteForce(p)
		run := newRun(smallBudget, 1)
		result, got := solveAndJudge(t, p, nil, run)
		if result.Infeasible != (want.shortfall > 0) {
			t.Fatalf("Infeasible is %v, and the best is %+v", result.Infeasible, want)
		}
		if result.Infeasible {
			infeasible++
			if run.SpentWork >= smallBudget {
				t.Fatal("the run went on after it was proven infeasible")
			}
			return
		}
		if got != want || run.Bound != want.weight {
			t.Fatalf("got %+v with bound %d, want %+v", got, run.Bound, want)
		}
		if want.penalty > 0 {
			penalised++
		}
		if want.weight < 0 {
			negative++
		}
	})
	if infeasible == 0 || penalised == 0 || negative == 0 {
		t.Errorf("the problems lack variety: %d infeasible, %d with a penalty, %d below zero", infeasible, penalised, negative)
	}
}

// Weights that leave no room for the bonuses keep the limits from the prover, so the search has to meet them alone.
func TestHugeWeightsAreSolvedWithTrueBounds(t *testing.T) {
	forRandomProblems(t, randomProblems/2, func(p *Problem, _ uint64) {
		for j := range p.Jobs {
			p.Jobs[j].Weight <<= 56
		}
		want, _ := bruteForce(p)
		run := newRun(smallBudget, 1)
		_, got := solveAndJudge(t, p, nil, run)
		if want.shortfall == 0 && (got != want || run.Bound < want.weight) {
			t.Fatalf("got %+v with bound %d, want %+v", got, run.Bound, want)
		}
	})
}

func TestAStartIsKeptInAnyOrderAndTheFirstBoundIsTrue(t *testing.T) {
	forRandomProblems(t, randomProblems, func(p *Problem, seed uint64) {
		want, best := bruteForce(p)
		if want.shortfall > 0 {
			return
		}
		random := rng.New(seed)
		var start []Placement
		for _, i := range random.Perm(len(best)) {
			start = append(start, best[i])
		}
		run := newRun(0, 1)
		if result, got := solveAndJudge(t, p, start, run); got != want || run.Bound < want.weight || result.Infeasible {
			t.Fatalf("got %+v with bound %d, want %+v", got, run.Bound, want)
		}
	})
}

func TestThreadsDoNotChangeTheResult(t *testing.T) {
	forRandomProblems(t, randomProblems/4, func(p *Problem, _ uint64) {
		one, two := newRun(smallBudget/4, 1), newRun(smallBudget/4, 2)
		a, b := Solve(p, nil, one), Solve(p, nil, two)
		if !reflect.DeepEqual(a, b) || one.Bound != two.Bound || one.SpentSteps != two.SpentSteps {
			t.Fatalf("one thread gives %+v, and two give %+v", a, b)
		}
	})
}

func TestTheRunningScoreEqualsARecount(t *testing.T) {
	const steps = 60
	forRandomProblems(t, randomProblems/2, func(p *Problem, seed uint64) {
		isLimit, unclaimed := p.findLimits()
		s := newPiece(newCompiler(p, isLimit).compile(p.allJobs()), seed, nil, func() bool { return false })
		s.setStyle(roaming)
		s.cycleEnd = math.MaxInt64
		s.bound = math.MaxInt64
		for range steps {
			s.run(1)
			var placements []Placement
			for _, g := range s.groups {
				if g.placed != none {
					placements = append(placements, Placement{Job: int(g.placed), Picks: s.jobs[g.placed].picks})
				}
			}
			got := s.score()
			for _, capacity := range unclaimed {
				got.shortfall -= capacity
			}
			if want, err := judge(p, placements); err != nil || got != want {
				t.Fatalf("the running score is %+v, and a recount gives %+v, %v", got, want, err)
			}
		}
	})
}

func TestAListingHasTheSameOptimum(t *testing.T) {
	forRandomProblems(t, randomProblems, func(p *Problem, _ uint64) {
		for j := range p.Jobs {
			p.Jobs[j].Fixed = false
		}
		program, columns, ok := List(p, math.MaxInt32)
		if !ok {
			t.Fatal("the listing is too large")
		}
		var ways []Placement
		for j := range p.Jobs {
			ways = append(ways, waysOf(p, j)...)
		}
		ways = slices.DeleteFunc(ways, func(way Placement) bool { return !newTally(p).count(way, 1) })
		if len(columns) != len(ways) {
			t.Fatalf("%d columns for %d ways", len(columns), len(ways))
		}
		want, _ := bruteForce(p)
		weight, isFeasible := bestOfProgram(program, 0, slices.Clone(program.Limits))
		if isFeasible != (want.shortfall == 0) || isFeasible && weight != want.weight {
			t.Fatalf("the listing gives %d (feasible: %v), want %+v", weight, isFeasible, want)
		}
	})
}

// bestOfProgram tries every choice among the columns from first on, given the room that is left in each row.
func bestOfProgram(p *prove.Program, first int, room []int64) (best int64, isFeasible bool) {
	if first == len(p.Weights) {
		return 0, !slices.ContainsFunc(room, func(left int64) bool { return left < 0 })
	}
	next := first
	for next < len(p.Weights) && p.Groups[next] == p.Groups[first] {
		next++
	}
	best, isFeasible = bestOfProgram(p, next, room)
	for column := first; column < next; column++ {
		left := slices.Clone(room)
		for i, row := range p.Columns.At(column) {
			if p.Amounts == nil {
				left[row]--
			} else {
				left[row] -= p.Amounts[int(p.Columns.Starts[column])+i]
			}
		}
		if weight, ok := bestOfProgram(p, next, left); ok && (!isFeasible || weight+p.Weights[column] > best) {
			best = weight + p.Weights[column]
			isFeasible = true
		}
	}
	return best, isFeasible
}
