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
	// relocateShare is the percentage of steps that only move one job, on a board with costs.
	relocateShare int32
}

var (
	choosing = style{hot: 0.11, cold: 0.006, waitingShare: 15, forcedShare: 80, spread: 1, mostLifted: 6, mostTracks: 3, largeShare: 40, lenience: 2, noise: 0.7, relocateShare: 20}
	// upheaval repacks whole tracks, which finds the exact fits that a small board turns on.
	upheaval   = style{hot: 0.1, cold: 0.02, waitingShare: 30, forcedShare: 100, spread: 6, mostLifted: 12, mostTracks: 4, largeShare: 90, lenience: 150, noise: 0.7}
	fillingAll = style{hot: 0.1, cold: 0.1, waitingShare: 50, forcedShare: 50, spread: 1, mostLifted: 20, loose: 5, noise: 1, largeShare: 100, lenience: 100, mostTracks: 3, bySize: true}
	// mending keeps to a plan that people have been told of.
	mending   = style{hot: 0.02, cold: 0, lenience: 100, mostTracks: 3, waitingShare: 40, forcedShare: 60, spread: 1, mostLifted: 4, noise: 0.5, relocateShare: 20}
	polishing = style{waitingShare: 15, forcedShare: 80, spread: 1, mostLifted: 3, mostTracks: 2, largeShare: 40, lenience: 100, noise: 0.7, loose: 60, relocateShare: 75}
	roaming   = style{hot: 1, waitingShare: 30, forcedShare: 80, spread: 3, mostLifted: 6, mostTracks: 3, largeShare: 40, lenience: 100, noise: 1, loose: 60, relocateShare: 50}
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

	repairer
	rises penaltyScale
	best  record
}

// A score is what timetables are compared by.
type score struct{ shortfall, weight, penalty int64 }

func (a score) beats(b score) bool {
	if a.shortfall != b.shortfall {
		return a.shortfall < b.shortfall
	}
	if a.weight != b.weight {
		return a.weight > b.weight
	}
	return a.penalty < b.penalty
}

// reaches reports whether nothing can be better, given a bound on the weight.
func (a score) reaches(bound int64) bool {
	return a.weight >= bound && a.shortfall == 0 && a.penalty == 0
}

func (b *board) score() score {
	return score{shortfall: b.shortfall, weight: b.weight, penalty: b.penalty()}
}

// A record is the best timetable so far. Only the groups that have changed since are copied when it is beaten.
type record struct {
	score
	placed  []int32   // by group
	picks   [][]int32 // by job
	stale   []int32
	isStale []bool
}

func newSearch(b *board, seed uint64) *search {
	s := &search{fitter: fitter{board: b, random: rng.New(seed)}, values: make([]int64, len(b.jobs)), bars: make([]float32, len(b.jobs)), offered: make([]int32, len(b.jobs))}
	s.best = record{score: score{shortfall: math.MaxInt64}, placed: slices.Repeat([]int32{-1}, len(b.groups)), picks: make([][]int32, len(b.jobs)), isStale: make([]bool, len(b.groups))}
	if !b.isPlain {
		s.movedIn = make([]int64, len(b.groups))
	}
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
	// Jobs that are only there to give room say nothing of what a step can gain.
	for len(s.limits) > 0 && len(sample) > 1 && sample[0] <= 0 {
		sample = sample[1:]
	}
	s.usual = max(1, sample[len(sample)/2])
}

// beginPass forgets which jobs were offered and which tracks were freed.
func (s *search) beginPass() {
	s.step++
	if s.step == math.MaxInt32 {
		s.step = 1 // a stale mark only hides a candidate, or shows one too many
	}
	s.freed = s.freed[:0]
}

func (s *search) beginStep() {
	s.beginPass()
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
	if s.score().beats(best.score) {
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
	best.score, best.stale = s.score(), best.stale[:0]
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
	s.attempts = leastEffort * len(s.jobs)
	s.repairAll()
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
		s.attempts = max(s.attempts, leastEffort)
		s.insert(number)
		for try := 0; s.jobs[number].clash != nil && !s.isPlaced(number) && try < triesIfKnotted; try++ {
			s.insert(number)
		}
	}
	if len(s.limits) > 0 {
		s.useSpareRoom(0, math.MaxInt)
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

// run searches until the work is done, the cycle is over or nothing can be better.
func (s *search) run(work, bound int64) {
	until := min(s.work+work, s.ends)
	for s.work < until && !s.best.reaches(bound) {
		s.beginStep()
		left := float64(s.ends-s.work) / float64(s.ends-s.began)
		before := score{shortfall: s.shortfall, weight: s.value, penalty: s.penalty()}
		aimed := s.shortfall > 0 && s.oneIn(2)
		if len(s.limits) > 0 {
			s.ruinAndRecreateWithLimits(aimed)
		} else {
			s.perturb()
			s.recreate()
		}
		s.work += 120
		if s.accepts(before, left, aimed) {
			s.keep()
		} else {
			s.undoFrom(0)
		}
		s.steps++
	}
}

// perturb makes the first changes of a step.
func (s *search) perturb() {
	if s.hasCosts && s.below(100) < s.relocateShare {
		s.relocate()
	} else {
		s.ruin()
	}
}

// accepts decides whether a step is kept, when some share of the cycle is left. The score before it has the value for its weight.
func (s *search) accepts(before score, left float64, aimed bool) bool {
	switch {
	case s.shortfall != before.shortfall:
		return s.shortfall < before.shortfall
	case aimed:
		// The shortfall has moved to another limit, where it may be easier to meet.
		return true
	case s.value < before.weight:
		temperature := s.cold + float64((s.hot-s.cold)*float64(left*left))
		threshold := float64(temperature*float64(s.usual)) * s.exponential()
		return float64(before.weight-s.value) <= threshold
	case s.value > before.weight || !s.hasCosts || s.bySize || s.shortfall > 0:
		return true
	}
	rise := float64(s.penalty() - before.penalty)
	if rise <= 0 {
		return true
	}
	s.rises.observe(rise)
	return rise <= s.rises.temperature(left)*s.exponential()
}

// exponential returns about minus the logarithm of a random share, the same on every machine.
func (s *search) exponential() float64 {
	word := s.random.Uint64() | 1
	zeros := bits.LeadingZeros64(word)
	return math.Ln2 * (float64(zeros+2) - float64(word<<zeros>>32)/(1<<31))
}
