package job

import (
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// A preset is what one solver's reader can take.
type preset struct {
	name    string
	formats []string // the first is the default
	// isClique is set for a solver of cliques, which gets the complement.
	isClique bool
	// total and each cap the whole weights together and singly; a total of 0 means that decimals are read.
	total, each int64
	// positive is set if a weight of 0 is an error or a division by zero.
	positive bool
}

var presets = func() map[string]*preset {
	const unlimited = math.MaxInt64
	metis, programs := []string{"metis"}, []string{"lp", "mps"}
	byName := map[string]*preset{}
	for _, p := range []preset{
		{name: "kamis", formats: metis, total: math.MaxUint32, each: unlimited},
		{name: "chils", formats: metis, total: unlimited, each: unlimited},
		{name: "numwvc", formats: metis, total: math.MaxInt32, each: unlimited, positive: true},
		{name: "fastwvc", formats: []string{"dimacs-v", "dimacs"}, total: unlimited, each: math.MaxInt32, positive: true},
		{name: "cliquer", formats: []string{"dimacs", "dimacs-binary"}, isClique: true, total: math.MaxInt32, each: unlimited, positive: true},
		{name: "tsm", formats: []string{"dimacs-v"}, isClique: true, total: unlimited, each: unlimited, positive: true},
		{name: "cbc", formats: programs}, {name: "glpk", formats: programs}, {name: "highs", formats: programs},
	} {
		byName[p.name] = &p
	}
	return byName
}()

// Solvers lists the names that --for takes.
func Solvers() []string { return slices.Sorted(maps.Keys(presets)) }

// fit returns the problem as the output's solver needs it, and says what that changed.
func (out Output) fit(problem *formats.Problem) (_ *formats.Problem, notices []formats.Notice, err error) {
	p, fitted := out.preset, *problem
	if p == nil || p.total == 0 {
		if total, _, _ := measure(problem.Model); total > math.MaxInt32 && (out.Name == "metis" || strings.HasPrefix(out.Name, "dimacs")) {
			notices = append(notices, formats.Noticef("the weights add up to more than 32 bits hold, which many solvers cannot read; --for SOLVER checks"))
		}
		return problem, notices, nil
	}
	weights, notices, err := p.wholeWeights(problem.Model, out.scaleDown)
	if err != nil {
		return nil, nil, err
	}
	if p.positive && slices.Contains(weights, solve.Decimal{}) {
		fitted.Model, err = shutOutWorthless(problem.Model, weights, out.options.Limits)
		notices = append(notices, formats.Noticef("%s needs positive weights, so each object of weight 0 or less gets weight 1 and conflicts with all others", p.name))
	} else {
		fitted.Model, err = problem.Model.WithWeights(weights)
	}
	if err != nil || !p.isClique {
		return &fitted, notices, err
	}
	if p.name == "tsm" && filepath.Ext(out.options.Name) != ".wclq" {
		notices = append(notices, formats.Noticef("tsm reads weights only from a file whose name ends in .wclq"))
	}
	complement, err := fitted.Complement(out.options.Limits)
	if err == nil {
		complement.Explainer, complement.Reading = problem.Explainer, problem.Reading // for the writer to say what is lost
	}
	return complement, append(notices, formats.Noticef("%s finds cliques, so an edge here joins objects that can go together, as in a file that is read with --complement", p.name)), err
}

// measure returns the sum of the positive weights with 1 for each other, the largest, and their greatest common divisor.
func measure(m *solve.Model) (total, largest, divisor int64) {
	for object := range m.NumObjects() {
		units := max(0, m.Weight(object).Units)
		total, largest = total+min(max(1, units), math.MaxInt64-total), max(largest, units)
		for units != 0 {
			divisor, units = units, divisor%units
		}
	}
	return total, largest, max(1, divisor)
}

func (p *preset) wholeWeights(m *solve.Model, mayRound bool) (weights []solve.Decimal, notices []formats.Notice, err error) {
	total, largest, common := measure(m)
	if m.Scale() > 0 {
		notices = append(notices, formats.Noticef("%s needs whole weights, so all are multiplied by 1%s", p.name, strings.Repeat("0", m.Scale())))
	}
	// Rounding can add up to 1 to each weight.
	divisor, needed := int64(1), max(total/max(1, p.total-int64(m.NumObjects()))+1, largest/p.each+1)
	switch {
	case total <= p.total && largest <= p.each:
	case common >= needed:
		divisor, notices = common, append(notices, formats.Noticef("to fit %s, the weights are divided by their common factor %d", p.name, common))
	case mayRound:
		divisor, notices = needed, append(notices, formats.Noticef("lossy: to fit %s, the weights are divided by %d and rounded, so its best may not be the true best", p.name, needed))
	default:
		return nil, nil, fmt.Errorf("as whole numbers the weights add up to %d, and the largest is %d, which would overflow %s (at most %d); --scale-down rounds them to fit", total, largest, p.name, min(p.total, p.each))
	}
	for object := range m.NumObjects() {
		units := max(0, m.Weight(object).Units)
		weights = append(weights, solve.Decimal{Units: max(min(1, units), units/divisor+units%divisor*2/divisor)})
	}
	return weights, notices, nil
}

// shutOutWorthless keeps the numbering and the optimum: such an object can then be chosen only alone.
func shutOutWorthless(m *solve.Model, weights []solve.Decimal, limits formats.Limits) (*solve.Model, error) {
	var b solve.Builder
	var worthless []int
	for object, weight := range weights {
		if b.AddObject(solve.Decimal{Units: max(1, weight.Units)}); weight.Units == 0 {
			worthless = append(worthless, object)
		}
	}
	if most := limits.WithDefaults().Edges; int64(len(worthless))*int64(len(weights)) > most {
		return nil, &formats.LimitError{Limit: "edges", Max: most, What: "shutting out the objects of weight 0 takes too many edges"}
	}
	for object := range weights {
		b.AddConstraint(append(worthless, object)...)
	}
	for c := range m.NumConstraints() {
		var members []int
		for _, object := range m.Constraint(c) {
			members = append(members, int(object))
		}
		b.AddConstraint(members...)
	}
	return b.Model()
}
