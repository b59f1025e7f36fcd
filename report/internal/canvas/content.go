package canvas

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"
)

// A4, in mm.
const (
	PageWidth  = 210
	PageHeight = 297
)

// Content is a drawing encoded as the content stream of a page.
//
// fpdf's own drawing calls work on one page at a time and spell out every state.
// Encoding and compressing here lets all cores do it, and keeps file and memory small.
type Content struct {
	stream   []byte            // compressed
	used     [faceCount]string // each character once
	missing  []rune
	pictures []*Picture
}

// grid is the unit of the stream: coordinates are whole multiples of 1/50 mm.
const grid = 50

// Encode turns a page's drawing into its content.
func Encode(d *Drawing) Content {
	e := encoder{paths: paint{fill: Black, stroke: Black}, lines: []byte("BT\n")}
	e.stream = append(make([]byte, 0, 4096), "q 0.056692913 0 0 0.056692913 0 0 cm 0 J 1 j q\n"...) // 72/25.4/grid
	d.WalkPictures(Point{}, e.picture)
	d.Walk(e.text, e.path)
	e.stream = compress(e.stream, []byte("Q\n"), e.lines, []byte("ET Q\n"))
	for face, characters := range e.characters {
		e.used[face] = string(characters)
	}
	return e.Content
}

// compressors are reused, since each takes a megabyte.
var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return w
}}

func compress(parts ...[]byte) []byte {
	var out bytes.Buffer
	w := compressors.Get().(*zlib.Writer)
	defer compressors.Put(w)
	w.Reset(&out)
	for _, part := range parts {
		_, _ = w.Write(part) // a buffer takes everything
	}
	_ = w.Close()
	return bytes.Clone(out.Bytes())
}

// paint is the graphics state that paths have set.
type paint struct {
	fill, stroke Color
	width        float64
	dash         []float64
}

type encoder struct {
	Content
	paths      paint
	characters [faceCount][]rune
	seen       [faceCount][0x400]bool // the common ones among them

	lines  []byte // the text, which follows all paths
	font   Font
	color  Color
	x, y   int
	turned bool
}

func units(mm float64) int { return int(math.Round(mm * grid)) }

func appendInts(out []byte, operator string, numbers ...int) []byte {
	for _, n := range numbers {
		out = append(strconv.AppendInt(out, int64(n), 10), ' ')
	}
	return append(out, operator...)
}

func appendFloats(out []byte, operator string, numbers ...float64) []byte {
	for _, n := range numbers {
		out = append(strconv.AppendFloat(out, math.Round(n*1000)/1000+0, 'f', -1, 64), ' ')
	}
	return append(out, operator...)
}

func appendColor(out []byte, operator string, c Color) []byte {
	return appendFloats(out, operator, float64(c>>16)/255, float64(c>>8&0xFF)/255, float64(c&0xFF)/255)
}

func (e *encoder) setPaint(p Path) {
	if p.Filled && p.Fill != e.paths.fill {
		e.stream, e.paths.fill = appendColor(e.stream, "rg ", p.Fill), p.Fill
	}
	if p.Width == 0 {
		return
	}
	if p.Stroke != e.paths.stroke {
		e.stream, e.paths.stroke = appendColor(e.stream, "RG ", p.Stroke), p.Stroke
	}
	if p.Width != e.paths.width {
		e.stream, e.paths.width = appendInts(e.stream, "w ", max(1, units(p.Width))), p.Width
	}
	if !slices.Equal(p.Dash, e.paths.dash) {
		e.stream = append(e.stream, '[')
		for _, length := range p.Dash {
			e.stream = appendInts(e.stream, "", units(length))
		}
		e.stream, e.paths.dash = append(e.stream, "]0 d "...), p.Dash
	}
}

func (e *encoder) picture(p *Picture, at Point) {
	e.pictures = append(e.pictures, p)
	e.stream = appendInts(append(e.stream, "q "...), "cm/"+p.name+" Do Q\n",
		max(1, units(p.Size.X)), 0, 0, max(1, units(p.Size.Y)), units(at.X), units(PageHeight-at.Y-p.Size.Y))
}

func (e *encoder) path(p Path) {
	if len(p.Points) < 2 {
		return
	}
	e.setPaint(p)
	for i, point := range p.Points {
		operator := "l "
		switch {
		case i == 0:
			operator = "m "
		case p.Curved && i%3 == 0:
			operator = "c "
		case p.Curved:
			operator = ""
		}
		e.stream = appendInts(e.stream, operator, units(point.X), units(PageHeight-point.Y))
	}
	operator := "S\n"
	switch {
	case p.Width == 0:
		operator = "f\n"
	case p.Filled:
		operator = "b\n"
	case p.Closed:
		operator = "s\n"
	}
	e.stream = append(e.stream, operator...)
}

func (e *encoder) text(t Text) {
	if t.Copied != "" {
		e.lines = fmt.Appendf(e.lines, "/Span<</ActualText<%X>>>BDC ", textString(t.Copied))
		defer func() { e.lines = append(e.lines, "EMC\n"...) }()
	}
	if t.Font != e.font {
		e.lines = appendInts(append(e.lines, "/F"...), "", int(t.Font.Face))
		e.lines, e.font = appendFloats(e.lines, "Tf ", t.Font.Em()*grid), t.Font
	}
	if t.Color != e.color {
		e.lines, e.color = appendColor(e.lines, "rg ", t.Color), t.Color
	}
	x, y := units(t.At.X), units(PageHeight-t.At.Y)
	if t.Angle != 0 || e.turned {
		sin, cos := math.Sincos(t.Angle * math.Pi / 180)
		e.lines = appendInts(appendFloats(e.lines, "", cos, sin, -sin, cos), "Tm(", x, y)
	} else {
		e.lines = appendInts(e.lines, "Td(", x-e.x, y-e.y)
	}
	e.x, e.y, e.turned = x, y, t.Angle != 0

	m := metricsOf[t.Font.Face]()
	for _, r := range t.Body {
		if r == '\u00a0' {
			r = ' ' // lines are broken by now, and a search finds a plain space
		}
		g := m.glyph(r)
		if g&isReplacement != 0 {
			if !slices.Contains(e.missing, r) {
				e.missing = append(e.missing, r)
			}
			r = replacement
		}
		e.use(t.Font.Face, r)
		e.lines = appendEscaped(appendEscaped(e.lines, byte(g.index()>>8)), byte(g.index()))
	}
	e.lines = append(e.lines, ")Tj\n"...)
}

func (e *encoder) use(face Face, r rune) {
	if int(r) < len(e.seen[face]) {
		if e.seen[face][r] {
			return
		}
		e.seen[face][r] = true
	} else if slices.Contains(e.characters[face], r) {
		return
	}
	e.characters[face] = append(e.characters[face], r)
}

func appendEscaped(out []byte, b byte) []byte {
	switch b {
	case '\\', '(', ')':
		return append(out, '\\', b)
	case '\r':
		return append(out, `\r`...)
	}
	return append(out, b)
}
