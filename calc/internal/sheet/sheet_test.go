package sheet

import (
	"testing"

	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func TestEtaNeverHidesAFailure(t *testing.T) {
	for eta, want := range map[float64]string{0.6127: "0.61", 0.996: "1.00", 1: "1.00", 1.004: "1.004", 1.0000004: "1.0000004", 1.006: "1.01"} {
		if got := EtaText(eta); got != want {
			t.Errorf("%v prints as %s, want %s", eta, got, want)
		}
	}
}

func TestDigitsGrowWhereADifferenceCancels(t *testing.T) {
	s := New()
	s.Given("h_ef", 2998)
	s.Given("h", 3000)
	s.Step("", "alpha = h_ef / h", unit.None, norm.Geometry)
	s.Step("", "rest = 1 - alpha", unit.None, norm.Geometry)
	blocks := s.Blocks()
	// 1 − 0.9993 would give 0.0007, and 1 − 0.99933 would give 0.00067: both miss 0.0006667 by 0.5 % or more.
	if alpha, rest := blocks[0].(trace.Step), blocks[1].(trace.Step); alpha.Result.Text != "0.999333" || rest.Substituted.String() != "1 - 0.999333" {
		t.Errorf("α = %s, then %s", alpha.Result.Text, rest.Substituted)
	}
}

func TestRulePrintsTheDigitsThatDecideIt(t *testing.T) {
	s := New()
	s.Given("h", 200)
	s.Given("t", 33.334)
	if s.Limit("", "", "t <= h / 6", unit.Length, norm.Geometry) {
		t.Error("33.334 ≤ 33.333… holds")
	}
	s.Given("a", 33.331)
	s.Limit("", "", "a >= h / 6", unit.Length, norm.Geometry)
	if got := trace.Plain(s.Rules()[1].Required); got != "≥ h/6 = 33,333 mm" {
		t.Errorf("got %s", got)
	}
}

func TestRuleHoldsOnItsLimitDespiteFloatingPoint(t *testing.T) {
	s := New()
	s.Given("h", 700)
	s.Given("a", 245) // 0.35 · 700 is 244.99999999999997
	if !s.Limit("", "", "a <= 0.35 * h", unit.Length, norm.Geometry) || s.Limit("", "", "a > 0.35 * h", unit.Length, norm.Geometry) {
		t.Error("the last bit decides")
	}
}

func TestGapsAreRecordedAndNeverPass(t *testing.T) {
	s := New()
	s.Check(Check{ID: "x"}, "eta = 1 / f", norm.Geometry)
	if len(s.Missing) != 1 || len(s.Undefined) != 1 || s.Checks()[0].Passed {
		t.Errorf("missing %v, undefined %v, checks %v", s.Missing, s.Undefined, s.Checks())
	}
}
