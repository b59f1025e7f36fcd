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

// grid is the unit of the stream: coordinates are whole multiples of 1/50 mm.
const grid = 50

// encoders are reused for the sake of their buffers.
var encoders = sync.Pool{New: func() any { return &encoder{} }}

// encode turns a page's drawing into the operators of its content stream.
//
// fpdf's own drawing calls work on one page at a time and spell out every state.
// Encoding and compressing here lets all cores do it, and keeps file and memory small.
func (e *encoder) encode(d *Drawing) {
	*e = encoder{
		paths:  paint{fill: Black, stroke: Black},
		stream: append(e.stream[:0], "q 0.056692913 0 0 0.056692913 0 0 cm 0 J 1 j q\n"...), // The factor is 72/25.4/grid.
		lines:  append(e.lines[:0], "Q\nBT\n"...),
	}
	d.WalkPictures(Point{}, e.picture)
	d.Walk(e.text, e.path)
	e.lines = append(e.lines, "ET Q\n"...)
}

// compressor is a zlib writer with a buffer for its output.
type compressor struct {
	writer *zlib.Writer
	out    bytes.Buffer
}

// compressors are reused, since each takes a megabyte.
var compressors = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // The level is valid.
	return &compressor{writer: writer}
}}

func compress(parts ...[]byte) []byte {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out.Reset()
	c.writer.Reset(&c.out)
	for _, part := range parts {
		_, _ = c.writer.Write(part) // Writing to a buffer cannot fail.
	}
	_ = c.writer.Close()
	return bytes.Clone(c.out.Bytes())
}

// paint is the graphics state that paths have set.
type paint struct {
	fill, stroke Color
	width        float64
	dash         []float64
}

// encoder writes a content stream, and remembers the state that it has set so as not to set it again.
type encoder struct {
	stream   []byte // pictures and paths
	paths    paint
	pictures []*Picture

	lines      []byte // the text, which follows all paths
	characters characters
	font       Font
	color      Color
	x, y       int
	turned     bool
}

func units(mm float64) int { return int(math.Round(mm * grid)) }

// appendInt appends a number and a space. Nearly all numbers are short, and for those this is faster than strconv.
func appendInt(out []byte, n int) []byte {
	if n <= -1e5 || n >= 1e5 {
		return append(strconv.AppendInt(out, int64(n), 10), ' ')
	}
	if n < 0 {
		out = append(out, '-')
		n = -n
	}
	digit := func(place uint) byte { return '0' + byte(uint(n)/place%10) }
	switch {
	case n < 10:
		return append(out, digit(1), ' ')
	case n < 100:
		return append(out, digit(10), digit(1), ' ')
	case n < 1000:
		return append(out, digit(100), digit(10), digit(1), ' ')
	case n < 10000:
		return append(out, digit(1000), digit(100), digit(10), digit(1), ' ')
	}
	return append(out, digit(10000), digit(1000), digit(100), digit(10), digit(1), ' ')
}

func appendInts(out []byte, operator string, numbers ...int) []byte {
	for _, n := range numbers {
		out = appendInt(out, n)
	}
	return append(out, operator...)
}

// appendFloat appends a number with at most three decimals, and a space.
func appendFloat(out []byte, number float64) []byte {
	rounded := math.Round(number * 1000)
	if isUsual := math.Abs(rounded) < 1e9; !isUsual {
		return append(strconv.AppendFloat(out, rounded/1000, 'f', -1, 64), ' ')
	}
	thousandths := int(rounded)
	if thousandths < 0 {
		out = append(out, '-')
		thousandths = -thousandths
	}
	out = appendInt(out, thousandths/1000)
	rest := thousandths % 1000
	if rest == 0 {
		return out
	}
	out[len(out)-1] = '.'
	for ; rest > 0; rest = rest % 100 * 10 {
		out = append(out, '0'+byte(rest/100))
	}
	return append(out, ' ')
}

func appendFloats(out []byte, operator string, numbers ...float64) []byte {
	for _, n := range numbers {
		out = appendFloat(out, n)
	}
	return append(out, operator...)
}

func appendColor(out []byte, operator string, c Color) []byte {
	return appendFloats(out, operator, float64(c>>16)/255, float64(c>>8&0xFF)/255, float64(c&0xFF)/255)
}

func (e *encoder) setPaint(p Path) {
	if p.Filled && p.Fill != e.paths.fill {
		e.stream = appendColor(e.stream, "rg ", p.Fill)
		e.paths.fill = p.Fill
	}
	if p.Width == 0 {
		return
	}
	if p.Stroke != e.paths.stroke {
		e.stream = appendColor(e.stream, "RG ", p.Stroke)
		e.paths.stroke = p.Stroke
	}
	if p.Width != e.paths.width {
		e.stream = appendInts(e.stream, "w ", max(1, units(p.Width)))
		e.paths.width = p.Width
	}
	if !slices.Equal(p.Dash, e.paths.dash) {
		e.stream = append(e.stream, '[')
		for _, length := range p.Dash {
			e.stream = appendInts(e.stream, "", units(length))
		}
		e.stream = append(e.stream, "]0 d "...)
		e.paths.dash = p.Dash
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
	}
	if t.Font != e.font {
		e.lines = append(e.lines, '/', 'F', '0'+byte(t.Font.Face), ' ')
		e.lines = append(appendFloat(e.lines, t.Font.Em()*grid), "Tf "...)
		e.font = t.Font
	}
	if t.Color != e.color {
		e.lines = appendColor(e.lines, "rg ", t.Color)
		e.color = t.Color
	}
	x, y := units(t.At.X), units(PageHeight-t.At.Y)
	if t.Angle != 0 || e.turned {
		sin, cos := math.Sincos(t.Angle * math.Pi / 180)
		e.lines = appendInts(appendFloats(e.lines, "", cos, sin, -sin, cos), "Tm(", x, y)
	} else {
		e.lines = append(appendInt(appendInt(e.lines, x-e.x), y-e.y), "Td("...)
	}
	e.x, e.y = x, y
	e.turned = t.Angle != 0

	e.glyphs(t.Font.Face, t.Body)
	e.lines = append(e.lines, ")Tj\n"...)
	if t.Copied != "" {
		e.lines = append(e.lines, "EMC\n"...)
	}
}

// glyphs appends the indices of a text's glyphs, and notes its characters for the font's subset.
func (e *encoder) glyphs(face Face, body string) {
	m := metricsOf[face]()
	used := &e.characters.used[face]
	lines := e.lines
	for _, r := range body {
		if r == '\u00a0' {
			r = ' ' // The lines are already broken, and a search finds only a plain space.
		}
		g := m.cached(r)
		if g == 0 {
			g = m.glyph(r)
		}
		if g&isReplacement != 0 {
			e.characters.missing.add(r)
			r = replacement
		}
		used.add(r)
		lines = appendEscaped(lines, byte(g.index()>>8))
		lines = appendEscaped(lines, byte(g.index()))
	}
	e.lines = lines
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
