package prove

import "math"

const (
	leastSlope = 1e-7 // nothing smaller is pivoted on
	goodSlope  = 1e-3 // a smaller pivot is taken only if no better one lies before it
)

// A breakpoint is where, along the direction of the prices, a variable becomes as profitable as its key.
type breakpoint struct {
	distance, slope float64
	variable        int32
}

type keySwitch struct{ from, to int32 }

// A ratioTest holds the working memory of one step of the prices.
type ratioTest struct {
	rate     []float64 // how fast each option's profit falls
	seen     []bool
	touched  []int32 // the groups in which a rate may be other than zero
	ahead    []breakpoint
	switched []keySwitch
	gain     float64
}

// longStep moves along direction for as long as the bound falls, at first by the given slope. Groups without basic
// members change their keys on the way. It returns the breakpoint that ends the step, if there is one.
func (s *simplex) longStep(slope float64) breakpoint {
	s.findRates()
	s.findBreakpoints()
	s.switched, s.gain = s.switched[:0], 0
	at, fallback, fallbackSwitches, fallbackGain := 0.0, breakpoint{variable: none}, 0, 0.0
	for len(s.ahead) > 0 {
		b := s.nearest()
		s.gain += float64(slope * (b.distance - at))
		at = b.distance
		if v := b.variable; v >= s.options() || s.members[s.group[v]] > 0 || slope-b.slope <= feasible {
			b = s.steepestNear(b)
			if b.slope >= goodSlope || fallback.variable == none {
				return b
			}
			break
		}
		if b.slope >= goodSlope {
			fallback, fallbackSwitches, fallbackGain = b, len(s.switched), s.gain
		}
		slope -= b.slope
		s.switchKey(b.variable)
		if next := s.breakpointOf(s.group[b.variable]); next.variable != none {
			next.distance = max(next.distance, at)
			s.push(next)
		}
	}
	s.undoSwitches(fallbackSwitches)
	s.gain = fallbackGain
	return fallback
}

// steepestNear prefers a larger pivot that lies within the tolerance behind b.
func (s *simplex) steepestNear(b breakpoint) breakpoint {
	reach := b.distance + s.tolerance/b.slope
	for tries := 0; tries < 30 && len(s.ahead) > 0 && s.ahead[0].distance <= reach; tries++ {
		next := s.nearest()
		reach = min(reach, next.distance+s.tolerance/next.slope)
		if next.slope > b.slope {
			b = next
		}
	}
	return b
}

func (s *simplex) switchKey(j int32) {
	s.switched = append(s.switched, keySwitch{s.key[s.group[j]], j})
	s.key[s.group[j]] = j
}

func (s *simplex) undoSwitches(keep int) {
	for len(s.switched) > keep {
		j := pop(&s.switched).from
		s.key[s.group[j]] = j
	}
}

func (s *simplex) findRates() {
	s.ahead = s.ahead[:0]
	rate, seen, group, steps := s.rate, s.seen, s.group, int32(0)
	for i, x := range s.direction {
		if math.Abs(x) < 1e-11 {
			s.direction[i] = 0
			continue
		}
		if slack := s.options() + int32(i); x < -leastSlope && !s.basic[slack] {
			s.ahead = append(s.ahead, breakpoint{max(s.price[i], 0) / -x, -x, slack})
		}
		from, to := s.byRow.span(int32(i))
		steps += to - from
		shares := s.byRow.share[from:to]
		for k, j := range s.byRow.index[from:to] {
			rate[j] += float64(x * shares[k])
			seen[group[j]] = true
		}
	}
	for g, touched := range seen {
		if touched {
			s.touched, seen[g] = append(s.touched, int32(g)), false
		}
	}
	*s.work += 2*int64(steps) + int64(len(seen))
}

func (s *simplex) findBreakpoints() {
	for _, g := range s.touched {
		if b := s.breakpointOf(g); b.variable != none {
			s.ahead = append(s.ahead, b)
		}
	}
	for k := len(s.ahead)/2 - 1; k >= 0; k-- {
		s.sink(k)
	}
	*s.work += 15 * int64(len(s.ahead))
}

// breakpointOf finds the option that first overtakes a group's key.
func (s *simplex) breakpointOf(g int32) breakpoint {
	key, best := s.key[g], breakpoint{variable: none}
	rate, profit := s.rate[key], s.profit[key]
	for j, end := s.first[g], s.first[g+1]; j < end; j++ {
		if slope := rate - s.rate[j]; slope > leastSlope && !s.banned[j] && !s.basic[j] {
			distance := 0.0
			if gap := profit - s.profit[j]; gap > 0 {
				distance = gap / slope
			}
			if best.variable == none || distance < best.distance || distance == best.distance && slope > best.slope {
				best = breakpoint{distance, slope, j}
			}
		}
	}
	return best
}

func (s *simplex) movePrices(stop breakpoint) {
	for i, x := range s.direction {
		s.price[i] += float64(stop.distance * x)
	}
	for _, g := range s.touched {
		for j, end := s.first[g], s.first[g+1]; j < end; j++ {
			s.profit[j] -= float64(stop.distance * s.rate[j])
			s.rate[j] = 0
		}
		*s.work += 10 + 4*int64(s.first[g+1]-s.first[g])
	}
	s.touched = s.touched[:0]
	if v := stop.variable; v < s.options() {
		s.profit[v] = s.profit[s.key[s.group[v]]]
	}
	s.objective -= s.gain
}

func (s *simplex) forgetRates() {
	for _, g := range s.touched {
		clear(s.rate[s.first[g]:s.first[g+1]])
	}
	s.touched = s.touched[:0]
}

// nearest, push and sink keep ahead as a heap. They are the inner loop, too hot for container/heap.
func (s *simplex) nearest() breakpoint {
	b := s.ahead[0]
	if last := pop(&s.ahead); len(s.ahead) > 0 {
		s.ahead[0] = last
		s.sink(0)
	}
	*s.work += 100
	return b
}

func (s *simplex) push(b breakpoint) {
	k := len(s.ahead)
	s.ahead = append(s.ahead, b)
	for ; k > 0 && b.distance < s.ahead[(k-1)/2].distance; k = (k - 1) / 2 {
		s.ahead[k] = s.ahead[(k-1)/2]
	}
	s.ahead[k] = b
}

func (s *simplex) sink(k int) {
	heap, b := s.ahead, s.ahead[k]
	for child := 2*k + 1; child < len(heap); k, child = child, 2*child+1 {
		if child+1 < len(heap) && heap[child+1].distance < heap[child].distance {
			child++
		}
		if b.distance <= heap[child].distance {
			break
		}
		heap[k] = heap[child]
	}
	heap[k] = b
}
