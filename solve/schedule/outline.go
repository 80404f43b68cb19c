package schedule

import (
	"hash/maphash"
	"iter"
	"slices"
	"sort"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// Outline sums up what every rule allows, without names and without the earlier plan. Within one run of a program,
// schedules with equal outlines have the same plans. It mostly does not matter on which days their bookings lie, as
// long as the same ones meet. ok is false for a schedule that cannot be summed up, which is then like no other.
func (s *Schedule) Outline() (sum uint64, ok bool) {
	jobs, own, err := s.plainJobs()
	if err != nil || slices.ContainsFunc(jobs.tracks, func(t timetable.Track) bool { return t.Cost != nil }) {
		return 0, false
	}
	o := &outliner{jobList: jobs, trackNumbers: map[int]int64{}, stretchNumbers: map[int]int64{}, groupNumbers: map[int]int64{}}
	o.findStretches()
	o.add(int64(own.Scale()))
	for r := range s.Requests {
		if s.Requests[r].isMust() {
			o.add(int64(r))
		}
	}
	for track := range jobs.lowerLimits { // it holds even if nothing counts towards it
		o.sum += maphash.Comparable(hashSeed, jobs.tracks[track].Capacity)
	}
	for j, job := range jobs.problem.Jobs {
		o.addNumber(o.groupNumbers, job.Group)
		for _, m := range jobs.members[j] {
			o.add(int64(m.request), own.of(m.request, m.option))
		}
		for _, part := range job.Parts {
			o.addPart(part)
		}
	}
	return o.sum, true
}

// An outliner hashes the jobs. Times count from the start of their stretch, a
// time in which cells overlap each other, so it does not matter where the stretches lie.
type outliner struct {
	*jobList
	sum       uint64
	stretches []Span
	// These number things by their first mention.
	trackNumbers, stretchNumbers, groupNumbers map[int]int64

	// The rest is scratch.
	known []*timetable.Shape
	cells []timetable.Cell
}

func (o *outliner) add(values ...int64) {
	for _, value := range values {
		o.sum = maphash.Comparable(hashSeed, [2]uint64{o.sum, uint64(value)})
	}
}

// addNumber adds the number of a key, and reports whether this is its first mention.
func (o *outliner) addNumber(numbers map[int]int64, key int) (isNew bool) {
	number, known := numbers[key]
	if !known {
		number = int64(len(numbers))
		numbers[key] = number
	}
	o.add(number)
	return !known
}

// numberOf returns a shape's place among those that the current need has shown, and whether it is new.
func (o *outliner) numberOf(shape *timetable.Shape) (number int, isNew bool) {
	if at := slices.Index(o.known, shape); at >= 0 {
		return at, false
	}
	o.known = append(o.known, shape)
	return len(o.known) - 1, true
}

// cellsOf yields the cells of a shape at each of so many starts.
func (o *outliner) cellsOf(shape *timetable.Shape, starts int) iter.Seq2[int, timetable.Cell] {
	return func(yield func(int, timetable.Cell) bool) {
		for start := range starts {
			o.cells = (*shape)(o.cells[:0], start)
			for _, cell := range o.cells {
				if !yield(start, cell) {
					return
				}
			}
		}
	}
}

func (o *outliner) findStretches() {
	for _, job := range o.problem.Jobs {
		for _, part := range job.Parts {
			for _, options := range part.Needs {
				o.gatherCells(options, part.Starts)
			}
		}
	}
	spans := o.stretches
	sortByStart(spans)
	o.stretches = spans[:0]
	for _, span := range spans {
		o.addStretch(span)
	}
}

func (o *outliner) gatherCells(options []timetable.Option, starts int) {
	o.known = o.known[:0]
	for _, option := range options {
		for _, claim := range option.Claims {
			if _, isNew := o.numberOf(claim.Shape); !isNew {
				continue
			}
			for _, cell := range o.cellsOf(claim.Shape, starts) {
				// What is taken for all time meets everything, wherever that lies.
				if span := (Span{Start: cell.Start, End: cell.End}); span != Always {
					o.addStretch(span)
				}
			}
		}
	}
}

// addStretch joins a span to the last stretch if they overlap, and otherwise begins another.
func (o *outliner) addStretch(span Span) {
	if last := len(o.stretches) - 1; last >= 0 && o.stretches[last].overlaps(span) {
		o.stretches[last] = o.stretches[last].joined(span)
	} else {
		o.stretches = append(o.stretches, span)
	}
}

func (o *outliner) addPart(part timetable.Part) {
	o.add(int64(part.Starts), int64(len(part.Needs)))
	for _, options := range part.Needs {
		o.known = o.known[:0]
		o.add(int64(len(options)))
		for _, option := range options {
			o.add(int64(len(option.Claims)))
			for _, claim := range option.Claims {
				o.addClaim(claim, part.Starts)
			}
			for start := 0; option.IsOpen != nil && start < part.Starts; start++ {
				if !option.IsOpen(start) {
					o.add(int64(start))
				}
			}
		}
	}
}

func (o *outliner) addClaim(claim timetable.Claim, starts int) {
	if track := o.tracks[claim.Track]; o.addNumber(o.trackNumbers, claim.Track) && track.Adds {
		o.add(track.Capacity)
	}
	number, isNew := o.numberOf(claim.Shape)
	o.add(int64(number))
	if !isNew {
		return
	}
	for start, cell := range o.cellsOf(claim.Shape, starts) {
		o.add(int64(start), cell.Amount)
		if cell.Start == Always.Start {
			o.add(Always.Start)
			continue
		}
		stretch := sort.Search(len(o.stretches), func(i int) bool { return o.stretches[i].Start > cell.Start }) - 1
		o.addNumber(o.stretchNumbers, stretch)
		o.add(cell.Start-o.stretches[stretch].Start, cell.End-cell.Start)
	}
}
