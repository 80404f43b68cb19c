package exact

import "math/bits"

// cover lists a node's branches. Candidates that cannot together fill the room left below toBeat
// need no branch, and there are two ways to find such: by their ceilings, and by cliques.
func (d *diver) cover(n *node) {
	n.branches, n.open = n.branches[:0], 0
	d.work += int64(20 + 2*d.words)
	room, candidates := d.toBeat-n.weight, n.candidates[:d.words]
	for len(candidates) > 0 && candidates[len(candidates)-1] == 0 {
		candidates = candidates[:len(candidates)-1]
	}
	last := len(candidates) - 1
	if last < 0 || d.ceiling[last<<6+bits.Len64(candidates[last])-1] <= room {
		return
	}
	slack, overdrawn, high := room, int64(0), 0
	for i, word := range candidates {
		for ; word != 0; word &= word - 1 {
			v := i<<6 + bits.TrailingZeros64(word)
			d.left[v] = d.weights[v]
			slack -= d.weights[v]
			overdrawn |= slack
			high += int(uint64(room-d.ceiling[v]) >> 63)
		}
	}
	if overdrawn >= 0 {
		return
	}
	// Cliques cost more than a branch or two would.
	const few = 2
	if high > few {
		if last == 0 {
			n.branches = appendBits(n.branches, 0, d.coverWord(candidates[0], room))
		} else {
			for i, word := range d.coverWords(candidates, room) {
				n.branches = appendBits(n.branches, i, word)
			}
		}
		n.open = len(n.branches)
		if n.open < high {
			return
		}
		n.branches = n.branches[:0]
	}
	for i, word := range candidates {
		n.branches = appendBits(n.branches, i, word)
	}
	// Ceilings ascend, so the high ones are last.
	n.branches, n.open = append(n.branches[:0], n.branches[len(n.branches)-high:]...), high
}

func appendBits(list []int32, i int, word uint64) []int32 {
	for ; word != 0; word &= word - 1 {
		list = append(list, int32(i<<6+bits.TrailingZeros64(word)))
	}
	return list
}

// priceOf returns what to pay for a clique, given the least and the sum of what its members still weigh. Any price
// within the room gives a true bound. The least wastes nothing, but in a large clique it makes for many tiny steps.
func priceOf(least, sum, room int64, size int) int64 {
	const large, steps = 5, 6
	if size < large {
		return least
	}
	return max(least, min(sum/int64(size), room/steps))
}

// coverWords spends room on cliques, and returns the candidates whose weight they do not pay for. A set has
// one member of a clique at most, so one price is taken off the weight of them all; a heavier member's
// rest is left to later cliques.
func (d *diver) coverWords(candidates []uint64, room int64) []uint64 {
	words, rows, left := d.words, d.rows, d.left
	uncovered, fits, unpaid := d.uncovered[:len(candidates)], d.fits[:len(candidates)], d.unpaid[:len(candidates)]
	for i, word := range candidates {
		uncovered[i], unpaid[i] = word, word
	}
	for first := 0; first < len(uncovered) && room > 0; {
		if uncovered[first] == 0 {
			first++
			continue
		}
		for i := first; i < len(fits); i++ {
			fits[i] = uncovered[i]
		}
		clique, least, sum := d.clique[:0], room, int64(0)
		for i := first; i < len(fits); i++ {
			for word := fits[i]; word != 0; {
				v := i<<6 + bits.TrailingZeros64(word)
				if left[v] > room {
					uncovered[i] &^= word & -word
					word &= word - 1
					continue
				}
				clique, least, sum = append(clique, int32(v)), min(least, left[v]), sum+left[v]
				row := rows[v*words:][:len(fits)]
				word &= row[i]
				for k := i + 1; k < len(fits); k++ {
					fits[k] &= row[k]
				}
			}
		}
		if len(clique) == 0 {
			break
		}
		price := priceOf(least, sum, room, len(clique))
		room -= price
		for _, v := range clique {
			left[v] -= price
			paid := uint64(left[v]-1) >> 63 << (v & 63)
			uncovered[v>>6] &^= paid
			unpaid[v>>6] &^= paid
		}
		d.work += int64(20 + len(clique)*(8+len(fits)))
	}
	return unpaid
}

// coverWord is coverWords for one word, which stays in a register.
func (d *diver) coverWord(candidates uint64, room int64) (unpaid uint64) {
	words, rows, left := d.words, d.rows, d.left
	work := 0
	for candidates != 0 && room > 0 {
		var clique uint64
		least, sum := room, int64(0)
		for fits := candidates; fits != 0; {
			v, bit := bits.TrailingZeros64(fits), fits&-fits
			if left[v] > room {
				unpaid, candidates, fits = unpaid|bit, candidates&^bit, fits&^bit
				continue
			}
			clique, least, sum = clique|bit, min(least, left[v]), sum+left[v]
			fits &= rows[v*words]
		}
		if clique == 0 {
			break
		}
		size := bits.OnesCount64(clique)
		price := priceOf(least, sum, room, size)
		room -= price
		for ; clique != 0; clique &= clique - 1 {
			v := bits.TrailingZeros64(clique)
			left[v] -= price
			candidates &^= uint64(left[v]-1) >> 63 << (v & 63)
		}
		work += 15 + 6*size
	}
	d.work += int64(work)
	return unpaid | candidates
}
