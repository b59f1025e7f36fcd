package chart

import (
	gochart "github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

// look is how a series is drawn. Dash pattern and shape tell series apart; colour only helps.
type look struct {
	color  canvas.Color
	width  float64
	dash   []float64
	radius float64 // of a point
	hollow bool
	isArea bool
}

var curveLooks = [trace.MaxCurves]look{
	{color: canvas.Accent, width: 0.5},
	{width: 0.3, dash: []float64{2.4, 1}},
	{width: 0.36, dash: []float64{0.4, 0.7}},
	{width: 0.3, dash: []float64{3, 0.8, 0.4, 0.8}},
	{color: canvas.Dark, width: 0.2},
	{width: 0.3, dash: []float64{3, 0.7, 0.4, 0.7, 0.4, 0.7}},
}

func looksOf(series []trace.Series) []look {
	looks := make([]look, len(series))
	curves, markers := 0, 0
	for i, s := range series {
		switch s.Style {
		case trace.Curve:
			looks[i] = curveLooks[curves%len(curveLooks)]
			curves++
		case trace.Band:
			looks[i] = look{color: 0xB4C1D3, width: 1.7}
		case trace.Dots:
			looks[i] = look{radius: 0.65, width: 0.18, hollow: true}
		case trace.Marker:
			looks[i] = look{color: canvas.Bad, radius: 1.1, width: 0.35, hollow: markers%2 == 1}
			markers++
		case trace.Area:
			looks[i] = look{color: 0xE6E6E6, isArea: true}
		}
	}
	return looks
}

// Class names carry to the renderer what go-chart's style cannot say.
const (
	classHollow = "hollow"
	classArea   = "area"
)

func (l look) style() gochart.Style {
	color := drawing.Color{R: uint8(l.color >> 16), G: uint8(l.color >> 8), B: uint8(l.color), A: 255}
	style := gochart.Style{StrokeColor: color, StrokeWidth: l.width, StrokeDashArray: l.dash}
	switch {
	case l.isArea:
		style.ClassName = classArea
		style.StrokeWidth = 1
	case l.radius > 0:
		style.DotColor = color
		style.DotWidth = l.radius
		style.StrokeWidth = gochart.Disabled
		if l.hollow {
			style.ClassName = classHollow
		}
	}
	return style
}

func dot(centre canvas.Point, radius float64, color canvas.Color, hollow bool) canvas.Path {
	path := canvas.Circle(centre, radius)
	path.Width = radius / 3.5
	path.Stroke, path.Fill = color, color
	path.Filled = !hollow
	return path
}

func drawLegend(d *canvas.Drawing, series []trace.Series, looks []look, left float64) {
	const sample, gap = 9, 2
	y := plotTop + 3.0
	for i, s := range series {
		if s.Name == "" {
			continue
		}
		l := looks[i]
		middle := y - 0.9
		switch {
		case l.isArea:
			d.Box(left, middle-1.3, sample, 2.6, l.color)
		case l.radius > 0:
			d.Path(dot(canvas.P(left+sample/2.0, middle), l.radius, l.color, l.hollow))
		default:
			d.Path(canvas.Path{Points: []canvas.Point{{X: left, Y: middle}, {X: left + sample, Y: middle}}, Width: l.width, Stroke: l.color, Dash: l.dash})
		}
		name := tickStyle.Block(s.Name, legendWidth-sample-gap, 0)
		d.Place(name.Drawing, left+sample+gap, y)
		y += name.Descent + 4.2
	}
}
