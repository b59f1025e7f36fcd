package page

import (
	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/formula"
	"holznachweis/report/internal/text"
)

// The three columns of a step, in mm.
const (
	labelWidth  = 35
	clauseWidth = 26
	columnGap   = 3
	formulaLeft = labelWidth + columnGap
	formulaEnd  = Width - clauseWidth - columnGap
	wideLeft    = 6 // of a formula that stands below its label
)

// stepGap is the space above a step, in mm.
const stepGap = 2.1

var stepLabel = text.NewStyle(canvas.Sans, 7.8, canvas.Black)

func sizeOf(s trace.Step) float64 {
	if s.IsBrief {
		return formula.UsualSize - 1
	}
	return formula.UsualSize
}

// fit sets a formula beside its label if that works without a break inside an expression; else below it, and then smaller.
func fit(s trace.Step) (equation formula.Equation, isBeside bool) {
	end := float64(formulaEnd)
	if s.IsBrief && s.Check == nil { // it may use what a short clause leaves of its column
		end = max(end, Width-Muted.Width(clauseOf(s))-columnGap)
	}
	equation = formula.Set(s, sizeOf(s), end-formulaLeft)
	if equation.IsWhole {
		return equation, true
	}
	for size := sizeOf(s); size >= formula.SmallestSize; size-- {
		equation = formula.Set(s, size, end-wideLeft)
		if equation.IsWhole {
			return equation, false
		}
	}
	return formula.Set(s, formula.UsualSize-1, end-wideLeft), false
}

func step(s trace.Step) Element {
	var box text.Box
	equation, isBeside := fit(s)
	if isBeside {
		box.Put(stepLabel.Block(s.Label, labelWidth, 0), 0, 0)
		box.Put(equation.Box, formulaLeft, 0)
	} else {
		box.Put(stepLabel.Block(s.Label, formulaEnd, 0), 0, 0)
		box.Put(equation.Box, wideLeft, box.Descent+1.2+equation.Ascent)
	}
	clause := clauseOf(s)
	if s.Check == nil {
		box.Put(Muted.Block(clause, clauseWidth, 1), Width-clauseWidth, 0)
		return Boxed(box, stepGap)
	}

	putVerdict(&box, s)
	d := canvas.NewDrawing()
	d.Box(-0.8, 0, Width+1.6, box.Height()+2*checkPadding, canvas.Pale)
	d.Place(box.Drawing, 0, checkPadding+box.Ascent)
	return Element{Drawing: d, Height: box.Height() + 2*checkPadding, Before: stepGap}
}

// checkPadding is the margin of the pale band around a check, in mm.
const checkPadding = 1.3

func putVerdict(box *text.Box, s trace.Step) {
	word := verdictStyle(*s.Check).Line(s.Check.Word())
	box.Put(word, Width-word.Width, -1.5)
	box.Put(Muted.Block(clauseOf(s), clauseWidth, 1), Width-clauseWidth, 1.9)
}

func clauseOf(s trace.Step) string {
	if s.Remark == "" {
		return s.Clause
	}
	return s.Clause + "\n" + s.Remark
}

func verdictColor(passed bool) canvas.Color {
	if passed {
		return canvas.Good
	}
	return canvas.Bad
}

func verdictStyle(c trace.Check) text.Style {
	if !c.Counts {
		return Plain
	}
	return text.Style{Font: Strong.Font, Color: verdictColor(c.Passed)}
}
