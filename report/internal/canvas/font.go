package canvas

import (
	"math"
	"sync"
	"sync/atomic"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"holznachweis/fonts"
)

// Face is a typeface.
type Face int

// The faces, in the order of their files' names, which is also that in the PDF.
const (
	SansBold Face = iota
	Sans
	Italic
	Serif
	faceCount
)

var faceNames = [faceCount]string{"LiberationSans-Bold", "LiberationSans-Regular", "LiberationSerif-Italic", "LiberationSerif-Regular"}

// Pt is a typographic point in mm.
const Pt = 25.4 / 72

// Font is a face at a size in points.
type Font struct {
	Face Face
	Size float64
}

// Em is the size in mm.
func (f Font) Em() float64 { return f.Size * Pt }

// Scaled is the same face at another size.
func (f Font) Scaled(factor float64) Font { return Font{f.Face, math.Round(f.Size*factor*10) / 10} }

// Ascent is how far letters reach above the baseline.
func (f Font) Ascent() float64 { return 0.72 * f.Em() }

// Descent is how far letters reach below the baseline.
func (f Font) Descent() float64 { return 0.21 * f.Em() }

// Width measures text in mm.
func (f Font) Width(text string) float64 {
	m, units := metricsOf[f.Face](), 0
	for _, r := range text {
		_, advance := m.glyph(r)
		units += advance
	}
	return float64(units) / 1000 * f.Em()
}

// replacement stands for a character that the font lacks.
const replacement = '?'

// metrics caches a face's advances, in thousandths of an em as the PDF has them.
type metrics struct {
	font     *sfnt.Font
	data     []byte
	advances [1 << 16]atomic.Int32 // 0: not looked up; -1: not in the font
}

var metricsOf = func() (all [faceCount]func() *metrics) {
	for face, name := range faceNames {
		all[face] = sync.OnceValue(func() *metrics {
			data, err := fonts.Files.ReadFile(name + ".ttf")
			if err != nil {
				panic(err)
			}
			parsed, err := sfnt.Parse(data)
			if err != nil {
				panic(err)
			}
			return &metrics{font: parsed, data: data}
		})
	}
	return all
}()

// glyph gives the character that is printed for r, and its advance.
func (m *metrics) glyph(r rune) (printed rune, advance int) {
	if r == '\u00a0' {
		r = ' ' // lines are broken by now, and a search finds a plain space
	}
	if int(r) >= len(m.advances) { // the PDF library cannot write it
		return m.glyph(replacement)
	}
	known := m.advances[r].Load()
	if known == 0 {
		known = m.lookUp(r)
		m.advances[r].Store(known)
	}
	if known < 0 {
		return m.glyph(replacement)
	}
	return r, int(known)
}

// lookUp counts a glyph without width as missing: the PDF library would give it one.
func (m *metrics) lookUp(r rune) int32 {
	index, err := m.font.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return -1
	}
	advance, err := m.font.GlyphAdvance(nil, index, fixed.I(1000), font.HintingNone)
	if err != nil || advance == 0 {
		return -1
	}
	return int32(advance.Round())
}
