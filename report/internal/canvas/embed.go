package canvas

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
)

// embeddedFont is what a PDF holds of a face.
//
// fpdf can embed fonts too, but builds tables of 65,536 entries for each, which takes longer than all the rest of a sheet.
type embeddedFont struct {
	face                      Face
	name, description, widths string
	file, toUnicode           []byte // compressed
	fileLength                int
}

// startEmbedding makes the subsets of the faces in use, each in a goroutine of its own. The result waits for them.
func startEmbedding(c *characters) (wait func() []embeddedFont) {
	var fonts [faceCount]embeddedFont
	var group sync.WaitGroup
	count := 0
	for face := range faceCount {
		used := c.used[face].sorted()
		if len(used) == 0 {
			continue
		}
		font := &fonts[count]
		count++
		group.Go(func() { *font = embedFont(face, used) })
	}
	return func() []embeddedFont {
		group.Wait()
		return fonts[:count]
	}
}

func embedFont(face Face, used []rune) embeddedFont {
	m := metricsOf[face]()
	meaning := map[uint16]rune{}
	for _, r := range slices.Backward(used) { // Where characters share a glyph, it stands for the first of them.
		meaning[m.glyph(r).index()] = r
	}
	indices := slices.Sorted(maps.Keys(meaning))
	var widths strings.Builder
	for _, index := range indices {
		fmt.Fprintf(&widths, "%d[%d]", index, m.glyph(meaning[index]).advance())
	}
	file := subset(m.data, indices)
	return embeddedFont{
		face: face, name: subsetTag(widths.String()) + "+" + faceNames[face], description: m.describe(), widths: widths.String(),
		file: compress(file), fileLength: len(file), toUnicode: compress(toUnicode(indices, meaning)),
	}
}

// subsetTag is the six capitals that tell one subset of a font from another.
func subsetTag(glyphs string) string {
	sum := sha256.Sum256([]byte(glyphs))
	for i := range sum {
		sum[i] = 'A' + sum[i]%26
	}
	return string(sum[:6])
}

// describe gives the entries of a font descriptor.
func (m *metrics) describe() string {
	const symbolic, italic = 4, 64
	bounds, _ := m.font.Bounds(nil, fixed.I(1000), font.HintingNone) // the font has parsed, so its tables are there
	metrics, _ := m.font.Metrics(nil, fixed.I(1000), font.HintingNone)
	flags := symbolic
	angle := m.font.PostTable().ItalicAngle
	if angle != 0 {
		flags |= italic
	}
	return fmt.Sprintf("/Flags %d/FontBBox[%d %d %d %d]/ItalicAngle %.1f/Ascent %d/Descent %d/CapHeight %d/StemV 80",
		flags, bounds.Min.X.Floor(), -bounds.Max.Y.Ceil(), bounds.Max.X.Ceil(), -bounds.Min.Y.Floor(),
		angle, metrics.Ascent.Round(), -metrics.Descent.Round(), metrics.CapHeight.Round())
}

// toUnicode is the map that makes the text searchable.
func toUnicode(indices []uint16, meaning map[uint16]rune) []byte {
	const mostPerBlock = 100
	out := []byte("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for block := range slices.Chunk(indices, mostPerBlock) {
		out = fmt.Appendf(out, "%d beginbfchar\n", len(block))
		for _, index := range block {
			out = fmt.Appendf(out, "<%04X> <%04X>\n", index, meaning[index]) // the fonts have nothing beyond U+FFFF
		}
		out = append(out, "endbfchar\n"...)
	}
	return append(out, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"...)
}
