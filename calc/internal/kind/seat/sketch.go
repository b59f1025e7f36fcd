package seat

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/trace"
)

// Sketch draws the rafter with the inner corner of its seat at the origin.
func (k *detail) Sketch(s *sheet.Sheet, _ load.Case) trace.Sketch {
	sin, cos := math.Sincos(k.pitch * math.Pi / 180)
	face, length := k.cut/sin, s.Value("l")        // the level face, and the part of it that bears
	shown := max(0.5*k.PurlinWidth, 1.3*k.cut/cos) // of the purlin's depth
	rafter := contact.Slope{Depth: k.h, Pitch: k.pitch, Seat: face, Before: k.cut*sin/cos + 0.8*k.h, After: max(1.1*k.h, k.PurlinWidth-face), RunsOn: true}
	v := draw.NewView("Ansicht")
	rafter.Draw(v)
	v.Shape(trace.Cut, append(draw.Broken(draw.P(0, -shown), draw.P(k.PurlinWidth, -shown)), draw.P(k.PurlinWidth, 0), trace.Point{})...)
	v.Shape(trace.Hidden, trace.Point{}, rafter.At(-rafter.Before, k.cut))
	v.Measure(trace.Aligned, "t", k.cut, rafter.At(-rafter.Before, 0), rafter.At(-rafter.Before, k.cut))
	v.Measure(trace.Below, "l", math.Round(10*length)/10, trace.Point{}, draw.P(length, 0))
	v.Measure(trace.Below, "b_P", k.PurlinWidth, draw.P(0, -shown), draw.P(k.PurlinWidth, -shown))
	v.Push("F_d", draw.P(length/2, 0), -90)
	top := rafter.At(-0.6*rafter.Before, k.h)
	v.Shape(trace.Axis, top, draw.P(top.X+0.7*k.h, top.Y))
	v.Angles = append(v.Angles, trace.Angle{Vertex: top, To: k.pitch, Label: "⟨delta⟩ = " + unit.Angle.Exact(k.pitch)})

	section := draw.NewView("Schnitt am Auflager")
	height := k.h - k.cut
	section.Shape(trace.Body, slices.Concat(draw.Broken(draw.P(-0.7*k.b, 0), draw.P(-0.7*k.b, -shown)), draw.Broken(draw.P(1.7*k.b, -shown), draw.P(1.7*k.b, 0)))...)
	section.Grain(draw.P(k.b/2, -shown/2), 0, min(k.b, 2*shown))
	section.Shape(trace.Cut, append(draw.Broken(draw.P(0, height), draw.P(k.b, height)), draw.P(k.b, 0), trace.Point{})...)
	section.Measure(trace.Above, "b", k.b, draw.P(0, height), draw.P(k.b, height))
	section.Name("Pfette", draw.P(1.4*k.b, -0.2*shown))
	return draw.Sketch(v, section)
}
