package schedule

import (
	"cmp"
	"slices"
	"sort"
)

// A ledger adds up over time what requests take of one upper limit, such as the units of a pool.
type ledger struct {
	most    int64
	charges []charge
	// The rest is worked out from the charges when it is first needed.
	levels []level
	// peaks is a binary tree over the levels, with the highest below each node.
	peaks []int32
	// crowds has an entry for each level.
	crowds []crowd
}

// A charge is an amount that one request takes for a span.
type charge struct {
	Span
	amount       int64
	request, row int32
}

// A level is the total of the charges from its start to that of the next level.
type level struct{ start, total int64 }

// replace gives the ledger other charges.
func (l *ledger) replace(charges []charge) {
	*l = ledger{most: l.most, charges: charges}
}

func (l *ledger) remove(request int) {
	l.replace(slices.DeleteFunc(l.charges, func(c charge) bool { return int(c.request) == request }))
}

// appendUnion appends a charge like the given one for each stretch that some spans cover. It reorders them.
func appendUnion(charges []charge, spans []Span, like charge) []charge {
	for _, span := range merged(spans) {
		if span.Start < span.End {
			like.Span = span
			charges = append(charges, like)
		}
	}
	return charges
}

// levelsOf sums charges up, reusing the memory of levels. The last level is zero.
func levelsOf(levels []level, charges []charge) []level {
	steps := slices.Grow(levels[:0], 2*len(charges))
	for _, c := range charges {
		steps = append(steps, level{start: c.Start, total: c.amount}, level{start: c.End, total: -c.amount})
	}
	slices.SortFunc(steps, func(a, b level) int { return cmp.Compare(a.start, b.start) })
	levels = steps[:0]
	total := int64(0)
	for _, step := range steps {
		total += step.total
		if last := len(levels) - 1; last >= 0 && levels[last].start == step.start {
			levels = levels[:last]
		}
		levels = append(levels, level{start: step.start, total: total})
	}
	return levels
}

func (l *ledger) sum() {
	// An empty charge from before the start of time gives every moment a level.
	everything := charge{Span: Span{Start: 2 * Always.Start, End: 2 * Always.End}}
	l.levels = levelsOf(nil, append(l.charges, everything))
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
	first, second := l.levels[a].total, l.levels[b].total
	if first > second || first == second && a < b {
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
	first := l.levelAt(span.Start)
	best := int32(first)
	// The range of leaves climbs the tree, and sheds the nodes at its ends that their parents do not cover.
	from := first + len(l.levels)
	to := l.levelAt(span.End-1) + 1 + len(l.levels)
	for from < to {
		if from%2 == 1 {
			best = l.higher(best, l.peaks[from])
		}
		if to%2 == 1 {
			best = l.higher(best, l.peaks[to-1])
		}
		from = (from + 1) / 2
		to /= 2
	}
	when = Span{Start: max(span.Start, l.levels[best].start), End: min(span.End, l.levels[best+1].start)}
	return when, l.levels[best].total
}

// isKept reports whether the charges stay within the limit at all times.
func (l *ledger) isKept() bool {
	if l.levels == nil {
		l.sum()
	}
	const root = 1
	return l.levels[l.peaks[root]].total <= l.most
}

// A bill is what one trial would add to a ledger.
type bill struct {
	charges []charge
	levels  []level
}

// judge objects if a bill would pass the limit. limit is what the obstacle's Excess calls the ledger.
func (l *ledger) judge(t *trial, wanted *bill, kind ObstacleKind, limit int) {
	wanted.levels = levelsOf(wanted.levels, wanted.charges)
	for i := 0; i+1 < len(wanted.levels); i++ {
		amount := wanted.levels[i].total
		if amount == 0 {
			continue
		}
		when, used := l.peak(Span{Start: wanted.levels[i].start, End: wanted.levels[i+1].start})
		if t.isGranted {
			used -= amount
		}
		if used+amount <= l.most {
			continue
		}
		o := t.obstacle(kind, when)
		if t.isGranted {
			o.Row = wanted.rowAt(when)
		}
		t.excesses = append(t.excesses, l.excessOf(limit, used, amount))
		o.Excess = &t.excesses[len(t.excesses)-1]
		t.object(o)
		return
	}
}

func (b *bill) rowAt(when Span) int {
	at := slices.IndexFunc(b.charges, func(c charge) bool { return c.overlaps(when) })
	return int(b.charges[at].row)
}
