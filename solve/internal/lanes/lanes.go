// Package lanes updates and scans an array of per-vertex numbers 32 vertices
// at a time. Each width has AVX2 kernels; the portable ones give the same
// results everywhere else.
package lanes

import "math/bits"

// Width is the number of vertices in a block. Arrays must be padded to a multiple of it.
const Width = 32

// Number is the type of a lane: the narrowest that the weights allow.
type Number interface{ int16 | int32 | int64 }

// A Block is some of the vertices First to First+31. A row of a graph is a list of them.
type Block struct {
	First int32
	Mask  uint32
}

func portableAdd[T Number](values []T, row []Block, delta T) {
	for _, b := range row {
		block := (*[Width]T)(values[b.First:])
		for mask := b.Mask; mask != 0; mask &= mask - 1 {
			block[bits.TrailingZeros32(mask)&(Width-1)] += delta
		}
	}
}

func portableAddAndMeet[T Number](values []T, row []Block, delta T, set []uint32, out []Block) (n int) {
	portableAdd(values, row, delta)
	for _, b := range row {
		b.Mask &= set[b.First/Width]
		if b.Mask != 0 {
			out[n] = b
			n++
		}
	}
	return n
}

func portableAddAndRise[T Number](values []T, row []Block, delta T, out []Block) (n int) {
	for _, b := range row {
		block, positive := (*[Width]T)(values[b.First:]), uint32(0)
		for mask := b.Mask; mask != 0; mask &= mask - 1 {
			lane := bits.TrailingZeros32(mask) & (Width - 1)
			block[lane] += delta
			if block[lane] > 0 {
				positive |= 1 << lane
			}
		}
		if positive != 0 {
			out[n] = Block{b.First, positive}
			n++
		}
	}
	return n
}

func portableBest[T Number](values, caps []T, out []Block) (n int) {
	best := min(values[0], caps[0])
	for i, value := range values {
		value = min(value, caps[i])
		if value < best {
			continue
		}
		if value > best {
			best, n = value, 0
		}
		if first := int32(i &^ (Width - 1)); n == 0 || out[n-1].First != first {
			out[n] = Block{First: first}
			n++
		}
		out[n-1].Mask |= 1 << (i & (Width - 1))
	}
	return n
}
