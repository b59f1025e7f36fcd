package formula

import (
	"math"
	"testing"
)

func TestValueAndPrint(t *testing.T) {
	values := Values{"a": 2, "b": 3, "c": 4}
	for _, c := range []struct {
		formula, printed string
		value            float64
	}{
		{"a + b * c", "a + b*c", 14},
		{"(a + b) * c", "(a + b)*c", 20},
		{"a - (b - c)", "a - (b - c)", 3},
		{"((a - b)) - c", "a - b - c", -5},
		{"c / (a * b)", "c/(a*b)", 4.0 / 6},
		{"a^b^a", "a^(b^a)", 512},
		{"(a / c)^2", "(a/c)^2", 0.25},
		{"-a^2", "-a^2", -4},
		{"c * 10^-3", "c*10^(-3)", 0.004},
		{"min(c, max(a, b), 7)", "min(c, max(a, b), 7)", 3},
		{"sqrt(c) * sin(30) + cos(60) * tan(45)", "sqrt(c)*sin(30) + cos(60)*tan(45)", 1.5},
		{"a * pi", "a*pi", 2 * math.Pi},
	} {
		if got := Must("y = " + c.formula).Expr.String(); got != c.printed {
			t.Errorf("%s prints as %s, want %s", c.formula, got, c.printed)
		}
		if got := values.Of("y = " + c.formula); math.Abs(got-c.value) > 1e-12 {
			t.Errorf("%s = %v, want %v", c.formula, got, c.value)
		}
	}
}

func TestDivisionByZeroIsNoNumberEvenBelowMin(t *testing.T) {
	if got := (Values{"a": 0}).Of("y = min(1, 1 / a)"); !math.IsNaN(got) {
		t.Errorf("got %v", got)
	}
}

func TestUnitFactorsLeaveTheSymbolicLine(t *testing.T) {
	if got := WithoutUnitFactors(Must("y = 1.5 * V * 10^3 / (10 * b)").Expr).String(); got != "1.5*V/(10*b)" {
		t.Errorf("got %s", got)
	}
}

func TestRefusesBrokenFormulas(t *testing.T) {
	for _, text := range []string{"", "a", "a =", "a == 1", "a = 1 +", "a = (1", "a = 1 2", "a = sqrt(1, 2)", "1 = a"} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q parses", text)
		}
	}
}

// FuzzParse checks that what is printed reads back as the same tree.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"k = min(1, a / (sqrt(h) * (1 - a)^1.5))", "a >= -b^-2", "a = ((", "a = 1e999", "a = 1 - -2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := Parse(text)
		if err != nil {
			return
		}
		second, err := Parse("y = " + first.Expr.String())
		if err != nil || second.Expr.String() != first.Expr.String() {
			t.Errorf("%q prints as %s, which does not read back: %v", text, first.Expr, err)
		}
	})
}
