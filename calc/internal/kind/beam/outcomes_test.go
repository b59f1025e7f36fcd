package beam_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

// TestInputsThatMisleadEasily holds each file of testdata to the outcome in its first line,
// which comes from a calculation made apart from this program.
func TestInputsThatMisleadEasily(t *testing.T) {
	type outcome struct {
		file     string
		edit     []string // pairs of old and new text
		fails    bool
		eta      Values
		warnings string
	}
	outcomes := []outcome{
		{file: "bearing-foreign-point-load", eta: Values{"querdruck": 0.67}},
		{file: "camber-solid-timber", warnings: "ueberhoehtes-vollholz"},
		{file: "camber-solid-timber", edit: []string{"ueberhoehung = 15", ""}, fails: true},
		{file: "fall-as-label", warnings: "fall-als-name"},
		{file: "fall-as-label", edit: []string{"fall = ", "# "}, fails: true},
		{file: "lintel-vibration-warning"},
		{file: "lowland-one-case", fails: true, eta: Values{"biegung": 1.08}},
		{file: "no-concentrated-load-floor", fails: true, eta: Values{"biegung": 1.25}},
		{file: "overhang-by-l_e", warnings: "ueberstand-kein-kragarm"},
		{file: "post-over-support", eta: Values{"schub": 0.25}},
		{file: "qk-meant-per-area", warnings: "streckenlast-statt-flaechenlast"},
		{file: "qk-meant-per-area", edit: []string{"q_k = 2.0", "p_k = 2.0"}, fails: true, eta: Values{"w_net_fin": 1.27}},
		{file: "suction-not-shown", warnings: "abheben.A abheben.B"},
	}
	for _, want := range outcomes {
		data, err := os.ReadFile(filepath.Join("testdata", want.file+".toml"))
		if err != nil {
			t.Fatal(err)
		}
		p := parsed(t, strings.NewReplacer(want.edit...).Replace(string(data)))
		if p.Summary().Verdict.Passed == want.fails || warningIDs(p) != want.warnings {
			t.Errorf("%s %q: %s with the warnings %q", want.file, want.edit, p.Summary().Verdict.Word(), warningIDs(p))
		}
		for id, eta := range want.eta {
			got := utilisations(p)[id]
			if !(math.Abs(got-eta) <= 0.005) {
				t.Errorf("%s %q: %s = %v, want %v", want.file, want.edit, id, got, eta)
			}
		}
	}
}

// Suction of 3.75 kN/m acts against 1.75 kN/m and the self-weight of 0.8064 kN/m, over 20 m.
func TestAReversedMomentIsShownWithItsCheck(t *testing.T) {
	const reversed = (1.75 + 0.8064 - 1.5*3.75) * 20 * 20 / 8
	data, err := os.ReadFile("testdata/suction-not-shown.toml")
	if err != nil {
		t.Fatal(err)
	}
	var results []float64
	stresses := 0
	for _, block := range parsed(t, string(data)).Trace().Body {
		step, isStep := block.(trace.Step)
		if !isStep {
			continue
		}
		results = append(results, step.Result.Value)
		if step.Symbol == "sigma_m_d" {
			stresses++
		}
	}
	isShown := slices.ContainsFunc(results, func(result float64) bool { return IsNear(result, reversed, 1e-6) })
	if !isShown || stresses != 2 {
		t.Errorf("the moment of %v is shown: %v; there are %d bending stresses", reversed, isShown, stresses)
	}
}

// Seven of the nine joists lie within the span. The two on the supports cause no shear.
func TestAGirderUnderNineJoists(t *testing.T) {
	const joist = 2 * 2 * (1.35*(1.125+4.2*0.12*0.24) + 1.5*1.25)
	const shear = 3.5*joist + 1.35*4.2*0.2*0.44*2.5
	positions := loaded(t, "testdata/joists-on-girder")
	for id, p := range positions {
		if !p.Summary().Verdict.Passed || warningIDs(p) != "" {
			t.Errorf("%s: %s with the warnings %q", id, p.Summary().Verdict.Word(), warningIDs(p))
		}
	}
	results, _ := positions["U1"].Calculation()
	checked := math.Abs(Get(t, results, "V_d"))
	if !IsNear(checked, shear, 1e-9) {
		t.Errorf("V_d = %v, want %v", checked, shear)
	}
}
