package timetable

import "math"

// A reduced cost is never below 0. A placed job is given one above all others, so that a single comparison passes it over.
const (
	belowAllCosts = -1
	aboveAllCosts = costOfPlaced / 2
	costOfPlaced  = math.MaxFloat32
)

// A candidate is a job that a step will try to insert. Those with higher keys go first.
type candidate struct {
	key float64
	job int32
	// via, for a job that was waiting, is its use of a track on which the step has made room.
	via *user
}

// recreate puts back what was lifted and whatever else now fits, the most valuable first.
func (s *search) recreate() {
	s.offerLifted()
	// Waiting jobs of a low reduced cost compete with the lifted ones. The closer the bound, the lower it has to be.
	gapPerJob := float64(max(0, s.bound-s.weight)) / float64(len(s.groups)-len(s.waiting)+1)
	tolerance := float32(s.costTolerance * s.exponential() * gapPerJob)
	for _, t := range s.freed {
		s.offerWaiting(t, belowAllCosts, tolerance, math.MaxInt32)
	}
	s.insertCandidates()
	// The other waiting jobs only fill the gaps that are left.
	for _, t := range s.freed {
		if gap := t.longestGap(); s.hasReducedCosts && gap >= t.shortest {
			s.offerWaiting(t, tolerance, aboveAllCosts, gap)
		}
	}
	s.insertCandidates()
}

// offerLifted offers the jobs that the step has lifted, and some of the others in their groups.
func (s *search) offerLifted() {
	const mostOfGroup = 12 // keeps a step short however many jobs a group has
	for _, c := range s.changes {
		g := s.groups[s.jobs[c.job].group]
		if g.placed != none {
			continue
		}
		s.offer(c.job, nil)
		if g.size() == 1 {
			continue
		}
		offset := s.below(g.size())
		for i := range min(mostOfGroup, g.size()) {
			s.offer(g.first+(offset+i)%g.size(), nil)
		}
	}
}

// offerWaiting offers the jobs that could use what was freed of a track. Their reduced
// costs must be in a given range, and their first cells no longer than a gap.
func (s *search) offerWaiting(t *track, above, upTo float32, gap int32) {
	// These keep a step short on a crowded track.
	const (
		mostScanned    = 600
		mostOffered    = 60
		mostCandidates = 400
	)
	first, last := s.usersNear(t, t.freedLo, t.freedHi)
	if last-first > mostScanned {
		first += s.index(last - first - mostScanned)
		last = first + mostScanned
	}
	most := min(len(s.candidates)+mostOffered, mostCandidates)
	s.work += workPerScan + int64(last-first)*workPerTwoScanned/2
	for i, summary := range t.summaries[first:last] {
		if summary.length > gap {
			continue
		}
		if cost := s.reducedCosts[summary.job]; cost > upTo || cost <= above {
			continue
		}
		u := &t.users[first+i]
		reachesFreed := u.hi > t.freedLo && u.lo < t.freedHi
		if reachesFreed && len(s.candidates) < most && s.mayInsert(u.job) {
			s.offer(u.job, u)
		}
	}
}

// mayInsert reports whether a job's group is waiting, or has a less valuable job placed that is not fixed.
func (s *search) mayInsert(number int32) bool {
	placed := s.placedInGroupOf(number)
	return placed == none || s.values[number] > s.values[placed] && !s.jobs[placed].fixed
}

// offer makes a job a candidate of this step. Its key is its value for its size, with noise that the jobs of a group share.
func (s *search) offer(number int32, via *user) {
	const aheadOfOthers = 1e30 // puts a key above every key that is a value for a size
	if s.offeredIn[number] == s.step {
		return
	}
	// A job that is offered for one track of several may be offered for the others too.
	if via == nil || !via.hasAlternatives {
		s.offeredIn[number] = s.step
	}
	j := &s.jobs[number]
	key := float64(s.values[number]) / j.size
	if s.largeFirst && (via == nil || s.bySize) {
		key = float64(s.values[number]) * aheadOfOthers
	}
	key *= 1 + float64(s.noise*noiseOf(s.noiseSeed+uint64(j.group))/(1<<noiseBits))

	at := len(s.candidates)
	s.candidates = append(s.candidates, candidate{})
	for at > 0 && s.candidates[at-1].key < key {
		s.candidates[at] = s.candidates[at-1]
		at--
	}
	s.candidates[at] = candidate{key: key, job: number, via: via}
	s.work += workPerOffer + int64(len(s.candidates)-at)
}

func (s *search) insertCandidates() {
	for _, c := range s.candidates {
		s.onlyTrack = nil
		if u := c.via; u != nil {
			// One test often shows that the room for which the job was offered is of no use to it.
			isQuickToTest := u.starts <= chunk && s.placedInGroupOf(c.job) == none
			if isQuickToTest && s.startsWithRoom(*u.claim, 0, 1<<u.starts-1) == 0 {
				continue
			}
			if u.hasAlternatives {
				s.onlyTrack = u.claim.track
			}
		}
		s.insert(c.job)
	}
	s.onlyTrack = nil
	s.candidates = s.candidates[:0]
}

// insert places a job if it fits, in exchange for a less valuable one of its group.
func (s *search) insert(number int32) {
	if !s.mayInsert(number) {
		return
	}
	if !s.isPlain {
		s.insertIfBetter(number)
		return
	}
	j := &s.jobs[number]
	placed := s.groups[j.group].placed
	if placed == none {
		s.work += workPerFit
		if s.fit(j) {
			s.add(number)
		}
		return
	}
	// Most exchanges fail, so the trial is kept out of the step's changes.
	s.lift(placed)
	fits := s.fit(j)
	s.put(placed)
	if fits {
		s.remove(placed)
		s.add(number)
	}
}

// insertIfBetter is insert for a board with limits or costs. The job brings in the givers that it needs,
// and all of that is undone unless the timetable is the better for it.
func (s *search) insertIfBetter(number int32) {
	j := &s.jobs[number]
	placed, value := s.groups[j.group].placed, s.values[number]
	if placed == none && value < 0 && s.shortfall == 0 {
		return
	}
	mark := len(s.changes)
	before := score{shortfall: s.shortfall, weight: s.value}
	// A job of no value is placed too, as long as it does no harm.
	mayTie := placed == none && value == 0
	if mayTie {
		before.penalty = s.penalty()
	}

	if placed != none {
		s.remove(placed)
	}
	if !s.fitWithLimits(j, nil) {
		s.undoFrom(mark)
		return
	}
	s.add(number)
	s.onlyTrack = nil // It was meant for this job, and not for its givers.
	s.repair++
	s.movedIn[j.group] = s.repair
	s.supplyChanges(mark, before.shortfall)

	after := score{shortfall: s.shortfall, weight: s.value}
	isKept := after.beats(before)
	if mayTie {
		after.penalty = s.penalty()
		isKept = !before.beats(after)
	}
	if !isKept {
		s.undoFrom(mark)
	}
}
