package solve

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// maxScale is the most decimal places an int64 can carry.
const maxScale = 18

// ErrOverflow reports weights that do not fit 64 bits at a common decimal scale.
var ErrOverflow = errors.New("the weights are too large or have too many decimal places to add up exactly; round them or use a larger unit")

// A Decimal is the exact number Units / 10^Scale. Scale runs from 0 to 18.
type Decimal struct {
	Units int64
	Scale int
}

// ParseDecimal reads text such as "12", "-0.25" or "1.5e3" without rounding.
func ParseDecimal(text string) (Decimal, error) {
	if units, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Decimal{Units: units}, nil
	}
	mantissa, exponent := text, 0
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		power, err := strconv.ParseInt(text[at+1:], 10, 16)
		if err != nil {
			return Decimal{}, notANumber(text)
		}
		mantissa, exponent = text[:at], int(power)
	}
	sign := ""
	if strings.HasPrefix(mantissa, "-") || strings.HasPrefix(mantissa, "+") {
		sign, mantissa = mantissa[:1], mantissa[1:]
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := whole + fraction
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Decimal{}, notANumber(text)
	}
	significant := strings.TrimRight(digits, "0")
	if significant == "" {
		return Decimal{}, nil
	}
	scale := len(fraction) - exponent - (len(digits) - len(significant))
	if scale < 0 {
		significant, scale = significant+strings.Repeat("0", -scale), 0
	}
	units, err := strconv.ParseInt(sign+significant, 10, 64)
	if err != nil || scale > maxScale {
		return Decimal{}, fmt.Errorf("%s: %w", text, ErrOverflow)
	}
	return Decimal{units, scale}, nil
}

func notANumber(text string) error { return fmt.Errorf("%q is not a number", text) }

// String returns the shortest plain spelling, such as "432.75".
func (d Decimal) String() string {
	digits := strconv.FormatInt(d.Units, 10)
	if d.Scale <= 0 {
		return digits
	}
	sign := ""
	if d.Units < 0 {
		sign, digits = "-", digits[1:]
	}
	if short := d.Scale + 1 - len(digits); short > 0 {
		digits = strings.Repeat("0", short) + digits
	}
	point := len(digits) - d.Scale
	return sign + strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
}

// Float64 returns the nearest float, for display.
func (d Decimal) Float64() float64 { return float64(d.Units) / math.Pow10(d.Scale) }

// Cmp returns -1, 0 or 1 as d is below, equal to or above other.
func (d Decimal) Cmp(other Decimal) int {
	scale := max(d.Scale, other.Scale)
	return d.bigAt(scale).Cmp(other.bigAt(scale))
}

// MarshalJSON writes d as an exact JSON number.
func (d Decimal) MarshalJSON() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalJSON reads a JSON number without passing through a float.
func (d *Decimal) UnmarshalJSON(text []byte) (err error) {
	*d, err = ParseDecimal(string(text))
	return err
}

func (d Decimal) bigAt(scale int) *big.Int {
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(scale-d.Scale)), nil)
	return power.Mul(power, big.NewInt(d.Units))
}

// ceilAt returns the fewest units of the given scale that are at least d, clamped to int64.
func (d Decimal) ceilAt(scale int) int64 {
	common := max(scale, d.Scale)
	unit := Decimal{1, scale}.bigAt(common)
	units := d.bigAt(common)
	units.Neg(units).Div(units, unit).Neg(units)
	if !units.IsInt64() {
		return int64(units.Sign()) * math.MaxInt64
	}
	return units.Int64()
}

// timesTen multiplies units by 10^places and reports whether the result fits.
func timesTen(units int64, places int) (int64, bool) {
	for range places {
		if units > math.MaxInt64/10 || units < math.MinInt64/10 {
			return 0, false
		}
		units *= 10
	}
	return units, true
}
