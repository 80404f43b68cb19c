package solve_test

import (
	"errors"
	"math"
	"testing"

	"github.com/packsheet/packsheet/solve"
)

func TestDecimalsAreReadExactly(t *testing.T) {
	for text, want := range map[string]string{
		"12": "12", "-0.25": "-0.25", "1.5e3": "1500", "2.50": "2.5", ".5": "0.5", "+7.": "7",
		"1E-3": "0.001", "0.000": "0", "0730": "730", "4424.9280791": "4424.9280791",
	} {
		if got, err := solve.ParseDecimal(text); err != nil || got.String() != want {
			t.Errorf("%q: got %v, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", "-", ".", "abc", "1,5", "1.2.3", "1x1", "1e", "NaN", "1e30", "1e-30", "99999999999999999999"} {
		if got, err := solve.ParseDecimal(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestWeightsAddExactly(t *testing.T) {
	var b solve.Builder
	b.AddObject(solve.Decimal{Units: 1, Scale: 1})
	b.AddObject(solve.Decimal{Units: 20, Scale: 2})
	m, err := b.Model()
	if err != nil {
		t.Fatal(err)
	}
	if total, err := solve.Verify(m, []int{0, 1}); err != nil || total.String() != "0.3" {
		t.Errorf("got %v, %v", total, err)
	}
}

func TestBuilderRefusesBadModels(t *testing.T) {
	var b solve.Builder
	b.AddObject(solve.Decimal{Units: math.MaxInt64})
	b.AddObject(solve.Decimal{Units: 1})
	if _, err := b.Model(); !errors.Is(err, solve.ErrOverflow) {
		t.Errorf("overflow: got %v", err)
	}
	b.AddConstraint(b.AddObject(solve.Decimal{Units: 1}), 1)
	if _, err := b.Model(); err == nil {
		t.Error("a constraint on a missing object was accepted")
	}
}
