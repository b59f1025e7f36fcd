// Package canvas records text and paths in millimetres, with y downwards, and
// writes recorded pages as PDF/A. It is the only package that touches fpdf.
package canvas

import (
	"math"
	"slices"
)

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
	return p.rotated(degrees)
}

// rotated stands apart from Turned so that the usual case, no turn, is inlined.
func (p Point) rotated(degrees float64) Point {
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
	isFrozen    bool
}

// item is a node at an offset. A page has thousands of them, so it is kept small.
type item struct {
	at   Point
	node node
}

// node is one of the types below.
type node interface{ isNode() }

func (*Drawing) isNode()   {}
func (*turned) isNode()    {}
func (*Text) isNode()      {}
func (*Path) isNode()      {}
func (*highlight) isNode() {}
func (*Picture) isNode()   {}

// turned is a drawing that is turned about its origin.
type turned struct {
	drawing *Drawing
	degrees float64
}

// highlight is a broad line that only a screen shows.
type highlight struct {
	tag      string
	width    float64
	from, to Point
}

// NewDrawing is an empty drawing that is allocated together with its first few items. Most never get more.
func NewDrawing() *Drawing {
	both := &struct {
		drawing Drawing
		room    [3]item
	}{}
	both.drawing.items = both.room[:0]
	return &both.drawing
}

// NewText is a frozen drawing of one text, made in a single allocation.
func NewText(t Text) *Drawing {
	all := &struct {
		drawing Drawing
		room    [1]item
		text    Text
	}{text: t}
	all.room[0].node = &all.text
	all.drawing = Drawing{items: all.room[:], isFrozen: true}
	return &all.drawing
}

// Freeze forbids additions, so that the drawing can serve many pages and goroutines at once.
func (d *Drawing) Freeze() {
	if !d.isFrozen { // Another goroutine may be reading a frozen one.
		d.isFrozen = true
	}
}

// IsFrozen reports whether nothing may be added.
func (d *Drawing) IsFrozen() bool { return d.isFrozen }

func (d *Drawing) add(at Point, n node) {
	if d.isFrozen {
		panic("canvas: addition to a frozen drawing")
	}
	d.items = append(d.items, item{at, n})
}

// Path adds a path.
func (d *Drawing) Path(p Path) { d.add(Point{}, &p) }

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

// Circle gives a circle as a closed curved path, for the caller to give a stroke or a fill.
func Circle(centre Point, radius float64) Path {
	const handle = 0.5523
	path := Path{Points: make([]Point, 1, 1+4*3), Curved: true, Closed: true}
	path.Points[0] = centre.Plus(P(radius, 0))
	for quarter := range 4 {
		for _, p := range []Point{{1, -handle}, {handle, -1}, {0, -1}} {
			path.Points = append(path.Points, centre.Plus(p.Times(radius).Turned(90*float64(quarter))))
		}
	}
	return path
}

// Place adds another drawing with its origin at (x, y). The other is shared, not copied.
func (d *Drawing) Place(other *Drawing, x, y float64) {
	if other == nil {
		return
	}
	d.hasPictures = d.hasPictures || other.hasPictures
	if other.isFrozen && len(other.items) == 1 && other.items[0].at == (Point{}) {
		d.add(P(x, y), other.items[0].node) // This saves each walk a level.
		return
	}
	d.add(P(x, y), other)
}

// PlaceTurned is Place with a turn about the other's origin. Pictures and highlights in a turned drawing are not shown.
func (d *Drawing) PlaceTurned(other *Drawing, at Point, degrees float64) {
	if other == nil || degrees == 0 {
		d.Place(other, at.X, at.Y)
		return
	}
	d.add(at, &turned{other, degrees})
}

// Highlight adds a broad line that only a screen shows, when it is asked for the tag.
func (d *Drawing) Highlight(tag string, width float64, from, to Point) {
	if tag != "" {
		d.add(Point{}, &highlight{tag, width, from, to})
	}
}

// Picture adds a picture with its top left corner at a point. It is never turned.
func (d *Drawing) Picture(p *Picture, at Point) {
	d.add(at, p)
	d.hasPictures = true
}

// Walk visits all texts and paths where they finally stand. A path's points are valid during the call only.
func (d *Drawing) Walk(text func(Text), path func(Path)) {
	w := walker{text: text, path: path}
	w.walk(d, Point{}, 0)
}

type walker struct {
	text   func(Text)
	path   func(Path)
	points []Point // reused from path to path
}

func (w *walker) walk(d *Drawing, origin Point, angle float64) {
	for _, it := range d.items {
		at := origin.Plus(it.at.Turned(angle))
		switch n := it.node.(type) {
		case *Drawing:
			w.walk(n, at, angle)
		case *turned:
			w.walk(n.drawing, at, angle+n.degrees)
		case *Text:
			t := *n
			t.At = at.Plus(t.At.Turned(angle))
			t.Angle += angle
			w.text(t)
		case *Path:
			w.points = slices.Grow(w.points[:0], len(n.Points))
			for _, point := range n.Points {
				w.points = append(w.points, at.Plus(point.Turned(angle)))
			}
			p := *n
			p.Points = w.points
			w.path(p)
		}
	}
}

// WalkPictures visits all pictures where they finally stand.
func (d *Drawing) WalkPictures(origin Point, visit func(*Picture, Point)) {
	if !d.hasPictures {
		return
	}
	for _, it := range d.items {
		switch n := it.node.(type) {
		case *Picture:
			visit(n, origin.Plus(it.at))
		case *Drawing:
			n.WalkPictures(origin.Plus(it.at), visit)
		}
	}
}

// corners gives the box around a text's letters.
func (t Text) corners() (corners [4]Point) {
	for i, corner := range Rectangle(0, -t.Font.Ascent(), t.Font.Width(t.Body), t.Font.Ascent()+t.Font.Descent()) {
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
			*b = Bounds{Min: p, Max: p, started: true}
		}
		b.Min = P(min(b.Min.X, p.X), min(b.Min.Y, p.Y))
		b.Max = P(max(b.Max.X, p.X), max(b.Max.Y, p.Y))
	}
}

// Size is width and height.
func (b Bounds) Size() Point { return b.Max.Minus(b.Min) }

// Bounds gives the rectangle around all that is drawn.
func (d *Drawing) Bounds() Bounds {
	var b Bounds
	addText := func(t Text) {
		corners := t.corners()
		b.Add(corners[:]...)
	}
	d.Walk(addText, func(p Path) { b.Add(p.Points...) })
	d.WalkPictures(Point{}, func(p *Picture, at Point) { b.Add(at, at.Plus(p.Size)) })
	return b
}
