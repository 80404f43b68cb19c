package search

import (
	"github.com/packsheet/packsheet/solve/internal/lanes"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// An Annealer keeps a packing, its elite. Again and again it heats a copy, cools
// it, and takes from it every part that turned out better. On a large board it
// does so in several regions at once.
//
// An elite soon grows too good for one cycle to improve any part of it. So it is
// set aside in turns while a rival is raised from nothing, and the two are mixed.
type Annealer[T lanes.Number] struct {
	board  *Board[T]
	random rng.Source
	elite  bitset
	// changed is set until Found has handed over the elite.
	changed bool
	workers []*worker[T]
	cuts    [][]region // the partitions made so far, used in turn
	cycles  int

	cycle    cycle
	progress int64 // through the cycle; 0 between cycles
	// aside is the real elite while a rival is raised, and nil otherwise.
	aside bitset
	// spent is the work so far, and the turn ends when it reaches turnEnd.
	spent, turnEnd int64
	rivals         int
}

// worker takes one region through a cycle.
type worker[T lanes.Number] struct {
	*mover[T]
	region *region
	next   int // index into the region's words
	before int64
}

// NewAnnealer starts from a packing, with a worker for each region.
func NewAnnealer[T lanes.Number](b *Board[T], seed uint64, regions int, start []int32) *Annealer[T] {
	a := &Annealer[T]{board: b, random: rng.New(seed), elite: b.pack(start), workers: make([]*worker[T], regions)}
	for i := range a.workers {
		a.workers[i] = &worker[T]{mover: b.newMover(a.random.Uint64())}
	}
	return a
}

// Tasks returns tasks that together do about the given work. left is all that
// remains, this included: a cycle is cut short so as to end by then.
func (a *Annealer[T]) Tasks(work, left int64) []func() {
	if len(a.workers) > 1 {
		return a.advance(work, left)
	}
	// A lone worker waits for nobody, so it goes on to the next cycle by itself.
	return []func(){func() {
		for end := a.spent + work; a.spent < end; {
			if a.progress >= a.cycle.work {
				a.endCycle()
			}
			a.advance(end-a.spent, max(1, left-work+end-a.spent))[0]()
		}
	}}
}

// advance returns a task for each worker, to take it that much further through one cycle.
func (a *Annealer[T]) advance(work, left int64) []func() {
	begins := a.progress == 0
	if begins {
		a.beginCycle(left)
	}
	from := a.progress
	if rest := a.cycle.work - from; rest > left {
		a.progress += int64(float64(rest) * float64(work) / float64(max(1, left)))
	} else {
		work = min(work, rest)
		a.progress += work
	}
	a.progress = max(a.progress, from+1)
	a.spent += work
	tasks := make([]func(), len(a.workers))
	for i, w := range a.workers {
		tasks[i] = func() {
			if begins {
				w.enter(w.region, a.elite)
				w.before = w.weight
			}
			w.run(a.cycle, from, a.progress, work/int64(len(tasks)))
			if a.progress >= a.cycle.work {
				w.recombine(w.region.words, a.elite)
			}
		}
	}
	return tasks
}

func (a *Annealer[T]) beginCycle(left int64) {
	b := a.board
	sweep := int64(4*b.blocks + 100*b.size())
	const cycleSweeps, turnSweeps = 5, 25
	length := cycleSweeps * sweep
	if turn := turnSweeps*sweep + a.spent/10; a.spent >= a.turnEnd {
		switch {
		case a.aside != nil:
			a.mixRival()
			turn /= 3
		case a.spent > 0 && left > turn:
			a.aside, a.elite = a.elite, b.newBitset()
			// Short cycles suit some problems and long ones others.
			a.rivals++
			if a.rivals%2 == 0 {
				length = turn * 2 / 3
			}
		}
		a.turnEnd = a.spent + turn
	} else if a.aside != nil && left < 2*length {
		a.mixRival()
	}
	a.cycle = newCycle(&a.random, length, left)
	const mostCuts = 6
	if a.cycles == len(a.cuts) && a.cycles < mostCuts && (a.cycles == 0 || len(a.workers) > 1) {
		// The cuts move by the golden ratio, so no vertex stays frozen.
		span := len(a.elite) / len(a.workers)
		regions, _ := b.partition(len(a.workers), (a.cycles*span*618/1000)%span+a.cycles%2*span, a.cycles%2 == 1)
		a.cuts = append(a.cuts, regions)
	}
	for i, w := range a.workers {
		w.region, w.next = &a.cuts[a.cycles%len(a.cuts)][i], 0
	}
	a.cycles++
}

func (a *Annealer[T]) mixRival() {
	w := a.workers[0]
	words := make([]int32, len(a.elite))
	for word := range words {
		words[word] = int32(word)
	}
	w.moveTo(a.elite)
	w.recombine(words, a.aside)
	copy(a.elite, w.chosen)
	a.aside, a.changed = nil, true
}

// run does some work while the cycle goes from one point to another.
func (w *worker[T]) run(c cycle, from, to, work int64) {
	pace := float64(to-from) / float64(max(1, work))
	for began := w.work; w.work-began < max(1, work); w.next = (w.next + 1) % len(w.region.words) {
		w.sweep(w.region.words[w.next], c.heat(from+int64(pace*float64(w.work-began))))
	}
}

// Found ends a round. It returns the elite if that has changed, and the steps made so far.
func (a *Annealer[T]) Found() (packing []int32, steps int64) {
	if a.progress >= a.cycle.work {
		a.endCycle()
	}
	for _, w := range a.workers {
		steps += w.moves
	}
	if a.changed && a.aside == nil {
		a.changed, packing = false, a.board.unpack(a.elite)
	}
	return packing, steps
}

func (a *Annealer[T]) endCycle() {
	if a.progress == 0 {
		return
	}
	a.progress = 0
	for _, w := range a.workers {
		for _, word := range w.region.words {
			a.elite[word] = w.chosen[word]
		}
		a.changed = a.changed || w.weight > w.before
	}
}

// Conclude takes what it can from the current cycle, for a search that is stopped without warning.
func (a *Annealer[T]) Conclude() {
	for _, w := range a.workers {
		if a.progress > 0 {
			w.recombine(w.region.words, a.elite)
		}
	}
	a.endCycle()
	if a.aside != nil {
		a.mixRival()
	}
}
