// Package formula typesets expressions: each construct is a box with width, ascent and descent.
package formula

import (
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The spacing table, in em.
const (
	axisHeight    = 0.26 // of a fraction's bar and a minus, above the baseline
	ruleWidth     = 0.048
	relationSpace = 0.28
	sumSpace      = 0.22
	productSpace  = 0.14
	slashSpace    = 0.05
	thinSpace     = 0.16
	fractionGap   = 0.14
	fractionEdge  = 0.12
	rootGap       = 0.14
	rowGap        = 0.35
)

// setter sets expressions at one size.
type setter struct {
	size    float64
	numbers bool // the angles in sin, cos and tan are numbers, and get their °
	nested  bool // it is within a fraction
}

func (s setter) font() canvas.Font { return canvas.Font{Face: canvas.Serif, Size: s.size} }

func (s setter) em(share float64) float64 { return share * s.font().Em() }

func (s setter) upright(body string) text.Box { return text.Run(body, s.font(), canvas.Black) }

var signMemo, numberMemo text.Memo[text.Box]

func (s setter) number(written string) text.Box {
	request := text.Request{Body: written, Style: text.Style{Font: s.font()}}
	return numberMemo.Get(request, func() text.Box { return s.upright(trace.German(written)) })
}

// spaced sets a sign with a space, in em, on both sides.
func (s setter) spaced(sign string, space float64) text.Box {
	request := text.Request{Body: sign, Style: text.Style{Font: s.font()}, Width: space}
	return signMemo.Get(request, func() text.Box {
		return text.Row(text.Space(s.em(space)), s.upright(sign), text.Space(s.em(space))).Frozen()
	})
}

func (s setter) operator(op trace.Op) text.Box {
	switch op {
	case trace.Add:
		return s.spaced("+", sumSpace)
	case trace.Sub:
		return s.spaced("−", sumSpace)
	case trace.Div:
		return s.spaced("/", productSpace)
	}
	return s.spaced("·", productSpace)
}

func (s setter) set(e *trace.Expr) text.Box {
	switch e.Op {
	case trace.Literal:
		return s.number(e.Text)
	case trace.Symbol:
		return text.Symbol(e.Text, s.size, canvas.Black)
	case trace.Pi:
		return s.upright("π")
	case trace.Add, trace.Sub:
		return text.Row(s.summand(e, 0), s.operator(e.Op), s.summand(e, 1))
	case trace.Mul:
		return text.Row(s.operand(e, 0), s.operator(e.Op), s.operand(e, 1))
	case trace.Neg:
		return text.Row(s.upright("−"), s.operand(e, 0))
	case trace.Div:
		s.nested = true
		return s.fraction(s.flat(e.Args[0]), s.flat(e.Args[1]))
	case trace.Pow:
		return s.power(e)
	case trace.Sqrt:
		return s.root(s.set(e.Args[0]))
	case trace.Min, trace.Max:
		return s.cases(e)
	}
	return s.trigonometric(e, nil)
}

// needsBrackets is Expr.Brackets, but a stacked fraction or a product holds together by itself.
func needsBrackets(e *trace.Expr, i int) bool {
	if inner := e.Args[i].Op; e.Op != trace.Pow && inner == trace.Div || e.Op == trace.Mul && inner == trace.Mul {
		return false
	}
	return e.Brackets(i)
}

func (s setter) operand(e *trace.Expr, i int) text.Box {
	if needsBrackets(e, i) {
		return s.bracketed(s.set(e.Args[i]))
	}
	return s.set(e.Args[i])
}

func (s setter) summand(e *trace.Expr, i int) text.Box {
	if s.nested && e.Args[i].Op == trace.Div {
		return s.flat(e.Args[i])
	}
	return s.operand(e, i)
}

// flat sets a division by one number or symbol with a slash, which spares a fraction a third storey.
func (s setter) flat(e *trace.Expr) text.Box {
	if e.Op != trace.Div || len(e.Args[1].Args) > 0 || e.Brackets(1) {
		return s.set(e)
	}
	return text.Row(s.operand(e, 0), s.spaced("/", slashSpace), s.set(e.Args[1]))
}

func (s setter) fraction(above, below text.Box) text.Box {
	edge := s.em(fractionEdge)
	bar := -s.em(axisHeight)
	width := max(above.Width, below.Width) + 2*edge
	box := text.Box{Width: width + edge}
	box.Put(above, (box.Width-above.Width)/2, bar-s.em(fractionGap)-above.Descent)
	box.Put(below, (box.Width-below.Width)/2, bar+s.em(fractionGap)+below.Ascent)
	box.Drawing.Line(s.em(ruleWidth), canvas.Black, canvas.P(edge/2, bar), canvas.P(edge/2+width, bar))
	return box
}

func (s setter) power(e *trace.Expr) text.Box {
	exponent := setter{size: s.font().Scaled(text.Script).Size}.exponent(e.Args[1])
	if op := e.Args[0].Op; op == trace.Sin || op == trace.Cos || op == trace.Tan {
		return s.trigonometric(e.Args[0], &exponent)
	}
	if e.Args[0].Op == trace.Symbol { // the exponent stands above the subscript
		name, _, _ := strings.Cut(e.Args[0].Text, "_")
		box := text.Row(text.Space(0), s.set(e.Args[0]))
		box.Put(exponent, text.Symbol(name, s.size, canvas.Black).Width+s.em(0.03), -s.em(0.5))
		return box
	}
	return s.raise(s.operand(e, 0), exponent)
}

var superscripts = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// exponent sets a number or a letter so that it stays an exponent when it is copied: 10³, never 103.
func (s setter) exponent(e *trace.Expr) text.Box {
	written := e.String()
	font := s.font()
	body := trace.German(written)
	copied := superscripts.Replace(written)
	switch {
	case e.Op == trace.Symbol && len(written) == 1:
		font.Face = canvas.Italic
		copied = "^" + body
	case strings.Trim(written, "-.0123456789") != "":
		return s.set(e)
	case strings.Contains(written, "."):
		copied = "^" + body
	}
	drawing := canvas.NewText(canvas.Text{Body: body, Font: font, Copied: copied})
	return text.Box{Width: font.Width(body), Ascent: font.Ascent(), Descent: font.Descent(), Drawing: drawing}
}

func (s setter) raise(base, exponent text.Box) text.Box {
	var box text.Box
	box.Put(base, 0, 0)
	box.Put(exponent, base.Width+s.em(0.03), -max(s.em(0.38), base.Ascent-s.em(0.42)))
	return box
}

var functionNames = map[trace.Op]string{trace.Sin: "sin", trace.Cos: "cos", trace.Tan: "tan", trace.Min: "min", trace.Max: "max"}

// trigonometric sets "sin α", or "sin² α" with an exponent.
func (s setter) trigonometric(e *trace.Expr, exponent *text.Box) text.Box {
	name := s.upright(functionNames[e.Op])
	if exponent != nil {
		name = s.raise(name, *exponent)
	}
	argument := e.Args[0]
	angle := s.set(argument)
	switch {
	case s.numbers && argument.Op == trace.Literal:
		angle = text.Row(angle, s.upright("°"))
	case s.numbers && argument.Op == trace.Div:
		angle = s.fraction(text.Row(s.set(argument.Args[0]), s.upright("°")), s.set(argument.Args[1]))
	case len(argument.Args) > 0 && argument.Op != trace.Div:
		angle = s.bracketed(angle)
	}
	return text.Row(name, text.Space(s.em(thinSpace)), angle)
}

// cases sets min or max with a brace before its stacked arguments.
func (s setter) cases(e *trace.Expr) text.Box {
	rows := make([]text.Box, len(e.Args))
	height := -s.em(rowGap)
	for i, arg := range e.Args {
		rows[i] = s.set(arg)
		// A small stacked fraction would read as two more rows.
		if arg.Op == trace.Div && len(arg.Args[0].Args)+len(arg.Args[1].Args) == 0 {
			rows[i] = text.Row(s.set(arg.Args[0]), s.operator(trace.Div), s.set(arg.Args[1]))
		}
		height += rows[i].Height() + s.em(rowGap)
	}
	var stack text.Box
	y := -s.em(axisHeight) - height/2
	for _, row := range rows {
		stack.Put(row, 0, y+row.Ascent)
		y += row.Height() + s.em(rowGap)
	}
	return text.Row(s.upright(functionNames[e.Op]), text.Space(s.em(thinSpace)), s.brace(stack), text.Space(s.em(thinSpace)), stack)
}
