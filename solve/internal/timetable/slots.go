package timetable

import (
	"maps"
	"math"
	"slices"
)

// A draft is a shape before its family's slots are known.
type draft struct {
	*shape
	source *Shape
	starts int
	// track is one of the tracks that it is claimed on.
	track int32
}

// divideTime makes the families, and cuts each one's time into slots wherever one of its cells may start or end.
func (b *builder) divideTime() {
	for i, t := range b.tracks {
		if first := b.related.find(int32(i)); first == int32(i) {
			t.family = &family{}
			b.families = append(b.families, t.family)
		} else {
			t.family = b.tracks[first].family
		}
		t.family.tracks = append(t.family.tracks, t)
	}
	drafts := map[*family][]draft{}
	for _, d := range b.drafts {
		d.family = b.tracks[d.track].family
		drafts[d.family] = append(drafts[d.family], d)
	}
	cutter := slotCutter{slotOf: map[int64]int32{}}
	for _, f := range b.families {
		cutter.findTimes(f, drafts[f])
		cutter.covers = make([]int32, len(f.times)+1)
		for _, d := range drafts[f] {
			cutter.fill(d)
		}
		f.open(cutter.covers)
	}
}

// A slotCutter puts the shapes of one family at a time into slots.
type slotCutter struct {
	// slotOf has the slot that begins at each time.
	slotOf map[int64]int32
	// covers has, for each slot, how many cells begin there less how many end there.
	covers  []int32
	scratch []Cell
}

// findTimes gives a family the times at which its slots begin.
func (c *slotCutter) findTimes(f *family, drafts []draft) {
	// To clear a map costs as much as the most that it has held, so a small family gets a new one.
	const fewDrafts = 100
	const beforeAllTime = math.MinInt64 / 2
	clear(c.slotOf)
	if len(drafts) < fewDrafts {
		c.slotOf = map[int64]int32{}
	}
	for _, d := range drafts {
		for start := range d.starts {
			c.scratch = (*d.source)(c.scratch[:0], start)
			for _, cell := range c.scratch {
				c.slotOf[cell.Start] = 0
				c.slotOf[cell.End] = 0
			}
		}
	}
	f.times = slices.AppendSeq([]int64{beforeAllTime}, maps.Keys(c.slotOf))
	slices.Sort(f.times)
	for slot, time := range f.times {
		c.slotOf[time] = int32(slot)
	}
}

// fill gives a shape its cells, and counts them into the slots that they cover.
func (c *slotCutter) fill(d draft) {
	d.lo = math.MaxInt32
	d.isUnit = true
	for start := range int32(d.starts) {
		c.scratch = (*d.source)(c.scratch[:0], int(start))
		first := len(d.cells)
		for _, given := range c.scratch {
			own := cell{lo: c.slotOf[given.Start], hi: c.slotOf[given.End], amount: given.Amount}
			c.covers[own.lo]++
			c.covers[own.hi]--
			d.cells = append(d.cells, own)
			d.lo = min(d.lo, own.lo)
			d.hi = max(d.hi, own.hi)
			d.isUnit = d.isUnit && own.amount == 1
		}
		d.endStart(start, first)
	}
	d.lo = min(d.lo, d.hi)
}

// endStart files the cells of a start, which have been appended from the index first on.
func (s *shape) endStart(start int32, first int) {
	if !s.isRegular() {
		s.first = append(s.first, int32(len(s.cells)))
		return
	}
	if start == 0 {
		return
	}
	regular, own := s.cells[:first], s.cells[first:]
	if slices.EqualFunc(regular, own, func(a, b cell) bool { return b == a.shifted(start) }) {
		s.cells = regular
		return
	}
	// The shape is not regular after all, so the earlier starts get cells of their own.
	s.cells = nil
	s.first = []int32{0}
	for shift := range start {
		for _, c := range regular {
			s.cells = append(s.cells, c.shifted(shift))
		}
		s.first = append(s.first, int32(len(s.cells)))
	}
	s.cells = append(s.cells, own...)
	s.first = append(s.first, int32(len(s.cells)))
}

// open gives the tracks room in the slots that something may use. The others count as full, so that jobs are packed against them.
func (f *family) open(covers []int32) {
	const spareWords = 3 // a window may begin past the last slot, and reads two words
	f.isUsed = make([]bool, len(f.times))
	unused := make([]uint64, len(f.times)/wordBits+spareWords)
	depth := int32(0)
	for slot := range f.times {
		depth += covers[slot]
		f.isUsed[slot] = depth > 0
		if depth == 0 {
			unused[slot/wordBits] |= 1 << (slot % wordBits)
		}
	}
	for _, t := range f.tracks {
		t.full = slices.Clone(unused)
		if !t.adds() {
			continue
		}
		t.free = make([]int64, len(f.times))
		for slot, isUsed := range f.isUsed {
			if isUsed {
				t.take(int32(slot), int32(slot+1), -t.capacity)
			}
		}
	}
}
