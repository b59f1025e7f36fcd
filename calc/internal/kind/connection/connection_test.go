package connection

import (
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCases(t *testing.T) { bench.Reference(t, "cross-connection") }

// The tests below hold what no reference case covers against the rules worked out in plain arithmetic.

func TestReinforcedAndHarmless(t *testing.T) {
	bench.Expect(t, Edited(t, "cross-connection", "[200, 280]", "[320, 240]", "", ScrewRow+"laenge = 300"),
		Values{"F_t_90_d": 22 * (1 - 3*0.16 + 2*0.064), "l_ef": 140})

	_, high := bench.Run(t, Edited(t, "cross-connection", "[200, 280]", "[100, 180]", "F_d = 22", "F_d = 500"))
	if !high.Passed || high.Governing != nil || high.Checks[0].Counts {
		t.Errorf("above h_e/h = 0.7: %+v", high)
	}
}

func TestWhereAFormulaChanges(t *testing.T) {
	bench.Expect(t, Edited(t, "cross-connection", "a_r = 100", "a_r = 100\nl_g = 400"), Values{"F_90_Rd": 0.75 * bench.Results(t, Edited(t, "cross-connection"))["F_90_Rd"]})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "cross-connection", Old: "F_d = 22", New: "F_d = -22", Want: "zum anderen Rand"},
		{Case: "cross-connection", Old: "[200, 280]", New: "[200,5, 280]", Want: "Dezimalkomma"},
		{Case: "cross-connection", Old: "[200, 280]", New: "[20, 28]", Want: "Zentimeter gemeint"},
		{Case: "cross-connection", Old: "[200, 280]", New: "[200, 400]", Want: "liegt nicht im Träger"},
		{Case: "cross-connection", Old: "t_ef = 140", New: "t_ef = 141", Want: "größer als die Trägerbreite"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "cross-connection"), []Limit{
		{Old: "[200, 280]", Inside: "[320]", Outside: "[321]", Want: "lastdauer"},
		{Old: "[200, 280]", Inside: "[200, 380]", Outside: "[200, 381]", Want: "vom beanspruchten Rand"},
		{Old: "a_r = 100", Inside: "a_r = 200", Outside: "a_r = 201", Want: "getrennte Gruppen"},
		{Old: "a_r = 100", Inside: "a_r = 100\nl_g = 200", Outside: "a_r = 100\nl_g = 199", Want: "gruppenabstand"},
	})
	bench.Limits(t, Edited(t, "cross-connection", "[200, 280]", "[330]"), []Limit{
		{Old: "mittel", Inside: "kurz", Outside: "mittel", Want: "lastdauer"},
	})
	bench.Limits(t, Edited(t, "cross-connection", "[200, 280]", "[119, 200]"), []Limit{{Old: "F_d = 22", Inside: "F_d = 22", Outside: "F_d = 300", Want: "entfällt nur"}})
	bench.Limits(t, Edited(t, "cross-connection", "F_d = 22", "F_d = 31"), []Limit{
		{Old: "a_r = 100", Inside: "a_r = 400", Outside: "a_r = 401", Want: "anschlussbreite"},
	})
	bench.Limits(t, Edited(t, "cross-connection", "", ScrewRow+"laenge = 300"), []Limit{
		{Old: "laenge = 300", Inside: "laenge = 281", Outside: "laenge = 280", Want: "querzug_spitze"},
	})
}
