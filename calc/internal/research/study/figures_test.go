package study

import (
	"encoding/csv"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"holznachweis/calc/trace"
)

// The expected figures on the beam tests are worked out here in plain arithmetic, from Tables A1 to A4 of
// Ehlbeck and Kürth (1992), report T 2518. They share no code with the study.

// beamTest is a row of those tables, by the titles of its columns.
type beamTest map[string]string

func readBeamTests(t *testing.T, name string) (tests []beamTest) {
	file, err := os.Open("../fracture/" + name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		test := beamTest{}
		for i, title := range rows[0] {
			test[title] = row[i]
		}
		tests = append(tests, test)
	}
	return tests
}

func (b beamTest) number(title string) float64 {
	value, err := strconv.ParseFloat(b[title], 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

// ki is the factor for a taper in EN 1995-1-1, (6.62).
func (b beamTest) ki() float64 {
	return 1 + 1.1*math.Pow(b.number("i"), 1.5)/math.Sqrt(b.number("h_mm"))
}

// isBelowEurocode holds the test against k_v of (6.62), times the strength of 1992 and times today's k_cr · f_v,k.
func (b beamTest) isBelowEurocode() (then, today bool) {
	kn, strength := 5.0, 2.0
	if b["timber"] == "glulam" {
		kn, strength = 6.5, 2.5
	}
	alpha := b.number("alpha")
	kv := min(1, kn*b.ki()/(math.Sqrt(b.number("h_mm"))*(math.Sqrt(alpha*(1-alpha))+0.8*b.number("beta")*math.Sqrt(1/alpha-alpha*alpha))))
	return b.number("tau_N_mm2") < kv*b.number("f_v_k"), b.number("tau_N_mm2") < kv*strength
}

// gustafsson is 1.5 times the report's equation (32).
func (b beamTest) gustafsson() float64 {
	alpha := b.number("alpha")
	shear := math.Sqrt(0.6 * alpha * (1 - alpha) * b.number("E_mean") / b.number("G_mean"))
	bending := b.number("beta") * math.Sqrt(6*(1/alpha-alpha*alpha))
	return 1.5 * math.Sqrt(b.number("E_mean")*b.number("G_c_N_mm")/b.number("h_mm")) / (shear + bending)
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func TestStatistics(t *testing.T) {
	labels := map[string]string{"glulam": "Brettschichtholz", "solid": "Nadelvollholz"}
	groups := map[string]Statistic{}
	for _, test := range readBeamTests(t, "notch-tests.csv") {
		name := labels[test["timber"]] + ", " + test["authors"]
		then, today := test.isBelowEurocode()
		s := groups[name]
		s.Name = name
		s.Tests++
		s.BelowEurocode += oneIf(then)
		s.BelowToday += oneIf(today)
		if test.number("i") == 0 {
			s.Square++
			s.MeanRatio += test.number("tau_N_mm2") / test.gustafsson()
		}
		groups[name] = s
	}
	var want []Statistic
	for _, name := range slices.Sorted(maps.Keys(groups)) {
		s := groups[name]
		s.MeanRatio /= float64(s.Square)
		want = append(want, s)
	}
	if diff := cmp.Diff(want, Statistics(), cmpopts.EquateApprox(1e-9, 0)); diff != "" || len(want) != 4 {
		t.Errorf("%d groups: %s", len(want), diff)
	}
}

// checkConclusion looks for a phrase, whose numbers get a decimal comma, in the conclusion of a part.
func checkConclusion(t *testing.T, name, phrase string, figures ...any) {
	t.Helper()
	written := parts[slices.IndexFunc(parts, func(p part) bool { return p.name == name })].write(nil)
	said := strings.ReplaceAll(trace.Plain(strings.Join(written.conclusion, " ")), "\u00a0", " ")
	want := strings.ReplaceAll(fmt.Sprintf(phrase, figures...), ".", ",")
	if !strings.Contains(said, want) {
		t.Errorf("no %q in: %s", want, said)
	}
}

func meanStress(tests []beamTest, specimen string) float64 {
	var sum, count float64
	for _, test := range tests {
		if test["specimen"] == specimen {
			sum += test.number("tau_N_mm2")
			count++
		}
	}
	return sum / count
}

func TestTheConclusionOnVariantsFollowsFromTableA3(t *testing.T) {
	plain := readBeamTests(t, "notch-tests.csv")
	varied := readBeamTests(t, "notch-tests-a3.csv")
	var rounded []float64
	var below, tapers, shortOfFactor int
	for i, test := range varied {
		then, _ := test.isBelowEurocode()
		below += oneIf(then)
		if i > 0 && varied[i-1]["specimen"] == test["specimen"] {
			continue // each series counts once
		}
		ratio := meanStress(varied, test["specimen"]) / meanStress(plain, test["reference"])
		if test["variant"] == "rounded" {
			rounded = append(rounded, ratio)
		}
		if test.number("i") > 0 {
			tapers++
			shortOfFactor += oneIf(ratio < test.ki())
		}
	}
	checkConclusion(t, "varianten", "%.0f bis %.0f %%", 100*slices.Min(rounded), 100*slices.Max(rounded))
	checkConclusion(t, "varianten", "liegen %d dieser", below)
	checkConclusion(t, "varianten", "%d Reihen mit Schräge bleiben %d", tapers, shortOfFactor)
}

// No publication has these figures. They follow from the reference values in the tests of the packages plate and
// fracture, which come from a calculation with the same method, made apart from this program.
func TestTheConclusionsOnTheModelsFollowFromTheReferenceValues(t *testing.T) {
	// k_FE passes 1.3 between β = 0.3 and 0.4 for α = 0.5, and between 0.2 and 0.3 for α = 0.9.
	checkConclusion(t, "querzug", "%.2f (α = 0,5) und %.2f", 0.3+0.1*(1.3-1.273)/(1.332-1.273), 0.2+0.1*(1.3-1.251)/(1.428-1.251))
	// On a bearing, k_FE for α = 0.8 is least at β = 0.3.
	checkConclusion(t, "querzug", "≥ %.2f", 1.573)
	// These are k_FE at β = 1, for α = 0.5 and 0.9.
	checkConclusion(t, "querzug", "%.0f bis %.0f %%", 100*(1.738/1.3-1), 100*(2.652/1.3-1))

	// The example's crack of 30 mm releases these rates, in N/m. Gustafsson's (31) and (32) have β = (250 + 30)/600.
	const opening, sliding = 10.83, 2.78
	const alpha, beta, meanShear = 0.75, 280.0 / 600, 10000.0 / (100 * 450)
	shear := math.Sqrt(0.6 * alpha * (1 - alpha) * 11500 / 650)
	bending := beta * math.Sqrt(6*(1/alpha-alpha*alpha))
	const scale = 1000 * meanShear * meanShear * 600 / 11500
	checkConclusion(t, "energie", "%.2f-Fache", (opening+sliding)/(scale*(shear*shear+bending*bending)))
	checkConclusion(t, "energie", "%.2f-Fache", (opening+sliding)/(scale*(shear+bending)*(shear+bending)))
	checkConclusion(t, "energie", "%.0f %%", 100*opening/(opening+sliding))

	// GL24h has the singularity s = 0.4533, and Henrici's stretch is the fourth root of E_0/E_90.
	checkConclusion(t, "singularitaet", "%.0f %%", 100*(math.Pow(2, 0.4533)-1))
	checkConclusion(t, "singularitaet", "%.1f-Fache", math.Pow(11500.0/300, 0.25))

	// The rope of the report's Bild 23 has, with 64 wires, this mean (that of one wire is 1) and this 1 % fractile.
	checkConclusion(t, "seil", "%.0f %%", 100*0.4128)
	checkConclusion(t, "seil", "auf %.2f steigt", 0.2855)
}
