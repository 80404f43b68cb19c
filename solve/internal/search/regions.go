package search

import (
	"math/bits"

	"github.com/packsheet/packsheet/solve/internal/lanes"
)

// A region is a stretch of the board that can be searched while the others are.
// Every edge between two regions has an end that is not free.
type region struct {
	words []int32
	free  bitset  // shared by the regions of one partition
	reach []int32 // the blocks of its free vertices' neighbours, its own included
}

// partition cuts the board, taken as a ring that starts at a given block, into
// equal regions, and returns how many vertices that leaves free. Of an edge
// between two, the end in the later region is frozen, or in the earlier one.
func (b *Board[T]) partition(count, start int, freezeLater bool) (regions []region, free int) {
	words := len(b.weights) / lanes.Width
	regionOf, isFree := make([]int32, words), b.newBitset()
	regions = make([]region, count)
	for i := range words {
		word, r := (start+i)%words, i*count/words
		regions[r].words = append(regions[r].words, int32(word))
		regionOf[word] = int32(r)
		if freezeLater {
			regionOf[word] = -int32(r)
		}
	}
	for r := range regions {
		reached := make([]bool, words)
		for _, word := range regions[r].words {
			for v := word * lanes.Width; v < min(int32(b.size()), (word+1)*lanes.Width); v++ {
				highest := regionOf[word]
				for _, block := range b.row(v) {
					highest, reached[block.First>>5] = max(highest, regionOf[block.First>>5]), true
				}
				if highest == regionOf[word] {
					isFree.flip(v)
					free++
				}
			}
		}
		for word, isReached := range reached {
			if isReached {
				regions[r].reach = append(regions[r].reach, int32(word))
			}
		}
		regions[r].free = isFree
	}
	return regions, free
}

// RegionCount returns into how many regions, up to most, the board splits with little frozen.
func (b *Board[T]) RegionCount(most int) int {
	const smallestRegion = 2500
	// These are the percentages of the vertices that must stay free. The first split gains the most, so it may freeze more.
	const leastFreeInTwo, leastFreeInMore = 70, 93
	count := 1
	for next := 2; next <= most && b.size()/next >= smallestRegion; next *= 2 {
		leastFree := leastFreeInMore
		if next == 2 {
			leastFree = leastFreeInTwo
		}
		if _, free := b.partition(next, 0, false); 100*free < leastFree*b.size() {
			break
		}
		count = next
	}
	return count
}

// enter moves to a set within the reach of a region, and opens those of the
// region's free vertices that would evict nothing frozen.
func (m *mover[T]) enter(r *region, set bitset) {
	clear(m.open)
	for _, word := range r.words {
		m.open[word] = r.free[word]
	}
	var frozen []int32
	for _, word := range r.reach {
		m.copyWord(word, set)
		for mask := set[word] &^ m.open[word]; mask != 0; mask &= mask - 1 {
			frozen = append(frozen, word*lanes.Width+int32(bits.TrailingZeros32(mask)))
		}
	}
	for _, v := range frozen {
		for _, block := range m.row(v) {
			m.open[block.First>>5] &^= block.Mask
		}
	}
}
