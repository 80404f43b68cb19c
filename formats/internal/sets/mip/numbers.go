package mip

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/solve"
)

// Numbers are exact, and are shared, so none is ever changed.
var (
	zero     = new(big.Rat)
	one      = big.NewRat(1, 1)
	minusOne = big.NewRat(-1, 1)
	// infinity is beyond any sum of the numbers that a file may hold.
	infinity = new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), 2048))
	// tolerance is how far solvers let a row or a bound be broken.
	tolerance = big.NewRat(1, 1_000_000)
)

func plus(a, b *big.Rat) *big.Rat  { return new(big.Rat).Add(a, b) }
func minus(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func negated(a *big.Rat) *big.Rat  { return new(big.Rat).Neg(a) }

// barelyOver reports whether value passes limit by so little that a solver may let it through.
func barelyOver(value, limit *big.Rat) bool {
	return value.Cmp(limit) > 0 && minus(value, limit).Cmp(tolerance) < 0
}

// parseLimit reads a number that may be infinite. After a fault it returns 0.
func parseLimit(s *scan.Scanner, text string) *big.Rat {
	if text == "1" {
		return one
	}
	const longest = 400 // with the range of a float, this keeps the arithmetic small
	rough, err := strconv.ParseFloat(text, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax) || math.IsNaN(rough) || len(text) > longest || strings.ContainsAny(text, "xX_"):
	case math.IsInf(rough, 1):
		return infinity
	case math.IsInf(rough, -1):
		return negated(infinity)
	case rough == 0:
		return zero
	default:
		if exact, ok := new(big.Rat).SetString(text); ok && rough == 1 && exact.Cmp(one) == 0 {
			return one
		} else if ok {
			return exact
		}
	}
	s.Expected("a number", []byte(text))
	return zero
}

func parseFinite(s *scan.Scanner, text string) *big.Rat {
	number := parseLimit(s, text)
	if number.Num().CmpAbs(infinity.Num()) == 0 {
		s.Expected("a finite number", []byte(text))
	}
	return number
}

func spelled(number *big.Rat) string {
	places, _ := number.FloatPrec()
	return number.FloatString(places)
}

// weightsOf returns the costs as they are if they add up in 64 bits, and otherwise rounded, with a warning.
func weightsOf(costs []*big.Rat) ([]solve.Decimal, []formats.Notice, error) {
	const mostPlaces, fewestPlaces, floatDigits, leastTotal = 18, 6, 15, 1e-9
	total, places := new(big.Rat), 0
	for _, cost := range costs {
		needed, _ := cost.FloatPrec()
		total, places = total.Add(total, new(big.Rat).Abs(cost)), max(places, needed)
	}
	var warnings []formats.Notice
	if _, err := strconv.ParseInt(strings.Replace(total.FloatString(places), ".", "", 1), 10, 64); err != nil || places > mostPlaces {
		size, _ := total.Float64()
		if size < leastTotal || size > math.MaxInt64 {
			return nil, nil, solve.ErrOverflow
		}
		places = min(max(floatDigits-int(math.Ceil(math.Log10(size))), fewestPlaces), mostPlaces)
		warnings = append(warnings, formats.Noticef("the costs have too many digits to add up exactly, so they are rounded to %d decimal places", places))
	}
	weights := make([]solve.Decimal, len(costs))
	for i, cost := range costs {
		var err error
		weights[i], err = solve.ParseDecimal(cost.FloatString(places))
		if err != nil {
			return nil, nil, err
		}
	}
	return weights, warnings, nil
}
