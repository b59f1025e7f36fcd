package formula

import (
	"slices"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The sizes of a formula, in points.
const (
	UsualSize    = 10
	SmallestSize = 8
)

// Equation is a step set in lines.
type Equation struct {
	text.Box         // its baseline is that of the first line
	LastLine float64 // the baseline of the last line
	IsWhole  bool    // it was broken before "=" only
}

// Set sets "symbol = formula = numbers = result" within a width.
// It breaks before "=", and only if that is not enough at operators.
func Set(step trace.Step, size, width float64) Equation {
	s := setter{size: size}
	symbol := text.Symbol(step.Symbol, size, canvas.Black)
	equals := s.spaced("=", relationSpace)
	indent := symbol.Width + equals.Width
	room := width - indent

	sides := make([][]text.Box, 0, 3)
	if step.Formula != nil && (step.Formula.Op != trace.Literal || step.Result.Text == "") {
		sides = append(sides, s.pieces(step.Formula, room))
	}
	if step.Substituted != nil && step.Substituted.Op != trace.Literal {
		sides = append(sides, setter{size: size, numbers: true}.pieces(step.Substituted, room))
	}
	if step.Result.Text != "" {
		sides = append(sides, []text.Box{s.result(step)})
	}

	lines := append(make([]text.Box, 0, 4), text.Row(text.Space(0), symbol))
	isWhole := true
	for i, side := range sides {
		isWhole = isWhole && len(side) == 1
		if i > 0 && lines[len(lines)-1].Width+equals.Width+totalWidth(side) > width {
			lines = append(lines, text.Space(symbol.Width))
		}
		lines[len(lines)-1].Put(equals, lines[len(lines)-1].Width, 0)
		for j, piece := range side {
			if j > 0 && lines[len(lines)-1].Width+piece.Width > width {
				lines = append(lines, text.Space(indent))
			}
			lines[len(lines)-1].Put(piece, lines[len(lines)-1].Width, 0)
		}
	}

	equation := Equation{IsWhole: isWhole}
	for i, line := range lines {
		if i > 0 {
			equation.LastLine = equation.Descent + s.em(0.45) + line.Ascent
		}
		equation.Put(line, 0, equation.LastLine)
	}
	return equation
}

func totalWidth(boxes []text.Box) (width float64) {
	for _, box := range boxes {
		width += box.Width
	}
	return width
}

func (s setter) result(step trace.Step) text.Box {
	result := trace.German(step.Result.Text)
	switch {
	case step.Check != nil && step.Check.Passed:
		result += " ≤ 1"
	case step.Check != nil:
		result += " > 1"
	case step.Unit == "°":
		result += step.Unit
	case step.Unit != "":
		result += " " + step.Unit
	}
	return s.upright(result)
}

// pieces sets an expression as one box if it fits, and else as boxes between which a line may break.
// What cannot be broken in two dimensions is rewritten in one: a fraction with a slash, a root as a power.
func (s setter) pieces(e *trace.Expr, room float64) []text.Box {
	if whole := s.set(e); whole.Width <= room || len(e.Args) == 0 {
		return []text.Box{whole}
	}
	room -= s.em(2) // for an operator or a bracket that is joined to a piece
	operand := func(i int, bracket bool) []text.Box {
		pieces := s.pieces(e.Args[i], room)
		switch {
		case bracket && len(pieces) == 1:
			return []text.Box{s.bracketed(pieces[0])}
		case bracket:
			return s.enclose(pieces)
		}
		return pieces
	}
	switch e.Op {
	case trace.Add, trace.Sub, trace.Mul, trace.Div:
		return slices.Concat(operand(0, e.Brackets(0)), prefix(s.operator(e.Op), operand(1, e.Brackets(1))))
	case trace.Neg:
		return prefix(s.upright("−"), operand(0, e.Args[0].Op != trace.Div))
	case trace.Pow:
		return s.raiseLast(operand(0, true), e.Args[1])
	case trace.Sqrt:
		return s.raiseLast(operand(0, true), &trace.Expr{Op: trace.Literal, Text: "0.5"})
	}
	arguments := operand(0, false)
	for i := 1; i < len(e.Args); i++ {
		arguments = slices.Concat(suffix(arguments, s.upright("; ")), operand(i, false))
	}
	return prefix(s.upright(functionNames[e.Op]), s.enclose(arguments))
}

func (s setter) enclose(pieces []text.Box) []text.Box {
	return suffix(prefix(s.upright("["), pieces), s.upright("]"))
}

func (s setter) raiseLast(pieces []text.Box, exponent *trace.Expr) []text.Box {
	last := &pieces[len(pieces)-1]
	*last = s.raise(*last, setter{size: s.font().Scaled(text.Script).Size}.set(exponent))
	return pieces
}

func prefix(box text.Box, pieces []text.Box) []text.Box {
	pieces[0] = text.Row(box, pieces[0])
	return pieces
}

func suffix(pieces []text.Box, box text.Box) []text.Box {
	pieces[len(pieces)-1] = text.Row(pieces[len(pieces)-1], box)
	return pieces
}
