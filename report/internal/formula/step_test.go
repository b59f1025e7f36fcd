package formula

import (
	"strings"
	"testing"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

func number(text string) *trace.Expr { return &trace.Expr{Op: trace.Literal, Text: text} }

func node(op trace.Op, args ...*trace.Expr) *trace.Expr { return &trace.Expr{Op: op, Args: args} }

func glyphs(e Equation) string {
	var all strings.Builder
	e.Drawing.Walk(func(t canvas.Text) { all.WriteString(t.Body) }, func(canvas.Path) {})
	return all.String()
}

func TestBracketsComeFromPrecedence(t *testing.T) {
	a, b := number("1.5"), number("2")
	for want, e := range map[string]*trace.Expr{
		"y=(1,5+2)·2":   node(trace.Mul, node(trace.Add, a, b), b),
		"y=1,5−(1,5−2)": node(trace.Sub, a, node(trace.Sub, a, b)),
		"y=1,5+22":      node(trace.Div, node(trace.Add, a, b), b), // the bar holds the sum together
	} {
		if got := glyphs(Set(trace.Step{Symbol: "y", Formula: e}, UsualSize, 100)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWhatIsTooWideBreaksAndLosesNothing(t *testing.T) {
	sum := number("1.234567")
	for range 11 {
		sum = node(trace.Add, sum, number("1.234567"))
	}
	step := trace.Step{Symbol: "k", Formula: node(trace.Min, number("1"), node(trace.Div, number("5"), node(trace.Sqrt, sum)))}
	equation := Set(step, UsualSize, 60)
	if got := glyphs(equation); equation.IsWhole || equation.Drawing.Bounds().Max.X > 60 || strings.Count(got, "1,234567") != 12 || !strings.Contains(got, "]0,5") {
		t.Errorf("%s is %v wide", got, equation.Width)
	}
}
