package calc

import (
	"math"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/validation"
	"holznachweis/calc/trace"
)

// TestReferenceExamples runs the table of the validation report: the published sheets,
// Table 1 of Ehlbeck and Kürth, all of expected.json, and the buckling load of 11.734 kN.
func TestReferenceExamples(t *testing.T) {
	all := validation.Run(kinds)
	if len(all) != 22 {
		t.Errorf("%d examples", len(all))
	}
	for _, result := range all {
		for _, row := range result.Rows {
			if !row.Agrees() && (!result.IsPublished || !row.IsExplained()) {
				t.Errorf("%s: %+v", result.Title, row)
			}
		}
	}
}

// The tests below hold what no reference example covers against the rules worked out in plain arithmetic.

type values = map[string]float64

func kv(kn, h, alpha, x float64) float64 {
	return min(1, kn/math.Sqrt(h)/(math.Sqrt(alpha-alpha*alpha)+0.8*x/h*math.Sqrt(1/alpha-alpha*alpha)))
}

func TestTimbersAndOverrides(t *testing.T) {
	const stress, alpha = 1.5 * 10200 / (160 * 220), 220.0 / 300
	square := func(edits ...string) string { return edited(t, "notch-square", edits...) }
	expect(t, square(`"C24"`, `"D30"`), values{"schub_ausklinkung": stress / 0.67 / (kv(5, 300, alpha, 50) * 0.9 * 3.9 / 1.3)})
	expect(t, square(`"C24"`, "\"Eigenes\"\ntyp = \"lvl\"\nf_v_k = 4.1\nf_m_k = 44"),
		values{"schub_ausklinkung": stress / (kv(4.5, 300, alpha, 50) * 0.9 * 4.1 / 1.3)})
	expect(t, square(`"C24"`, "\"C24\"\nf_v_k = 1.8"), values{"k_cr": 1})
	expect(t, square(`kled = "kurz"`, "k_mod = 0.75", "", "[beiwerte]\nk_cr = 0.8\ngamma_M = 1.1"),
		values{"schub_ausklinkung": stress / 0.8 / (kv(5, 300, alpha, 50) * 0.75 * 4 / 1.1)})
	expect(t, edited(t, "notch-opposite", "nutzungsklasse = 1", "nutzungsklasse = 3"), values{"k_mod": 0.7})
	expect(t, edited(t, "notch-screws", "", "[beiwerte]\ngamma_M = 1"), values{"F_t_Rd": 17 / 1.3, "f_v_d": 0.8 * 3.5})
}

func TestFastenersAtANotch(t *testing.T) {
	force, nEf := 1.3*53200*(3.0/9-2.0/27), math.Pow(2, 0.9)
	expect(t, edited(t, "notch-screws", `"GL24h"`, "\"GL24h\"\nrho_k = 480", "SPAX VG", "Rothoblaas VGZ", "d = 8", "d = 9\nversenkung = 30", "laenge = 400", "laenge = 320"),
		values{"herausziehen": force / (0.8 / 1.3 * nEf * 11.7 * 9 * 150 * math.Pow(440.0/350, 0.8)), "stahlzug": force / (nEf * 25400 / 1.3)})
	expect(t, edited(t, "notch-screws", `"SPAX VG"`, "\"Eigene\"\nzulassung = \"Z-1\"\nf_ax_k = 10\nf_tens_k = 19"),
		values{"herausziehen": force / (0.8 / 1.3 * nEf * 10 * 8 * 200 * math.Pow(1.1, 0.8)), "stahlzug": force / (nEf * 19000 / 1.3)})

	rods := func(adhesive, h, hEf, length string) string {
		return edited(t, "notch-rods", "Hilti HIT-RE 500 V3", adhesive, "h = 1000", "h = "+h, "h_ef = 700", "h_ef = "+hEf, "laenge = 800", "laenge = "+length)
	}
	expect(t, rods("NA", "1000", "800", "800"), values{"f_k1_k": 4})
	expect(t, rods("NA", "1000", "700", "800"), values{"klebefuge": 33696 / (nEf * 12 * math.Pi * 300) / (0.8 / 1.3 * 3.75)})
	expect(t, rods("NA", "2500", "1300", "2400"), values{"l_ad": 1000, "f_k1_k": 2})
	expect(t, rods("Hilti HIT-RE 500 V3", "1000", "800", "800"), values{"f_k1_k": 4.3})
	expect(t, rods("Hilti HIT-RE 500 V3", "2000", "1400", "1800"), values{"l_ad": 480, "f_k1_k": 5.55 - 2.4})

	// Above a notch deeper than half the beam, the plates have less glued area than below.
	expect(t, edited(t, "notch-plates", "h_ef = 440", "h_ef = 140"), values{"tau_ef_d": 1.3 * 40000 * (3*0.75*0.75 - 2*0.75*0.75*0.75) / (2 * 140 * 60)})
}

func TestBearings(t *testing.T) {
	const fc90 = 0.8 * 2.5 / 1.3
	plastic, ideal := 900*math.Pi*25/4, math.Sqrt((0.19+0.096)*420*210000*math.Pi*625/64)
	lambda := math.Sqrt(plastic / ideal)
	k := 0.5 * (1 + 0.49*(lambda-0.2) + lambda*lambda)
	timber := 1.75 * 160 * 190 * fc90
	expect(t, edited(t, "screw-buckling"), values{
		"querdruck_schrauben": 100000 / (timber + 4*plastic/(k+math.Sqrt(k*k-lambda*lambda))/1.1),
		"querdruck_spitze":    100000 / (160 * (300 + 40 + 60) * fc90),
	})
	expect(t, edited(t, "screw-buckling", "laenge = 300", "laenge = 100"),
		values{"querdruck_schrauben": 100000 / (timber + 4*0.8/1.3*11*8*100*math.Pow(1.2, 0.8))})
	expect(t, edited(t, "screw-buckling", "l = 160", "l = 401"), values{"k_c_90": 1.75})
	expect(t, edited(t, "bearing", "C24", "D30"), values{"k_c_90": 1})
	expect(t, edited(t, "notch-square", "", "[auflager]\nl = 80"), values{"l_A_ef": 90, "k_c_90": 1.5})
	expect(t, edited(t, "notch-opposite", "", "[auflager]\nl = 120"), values{"l_A_ef": 150})
}

func TestStepJoints(t *testing.T) {
	f0, f90, fv := 0.9*21/1.3, 0.9*2.5/1.3, 0.9*4/1.3
	sin, cos := math.Sincos(23.5 * math.Pi / 180)
	oblique := f0 / math.Sqrt(math.Pow(sin*f0/f90, 2)*sin*sin/4+math.Pow(f0/fv*sin*cos, 2)/4+math.Pow(cos, 4))
	for _, form := range []string{"stirn", "brust"} {
		expect(t, edited(t, "step-heel", `"ferse"`, `"`+form+`"`, "", "N_d = 50"), values{
			"pressung": 23750 * cos * cos / (160 * 40 * oblique), "e": 60,
			"gurt": 50000.0/(160*160)/(0.9*14.5/1.3) + 50000.0*20*6/(160*160*160)/(0.9*24/1.3),
		})
	}
	expect(t, edited(t, "step-double", "", "N_d = 100"), values{"gurt": 100000.0 / (140 * 160) / (0.9 * 19.2 / 1.3)})
	expect(t, edited(t, "step-heel"), values{"e": (160 - 40/math.Cos(47*math.Pi/180)) / 2})
}

const screwRow = "[verstaerkung]\nart = \"schrauben\"\nprodukt = \"SPAX VG\"\nd = 8\nanzahl = 2\n"

const ownScrew = "d = 8\nzulassung = \"Z-1\"\nf_ax_k = 12\nf_tens_k = 17"

const lvl = "\"Eigenes\"\ntyp = \"lvl\"\nf_v_k = 4.1\nf_m_k = 44\nf_c_90_k = 6\nf_c_0_k = 35\nf_t_0_k = 35"

func TestLimitsOfTheRules(t *testing.T) {
	// The size factor of LVL takes the full depth, and only reduces.
	expect(t, edited(t, "notch-overloaded", `"GL24h"`, lvl+"\ns = 0.2"), values{"f_m_d": math.Pow(0.5, 0.2) * 0.8 * 44 / 1.3})
	expect(t, edited(t, "notch-square", `"C24"`, lvl, "h = 300", "h = 280"), values{"f_m_d": 0.9 * 44 / 1.3})
	expect(t, edited(t, "bearing", `"C24"`, lvl), values{"l_A_ef": 150, "k_c_90": 1})
	expect(t, edited(t, "bearing", "l = 120", "l = 120\nl_1 = 40"), values{"l_A_ef": 170, "k_c_90": 1})
	expect(t, edited(t, "bearing", "l = 120", "l = 120\nl_1 = 160"), values{"l_A_ef": 180, "k_c_90": 1.25})
	expect(t, edited(t, "step-double", "l_v1 = 200", "l_v1 = 200\nl_v2 = 900"),
		values{"vorholz_2": results(valid(t, edited(t, "step-double")))["vorholz_2"]})
	expect(t, edited(t, "cross-connection", "a_r = 100", "a_r = 100\nl_g = 400"),
		values{"F_90_Rd": 0.75 * results(valid(t, edited(t, "cross-connection")))["F_90_Rd"]})
	expect(t, edited(t, "notch-screws", "d = 8", ownScrew+"\nrho_a = 385"), values{"F_ax_Rk": 12 * 8 * 200 / 1000.0})
	expect(t, edited(t, "hole-round", "GL24h", "C24", "h_d = 120", `h_d = "50 mm"`), values{"schub": 1.5 * 60000 / (160 * 750) / (0.8 * 2 / 1.3)})
}

func TestEachFavourableOverrideWarnsWithBothValues(t *testing.T) {
	for text, want := range map[string]string{
		edited(t, "notch-square", `"C24"`, "\"C24\"\nf_m_k = 25"):                                 "f_m_k = 25 N/mm² ist günstiger als 24 N/mm²",
		edited(t, "notch-square", `"C24"`, "\"C24\"\nf_m_k = 24"):                                 "",
		edited(t, "notch-square", `"C24"`, "\"Alt\"\ntyp = \"nadelholz\"\nf_m_k = 24\nf_v_k = 5"): "f_v_k = 5 N/mm² ist günstiger als 4 N/mm²",
		edited(t, "notch-square", `"C24"`, lvl+"\ns = 0.12"):                                      "s = 0,12 ist günstiger als 0,15",
		edited(t, "notch-square", "", "[beiwerte]\ngamma_M = 1.2"):                                "gamma_M = 1,2 ist günstiger als 1,3",
		edited(t, "notch-square", "", "[beiwerte]\nk_cr = 0.5"):                                   "",
		edited(t, "bearing", "", "[beiwerte]\nk_c90 = 1.5"):                                       "k_c_90 = 1,5 ist günstiger als 1,25",
		edited(t, "notch-screws", "d = 8", "d = 8\nf_ax_k = 13"):                                  "f_ax_k = 13 N/mm² ist günstiger als 12 N/mm²",
		edited(t, "notch-screws", "d = 8", "d = 8\na_rand_min = 20"):                              "a_4_c_min = 20 mm ist günstiger als 24 mm",
		edited(t, "screw-buckling", "rho_k = 420\n", "", "d = 8", "d = 8\nd_kern = 6"):            "d_kern_D = 6 mm ist günstiger als 5 mm",
	} {
		warnings := valid(t, text).Summary().Verdict.Warnings
		if got := trace.Plain(strings.Join(warnings, "\n")); !strings.Contains(got, want) || len(warnings) != min(1, len(want)) {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestAWarningWithFiguresStandsOnceForTheWorstLoadCase(t *testing.T) {
	text := edited(t, "notch-screws", "x = 100", "x = 600", "", "[[last]]\nV_d = 20\nkled = \"kurz\"")
	if warnings := valid(t, text).Summary().Verdict.Warnings; len(warnings) != 1 || !strings.Contains(warnings[0], "1,66") {
		t.Error(warnings)
	}
}

func TestNoStepCitesABareStandard(t *testing.T) {
	batch, _ := Load(t.Context(), nil, "../templates")
	for _, p := range batch.Positions {
		_, steps := p.Calculation()
		for _, step := range steps {
			if step.Clause == "EC5" || step.Clause == "NA" || strings.HasSuffix(step.Clause, "Tab. NA.2") {
				t.Errorf("%s: %s cites %q", p.Summary().ID, step.Symbol, step.Clause)
			}
		}
	}
}

func TestHolesAndConnections(t *testing.T) {
	// Chords of 260 and 340 mm: the centroid by first moments, the inertia as the full section less the hole.
	centroid := (260*130 + 340*630.0) / 600
	inertia := 160 * (math.Pow(800, 3)/12 + 800*math.Pow(400-centroid, 2) - math.Pow(200, 3)/12 - 200*math.Pow(360-centroid, 2))
	force := 60*200.0/3200*(3-0.0625) + 0.008*65000/260
	expect(t, edited(t, "hole-round", `"rund"`, "\"rechteckig\"\na = 300", "h_d = 120", "h_d = 200", "h_ro = 340", "h_ro = 260", "", screwRow+"laenge = 560"), values{
		"F_t_90_d":     force,
		"querzug":      1000 * force / (0.5 * 500 * 160 * 0.75 * 0.8 * 0.5 / 1.3),
		"schub":        1.85 * 1.375 * math.Pow(0.25, 0.2) * 1.5 * 60000 / (160 * 600) / (0.8 * 2.5 / 1.3),
		"biegung":      (65e6*centroid/inertia + 26000*150*6.0/(160*260*260)) / (0.8 * 24 / 1.3),
		"herausziehen": 1000 * force / (0.8 / 1.3 * math.Pow(2, 0.9) * 12 * 8 * (560 - 340) * math.Pow(1.1, 0.8)),
	})
	expect(t, edited(t, "cross-connection", "[200, 280]", "[320, 240]", "", screwRow+"laenge = 300"),
		values{"F_t_90_d": 22 * (1 - 3*0.16 + 2*0.064), "l_ef": 140})

	high := valid(t, edited(t, "cross-connection", "[200, 280]", "[100, 180]", "F_d = 22", "F_d = 500")).Summary().Verdict
	if !high.Passed || high.Governing != nil || high.Checks[0].Counts {
		t.Errorf("above h_e/h = 0.7: %+v", high)
	}
}

func TestRules(t *testing.T) {
	const class3 = "nutzungsklasse = 3"
	for _, c := range []struct {
		name   string
		edits  []string
		broken string
	}{
		{"notch-square", []string{"nutzungsklasse = 1", class3}, "nutzungsklasse"},
		{"notch-opposite", []string{"nutzungsklasse = 1", class3}, ""},
		{"notch-screws", []string{"nutzungsklasse = 1", class3}, "korrosion"},
		{"notch-rods", []string{"nutzungsklasse = 2", class3}, "nutzungsklasse"},
		{"notch-screws", []string{"a_2 = 100", "a_2 = 19", "a_3c = 40", "a_3c = 39"}, "a_2 a_3c"},
		{"notch-screws", []string{"a_2 = 100", "a_2 = 153", "laenge = 400", "laenge = 247"}, "a_rand einbindelaenge"},
		{"notch-rods", []string{"laenge = 800", "laenge = 790"}, "querzug"},
		{"notch-rods", []string{"laenge = 800", "laenge = 800\nversenkung = 90"}, "querzug"},
		{"notch-screws", []string{"nutzungsklasse = 1", class3, "d = 8", ownScrew}, ""},
		{"notch-screws", []string{"nutzungsklasse = 1", class3, "d = 8", "d = 8\nzulassung = \"Z-1\""}, "korrosion"},
		{"screw-buckling", []string{"nutzungsklasse = 1", class3}, "korrosion"},
		{"notch-screws", []string{"a_3c = 40", "a_3c = 80"}, ""},
		{"notch-screws", []string{"a_3c = 40", "a_3c = 80.1"}, "naehe"},
		{"notch-rods", []string{"a_3c = 50", "a_3c = 121"}, "naehe"},
		{"notch-screws", []string{"SPAX VG", "Eigene", "d = 8", ownScrew}, "a_3c"},
		{"notch-screws", []string{"SPAX VG", "Eigene", "d = 8", ownScrew + "\na_3c_min = 40"}, ""},
		{"notch-screws", []string{`"GL24h"`, "\"GL24h\"\nrho_k = 591"}, "rohdichte"},
		{"step-heel", []string{"ferse", "stirn", "h = 160", `h = "39 mm"`}, "strebenhoehe"},
		{"cross-connection", []string{"a_r = 100", "a_r = 100\nl_g = 199"}, "gruppenabstand"},
		{"cross-connection", []string{"a_r = 100", "a_r = 100\nl_g = 200"}, ""},
		{"cross-connection", []string{"", screwRow + "laenge = 280"}, "querzug_spitze"},
		{"cross-connection", []string{"", screwRow + "laenge = 281"}, ""},
		{"hole-round", []string{"M_d = 65", "M_d = 300", "", screwRow + "laenge = 440"}, "rissebenen"},
		{"notch-plates", []string{"l_r = 60", "l_r = 61"}, "laschenbreite_max"},
		{"screw-buckling", []string{"n_90 = 2", "n_90 = 2\na_1 = 39"}, "auflager_a_1"},
		{"step-heel", []string{"t_v = 40", "t_v = 51"}, "einschnitttiefe"},
		{"step-heel", []string{"winkel = 47", "winkel = 55", "t_v = 40", "t_v = 41.6"}, ""}, // 200 · 5/24 = 41.67
		{"step-heel", []string{"winkel = 47", "winkel = 55", "t_v = 40", "t_v = 41.7"}, "einschnitttiefe"},
		{"step-double", []string{"t_v2 = 40", "t_v2 = 41"}, "einschnitttiefe"},
		{"hole-round", []string{"h_d = 120", "h_d = 121\nl_z = 1199", "l_v = 1100", "l_v = 799", "l_A = 900", "l_A = 399"}, "l_v l_A l_z h_d"},
		{"hole-round", []string{"h_ro = 340", "h_ro = 279", "nutzungsklasse = 1", class3}, "nutzungsklasse h_ro"},
		{"cross-connection", []string{"[200, 280]", "[330]", "mittel", "kurz"}, ""},
		{"cross-connection", []string{"[200, 280]", "[330]", "mittel", "kurz", "", "[[last]]\nF_d = 1\nkled = \"lang\""}, "lastdauer"},
		{"cross-connection", []string{"a_r = 100", "a_r = 401", "F_d = 22", "F_d = 31"}, "anschlussbreite"},
	} {
		v := valid(t, edited(t, c.name, c.edits...)).Summary().Verdict
		if got := brokenRules(v); got != c.broken || got != "" && v.Passed {
			t.Errorf("%s %q: broken %q, want %q; passed %v", c.name, c.edits, got, c.broken, v.Passed)
		}
	}
}

func TestRodRuleNamesTheLengthThatAvoidsIt(t *testing.T) {
	rules := valid(t, edited(t, "notch-rods", "laenge = 800", "laenge = 600")).Summary().Verdict.Rules
	rule := rules[slices.IndexFunc(rules, func(r trace.Rule) bool { return r.ID == "querzug" })]
	if text := trace.Plain(rule.Text()); !strings.Contains(text, "791 mm") { // more than 300 + 0.7 · 700
		t.Error(text)
	}
}

func TestWarningsLeaveTheVerdict(t *testing.T) {
	for text, count := range map[string]int{
		edited(t, "notch-square"): 0,
		edited(t, "notch-square", "h_ef = 220", "h_ef = 149", "x = 50", "x = 121", "10.2", "1"): 2,
		edited(t, "notch-opposite", "nutzungsklasse = 1", "nutzungsklasse = 3"):                 1,
		edited(t, "step-double", "t_v1 = 30", "t_v1 = 33", "l_v1 = 200", "l_v1 = 199"):          3,
	} {
		if v := valid(t, text).Summary().Verdict; !v.Passed || len(v.Warnings) != count {
			t.Errorf("passed %v with %q:\n%s", v.Passed, v.Warnings, text)
		}
	}
}

func TestEachCheckHasItsOwnWorstLoadCase(t *testing.T) {
	p := valid(t, edited(t, "notch-screws", "", "[[last]]\nname = \"Wind\"\nV_d = 60\nkled = \"kurz/sehr kurz\""))
	for _, check := range p.Summary().Verdict.Checks {
		if (check.Load == "Wind") != (check.ID == "stahlzug") { // steel alone gains nothing from a short load
			t.Errorf("%s is governed by %s", check.ID, check.Load)
		}
	}
}

func TestComparisonOfMethods(t *testing.T) {
	const annex = "[bericht]\nvergleich = true\nzul_tau_Q = 0.9\nE = 10000\nG = 500\nG_c = 0.3"
	alpha, beta := 220.0/300, 50.0/300
	shear, bending, energy := 0.6*alpha*(1-alpha)*20, 6*(1/alpha-alpha*alpha), math.Sqrt(10000*0.3/300)
	expect(t, edited(t, "notch-square", "", annex), values{
		"schub_ausklinkung": results(valid(t, edited(t, "notch-square")))["schub_ausklinkung"],
		"k_v_G_genau":       1.5 / 4 * energy / math.Sqrt(shear+beta*beta*bending),
		"k_v_G":             1.5 / 4 * energy / (math.Sqrt(shear) + beta*math.Sqrt(bending)),
		"k_A":               0.3,
		"Q_zul":             2.0 / 3 * 160 * 220 * 0.3 * 0.9 / 1000,
	})
	expect(t, edited(t, "notch-tapered", "l_schraeg = 160", "l_schraeg = 750", "", annex), values{"k_A": 1})
	for _, text := range []string{
		edited(t, "notch-square", "x = 50", "x = 74", "", annex), edited(t, "notch-square", "h_ef = 220", "h_ef = 149", "x = 50", "x = 40", "", annex),
		edited(t, "notch-square", "C24", "D30", "", annex), edited(t, "notch-opposite", "", annex),
	} {
		if _, given := results(valid(t, text))["Q_zul"]; given {
			t.Errorf("zul Q outside the range of DIN 1052:\n%s", text)
		}
	}
}
