package notch

import (
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// Sketch draws the beam with its end at x = 0 and its lower face at y = 0.
func (n *notch) Sketch(*sheet.Sheet, load.Case) trace.Sketch {
	// seat is the face that lies on the support, level that of the notch corner.
	seat, level := n.h-n.hEf, n.h-n.hEf
	if n.isOpposite {
		seat, level = 0, n.hEf
	}
	section := reinforcement.Section(n.reinforcement, n.b, n.h)
	if n.reinforcement == nil {
		section.Shape(trace.Hidden, draw.P(0, level), draw.P(n.b, level))
	}
	top := n.drawnDepth()
	views := []*draw.View{n.elevation(seat, level, top), section}
	if n.bearing != nil && n.bearing.NeedsSection() {
		views = append(views, n.bearing.Section("Am Auflager", seat))
	}
	if top == n.h {
		return draw.Sketch(views...)
	}
	for _, v := range views {
		v.Shorten(top)
	}
	sketch := draw.Sketch(views...)
	sketch.Note = draw.ShortenedNote
	return sketch
}

// drawnDepth is less than h where a small notch would vanish below a deep beam.
func (n *notch) drawnDepth() float64 {
	busy := n.h - n.hEf
	if n.bearing != nil {
		busy += n.bearing.ScrewLength()
	}
	if n.reinforcement != nil {
		busy = max(busy, n.reinforcement.Height())
	}
	needed := max(1.6*busy, 3*(n.h-n.hEf), 2*n.x+n.taper, 500)
	if !n.isOpposite && n.h > 1.5*needed {
		return needed
	}
	return n.h
}

// elevation draws the beam up to top.
func (n *notch) elevation(seat, level, top float64) *draw.View {
	v := draw.NewView("Ansicht")
	reaction := 0.2 * top // Without a bearing the overhang is not known, so any will do.
	if n.bearing != nil {
		reaction = n.bearing.Overhang + n.bearing.Length/2
	}
	corner := draw.P(reaction+n.x, level)
	busy := max(corner.X+n.taper, 2*reaction)
	if n.reinforcement != nil {
		busy = max(busy, corner.X+n.reinforcement.Reach())
	}
	end := busy + 0.8*top

	remaining := n.hEf - (n.h - top)
	farEnd := draw.Broken(draw.P(end, 0), draw.P(end, top))
	if n.isOpposite {
		foot := draw.P(corner.X+n.taper, top)
		v.Shape(trace.Body, slices.Concat(farEnd, []trace.Point{foot, corner, draw.P(0, level), draw.P(0, 0)})...)
		v.Measure(trace.Above, "l_i", n.taper, corner, foot)
	} else {
		foot := draw.P(corner.X+n.taper, 0)
		v.Shape(trace.Body, slices.Concat(farEnd, []trace.Point{draw.P(0, top), draw.P(0, level), corner, foot})...)
		v.Measure(trace.Below, "l_i", n.taper, corner, foot)
	}
	v.Grain(draw.P(end-0.35*top, seat+0.55*remaining), 0, min(0.4*top, 2*remaining))
	v.Measure(trace.Left, "h_ef", n.hEf, draw.P(0, seat), draw.P(0, seat+remaining))
	v.Measure(trace.Right, "h", n.h, draw.P(end, 0), draw.P(end, top))

	support := n.support(v, draw.P(reaction, seat), top)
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
	crackEnd := draw.P(end-0.2*top, level)
	v.Shape(trace.Plane, corner, crackEnd)
	v.Name("Rissebene", draw.P(crackEnd.X-0.4*top, level))
	return v
}

// support draws the bearing or a pin below a point, and gives the point where the reaction acts.
func (n *notch) support(v *draw.View, at trace.Point, top float64) trace.Point {
	room, size := top, top/12
	if !n.isOpposite {
		room = min(0.7*(n.h-n.hEf), top/10)
		size = min(size, room, n.x)
	}
	if n.bearing != nil {
		return n.bearing.Elevation(v, at.Y, room)
	}
	v.Pin(at, size)
	return draw.P(at.X, at.Y-size)
}
