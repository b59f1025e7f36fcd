package page

import (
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
	left, leftFits := halfStep(s)
	right, rightFits := halfStep(next)
	if !leftFits || !rightFits {
		return alone, 1
	}
	left.Put(right, halfWidth+halfGap, 0)
	row = Boxed(left, stepGap)
	if row.Height >= alone.Height+stepGap+step(next).Height {
		return alone, 1
	}
	row.Drawing.Line(0.1, canvas.Grey, canvas.P(Width/2, 0), canvas.P(Width/2, row.Height))
	return row, 2
}

// halfStep sets a step in half the width, if its equation takes one line there and no word of its clause is cut.
func halfStep(s trace.Step) (box text.Box, fits bool) {
	const equationLeft = halfLabelWidth + halfColumnGap
	equation := formula.Set(s, formula.UsualSize, Width)
	clause := clauseOf(s)
	clauseRoom := halfWidth - equationLeft - equation.Width - halfColumnGap
	if s.Check != nil || equation.LastLine > 0 || clauseRoom < Muted.WidestWord(clause) || stepLabel.WidestWord(s.Label) > halfLabelWidth {
		return box, false
	}
	box.Put(stepLabel.Block(s.Label, halfLabelWidth, 0), 0, 0)
	box.Put(equation.Box, equationLeft, 0)
	box.Put(Muted.Block(clause, clauseRoom, 1), halfWidth-clauseRoom, 0)
	return box, true
}
