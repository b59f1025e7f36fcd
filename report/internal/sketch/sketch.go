// Package sketch draws a trace.Sketch to a standard scale, and places its labels where they touch nothing.
package sketch

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

var (
	labelStyle = text.NewStyle(canvas.Sans, 7.5, canvas.Black)
	titleStyle = text.NewStyle(canvas.SansBold, 7.5, canvas.Dark)
	noteStyle  = text.NewStyle(canvas.Sans, 7, canvas.Dark)
)

// Lengths on paper, in mm.
const (
	viewGap     = 7
	titleHeight = 4.5
	scaleHeight = 6.5
)

// scales are the denominators that a ruler can follow.
var scales = []float64{2, 2.5, 4, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000, 5000}

// schematicScales leave a schematic sketch as it is, unless it is too large.
var schematicScales = slices.Concat([]float64{1, 1.05, 1.1, 1.25, 1.5}, scales)

// Figure is a sketch on paper. The origin is its top left corner.
type Figure struct {
	Drawing *canvas.Drawing
	Height  float64
	Scale   float64 // the denominator
}

// Draw sets a sketch at the largest scale that fits.
// If the height is too little for any scale, it keeps the width and is higher than asked.
func Draw(sketch trace.Sketch, width, height float64) Figure {
	return NewFitter(sketch, width).Fit(height)
}

// Fitter fits one sketch to several heights, and draws it only once at each scale.
type Fitter struct {
	sketch trace.Sketch
	width  float64
	drafts map[float64]draft // by scale
}

// draft is a sketch at a scale, which may or may not fit.
type draft struct {
	drawing *canvas.Drawing
	size    canvas.Point
}

// NewFitter prepares to draw a sketch in a width.
func NewFitter(sketch trace.Sketch, width float64) *Fitter {
	return &Fitter{sketch: sketch, width: width, drafts: map[float64]draft{}}
}

// Fit is Draw for a height. Figures of the same scale share their drawing.
func (f *Fitter) Fit(height float64) (lowest Figure) {
	model := extent(f.sketch)
	above, below := margins(f.sketch)
	candidates := scales
	if f.sketch.IsSchematic {
		candidates = schematicScales
	}
	for _, scale := range candidates {
		bare := model.Times(1 / scale)
		isLastScale := scale == scales[len(scales)-1]
		if bare.X > f.width || above+bare.Y+below > height && !isLastScale {
			continue
		}
		d := f.draft(scale)
		if d.size.X <= f.width && d.size.Y <= height {
			return Figure{d.drawing, d.size.Y, scale}
		}
		if d.size.X <= f.width && (lowest.Drawing == nil || d.size.Y < lowest.Height-1) {
			lowest = Figure{d.drawing, d.size.Y, scale}
		}
	}
	return lowest
}

func (f *Fitter) draft(scale float64) draft {
	d, isDrawn := f.drafts[scale]
	if !isDrawn {
		d.drawing, d.size = arrange(f.sketch, scale, f.width)
		f.drafts[scale] = d
	}
	return d
}

// Outline draws a view without dimensions and labels, with its longer side as given.
func Outline(view trace.View, side float64) *canvas.Drawing {
	size := extent(trace.Sketch{Views: []trace.View{view}})
	return drawView(trace.View{Shapes: view.Shapes}, max(size.X, size.Y)/side).drawing
}

// extent is the size of the views' shapes, side by side.
func extent(sketch trace.Sketch) (size canvas.Point) {
	for _, view := range sketch.Views {
		var bounds canvas.Bounds
		for _, shape := range view.Shapes {
			for _, p := range shape.Points {
				bounds.Add(canvas.Point(p))
			}
		}
		size = canvas.P(size.X+bounds.Size().X, max(size.Y, bounds.Size().Y))
	}
	return size
}

// margins gives the room for the titles above the views and for the scale below them.
func margins(sketch trace.Sketch) (above, below float64) {
	if !sketch.IsSchematic {
		return titleHeight, scaleHeight
	}
	if slices.ContainsFunc(sketch.Views, func(view trace.View) bool { return view.Title != "" }) {
		return titleHeight, 0
	}
	return 0, 0
}

func arrange(sketch trace.Sketch, scale, width float64) (*canvas.Drawing, canvas.Point) {
	row := &canvas.Drawing{}
	x := 0.0
	var all canvas.Bounds
	centres := make([]float64, len(sketch.Views))
	for i, source := range sketch.Views {
		v := drawView(source, scale)
		bounds := v.drawing.Bounds()
		title := titleStyle.Width(source.Title)
		centre := (v.shapes.Min.X + v.shapes.Max.X) / 2
		bounds.Add(canvas.P(centre-title/2, bounds.Min.Y), canvas.P(centre+title/2, bounds.Min.Y))
		row.Place(v.drawing, x-bounds.Min.X, 0)
		centres[i] = x + centre - bounds.Min.X
		all.Add(bounds.Min, bounds.Max)
		x += bounds.Size().X + viewGap
	}
	above, below := margins(sketch)
	size := canvas.P(x-viewGap, above+all.Size().Y+below)
	left := (width - size.X) / 2
	d := &canvas.Drawing{}
	for i, view := range sketch.Views {
		title := titleStyle.Line(view.Title)
		d.Place(title.Drawing, left+centres[i]-title.Width/2, title.Ascent)
	}
	d.Place(row, left, above-all.Min.Y)
	if !sketch.IsSchematic {
		drawScale(d, scale, sketch, width, size.Y-1)
	}
	return d, size
}

// drawScale adds the scale in words, and a bar that survives a reduced copy.
func drawScale(d *canvas.Drawing, scale float64, sketch trace.Sketch, width, baseline float64) {
	const parts, longest = 5, 30.0
	length := math.Pow10(int(math.Floor(math.Log10(longest * scale))))
	for _, factor := range []float64{5, 2.5, 2} {
		if factor*length <= longest*scale {
			length *= factor
			break
		}
	}
	number := func(value float64) string { return trace.German(strconv.FormatFloat(value, 'f', -1, 64)) }
	words := "Maßstab 1 : " + number(scale) + ", " + cmp.Or(sketch.Units, "Maße in mm")
	if sketch.Note != "" {
		words += ", " + sketch.Note
	}
	d.Place(noteStyle.Line(words).Drawing, 0, baseline)

	zero, end := noteStyle.Line("0"), noteStyle.Line(number(length)+" mm")
	bar := length / scale
	left := width - end.Width - 1.5 - bar
	d.Place(zero.Drawing, left-1.5-zero.Width, baseline)
	d.Place(end.Drawing, width-end.Width, baseline)
	for i := range parts {
		fill := [2]canvas.Color{canvas.Black, canvas.White}[i%2]
		d.Path(canvas.Path{
			Points: canvas.Rectangle(left+bar*float64(i)/parts, baseline-1.3, bar/parts, 1), Closed: true, Filled: true, Fill: fill, Width: thin,
		})
	}
}
