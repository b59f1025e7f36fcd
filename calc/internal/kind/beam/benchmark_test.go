package beam_test

import (
	"testing"

	"holznachweis/calc/internal/kind/membertest"
)

// longBeam has two overhangs, and a uniform load of each category. The wind has two cases.
func longBeam(spans []float64, categories ...string) string {
	m := membertest.Member{
		Timber: membertest.GL28c, ServiceClass: 1, B: 160, H: 400, Spans: spans, LeftArm: 1200, RightArm: 1500,
		HeldAbove: new(0.0), BearingLength: 200, Anchorage: 30,
		Loads: []membertest.Load{
			{Category: membertest.Permanent, Size: 3},
			{Category: membertest.Snow, Size: 1.5},
			{Category: membertest.Wind, Variant: "Druck", Size: 0.5},
			{Category: membertest.Wind, Variant: "Sog", Size: -1.2},
		},
	}
	for _, category := range categories {
		m.Loads = append(m.Loads, membertest.Load{Category: category, Size: 1.5})
	}
	return m.Input()
}

var (
	fiveSpans  = longBeam([]float64{4200, 5000, 3800, 4600, 4000}, "A", "C", "E")
	eightSpans = longBeam([]float64{4200, 5000, 3800, 4600, 4000, 4800, 3600, 4400}, "A", "B", "C", "D", "E", "F", "T")
)

func BenchmarkVerifyFiveSpansWithSixActions(b *testing.B) {
	for b.Loop() {
		parsed(b, fiveSpans)
	}
}

func BenchmarkSizeFiveSpansWithSixActions(b *testing.B) {
	for b.Loop() {
		proposals, obstacle := parsed(b, fiveSpans).Propose()
		if len(proposals) == 0 {
			b.Fatal("there is no proposal: ", obstacle)
		}
	}
}

func BenchmarkVerifyEightSpansWithTenActions(b *testing.B) {
	for b.Loop() {
		parsed(b, eightSpans)
	}
}
