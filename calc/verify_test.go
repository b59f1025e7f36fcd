package calc

import (
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/validation"
	"holznachweis/calc/trace"
)

// TestReferenceExamples runs the table of the validation report: the published sheets,
// Table 1 of Ehlbeck and Kürth, all of expected.json, and the buckling load of 11.734 kN.
func TestReferenceExamples(t *testing.T) {
	all := validation.Run(kinds)
	if len(all) != 53 {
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

type values = map[string]float64

func TestEachFavourableOverrideWarnsWithBothValues(t *testing.T) {
	for text, want := range map[string]string{
		edited(t, "notch-square", `"C24"`, "\"C24\"\nf_m_k = 25"):                                 "f_m_k = 25 N/mm² ist günstiger als 24 N/mm²",
		edited(t, "notch-square", `"C24"`, "\"C24\"\nf_m_k = 24"):                                 "",
		edited(t, "notch-square", `"C24"`, "\"Alt\"\ntyp = \"nadelholz\"\nf_m_k = 24\nf_v_k = 5"): "f_v_k = 5 N/mm² ist günstiger als 4 N/mm²",
		edited(t, "notch-square", `"C24"`, kindtest.LVL+"\ns = 0.12"):                             "s = 0,12 ist günstiger als 0,15",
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
		edited(t, "step-double", "t_v1 = 30", "t_v1 = 33", "l_v1 = 200", "l_v1 = 199"):          2,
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
