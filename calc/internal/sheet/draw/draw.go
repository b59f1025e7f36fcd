// Package draw has the parts from which the kinds build sketches and charts.
package draw

import (
	"math"

	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// P is a point.
func P(x, y float64) trace.Point { return trace.Point{X: x, Y: y} }

// Along is the point at a distance from p in a direction given in degrees.
func Along(p trace.Point, degrees, distance float64) trace.Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return P(p.X+distance*cos, p.Y+distance*sin)
}

// View builds a trace.View.
type View struct{ trace.View }

// NewView starts a view.
func NewView(title string) *View { return &View{trace.View{Title: title}} }

// Shape adds an outline or a line.
func (v *View) Shape(pen trace.Pen, points ...trace.Point) {
	v.Shapes = append(v.Shapes, trace.Shape{Pen: pen, Points: points})
}

// Rect adds a rectangle between two corners.
func (v *View) Rect(pen trace.Pen, x0, y0, x1, y1 float64) {
	v.Shape(pen, P(x0, y0), P(x1, y0), P(x1, y1), P(x0, y1), P(x0, y0))
}

// Circle adds a circle.
func (v *View) Circle(pen trace.Pen, centre trace.Point, radius float64) {
	var points []trace.Point
	for degrees := 0.0; degrees <= 360; degrees += 10 {
		points = append(points, Along(centre, degrees, radius))
	}
	v.Shape(pen, points...)
}

// Bar adds an upright screw or rod.
func (v *View) Bar(x, y0, y1, diameter float64) {
	v.Shapes = append(v.Shapes, trace.Shape{Pen: trace.Bar, Points: []trace.Point{P(x, y0), P(x, y1)}, Width: diameter})
}

// Grain adds three strokes that show the direction of the grain.
func (v *View) Grain(centre trace.Point, degrees, length float64) {
	for i, share := range []float64{0.3, 0.5, 0.3} {
		middle := Along(centre, degrees+90, float64(i-1)*length/9)
		v.Shape(trace.Texture, Along(middle, degrees, -share*length), Along(middle, degrees, share*length))
	}
}

// Pin adds a knife-edge support below a point.
func (v *View) Pin(tip trace.Point, size float64) {
	v.Shape(trace.Support, tip, P(tip.X-0.6*size, tip.Y-size), P(tip.X+0.6*size, tip.Y-size))
}

// Measure dimensions a length that is not zero, as "symbol = value".
func (v *View) Measure(side trace.Side, symbol string, value float64, from, to trace.Point) {
	if value > 0 {
		v.Dimensions = append(v.Dimensions, trace.Dimension{
			From: from, To: to, Side: side, Label: "⟨" + symbol + "⟩ = " + unit.None.Rounded(value, 2),
		})
	}
}

// Push adds a force that ends at a point.
func (v *View) Push(symbol string, at trace.Point, degrees float64) {
	v.Arrows = append(v.Arrows, trace.Arrow{At: at, Direction: degrees, Label: "⟨" + symbol + "⟩"})
}

// Pull adds a force that starts at a point.
func (v *View) Pull(symbol string, at trace.Point, degrees float64) {
	v.Arrows = append(v.Arrows, trace.Arrow{At: at, Direction: degrees, Pulls: true, Label: "⟨" + symbol + "⟩"})
}

// Name adds a label with a leader line.
func (v *View) Name(label string, at trace.Point) {
	v.Callouts = append(v.Callouts, trace.Callout{At: at, Label: label})
}

// Write adds a text that is centred on a point, or gets a leader line if there is no room.
func (v *View) Write(label string, at trace.Point) {
	v.Callouts = append(v.Callouts, trace.Callout{At: at, Label: label, IsCentred: true})
}

// ShortenedNote is the note of a sketch in which something is drawn shorter than it is.
const ShortenedNote = "an den Bruchlinien verkürzt"

// Shorten lowers all that lies above top to it, and draws a break line across the first shape.
func (v *View) Shorten(top float64) {
	for _, shape := range v.Shapes {
		for i := range shape.Points {
			shape.Points[i].Y = min(shape.Points[i].Y, top)
		}
	}
	for i := range v.Dimensions {
		d := &v.Dimensions[i]
		d.From.Y, d.To.Y = min(d.From.Y, top), min(d.To.Y, top)
	}
	left, right := math.Inf(1), math.Inf(-1)
	for _, p := range v.Shapes[0].Points {
		left, right = min(left, p.X), max(right, p.X)
	}
	v.Shape(trace.Edge, Broken(P(left-0.03*top, 0.87*top), P(right+0.03*top, 0.87*top))...)
}

// Flip turns a view without angles upside down.
func (v *View) Flip() {
	for _, shape := range v.Shapes {
		for i := range shape.Points {
			shape.Points[i].Y *= -1
		}
	}
	for i := range v.Dimensions {
		d := &v.Dimensions[i]
		d.From.Y, d.To.Y = -d.From.Y, -d.To.Y
		if d.Side == trace.Above || d.Side == trace.Below {
			d.Side = trace.Above + trace.Below - d.Side
		}
	}
	for i := range v.Arrows {
		v.Arrows[i].At.Y *= -1
		v.Arrows[i].Direction *= -1
	}
	for i := range v.Callouts {
		v.Callouts[i].At.Y *= -1
	}
}

// Broken is the zigzag edge where a member goes on.
func Broken(from, to trace.Point) []trace.Point {
	dx, dy := to.X-from.X, to.Y-from.Y
	at := func(along, across float64) trace.Point {
		return P(from.X+along*dx-across*dy, from.Y+along*dy+across*dx)
	}
	return []trace.Point{from, at(0.44, 0), at(0.47, 0.04), at(0.53, -0.04), at(0.56, 0), to}
}

// Sketch puts views together.
func Sketch(views ...*View) trace.Sketch {
	var sketch trace.Sketch
	for _, v := range views {
		sketch.Views = append(sketch.Views, v.View)
	}
	return sketch
}

// Curve samples a function.
func Curve(name string, from, to float64, f func(float64) float64) trace.Series {
	const samples = 100
	curve := trace.Series{Name: name, Points: make([]trace.Point, samples+1)}
	for i := range curve.Points {
		x := from + (to-from)*float64(i)/samples
		curve.Points[i] = P(x, f(x))
	}
	return curve
}

// Marker is the one point that a chart is about.
func Marker(name string, x, y float64) trace.Series {
	return trace.Series{Name: name, Style: trace.Marker, Points: []trace.Point{P(x, y)}}
}

// Schematic is Sketch for views whose coordinates are millimetres on paper.
func Schematic(views ...*View) trace.Sketch {
	sketch := Sketch(views...)
	sketch.IsSchematic = true
	return sketch
}
