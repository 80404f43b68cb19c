package schedule

import (
	"cmp"
	"slices"
	"sort"
)

// mostHolders is how many holders an [Excess] names.
const mostHolders = 5

// A ledger adds up over time what requests take of one limit: the units of a pool, or a quota.
// All charges are made before it is first asked anything.
type ledger struct {
	most    int64
	charges []charge
	levels  []level
	peaks   []int32 // a binary tree over levels, with the highest below each node
	crowds  []crowd // for each level, once a holder has been asked for
}

type charge struct {
	Span
	amount       int64
	request, row int32
}

// A level is the total from its start to that of the next.
type level struct{ start, total int64 }

// A crowd is how many requests make up a level, and a charge for each of the first few.
type crowd struct {
	size  int32
	first [mostHolders + 1]int32
}

// levelsOf sums charges up, reusing the memory of levels. The last level is zero.
func levelsOf(levels []level, charges []charge) []level {
	levels = slices.Grow(levels[:0], 2*len(charges))
	for _, c := range charges {
		levels = append(levels, level{c.Start, c.amount}, level{c.End, -c.amount})
	}
	slices.SortFunc(levels, func(a, b level) int { return cmp.Compare(a.start, b.start) })
	summed, total := levels[:0], int64(0)
	for _, change := range levels {
		total += change.total
		if len(summed) > 0 && summed[len(summed)-1].start == change.start {
			summed = summed[:len(summed)-1]
		}
		summed = append(summed, level{change.start, total})
	}
	return summed
}

func (l *ledger) sum() {
	// An empty charge at the start of time gives every moment a level.
	l.levels = levelsOf(nil, append(l.charges, charge{Span: Span{2 * Always.Start, 2 * Always.End}}))
	count := len(l.levels)
	l.peaks = make([]int32, 2*count)
	for i := range count {
		l.peaks[count+i] = int32(i)
	}
	for node := count - 1; node > 0; node-- {
		l.peaks[node] = l.higher(l.peaks[2*node], l.peaks[2*node+1])
	}
}

// higher prefers the earlier of two equal levels.
func (l *ledger) higher(a, b int32) int32 {
	if first, second := l.levels[a].total, l.levels[b].total; first > second || first == second && a < b {
		return a
	}
	return b
}

func (l *ledger) levelAt(moment int64) int {
	if l.levels == nil {
		l.sum()
	}
	return sort.Search(len(l.levels), func(i int) bool { return l.levels[i].start > moment }) - 1
}

// peak returns the highest total within a span, and when that is first reached.
func (l *ledger) peak(span Span) (when Span, total int64) {
	from, to := l.levelAt(span.Start), l.levelAt(span.End-1)+1
	best := int32(from)
	for from, to = from+len(l.levels), to+len(l.levels); from < to; from, to = (from+1)/2, to/2 {
		if from%2 == 1 {
			best = l.higher(best, l.peaks[from])
		}
		if to%2 == 1 {
			best = l.higher(best, l.peaks[to-1])
		}
	}
	return Span{max(span.Start, l.levels[best].start), min(span.End, l.levels[best+1].start)}, l.levels[best].total
}

// firstExcess finds where one request's own levels pass the limit. isCharged says that the ledger has them already.
func (l *ledger) firstExcess(own []level, isCharged bool) (when Span, used, wanted int64, found bool) {
	for i := 0; i+1 < len(own); i++ {
		wanted = own[i].total
		if wanted == 0 {
			continue
		}
		when, used = l.peak(Span{own[i].start, own[i+1].start})
		if isCharged {
			used -= wanted
		}
		if used+wanted > l.most {
			return when, used, wanted, true
		}
	}
	return Span{}, 0, 0, false
}

// name fills in the holders of an obstacle that this ledger has put in a request's way.
func (l *ledger) name(o *Obstacle, request int, isCharged bool) {
	at := l.levelAt(o.Span.Start)
	if l.crowds == nil {
		l.gather()
	}
	crowd, excess := &l.crowds[at], *o.Excess
	excess.Holders = make([]Holder, 0, min(int(crowd.size), mostHolders))
	for _, i := range crowd.first[:min(int(crowd.size), len(crowd.first))] {
		if c := l.charges[i]; int(c.request) != request && len(excess.Holders) < mostHolders {
			excess.Holders = append(excess.Holders, Holder{int(c.request), int(c.row)})
		}
	}
	excess.More = int(crowd.size) - len(excess.Holders)
	if isCharged {
		excess.More--
	}
	o.Excess = &excess
	if len(excess.Holders) > 0 {
		o.Holder, o.HolderRow = excess.Holders[0].Request, excess.Holders[0].Row
	}
}

// gather finds the crowd of every level in one sweep.
func (l *ledger) gather() {
	starting, ending := make([][]int32, len(l.levels)), make([][]int32, len(l.levels))
	for i, c := range l.charges {
		from, to := l.levelAt(c.Start), l.levelAt(c.End)
		starting[from], ending[to] = append(starting[from], int32(i)), append(ending[to], int32(i))
	}
	l.crowds = make([]crowd, len(l.levels))
	running := map[int32]int{} // how many charges each request has
	var queue []int32          // charges in order of their starts; those that are over leave when they are met
	for at := range l.levels {
		for _, i := range starting[at] {
			running[l.charges[i].request]++
		}
		for _, i := range ending[at] {
			request := l.charges[i].request
			running[request]--
			if running[request] == 0 {
				delete(running, request)
			}
		}
		queue = append(queue, starting[at]...)
		crowd := &l.crowds[at]
		crowd.size = int32(len(running))
		first, met := crowd.first[:0], 0
		for ; met < len(queue) && len(first) < min(len(running), len(crowd.first)); met++ {
			c := l.charges[queue[met]]
			if c.End > l.levels[at].start && !slices.ContainsFunc(first, func(i int32) bool { return l.charges[i].request == c.request }) {
				first = append(first, queue[met])
			}
		}
		left := slices.DeleteFunc(queue[:met], func(i int32) bool { return l.charges[i].End <= l.levels[at].start })
		queue = queue[met-copy(queue[met-len(left):], left):]
	}
}
