package hole

import (
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// Sketch draws the beam with the hole's left edge at x = 0 and its lower face at y = 0.
func (o *hole) Sketch(s *sheet.Sheet, c load.Case) trace.Sketch {
	v := draw.NewView("Ansicht")
	reach := 0.0
	if o.reinforcement != nil {
		reach = o.reinforcement.Reach()
	}
	// Long distances are drawn shorter, or the hole would shrink to a dot. breaks marks where.
	var breaks []float64
	shorten := func(distance, most, start, direction float64) float64 {
		if distance <= most {
			return start + direction*distance
		}
		breaks = append(breaks, start+direction*(most-0.2*o.h))
		return start + direction*most
	}
	near := shorten(min(o.toSupport, o.toEnd), reach+1.3*o.h, 0, -1)
	far := shorten(math.Abs(o.toSupport-o.toEnd), 0.6*o.h, near, -1)
	support, left := near, far
	right := o.length + reach + 0.6*o.h
	if o.toSupport > o.toEnd { // In a cantilever the support lies on the other side.
		breaks = breaks[:0]
		left = shorten(o.toEnd, reach+1.3*o.h, 0, -1)
		support = shorten(o.toSupport, reach+1.3*o.h, o.length, 1)
		right = max(right, support+0.3*o.h)
	}
	next := shorten(o.toNext, reach+1.6*o.h, o.length, 1)
	right = max(right, next+0.4*o.h)

	v.Shape(trace.Body, append(draw.Broken(draw.P(right, 0), draw.P(right, o.h)), draw.P(left, o.h), draw.P(left, 0))...)
	v.Grain(draw.P(left+0.35*o.h, 0.8*o.h), 0, 0.4*o.h)
	v.Pin(draw.P(support, 0), o.h/10)
	v.Measure(trace.Left, "h", o.h, draw.P(left, 0), draw.P(left, o.h))
	allCorners := !o.isSmall() && opensAllCorners(s, c)
	o.drawHole(v, reach, allCorners)
	middle := o.below() + o.height/2
	v.Measure(trace.Below, "l_v", o.toEnd, draw.P(left, 0), draw.P(0, middle))
	v.Measure(trace.Below, "l_A", o.toSupport, draw.P(support, -o.h/10), draw.P(max(0, min(support, o.length)), middle))
	if o.toNext > 0 {
		v.Shape(trace.Hidden, draw.P(next+0.2*o.h, o.below()), draw.P(next, o.below()), draw.P(next, o.h-o.above), draw.P(next+0.2*o.h, o.h-o.above))
		v.Measure(trace.Below, "l_z", o.toNext, draw.P(o.length, middle), draw.P(next, middle))
	}
	v.Measure(trace.Right, "h_ru", o.below(), draw.P(right, 0), draw.P(right, o.below()))
	v.Measure(trace.Right, "h_d", o.height, draw.P(right, o.below()), draw.P(right, o.h-o.above))
	v.Measure(trace.Right, "h_ro", o.above, draw.P(right, o.h-o.above), draw.P(right, o.h))
	for _, x := range breaks {
		v.Shape(trace.Edge, draw.Broken(draw.P(x, -0.04*o.h), draw.P(x, 1.04*o.h))...)
	}

	section := reinforcement.Section(o.reinforcement, o.b, o.h)
	if o.reinforcement == nil {
		section.Rect(trace.Void, 0, o.below(), o.b, o.h-o.above)
	} else if allCorners {
		o.drawSecondPlane(s, section)
	}
	sketch := draw.Sketch(v, section)
	if len(breaks) > 0 {
		sketch.Note = draw.ShortenedNote
	}
	return sketch
}

// drawSecondPlane adds to the section the farther crack plane, and the length that is anchored behind it.
func (o *hole) drawSecondPlane(s *sheet.Sheet, section *draw.View) {
	plane, tip := o.h-o.site().Near, o.reinforcement.Height()
	section.Shape(trace.Plane, draw.P(0, plane), draw.P(o.b, plane))
	if s.Has("l_3") && tip > plane {
		section.Measure(trace.Left, "l_3", tip-plane, draw.P(0, plane), draw.P(0, tip))
	}
}

func (o *hole) drawHole(v *draw.View, reach float64, allCorners bool) {
	bottom, top := o.below(), o.h-o.above
	if o.isRound {
		v.Circle(trace.Void, draw.P(o.length/2, (bottom+top)/2), o.height/2)
	} else {
		v.Rect(trace.Void, 0, bottom, o.length, top)
		v.Measure(trace.Below, "a", o.length, draw.P(0, bottom), draw.P(o.length, bottom))
	}
	// Shear opens the lower corner towards the support and the upper one away from it.
	inset, crack := o.inset(), reach+0.3*o.h
	v.Shape(trace.Plane, draw.P(inset, bottom+inset), draw.P(-crack, bottom+inset))
	v.Shape(trace.Plane, draw.P(o.length-inset, top-inset), draw.P(o.length+crack, top-inset))
	if allCorners {
		v.Shape(trace.Plane, draw.P(inset, top-inset), draw.P(-crack, top-inset))
		v.Shape(trace.Plane, draw.P(o.length-inset, bottom+inset), draw.P(o.length+crack, bottom+inset))
	}
	v.Name("Rissebene", draw.P(-0.8*crack, bottom+inset))
	v.Shape(trace.Axis, draw.P(0, o.h), draw.P(0, (bottom+top)/2))
	v.Arrows = append(v.Arrows, trace.Arrow{At: draw.P(0, o.h), Direction: -90, Label: "⟨V_d⟩, ⟨M_d⟩ am Rand"})
	if o.reinforcement != nil {
		o.reinforcement.Elevation(v, reinforcement.Placement{From: draw.P(0, bottom), Leftwards: true, Silent: true})
		o.reinforcement.Elevation(v, reinforcement.Placement{From: draw.P(o.length, top), FromTop: true})
	}
}
