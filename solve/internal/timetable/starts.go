package timetable

import "math/bits"

// A set of starts is a word and the number of its first start: bit i stands for start first+i.
// It has up to a chunk of starts. The rest of a window's bits let a test reach over that many slots of a cell.
const (
	chunk       = 48
	slotsAtOnce = wordBits - chunk
)

func chunksOf(starts int32) int32 { return (starts + chunk - 1) / chunk }

// onlyStart returns the set of one start.
func onlyStart(start int32) (first int32, starts uint64) {
	return start / chunk * chunk, 1 << (start % chunk)
}

func lowestBit(word uint64) uint64 { return word & -word }

func hasSeveralBits(word uint64) bool { return word&(word-1) != 0 }

// startsWithRoom keeps those of some starts at which a claim has room.
func (b *board) startsWithRoom(c claim, first int32, starts uint64) uint64 {
	s, t := c.shape, c.track
	if s.isRegular() && s.isUnit && hasSeveralBits(starts) {
		for _, cell := range s.cells {
			for lo := cell.lo; lo < cell.hi && starts != 0; lo += slotsAtOnce {
				// A full slot blocks each start that would cover it. Every turn doubles how far back that reaches.
				blocked := t.window(lo + first)
				length := uint(min(slotsAtOnce, cell.hi-lo))
				for done := uint(1); done < length; {
					step := min(done, length-done)
					blocked |= blocked >> step
					done += step
				}
				starts &^= blocked
				b.work += workPerMaskTest
			}
		}
		return starts
	}
	for rest := starts; rest != 0; rest &= rest - 1 {
		cells, shift := s.at(first + int32(bits.TrailingZeros64(rest)))
		for _, cell := range cells {
			b.work += workPerCellTest
			if !t.hasRoom(cell.lo+shift, cell.hi+shift, cell.amount) {
				starts &^= lowestBit(rest)
				break
			}
		}
	}
	return starts
}

// openStarts keeps those of some starts at which an option is allowed and all of its claims have room.
func (b *board) openStarts(o *option, first int32, starts uint64) uint64 {
	if o.open != nil {
		starts &= o.open[first/chunk]
	}
	for _, c := range o.claims {
		if starts == 0 {
			break
		}
		starts = b.startsWithRoom(c, first, starts)
	}
	return starts
}

// touchingStarts returns those of some starts at which a claim's first cell begins
// where something else ends, and those at which it ends where something else begins.
func (b *board) touchingStarts(c claim, first int32, starts uint64) (before, after uint64) {
	s, t := c.shape, c.track
	if s.isRegular() && !t.adds() && len(s.cells) > 0 {
		return starts & t.window(s.cells[0].lo+first-1), starts & t.window(s.cells[0].hi+first)
	}
	for rest := starts; rest != 0; rest &= rest - 1 {
		cells, shift := s.at(first + int32(bits.TrailingZeros64(rest)))
		if len(cells) == 0 {
			continue
		}
		lo, hi := cells[0].lo+shift, cells[0].hi+shift
		b.work += workPerTouchTest
		if t.isFuller(lo-1, lo) {
			before |= lowestBit(rest)
		}
		if t.isFuller(hi, hi-1) {
			after |= lowestBit(rest)
		}
	}
	return before, after
}

// isFuller reports whether a slot is full, or has less room than another.
func (t *track) isFuller(slot, other int32) bool {
	return t.isFull(slot) || t.adds() && t.free[slot] < t.free[other]
}
