// Package canvas records text and paths in millimetres, with y downwards, and
// writes recorded pages as PDF/A. It is the only package that touches fpdf.
package canvas

import "math"

// Point is a place in mm.
type Point struct{ X, Y float64 }

// P is a point.
func P(x, y float64) Point { return Point{x, y} }

// Plus adds an offset.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus is the offset from q to p.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales an offset.
func (p Point) Times(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Length is an offset's length.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Turned turns an offset anticlockwise, as seen on the page.
func (p Point) Turned(degrees float64) Point {
	if degrees == 0 {
		return p
	}
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{p.X*cos + p.Y*sin, p.Y*cos - p.X*sin}
}

// Color is 0xRRGGBB.
type Color uint32

// The palette. Every colour keeps its meaning in a black-and-white copy through words or patterns.
const (
	Black  Color = 0x000000
	White  Color = 0xFFFFFF
	Dark   Color = 0x444444
	Grey   Color = 0x999999
	Light  Color = 0xD6D6D6
	Pale   Color = 0xF0F0F0
	Accent Color = 0x1F3F66
	Good   Color = 0x1E6B3A
	Bad    Color = 0xA81E1E
)

// Text is a run of characters that starts at a point on its baseline.
type Text struct {
	At    Point
	Body  string
	Font  Font
	Color Color
	Angle float64 // anticlockwise
	// Copied is what a reader copies instead of Body, if the place of the text is part of its meaning.
	Copied string
}

// Path is a line through points, or a filled outline.
type Path struct {
	Points []Point
	Curved bool // after the first point, each three are a Bézier curve
	Closed bool
	Filled bool
	Fill   Color
	Width  float64 // of the stroke; 0 for none
	Stroke Color
	Dash   []float64
}

// Drawing is a recording. Text lies above all paths, and those above all pictures.
type Drawing struct {
	items       []item
	hasPictures bool
}

// item is one of a text, a path, a picture, or a drawing placed at an offset.
type item struct {
	text    *Text
	path    *Path
	child   *Drawing
	picture *Picture
	tag     string // makes the path a highlight
	at      Point
	angle   float64
}

// Text adds text.
func (d *Drawing) Text(t Text) { d.items = append(d.items, item{text: &t}) }

// Path adds a path.
func (d *Drawing) Path(p Path) { d.items = append(d.items, item{path: &p}) }

// Line adds a solid line.
func (d *Drawing) Line(width float64, color Color, points ...Point) {
	d.Path(Path{Points: points, Width: width, Stroke: color})
}

// Box adds a filled rectangle.
func (d *Drawing) Box(x, y, width, height float64, color Color) {
	d.Path(Path{Points: Rectangle(x, y, width, height), Closed: true, Filled: true, Fill: color})
}

// Rectangle gives a rectangle's corners.
func Rectangle(x, y, width, height float64) []Point {
	return []Point{{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}
}

// Circle gives a circle as a closed curved path, yet without paint.
func Circle(centre Point, radius float64) Path {
	const handle = 0.5523
	path := Path{Points: []Point{centre.Plus(P(radius, 0))}, Curved: true, Closed: true}
	for quarter := range 4 {
		for _, p := range []Point{{1, -handle}, {handle, -1}, {0, -1}} {
			path.Points = append(path.Points, centre.Plus(p.Times(radius).Turned(90*float64(quarter))))
		}
	}
	return path
}

// Place adds another drawing with its origin at (x, y). The other is shared, not copied.
func (d *Drawing) Place(other *Drawing, x, y float64) { d.PlaceTurned(other, P(x, y), 0) }

// PlaceTurned is Place with a turn about the other's origin.
func (d *Drawing) PlaceTurned(other *Drawing, at Point, degrees float64) {
	if other != nil {
		d.items, d.hasPictures = append(d.items, item{child: other, at: at, angle: degrees}), d.hasPictures || other.hasPictures
	}
}

// Walk visits all texts and paths where they finally stand. A path's points are valid during the call only.
func (d *Drawing) Walk(text func(Text), path func(Path)) {
	var scratch []Point
	var walk func(d *Drawing, origin Point, angle float64)
	walk = func(d *Drawing, origin Point, angle float64) {
		for _, it := range d.items {
			switch {
			case it.child != nil:
				walk(it.child, origin.Plus(it.at.Turned(angle)), angle+it.angle)
			case it.text != nil:
				t := *it.text
				t.At, t.Angle = origin.Plus(t.At.Turned(angle)), t.Angle+angle
				text(t)
			case it.path != nil && it.tag == "":
				p := *it.path
				scratch = scratch[:0]
				for _, point := range p.Points {
					scratch = append(scratch, origin.Plus(point.Turned(angle)))
				}
				p.Points = scratch
				path(p)
			}
		}
	}
	walk(d, Point{}, 0)
}

// Highlight adds a broad line that only a screen shows, when it is asked for the tag.
func (d *Drawing) Highlight(tag string, width float64, from, to Point) {
	if tag != "" {
		d.items = append(d.items, item{path: &Path{Points: []Point{from, to}, Width: width}, tag: tag})
	}
}

// Picture adds a picture with its top left corner at a point. It is never turned.
func (d *Drawing) Picture(p *Picture, at Point) {
	d.items, d.hasPictures = append(d.items, item{picture: p, at: at}), true
}

// WalkPictures visits all pictures where they finally stand.
func (d *Drawing) WalkPictures(origin Point, visit func(*Picture, Point)) {
	if !d.hasPictures {
		return
	}
	for _, it := range d.items {
		if it.picture != nil {
			visit(it.picture, origin.Plus(it.at))
		} else if it.child != nil {
			it.child.WalkPictures(origin.Plus(it.at), visit)
		}
	}
}

// Corners gives the box around a text's letters.
func (t Text) Corners() []Point {
	corners := Rectangle(0, -t.Font.Ascent(), t.Font.Width(t.Body), t.Font.Ascent()+t.Font.Descent())
	for i, corner := range corners {
		corners[i] = t.At.Plus(corner.Turned(t.Angle))
	}
	return corners
}

// Bounds is a rectangle that grows around points.
type Bounds struct {
	Min, Max Point
	started  bool
}

// Add grows the bounds.
func (b *Bounds) Add(points ...Point) {
	for _, p := range points {
		if !b.started {
			b.Min, b.Max, b.started = p, p, true
		}
		b.Min, b.Max = P(min(b.Min.X, p.X), min(b.Min.Y, p.Y)), P(max(b.Max.X, p.X), max(b.Max.Y, p.Y))
	}
}

// Size is width and height.
func (b Bounds) Size() Point { return b.Max.Minus(b.Min) }

// Bounds gives the rectangle around all that is drawn.
func (d *Drawing) Bounds() Bounds {
	var b Bounds
	d.Walk(func(t Text) { b.Add(t.Corners()...) }, func(p Path) { b.Add(p.Points...) })
	d.WalkPictures(Point{}, func(p *Picture, at Point) { b.Add(at, at.Plus(p.Size)) })
	return b
}
