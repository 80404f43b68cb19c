package timetable

import (
	"math"
	"math/bits"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// goldenRatio is 2^64 divided by the golden ratio. To multiply by it spreads nearby numbers over a whole word.
const goldenRatio = 0x9e3779b97f4a7c15

// dice make the random choices of a search.
type dice struct{ random rng.Source }

// below returns a number from 0 up to n. It draws nothing if there is no choice.
func (d *dice) below(n int32) int32 {
	if n <= 1 {
		return 0
	}
	return int32(d.random.Below(int(n)))
}

// index returns an index into a slice of some length.
func (d *dice) index(length int) int { return int(d.below(int32(length))) }

// oneIn reports true once in n times.
func (d *dice) oneIn(n int32) bool { return d.below(n) == 0 }

// percent reports true so many times in a hundred.
func (d *dice) percent(times int32) bool { return d.random.Below(100) < int(times) }

// anyBit returns the position of one of the bits that are set in a word.
func (d *dice) anyBit(word uint64) int32 {
	for range d.below(int32(bits.OnesCount64(word))) {
		word &= word - 1
	}
	return int32(bits.TrailingZeros64(word))
}

// exponential returns a number that is distributed about exponentially, with a mean near 1.
// It takes the logarithm of a random share by straight lines between powers of 2, which is the same on every machine.
func (d *dice) exponential() float64 {
	word := d.random.Uint64() | 1
	zeros := bits.LeadingZeros64(word)
	mantissa := float64(float64(word<<zeros>>32) / (1 << 31)) // from 1 up to 2
	return float64(math.Ln2 * (float64(zeros+2) - mantissa))
}

// noiseOf returns a whole number below 1<<noiseBits that depends only on a seed.
func noiseOf(seed uint64) float64 {
	const oddMultiplier = 0xbf58476d1ce4e5b9
	hash := seed * goldenRatio
	hash = (hash ^ hash>>32) * oddMultiplier
	return float64(int64(hash >> (wordBits - noiseBits)))
}

// noiseBits is how many bits a float64 holds exactly.
const noiseBits = 53
