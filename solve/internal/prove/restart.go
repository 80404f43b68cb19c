package prove

import "slices"

const (
	mostCutRounds = 150
	mostIdleCuts  = 12 // rounds in a row that hardly lower the bound
)

// cutting is how the rounds of cuts have gone. Each search hands it on to the next.
type cutting struct {
	rounds, idle int
	lowest       float64 // the root's objective, as a weight of the Program
	due          bool    // branching alone has been tried
}

// separate looks for cuts at the root while they pay, and reports whether it found any.
func (s *search) separate() bool {
	if !s.due || !s.lp.factored || s.rounds >= mostCutRounds || s.idle >= mostIdleCuts {
		return false
	}
	objective := float64(s.base+s.unit*s.total) + float64(float64(s.unit)*s.lp.objective)
	s.idle++
	if s.rounds == 0 || s.lowest-objective > 0.005*(objective-float64(s.found.toBeat())) {
		s.idle = 0
	}
	s.rounds, s.lowest = s.rounds+1, objective
	s.cuts = s.lp.findCuts(s.portions)
	return len(s.cuts) > 0
}

// successor returns the search to go on with: one of a model with new cuts or far fewer columns, or else s.
// It returns nil if the prices of the root rule out everything.
func (s *search) successor() *search {
	if len(s.cuts) > 0 {
		return s.withCuts()
	}
	// Cuts slow every node, so they wait until a short search has failed without them.
	wantsCuts := !s.due && !s.diving && s.forks > 40
	if s.rootPrices == nil || s.toBeat() == s.triedWith && !wantsCuts {
		return s
	}
	s.triedWith = s.toBeat()
	root := newCertificate(newDomain(s.model, s.work))
	root.bound(s.rootPrices)
	if !root.tighten(s.toBeat()) {
		return nil
	}
	open, taken := root.remainder()
	if !wantsCuts && 10*len(open) >= 6*int(s.options()-s.groups()) {
		return s
	}
	s.due = s.due || wantsCuts
	smaller := newModel(s.program, s.firstCut, open, taken)
	return s.handOver(smaller, smaller.carry(s.model, s.rootPrices))
}

func (s *search) handOver(m *model, prices []float64) *search {
	next := newSearch(m, s.found, s.work)
	next.cutting = s.cutting
	next.lp.startAt(prices)
	return next
}

// withCuts restates the root as a Program of its own, with the new cuts and without the old ones that have no price.
func (s *search) withCuts() *search {
	p := &Program{Weights: s.program.Weights, Groups: s.program.Groups, Amounts: []int64{}}
	var unitPrices []float64
	number, firstCut := make([]int32, s.rows()), int32(0)
	for i, row := range s.origin {
		number[i] = none
		if row < s.firstCut {
			firstCut++
		} else if s.lp.basic[int(s.options())+i] {
			continue
		}
		number[i] = int32(len(p.Limits))
		p.Limits, unitPrices = append(p.Limits, s.limit[i]), append(unitPrices, s.lp.price[i]/float64(s.largest[i]))
	}
	read, firstNew := make([]int, len(s.cuts)), int32(len(p.Limits))
	for _, c := range s.cuts {
		p.Limits, unitPrices = append(p.Limits, c.limit), append(unitPrices, 0)
	}
	add := func(row int32, amount int64) {
		p.Columns.Items, p.Amounts = append(p.Columns.Items, row), append(p.Amounts, amount)
	}
	p.Columns.Starts = make([]int32, 1, len(p.Weights)+1)
	skipTo := func(column int) {
		for len(p.Columns.Starts) <= column {
			p.Columns.Starts = append(p.Columns.Starts, int32(len(p.Amounts)))
		}
	}
	for j := range s.options() {
		if s.column[j] == none || s.banned[j] {
			continue
		}
		skipTo(int(s.column[j]))
		for k, end := s.byOption.span(j); k < end; k++ {
			if row := number[s.byOption.index[k]]; row != none {
				add(row, s.byOption.amount[k])
			}
		}
		for k, c := range s.cuts {
			if read[k] < len(c.options) && c.options[read[k]] == j {
				add(firstNew+int32(k), c.amounts[read[k]])
				read[k]++
			}
		}
	}
	skipTo(len(p.Weights))
	open, taken := s.remainder()
	m := newModel(p, firstCut, open, taken)
	prices := make([]float64, m.rows())
	for i, row := range m.origin {
		prices[i] = unitPrices[row] * float64(m.largest[i]*m.divisor[i]) * float64(s.unit) / float64(m.unit)
	}
	return s.handOver(m, prices)
}

// carry converts prices of the rows of an earlier model, which include all of this one's.
func (m *model) carry(earlier *model, prices []float64) []float64 {
	carried := make([]float64, m.rows())
	for i, row := range m.origin {
		k, _ := slices.BinarySearch(earlier.origin, row)
		carried[i] = prices[k] * (float64(m.largest[i]*m.divisor[i]) / float64(earlier.largest[k]*earlier.divisor[k])) *
			float64(earlier.unit) / float64(m.unit)
	}
	return carried
}
