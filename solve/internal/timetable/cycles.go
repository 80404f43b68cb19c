package timetable

// The search runs in cycles. Each has a style, and cools from hot to cold over a set amount of work.

// anneal does some work on the current cycle, and begins others as they end. Left is the work that it can expect in all.
func (p *piece) anneal(work, left int64) {
	until := p.work + work
	for p.work < until && !p.best.reaches(p.bound) {
		if p.work >= p.cycleEnd {
			p.beginCycle(work, left)
		}
		if p.shouldEndWithRun(left) {
			p.cycleEnd = p.work + max(left, work)
		}
		p.run(until - p.work)
	}
}

// shouldEndWithRun reports whether the current cycle should be cut or stretched to end when the run does.
// That is checked all along, since a clock may run out sooner or later than was thought.
func (p *piece) shouldEndWithRun(left int64) bool {
	runEnd := p.work + left
	if p.cycleEnd > runEnd {
		return true
	}
	// A cycle of less than a quarter of this one's length would be of little use. But fillingAll must leave room for one.
	quarter := (p.cycleEnd - p.cycleStart) / 4
	return p.style != fillingAll && p.cycleEnd+quarter > runEnd
}

// endCycle makes the next round begin a new cycle.
func (p *piece) endCycle() { p.cycleEnd = p.work }

func (p *piece) beginCycle(leastLength, left int64) {
	p.cycles++
	var st style
	var length int64
	if p.isPolishing {
		st, length = p.nextPolishingCycle(left)
	} else {
		st, length = p.nextWeightCycle(left)
	}
	if p.isPolishing || p.isMending {
		p.load(p.best.placements())
	}
	p.setStyle(st)
	p.cycleStart = p.work
	p.cycleEnd = p.work + max(length, leastLength)
}

// nextWeightCycle chooses the style and the length of a cycle that looks for more weight.
func (p *piece) nextWeightCycle(left int64) (st style, length int64) {
	const workPerGroup = 1_500_000
	length = workPerGroup * int64(len(p.groups))
	if p.mayAllFit && p.cycles == 1 && !p.isMending {
		return fillingAll, min(length, left/2)
	}
	// A cycle that would take more than two thirds of what is left takes all of it.
	if 3*length > 2*left {
		length = left
	}
	// Of every three cycles the last repacks, and so does the second once some jobs have to be left out.
	turn := p.cycles % 3
	switch {
	case p.isMending:
		return mending, length
	case turn == 0, turn == 2 && !p.mayAllFit:
		return repacking, length
	}
	return choosing, length
}

// nextPolishingCycle chooses the style and the length of a cycle that looks for less penalty.
// Each is half as long again as the one before, so that a small penalty comes early and a smaller one later.
func (p *piece) nextPolishingCycle(left int64) (st style, length int64) {
	const firstWorkPerGroup, roamsOneIn = 10_000, 3
	longer := min(left, p.polishLength+p.polishLength/2)
	p.polishLength = max(firstWorkPerGroup*int64(len(p.groups)), longer)
	switch {
	case 2*p.polishLength > left:
		return polishing, left
	case p.cycles%roamsOneIn == 0:
		return roaming, p.polishLength
	}
	return polishing, p.polishLength
}

// planPolishing decides whether the search now turns to the penalty. It does so once the weight is proven,
// and otherwise for the last third of the run. It returns how much of the work that is left is for the current aim.
func (p *piece) planPolishing(left int64) int64 {
	if p.isPolishing || p.best.penalty == 0 || p.best.shortfall > 0 {
		return left
	}
	lastThird := (p.granted + left) / 3
	if left > lastThird && !p.isWeightProven() {
		return left - lastThird
	}
	p.isPolishing = true
	p.endCycle()
	return left
}
