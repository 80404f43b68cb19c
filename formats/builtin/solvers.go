package builtin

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

// A Solver is what another solver's reader can take. The zero Solver stands for none in particular.
type Solver struct {
	name    string
	formats []string
	// isClique is set for a solver of cliques, which gets the complement.
	isClique bool
	// total and each cap the whole weights together and singly; a total of 0 means that decimals are read.
	total, each int64
	// positive is set if a weight of 0 is an error or a division by zero.
	positive bool
}

var solvers = func() map[string]Solver {
	const unlimited = math.MaxInt64
	metis, programs := []string{"metis"}, []string{"lp", "mps"}
	byName := map[string]Solver{}
	for _, s := range []Solver{
		{name: "kamis", formats: metis, total: math.MaxUint32, each: unlimited},
		{name: "chils", formats: metis, total: unlimited, each: unlimited},
		{name: "numwvc", formats: metis, total: math.MaxInt32, each: unlimited, positive: true},
		{name: "fastwvc", formats: []string{"dimacs-v", "dimacs"}, total: unlimited, each: math.MaxInt32, positive: true},
		{name: "cliquer", formats: []string{"dimacs", "dimacs-binary"}, isClique: true, total: math.MaxInt32, each: unlimited, positive: true},
		{name: "tsm", formats: []string{"dimacs-v"}, isClique: true, total: unlimited, each: unlimited, positive: true},
		{name: "cbc", formats: programs}, {name: "glpk", formats: programs}, {name: "highs", formats: programs},
	} {
		byName[s.name] = s
	}
	return byName
}()

// SolverNames lists the solvers that an export can be fitted to.
func SolverNames() []string { return slices.Sorted(maps.Keys(solvers)) }

// SolverNamed returns the solver with one of the [SolverNames].
func SolverNamed(name string) (solver Solver, found bool) {
	solver, found = solvers[name]
	return solver, found
}

// Formats names the formats that the solver reads, the usual one first.
func (s Solver) Formats() []string { return slices.Clone(s.formats) }

// Fit returns the problem as the solver needs it in the named format, and says what that changed.
// Weights that would overflow are an error, unless mayRound is set.
func (s Solver) Fit(problem *formats.Problem, format string, options formats.WriteOptions, mayRound bool) (_ *formats.Problem, notices []formats.Notice, err error) {
	if s.total == 0 && holdsEveryRule(format) {
		return problem, nil, nil
	}
	if err := problem.Expand(options.Limits); err != nil {
		return nil, nil, err
	}
	fitted := *problem
	if s.total == 0 {
		if total, _, _ := measure(problem.Model); total > math.MaxInt32 && (format == "metis" || strings.HasPrefix(format, "dimacs")) {
			notices = append(notices, formats.Noticef("the weights add up to more than 32 bits hold, which many solvers cannot read; --for SOLVER checks"))
		}
		return problem, notices, nil
	}
	weights, notices, err := s.wholeWeights(problem.Model, mayRound)
	if err != nil {
		return nil, nil, err
	}
	if s.positive && slices.Contains(weights, solve.Decimal{}) {
		fitted.Model, err = shutOutWorthless(problem.Model, weights, options.Limits)
		notices = append(notices, formats.Noticef("%s needs positive weights, so each object of weight 0 or less gets weight 1 and conflicts with all others", s.name))
	} else {
		fitted.Model, err = problem.Model.WithWeights(weights)
	}
	if err != nil || !s.isClique {
		return &fitted, notices, err
	}
	if s.name == "tsm" && filepath.Ext(options.Name) != ".wclq" {
		notices = append(notices, formats.Noticef("tsm reads weights only from a file whose name ends in .wclq"))
	}
	complement, err := fitted.Complement(options.Limits)
	if err != nil {
		return nil, nil, err
	}
	fitted.Model = complement.Model // the rest stays, for the writer to say what is lost
	return &fitted, append(notices, formats.Noticef("%s finds cliques, so an edge here joins objects that can go together, as in a file that is read with --complement", s.name)), nil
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

func (s Solver) wholeWeights(m *solve.Model, mayRound bool) (weights []solve.Decimal, notices []formats.Notice, err error) {
	total, largest, common := measure(m)
	if m.Scale() > 0 {
		notices = append(notices, formats.Noticef("%s needs whole weights, so all are multiplied by 1%s", s.name, strings.Repeat("0", m.Scale())))
	}
	// Rounding can add up to 1 to each weight.
	divisor, needed := int64(1), max(total/max(1, s.total-int64(m.NumObjects()))+1, largest/s.each+1)
	switch {
	case total <= s.total && largest <= s.each:
	case common >= needed:
		divisor, notices = common, append(notices, formats.Noticef("to fit %s, the weights are divided by their common factor %d", s.name, common))
	case mayRound:
		divisor, notices = needed, append(notices, formats.Noticef("lossy: to fit %s, the weights are divided by %d and rounded, so its best may not be the true best", s.name, needed))
	default:
		return nil, nil, fmt.Errorf("as whole numbers the weights add up to %d, and the largest is %d, which would overflow %s (at most %d); --scale-down rounds them to fit", total, largest, s.name, min(s.total, s.each))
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
		b.AddObject(solve.Decimal{Units: max(1, weight.Units)})
		if weight.Units == 0 {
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
