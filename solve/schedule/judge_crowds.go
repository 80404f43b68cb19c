package schedule

import "slices"

// mostHolders is how many holders an [Excess] names.
const mostHolders = 5

// A crowd is how many requests make up one level of a ledger, and a charge for each of the first few.
type crowd struct {
	size int32
	// first has one more than is named, since the request that asks may be among them.
	first [mostHolders + 1]int32
}

// kept returns an obstacle to a request as it is shown: it outlasts the trial, and names who fills the limit.
// isGranted says that the request is one of those.
func (o Obstacle) kept(request int, isGranted bool) Obstacle {
	if o.Excess == nil || o.Excess.unnamed == nil {
		return o
	}
	excess := *o.Excess
	book := excess.unnamed
	excess.unnamed = nil
	crowd := book.crowdAt(o.Span.Start)
	excess.Holders = make([]Holder, 0, min(int(crowd.size), mostHolders))
	for _, i := range crowd.first[:min(int(crowd.size), len(crowd.first))] {
		if c := book.charges[i]; int(c.request) != request && len(excess.Holders) < mostHolders {
			excess.Holders = append(excess.Holders, Holder{Request: int(c.request), Row: int(c.row)})
		}
	}
	excess.More = int(crowd.size) - len(excess.Holders)
	if isGranted {
		excess.More--
	}
	if len(excess.Holders) > 0 {
		o.Holder = excess.Holders[0].Request
		o.HolderRow = excess.Holders[0].Row
	}
	o.Excess = &excess
	return o
}

func (l *ledger) crowdAt(moment int64) *crowd {
	at := l.levelAt(moment)
	if l.crowds == nil {
		l.gatherCrowds()
	}
	return &l.crowds[at]
}

// gatherCrowds finds the crowd of every level in one sweep.
func (l *ledger) gatherCrowds() {
	starting := make([][]int32, len(l.levels))
	ending := make([][]int32, len(l.levels))
	for i, c := range l.charges {
		from, to := l.levelAt(c.Start), l.levelAt(c.End)
		starting[from] = append(starting[from], int32(i))
		ending[to] = append(ending[to], int32(i))
	}
	l.crowds = make([]crowd, len(l.levels))
	// running counts the charges that each request has at the level.
	running := map[int32]int{}
	// queue has the charges in order of their starts. Those that are over leave it when they are met.
	var queue []int32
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
		l.crowds[at].size = int32(len(running))
		queue = l.fillCrowd(at, append(queue, starting[at]...))
	}
}

// fillCrowd takes the first requests of a level from the front of the queue, and returns what is left of that.
func (l *ledger) fillCrowd(at int, queue []int32) []int32 {
	crowd := &l.crowds[at]
	isOver := func(i int32) bool { return l.charges[i].End <= l.levels[at].start }
	first := crowd.first[:0]
	met := 0
	for met < len(queue) && len(first) < min(int(crowd.size), len(crowd.first)) {
		next := queue[met]
		isListed := slices.ContainsFunc(first, func(i int32) bool { return l.charges[i].request == l.charges[next].request })
		if !isOver(next) && !isListed {
			first = append(first, next)
		}
		met++
	}
	// Those that still run move up against the rest of the queue.
	running := slices.DeleteFunc(queue[:met], isOver)
	queue = queue[met-len(running):]
	copy(queue, running)
	return queue
}
