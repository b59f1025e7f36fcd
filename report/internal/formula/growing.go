package formula

import (
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The signs that grow with their content are drawn, since the font has them in one size only.

// glyphBrackets is the height in em up to which the font's own brackets are tall enough.
const glyphBrackets = 1.25

func (s setter) bracketed(inner text.Box) text.Box {
	if inner.Height() <= s.em(glyphBrackets) {
		return text.Row(s.upright("("), inner, s.upright(")"))
	}
	return text.Row(s.bracket(inner, false), inner, s.bracket(inner, true))
}

// bracket is a crescent as high as inner.
func (s setter) bracket(inner text.Box, closing bool) text.Box {
	top, bottom := -inner.Ascent-s.em(0.04), inner.Descent+s.em(0.04)
	height := bottom - top
	bulge := min(s.em(0.22)+0.03*height, s.em(0.42))
	margin := s.em(0.08)
	thickness := s.em(0.1)
	box := text.Box{Width: bulge + 2*margin, Ascent: -top, Descent: bottom, Drawing: canvas.NewDrawing()}
	tip, belly := margin+bulge, margin-bulge/3
	points := []canvas.Point{
		{X: tip, Y: top}, {X: belly, Y: top + height/4}, {X: belly, Y: bottom - height/4}, {X: tip, Y: bottom},
		{X: belly + thickness, Y: bottom - height/4}, {X: belly + thickness, Y: top + height/4}, {X: tip, Y: top},
	}
	for i := range points {
		if closing {
			points[i].X = box.Width - points[i].X
		}
	}
	box.Drawing.Path(canvas.Path{Points: points, Curved: true, Closed: true, Filled: true, Width: s.em(0.012)})
	return box
}

// brace is an opening brace as high as inner.
func (s setter) brace(inner text.Box) text.Box {
	top, bottom := -inner.Ascent, inner.Descent
	r := s.em(0.24) // the radius of its bends
	middle := (top + bottom) / 2
	box := text.Box{Width: 2 * r, Ascent: -top, Descent: bottom, Drawing: canvas.NewDrawing()}
	for _, end := range []float64{top, bottom} {
		inward := 1.5 * r
		if end == bottom {
			inward = -inward
		}
		box.Drawing.Path(canvas.Path{Curved: true, Width: s.em(0.058), Points: []canvas.Point{
			{X: 2 * r, Y: end}, {X: 1.2 * r, Y: end}, {X: r, Y: end + inward/3}, {X: r, Y: end + inward},
			{X: r, Y: end + inward}, {X: r, Y: middle - inward}, {X: r, Y: middle - inward},
			{X: r, Y: middle - inward/3}, {X: 0.8 * r, Y: middle}, {X: 0, Y: middle},
		}})
	}
	return box
}

// root is a radical whose bar spans inner.
func (s setter) root(inner text.Box) text.Box {
	top, bottom := -inner.Ascent-s.em(rootGap), inner.Descent-s.em(0.05)
	height := bottom - top
	sign := s.em(0.5) + 0.05*height
	hook := bottom - min(0.45*height, s.em(0.75))
	box := text.Box{Ascent: -top + s.em(ruleWidth)}
	box.Put(inner, sign+s.em(0.1), 0)
	box.Width += s.em(0.12)
	knee, foot := canvas.P(0.25*sign, hook), canvas.P(0.55*sign, bottom)
	box.Drawing.Line(s.em(ruleWidth), canvas.Black,
		canvas.P(0.05*sign, hook+s.em(0.1)), knee, foot, canvas.P(sign, top), canvas.P(box.Width-s.em(0.04), top))
	box.Drawing.Line(s.em(1.8*ruleWidth), canvas.Black, knee, canvas.P(foot.X-s.em(0.025), foot.Y-s.em(0.06)))
	return box
}
