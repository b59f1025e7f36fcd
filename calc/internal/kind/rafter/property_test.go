package rafter_test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/membertest"
)

func TestChecksEqualThoseOfEveryPatternAndCombination(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.DrawRafter(t)
		if rapid.Bool().Draw(t, "fire") {
			m = m.InFire(t)
		}
		got := utilisations(t, m.Input())
		// The reference does not know the pressure in a seat.
		delete(got, "druck_sparren")
		delete(got, "druck_pfette")
		ExpectSame(t, got, m.Expected(got), GridTolerance, m.Input())
	})
}

func TestReactionsEqualThoseOfTheReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.DrawRafter(t)
		var got []membertest.Reaction
		for _, r := range parsed(t, m.Input()).Reactions() {
			got = append(got, membertest.Reaction{Support: r.Support, Category: r.Category, Variant: r.Variant, Force: r.Force, Horizontal: r.Horizontal})
		}
		ExpectSame(t, m.Totals(got), m.Totals(m.Reactions()), 1e-6, m.Input())
	})
}

func TestAVeryFlatRafterIsABeam(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		beam := membertest.Draw(t)
		beam.BearingLength, beam.ReducesShear = 0, false
		beam.HeldAbove, beam.HeldBelow = new(0.0), new(0.0)
		flat := beam
		flat.Pitch = 2
		got, want := utilisations(t, flat.Input()), utilisations(t, beam.Input())
		// Even a slight compression brings in Eq. (6.35), which squares the bending. That only tells where both fail.
		got["biegung"], want["biegung"] = min(got["biegung"], 1), min(want["biegung"], 1)
		ExpectSame(t, got, want, 0.02, flat.Input())
	})
}

func TestAPurlinTakesARaftersReactionsAsIfTheyWereTyped(t *testing.T) {
	const spacing = 0.75
	source := membertest.Member{
		Timber: membertest.C24, ServiceClass: 2, B: 80, H: 180, Pitch: 35, Spans: []float64{3400, 2200}, LeftArm: 800, Spacing: 1000 * spacing,
		Loads: []membertest.Load{
			{Category: membertest.Permanent, Size: 0.7}, {Category: membertest.Snow, Size: 0.6},
			{Category: membertest.Wind, Variant: "Druck", Size: 0.4}, {Category: membertest.Wind, Variant: "Sog", Size: -0.5},
		},
	}
	for _, support := range []string{"A", "B"} {
		purlin := membertest.Member{Timber: membertest.GL28c, ServiceClass: 2, B: 160, H: 280, Spans: []float64{4000, 3500}, Anchorage: 10}
		taking := purlin.Input() + fmt.Sprintf("[[uebernahme]]\nposition = \"S\"\nauflager = %q\n", support)
		for _, r := range source.Reactions() {
			if r.Support == support {
				purlin.Loads = append(purlin.Loads,
					membertest.Load{Category: r.Category, Variant: r.Variant, Size: r.Force / spacing},
					membertest.Load{Category: r.Category, Variant: r.Variant, Size: r.Horizontal / spacing, Direction: membertest.Horizontal})
			}
		}
		ExpectSame(t, takerUtilisations(t, source.Input(), taking), purlin.Verify(), GridTolerance, taking)
	}
}

// takerUtilisations verifies a project of a source S and a position that takes from it.
func takerUtilisations(t *testing.T, source, taker string) Values {
	t.Helper()
	folder := t.TempDir()
	for name, text := range map[string]string{"S.toml": source, "T.toml": taker} {
		err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	batch, err := calc.Load(t.Context(), nil, folder)
	if err != nil || len(batch.Faults) > 0 {
		t.Fatal(err, batch.Faults)
	}
	return Utilisations(batch.Positions[1].Summary().Verdict)
}
