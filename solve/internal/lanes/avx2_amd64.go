//go:build !purego

package lanes

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

var hasAVX2 = cpu.X86.HasAVX2

// The kernels check no bounds. A row must not be empty, its blocks must lie
// within the values, and out needs room for as many blocks as are read.

func address[T any](slice []T) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(slice)) }

// Add adds delta to the values of a row's vertices.
func Add[T Number](values []T, row []Block, delta T) {
	switch size := unsafe.Sizeof(delta); {
	case size == 2 && hasAVX2:
		add16(address(values), &row[0], len(row), int(delta))
	case size == 4 && hasAVX2:
		add32(address(values), &row[0], len(row), int(delta))
	case hasAVX2:
		add64(address(values), &row[0], len(row), int(delta))
	default:
		portableAdd(values, row, delta)
	}
}

// AddAndMeet is Add, and lists in out the row's vertices that are in a bit set.
func AddAndMeet[T Number](values []T, row []Block, delta T, set []uint32, out []Block) int {
	_ = out[len(row)-1]
	switch size := unsafe.Sizeof(delta); {
	case size == 2 && hasAVX2:
		return addAndMeet16(address(values), &row[0], len(row), int(delta), &set[0], &out[0])
	case size == 4 && hasAVX2:
		return addAndMeet32(address(values), &row[0], len(row), int(delta), &set[0], &out[0])
	case hasAVX2:
		return addAndMeet64(address(values), &row[0], len(row), int(delta), &set[0], &out[0])
	}
	return portableAddAndMeet(values, row, delta, set, out)
}

// AddAndRise is Add, and lists in out the row's vertices whose value is then positive.
func AddAndRise[T Number](values []T, row []Block, delta T, out []Block) int {
	_ = out[len(row)-1]
	switch size := unsafe.Sizeof(delta); {
	case size == 2 && hasAVX2:
		return addAndRise16(address(values), &row[0], len(row), int(delta), &out[0])
	case size == 4 && hasAVX2:
		return addAndRise32(address(values), &row[0], len(row), int(delta), &out[0])
	case hasAVX2:
		return addAndRise64(address(values), &row[0], len(row), int(delta), &out[0])
	}
	return portableAddAndRise(values, row, delta, out)
}

// Best lists in out the vertices whose value, lowered to its cap, is the greatest.
func Best[T Number](values, caps []T, out []Block) int {
	_, _ = out[len(values)/Width-1], caps[len(values)-1]
	switch size := unsafe.Sizeof(values[0]); {
	case size == 2 && hasAVX2:
		return best16(address(values), address(caps), len(values), &out[0])
	case size == 4 && hasAVX2:
		return best32(address(values), address(caps), len(values), &out[0])
	case hasAVX2:
		return best64(address(values), address(caps), len(values), &out[0])
	}
	return portableBest(values, caps, out)
}

//go:noescape
func add16(values unsafe.Pointer, row *Block, blocks, delta int)

//go:noescape
func add32(values unsafe.Pointer, row *Block, blocks, delta int)

//go:noescape
func add64(values unsafe.Pointer, row *Block, blocks, delta int)

//go:noescape
func addAndMeet16(values unsafe.Pointer, row *Block, blocks, delta int, set *uint32, out *Block) int

//go:noescape
func addAndMeet32(values unsafe.Pointer, row *Block, blocks, delta int, set *uint32, out *Block) int

//go:noescape
func addAndMeet64(values unsafe.Pointer, row *Block, blocks, delta int, set *uint32, out *Block) int

//go:noescape
func addAndRise16(values unsafe.Pointer, row *Block, blocks, delta int, out *Block) int

//go:noescape
func addAndRise32(values unsafe.Pointer, row *Block, blocks, delta int, out *Block) int

//go:noescape
func addAndRise64(values unsafe.Pointer, row *Block, blocks, delta int, out *Block) int

//go:noescape
func best16(values, caps unsafe.Pointer, count int, out *Block) int

//go:noescape
func best32(values, caps unsafe.Pointer, count int, out *Block) int

//go:noescape
func best64(values, caps unsafe.Pointer, count int, out *Block) int
