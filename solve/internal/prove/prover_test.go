package prove

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomProgram(r *rand.Rand, columns, rows int) *Program {
	p := &Program{Limits: make([]int64, rows)}
	p.Columns.Starts = append(p.Columns.Starts, 0)
	scale := []int64{1, 1, 9, 1e9, math.MaxInt64 / 4}[r.IntN(5)]
	for i := range p.Limits {
		p.Limits[i] = scale + r.Int64N(2*scale+1) - r.Int64N(12)/11
	}
	grouped, kind, density, group := r.IntN(2) == 0, r.IntN(6), 0.15+r.Float64()/2, int32(0)
	most := math.MaxInt64 / int64(max(columns, 1))
	for range columns {
		small := 1 + r.Int64N(20)
		p.Weights = append(p.Weights, []int64{1, 6 * small, 1e6*small + 1, small + r.Int64N(2)<<50, most - small, 1 + r.Int64N(most)}[kind])
		for i := range rows {
			if r.Float64() < density {
				p.Columns.Items = append(p.Columns.Items, int32(i))
				if scale > 1 {
					p.Amounts = append(p.Amounts, []int64{1 + r.Int64N(scale), p.Limits[i]/2 + r.Int64N(2), 1}[r.IntN(7)/3])
				}
			}
		}
		p.Columns.Starts = append(p.Columns.Starts, int32(len(p.Columns.Items)))
		group += r.Int32N(2) * 3
		if grouped {
			p.Groups = append(p.Groups, group)
		}
	}
	return p
}

// take subtracts a column from room, and reports whether it fitted.
func take(p *Program, c int32, room []int64) bool {
	for k := p.Columns.Starts[c]; k < p.Columns.Starts[c+1]; k++ {
		amount := int64(1)
		if p.Amounts != nil {
			amount = p.Amounts[k]
		}
		room[p.Columns.Items[k]] -= amount
		if room[p.Columns.Items[k]] < 0 {
			return false
		}
	}
	return true
}

func bruteForce(p *Program, last int32, room []int64) (best int64) {
	for c := last + 1; int(c) < len(p.Weights); c++ {
		if last >= 0 && p.Groups != nil && p.Groups[c] == p.Groups[last] {
			continue
		}
		if left := slices.Clone(room); take(p, c, left) {
			best = max(best, p.Weights[c]+bruteForce(p, c, left))
		}
	}
	return best
}

func checkedBest(t *testing.T, p *Program, prover *Prover) int64 {
	t.Helper()
	columns, weight := prover.Best()
	room, sum := slices.Clone(p.Limits), int64(0)
	for k, c := range columns {
		if !take(p, c, room) || k > 0 && (c <= columns[k-1] || p.Groups != nil && p.Groups[c] == p.Groups[columns[k-1]]) {
			t.Fatalf("%v is no solution of %+v", columns, p)
		}
		sum += p.Weights[c]
	}
	if sum != weight {
		t.Fatalf("%v weighs %d, not %d", columns, sum, weight)
	}
	return weight
}

func TestAgreesWithBruteForceAfterEverySlice(t *testing.T) {
	for seed := range uint64(4000) {
		r := rand.New(rand.NewPCG(seed, 1))
		p := randomProgram(r, r.IntN(19), r.IntN(12))
		optimum, prover, floor := bruteForce(p, -1, p.Limits), New(p), int64(0)
		for slice := 0; !prover.Done(); slice++ {
			if seed%2 == 0 && r.IntN(20) == 0 {
				floor = max(floor, optimum-r.Int64N(optimum/4+1), optimum*r.Int64N(2)-r.Int64N(3))
			}
			if prover.search != nil && seed%3 == 0 && r.IntN(10) == 0 {
				prover.search.waiting.bytes = 2 * mostMemory // as if it had run for long
			}
			before := prover.Bound()
			prover.Run(1+r.Int64N(5000), floor, nil)
			if bound := prover.Bound(); bound < optimum || bound > before || slice > 100_000 {
				t.Fatalf("seed %d, slice %d: bound %d after %d, optimum %d", seed, slice, bound, before, optimum)
			}
		}
		if best := checkedBest(t, p, prover); max(best, floor) != optimum || prover.Bound() != optimum {
			t.Fatalf("seed %d: best %d, floor %d, bound %d, optimum %d", seed, best, floor, prover.Bound(), optimum)
		}
	}
}

func TestSlicingChangesNothing(t *testing.T) {
	for seed := range uint64(20) {
		p := randomProgram(rand.New(rand.NewPCG(seed, 2)), 60, 25)
		whole, sliced := New(p), New(p)
		whole.Run(3e6, 0, nil)
		for range 3000 {
			sliced.Run(1000, 0, nil)
		}
		if checkedBest(t, p, whole) != checkedBest(t, p, sliced) || whole.Bound() != sliced.Bound() || whole.spent != sliced.spent {
			t.Errorf("seed %d: bounds %d and %d after work %d and %d", seed, whole.Bound(), sliced.Bound(), whole.spent, sliced.spent)
		}
	}
}

func TestHaltsWhenAsked(t *testing.T) {
	prover := New(randomProgram(rand.New(rand.NewPCG(1, 3)), 60, 25))
	prover.Run(math.MaxInt64, 0, func() bool { return true })
	if prover.spent != 0 {
		t.Errorf("did %d work", prover.spent)
	}
}

// Tiny programs seldom search long enough to call for cuts, so here they are due from the start.
func TestCutsKeepTheOptimum(t *testing.T) {
	withCuts := 0
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 4))
		p := randomProgram(r, 12+r.IntN(9), 8+r.IntN(12))
		optimum, prover, cut := bruteForce(p, -1, p.Limits), New(p), false
		floor := max(optimum-1, 0) * r.Int64N(2)
		for !prover.Done() {
			if s := prover.search; s != nil {
				s.due, cut = true, cut || len(s.cuts) > 0
			}
			prover.Run(100, floor, nil)
		}
		if best := checkedBest(t, p, prover); best != optimum || prover.Bound() != optimum {
			t.Fatalf("seed %d: best %d, bound %d, optimum %d", seed, best, prover.Bound(), optimum)
		}
		if cut {
			withCuts++
		}
	}
	if withCuts < 80 {
		t.Errorf("only %d programs were cut", withCuts)
	}
}

// Each of many pupils ranks four of the places, and a seventh of them carry a bonus that dwarfs the other weights.
func TestProvesLargeDegenerateProgramsWithBonuses(t *testing.T) {
	r, p := rand.New(rand.NewPCG(1, 5)), &Program{Limits: slices.Repeat([]int64{40}, 60)}
	for pupil := range int32(3000) {
		for rank, place := range r.Perm(len(p.Limits))[:4] {
			p.Weights, p.Groups = append(p.Weights, int64(10-2*rank)+int64(pupil%7/6)<<50), append(p.Groups, pupil)
			p.Columns.Add(int32(place * place / len(p.Limits)))
		}
	}
	prover := New(p)
	prover.Run(1e8, 0, nil)
	if checkedBest(t, p, prover) != prover.Bound() {
		t.Errorf("the bound %d is not met", prover.Bound())
	}
}
