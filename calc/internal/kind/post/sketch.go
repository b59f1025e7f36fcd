package post

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// The measures of the sketch, in mm on paper.
const (
	drawnLength = 34
	supportSize = 2.6
	arrowLength = 7
	bandWidth   = 5
	lineHeight  = 4.2
	labelRoom   = 15 // to each side of the middle of a load's label
	sectionSize = 16

	mostValued = 4 // the number of loads in one place up to which the sketch has room for their values; the table has them all
)

// Sketch draws the post from both sides with its loads, and its section.
func (p *post) Sketch() trace.Sketch {
	return draw.Schematic(p.elevation(alongH), p.elevation(alongB), p.crossSection())
}

// elevation shows the side of a direction, with the foot's centre at the origin.
func (p *post) elevation(d direction) *draw.View {
	v := draw.NewView("Ansicht der Seite ⟨" + d.side() + "⟩")
	longest := p.sides[p.strong()]
	half := min(3, max(1.6, drawnLength*longest/p.length/2)) * max(0.4, p.sides[d]/longest)
	v.Rect(trace.Body, -half, 0, half, drawnLength)
	p.drawSupports(v, d, half)
	if d == alongH {
		v.Measure(trace.Right, "l", p.length, draw.P(half+1.4*supportSize, 0), draw.P(half+1.4*supportSize, drawnLength))
	}
	offset := half * min(2, 2*p.eccentricity[d]/p.sides[d])
	p.drawAxial(v, offset, d == alongH)
	p.drawLineLoad(v, d.line(), -half-0.8)
	if p.has(d.head()) {
		tail := -half - arrowLength
		p.drawSideways(v, d.head(), tail, -half, drawnLength-0.8)
		labels := p.labels(d.head())
		stack(v, labels, tail-labelRoom, drawnLength-0.8-lineHeight*float64(len(labels)-1))
	}
	return v
}

func (p *post) drawSupports(v *draw.View, d direction, half float64) {
	if p.isFixed() {
		v.Rect(trace.Support, -half-supportSize, -supportSize, half+supportSize, 0)
		return
	}
	v.Pin(draw.P(0, 0), supportSize)
	hold := func(y, size float64) {
		v.Shape(trace.Support, draw.P(half, y), draw.P(half+size, y-0.6*size), draw.P(half+size, y+0.6*size))
		v.Shape(trace.Edge, draw.P(half+1.25*size, y-0.7*size), draw.P(half+1.25*size, y+0.7*size))
	}
	hold(drawnLength, supportSize)
	const mostDrawn = 10
	fields := min(mostDrawn, math.Ceil(p.length/p.buckling[d]))
	for i := 1.0; i < fields; i++ {
		hold(drawnLength*i/fields, 0.6*supportSize)
	}
}

func (p *post) drawAxial(v *draw.View, x float64, isValued bool) {
	labels := p.labels(axial)
	if labels == nil {
		return
	}
	drawArrow(v, draw.P(x, drawnLength+arrowLength), draw.P(x, drawnLength))
	if !isValued {
		v.Write("⟨F⟩", draw.P(x-3, drawnLength+arrowLength-lineHeight/2))
		return
	}
	stack(v, labels, x-labelRoom-1, drawnLength+lineHeight)
}

// drawLineLoad draws a band of arrows that ends at x.
func (p *post) drawLineLoad(v *draw.View, c component, x float64) {
	if !p.has(c) {
		return
	}
	const arrows, top = 6, drawnLength - 2.5
	v.Shape(trace.Edge, draw.P(x-bandWidth, 0.8), draw.P(x-bandWidth, top))
	for i := range arrows + 1 {
		p.drawSideways(v, c, x-bandWidth, x, 0.8+(top-0.8)*float64(i)/arrows)
	}
	stack(v, p.labels(c), x-bandWidth-labelRoom-2, drawnLength/4)
}

// drawSideways draws an arrow to the right, or to the left if all loads of a component are negative.
func (p *post) drawSideways(v *draw.View, c component, left, right, y float64) {
	if !slices.ContainsFunc(p.entries, func(e entry) bool { return e.loads[c] > 0 }) {
		left, right = right, left
	}
	drawArrow(v, draw.P(left, y), draw.P(right, y))
}

func drawArrow(v *draw.View, tail, tip trace.Point) {
	const length, spread = 1.9, 15
	back := math.Atan2(tail.Y-tip.Y, tail.X-tip.X) * 180 / math.Pi
	v.Shape(trace.Edge, tail, tip)
	v.Shape(trace.Solid, tip, draw.Along(tip, back-spread, length), draw.Along(tip, back+spread, length))
}

// labels gives the loads of a component with their values, or its bare symbol if they are many.
func (p *post) labels(c component) (labels []string) {
	for _, e := range p.entries {
		if e.loads[c] != 0 && !e.isOwnWeight {
			labels = append(labels, e.label(c))
		}
	}
	if len(labels) > mostValued {
		return []string{"⟨" + c.stem() + "⟩ nach der Tabelle"}
	}
	return labels
}

// stack writes lines of text, the last one at y.
func stack(v *draw.View, lines []string, x, y float64) {
	for i, line := range lines {
		v.Write(line, draw.P(x, y+lineHeight*float64(len(lines)-1-i)))
	}
}

// crossSection shows the axes, and where the load stands.
func (p *post) crossSection() *draw.View {
	const middle, reach = drawnLength / 2, 3
	v := draw.NewView("Querschnitt")
	scale := sectionSize / p.sides[p.strong()]
	x, y := scale*p.sides[alongB]/2, scale*p.sides[alongH]/2
	v.Rect(trace.Cut, -x, middle-y, x, middle+y)
	v.Shape(trace.Axis, draw.P(-x-reach, middle), draw.P(x+reach/2, middle))
	v.Shape(trace.Axis, draw.P(0, middle-y-reach/2), draw.P(0, middle+y+reach))
	v.Write("⟨y⟩", draw.P(-x-reach-2, middle))
	v.Write("⟨z⟩", draw.P(0, middle+y+reach+2))
	v.Measure(trace.Below, "b", p.sides[alongB], draw.P(-x, middle-y), draw.P(x, middle-y))
	v.Measure(trace.Right, "h", p.sides[alongH], draw.P(x, middle-y), draw.P(x, middle+y))
	v.Circle(trace.Solid, draw.P(min(x+reach, scale*p.eccentricity[alongB]), middle+min(y+reach, scale*p.eccentricity[alongH])), 0.8)
	var offsets []string
	for _, d := range directions {
		if p.eccentricity[d] > 0 {
			offsets = append(offsets, "⟨"+keyEccentricity[d].Symbol+"⟩ = "+unit.None.Exact(p.eccentricity[d]))
		}
	}
	stack(v, offsets, 0, middle+y+reach+2+lineHeight)
	return v
}
