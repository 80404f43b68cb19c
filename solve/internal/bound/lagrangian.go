package bound

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// A Lagrangian improves the prices by preconditioned primal-dual steps
// (Pock and Chambolle). Each product is rounded before it is added, so that
// machines with fused multiply-add get the same bits.
type Lagrangian struct {
	p       *graph.Packing // renumbered
	objects []int32        // the caller's number for each object of p
	total   int64
	// unit is the mean weight; the floats below are in such units.
	unit               float64
	weights            []float64
	share, pushed      []float64 // each object's part in a fractional packing, and that extrapolated
	prices, bestPrices []float64
	priceSum           float64

	best, atCheckpoint float64
	steps, credit      int64
	settled            bool
	exact              int64
}

// stepBalance trades the size of the steps in the shares against those in the prices.
const stepBalance = 4.0

// NewLagrangian prepares the search on a problem with positive weights.
func NewLagrangian(p *graph.Packing) *Lagrangian {
	p, objects := byLength(p)
	n, m := p.Len(), p.Sets.Len()
	l := &Lagrangian{
		p: p, objects: objects, weights: make([]float64, n), share: make([]float64, n), pushed: make([]float64, n),
		prices: make([]float64, m), bestPrices: make([]float64, m),
		best: math.Inf(1), atCheckpoint: math.Inf(1),
	}
	for _, weight := range p.Weights {
		l.total += weight
	}
	l.unit, l.exact = float64(l.total)/float64(n), l.total
	for v, weight := range p.Weights {
		l.weights[v] = float64(weight) / l.unit
	}
	return l
}

// byLength renumbers a problem so that lists of one length follow each other.
// The processor then predicts where each ends, which halves the time of a step.
func byLength(p *graph.Packing) (renumbered *graph.Packing, objects []int32) {
	sorted := func(lists *graph.Lists) []int32 {
		var lengths graph.Lists
		for i := range lists.Len() {
			lengths.Add(int32(min(lists.Size(i), 255)))
		}
		return lengths.Transpose(256).Items
	}
	weights, place := make([]int64, p.Len()), make([]int32, p.Len())
	objects = sorted(&p.SetsOf)
	for v, old := range objects {
		weights[v], place[old] = p.Weights[old], int32(v)
	}
	var sets graph.Lists
	sets.Grow(p.Sets.Len(), len(p.Sets.Items))
	for _, c := range sorted(&p.Sets) {
		for _, old := range p.Sets.At(int(c)) {
			sets.Items = append(sets.Items, place[old])
		}
		sets.Close()
	}
	return graph.NewPacking(weights, sets), objects
}

// StepWork returns the work of one step on a problem.
func StepWork(p *graph.Packing) int64 { return int64(len(p.Sets.Items) + 3*(p.Len()+p.Sets.Len())) }

// Steps returns the number of steps made.
func (l *Lagrangian) Steps() int64 { return l.steps }

// Settled reports whether further steps are unlikely to matter.
func (l *Lagrangian) Settled() bool { return l.settled }

// Run steps for about the given work. known is the weight of some packing.
func (l *Lagrangian) Run(work, known int64, halted func() bool) {
	const sumEvery, checkEvery, mostSteps = 20, 100, 20_000
	for l.credit += work; l.credit > 0 && !l.settled && !halted(); l.credit -= StepWork(l.p) {
		l.step()
		l.steps++
		if l.steps%sumEvery == 0 {
			l.exact = min(l.exact, l.sumExactly())
		}
		// It goes on while it gains a fair part of the gap, so a gap that can be closed is.
		if l.steps%checkEvery == 0 {
			gap := l.best - float64(known)/l.unit
			l.settled = l.steps > 2*checkEvery && (l.atCheckpoint-l.best)*50 < gap || l.steps >= mostSteps
			l.atCheckpoint = l.best
		}
	}
}

// sum adds the values at some places, in two chains so that neither waits for the other.
func sum(values []float64, places []int32) float64 {
	var even, odd float64
	for ; len(places) >= 2; places = places[2:] {
		even, odd = even+values[places[0]], odd+values[places[1]]
	}
	if len(places) == 1 {
		even += values[places[0]]
	}
	return even + odd
}

func (l *Lagrangian) step() {
	estimate := l.priceSum
	for v, before := range l.share {
		sets := l.p.SetsOf.At(v)
		surplus := l.weights[v] - sum(l.prices, sets)
		estimate += positive(surplus)
		share := positive(before + surplus*stepBalance/float64(max(1, len(sets))))
		share -= positive(share - 1)
		l.share[v], l.pushed[v] = share, share+(share-before)
	}
	if estimate < l.best {
		l.best = estimate
		copy(l.bestPrices, l.prices)
	}
	total := 0.0
	for c, before := range l.prices {
		members := l.p.Sets.At(c)
		l.prices[c] = positive(before + (sum(l.pushed, members)-1)/(stepBalance*float64(max(1, len(members)))))
		total += l.prices[c]
	}
	l.priceSum = total
}

// positive is max(x, 0), without a branch or max's care for NaN.
func positive(x float64) float64 { return float64((x + math.Abs(x)) * 0.5) }

// Bound returns a weight that no packing exceeds.
func (l *Lagrangian) Bound() int64 { return l.exact }

// Promising returns, in ascending order, the count objects whose weight most exceeds their prices.
func (l *Lagrangian) Promising(count int) []int32 {
	surplus := make([]float64, len(l.objects))
	for v, object := range l.objects {
		surplus[object] = l.weights[v] - sum(l.bestPrices, l.p.SetsOf.At(v))
	}
	objects := slices.Clone(l.objects)
	slices.SortFunc(objects, func(a, b int32) int { return cmp.Or(cmp.Compare(surplus[b], surplus[a]), cmp.Compare(a, b)) })
	slices.Sort(objects[:count])
	return objects[:count]
}

// sumExactly returns the bound of the best prices so far, rounded to binary fractions.
func (l *Lagrangian) sumExactly() int64 {
	shift := min(30, 60-bits.Len64(uint64(l.total)))
	if shift < 0 || !(l.best < float64(len(l.weights))) {
		return l.total // no room to add prices up, or no better than taking everything
	}
	// The prices sum to less than the total weight, so no sum below can overflow.
	prices := make([]int64, len(l.bestPrices))
	var bound int64
	for c, price := range l.bestPrices {
		prices[c] = int64(price * l.unit * float64(int64(1)<<shift))
		bound += prices[c]
	}
	for v, weight := range l.p.Weights {
		surplus := weight << shift
		for _, c := range l.p.SetsOf.At(v) {
			surplus -= prices[c]
		}
		bound += max(0, surplus)
	}
	return bound >> shift
}
