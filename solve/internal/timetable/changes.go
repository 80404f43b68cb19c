package timetable

import (
	"math"
	"slices"
)

// A change is a job that a step has placed or lifted.
type change struct {
	job int32
	// picksAt is where the journal has the picks that the job was lifted from, or wasAdded.
	picksAt int32
}

const wasAdded = -1

func (c change) isLift() bool { return c.picksAt != wasAdded }

// beginStep forgets the changes of the last step, and draws the order in which this one will insert jobs.
func (s *search) beginStep() {
	s.beginPass()
	s.changes = s.changes[:0]
	s.journal = s.journal[:0]
	s.candidates = s.candidates[:0]
	s.largeFirst = s.percent(s.largeShare)
	s.noiseSeed = s.random.Uint64()
}

// beginPass forgets which jobs were offered and which tracks were freed.
func (s *search) beginPass() {
	s.step++
	if s.step == math.MaxInt32 {
		s.step = 1 // A stale mark only hides a candidate, or shows one too many.
	}
	s.freed = s.freed[:0]
}

// add places a job at its picks, as a change of this step.
func (s *search) add(number int32) {
	s.changes = append(s.changes, change{job: number, picksAt: wasAdded})
	s.put(number)
	s.reducedCosts[number] = costOfPlaced
	s.value += s.values[number]
	s.work += workPerAdd
}

// remove lifts a job as a change of this step, and notes where that makes room.
func (s *search) remove(number int32) {
	j := &s.jobs[number]
	s.changes = append(s.changes, change{job: number, picksAt: int32(len(s.journal))})
	s.journal = append(s.journal, j.picks...)
	j.claimsAt(j.picks, func(c claim, start int32) {
		cells, shift := c.shape.at(start)
		if len(cells) == 0 {
			return
		}
		t := c.track
		lo, hi := cells[0].lo+shift, cells[len(cells)-1].hi+shift
		if t.freedIn == s.step {
			lo = min(lo, t.freedLo)
			hi = max(hi, t.freedHi)
		} else {
			t.freedIn = s.step
			s.freed = append(s.freed, t)
		}
		t.freedLo, t.freedHi = lo, hi
	})
	s.lift(number)
	s.reducedCosts[number] = j.reducedCost
	s.value -= s.values[number]
	s.work += workPerRemove
}

// undoFrom takes back the changes from some index on.
func (s *search) undoFrom(mark int) {
	for _, c := range slices.Backward(s.changes[mark:]) {
		j := &s.jobs[c.job]
		if c.isLift() {
			copy(j.picks, s.journal[c.picksAt:])
			s.put(c.job)
			s.reducedCosts[c.job] = costOfPlaced
			s.value += s.values[c.job]
		} else {
			s.lift(c.job)
			s.reducedCosts[c.job] = j.reducedCost
			s.value -= s.values[c.job]
		}
	}
	s.work += workPerUndo * int64(len(s.changes)-mark)
	s.changes = s.changes[:mark]
}

// keep accepts the changes of a step, and records the timetable if it is the best so far.
func (s *search) keep() {
	for _, c := range s.changes {
		s.best.markStale(s.jobs[c.job].group)
	}
	if s.score().beats(s.best.score) {
		s.best.copyFrom(s.board)
	}
}
