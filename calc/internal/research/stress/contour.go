package stress

import (
	"math"
	"slices"

	"holznachweis/calc/internal/research/plate"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// greys are the shades of the bands from the lowest stress up. A line bounds each band, so a photocopy keeps them apart.
var greys = [...]float64{0.1, 0.22, 0.38, 0.56, 0.8}

// levels gives round stresses for the contour lines. The fourth is near the stress a little way from the corner.
func (v view) levels() (levels [len(greys)]float64) {
	near := max(v.tensionAt(v.reach/25), 1e-6)
	step := int(math.Round(3*math.Log10(near))) - 3
	for i := range levels {
		decade := math.Floor(float64(step+i) / 3)
		levels[i] = [...]float64{1, 2, 5}[step+i-3*int(decade)] * math.Pow(10, decade)
	}
	return levels
}

func (v view) contours() trace.Figure {
	w := plate.Window{Left: max(v.field.Start(), -v.reach), Right: v.reach, Bottom: max(v.Remaining-v.Depth, -v.reach), Top: min(v.Remaining, 0.7*v.reach)}
	if 0.8*v.Remaining < w.Top {
		w.Top = v.Remaining
	}
	edge := func(isCut bool, from, to trace.Point) []trace.Point {
		if isCut {
			return draw.Broken(from, to)
		}
		return []trace.Point{from, to}
	}
	outline := slices.Concat([]trace.Point{{}}, edge(w.Bottom > v.Remaining-v.Depth, draw.P(0, w.Bottom), draw.P(w.Right, w.Bottom)),
		edge(true, draw.P(w.Right, w.Bottom), draw.P(w.Right, w.Top)), edge(w.Top < v.Remaining, draw.P(w.Right, w.Top), draw.P(w.Left, w.Top)),
		edge(w.Left > v.field.Start(), draw.P(w.Left, w.Top), draw.P(w.Left, 0)))
	plot := draw.NewView("Querzugspannung")
	legend := draw.NewView("⟨sigma_t_90⟩ in N/mm²")
	plot.Shape(trace.Void, outline...)
	relief := v.field.Relief(w)
	swatch := max((w.Top-w.Bottom)/float64(len(greys)), 12)
	levels := v.levels()
	decimals := max(0, -int(math.Floor(math.Log10(1.1*levels[0]))))
	for i, level := range levels {
		for _, points := range relief.Outlines(level / v.scale) {
			shape := trace.Shape{Pen: trace.Shade, Points: points, Darkness: greys[i]}
			if isClockwise(points) { // a hole in the region
				shape.Darkness = append([]float64{0}, greys[:]...)[i]
			}
			plot.Shapes = append(plot.Shapes, shape)
		}
		y := w.Bottom + float64(i)*swatch
		legend.Rect(trace.Shade, 0, y, 0.05*v.reach, y+swatch)
		legend.Shapes[i].Darkness = greys[i]
		legend.Write("ab "+unit.None.Fixed(level, decimals), draw.P(max(0.17*v.reach, 22), y+swatch/2))
	}
	plot.Shape(trace.Edge, append(outline, trace.Point{})...)
	v.annotate(plot, w)
	caption := "Linien gleicher Querzugspannung, gestrichelt die Rissebene; weiß ist geringerer Zug oder Druck."
	if v.Bearing == 0 && w.Left == v.field.Start() {
		caption += " Zug nahe der Auflagerlinie folgt aus der Einleitung als Schub."
	}
	return trace.Figure{Sketch: draw.Sketch(plot, legend), Caption: caption}
}

func (v view) annotate(plot *draw.View, w plate.Window) {
	plot.Shape(trace.Plane, trace.Point{}, draw.P(w.Right, 0))
	seat := 0.0
	if end := v.field.Start() + v.Bearing; end > w.Left {
		seat = -min(v.reach/30, -w.Bottom/2)
		plot.Rect(trace.Support, w.Left, seat, end, 0)
	}
	if -v.Lever >= w.Left {
		plot.Push("V_d", draw.P(-v.Lever, seat), 90)
	}
	if v.Reach > 0 && v.Reach < w.Right {
		name := "Verstärkung"
		if v.HasPlates {
			name = "Ende der Laschen"
		}
		plot.Shape(trace.Axis, draw.P(v.Reach, w.Bottom-v.reach/20), draw.P(v.Reach, w.Top))
		plot.Name(name, draw.P(v.Reach, w.Bottom-v.reach/20))
	}
}

func isClockwise(points []trace.Point) bool {
	area := 0.0
	for i, p := range points {
		next := points[(i+1)%len(points)]
		area += p.X*next.Y - next.X*p.Y
	}
	return area < 0
}
