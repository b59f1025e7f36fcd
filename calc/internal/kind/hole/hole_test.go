package hole

import (
	"math"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCases(t *testing.T) { bench.Reference(t, "hole-round") }

// The tests below hold what no reference case covers against the rules worked out in plain arithmetic.

func TestRectangularAndReinforced(t *testing.T) {
	// Chords of 260 and 340 mm: the centroid by first moments, the inertia as the full section less the hole.
	centroid := (260*130 + 340*630.0) / 600
	inertia := 160 * (math.Pow(800, 3)/12 + 800*math.Pow(400-centroid, 2) - math.Pow(200, 3)/12 - 200*math.Pow(360-centroid, 2))
	force := 60*200.0/3200*(3-0.0625) + 0.008*65000/260
	bench.Expect(t, Edited(t, "hole-round", `"rund"`, "\"rechteckig\"\na = 300", "h_d = 120", "h_d = 200", "h_ro = 340", "h_ro = 260", "", ScrewRow+"laenge = 560"), Values{
		"F_t_90_d":     force,
		"querzug":      1000 * force / (0.5 * 500 * 160 * 0.75 * 0.8 * 0.5 / 1.3),
		"schub":        1.85 * 1.375 * math.Pow(0.25, 0.2) * 1.5 * 60000 / (160 * 600) / (0.8 * 2.5 / 1.3),
		"biegung":      (65e6*centroid/inertia + 26000*150*6.0/(160*260*260)) / (0.8 * 24 / 1.3),
		"herausziehen": 1000 * force / (0.8 / 1.3 * math.Pow(2, 0.9) * 12 * 8 * (560 - 340) * math.Pow(1.1, 0.8)),
	})
}

func TestWhereAFormulaChanges(t *testing.T) {
	bench.Expect(t, Edited(t, "hole-round", "GL24h", "C24", "h_d = 120", `h_d = "50 mm"`), Values{"schub": 1.5 * 60000 / (160 * 750) / (0.8 * 2 / 1.3)})
}

func TestOnlyTheAmountsCount(t *testing.T) {
	bench.Expect(t, Edited(t, "hole-round", "V_d = ", "V_d = -", "M_d = ", "M_d = -"), Values{"F_t_90_d": 60*84.0/3200*(3-84.0*84/800/800) + 0.008*65000/358})
}

func TestShearOfBothSignsOpensAllCorners(t *testing.T) {
	reinforced := Edited(t, "hole-round", "", ScrewRow+"laenge = 500")
	const suction = "[[last]]\nV_d = -5\nM_d = -1\nkled = \"kurz\"\n"
	bench.Expect(t, reinforced, Values{"l_ef": 500 - 358})
	bench.Expect(t, reinforced+suction, Values{"l_ef": 500 - (800 - 358)})

	plain := Edited(t, "hole-round")
	bench.Expect(t, plain+suction, Values{"querzug": bench.Results(t, plain)["querzug"]})
}

func TestCentimetresAreDoubtedOnlyWhereTheyFitBetter(t *testing.T) {
	const doubt = "zentimeter.durchbruch.h_d"
	bench.Limits(t, Edited(t, "hole-round", "h_d = 120", "h_d = 30"), []Limit{
		{Old: "h_ro = 340", Inside: "h_ro = 385", Outside: "h_ro = 250", Want: doubt},
		{Old: "h_ro = 340", Inside: "h_ro = 340", Outside: "h_ro = 260", Want: doubt},
	})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "hole-round", Old: "GL24h", New: "C24", Want: "nur für Brettschichtholz"},
		{Case: "hole-round", Old: "h_ro = 340", New: "h_ro = 680", Want: "bleibt kein Holz"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "hole-round"), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "nutzungsklasse"},
		{Old: "h_d = 120", Inside: "h_d = 120", Outside: "h_d = 121", Want: "h_d"},
		{Old: "l_v = 1100", Inside: "l_v = 800", Outside: "l_v = 799", Want: "l_v"},
		{Old: "l_A = 900", Inside: "l_A = 400", Outside: "l_A = 399", Want: "l_A"},
		{Old: "l_A = 900", Inside: "l_A = 900\nl_z = 1200", Outside: "l_A = 900\nl_z = 1199", Want: "l_z"},
		{Old: "h_ro = 340", Inside: "h_ro = 280", Outside: "h_ro = 279", Want: "h_ro"},
		{Old: "h_ro = 340", Inside: "h_ro = 400", Outside: "h_ro = 401", Want: "h_ru"},
	})
	bench.Limits(t, Edited(t, "hole-round", "h_d = 120", "h_d = 50"), []Limit{
		{Old: "l_A = 900", Inside: "l_A = 50", Outside: "l_A = 49", Want: "vom Trägerende oder vom Auflager"},
	})
	bench.Limits(t, Edited(t, "hole-round", "l_v = 1100", "l_v = 500"), []Limit{
		{Old: "h_d = 120", Inside: "h_d = 50", Outside: "h_d = 51", Want: "l_v"},
	})
	bench.Limits(t, Edited(t, "hole-round", `"rund"`, "\"rechteckig\"\na = 200"), []Limit{
		{Old: "a = 200", Inside: "a = 320", Outside: "a = 321", Want: "a"},
	})
	bench.Limits(t, Edited(t, "hole-round", `"rund"`, "\"rechteckig\"\na = 200", "", ScrewRow+"laenge = 700"), []Limit{
		{Old: "h_d = 120", Inside: "h_d = 240", Outside: "h_d = 241", Want: "h_d"},
		{Old: "h_ro = 340", Inside: "h_ro = 200", Outside: "h_ro = 199", Want: "h_ro"},
		{Old: "h_ro = 340", Inside: "h_ro = 480", Outside: "h_ro = 481", Want: "h_ru"},
		{Old: "a = 200", Inside: "a = 300", Outside: "a = 301", Want: "a_h_d"},
		{Old: "a = 200", Inside: "a = 800", Outside: "a = 801", Want: "a"},
		{Old: "l_A = 900", Inside: "l_A = 900\nl_z = 800", Outside: "l_A = 900\nl_z = 799", Want: "l_z"},
	})
	// The terms of V and M are equal at 4.7076 kN · 358 mm/0.008 = 210.7 kNm.
	bench.Limits(t, Edited(t, "hole-round", "", ScrewRow+"laenge = 440"), []Limit{
		{Old: "M_d = 65", Inside: "M_d = 210", Outside: "M_d = 211", Want: "rissebenen"},
	})
}

func TestShearTypedAsAnAmountIsDoubted(t *testing.T) {
	const doubt = "querkraft-vorzeichen"
	const suction = "[[last]]\nV_d = 5\nM_d = -1\nkled = \"kurz\"\n"
	bench.Limits(t, Edited(t, "hole-round", "", ScrewRow+"laenge = 480")+suction, []Limit{
		{Old: "M_d = -1", Inside: "M_d = 1", Outside: "M_d = -1", Want: doubt},
		{Old: "V_d = 5\n", Inside: "V_d = -5\n", Outside: "V_d = 5\n", Want: doubt},
		{Old: "laenge = 480", Inside: "laenge = 600", Outside: "laenge = 440", Want: doubt}, // the second plane lies 442 mm deep
	})
}

func TestShearOfActionsIsDoubtedButNotAPointOfContraflexure(t *testing.T) {
	const doubt = "querkraft-vorzeichen"
	head, _, _ := strings.Cut(Edited(t, "hole-round"), "[[")
	head += ScrewRow + "laenge = 440\n"
	const actions = "[[einwirkung]]\nkategorie = \"staendig\"\nV_k = 5\nM_k = 5\n[[einwirkung]]\nkategorie = \"wind\"\nV_k = 20\nM_k = -20\n"
	bench.Limits(t, head+actions, []Limit{{Old: "M_k = -20", Inside: "M_k = 20", Outside: "M_k = -20", Want: doubt}})
	// Over 120 mm, 20 kN change the moment by 2.4 kNm.
	const edges = "[[last]]\nV_d = 20\nM_d = -1\nkled = \"kurz\"\n[[last]]\nV_d = 20\nM_d = 1.4\nkled = \"kurz\"\n"
	bench.Limits(t, head+edges, []Limit{{Old: "M_d = 1.4", Inside: "M_d = 1.4", Outside: "M_d = 14", Want: doubt}})
}
