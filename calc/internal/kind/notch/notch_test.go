package notch

import (
	"math"
	"reflect"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCases(t *testing.T) {
	bench.Reference(t, "notch-square", "notch-tapered", "notch-opposite", "notch-load-cases", "notch-overloaded", "notch-screws", "notch-rods", "notch-plates")
}

// The tests below hold what no reference case covers against the rules worked out in plain arithmetic.

const ownScrew = "d = 8\nzulassung = \"Z-1\"\nf_ax_k = 12\nf_tens_k = 17"

func kv(kn, h, alpha, x float64) float64 {
	return min(1, kn/math.Sqrt(h)/(math.Sqrt(alpha-alpha*alpha)+0.8*x/h*math.Sqrt(1/alpha-alpha*alpha)))
}

func TestTimbersAndOverrides(t *testing.T) {
	const stress, alpha = 1.5 * 10200 / (160 * 220), 220.0 / 300
	square := func(edits ...string) string { return Edited(t, "notch-square", edits...) }
	bench.Expect(t, square(`"C24"`, `"D30"`), Values{"schub_ausklinkung": stress / 0.67 / (kv(5, 300, alpha, 50) * 0.9 * 3.9 / 1.3)})
	bench.Expect(t, square(`"C24"`, "\"Eigenes\"\ntyp = \"lvl\"\nf_v_k = 4.1\nf_m_k = 44"),
		Values{"schub_ausklinkung": stress / (kv(4.5, 300, alpha, 50) * 0.9 * 4.1 / 1.3)})
	bench.Expect(t, square(`"C24"`, "\"C24\"\nf_v_k = 1.8"), Values{"k_cr": 1})
	bench.Expect(t, square(`kled = "kurz"`, "k_mod = 0.75", "", "[beiwerte]\nk_cr = 0.8\ngamma_M = 1.1"),
		Values{"schub_ausklinkung": stress / 0.8 / (kv(5, 300, alpha, 50) * 0.75 * 4 / 1.1)})
	bench.Expect(t, Edited(t, "notch-opposite", "nutzungsklasse = 1", "nutzungsklasse = 3"), Values{"k_mod": 0.7})
	bench.Expect(t, Edited(t, "notch-screws", "", "[beiwerte]\ngamma_M = 1"), Values{"F_t_Rd": 17 / 1.3, "f_v_d": 0.8 * 3.5})
}

func TestFastenersAtANotch(t *testing.T) {
	force, nEf := 1.3*53200*(3.0/9-2.0/27), math.Pow(2, 0.9)
	bench.Expect(t, Edited(t, "notch-screws", `"GL24h"`, "\"GL24h\"\nrho_k = 480", "SPAX VG", "Rothoblaas VGZ", "d = 8", "d = 9\nversenkung = 30", "laenge = 400", "laenge = 320"),
		Values{"herausziehen": force / (0.8 / 1.3 * nEf * 11.7 * 9 * 150 * math.Pow(440.0/350, 0.8)), "stahlzug": force / (nEf * 25400 / 1.3)})
	bench.Expect(t, Edited(t, "notch-screws", `"SPAX VG"`, "\"Eigene\"\nzulassung = \"Z-1\"\nf_ax_k = 10\nf_tens_k = 19"),
		Values{"herausziehen": force / (0.8 / 1.3 * nEf * 10 * 8 * 200 * math.Pow(1.1, 0.8)), "stahlzug": force / (nEf * 19000 / 1.3)})

	rods := func(adhesive, h, hEf, length string) string {
		return Edited(t, "notch-rods", "Hilti HIT-RE 500 V3", adhesive, "h = 1000", "h = "+h, "h_ef = 700", "h_ef = "+hEf, "laenge = 800", "laenge = "+length)
	}
	bench.Expect(t, rods("NA", "1000", "800", "800"), Values{"f_k1_k": 4})
	bench.Expect(t, rods("NA", "1000", "700", "800"), Values{"klebefuge": 33696 / (nEf * 12 * math.Pi * 300) / (0.8 / 1.3 * 3.75)})
	bench.Expect(t, rods("NA", "2500", "1300", "2400"), Values{"l_ad": 1000, "f_k1_k": 2})
	bench.Expect(t, rods("Hilti HIT-RE 500 V3", "1000", "800", "800"), Values{"f_k1_k": 4.3})
	bench.Expect(t, rods("Hilti HIT-RE 500 V3", "2000", "1400", "1800"), Values{"l_ad": 480, "f_k1_k": 5.55 - 2.4})

	// Above a notch deeper than half the beam, the plates have less glued area than below.
	bench.Expect(t, Edited(t, "notch-plates", "h_ef = 440", "h_ef = 140"), Values{"tau_ef_d": 1.3 * 40000 * (3*0.75*0.75 - 2*0.75*0.75*0.75) / (2 * 140 * 60)})
}

func TestComparisonOfMethods(t *testing.T) {
	const annex = "[bericht]\nvergleich = true\nzul_tau_Q = 0.9\nE = 10000\nG = 500\nG_c = 0.3"
	alpha, beta := 220.0/300, 50.0/300
	shear, bending, energy := 0.6*alpha*(1-alpha)*20, 6*(1/alpha-alpha*alpha), math.Sqrt(10000*0.3/300)
	bench.Expect(t, Edited(t, "notch-square", "", annex), Values{
		"schub_ausklinkung": bench.Results(t, Edited(t, "notch-square"))["schub_ausklinkung"],
		"k_v_G_genau":       1.5 / 4 * energy / math.Sqrt(shear+beta*beta*bending),
		"k_v_G":             1.5 / 4 * energy / (math.Sqrt(shear) + beta*math.Sqrt(bending)),
		"k_A":               0.3,
		"Q_zul":             2.0 / 3 * 160 * 220 * 0.3 * 0.9 / 1000,
	})
	bench.Expect(t, Edited(t, "notch-tapered", "l_schraeg = 160", "l_schraeg = 750", "", annex), Values{"k_A": 1})
	for _, text := range []string{
		Edited(t, "notch-square", "x = 50", "x = 74", "", annex), Edited(t, "notch-square", "h_ef = 220", "h_ef = 149", "x = 50", "x = 40", "", annex),
		Edited(t, "notch-square", "C24", "D30", "", annex), Edited(t, "notch-opposite", "", annex),
	} {
		if _, given := bench.Results(t, text)["Q_zul"]; given {
			t.Errorf("zul Q outside the range of DIN 1052:\n%s", text)
		}
	}
}

func TestWhereAFormulaChanges(t *testing.T) {
	bench.Expect(t, Edited(t, "notch-overloaded", `"GL24h"`, LVL+"\ns = 0.2"), Values{"f_m_d": math.Pow(0.5, 0.2) * 0.8 * 44 / 1.3})
	bench.Expect(t, Edited(t, "notch-square", `"C24"`, LVL, "h = 300", "h = 280"), Values{"f_m_d": 0.9 * 44 / 1.3})
	bench.Expect(t, Edited(t, "notch-screws", "d = 8", ownScrew+"\nrho_a = 385"), Values{"F_ax_Rk": 12 * 8 * 200 / 1000.0})
	bench.Expect(t, Edited(t, "notch-square", "", "[auflager]\nl = 80"), Values{"l_A_ef": 90, "k_c_90": 1.5})
	bench.Expect(t, Edited(t, "notch-opposite", "", "[auflager]\nl = 120"), Values{"l_A_ef": 150})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "notch-screws", Old: "laenge = 400", New: "laenge = 200", Want: "kreuzt die Rissebene nicht"},
		{Case: "notch-screws", Old: "laenge = 400", New: "laenge = 601", Want: "ragt aus dem Träger"},
		{Case: "notch-screws", Old: "a_2 = 100", New: "a_2 = 193", Want: "brauchen 201 mm; vorhanden sind 200 mm"},
		{Case: "notch-screws", Old: "x = 100", New: "x = 100\nl_schraeg = 200", Want: "nur für rechtwinklige"},
		{Case: "notch-screws", Old: "x = 100", New: "x = 100\nseite = \"gegenseite\"", Want: "keine Verstärkung geregelt"},
		{Case: "notch-screws", Old: "SPAX VG", New: "Spaks VG", Want: "Meinten Sie „SPAX VG“?"},
		{Case: "notch-screws", Old: "d = 8", New: "d = 7", Want: "Wählen Sie 8, 10, 12 mm"},
		{Case: "notch-screws", Old: "GL24h", New: "D30", Want: "gelten für Nadelholz"},
		{Case: "notch-screws", Old: "d = 8", New: "d = 8\nstahl = \"5.8\"", Want: "gilt für diese Ausführung nicht"},
		{Case: "notch-rods", Old: "d = 12", New: "d = 14", Want: "M14"},
		{Case: "notch-screws", Old: "d = 8", New: "d = 8\nrho_a = 400", Want: "gehört zu einem eigenen Ausziehparameter"},
		{Case: "notch-square", Old: "", New: "[auflager]\nl = 101", Want: "l/2 = 50,5 mm ist größer als x = 50 mm"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "notch-square"), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "nutzungsklasse"},
		{Old: "h_ef = 220", Inside: "h_ef = 150", Outside: "h_ef = 149", Want: "halbe Trägerhöhe"},
		{Old: "x = 50", Inside: "x = 120", Outside: "x = 121", Want: "weit vom Auflager"},
		{Old: "x = 50", Inside: "x = \"15 mm\"", Outside: "x = \"14 mm\"", Want: "kaum Platz"},
		{Old: "x = 50", Inside: "x = 50\nl_schraeg = 800", Outside: "x = 50\nl_schraeg = 801", Want: "flacher als"},
	})
	bench.Limits(t, Edited(t, "notch-opposite"), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "auf der Gegenseite"},
	})
	bench.Limits(t, Edited(t, "notch-screws"), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "korrosion"},
		{Old: "b = 200", Inside: "b = 700", Outside: "b = 701", Want: "Teile der Trägerbreite"},
		{Old: "a_2 = 100", Inside: "a_2 = 20", Outside: "a_2 = 19.9", Want: "a_2"},
		{Old: "a_2 = 100", Inside: "a_2 = 152", Outside: "a_2 = 152.1", Want: "a_rand"},
		{Old: "a_3c = 40", Inside: "a_3c = 40", Outside: "a_3c = 39.9", Want: "a_3c"},
		{Old: "a_3c = 40", Inside: "a_3c = 40", Outside: "a_3c = 40.1", Want: "so nah wie zulässig"},
		{Old: "a_3c = 40", Inside: "a_3c = 80", Outside: "a_3c = 80.1", Want: "naehe"},
		{Old: "laenge = 400", Inside: "laenge = 248", Outside: "laenge = 247", Want: "einbindelaenge"},
		{Old: "laenge = 400", Inside: "laenge = 400", Outside: "laenge = 399", Want: "weniger weit"},
		{Old: "x = 100", Inside: "x = 241", Outside: "x = 242", Want: "groessere-querzugkraft"}, // 0.7535 · 0.9556 (1 + 2x/600)/1.3 = 1 at x = 241.6
		{Old: "\"GL24h\"", Inside: "\"GL24h\"\nrho_k = 590", Outside: "\"GL24h\"\nrho_k = 591", Want: "rohdichte"},
	})
	bench.Limits(t, Edited(t, "notch-screws", "SPAX VG", "ASSY plus VG"), []Limit{
		{Old: "laenge = 400", Inside: "laenge = 580", Outside: "laenge = 581", Want: "nicht gelistet"},
	})
	bench.Limits(t, Edited(t, "notch-screws", "SPAX VG", "Eigene", "d = 8", ownScrew), []Limit{
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "Korrosionsschutz der Schraube"},
		{Old: "a_3c = 40", Inside: "a_3c = 80", Outside: "a_3c = 79", Want: "a_3c"},
		{Old: "a_3c = 40", Inside: "a_3c = 40\na_3c_min = 40", Outside: "a_3c = 40\na_3c_min = 41", Want: "a_3c"},
		{Old: "d = 8", Inside: "d = 20", Outside: "d = 21", Want: "durchmesser"},
		{Old: "\"GL24h\"", Inside: "\"GL24h\"\nrho_k = 500", Outside: "\"GL24h\"\nrho_k = 501", Want: "fehlt die Bezugsrohdichte"},
		{Old: "f_ax_k = 12", Inside: "f_ax_k = 18", Outside: "f_ax_k = 18.1", Want: "höchster Wert des Katalogs"},
	})
	bench.Limits(t, Edited(t, "notch-screws", "nutzungsklasse = 1", "nutzungsklasse = 3"), []Limit{
		{Old: "d = 8", Inside: "d = 8\nzulassung = \"Z-1\"\nf_ax_k = 12\nf_tens_k = 17", Outside: "d = 8\nzulassung = \"Z-1\"", Want: "korrosion"},
	})
	bench.Limits(t, Edited(t, "notch-rods"), []Limit{
		{Old: "nutzungsklasse = 2", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "nutzungsklasse"},
		{Old: "laenge = 800", Inside: "laenge = 791", Outside: "laenge = 790", Want: "querzug"},
		{Old: "laenge = 800", Inside: "laenge = 800\nversenkung = 89", Outside: "laenge = 800\nversenkung = 90", Want: "querzug"},
		{Old: "laenge = 800", Inside: "laenge = 600", Outside: "laenge = 599", Want: "mindestlaenge"},
		{Old: "laenge = 800", Inside: "laenge = 420", Outside: "laenge = 419", Want: "einbindelaenge"},
		{Old: "a_2 = 100", Inside: "a_2 = 48", Outside: "a_2 = 47", Want: "a_2"},
		{Old: "a_3c = 50", Inside: "a_3c = 30", Outside: "a_3c = 29", Want: "a_3c"},
		{Old: "a_3c = 50", Inside: "a_3c = 120", Outside: "a_3c = 121", Want: "naehe"},
	})
	bench.Limits(t, Edited(t, "notch-rods", "Hilti HIT-RE 500 V3", "NA"), []Limit{
		{Old: "laenge = 800", Inside: "laenge = 791", Outside: "laenge = 790", Want: "weiterer Querzugnachweis"},
	})
	bench.Limits(t, Edited(t, "notch-plates"), []Limit{
		{Old: "l_r = 60", Inside: "l_r = 60", Outside: "l_r = 61", Want: "laschenbreite_max"},
		{Old: "l_r = 60", Inside: "l_r = 30", Outside: "l_r = 29", Want: "laschenbreite_min"},
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "Lasche und Klebstoff"},
	})
}

// With 16 kN the notch holds at x = 29 mm and fails at 29 cm.
func TestCentimetresAreDoubtedWhereTheyWouldFail(t *testing.T) {
	bench.Limits(t, Edited(t, "notch-square", "V_d = 10.2", "V_d = 16"), []Limit{
		{Old: "x = 50", Inside: "x = 30", Outside: "x = 29", Want: "zentimeter.ausklinkung.x"},
	})
}

func TestScrewsInTheEdgeOfLVL(t *testing.T) {
	inLVL := Edited(t, "notch-screws", `"GL24h"`, LVL+"\nrho_k = 480", "a_3c = 40", "a_3c = 96")
	bench.Expect(t, inLVL, Values{"F_ax_Rk": 12 / 1.5 * 8 * 200 * math.Pow(480.0/350, 0.8) / 1000})
	bench.Limits(t, inLVL, []Limit{
		{Old: "a_3c = 96", Inside: "a_3c = 96", Outside: "a_3c = 95", Want: "a_3c"},
		{Old: "a_3c = 96", Inside: "a_3c = 96", Outside: "a_3c = 97", Want: "verstaerkung-abstand"},
		{Old: "a_3c = 96", Inside: "a_3c = 40\na_3c_min = 40", Outside: "a_3c = 40", Want: "a_3c"},
		{Old: "a_2 = 100", Inside: "a_2 = 40", Outside: "a_2 = 39", Want: "a_2"},
		{Old: "a_2 = 100", Inside: "a_2 = 136", Outside: "a_2 = 137", Want: "a_rand"},
	})
}

func TestAnOwnScrewIsHeldToItsApproval(t *testing.T) {
	own := func(edits ...string) string {
		return Edited(t, "notch-screws", append([]string{"SPAX VG", "Eigene", "d = 8", ownScrew + "\nrho_a = 350"}, edits...)...)
	}
	const density = "rho_a = 350"
	bench.Limits(t, own(), []Limit{
		{Old: density, Inside: "rho_a = 500", Outside: "rho_a = 501", Want: "schraube-holzart"},
		{Old: density, Inside: "rho_a = 730\nholzart = [\"nadelholz\", \"laubholz\"]", Outside: "rho_a = 730", Want: "schraube-holzart"},
		{Old: density, Inside: `holzart = "nadelholz"`, Outside: `holzart = "laubholz"`, Want: "holzart"},
		{Old: density, Inside: "rho_max = 385", Outside: "rho_max = 384", Want: "rohdichte"},
		{Old: `"GL24h"`, Inside: `"C24"`, Outside: `"D30"`, Want: "schraube-holzart"},
		{Old: `"GL24h"`, Inside: "\"C24\"\nrho_k = 590", Outside: "\"C24\"\nrho_k = 591", Want: "schraube-rohdichte"},
	})
	bench.Limits(t, own("nutzungsklasse = 1", "nutzungsklasse = 3"), []Limit{
		{Old: density, Inside: "nutzungsklasse_max = 3", Outside: "nutzungsklasse_max = 2", Want: "korrosion"},
		{Old: density, Inside: "nutzungsklasse_max = 3", Outside: density, Want: "schraube-korrosion"},
	})
}

func TestImplausibleOwnValues(t *testing.T) {
	bench.Limits(t, Edited(t, "notch-square", `"C24"`, LVL), []Limit{
		{Old: "f_v_k = 4.1", Inside: "f_v_k = 4.6", Outside: "f_v_k = 10", Want: "Voll- und Brettschichtholz"},
	})
	bench.Limits(t, Edited(t, "notch-square", "", "[verstaerkung]\nart = \"schrauben\"\nprodukt = \"Eigene\"\nanzahl = 1\nlaenge = 200\n"+ownScrew), []Limit{
		{Old: "f_tens_k = 17", Inside: "f_tens_k = 25", Outside: "f_tens_k = 170", Want: "auf diesen Durchmesser"},
	})
}

// k_FE comes from a calculation made apart from this program.
func TestTheStressFieldInformsOnly(t *testing.T) {
	plain := Edited(t, "notch-overloaded", "h_ef = 400", "h_ef = 480", "x = 100", "x = 480")
	values, verdict := bench.Run(t, plain+"[bericht]\nspannungen = true")
	if _, without := bench.Run(t, plain); math.Abs(values["k_FE"]/1.796-1) > 0.002 || !reflect.DeepEqual(verdict, without) {
		t.Errorf("k_FE is %v; %v instead of %v", values["k_FE"], verdict, without)
	}
	for line, isCovered := range map[string]bool{
		`x = "6 mm"`: true, `x = "5.9 mm"`: false, "x = 480\nl_schraeg = 1": false, "x = 480\nseite = \"gegenseite\"": false,
	} {
		_, isSolved := bench.Results(t, strings.Replace(plain, "x = 480", line, 1)+"[bericht]\nspannungen = true")["k_FE"]
		if isSolved != isCovered {
			t.Errorf("%s: solved is %v", line, isSolved)
		}
	}
}

func TestTheShortestLeverIsDoubtedOnAGirder(t *testing.T) {
	const doubt = "zentimeter.ausklinkung.x"
	girder := Edited(t, "notch-square", "C24", "GL24h", "h = 300", "h = 500", "h_ef = 220", "h_ef = 375", "x = 50", "x = 30", "V_d = 10.2", "V_d = 35")
	bench.Limits(t, girder, []Limit{
		{Old: "h = 500", Inside: "h = 499", Outside: "h = 500", Want: doubt},
		{Old: "x = 30", Inside: `x = "30 mm"`, Outside: "x = 30", Want: doubt},
		{Old: "V_d = 35", Inside: "V_d = 10", Outside: "V_d = 35", Want: doubt},
		{Old: "[[last]]", Inside: "[auflager]\nl = 60\n[[last]]", Outside: "[[last]]", Want: doubt},
	})
}

func TestSpacingsOfThePositionAreDoubtedInLVL(t *testing.T) {
	for _, screw := range [][]string{nil, {"SPAX VG", "Eigene", "d = 8", ownScrew}} {
		inLVL := Edited(t, "notch-screws", append(screw, `"GL24h"`, LVL+"\nrho_k = 480", "a_3c = 40", "a_3c = 96\na_3c_min = 40")...)
		bench.Limits(t, inLVL, []Limit{{Old: "a_3c = 96", Inside: "a_3c = 96", Outside: "a_3c = 95", Want: "abstand-schmalflaeche.a_3c"}})
	}
}

// The catalogue's 12 N/mm² are 12 · (200/350)^0.8 = 7.669 N/mm² at 200 kg/m³.
func TestWithdrawalIsComparedAtOneDensity(t *testing.T) {
	bench.Limits(t, Edited(t, "notch-screws", "SPAX VG", "Eigene", "d = 8", ownScrew+"\nrho_a = 350"), []Limit{
		{Old: "rho_a = 350", Inside: "rho_a = 350", Outside: "rho_a = 200", Want: "günstiger als 7,669"},
		{Old: "rho_a = 350", Inside: "rho_a = 350", Outside: "rho_a = 200", Want: "umgerechnet auf die Bezugsrohdichte 200"},
	})
}
