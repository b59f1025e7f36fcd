package tenon

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/trace"
)

// Sketch draws the joist with its shoulder at x = 0 and its lower face at y = 0.
func (t *tenon) Sketch(*sheet.Sheet, load.Case) trace.Sketch {
	v := draw.NewView("Ansicht")
	end, top := 1.2*t.h, t.below+t.height
	tip := []trace.Point{draw.P(0, top), draw.P(-t.length, top), draw.P(-t.length, t.below), draw.P(0, t.below)}
	if m := t.main; m != nil {
		bottom := t.h - m.h
		var opposite []trace.Point
		if m.isTwoSided {
			opposite = []trace.Point{draw.P(-m.b, t.below), draw.P(t.length-m.b, t.below), draw.P(t.length-m.b, top), draw.P(-m.b, top)}
		}
		v.Shape(trace.Cut, slices.Concat([]trace.Point{draw.P(-m.b, bottom)}, opposite, []trace.Point{draw.P(-m.b, t.h), draw.P(0, t.h)}, tip, []trace.Point{draw.P(0, bottom)})...)
		if m.isTwoSided {
			t.drawOpposite(v)
		}
		v.Shape(trace.Plane, draw.P(-t.length, t.below), draw.P(-m.b, t.below))
		v.Measure(trace.Above, "b_H", m.b, draw.P(-m.b, t.h), draw.P(0, t.h))
		v.Measure(trace.Left, "h_e_H", t.belowMortise(), draw.P(-m.b, bottom), draw.P(-m.b, t.below))
		v.Measure(trace.Left, "h_H", m.h, draw.P(-m.b, bottom), draw.P(-m.b, t.h))
	}
	v.Shape(trace.Body, slices.Concat(draw.Broken(draw.P(end, 0), draw.P(end, t.h)), []trace.Point{draw.P(0, t.h)}, tip, []trace.Point{{}})...)
	v.Grain(draw.P(0.6*end, 0.75*t.h), 0, 0.4*t.h)
	if t.below > 0 {
		v.Shape(trace.Plane, draw.P(0, t.below), draw.P(0.6*end, t.below))
		v.Name("Rissebene", draw.P(0.35*end, t.below))
	}
	v.Push("V_d", draw.P(-t.length/2, t.below), -90)
	v.Measure(trace.Below, "l_z", t.length, draw.P(-t.length, t.below), draw.P(0, t.below))
	v.Measure(trace.Right, "h_u", t.below, draw.P(end, 0), draw.P(end, t.below))
	v.Measure(trace.Right, "h_z", t.height, draw.P(end, t.below), draw.P(end, top))
	v.Measure(trace.Right, "h_o", math.Round(100*(t.h-top))/100, draw.P(end, top), draw.P(end, t.h))
	v.Measure(trace.Right, "h", t.h, draw.P(end, 0), draw.P(end, t.h))

	front := draw.NewView("Stirnansicht")
	front.Rect(trace.Body, 0, 0, t.b, t.h)
	front.Rect(trace.Cut, 0, t.below, t.b, top)
	front.Measure(trace.Above, "b", t.b, draw.P(0, t.h), draw.P(t.b, t.h))
	return draw.Sketch(v, front)
}

// drawOpposite adds a stub of the joist that enters the main beam from the other side.
func (t *tenon) drawOpposite(v *draw.View) {
	face, top := -t.main.b, t.below+t.height
	end := face - 0.4*t.h
	tenon := []trace.Point{draw.P(face, t.h), draw.P(face, top), draw.P(face+t.length, top), draw.P(face+t.length, t.below), draw.P(face, t.below), draw.P(face, 0)}
	v.Shape(trace.Body, append(tenon, draw.Broken(draw.P(end, 0), draw.P(end, t.h))...)...)
	v.Push("V_d", draw.P(face+t.length/2, t.below), -90)
}
