package canvas

import (
	"slices"
	"testing"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// The subset is read back with package sfnt, which shares no code with it.
func TestSubsetKeepsTheOutlinesThatAreUsed(t *testing.T) {
	for face := range faceCount {
		m := metricsOf[face]()
		var kept []uint16
		for _, r := range "Aäřǻη≤½" {
			kept = append(kept, m.glyph(r).index())
		}
		data := subset(m.data, kept)
		cut, err := sfnt.Parse(data)
		if err != nil || checksum(data) != 0xB1B0AFBA {
			t.Fatalf("%s: %v, checksum %x", faceNames[face], err, checksum(data))
		}
		outline := func(font *sfnt.Font, index uint16) sfnt.Segments {
			segments, err := font.LoadGlyph(nil, sfnt.GlyphIndex(index), fixed.I(1000), nil)
			if err != nil {
				t.Fatal(err)
			}
			return segments
		}
		for _, index := range kept {
			if want := outline(m.font, index); len(want) == 0 || !slices.Equal(outline(cut, index), want) {
				t.Errorf("%s: glyph %d differs", faceNames[face], index)
			}
		}
		if len(outline(cut, m.glyph('Z').index())) > 0 {
			t.Errorf("%s: an unused glyph is kept", faceNames[face])
		}
	}
}
