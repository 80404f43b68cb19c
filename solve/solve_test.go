package solve_test

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/packsheet/packsheet/solve"
)

func build(t interface{ Fatal(...any) }, weights []int64, sets [][]int) *solve.Model {
	var b solve.Builder
	for _, w := range weights {
		b.AddObject(solve.Decimal{Units: w})
	}
	for _, set := range sets {
		b.AddConstraint(set...)
	}
	m, err := b.Model()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func smallModel(t *rapid.T) *solve.Model {
	n := rapid.IntRange(1, 16).Draw(t, "objects")
	heaviest := rapid.SampledFrom([]int64{1, 9, 5000, 1 << 29, 1 << 58}).Draw(t, "heaviest")
	weights := rapid.SliceOfN(rapid.Int64Range(-1, heaviest), n, n).Draw(t, "weights")
	sets := rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(0, n-1), 0, 5), 0, 30).Draw(t, "sets")
	return build(t, weights, sets)
}

func randomModel(t testing.TB, seed uint64, objects, constraints, size int, heaviest int64) *solve.Model {
	random := rand.New(rand.NewPCG(seed, 0))
	weights := make([]int64, objects)
	for i := range weights {
		weights[i] = 1 + random.Int64N(heaviest)
	}
	sets := make([][]int, constraints)
	for c := range sets {
		for range 2 + random.IntN(size-1) {
			sets[c] = append(sets[c], random.IntN(objects))
		}
	}
	return build(t, weights, sets)
}

// bruteForce tries each object in and out; it handles up to 64 objects if they conflict enough.
func bruteForce(m *solve.Model) int64 {
	blocks := make([]uint64, m.NumObjects())
	for c := range m.NumConstraints() {
		for _, a := range m.Constraint(c) {
			for _, b := range m.Constraint(c) {
				blocks[a] |= 1 << b
			}
		}
	}
	var best func(v int, blocked uint64) int64
	best = func(v int, blocked uint64) int64 {
		if v == len(blocks) {
			return 0
		}
		without := best(v+1, blocked)
		if blocked>>v&1 != 0 {
			return without
		}
		return max(without, m.Weight(v).Units+best(v+1, blocked|blocks[v]))
	}
	return best(0, 0)
}

func mustSolve(t interface{ Fatal(...any) }, m *solve.Model, options solve.Options) solve.Result {
	result, err := solve.Solve(context.Background(), m, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestEveryAlgorithmIsSoundAndMaximal(t *testing.T) {
	for _, algorithm := range solve.Algorithms() {
		t.Run(string(algorithm), rapid.MakeCheck(func(t *rapid.T) {
			m := smallModel(t)
			result := mustSolve(t, m, solve.Options{Algorithm: algorithm, Iterations: 3000, Seed: rapid.Uint64().Draw(t, "seed")})
			best := bruteForce(m)
			if result.Bound.Units < best || result.Weight.Units > best || result.Optimal != (result.Weight == result.Bound) {
				t.Fatalf("best is %d, got %+v", best, result)
			}
			if algorithm == solve.Auto && result.Weight.Units != best {
				t.Fatalf("weight %v, want %d", result.Weight, best)
			}
			for v := range m.NumObjects() {
				chosen, negative := slices.Contains(result.Chosen, v), m.Weight(v).Units < 0
				if chosen && negative {
					t.Fatalf("object %d is negative but chosen", v)
				}
				if _, err := solve.Verify(m, append([]int{v}, result.Chosen...)); err == nil && !negative {
					t.Fatalf("object %d still fits beside %v", v, result.Chosen)
				}
			}
		}))
	}
}

func TestDLSWCCFindsTheOptimumOfSmallProblems(t *testing.T) {
	for seed := range uint64(30) {
		m := randomModel(t, seed, 30, 40, 4, 20)
		var best int64
		for run := range uint64(4) {
			best = max(best, mustSolve(t, m, solve.Options{Algorithm: solve.DLSWCC, Iterations: 5000, Seed: run}).Weight.Units)
		}
		if want := bruteForce(m); best != want {
			t.Errorf("problem %d: weight %d, want %d", seed, best, want)
		}
	}
}

func TestSeedFixesThePlanWhateverTheThreads(t *testing.T) {
	m := randomModel(t, 1, 600, 900, 6, 1)
	for _, algorithm := range []solve.Algorithm{solve.Auto, solve.DLSWCC} {
		run := func(seed uint64, threads int) []int {
			return mustSolve(t, m, solve.Options{Algorithm: algorithm, Iterations: 30000, Seed: seed, Threads: threads}).Chosen
		}
		if !slices.Equal(run(7, 1), run(7, 4)) {
			t.Errorf("%s: one seed gave two plans", algorithm)
		}
		if slices.Equal(run(7, 1), run(8, 1)) {
			t.Errorf("%s: two seeds gave one plan", algorithm)
		}
	}
}

func TestCancellingKeepsTheBestPlan(t *testing.T) {
	m := randomModel(t, 2, 600, 900, 6, 20)
	for _, algorithm := range []solve.Algorithm{solve.Auto, solve.DLSWCC} {
		ctx, cancel := context.WithCancel(context.Background())
		var last solve.Progress
		reports := 0
		result, err := solve.Solve(ctx, m, solve.Options{Algorithm: algorithm, Iterations: 1 << 60, Progress: func(p solve.Progress) {
			last = p
			reports++
			if reports == 3 {
				cancel()
			}
		}})
		cancel()
		if err != nil || result.Stop != solve.StopInterrupted || result.Weight != last.Weight || result.Weight.Units == 0 {
			t.Errorf("%s: got %v, stop %q, weight %v after progress %+v", algorithm, err, result.Stop, result.Weight, last)
		}
	}
}

func TestTargetEndsTheSearch(t *testing.T) {
	target := solve.Decimal{Units: 9995, Scale: 1}
	result := mustSolve(t, randomModel(t, 3, 600, 900, 6, 20), solve.Options{Iterations: 1 << 60, Target: &target})
	if result.Stop != solve.StopTarget || result.Weight.Cmp(target) < 0 {
		t.Errorf("stop %q at weight %v", result.Stop, result.Weight)
	}
}

func TestStartIsKeptWhereNothingIsGained(t *testing.T) {
	m := build(t, []int64{5, 5, 1, 2}, [][]int{{0, 1}, {2, 3}})
	for _, keep := range []int{0, 1} {
		if got := mustSolve(t, m, solve.Options{Start: []int{keep, 2}, Iterations: 100}).Chosen; !slices.Equal(got, []int{keep, 3}) {
			t.Errorf("from %d and 2: chose %v", keep, got)
		}
	}
	if got := mustSolve(t, m, solve.Options{Start: []int{2}, NoSearch: true}); !slices.Equal(got.Chosen, []int{2}) || got.Optimal {
		t.Errorf("NoSearch gave %+v", got)
	}
}

func TestVerifyNamesTheClash(t *testing.T) {
	m := build(t, []int64{1, 2, 3}, [][]int{{0, 1}, {2, 1}})
	var clash *solve.ClashError
	if _, err := solve.Verify(m, []int{2, 1}); !errors.As(err, &clash) || *clash != (solve.ClashError{Constraint: 1, First: 1, Second: 2}) {
		t.Errorf("got %v", err)
	}
	for _, bad := range [][]int{{3}, {-1}, {0, 0}} {
		if _, err := solve.Verify(m, bad); err == nil {
			t.Errorf("%v was accepted", bad)
		}
	}
}

func TestConflictsAreThePairsThatShareAConstraint(t *testing.T) {
	m := randomModel(t, 4, 5000, 3000, 4, 1)
	want := make([][]int32, m.NumObjects())
	for c := range m.NumConstraints() {
		for _, a := range m.Constraint(c) {
			want[a] = append(want[a], m.Constraint(c)...)
		}
	}
	for v, row := range m.Conflicts() {
		slices.Sort(want[v])
		others := slices.DeleteFunc(slices.Compact(want[v]), func(u int32) bool { return int(u) == v })
		if !slices.Equal(row, others) {
			t.Fatalf("object %d: got %v, want %v", v, row, others)
		}
	}
}

func TestMain(m *testing.M) {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func TestLargerProblemsAreProvenAndRight(t *testing.T) {
	for seed := range uint64(60) {
		m := randomModel(t, seed, 44, 40+int(seed), 4, []int64{1, 20, 1 << 20, 1 << 50}[seed%4])
		if result, want := mustSolve(t, m, solve.Options{Seed: seed}), bruteForce(m); result.Weight.Units != want || !result.Optimal {
			t.Errorf("problem %d: got %+v, want %d with a proof", seed, result, want)
		}
	}
}

func TestHugeConstraintsStaySets(t *testing.T) {
	// Three groups, of which each constraint holds two: 5 billion pairs, and no interval structure.
	const objects = 100_000
	weights, sets := make([]int64, objects), make([][]int, 3)
	for v := range weights {
		weights[v] = int64(1 + v%977)
		sets[v%3], sets[(v+1)%3] = append(sets[v%3], v), append(sets[(v+1)%3], v)
	}
	for _, sets := range [][][]int{sets, sets[:1]} {
		m := build(t, weights, sets)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		result := mustSolve(t, m, solve.Options{})
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; !result.Optimal || allocated > 100<<20 {
			t.Errorf("%d constraints: optimal %v, with %d MB allocated", len(sets), result.Optimal, allocated>>20)
		}
	}
}
