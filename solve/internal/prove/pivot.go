package prove

import "math"

// feasible is by how much a value may miss its range.
const feasible = 1e-7

type progress int

const (
	moving progress = iota
	optimal
	stuck // rounding errors have made the basis useless
)

// step does one iteration of the dual simplex method, or a part of a factorization.
func (s *simplex) step() progress {
	if !s.factored {
		if !s.factors.advance() {
			return stuck
		}
		s.factored = s.factors.finished()
		if s.factored {
			s.revalue()
		}
		return moving
	}
	position := s.leaving()
	if position == none {
		return optimal
	}
	clear(s.direction)
	s.direction[position] = math.Copysign(1, -s.value[position])
	s.factors.solveTransposed(s.direction)
	stop := s.longStep(math.Abs(s.value[position]))
	sound := stop.variable != none && s.exchange(position, stop)
	s.forgetRates()
	if !sound && len(s.factors.changes.etas) == 0 {
		return stuck
	}
	if !sound || s.factors.stale() {
		s.refactor()
	}
	return moving
}

// leaving picks the position that is furthest out of range, by steepest edge. A key is first made a member.
func (s *simplex) leaving() int32 {
	s.weighKeys()
	best, isKey, steepest := int32(none), false, 0.0
	consider := func(position int, value float64, banned, key bool) {
		if value < -feasible || banned && value > feasible {
			if score := value * value / s.edge[position]; score > steepest {
				best, isKey, steepest = int32(position), key, score
			}
		}
	}
	for position, v := range s.head {
		if v >= s.options() {
			consider(position, s.value[position], v >= s.options()+s.rows(), false)
			continue
		}
		g := s.group[v]
		consider(position, s.value[position], s.banned[v], false)
		consider(position, s.keyValue[g], s.banned[s.key[g]], true)
	}
	*s.work += 100 + 12*int64(s.rows())
	if isKey {
		s.swapWithKey(best)
	}
	return best
}

func (s *simplex) swapWithKey(position int32) {
	v := s.head[position]
	g, changes := s.group[v], &s.factors.changes
	if s.members[g] > 1 {
		for other, u := range s.head {
			if u != v && u >= s.first[g] && u < s.first[g+1] {
				changes.entries = append(changes.entries, entry{int32(other), -1})
			}
		}
	}
	changes.close(position, -1, true)
	s.basic[v], s.basic[s.key[g]] = false, true
	s.head[position], s.key[g], s.value[position] = s.key[g], v, s.keyValue[g]
}

// exchange brings the variable that stopped the step into a position. If the two ways to compute the pivot disagree,
// it takes the step back and returns false.
func (s *simplex) exchange(position int32, stop breakpoint) bool {
	clear(s.entering)
	s.columnOf(stop.variable, s.entering)
	s.factors.solve(s.entering)
	pivot := s.entering[position]
	if agrees := math.Abs(math.Abs(pivot)-stop.slope) <= 1e-5*stop.slope; !agrees {
		s.undoSwitches(0)
		return false
	}
	s.movePrices(stop)
	s.followSwitches()
	s.updateEdges(position)
	amount := s.value[position] / pivot
	for k, x := range s.entering {
		s.value[k] -= float64(amount * x)
	}
	left := s.head[position]
	s.head[position], s.value[position] = stop.variable, amount
	s.setBasic(left, false)
	s.setBasic(stop.variable, true)
	s.factors.replace(position, s.entering)
	if left < s.options() {
		if g := s.group[left]; s.members[g] == 0 && s.banned[s.key[g]] {
			s.switchKey(s.mostProfitable(g))
			s.objective += s.profit[s.key[g]] - s.profit[s.switched[0].from]
			s.followSwitches()
		}
	}
	return true
}

// followSwitches corrects the basic values for the groups that have changed their keys.
func (s *simplex) followSwitches() {
	if len(s.switched) == 0 {
		return
	}
	clear(s.shift)
	for _, change := range s.switched {
		s.spread(change.from, 1, s.shift)
		s.spread(change.to, -1, s.shift)
	}
	s.switched = s.switched[:0]
	s.factors.solve(s.shift)
	for k, x := range s.shift {
		s.value[k] += x
	}
}

// updateEdges uses up direction.
func (s *simplex) updateEdges(position int32) {
	length, pivot := 0.0, s.entering[position]
	for _, x := range s.direction {
		length += float64(x * x)
	}
	s.factors.solve(s.direction)
	twice := math.Copysign(2, s.direction[position])
	for k, x := range s.entering {
		if x != 0 {
			ratio := x / pivot
			s.edge[k] = max(1e-3, s.edge[k]+float64(ratio*(float64(ratio*length)-float64(twice*s.direction[k]))))
		}
	}
	s.edge[position] = max(1e-3, length/float64(pivot*pivot))
}
