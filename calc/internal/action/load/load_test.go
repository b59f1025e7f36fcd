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
	if reversed := actions.Reversals(cases); len(reversed) != 1 || !(math.Abs(reversed[0].Main()-(1.8-6)) < 1e-12) {
		t.Errorf("%+v", reversed)
	}
}
