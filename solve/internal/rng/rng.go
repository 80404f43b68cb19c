// Package rng is a small seeded generator whose stream is fixed on every platform.
package rng

import "math/bits"

// Source is a SplitMix64 generator.
type Source struct{ state uint64 }

// New returns a generator; nearby seeds give unrelated streams.
func New(seed uint64) Source {
	mixer := Source{seed}
	return Source{mixer.Uint64()}
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	z := s.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Below returns a number in [0, n).
func (s *Source) Below(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Perm returns the numbers below n in random order.
func (s *Source) Perm(n int) []int32 {
	order := make([]int32, n)
	for i := range order {
		j := s.Below(i + 1)
		order[i] = order[j]
		order[j] = int32(i)
	}
	return order
}
