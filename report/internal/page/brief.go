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
	if s.Check != nil {
		return alone, 1
	}
	if next.Check != nil {
		return besideCheck(s, next)
	}
	for _, setHalf := range []func(trace.Step) (text.Box, bool){halfStep, halfStepBelowLabel} {
		left, leftFits := setHalf(s)
		right, rightFits := setHalf(next)
		if !leftFits || !rightFits {
			continue
		}
		left.Put(right, halfWidth+halfGap, 0)
		row = Boxed(left, stepGap)
		if row.Height < alone.Height+stepGap+step(next).Height {
			row.Drawing.Line(0.1, canvas.Grey, canvas.P(Width/2, 0), canvas.P(Width/2, row.Height))
			return row, 2
		}
	}
	return alone, 1
}

// besideCheck sets a step to the left of the check that follows from it, if both fit.
func besideCheck(s, check trace.Step) (row Element, count int) {
	const left = halfWidth + halfGap
	own, fits := halfStepBelowLabel(s)
	equation := formula.Set(check, sizeOf(check), Width)
	if !fits || equation.LastLine > 0 || left+equation.Width+columnGap > Width-clauseWidth {
		return step(s), 1
	}
	var verdict text.Box
	verdict.Put(equation.Box, left, 0)
	putVerdict(&verdict, check)
	height := max(own.Height(), verdict.Height()+2*checkPadding)
	d := canvas.NewDrawing()
	d.Box(Width/2, 0, Width/2+0.8, height, canvas.Pale)
	d.Place(own.Drawing, 0, own.Ascent)
	d.Place(verdict.Drawing, 0, (height-verdict.Height())/2+verdict.Ascent)
	return Element{Drawing: d, Height: height, Before: stepGap}, 2
}

// halfStepBelowLabel sets label and clause in one line, and below them an equation that takes most of half the width.
func halfStepBelowLabel(s trace.Step) (box text.Box, fits bool) {
	const indent = 3
	equation := formula.Set(s, sizeOf(s), Width)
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
	equation := formula.Set(s, sizeOf(s), Width)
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
