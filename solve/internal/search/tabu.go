package search

import (
	"math"
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/lanes"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// A Tabu search inserts the vertex with the greatest gain, even a negative one,
// and bars the evicted from returning for a few steps. Each step scans the
// whole board, so it suits small and dense graphs.
type Tabu[T lanes.Number] struct {
	position[T]
	random rng.Source
	// caps lowers the gain of a barred vertex to the bottom of T.
	caps []T
	// released lists, by step, the vertices whose bar ends then.
	released [longestBar + 1][]int32
	until    []int64
	steps    int64

	best       bitset
	bestWeight int64
	changed    bool
}

const (
	shortestBar, longestBar = 5, 15
	// randomEvery is the mean number of steps between two random ones.
	randomEvery = 200
	// wideBlockWork is the cost of a block of 64-bit gains, which fills eight vectors.
	wideBlockWork = 4
)

func top[T lanes.Number]() (top T) {
	for bit := T(1); bit > 0; bit <<= 1 {
		top |= bit
	}
	return top
}

// NewTabu starts from a packing.
func NewTabu[T lanes.Number](b *Board[T], seed uint64, start []int32) *Tabu[T] {
	t := &Tabu[T]{position: b.newPosition(), random: rng.New(seed), caps: make([]T, len(b.weights)), until: make([]int64, b.size())}
	t.moveTo(b.pack(start))
	t.best, t.bestWeight = slices.Clone(t.chosen), t.weight
	for v := range t.caps {
		t.caps[v] = ^top[T]()
		if v < b.size() && !t.chosen.has(int32(v)) {
			t.caps[v] = top[T]()
		}
	}
	return t
}

// Tasks returns one task of about the given work.
func (t *Tabu[T]) Tasks(work, _ int64) []func() {
	blocks := int64(len(t.chosen) + 2*t.blocks/t.size())
	if int64(top[T]()) > math.MaxInt32 {
		blocks *= wideBlockWork
	}
	stepWork := 50 + blocks
	return []func(){func() { t.run(work/stepWork + 1) }}
}

func (t *Tabu[T]) run(steps int64) {
	free := top[T]()
	for ; steps > 0; steps-- {
		t.steps++
		due := &t.released[t.steps&longestBar]
		for _, v := range *due {
			if t.until[v] == t.steps {
				t.caps[v] = free
			}
		}
		*due = (*due)[:0]
		if v := t.pick(); !t.chosen.has(v) {
			t.insert(v, ^free)
		}
		if t.weight > t.bestWeight {
			t.bestWeight, t.changed = t.weight, true
			copy(t.best, t.chosen)
		}
	}
}

// pick returns one of the best vertices or, now and then, any vertex.
func (t *Tabu[T]) pick() int32 {
	draw := t.random.Uint64()
	if draw>>40 < 1<<24/randomEvery {
		return int32(t.random.Below(t.size()))
	}
	ties := lanes.Best(t.gains, t.caps, t.met)
	block := t.met[(draw&0xffff)*uint64(ties)>>16]
	turn := int(draw>>16) & 31
	return min(int32(t.size()-1), block.First+int32(bits.TrailingZeros32(bits.RotateLeft32(block.Mask, -turn))+turn)&31)
}

func (t *Tabu[T]) insert(v int32, barred T) {
	evicted := t.met[:lanes.AddAndMeet(t.gains, t.row(v), -t.weights[v], t.chosen, t.met)]
	t.chosen.flip(v)
	t.weight += int64(t.weights[v])
	t.caps[v], t.until[v] = barred, 0
	for _, block := range evicted {
		for mask := block.Mask; mask != 0; mask &= mask - 1 {
			u := block.First + int32(bits.TrailingZeros32(mask))
			t.toggle(u)
			t.until[u] = t.steps + shortestBar + int64(t.random.Below(longestBar-shortestBar))
			t.released[t.until[u]&longestBar] = append(t.released[t.until[u]&longestBar], u)
		}
	}
}

// Found returns the best packing if that has changed, and the steps made so far.
func (t *Tabu[T]) Found() (packing []int32, steps int64) {
	if t.changed {
		t.changed, packing = false, t.unpack(t.best)
	}
	return packing, t.steps
}
