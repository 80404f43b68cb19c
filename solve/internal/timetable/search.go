package timetable

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// A style sets how a cycle of the search goes about it. Heats are shares of a usual job's value.
type style struct {
	hot, cold float64
	// The shares are in percent: of the steps that begin at a waiting job, of those that force it in,
	// of the steps that put large jobs back first, and of the parts that take any place, snug or not.
	waitingShare, forcedShare, largeShare, loose int32
	// A step lifts up to mostLifted jobs from each of up to mostTracks tracks, within spread times the length of the first.
	spread, mostLifted, mostTracks int32
	// lenience widens the choice of waiting jobs, and noise blurs their order.
	lenience float64
	noise    float64
	// bySize values a job by the room that it takes, so that what is left over is small and easy to place.
	bySize bool
}

var (
	choosing = style{hot: 0.11, cold: 0.006, waitingShare: 15, forcedShare: 80, spread: 1, mostLifted: 6, mostTracks: 3, largeShare: 40, lenience: 2, noise: 0.7}
	// upheaval repacks whole tracks, which finds the exact fits that a small board turns on.
	upheaval   = style{hot: 0.1, cold: 0.02, waitingShare: 30, forcedShare: 100, spread: 6, mostLifted: 12, mostTracks: 4, largeShare: 90, lenience: 150, noise: 0.7}
	fillingAll = style{hot: 0.1, cold: 0.1, waitingShare: 50, forcedShare: 50, spread: 1, mostLifted: 20, loose: 5, noise: 1, largeShare: 100, lenience: 100, mostTracks: 3, bySize: true}
	// mending keeps to a plan that people have been told of.
	mending = style{hot: 0.02, cold: 0, lenience: 100, mostTracks: 3, waitingShare: 40, forcedShare: 60, spread: 1, mostLifted: 4, noise: 0.5}
)

// A search anneals one board by ruin and recreate.
type search struct {
	fitter
	style
	// values are the jobs' weights as the style sees them, and usual is their median.
	values       []int64
	value, usual int64
	// bars has the regret of each job that is not placed.
	bars  []float32
	bound int64
	// The cycle runs from one count of work to another.
	began, ends int64
	steps       int64

	step       int32
	largeFirst bool
	salt       uint64
	changes    []change
	journal    []int32
	picks      []int32
	holders    []int32
	freed      []*track
	offered    []int32
	candidates []candidate

	best record
}

// A record is the heaviest timetable so far. Only the groups that have changed since are copied when it is beaten.
type record struct {
	weight  int64
	placed  []int32   // by group
	picks   [][]int32 // by job
	stale   []int32
	isStale []bool
}

func newSearch(b *board, seed uint64) *search {
	s := &search{fitter: fitter{board: b, random: rng.New(seed)}, values: make([]int64, len(b.jobs)), bars: make([]float32, len(b.jobs)), offered: make([]int32, len(b.jobs))}
	s.best = record{weight: -1, placed: slices.Repeat([]int32{-1}, len(b.groups)), picks: make([][]int32, len(b.jobs)), isStale: make([]bool, len(b.groups))}
	s.setStyle(choosing)
	return s
}

func (s *search) setStyle(st style) {
	s.style, s.value, s.looseShare = st, 0, st.loose
	largest := 0.0
	for i := range s.jobs {
		largest = max(largest, s.jobs[i].size)
	}
	for i := range s.jobs {
		s.values[i] = s.jobs[i].weight
		if st.bySize {
			s.values[i] = 1 + int64(s.jobs[i].size/largest*(1<<20))
		}
		s.bars[i] = s.jobs[i].regret
		if s.isPlaced(int32(i)) {
			s.bars[i], s.value = barred, s.value+s.values[i]
		}
	}
	sample := make([]int64, min(len(s.values), 999))
	for i := range sample {
		sample[i] = s.values[i*len(s.values)/len(sample)]
	}
	slices.Sort(sample)
	s.usual = max(1, sample[len(sample)/2])
}

func (s *search) beginStep() {
	s.step++
	if s.step == math.MaxInt32 {
		s.step = 1 // a stale mark only hides a candidate, or shows one too many
	}
	s.largeFirst = s.below(100) < s.largeShare
	s.salt, s.changes, s.journal, s.freed, s.candidates = s.random.Uint64(), s.changes[:0], s.journal[:0], s.freed[:0], s.candidates[:0]
}

// keep accepts the changes of a step.
func (s *search) keep() {
	best := &s.best
	for _, c := range s.changes {
		if g := s.jobs[c.job].group; !best.isStale[g] {
			best.isStale[g], best.stale = true, append(best.stale, g)
		}
	}
	if s.weight > best.weight {
		s.record()
	}
}

func (s *search) record() {
	best := &s.best
	for _, g := range best.stale {
		placed := s.groups[g].placed
		best.isStale[g], best.placed[g] = false, placed
		if placed >= 0 {
			best.picks[placed] = append(best.picks[placed][:0], s.jobs[placed].picks...)
		}
	}
	best.weight, best.stale = s.weight, best.stale[:0]
}

// load replaces the timetable by those of the placements that fit, in order, and fills it up.
func (s *search) load(placements []Placement) {
	s.unload()
	s.restore(placements)
}

// unload lifts every job that is not fixed.
func (s *search) unload() {
	s.beginStep()
	for _, g := range s.groups {
		if g.placed >= 0 && !s.jobs[g.placed].fixed {
			s.remove(g.placed)
		}
	}
}

func (s *search) restore(placements []Placement) {
	for _, p := range placements {
		if j := &s.jobs[p.Job]; s.groups[j.group].placed < 0 && s.allows(j, p.Picks) {
			s.add(int32(p.Job))
		}
	}
	s.fill()
	s.keep()
}

// fill inserts whatever fits, the most valuable for its size first.
func (s *search) fill() {
	const triesIfKnotted = 20
	order := make([]int32, 0, len(s.jobs))
	for number := range s.jobs {
		if placed := s.groups[s.jobs[number].group].placed; placed < 0 || s.values[number] > s.values[placed] {
			order = append(order, int32(number))
		}
	}
	key := func(number int32) float64 {
		if s.bySize {
			return float64(s.values[number])
		}
		return float64(s.values[number]) / s.jobs[number].size
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(key(b), key(a)), cmp.Compare(a, b)) })
	for _, number := range order {
		s.insert(number)
		for try := 0; s.jobs[number].clash != nil && !s.isPlaced(number) && try < triesIfKnotted; try++ {
			s.insert(number)
		}
	}
}

func (s *search) bestPlacements() (placements []Placement) {
	for _, number := range s.best.placed {
		if number >= 0 {
			placements = append(placements, Placement{int(number), slices.Clone(s.best.picks[number])})
		}
	}
	return placements
}

// run searches until the work is done, the cycle is over or the goal is reached.
func (s *search) run(work, goal int64) {
	for until := min(s.work+work, s.ends); s.work < until && s.best.weight < goal; s.steps++ {
		s.beginStep()
		before, left := s.value, float64(s.ends-s.work)/float64(s.ends-s.began)
		heat := s.cold + float64((s.hot-s.cold)*float64(left*left))
		s.ruin()
		s.recreate()
		s.work += 120
		if s.value >= before || float64(before-s.value) <= float64(heat*float64(s.usual))*s.surprise() {
			s.keep()
		} else {
			s.undo()
		}
	}
}

// surprise returns about minus the logarithm of a random share, the same on every machine.
func (s *search) surprise() float64 {
	word := s.random.Uint64() | 1
	zeros := bits.LeadingZeros64(word)
	return math.Ln2 * (float64(zeros+2) - float64(word<<zeros>>32)/(1<<31))
}
