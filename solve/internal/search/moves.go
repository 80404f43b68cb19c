package search

import (
	"math/bits"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/lanes"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// mover makes compound moves: it forces a vertex in, repairs the neighbourhood
// greedily while holding it there, and keeps or undoes the whole.
type mover[T lanes.Number] struct {
	position[T]
	random rng.Source
	// open has the vertices that may enter.
	open bitset
	// lastLoss is what forcing each vertex in cost when it was last tried.
	lastLoss []T
	rising   []lanes.Block // where gains have turned positive during this move
	changed  []int32
	work     int64
	moves    int64
	exchange graph.Exchange
	offer    []int32 // each vertex's number in the exchange
}

func (b *Board[T]) newMover(seed uint64) *mover[T] {
	return &mover[T]{position: b.newPosition(), random: rng.New(seed), open: b.newBitset(), lastLoss: make([]T, len(b.weights)), rising: make([]lanes.Block, 0, 8*b.longest), offer: make([]int32, len(b.weights))}
}

// insert puts v in and evicts its neighbours; hold lowers their gains further.
func (m *mover[T]) insert(v int32, hold T) {
	row := m.row(v)
	evicted := m.met[:lanes.AddAndMeet(m.gains, row, -m.weights[v]-hold, m.chosen, m.met)]
	m.chosen.flip(v)
	m.weight += int64(m.weights[v])
	m.changed = append(m.changed, v)
	blocks := len(row)
	for _, block := range evicted {
		m.chosen[block.First>>5] &^= block.Mask
		for mask := block.Mask; mask != 0; mask &= mask - 1 {
			u := block.First + int32(bits.TrailingZeros32(mask))
			row, known := m.row(u), len(m.rising)
			if known+len(row) > cap(m.rising) {
				m.rising = append(make([]lanes.Block, 0, 2*cap(m.rising)), m.rising...)
			}
			m.rising = m.rising[:known+lanes.AddAndRise(m.gains, row, m.weights[u], m.rising[known:cap(m.rising)])]
			m.weight -= int64(m.weights[u])
			m.changed = append(m.changed, u)
			blocks += len(row) + flipCost
		}
	}
	m.work += 3 * int64(blocks+flipCost) / 2
}

// flipCost is the fixed work of a flip, in blocks.
const flipCost = 20

// bestRiser returns the open vertex with the greatest positive gain among those that rose, or -1.
func (m *mover[T]) bestRiser() int32 {
	best, bestGain, kept := int32(-1), T(0), 0
	for _, block := range m.rising {
		gains, alive := (*[lanes.Width]T)(m.gains[block.First:]), T(0)
		for mask := block.Mask & m.open[block.First>>5]; mask != 0; mask &= mask - 1 {
			lane := bits.TrailingZeros32(mask) & 31
			gain := gains[lane]
			alive = max(alive, gain)
			if gain > bestGain {
				best, bestGain = block.First+int32(lane), gain
			}
		}
		m.rising[kept] = block
		if alive > 0 {
			kept++
		}
	}
	m.rising = m.rising[:kept]
	return best
}

// try forces v in, and keeps the result if it loses no more than allowed.
func (m *mover[T]) try(v int32, allowed int64) {
	before := m.weight
	m.moves++
	m.changed, m.rising = m.changed[:0], m.rising[:0]
	m.insert(v, m.heaviest)
	for u := m.bestRiser(); u >= 0; u = m.bestRiser() {
		m.insert(u, 0)
	}
	loss := before - m.weight
	if loss <= allowed {
		lanes.Add(m.gains, m.row(v), m.heaviest)
		for _, u := range m.changed {
			m.lastLoss[u] = 0
		}
		return
	}
	m.lastLoss[v] = T(loss)
	for _, u := range m.changed[1:] {
		m.toggle(u)
	}
	m.chosen.flip(v)
	lanes.Add(m.gains, m.row(v), m.weights[v]+m.heaviest)
	m.weight = before
}

// sweep tries the open vertices of one block. heat is the temperature for a vertex of usual weight.
func (m *mover[T]) sweep(word int32, heat float64) {
	m.work += 100
	for mask := m.open[word] &^ m.chosen[word]; mask != 0; mask &= mask - 1 {
		v := word*lanes.Width + int32(bits.TrailingZeros32(mask))
		draw := m.random.Uint64()
		allowed := int64(heat * float64(m.warmth[v]) * exponential[draw%exponentialSize])
		// A move that lost too much last time mostly would again.
		if (int64(m.lastLoss[v]) <= allowed || draw>>56 < retryIn256) && !m.chosen.has(v) {
			m.try(v, allowed)
		}
	}
}

const retryIn256 = 48

// recombine replaces the position, within some blocks, by the best mixture of
// it and another set. Ties go to the position, so the search drifts over plateaus.
func (m *mover[T]) recombine(words []int32, other bitset) {
	m.exchange.Reset()
	m.changed = m.changed[:0]
	for _, word := range words {
		for differ := m.chosen[word] ^ other[word]; differ != 0; differ &= differ - 1 {
			v := word*lanes.Width + int32(bits.TrailingZeros32(differ))
			m.changed = append(m.changed, v)
			if m.chosen.has(v) {
				m.offer[v] = m.exchange.Leaving(int64(m.weights[v]))
			} else {
				m.offer[v] = m.exchange.Entering(int64(m.weights[v]))
			}
		}
	}
	for _, v := range m.changed {
		if m.chosen.has(v) {
			continue
		}
		for _, block := range m.row(v) {
			for mask := block.Mask & m.chosen[block.First>>5]; mask != 0; mask &= mask - 1 {
				m.exchange.Conflict(m.offer[v], m.offer[block.First+int32(bits.TrailingZeros32(mask))])
			}
		}
	}
	m.exchange.Settle()
	for _, v := range m.changed {
		if m.exchange.Moves(m.offer[v]) {
			m.toggle(v)
		}
	}
	m.work += 10*m.exchange.Work + 100*int64(len(m.changed))
}
