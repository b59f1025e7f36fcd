package formula

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"holznachweis/calc/trace"
)

// Replace returns a copy of e with each symbol replaced.
func Replace(e *trace.Expr, with func(symbol string) *trace.Expr) *trace.Expr {
	if e.Op == trace.Symbol {
		return with(e.Text)
	}
	return mapArgs(e, func(arg *trace.Expr) *trace.Expr { return Replace(arg, with) })
}

// Rename gives each symbol its new name, and leaves e as it is.
func Rename(e *trace.Expr, nameOf func(symbol string) string) *trace.Expr {
	if e.Op != trace.Symbol {
		return mapArgs(e, func(arg *trace.Expr) *trace.Expr { return Rename(arg, nameOf) })
	}
	if name := nameOf(e.Text); name != e.Text {
		return &trace.Expr{Op: trace.Symbol, Text: name}
	}
	return e
}

// WithoutUnitFactors drops factors such as 10^3. They belong to the numbers, not to the law.
func WithoutUnitFactors(e *trace.Expr) *trace.Expr {
	if e.Op == trace.Mul && e.Args[1].Op == trace.Pow && e.Args[1].Args[0].Text == "10" {
		return WithoutUnitFactors(e.Args[0])
	}
	return mapArgs(e, WithoutUnitFactors)
}

// mapArgs gives e itself if no argument changes. Expressions are never altered, so they may share their parts.
func mapArgs(e *trace.Expr, f func(*trace.Expr) *trace.Expr) *trace.Expr {
	mapped := e
	for i, arg := range e.Args {
		changed := f(arg)
		if changed == arg {
			continue
		}
		if mapped == e {
			mapped = &trace.Expr{Op: e.Op, Args: slices.Clone(e.Args)}
		}
		mapped.Args[i] = changed
	}
	return mapped
}

// Inline writes a short expression as running text, for the cell of a table.
func Inline(e *trace.Expr) string {
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		args[i] = Inline(arg)
		if e.Brackets(i) {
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

// Spell puts other symbols into the text of a formula, so that one whole formula can serve as a term of many sums.
func Spell(text string, symbols map[string]string) string {
	var renamed strings.Builder
	isPartOfName := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for text != "" {
		length := strings.IndexFunc(text+" ", func(r rune) bool { return !isPartOfName(r) })
		word := text[:max(1, length)]
		renamed.WriteString(cmp.Or(symbols[word], word))
		text = text[len(word):]
	}
	return renamed.String()
}
