package notch

import (
	"slices"

	"holznachweis/calc/internal/draw"
	"holznachweis/calc/internal/reinforcement"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Sketch draws the beam with its end at x = 0 and its lower face at y = 0.
func (n *notch) Sketch(*sheet.Sheet) trace.Sketch {
	// seat is the face that lies on the support, level that of the notch corner.
	seat, level := n.h-n.hEf, n.h-n.hEf
	if n.isOpposite {
		seat, level = 0, n.hEf
	}
	section := reinforcement.Section(n.reinforcement, n.b, n.h)
	if n.reinforcement == nil {
		section.Shape(trace.Hidden, draw.P(0, level), draw.P(n.b, level))
	}
	views := []*draw.View{n.elevation(seat, level), section}
	if n.bearing != nil && n.bearing.NeedsSection() {
		views = append(views, n.bearing.Section("Am Auflager", seat))
	}
	return draw.Sketch(views...)
}

func (n *notch) elevation(seat, level float64) *draw.View {
	v := draw.NewView("Ansicht")
	reaction := 0.2 * n.h // without a bearing, the overhang is not known
	if n.bearing != nil {
		reaction = n.bearing.Overhang + n.bearing.Length/2
	}
	corner := draw.P(reaction+n.x, level)
	busy := max(corner.X+n.taper, 2*reaction)
	if n.reinforcement != nil {
		busy = max(busy, corner.X+n.reinforcement.Reach())
	}
	end := busy + 0.8*n.h

	farEnd := draw.Broken(draw.P(end, 0), draw.P(end, n.h))
	if n.isOpposite {
		foot := draw.P(corner.X+n.taper, n.h)
		v.Shape(trace.Body, slices.Concat(farEnd, []trace.Point{foot, corner, draw.P(0, level), draw.P(0, 0)})...)
		v.Measure(trace.Above, "l_i", n.taper, corner, foot)
	} else {
		foot := draw.P(corner.X+n.taper, 0)
		v.Shape(trace.Body, slices.Concat(farEnd, []trace.Point{draw.P(0, n.h), draw.P(0, level), corner, foot})...)
		v.Measure(trace.Below, "l_i", n.taper, corner, foot)
	}
	v.Grain(draw.P(end-0.35*n.h, seat+0.6*n.hEf), 0, min(0.4*n.h, 2*n.hEf))
	v.Measure(trace.Left, "h_ef", n.hEf, draw.P(0, seat), draw.P(0, seat+n.hEf))
	v.Measure(trace.Right, "h", n.h, draw.P(end, 0), draw.P(end, n.h))

	support := n.support(v, draw.P(reaction, seat))
	v.Push("V_d", support, 90)
	if n.isOpposite {
		v.Shape(trace.Axis, draw.P(reaction, 0), draw.P(reaction, level))
		v.Measure(trace.Above, "x", n.x, draw.P(reaction, level), corner)
		return v
	}
	v.Measure(trace.Below, "x", n.x, support, corner)
	if n.reinforcement != nil {
		n.reinforcement.Elevation(v, reinforcement.Placement{From: corner})
	}
	crackEnd := draw.P(end-0.2*n.h, level)
	v.Shape(trace.Plane, corner, crackEnd)
	v.Name("Rissebene", draw.P(crackEnd.X-0.4*n.h, level))
	return v
}

// support draws the bearing or a pin below a point, and gives the point where the reaction acts.
func (n *notch) support(v *draw.View, at trace.Point) trace.Point {
	room, size := n.h, n.h/12
	if !n.isOpposite {
		room = 0.7 * (n.h - n.hEf)
		size = min(size, room, n.x)
	}
	if n.bearing != nil {
		return n.bearing.Elevation(v, at.Y, room)
	}
	v.Pin(at, size)
	return draw.P(at.X, at.Y-size)
}
