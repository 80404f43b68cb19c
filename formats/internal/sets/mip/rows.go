package mip

import (
	"cmp"
	"math/big"
	"slices"
)

type term struct {
	variable    int
	coefficient *big.Rat
}

type row struct {
	name  string
	line  int
	sense byte // '<', '>' or '='
	terms []term
	limit *big.Rat
	span  *big.Rat // as in MPS's RANGES, or nil
}

// A side says that its terms add up to at most limit. No variable comes twice, and no coefficient is 0.
type side struct {
	terms []term
	limit *big.Rat
}

// sides returns the one or two inequalities that a row stands for.
func (r row) sides() []side {
	var least, most *big.Rat
	switch {
	case r.span == nil && r.sense == '<':
		most = r.limit
	case r.span == nil && r.sense == '>':
		least = r.limit
	case r.span == nil:
		least, most = r.limit, r.limit
	case r.sense == '<' || r.sense == '=' && r.span.Sign() < 0:
		least, most = minus(r.limit, new(big.Rat).Abs(r.span)), r.limit
	default:
		least, most = r.limit, plus(r.limit, new(big.Rat).Abs(r.span))
	}
	var sides []side
	terms := merged(r.terms)
	if most != nil {
		sides = append(sides, side{terms, most})
	}
	if least != nil {
		opposite := make([]term, len(terms))
		for i, t := range terms {
			opposite[i] = term{t.variable, negated(t.coefficient)}
		}
		sides = append(sides, side{opposite, negated(least)})
	}
	return sides
}

// merged adds up the terms of each variable, in place.
func merged(terms []term) []term {
	slices.SortFunc(terms, func(a, b term) int { return cmp.Compare(a.variable, b.variable) })
	sums := terms[:0]
	for _, t := range terms {
		if last := len(sums) - 1; last >= 0 && sums[last].variable == t.variable {
			sums[last].coefficient = plus(sums[last].coefficient, t.coefficient)
		} else {
			sums = append(sums, t)
		}
	}
	return slices.DeleteFunc(sums, func(t term) bool { return t.coefficient.Sign() == 0 })
}

// isPlain spots "a + b + c <= 1" without arithmetic, since large files hold little else.
func (s side) isPlain() bool {
	return s.limit == one && !slices.ContainsFunc(s.terms, func(t term) bool { return t.coefficient != one })
}

func (s side) hasNegative() bool {
	return s.limit.Sign() < 0 || slices.ContainsFunc(s.terms, func(t term) bool { return t.coefficient.Sign() < 0 })
}

// narrow notes which variables the side keeps at 0, or below 2. No variable may be negative.
func (s side) narrow(variables []variable) {
	if s.hasNegative() {
		return
	}
	isPlain := s.isPlain()
	for _, t := range s.terms {
		if v := &variables[t.variable]; isPlain {
			v.isCapped = true
		} else {
			v.narrow(t.coefficient, s.limit)
		}
	}
}

// members returns the 0/1 variables of which the side allows at most one, or says what else it is.
func (s side) members() (members []int, otherwise string) {
	for _, t := range s.terms {
		members = append(members, t.variable)
	}
	if s.isPlain() {
		return members, ""
	}
	sizes, greatest := make([]*big.Rat, len(s.terms)), new(big.Rat)
	for i, t := range s.terms {
		sizes[i] = t.coefficient
		if t.coefficient.Sign() > 0 {
			greatest.Add(greatest, t.coefficient)
		}
	}
	if greatest.Cmp(s.limit) <= 0 {
		return nil, "" // it always holds
	}
	slices.SortFunc(sizes, (*big.Rat).Cmp)
	switch {
	case len(sizes) == 0:
		return nil, "never true"
	case s.hasNegative():
		return nil, "a demand for at least something, as in a covering model, or has a negative coefficient"
	case sizes[len(sizes)-1].Cmp(s.limit) > 0:
		return nil, "too tight to allow one of its variables"
	case plus(sizes[0], sizes[1]).Cmp(s.limit) <= 0:
		return nil, "loose enough to allow two of its variables"
	case barelyOver(plus(sizes[0], sizes[1]), s.limit):
		return nil, "so near to allowing two of its variables that solvers may allow them"
	}
	return members, ""
}
