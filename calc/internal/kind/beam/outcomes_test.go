package beam_test

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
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
