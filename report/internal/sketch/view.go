package sketch

import (
	"math"
	"slices"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

// Line widths and sizes on paper, in mm.
const (
	thin        = 0.14
	medium      = 0.35
	arrowLength = 9
	hatchGap    = 1.6
)

const (
	bodyFill    canvas.Color = 0xF7EFDF
	textureLine canvas.Color = 0xB59B6E
)

var pens = map[trace.Pen]canvas.Path{
	trace.Body:    {Closed: true, Filled: true, Fill: bodyFill, Width: medium},
	trace.Cut:     {Closed: true, Filled: true, Fill: bodyFill, Width: medium},
	trace.Support: {Closed: true, Filled: true, Fill: canvas.Light, Width: 0.25},
	trace.Solid:   {Closed: true, Filled: true, Fill: canvas.Dark, Width: thin},
	trace.Void:    {Closed: true, Filled: true, Fill: canvas.White, Width: medium},
	trace.Edge:    {Width: 0.2},
	trace.Hidden:  {Width: 0.2, Dash: []float64{1.2, 0.7}},
	trace.Axis:    {Width: thin, Dash: []float64{3, 0.6, 0.4, 0.6}},
	trace.Texture: {Width: 0.18, Stroke: textureLine},
	trace.Bar:     {Stroke: canvas.Accent},
	trace.Shade:   {Closed: true, Filled: true, Width: thin},
	trace.Plane:   {Width: medium, Stroke: canvas.Bad, Dash: []float64{1.8, 0.9}},
}

// view is a view on paper. All lines are drawn first; then each label looks for a free place.
type view struct {
	space
	scale   float64
	shapes  canvas.Bounds // of the shapes alone
	outer   canvas.Bounds // with the arrows; dimension lines lie outside it
	pending []label
}

func (v *view) paper(p trace.Point) canvas.Point { return canvas.P(p.X/v.scale, -p.Y/v.scale) }

func drawView(source trace.View, scale float64) *view {
	v := &view{space: space{drawing: &canvas.Drawing{}, lines: make([]segment, 0, 96)}, scale: scale}
	for _, shape := range source.Shapes {
		v.shape(shape)
	}
	v.outer = v.shapes
	for _, arrow := range source.Arrows {
		v.arrow(arrow)
	}
	for _, angle := range source.Angles {
		v.angle(angle)
	}
	v.dimensions(source.Dimensions)
	for _, callout := range source.Callouts {
		l := label{box: labelStyle.Line(callout.Label), anchor: v.paper(callout.At)}
		if callout.IsCentred {
			l.spots = slices.Values([]spot{{centre: l.anchor}})
		}
		v.pending = append(v.pending, l)
	}
	v.place(v.pending, v.outer)
	return v
}

func (v *view) shape(shape trace.Shape) {
	path := pens[shape.Pen]
	path.Points = make([]canvas.Point, len(shape.Points))
	for i, p := range shape.Points {
		path.Points[i] = v.paper(p)
	}
	if shape.Pen == trace.Bar {
		path.Width = max(0.55, shape.Width/v.scale)
	}
	if shape.Pen == trace.Shade {
		path.Fill = 0x010101 * canvas.Color(255*(1-shape.Darkness))
	}
	v.shapes.Add(path.Points...)
	v.draw(path)
	if shape.Pen == trace.Void {
		var void canvas.Bounds
		void.Add(path.Points...)
		v.voids = append(v.voids, void)
	}
	if shape.Pen == trace.Cut {
		v.hatch(path.Points)
		path.Filled = false
		v.drawing.Path(path)
	}
}

// hatch fills an outline with lines at 45°: those where x + y is constant.
func (v *view) hatch(outline []canvas.Point) {
	var bounds canvas.Bounds
	bounds.Add(outline...)
	for level := bounds.Min.X + bounds.Min.Y + hatchGap/2; level < bounds.Max.X+bounds.Max.Y; level += hatchGap * math.Sqrt2 {
		var crossings []float64
		for i, a := range outline {
			b := outline[(i+1)%len(outline)]
			if da, db := a.X+a.Y-level, b.X+b.Y-level; (da < 0) != (db < 0) {
				crossings = append(crossings, a.X+(b.X-a.X)*da/(da-db))
			}
		}
		slices.Sort(crossings)
		for pair := range slices.Chunk(crossings, 2) {
			v.draw(canvas.Path{Width: thin, Stroke: textureLine, Points: []canvas.Point{{X: pair[0], Y: level - pair[0]}, {X: pair[1], Y: level - pair[1]}}})
		}
	}
}

func (v *view) arrow(arrow trace.Arrow) {
	const headLength, headWidth = 2.8, 0.85
	direction := canvas.P(1, 0).Turned(arrow.Direction)
	across := direction.Turned(90)
	tip := v.paper(arrow.At)
	if arrow.Pulls {
		tip = tip.Plus(direction.Times(arrowLength))
	}
	tail, neck := tip.Minus(direction.Times(arrowLength)), tip.Minus(direction.Times(headLength))
	v.draw(canvas.Path{Points: []canvas.Point{tail, neck}, Width: 0.5})
	v.draw(canvas.Path{Points: []canvas.Point{tip, neck.Plus(across.Times(headWidth)), neck.Minus(across.Times(headWidth))}, Closed: true, Filled: true})
	v.outer.Add(tip, tail)

	l := label{box: labelStyle.Line(arrow.Label), anchor: tail}
	// The label stands beside the shaft, or else beyond the end that does not touch the member.
	beside := tail.Plus(direction.Times(2))
	freeEnd, onward := tail, direction.Times(-1)
	if arrow.Pulls {
		beside = neck
		freeEnd, onward = tip, direction
	}
	var spots []spot
	for _, side := range []canvas.Point{across, across.Times(-1)} {
		spots = append(spots, spot{centre: beside.Plus(side.Times(l.reach(side) + 1.4))})
	}
	spots = append(spots, spot{centre: freeEnd.Plus(onward.Times(l.reach(direction) + 1))})
	l.spots = slices.Values(spots)
	v.pending = append(v.pending, l)
}

func (v *view) angle(angle trace.Angle) {
	const radius, segments = 8, 12
	vertex := v.paper(angle.Vertex)
	ray := func(share, distance float64) canvas.Point {
		return vertex.Plus(canvas.P(distance, 0).Turned(angle.From + share*(angle.To-angle.From)))
	}
	arc := canvas.Path{Width: thin}
	for i := range segments + 1 {
		arc.Points = append(arc.Points, ray(float64(i)/segments, radius))
	}
	v.draw(arc)
	l := label{box: labelStyle.Line(angle.Label), anchor: ray(0.5, radius)}
	var spots []spot
	for distance := radius + l.box.Width/2; distance < 3*radius; distance++ {
		spots = append(spots, spot{centre: ray(0.4, distance)})
	}
	l.spots = slices.Values(spots)
	v.pending = append(v.pending, l)
}
