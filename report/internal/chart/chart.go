// Package chart draws a trace.Chart with go-chart, as vectors on our canvas.
package chart

import (
	"fmt"
	"io"
	"math"

	"github.com/golang/freetype/truetype"
	gochart "github.com/wcharczuk/go-chart/v2"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The layout, in mm. The legend stands beside the plot, so it never covers a curve.
const (
	plotLeft    = 14
	plotTop     = 2
	plotHeight  = 52
	axisHeight  = 10
	legendWidth = 52
	legendGap   = 5
	lowHeight   = 28
)

// Height is that of a chart without its caption.
func Height(c trace.Chart) float64 {
	if c.IsLow {
		return plotTop + lowHeight + axisHeight
	}
	return plotTop + plotHeight + axisHeight
}

var (
	tickStyle  = text.NewStyle(canvas.Sans, 7.5, canvas.Black)
	titleStyle = text.NewStyle(canvas.Sans, 8, canvas.Black)
)

// Draw draws a chart of a width. The origin is its top left corner.
func Draw(c trace.Chart, width float64) (*canvas.Drawing, error) {
	plot := canvas.P(width-plotLeft-legendGap-legendWidth, Height(c)-plotTop-axisHeight)
	x, y := newAxis(c.X, 10), newAxis(fitted(c.Y, c.Series), max(5, math.Floor(plot.Y/7)))
	looks := looksOf(c.Series)

	r := &renderer{drawing: &canvas.Drawing{}}
	graph := gochart.Chart{
		Width: toGrid(plot.X), Height: toGrid(plot.Y),
		Font:       &truetype.Font{}, // keeps go-chart from loading its own
		Background: gochart.Style{Padding: gochart.Box{IsSet: true}},
		XAxis:      gochart.XAxis{Style: gochart.Hidden(), Range: x.span()},
		YAxis:      gochart.YAxis{Style: gochart.Hidden(), Range: y.span()},
		// go-chart's own axes have margins in whole pixels and no subscripts, so labelAxes sets ours.
		YAxisSecondary: gochart.HideYAxis(),
		Series:         layers(c.Series, looks, x, y),
	}
	if err := graph.Render(func(int, int) (gochart.Renderer, error) { return r, nil }, io.Discard); err != nil {
		return nil, fmt.Errorf("Diagramm „%s“: %w", trace.Plain(c.Caption), err)
	}

	d := &canvas.Drawing{}
	d.Place(r.drawing, plotLeft, plotTop)
	d.Path(canvas.Path{Points: canvas.Rectangle(plotLeft, plotTop, plot.X, plot.Y), Closed: true, Width: 0.22})
	labelAxes(d, x, y, plot)
	drawLegend(d, c.Series, looks, width-legendWidth)
	return d, nil
}

// fitted lets an axis without a Max take all points, and any axis the markers.
func fitted(scale trace.Scale, series []trace.Series) trace.Scale {
	isOpen := scale.Max == 0
	for _, s := range series {
		for _, p := range s.Points {
			if isOpen || s.Style == trace.Marker {
				scale.Max = max(scale.Max, p.Y)
			}
		}
	}
	return scale
}

// layers orders what go-chart draws: areas, the grid, curves, then points.
func layers(series []trace.Series, looks []look, x, y axis) (all []gochart.Series) {
	add := func(style trace.SeriesStyle) {
		for i, s := range series {
			if s.Style != style {
				continue
			}
			pieces := [][]trace.Point{s.Points}
			if style == trace.Curve || style == trace.Band {
				pieces = clip(s.Points, y.max)
			}
			for _, points := range pieces {
				all = append(all, continuous(looks[i].style(), points...))
			}
		}
	}
	add(trace.Area)
	grid := look{color: canvas.Light, width: 0.14}.style()
	for _, tick := range x.ticks() {
		all = append(all, continuous(grid, trace.Point{X: tick, Y: y.min}, trace.Point{X: tick, Y: y.max}))
	}
	for _, tick := range y.ticks() {
		all = append(all, continuous(grid, trace.Point{X: x.min, Y: tick}, trace.Point{X: x.max, Y: tick}))
	}
	add(trace.Band)
	add(trace.Curve)
	add(trace.Dots)
	add(trace.Marker)
	return all
}

func continuous(style gochart.Style, points ...trace.Point) gochart.ContinuousSeries {
	s := gochart.ContinuousSeries{Style: style, XValues: make([]float64, len(points)), YValues: make([]float64, len(points))}
	for i, p := range points {
		s.XValues[i], s.YValues[i] = p.X, p.Y
	}
	return s
}

// clip cuts a curve into the pieces that stay below a ceiling.
func clip(points []trace.Point, ceiling float64) (pieces [][]trace.Point) {
	var piece []trace.Point
	for i, p := range points {
		if i > 0 && (points[i-1].Y > ceiling) != (p.Y > ceiling) {
			before := points[i-1]
			piece = append(piece, trace.Point{X: before.X + (p.X-before.X)*(ceiling-before.Y)/(p.Y-before.Y), Y: ceiling})
		}
		if p.Y <= ceiling {
			piece = append(piece, p)
		}
		if len(piece) > 0 && (p.Y > ceiling || i == len(points)-1) {
			pieces = append(pieces, piece)
			piece = nil
		}
	}
	return pieces
}

func labelAxes(d *canvas.Drawing, x, y axis, plot canvas.Point) {
	bottom := plotTop + plot.Y
	for _, tick := range x.ticks() {
		label := tickStyle.Line(x.label(tick))
		at := plotLeft + x.share(tick)*plot.X
		d.Line(0.22, canvas.Black, canvas.P(at, bottom), canvas.P(at, bottom+0.9))
		d.Place(label.Drawing, at-label.Width/2, bottom+3.8)
	}
	for _, tick := range y.ticks() {
		label := tickStyle.Line(y.label(tick))
		at := bottom - y.share(tick)*plot.Y
		d.Line(0.22, canvas.Black, canvas.P(plotLeft-0.9, at), canvas.P(plotLeft, at))
		d.Place(label.Drawing, plotLeft-1.7-label.Width, at+0.9)
	}
	across, upward := titleStyle.Line(x.title), titleStyle.Line(y.title)
	d.Place(across.Drawing, plotLeft+(plot.X-across.Width)/2, bottom+8.3)
	d.PlaceTurned(upward.Drawing, canvas.P(4, plotTop+(plot.Y+upward.Width)/2), 90)
}
