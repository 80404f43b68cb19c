package timetable

// A meter keeps the cost of one track.
type meter struct {
	cost func(load []Cell) int64
	// penalty is what the track cost when it was last measured, and isStale is set if its load may have changed since.
	penalty int64
	isStale bool
	// No job can claim a slot outside those from lo up to hi.
	lo, hi int32
}

// markStale notes that a job has come to, or gone from, the tracks with costs that its picks claim.
func (b *board) markStale(j *job) {
	j.claimsAt(j.picks, func(c claim, _ int32) {
		if m := c.track.meter; m != nil && !m.isStale {
			m.isStale = true
			b.staleTracks = append(b.staleTracks, c.track)
		}
	})
}

// penalty returns the cost of all tracks. It measures only those whose load may have changed since the last call.
func (b *board) penalty() int64 {
	if len(b.staleTracks) > 0 {
		b.measureStaleTracks()
	}
	return b.measured
}

func (b *board) measureStaleTracks() {
	for _, t := range b.staleTracks {
		m, penalty := t.meter, int64(0)
		b.loadCells = t.appendLoad(b.loadCells[:0])
		if len(b.loadCells) > 0 {
			penalty = m.cost(b.loadCells)
		}
		b.measured += penalty - m.penalty
		m.penalty = penalty
		m.isStale = false
		b.work += workPerCost + workPerLoadSlot*int64(m.hi-m.lo) + workPerLoadCell*int64(len(b.loadCells))
	}
	b.staleTracks = b.staleTracks[:0]
}

// appendLoad appends what is taken of a track with a cost, in the form that [Track.Cost] is given.
func (t *track) appendLoad(load []Cell) []Cell {
	times := t.family.times
	for slot := t.meter.lo; slot < t.meter.hi; slot++ {
		amount := t.capacity - t.free[slot]
		if amount == 0 || !t.family.isUsed[slot] {
			continue
		}
		if last := len(load) - 1; last >= 0 && load[last].End == times[slot] && load[last].Amount == amount {
			load[last].End = times[slot+1]
		} else {
			load = append(load, Cell{Start: times[slot], End: times[slot+1], Amount: amount})
		}
	}
	return load
}

// relocate moves one placed job to a random other way. Unlike ruin and recreate it has no liking for
// tight packings, and it changes little, which is what lowers a penalty.
func (s *search) relocate() {
	const whollyOneIn = 4 // The other moves change a single part.
	number := s.groups[s.index(len(s.groups))].placed
	if number == none || s.jobs[number].fixed || len(s.jobs[number].parts) == 0 {
		s.ruin()
		return
	}
	j := &s.jobs[number]
	s.picks = append(s.picks[:0], j.picks...)
	if s.oneIn(whollyOneIn) {
		s.drawPicks(j, s.picks)
	} else {
		s.redrawPart(&j.parts[s.index(len(j.parts))], s.picks)
	}
	s.remove(number)
	if s.fitAt(j, s.picks) {
		s.add(number)
		return
	}
	// Whatever is ejected may take the place that the job has left, which makes a swap.
	if s.oneIn(2) {
		j.claimsAt(s.picks, s.eject)
		if s.fitAt(j, s.picks) {
			s.add(number)
		}
	}
}

// redrawPart gives a part a random start, or a random option for one of its needs, or both.
func (s *search) redrawPart(p *part, picks []int32) {
	const keepsStartOneIn = 3 // The three kinds of move are then equally likely.
	keepsStart := p.starts == 1 || s.oneIn(keepsStartOneIn)
	if !keepsStart {
		picks[p.startAt] = s.below(p.starts)
	}
	if len(p.needs) > 0 && (keepsStart || s.oneIn(2)) {
		n := int(p.lead)
		if s.oneIn(2) {
			n = s.index(len(p.needs))
		}
		picks[p.optionAt(n)] = s.below(int32(len(p.needs[n])))
	}
}

// A penaltyScale learns how much steps raise the penalty, since nothing else says how large its points are.
type penaltyScale struct{ least, mean float64 }

func (p *penaltyScale) observe(rise float64) {
	const memory = 256 // about how many of the latest rises make up the mean
	if p.least == 0 {
		*p = penaltyScale{least: rise, mean: rise}
	}
	p.least = min(p.least, rise)
	p.mean += float64((rise - p.mean) / memory)
}

// temperature returns the temperature for the penalty when some share of a cycle is left.
// At the start a mean rise is accepted now and then, and at the end hardly even the least one.
func (p *penaltyScale) temperature(shareLeft float64) float64 {
	const hotShare, coldShare = 0.4, 0.1
	return float64(coldShare*p.least) + float64(hotShare*p.mean*shareLeft*shareLeft*shareLeft)
}
