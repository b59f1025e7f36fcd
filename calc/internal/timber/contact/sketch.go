package contact

import (
	"fmt"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// thickness is how high the support is drawn. The input does not say.
func (b *Bearing) thickness() float64 { return min(max(b.seat.Depth/12, b.Length/6), b.Length/2) }

// Elevation draws the bearing below the face y of a beam that ends at x = 0,
// at most room high. It gives the point where the reaction acts.
func (b *Bearing) Elevation(v *draw.View, y, room float64) trace.Point {
	left := b.Overhang
	right := b.Overhang + b.Length
	bottom := y - min(b.thickness(), room)
	v.Rect(b.pen(), left, bottom, right, y)
	v.Measure(trace.Below, "l_e", b.Overhang, draw.P(0, y), draw.P(left, bottom))
	v.Measure(trace.Below, "l_A", b.Length, draw.P(left, bottom), draw.P(right, bottom))
	if g := b.screws; g != nil {
		tip := y + g.Length
		for i := range g.rows {
			v.Bar(g.end+float64(i)*g.along, y, tip, g.Diameter)
		}
		if !b.isInner {
			v.Measure(trace.Above, "a_3_c"+suffix, g.end, draw.P(0, tip), draw.P(g.end, tip))
		}
		if g.rows > 1 {
			v.Measure(trace.Above, "a_1"+suffix, g.along, draw.P(g.end, tip), draw.P(g.end+g.along, tip))
		}
		v.Name(fmt.Sprintf("%d × %s", g.rows*g.count, g.Name()), draw.P(g.end+float64(g.rows-1)*g.along, y+0.7*g.Length))
	}
	return draw.P((left+right)/2, bottom)
}

func (b *Bearing) pen() trace.Pen {
	if b.screws != nil {
		return trace.Solid // the steel plate
	}
	return trace.Support
}

// ScrewLength is how far screws reach above the bearing, or 0.
func (b *Bearing) ScrewLength() float64 {
	if b.screws == nil {
		return 0
	}
	return b.screws.Length
}

// NeedsSection reports whether the beam's own section leaves something of the bearing untold.
func (b *Bearing) NeedsSection() bool { return b.screws != nil || b.width != b.seat.Width }

// Section draws the section through the bearing, whose face lies at y.
func (b *Bearing) Section(title string, y float64) *draw.View {
	v := draw.NewView(title)
	width, top := b.seat.Width, y+b.seat.Depth
	left, bottom := (width-b.width)/2, y-b.thickness()
	v.Rect(trace.Cut, 0, y, width, top)
	v.Rect(b.pen(), left, bottom, left+b.width, y)
	v.Measure(trace.Below, "b_A", b.width, draw.P(left, bottom), draw.P(left+b.width, bottom))
	if !b.seat.BelowNotch {
		v.Measure(trace.Above, "b", width, draw.P(0, top), draw.P(width, top))
	}
	if g := b.screws; g != nil {
		reinforcement.Across(v, g.count, g.across, g.Diameter, width, y, y+g.Length, suffix)
		v.Measure(trace.Right, "l"+suffix, g.Length, draw.P(width, y), draw.P(width, y+g.Length))
	}
	return v
}
