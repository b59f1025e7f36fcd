package reinforcement_test

import (
	"math"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/notch"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
)

var bench = Bench{Kind: notch.Kind}

// The notch of "notch-screws" is 200 deep in a beam of GL24h, 600 deep. Its row has two fasteners, 400 long.
const (
	tension = 1.3 * 53200 * (3.0/9 - 2.0/27) // is in N, by (NA.77)
	design  = 0.8 / 1.3
)

var effectiveCount = math.Pow(2, 0.9)

func TestTheShorterSideOfTheCrackHoldsAScrew(t *testing.T) {
	for change, length := range map[string]float64{``: 200, `laenge=350`: 150, `laenge=500`: 200, `versenkung=30`: 170} {
		withdrawal := 12 * 8 * length * math.Pow(385.0/350, 0.8) * design
		t.Run(change, func(t *testing.T) {
			bench.Expect(t, Changed(t, "notch-screws", "[verstaerkung] "+change), Values{
				"herausziehen": tension / (effectiveCount * withdrawal), "stahlzug": tension / (effectiveCount * 17000 / 1.3),
			})
		})
	}
}

func TestARodHasThreeWaysToFail(t *testing.T) {
	const area = 84.3 // of an M12
	text := Changed(t, "notch-screws", `[verstaerkung] art="gewindestangen" produkt= klebstoff="NA" stahl="4.6" d=12`)
	bench.Expect(t, text, Values{
		"klebefuge":   tension / (effectiveCount * math.Pi * 12 * 200 * 4 * design),
		"stahlzug":    tension / (effectiveCount * 240 * area / 1.3),
		"holzdehnung": tension / (effectiveCount * 210000 * area * 0.0024 * design),
	})
}

func TestPlatesHoldByTheSmallerGluedArea(t *testing.T) {
	for change, height := range map[string]float64{`h_ef=440`: 120, `h_ef=200`: 200} {
		results := bench.Results(t, Changed(t, "notch-plates", "[ausklinkung] "+change))
		want := 1000 * Get(t, results, "F_t_90_d") / (2 * height * 60 * 0.75 * design)
		bench.Expect(t, Changed(t, "notch-plates", "[ausklinkung] "+change), Values{"klebefuge": want})
	}
}

func TestHowManyFitAbreast(t *testing.T) {
	// A screw of 8 mm keeps 32 mm from each side and 40 mm from the next.
	for width, want := range map[float64]int{63: 0, 64: 1, 103: 1, 104: 2, 144: 3} {
		if got := reinforcement.Abreast(material.ScrewSpacings, 8, width); got != want {
			t.Errorf("%v mm take %d screws, want %d", width, got, want)
		}
	}
}

func TestAProposedGapKeepsBothDistances(t *testing.T) {
	for _, diameter := range []float64{6, 7, 8, 11} {
		for width := 60.0; width <= 300; width += 7 {
			for count := 2.0; int(count) <= reinforcement.Abreast(material.ScrewSpacings, diameter, width); count++ {
				gap := reinforcement.Gap(material.ScrewSpacings, diameter, width, count)
				edge := (width - (count-1)*gap) / 2
				if gap < 5*diameter || edge < 4*diameter {
					t.Errorf("%v screws of %v in %v mm: the gap is %v, the edge %v", count, diameter, width, gap, edge)
				}
			}
		}
	}
}
