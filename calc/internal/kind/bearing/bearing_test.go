package bearing

import (
	"fmt"
	"math"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCases(t *testing.T) { bench.Reference(t, "bearing") }

// The tests below hold what no reference case covers against the rules worked out in plain arithmetic.

func TestBearings(t *testing.T) {
	const fc90 = 0.8 * 2.5 / 1.3
	plastic, ideal := 900*math.Pi*25/4, math.Sqrt((0.19+0.096)*420*210000*math.Pi*625/64)
	lambda := math.Sqrt(plastic / ideal)
	k := 0.5 * (1 + 0.49*(lambda-0.2) + lambda*lambda)
	timber := 1.75 * 160 * 190 * fc90
	bench.Expect(t, Edited(t, "screw-buckling"), Values{
		"querdruck_schrauben": 100000 / (timber + 4*plastic/(k+math.Sqrt(k*k-lambda*lambda))/1.1),
		"querdruck_spitze":    100000 / (160 * (300 + 40 + 60) * fc90),
	})
	bench.Expect(t, Edited(t, "screw-buckling", "laenge = 300", "laenge = 100"),
		Values{"querdruck_schrauben": 100000 / (timber + 4*0.8/1.3*11*8*100*math.Pow(1.2, 0.8))})
	bench.Expect(t, Edited(t, "screw-buckling", "l = 160", "l = 401"), Values{"k_c_90": 1.75})
	bench.Expect(t, Edited(t, "bearing", "C24", "D30"), Values{"k_c_90": 1})
}

func TestWhereAFormulaChanges(t *testing.T) {
	bench.Expect(t, Edited(t, "bearing", `"C24"`, LVL), Values{"l_A_ef": 150, "k_c_90": 1})
	bench.Expect(t, Edited(t, "bearing", "l = 120", "l = 120\nl_1 = 40"), Values{"l_A_ef": 170, "k_c_90": 1})
	bench.Expect(t, Edited(t, "bearing", "l = 120", "l = 120\nl_1 = 160"), Values{"l_A_ef": 180, "k_c_90": 1.25})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "screw-buckling", Old: "n_0 = 2", New: "n_0 = 4", Want: "das Auflager reicht von 0 mm bis 160 mm"},
		{Case: "screw-buckling", Old: "laenge = 300", New: "laenge = 420", Want: "länger, als das Holz"},
		{Case: "bearing", Old: "20.25", New: "-20.25", Want: "Verankerung"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "screw-buckling"), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "korrosion"},
		{Old: "n_90 = 2", Inside: "n_90 = 2\na_1 = 40", Outside: "n_90 = 2\na_1 = 39", Want: "auflager_a_1"},
		{Old: "n_90 = 2", Inside: "n_90 = 2\na_2 = 20", Outside: "n_90 = 2\na_2 = 19", Want: "auflager_a_2"},
		{Old: "n_90 = 2", Inside: "n_90 = 2\na_2 = 112", Outside: "n_90 = 2\na_2 = 113", Want: "auflager_a_rand"},
		{Old: "n_90 = 2", Inside: "n_90 = 2\na_3c = 40", Outside: "n_90 = 2\na_3c = 39", Want: "auflager_a_3c"},
		{Old: "n_90 = 2", Inside: "n_90 = 2\na_1 = 50\na_2 = 32", Outside: "n_90 = 2\na_1 = 50\na_2 = 31", Want: "auflager_a_1_a_2"},
		{Old: "l = 160", Inside: "l = 160\nl_1 = 300", Outside: "l = 160\nl_1 = 299", Want: "nächste Last"},
	})
}

func TestImplausibleSteelOfAScrew(t *testing.T) {
	bench.Limits(t, Edited(t, "screw-buckling", `"ASSY plus VG"`, "\"SPAX VG\"\nd_kern = 5\nf_y_k = 1000"), []Limit{
		{Old: "d_kern = 5", Inside: "d_kern = 6", Outside: "d_kern = 6.1", Want: "0,75 d"},
		{Old: "f_y_k = 1000", Inside: "f_y_k = 1350", Outside: "f_y_k = 1351", Want: "Wert des Katalogs"},
	})
}

func TestInnerAndSlopedBearings(t *testing.T) {
	const head = "art = \"auflager\"\nnutzungsklasse = 1\n[holz]\nklasse = \"C24\"\n[traeger]\nb = 120\nh = 300\n[[last]]\nF_d = 40\nkled = \"mittel\"\n[auflager]\nl = 200\n"
	const across, along = 0.8 * 2.5 / 1.3, 0.8 * 21 / 1.3
	bench.Expect(t, head+"lage = \"innen\"", Values{"querdruck": 40000 / (1.5 * 120 * 260 * across)})
	bench.Expect(t, head+"lage = \"innen\"\nl_1 = 40", Values{"querdruck": 40000 / (120 * 240 * across)})
	bench.Expect(t, head+"winkel = 30\nl_e = 10", Values{"querdruck": 40000 / (120 * 220 * along / (along/(1.5*across)*0.25 + 0.75))})
	for d, core := range map[float64]float64{7: 4.6, 9: 5.9, 11: 6.6} {
		bench.Expect(t, fmt.Sprintf("%slage = \"innen\"\n[auflager.schrauben]\nprodukt = \"Rothoblaas VGZ\"\nd = %v\nlaenge = 250\nn_0 = 2\nn_90 = 1", head, d),
			Values{"N_pl_k": math.Pi * core * core / 4, "querdruck_spitze": 40000 / (120 * (500 + 7*d) * across)})
	}
	// By hand: 0.5 · 120 · 200 · 2.4615 / (1.5 sin 60°) = 22.74 kN.
	bench.Limits(t, head+"winkel = 60", []Limit{{Old: "F_d = 40", Inside: "F_d = 22.7", Outside: "F_d = 22.8", Want: "schub-am-anschnitt"}})
	// By hand, at 60°: 120 · (200 + 30 sin 60°) · 2.904 = 78.75 kN.
	bench.Limits(t, head+"winkel = 30", []Limit{{Old: "F_d = 40", Inside: "F_d = 78.7", Outside: "F_d = 78.8", Want: "winkel-oder-neigung"}})
	// By hand, with 2 h pressed: 1.5 · 120 · 630 · 1.5385 = 174.46 kN.
	long := strings.Replace(head, "l = 200", "l = 800", 1)
	bench.Limits(t, long, []Limit{{Old: "F_d = 40", Inside: "F_d = 174.4", Outside: "F_d = 174.5", Want: "langes-auflager"}})
	bench.Refuses(t, []Refusal{
		{Case: "screw-buckling", Old: "[auflager]", New: "[auflager]\nwinkel = 89", Want: "nur rechtwinklig"},
		{Case: "bearing", Old: "[auflager]", New: "[auflager]\nlage = \"innen\"", Want: `lage = "ende"`},
	})
}
