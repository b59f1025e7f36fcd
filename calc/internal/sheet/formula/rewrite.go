package formula

import (
	"strings"

	"holznachweis/calc/trace"
)

// Replace returns a copy of e with each symbol replaced.
func Replace(e *trace.Expr, with func(symbol string) *trace.Expr) *trace.Expr {
	if e.Op == trace.Symbol {
		return with(e.Text)
	}
	return mapArgs(e, func(arg *trace.Expr) *trace.Expr { return Replace(arg, with) })
}

// WithoutUnitFactors drops factors such as 10^3. They belong to the numbers, not to the law.
func WithoutUnitFactors(e *trace.Expr) *trace.Expr {
	if e.Op == trace.Mul && e.Args[1].Op == trace.Pow && e.Args[1].Args[0].Text == "10" {
		return WithoutUnitFactors(e.Args[0])
	}
	return mapArgs(e, WithoutUnitFactors)
}

func mapArgs(e *trace.Expr, f func(*trace.Expr) *trace.Expr) *trace.Expr {
	if len(e.Args) == 0 {
		return e
	}
	mapped := &trace.Expr{Op: e.Op, Args: make([]*trace.Expr, len(e.Args))}
	for i, arg := range e.Args {
		mapped.Args[i] = f(arg)
	}
	return mapped
}

// Inline writes a short expression as running text, for the cell of a table.
func Inline(e *trace.Expr) string {
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = Inline(arg); e.Brackets(i) {
			args[i] = "(" + args[i] + ")"
		}
	}
	switch e.Op {
	case trace.Literal:
		return trace.German(e.Text)
	case trace.Symbol:
		return "⟨" + e.Text + "⟩"
	case trace.Add:
		return args[0] + " + " + args[1]
	case trace.Sub:
		return args[0] + " − " + args[1]
	case trace.Mul:
		return args[0] + "\u00a0·\u00a0" + args[1]
	case trace.Div:
		return args[0] + "/" + args[1]
	case trace.Max:
		return "max(" + strings.Join(args, "; ") + ")"
	}
	if e.Op == trace.Pow && args[1] == "2" {
		return args[0] + "²"
	}
	return e.String()
}
