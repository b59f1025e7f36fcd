package trace

// Point is a place in a sketch (mm, y upwards) or a chart (axis units).
type Point struct{ X, Y float64 }

// Sketch is a drawing to scale. Its views stand side by side and share scale and y axis.
type Sketch struct {
	Views []View
	Note  string
	Units string // stands in the scale line instead of "Maße in mm"
	// IsSchematic says that the coordinates are mm on paper. Such a sketch has no scale line, and shrinks only if it does not fit.
	IsSchematic bool
}

// View is an elevation or a section.
type View struct {
	Title      string
	Shapes     []Shape
	Dimensions []Dimension
	Arrows     []Arrow
	Angles     []Angle
	Callouts   []Callout
}

// Pen says how a Shape is drawn. The first five fill a closed outline.
type Pen int

// The pens of a sketch.
const (
	Body    Pen = iota // a member seen from the side
	Cut                // a member cut through: hatched
	Support            // what carries the member
	Solid              // a part drawn dark
	Void               // an opening
	Edge               // a visible edge
	Hidden             // a dashed line
	Axis               // a dash-dotted line
	Texture            // a faint line
	Bar                // a heavy line of the Shape's Width
	Plane              // a heavy dashed line
	Shade              // a closed outline, thin and filled with the Shape's Darkness; labels may lie on it
)

// Shape is an outline or a line.
type Shape struct {
	Pen      Pen
	Points   []Point
	Width    float64 // of a Bar
	Darkness float64 // of a Shade, from 0 to 1
}

// Side says where a dimension line runs.
type Side int

// The sides of a view. Aligned runs parallel to the measured distance, on its left.
const (
	Below Side = iota
	Above
	Left
	Right
	Aligned
)

// Dimension measures the distance between two points.
type Dimension struct {
	From, To Point
	Side     Side
	Label    string
}

// Arrow is a force. It keeps its size on paper at any scale.
type Arrow struct {
	At        Point
	Direction float64 // degrees from the x axis, anticlockwise
	Pulls     bool    // it starts at At instead of ending there
	Label     string
}

// Angle marks the angle between two directions, in degrees.
type Angle struct {
	Vertex   Point
	From, To float64
	Label    string
}

// Callout names a part with a leader line.
type Callout struct {
	At        Point
	Label     string
	IsCentred bool // on the point and without the line, if there is room
}

// MaxCurves is the number of curves that a chart can tell apart in black and white.
const MaxCurves = 6

// Chart is a diagram with a caption.
type Chart struct {
	Caption string
	X, Y    Scale
	Series  []Series
	IsLow   bool // so that several share a page
}

// Scale is an axis of a Chart. The report widens its range to round numbers.
type Scale struct {
	Title       string
	Min, Max    float64
	IsExact     bool // the range is not widened
	IsDownwards bool // of the upright axis: values grow downwards
}

// SeriesStyle says how a Series is drawn.
type SeriesStyle int

// The styles of a series.
const (
	Curve  SeriesStyle = iota // a line with a dash pattern of its own
	Dots                      // measurements
	Marker                    // the point that the chart is about
	Area                      // a shaded outline
	Band                      // a broad pale line, on which other curves stay visible
)

// Series is a set of points. The legend lists it if it has a name.
type Series struct {
	Name   string
	Style  SeriesStyle
	Points []Point
}
