package member

import (
	"math"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// The room for a rafter at its true pitch, in mm on paper.
const (
	slopeWidth  = 50
	slopeHeight = 26
)

// slopeView draws the rafter at its true pitch, on its purlins.
func (m *Member) slopeView() *draw.View {
	const purlin = 2.6
	v := draw.NewView("Sparren " + m.sectionText())
	sin, cos := math.Sincos(radians(m.pitch))
	length := m.bar.End - m.bar.Start
	scale := min(slopeWidth/(length*cos), slopeHeight/(length*sin))
	at := func(x float64) trace.Point { return draw.Along(draw.P(0, 0), m.pitch, scale*(x-m.bar.Start)) }
	foot, top := at(m.bar.Start), draw.Along(at(m.bar.End), m.pitch, purlin/2)
	depth := max(1.6, scale*m.h) / cos
	v.Shape(trace.Body, foot, top, draw.P(top.X, top.Y+depth), draw.P(foot.X, foot.Y+depth))
	for i, x := range m.bar.Supports {
		corner := at(x)
		if m.seat != nil { // the purlin reaches into the rafter
			corner = draw.P(corner.X-purlin/4, corner.Y+purlin/4*min(1, sin/cos))
		}
		v.Rect(trace.Cut, corner.X, corner.Y-purlin, corner.X+purlin, corner.Y)
		name := statics.SupportName(i)
		if i == m.held {
			name += " fest"
		}
		v.Write(name, draw.P(corner.X+purlin+1.5+0.7*float64(len(name)), corner.Y-purlin))
	}
	middle := at((m.bar.Start + m.bar.End) / 2)
	v.Write("⟨delta⟩ = "+unit.Angle.Exact(m.pitch), draw.P(middle.X-9*sin, middle.Y+depth+5*cos+2))
	first, last := at(0), at(m.bar.Supports[len(m.spans)])
	if last.Y-first.Y > 5 {
		right := top.X + 7
		v.Dimensions = append(v.Dimensions, trace.Dimension{
			From: draw.P(right, first.Y), To: draw.P(right, last.Y), Side: trace.Right, Label: metres(10 * math.Round(m.bar.Supports[len(m.spans)]*sin/10)),
		})
	}
	return v
}

// sectionView draws the section as it is turned, with the direction in which sideways loads count.
func (m *Member) sectionView() *draw.View {
	const longestSide = 15
	v := draw.NewView("Querschnitt " + m.sectionText())
	scale := longestSide / max(m.b, m.h)
	origin := draw.P(0, 0)
	base := draw.Along(origin, m.turn, scale*m.b)
	up := func(p trace.Point) trace.Point { return draw.Along(p, m.turn+90, scale*m.h) }
	v.Shape(trace.Cut, origin, base, up(base), up(origin))
	v.Shape(trace.Edge, draw.Along(origin, m.turn, -5), draw.Along(base, m.turn, 5))
	side := draw.Along(base, m.turn+90, scale*m.h/2)
	v.Shape(trace.Edge, side, draw.Along(side, m.turn, 7))
	neck := draw.Along(side, m.turn, 1.8)
	v.Shape(trace.Solid, side, draw.Along(neck, m.turn+90, 0.5), draw.Along(neck, m.turn-90, 0.5))
	tail := draw.Along(side, m.turn, 7)
	v.Write("seitlich", draw.P(tail.X+3, tail.Y+2.5))
	if m.turn > 0 {
		v.Write("⟨delta⟩ = "+unit.Angle.Exact(m.turn), draw.P(base.X+4, -4))
	}
	return v
}
