package calc

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"holznachweis/calc/trace"
)

// TestInputsAtTheEdgeOfARule holds each file of testdata/faults to the outcome in its first line,
// which comes from a calculation made apart from this program.
func TestInputsAtTheEdgeOfARule(t *testing.T) {
	outcomes := map[string]struct {
		fails   bool
		broken  string // a rule
		eta     values // to the digits given
		warning string // "" if there must be none, unless the position fails
		refusal string
	}{
		"beech-screw":            {fails: true, eta: values{"herausziehen": 1.94}, warning: "rho_a"},
		"double-step-equal":      {fails: true, eta: values{"vorholz_2": 1.65}},
		"far-screw":              {fails: true, broken: "naehe"},
		"flat-notch":             {warning: "= 1,63 beträgt die Querzugkraft 4,55 kN, und die Verstärkung erreicht η = 1,19"},
		"flat-notch-stress-page": {},
		"hole-moment":            {fails: true, eta: values{"l_ef": 40}},
		"hole-net-section":       {fails: true, eta: values{"biegung_bohrung": 1.24}},
		"hole-uplift":            {fails: true, eta: values{"l_ef": 50, "herausziehen": 3.14}},
		"k-mod-class-3":          {warning: "k_mod = 0,9 ist günstiger als 0,7"},
		"length-in-cm":           {eta: values{"schub_ausklinkung": 0.75}, warning: "12 cm"},
		"long-notch":             {warning: "= 2,87 beträgt die Querzugkraft 39,54 kN, und die Verstärkung erreicht η = 1,66"},
		"lvl-depth":              {fails: true, eta: values{"k_h": 0.85, "biegung": 1.12}},
		"needless-assy-spacing":  {},
		"needless-long-bearing":  {eta: values{"querdruck": 0.95}},
		"needless-long-notch":    {},
		"needless-rod-length":    {warning: "weiterer Querzugnachweis"},
		"needless-small-hole":    {},
		"override-k-cr":          {warning: "k_cr = 1 ist günstiger als 0,5"},
		"screw-length":           {warning: "nicht gelistet"},
		"screw-tip-connection":   {fails: true, broken: "querzug_spitze"},
		"screws-class-3":         {fails: true, broken: "korrosion"},
		"short-rod":              {fails: true, broken: "mindestlaenge"},
		"tenon-row":              {warning: "k_g = 0,85, und der Querzug im Hauptträger erreicht η = 1,15"},
		"uplift-top-notch":       {refusal: "auf der Auflagerseite"},
		"wide-connection":        {warning: "getrennte Gruppen"},
	}
	paths, _ := filepath.Glob("testdata/faults/*.toml")
	if len(paths) != len(outcomes) {
		t.Fatalf("%d files for %d outcomes", len(paths), len(outcomes))
	}
	for name, want := range outcomes {
		data, err := os.ReadFile("testdata/faults/" + name + ".toml")
		if err != nil {
			t.Fatal(err)
		}
		if want.refusal != "" {
			if _, faults := Parse(name, data); len(faults) != 1 || !strings.Contains(faults[0].Text, want.refusal) || strings.Contains(faults[0].Remedy, "Betrag") {
				t.Errorf("%s: %v", name, faults)
			}
			continue
		}
		p := valid(t, string(data))
		v, got := p.Summary().Verdict, results(p)
		warnings := trace.Plain(strings.Join(v.Warnings, "\n"))
		if v.Passed == want.fails || want.broken != "" && brokenRules(v) != want.broken ||
			!strings.Contains(warnings, want.warning) || v.Passed && want.warning == "" && warnings != "" {
			t.Errorf("%s: passed %v, broken %q, warnings %q", name, v.Passed, brokenRules(v), warnings)
		}
		for id, eta := range want.eta {
			if !(math.Abs(got[id]-eta) <= 0.005) {
				t.Errorf("%s: %s = %v, want %v", name, id, got[id], eta)
			}
		}
	}
}
