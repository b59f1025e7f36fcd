package load

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
)

var testForce = NewForce("V", "Kraft")

func candidates(t *testing.T, scheme Scheme, text string) ([]Case, *Actions) {
	t.Helper()
	in := input.NewReader(tomlfile.Parse("", []byte(text)))
	_, actions := Read(in, Context{Scheme: scheme, ServiceClass: 1})
	if in.HasFaults() {
		t.Fatal(in.Finish(nil))
	}
	cases, _ := actions.Candidates()
	return cases, actions
}

const fourActions = `einwirkung = [{ kategorie = "staendig", V_k = 2 }, { kategorie = "A", V_k = 3 }, { kategorie = "schnee", V_k = 1.5 }, { kategorie = "wind", V_k = 0.8 }]`

// By hand: 1.35 · 2 = 2.7, then 1.5 · 3, 0.75 · 1.5 and 0.9 · 0.8 more.
func TestAMonotonicKindKeepsTheLargestForceOfEachDuration(t *testing.T) {
	cases, _ := candidates(t, Monotonic(testForce), fourActions)
	var got []string
	for _, c := range cases {
		got = append(got, fmt.Sprintf("%v: %.3f", c.KMod, c.Of(testForce)))
	}
	if want := []string{"0.6: 2.700", "0.8: 7.200", "0.9: 8.325", "1: 9.045"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Three variable actions lead in 12 ways, the permanent one alone is the 13th, and each has two factors for it.
func TestAnyOtherKindKeepsEveryCombination(t *testing.T) {
	if cases, _ := candidates(t, Scheme{Forces: []Force{testForce}}, fourActions); len(cases) != 26 {
		t.Errorf("%d combinations", len(cases))
	}
}

func TestUpliftCountsNineTenthsOfThePermanentLoad(t *testing.T) {
	cases, actions := candidates(t, Monotonic(testForce), `einwirkung = [{ kategorie = "staendig", V_k = 2 }, { kategorie = "wind", V_k = -4 }]`)
	reversed, reverses := actions.Reversal(cases)
	if !reverses || !(math.Abs(reversed.Main()-(1.8-6)) < 1e-12) {
		t.Errorf("%+v", reversed)
	}
}

// Beyond the number up to which all subsets are tried, the extreme patterns still hold the worst of any weighted sum of two forces.
func TestManyEntriesKeepTheirExtremes(t *testing.T) {
	moment := NewMoment("Moment")
	text, forces := "[[einwirkung]]\nkategorie = \"staendig\"\nV_k = 0\nM_k = 0\n", [][2]float64{}
	for i := range 12 {
		forces = append(forces, [2]float64{float64(i*7%11 - 5), float64(i*5%13*9 - 50)})
		text += fmt.Sprintf("[[einwirkung]]\nkategorie = \"A\"\nV_k = %v\nM_k = %v\n", forces[i][0], forces[i][1])
	}
	cases, _ := candidates(t, Scheme{Forces: []Force{testForce, moment}}, text)
	if len(cases) > 60 {
		t.Errorf("%d combinations", len(cases))
	}
	for degrees := range 360 {
		sin, cos := math.Sincos(float64(degrees) * math.Pi / 180)
		var got, want float64
		for _, f := range forces {
			want += 1.5 * max(0, 10*cos*f[0]+sin*f[1])
		}
		for _, c := range cases {
			got = max(got, 10*cos*c.Main()+sin*c.Of(moment))
		}
		if math.Abs(got-want) > 1e-9 {
			t.Errorf("at %d°: %v, want %v", degrees, got, want)
		}
	}
}

func TestUpliftLeavesOutWhatMayBeAbsent(t *testing.T) {
	cases, actions := candidates(t, Monotonic(testForce), `einwirkung = [{ kategorie = "staendig", V_k = 2 }, `+
		`{ kategorie = "staendig", V_k = 9, entfernbar = true }, { kategorie = "A", V_k = 9 }, { kategorie = "A", V_k = -2 }]`)
	reversed, reverses := actions.Reversal(cases)
	if !reverses || !(math.Abs(reversed.Main()-(1.8-3)) < 1e-12) || reversed.Origin != "0,9\u00a0⟨G_1⟩ + 1,5\u00a0⟨Q_A_2⟩" {
		t.Errorf("%+v", reversed)
	}
}
