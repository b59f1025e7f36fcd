package reinforcement

import (
	"fmt"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/trace"
)

// drawing is how a reinforcement enters a sketch. The beam's lower face is y = 0.
type drawing interface {
	// Reach is how far the reinforcement extends along the beam from where it is measured.
	Reach() float64
	// Height is how far it extends from the lower face.
	Height() float64
	// Elevation draws it beside a point of the beam.
	Elevation(*draw.View, Placement)
	// complete draws it into a section.
	complete(*draw.View)
}

// Placement says where a reinforcement stands in an elevation.
type Placement struct {
	From      trace.Point // where a_3c starts
	Leftwards bool
	FromTop   bool
	Silent    bool // without dimensions and label
}

// Section draws the beam's section, with the reinforcement if there is one.
func Section(r Reinforcement, width, depth float64) *draw.View {
	v := draw.NewView("Schnitt")
	v.Rect(trace.Cut, 0, 0, width, depth)
	v.Measure(trace.Above, "b", width, draw.P(0, depth), draw.P(width, depth))
	if r != nil {
		r.complete(v)
	}
	return v
}

// Reach is the distance a_3c.
func (r *Row) Reach() float64 { return r.end }

// Height is that of the tips.
func (r *Row) Height() float64 { return r.sink + r.length }

// Elevation draws the row as one bar.
func (r *Row) Elevation(v *draw.View, at Placement) {
	x := at.From.X + r.end
	head := r.sink
	tip := r.sink + r.length
	side := trace.Below
	if at.Leftwards {
		x = at.From.X - r.end
	}
	if at.FromTop {
		head = r.site.Depth - head
		tip = r.site.Depth - tip
		side = trace.Above
	}
	v.Bar(x, head, tip, r.diameter)
	if !at.Silent {
		v.Measure(side, "a_3_c", r.end, at.From, draw.P(x, head))
		v.Name(fmt.Sprintf("%d × %s", r.count, r.fastener.Name())+r.site.Each, draw.P(x, max(head, tip)-0.1*r.length))
	}
}

func (r *Row) complete(v *draw.View) {
	width := r.site.Width
	crack := r.site.Far
	tip := r.sink + r.length
	Across(v, r.count, r.across, r.diameter, width, r.sink, tip, "")
	v.Shape(trace.Plane, draw.P(0, crack), draw.P(width, crack))
	v.Measure(trace.Right, "v", r.sink, draw.P(width, 0), draw.P(width, r.sink))
	if r.site.Near == crack {
		v.Measure(trace.Right, "l_1", crack-r.sink, draw.P(width, r.sink), draw.P(width, crack))
	}
	v.Measure(trace.Right, "l_2", tip-crack, draw.P(width, crack), draw.P(width, tip))
	v.Measure(trace.Right, "l_s", r.length, draw.P(width, r.sink), draw.P(width, tip))
}

// Across draws fasteners centred in a section, with their spacings. suffix ends the symbols.
func Across(v *draw.View, count int, gap, diameter, width, head, tip float64, suffix string) {
	edge := (width - float64(count-1)*gap) / 2
	for i := range count {
		v.Bar(edge+float64(i)*gap, head, tip, diameter)
	}
	v.Measure(trace.Below, "a_4_c"+suffix, edge, draw.P(0, head), draw.P(edge, head))
	if count > 1 {
		v.Measure(trace.Below, "a_2"+suffix, gap, draw.P(edge, head), draw.P(edge+gap, head))
	}
}

// Reach is the plates' width.
func (p *Plates) Reach() float64 { return p.width }

// Height is the beam's depth.
func (p *Plates) Height() float64 { return p.site.Depth }

// Elevation draws the front plate.
func (p *Plates) Elevation(v *draw.View, at Placement) {
	right := at.From.X + p.width
	v.Rect(trace.Support, at.From.X, 0, right, p.site.Depth)
	v.Measure(trace.Below, "l_r", p.width, draw.P(at.From.X, 0), draw.P(right, 0))
	v.Name("Lasche, beidseitig", draw.P(right-p.width/2, 0.85*p.site.Depth))
}

func (p *Plates) complete(v *draw.View) {
	width := p.site.Width
	v.Rect(trace.Support, -p.thickness, 0, 0, p.site.Depth)
	v.Rect(trace.Support, width, 0, width+p.thickness, p.site.Depth)
	v.Shape(trace.Plane, draw.P(0, p.site.Near), draw.P(width, p.site.Near))
	v.Measure(trace.Below, "t_r", p.thickness, draw.P(width, 0), draw.P(width+p.thickness, 0))
	v.Measure(trace.Right, p.site.NearSymbol, p.site.Near, draw.P(width+p.thickness, 0), draw.P(width+p.thickness, p.site.Near))
}
