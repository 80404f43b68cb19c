package timetable

// A cell is a [Cell] in the slots of a family.
type cell struct {
	lo, hi int32
	amount int64
}

func (c cell) shifted(slots int32) cell {
	return cell{lo: c.lo + slots, hi: c.hi + slots, amount: c.amount}
}

// A shape is a [Shape] in the slots of a family. It is regular if each start
// only moves the cells on by one slot, and then it keeps only those of the first start.
type shape struct {
	cells []cell
	// first has, unless the shape is regular, where each start's cells begin.
	first []int32
	// At every start, the cells lie within these slots.
	lo, hi int32
	// isUnit is set if every amount is 1.
	isUnit bool
	family *family
}

func (s *shape) isRegular() bool { return s.first == nil }

// at returns the cells of a start, and the number of slots to add to them.
func (s *shape) at(start int32) (cells []cell, shift int32) {
	if s.isRegular() {
		return s.cells, start
	}
	return s.cells[s.first[start]:s.first[start+1]], 0
}

// overlaps reports whether the cells of a start reach into some slots.
func (s *shape) overlaps(start, lo, hi int32) bool {
	cells, shift := s.at(start)
	for _, c := range cells {
		if c.lo+shift >= hi {
			break
		}
		if c.hi+shift > lo {
			return true
		}
	}
	return false
}

// volume returns the amounts of one start times their lengths.
func (s *shape) volume(start int32) (volume float64) {
	cells, shift := s.at(start)
	for _, c := range cells {
		length := s.family.length(c.lo+shift, c.hi+shift)
		volume += float64(float64(c.amount) * float64(length))
	}
	return volume
}
