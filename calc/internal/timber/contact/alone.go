package contact

import (
	"math"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// What a bearing needs as a position of its own.

// IsBeamEnd reports whether it is the end of a beam on a single support. A sill or an inner bearing may be what a beam lies on.
func (b *Bearing) IsBeamEnd() bool { return !b.isSill && !b.isInner }

// Describe names the variant.
func (b *Bearing) Describe() string {
	what := "Druck rechtwinklig zur Faser"
	how := ", unverstärkt"
	if b.isSloped() {
		what = "Druck unter " + unit.Angle.Exact(b.angle) + " zur Faser"
	}
	if b.isInner {
		what += " am inneren Auflager"
	}
	if b.screws != nil {
		how = ", verstärkt mit Vollgewindeschrauben"
	}
	return what + how
}

// Sketch draws the bearing with a piece of its beam.
func (b *Bearing) Sketch() trace.Sketch {
	if b.isSloped() {
		return b.slopedSketch()
	}
	h := b.seat.Depth
	start := 0.0
	end := b.Overhang + b.Length + max(1.2*h, b.Length)
	left := []trace.Point{draw.P(0, h), draw.P(0, 0)}
	if b.isInner {
		start, end = -max(h, b.Length/2), b.Length+max(h, b.Length/2)
		left = draw.Broken(draw.P(start, h), draw.P(start, 0))
	}
	v := draw.NewView("Ansicht")
	v.Shape(trace.Body, append(draw.Broken(draw.P(end, 0), draw.P(end, h)), left...)...)
	v.Grain(draw.P(end-0.5*h, 0.75*h), 0, 0.5*h)
	v.Measure(trace.Right, "h", h, draw.P(end, 0), draw.P(end, h))
	if b.isSill {
		v.Rect(trace.Support, start, h, end, h+b.thickness())
		v.Name("durchgehend gelagert", draw.P(end/2, h+b.thickness()/2))
	}
	v.Push("F_d", b.Elevation(v, 0, h), 90)
	section := b.Section("Schnitt", 0)
	if b.isSill { // A sill is loaded from above.
		v.Flip()
		section.Flip()
	}
	return draw.Sketch(v, section)
}

func (b *Bearing) slopedSketch() trace.Sketch {
	h := b.seat.Depth
	thickness := b.thickness()
	member := Slope{Depth: h, Pitch: 90 - b.angle, Seat: b.Length, Before: min(b.Overhang, 2*h), After: 1.2 * h, RunsOn: b.isInner || b.Overhang > 2*h}
	if b.isInner {
		member.Before = h + b.Length*math.Tan(member.Pitch*math.Pi/180)
	}
	v := draw.NewView("Ansicht")
	member.Draw(v)
	v.Rect(trace.Support, 0, -thickness, b.Length, 0)
	v.Measure(trace.Below, "l_A", b.Length, draw.P(0, -thickness), draw.P(b.Length, -thickness))
	if !member.RunsOn {
		v.Measure(trace.Aligned, "l_e", b.Overhang, member.At(-b.Overhang, h), member.At(0, h))
	}
	middle := draw.P(b.Length/2, 0)
	v.Push("F_d", draw.P(middle.X, -thickness), 90)
	v.Shape(trace.Axis, draw.Along(middle, 90, 0.6*h), middle, draw.Along(middle, member.Pitch, 0.6*h))
	v.Angles = append(v.Angles, trace.Angle{Vertex: middle, From: member.Pitch, To: 90, Label: "⟨alpha⟩ = " + unit.Angle.Exact(b.angle)})
	return draw.Sketch(v, b.Section("Schnitt", 0))
}

// Propose offers a longer bearing, screws and a wider bearing.
func (b *Bearing) Propose(search *design.Search) {
	for _, remedy := range b.Remedies(search, KeepAllElse) {
		search.Offer(remedy.Text, remedy.Edit)
	}
	search.OfferLeast("Auflagerbreite", keyWidth, design.Span{From: 40, To: b.seat.Width, Step: 10})
}
