package chart

import (
	"io"
	"math"

	"github.com/golang/freetype/truetype"
	gochart "github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"

	"holznachweis/report/internal/canvas"
)

// pixelsPerMM is fine enough that go-chart's whole-number coordinates give smooth curves.
const pixelsPerMM = 100

func toGrid(mm float64) int { return int(math.Round(mm * pixelsPerMM)) }

func fromGrid(x, y int) canvas.Point {
	return canvas.P(float64(x), float64(y)).Times(1.0 / pixelsPerMM)
}

// renderer is go-chart's Renderer on a canvas. Widths, dashes and radii come in mm.
// It draws series only: text and backgrounds are set by Draw.
type renderer struct {
	drawing *canvas.Drawing
	path    canvas.Path
	class   string
	radius  float64 // of a circle that waits for its paint
}

func (r *renderer) ResetStyle() {
	r.path = canvas.Path{}
	r.class = ""
}

func (r *renderer) SetClassName(name string)       { r.class = name }
func (r *renderer) SetStrokeWidth(width float64)   { r.path.Width = width }
func (r *renderer) SetStrokeDashArray(d []float64) { r.path.Dash = d }
func (r *renderer) MoveTo(x, y int)                { r.path.Points = []canvas.Point{fromGrid(x, y)} }
func (r *renderer) LineTo(x, y int)                { r.path.Points = append(r.path.Points, fromGrid(x, y)) }

func (r *renderer) SetStrokeColor(c drawing.Color) {
	r.path.Stroke = canvas.Color(c.R)<<16 | canvas.Color(c.G)<<8 | canvas.Color(c.B)
}

func (r *renderer) Circle(radius float64, x, y int) {
	r.radius = radius
	r.MoveTo(x, y)
}

func (r *renderer) Stroke() {
	path := r.path
	path.Points = simplify(path.Points)
	if r.class == classArea {
		path = canvas.Path{Points: path.Points, Closed: true, Filled: true, Fill: path.Stroke}
	}
	r.drawing.Path(path)
}

func (r *renderer) FillStroke() {
	if r.radius > 0 {
		r.drawing.Path(dot(r.path.Points[0], r.radius, r.path.Stroke, r.class == classHollow))
	}
	r.radius = 0
}

// simplify drops the points that lie on a line with their neighbours (Douglas and Peucker).
func simplify(points []canvas.Point) []canvas.Point {
	const invisible = 0.025 // mm
	last := len(points) - 1
	if last < 2 {
		return points
	}
	chord := points[last].Minus(points[0])
	length := chord.Length()
	farthest, most := 0, invisible
	for i, p := range points[:last] {
		p = p.Minus(points[0])
		var distance float64
		if length > 0 {
			distance = math.Abs(p.X*chord.Y-p.Y*chord.X) / length
		} else {
			distance = p.Length()
		}
		if distance > most {
			farthest, most = i, distance
		}
	}
	if farthest == 0 {
		return []canvas.Point{points[0], points[last]}
	}
	head := simplify(points[: farthest+1 : farthest+1])
	return append(head[:len(head)-1:len(head)-1], simplify(points[farthest:])...)
}

// The rest of the interface, which series do not use.

func (*renderer) GetDPI() float64                    { return pixelsPerMM * 25.4 }
func (*renderer) SetDPI(float64)                     {}
func (*renderer) SetFillColor(drawing.Color)         {}
func (*renderer) QuadCurveTo(_, _, _, _ int)         {}
func (*renderer) ArcTo(_, _ int, _, _, _, _ float64) {}
func (*renderer) Close()                             {}
func (*renderer) Fill()                              {}
func (*renderer) SetFont(*truetype.Font)             {}
func (*renderer) SetFontColor(drawing.Color)         {}
func (*renderer) SetFontSize(float64)                {}
func (*renderer) Text(string, int, int)              {}
func (*renderer) MeasureText(string) gochart.Box     { return gochart.Box{} }
func (*renderer) SetTextRotation(float64)            {}
func (*renderer) ClearTextRotation()                 {}
func (*renderer) Save(io.Writer) error               { return nil }
