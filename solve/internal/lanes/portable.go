//go:build !amd64 || purego

package lanes

// Add adds delta to the values of a row's vertices.
func Add[T Number](values []T, row []Block, delta T) { portableAdd(values, row, delta) }

// AddAndMeet is Add, and lists in out the row's vertices that are in a bit set.
func AddAndMeet[T Number](values []T, row []Block, delta T, set []uint32, out []Block) int {
	return portableAddAndMeet(values, row, delta, set, out)
}

// AddAndRise is Add, and lists in out the row's vertices whose value is then positive.
func AddAndRise[T Number](values []T, row []Block, delta T, out []Block) int {
	return portableAddAndRise(values, row, delta, out)
}

// Best lists in out the vertices whose value, lowered to its cap, is the greatest.
func Best[T Number](values, caps []T, out []Block) int { return portableBest(values, caps, out) }
