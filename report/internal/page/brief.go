package page

import (
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/formula"
	"holznachweis/report/internal/text"
)

// The measures of two steps in one row, in mm.
const (
	halfGap        = 4
	halfWidth      = (Width - halfGap) / 2.0
	halfLabelWidth = 28
	halfColumnGap  = 1.5
)

// stepRow sets a step, and beside it the one that follows if both are brief and that saves height.
// It gives the number of steps that it has set.
func stepRow(s trace.Step, following []trace.Block) (row Element, count int) {
	alone := step(s)
	if !s.IsBrief || len(following) == 0 {
		return alone, 1
	}
	next, isStep := following[0].(trace.Step)
	if !isStep || !next.IsBrief {
		return alone, 1
	}
	if s.Check != nil || next.Check != nil {
		return alone, 1
	}
	for _, setHalf := range []func(trace.Step) (text.Box, bool){halfStep, halfStepBelowLabel} {
		left, leftFits := setHalf(s)
		right, rightFits := setHalf(next)
		if !leftFits || !rightFits {
			continue
		}
		left.Put(right, halfWidth+halfGap, 0)
		row = Boxed(left, stepGap)
		if row.Height < alone.Height+step(next).Height {
			row.Drawing.Line(0.1, canvas.Grey, canvas.P(Width/2, 0), canvas.P(Width/2, row.Height))
			return row, 2
		}
	}
	return alone, 1
}

// halfStepBelowLabel sets label and clause in one line, and below them an equation that takes most of half the width.
func halfStepBelowLabel(s trace.Step) (box text.Box, fits bool) {
	const indent = 3
	equation := formula.Set(s, formula.UsualSize, Width)
	label, clause := stepLabel.Line(s.Label), Muted.Line(strings.TrimPrefix(strings.ReplaceAll(clauseOf(s), "\n", "; "), "; "))
	if equation.LastLine > 0 || indent+equation.Width > halfWidth || label.Width+columnGap+clause.Width > halfWidth {
		return box, false
	}
	box.Put(label, 0, 0)
	box.Put(clause, halfWidth-clause.Width, 0)
	box.Put(equation.Box, indent, box.Descent+0.8+equation.Ascent)
	return box, true
}

// halfStep sets a step in half the width, if its equation takes one line there and no word of its clause is cut.
func halfStep(s trace.Step) (box text.Box, fits bool) {
	const equationLeft = halfLabelWidth + halfColumnGap
	equation := formula.Set(s, formula.UsualSize, Width)
	clause := clauseOf(s)
	clauseRoom := halfWidth - equationLeft - equation.Width - halfColumnGap
	if equation.LastLine > 0 || clauseRoom < Muted.WidestWord(clause) || stepLabel.WidestWord(s.Label) > halfLabelWidth {
		return box, false
	}
	box.Put(stepLabel.Block(s.Label, halfLabelWidth, 0), 0, 0)
	box.Put(equation.Box, equationLeft, 0)
	box.Put(Muted.Block(clause, clauseRoom, 1), halfWidth-clauseRoom, 0)
	return box, true
}
