package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func checkKernels[T Number](t *testing.T, spread int64) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() T { return T(random.Int64N(2*spread) - spread) }
	for range 300 {
		blocks := 1 + random.IntN(9)
		fast, caps, set := make([]T, blocks*Width), make([]T, blocks*Width), make([]uint32, blocks)
		for i := range fast {
			fast[i], caps[i] = draw(), draw()
		}
		var row []Block
		for b := range blocks {
			set[b] = random.Uint32() & random.Uint32() & random.Uint32()
			if b == 0 || random.IntN(2) == 0 {
				row = append(row, Block{int32(b * Width), random.Uint32() & random.Uint32() & random.Uint32()})
			}
		}
		slow, got, want, delta := slices.Clone(fast), make([]Block, blocks), make([]Block, blocks), draw()
		compare := func(kernel string, n, m int) {
			if !slices.Equal(fast, slow) || !slices.Equal(got[:n], want[:m]) {
				t.Fatalf("%s: listed %v, want %v; values equal: %v", kernel, got[:n], want[:m], slices.Equal(fast, slow))
			}
		}
		Add(fast, row, delta)
		portableAdd(slow, row, delta)
		compare("Add", 0, 0)
		compare("AddAndMeet", AddAndMeet(fast, row, -delta, set, got), portableAddAndMeet(slow, row, -delta, set, want))
		compare("AddAndRise", AddAndRise(fast, row, delta, got), portableAddAndRise(slow, row, delta, want))
		compare("Best", Best(fast, caps, got), portableBest(slow, caps, want))
	}
}

func TestVectorKernelsMatchThePortableOnes(t *testing.T) {
	checkKernels[int16](t, 4)
	checkKernels[int16](t, 16000)
	checkKernels[int32](t, 4)
	checkKernels[int32](t, 1<<29)
	checkKernels[int64](t, 4)
	checkKernels[int64](t, 1<<61)
}
