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

// The faces.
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
	m := metricsOf[f.Face]()
	units := 0
	for _, r := range text {
		g := m.cached(r)
		if g == 0 {
			g = m.glyph(r)
		}
		units += g.advance()
	}
	return float64(units) / 1000 * f.Em()
}

// replacement stands for a character that the font lacks.
const replacement = '?'

// lookalikes stand for characters that a font may lack, and mean the same to a reader.
var lookalikes = map[rune]rune{
	'⌀': 'Ø', '∅': 'Ø', '\u2010': '-', '\u2011': '-', '\u2012': '–', '\u2043': '-', '\u22c5': '·', '\u2219': '·',
	'⨯': '×', '✕': '×', '⩽': '≤', '≦': '≤', '⩾': '≥', '≧': '≥', '∼': '~', '∗': '*', '∣': '|', '∶': ':', '⇒': '→', '➔': '→',
}

// metrics is a face's file, with a cache of the glyphs of common characters.
type metrics struct {
	font   *sfnt.Font
	data   []byte
	glyphs [1 << 14]atomic.Uint32 // by character; 0 until looked up
}

var metricsOf = func() (all [faceCount]func() *metrics) {
	for face, data := range [faceCount][]byte{SansBold: fonts.SansBold, Sans: fonts.Sans, Italic: fonts.Italic, Serif: fonts.Serif} {
		all[face] = sync.OnceValue(func() *metrics {
			parsed, err := sfnt.Parse(data)
			if err != nil {
				panic(err)
			}
			return &metrics{font: parsed, data: data}
		})
	}
	return all
}()

// glyph packs a glyph's index with its advance, in thousandths of an em as the PDF has it.
type glyph uint32

// isReplacement marks the glyph that stands for a character which the font lacks.
const isReplacement glyph = 1 << 15

func (g glyph) index() uint16 { return uint16(g >> 16) }

func (g glyph) advance() int { return int(g & (isReplacement - 1)) }

func (m *metrics) glyph(r rune) glyph {
	if g := m.cached(r); g != 0 {
		return g
	}
	g := m.lookUp(r)
	if int(r) < len(m.glyphs) {
		m.glyphs[r].Store(uint32(g))
	}
	return g
}

// cached is 0 for a character that has not been looked up. Unlike glyph it is inlined, so loops over letters try it first.
func (m *metrics) cached(r rune) glyph {
	if int(r) >= len(m.glyphs) {
		return 0
	}
	return glyph(m.glyphs[r].Load())
}

func (m *metrics) lookUp(r rune) glyph {
	var buffer sfnt.Buffer
	if index, err := m.font.GlyphIndex(&buffer, r); err == nil && index != 0 {
		if advance, err := m.font.GlyphAdvance(&buffer, index, fixed.I(1000), font.HintingNone); err == nil {
			return glyph(index)<<16 | glyph(advance.Round())
		}
	}
	if alike, ok := lookalikes[r]; ok {
		return m.glyph(alike)
	}
	return m.glyph(replacement) | isReplacement
}
