package combine_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind/kindtest"
)

func TestMain(m *testing.M) { kindtest.Seed(m) }

func setOf(entries []kindtest.Entry) *action.Set {
	var actions []action.Action
	for _, e := range entries {
		isMeant := func(c *action.Category) bool {
			return c.Value == e.Category && (c.Family != action.Other || c.Duration == action.Medium)
		}
		category := action.Categories[slices.IndexFunc(action.Categories, isMeant)]
		actions = append(actions, action.Action{Category: category, Variant: e.Variant, IsLowland: e.IsLowland, SourceID: e.Origin})
	}
	return action.NewSet(input.NewReader(&input.Document{}), actions)
}

func TestFactorsAreThoseOfTheAnnex(t *testing.T) {
	for name, want := range kindtest.Psi {
		g := setOf([]kindtest.Entry{{Category: name}}).Groups[0]
		got := [4]float64{g.Psi0, g.Psi1, g.Psi2, g.Duration.KMod(1)}
		if name != "staendig" && got != want {
			t.Errorf("%s has %v, want %v", name, got, want)
		}
	}
}

// For any effects, the worst combination is as bad as that of the plain enumeration.
func TestUltimateEqualsThePlainEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		entries := kindtest.DrawEntries(t)
		effects := make([]float64, len(entries))
		for i := range effects {
			effects[i] = float64(rapid.IntRange(0, 9).Draw(t, "effect"))
			entries[i].Origin = rapid.SampledFrom([]string{"", "T1", "T2"}).Draw(t, "origin")
		}
		var want, got [2]float64 // by situation
		for _, c := range kindtest.Enumerate(entries, 1.5, 1.35, 1) {
			sum, situation := 0.0, action.Persistent
			for i, factor := range c.Factors {
				sum += factor * effects[i]
			}
			if c.IsAccidental {
				situation = action.Accidental
			}
			want[situation] = max(want[situation], sum/c.KMod)
		}
		set := setOf(entries)
		byGroup := make([]float64, len(set.Groups))
		for g, group := range set.Groups {
			for _, i := range group.Entries {
				byGroup[g] += effects[i]
			}
		}
		for c := range combine.Ultimate(set.Groups, combine.GammaGRelief) {
			sum := 0.0
			for _, term := range c.Terms {
				sum += term.Factor() * byGroup[term.Group]
			}
			got[c.Situation] = max(got[c.Situation], sum/c.Duration.KMod(1))
		}
		if !(math.Abs(got[0]-want[0])+math.Abs(got[1]-want[1]) < 1e-9) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}
