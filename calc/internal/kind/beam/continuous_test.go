package beam_test

import (
	"math"
	"slices"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

// The values come from a calculation made apart from this program.
func TestContinuousReferenceCase(t *testing.T) {
	const tolerance = 0.005
	p := parsed(t, Edited(t, "beam-continuous"))
	for id, want := range (Values{"biegung": 0.531, "schub": 0.413, "w_inst": 0.501, "w_net_fin": 0.425, "w_fin": 0.44}) {
		got := utilisations(p)[id]
		if !(math.Abs(got-want) <= tolerance) {
			t.Errorf("%s = %v, want %v", id, got, want)
		}
	}
	permanent := func(support string, force float64) trace.Reaction {
		return trace.Reaction{Support: support, Category: "staendig", Force: force}
	}
	imposed := func(support string, force float64) trace.Reaction {
		return trace.Reaction{Support: support, Category: "A", Force: force}
	}
	want := []trace.Reaction{
		permanent("A", 1.858), imposed("A", 3.342), imposed("A", -0.21),
		permanent("B", 4.795), imposed("B", 8.447), imposed("B", -0.366),
		permanent("C", 2.276), imposed("C", 4.588), imposed("C", -0.751),
	}
	agrees := func(a, b trace.Reaction) bool {
		return a.Support == b.Support && a.Category == b.Category && math.Abs(a.Force-b.Force) <= tolerance
	}
	if !p.Summary().Verdict.Passed || !slices.EqualFunc(p.Reactions(), want, agrees) {
		t.Errorf("%s, with the reactions %v", p.Summary().Verdict.Word(), p.Reactions())
	}
}

// The association's example passes by a hair, and leaves out the shear strain.
func TestTheKVHJoistPassesOnlyWithoutShearStrain(t *testing.T) {
	_, without := bench.Run(t, Edited(t, "beams/kvh-joist"))
	_, with := bench.Run(t, Edited(t, "beams/kvh-joist", "schubverformung = false", "schubverformung = true"))
	if !without.Passed || with.Passed || with.Governing.ID != "w_inst" {
		t.Errorf("without shear strain %s; with it %s, by %s", without.Word(), with.Word(), with.Reason())
	}
}

// Two equal spans of 4 m under 2 kN/m have M_B = q l²/8, V_B = 5/8 q l and B = 5/4 q l.
func TestTwoSpansAgainstPlainArithmetic(t *testing.T) {
	const input = `art = "traeger"
nutzungsklasse = 1
holz.klasse = "C24"
traeger = { b = 100, h = 200 }
auflager.l = [80, 140, 80]
einwirkung = [{ kategorie = "staendig", q_k = 2 }]
schwingung.anforderung = "normal"
[system]
l = [4000, 4000]
e = 625
eigengewicht = false
schubverformung = false
`
	const load, toDesign, stiffness = 1.35 * 2, 0.6 / 1.3, 11000 * 100 * 200 * 200 * 200 / 12.0
	const shearResistance = 1.3 * 0.5 * 100 * 200 / 1.5 * 4 * toDesign
	bench.Expect(t, input, Values{
		"M_B_d":       -load * 4 * 4 / 8,
		"biegung":     load * 4000 * 4000 / 8 / (100 * 200 * 200 / 6.0) / (24 * toDesign),
		"schub":       load * 2500 / shearResistance,
		"querdruck":   load * 5000 / (1.5 * 100 * 200 * 2.5 * toDesign),
		"steifigkeit": 2000 * 4000 * 4000 * 4000 / (48 * stiffness),
	})
	bench.Expect(t, input+`querkraft = "abgemindert"`, Values{"schub": load * (2500 - 70 - 200) / shearResistance})
}
