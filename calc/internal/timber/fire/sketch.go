package fire

import (
	"strconv"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// sketch draws the charred section with what remains of it.
func (f *Fire) sketch(b, h float64) trace.Sketch {
	const longestSide = 22 // on paper, in mm
	scale := longestSide / max(b, h)
	width, depth := f.Section(b, h)
	char := scale * f.depth()
	v := draw.NewView("")
	v.Shapes = append(v.Shapes, trace.Shape{
		Pen: trace.Shade, Darkness: 0.6, Points: []trace.Point{draw.P(0, 0), draw.P(scale*b, 0), draw.P(scale*b, scale*h), draw.P(0, scale*h)},
	})
	v.Rect(trace.Body, char, char, char+scale*width, char+scale*depth)
	v.Write("Querschnitt "+unit.None.Exact(b)+"/"+unit.MM(h), draw.P(-24, scale*h/2))
	v.Write("nach "+strconv.Itoa(f.Minutes)+" Minuten "+unit.None.Exact(width)+"/"+unit.MM(depth), draw.P(scale*b+26, scale*h/2))
	return draw.Schematic(v)
}
