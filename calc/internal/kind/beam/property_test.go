package beam_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/membertest"
)

func TestChecksEqualThoseOfEveryPatternAndCombination(t *testing.T) {
	for name, draw := range map[string]func(*rapid.T) membertest.Member{"beam": membertest.Draw, "purlin": membertest.DrawPurlin} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			m := draw(t)
			if rapid.Bool().Draw(t, "fire") {
				m = m.InFire(t)
			}
			got := utilisations(parsed(t, m.Input()))
			ExpectSame(t, got, m.Expected(got), GridTolerance, m.Input())
		}))
	}
}

func TestEachSupportThatLiftsIsWarnedOf(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		m.Anchorage = 0
		warned := strings.Fields(warningIDs(parsed(t, m.Input())))
		for i, force := range m.Uplift() {
			id := "abheben." + membertest.SupportName(i)
			isRoundingNoise := force > 0 && force < 1e-6
			if slices.Contains(warned, id) != (force > 0) && !isRoundingNoise {
				t.Errorf("%s: the uplift is %v, and the warnings are %v\n%s", id, force, warned, m.Input())
			}
		}
	})
}

func reactions(p *calc.Position) (all []membertest.Reaction) {
	for _, r := range p.Reactions() {
		all = append(all, membertest.Reaction{Support: r.Support, Category: r.Category, Variant: r.Variant, Force: r.Force, Horizontal: r.Horizontal})
	}
	return all
}

func TestReactionsEqualThoseOfTheReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := rapid.OneOf(rapid.Custom(membertest.Draw), rapid.Custom(membertest.DrawPurlin)).Draw(t, "member")
		ExpectSame(t, m.Totals(reactions(parsed(t, m.Input()))), m.Totals(m.Reactions()), 1e-6, m.Input())
	})
}

func TestReactionsBalanceTheLoads(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		for i := range m.Loads {
			m.Loads[i].Variant = ""
		}
		loads, carried := Values{}, Values{}
		for _, load := range m.AllLoads() {
			force, moment := load.Resultant()
			loads["force of "+load.Category] += force
			loads["moment of "+load.Category] += moment
		}
		for _, r := range parsed(t, m.Input()).Reactions() {
			carried["force of "+r.Category] += r.Force
			carried["moment of "+r.Category] += r.Force * m.Supports()[r.Support[0]-'A'] / 1000
		}
		ExpectSame(t, carried, loads, 1e-6, m.Input())
	})
}

func TestAMirroredBeamGivesMirroredResults(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		original, mirrored := parsed(t, m.Input()), parsed(t, m.Mirrored().Input())
		ExpectSame(t, utilisations(mirrored), utilisations(original), 1e-4, m.Input())
		turnedBack := reactions(mirrored)
		for i, r := range turnedBack {
			turnedBack[i].Support = membertest.SupportName(len(m.Spans) - int(r.Support[0]-'A'))
		}
		ExpectSame(t, m.Totals(turnedBack), m.Totals(reactions(original)), 1e-6, m.Input())
	})
}

func TestAHandedOnLoadGivesWhatTypingItWould(t *testing.T) {
	folder := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		const spacing, factor = 625.0, 2.0
		source, taker := membertest.Draw(t), membertest.DrawSystem(t)
		taker.ConcentratedLoad = nil
		support := membertest.SupportName(rapid.IntRange(0, len(source.Spans)).Draw(t, "support"))
		place := taker.DrawLoad(t, membertest.Roof)
		takeover := fmt.Sprintf("[[uebernahme]]\nposition = \"S\"\nauflager = %q\nfaktor = %v\n", support, factor)
		scale := factor * 1000 / spacing
		switch place.Shape {
		case membertest.Stretch:
			takeover += fmt.Sprintf("von = %v\nbis = %v\n", place.From, place.To)
		case membertest.Point, membertest.Couple:
			place.Shape = membertest.Point
			scale = factor
			takeover += fmt.Sprintf("x = %v\n", place.From)
		}
		// Reactions do not say whether they are removable.
		for i := range source.Loads {
			source.Loads[i].IsRemovable = false
		}
		sourceInput := strings.Replace(source.Input(), "[system]\n", fmt.Sprintf("[system]\ne = %v\n", spacing), 1)
		write(t, folder, "S", sourceInput)
		write(t, folder, "T", taker.Input()+takeover)
		positions := loaded(t, folder)

		typed := taker
		typed.IsLowland = source.IsLowland
		for _, r := range positions["S"].Reactions() {
			if r.Support == support {
				size := math.Round(r.Force*scale*1e9) / 1e9
				typed.Loads = append(typed.Loads, membertest.Load{
					Category: r.Category, Variant: r.Variant, Shape: place.Shape, From: place.From, To: place.To, Size: size, EndSize: size,
				})
			}
		}
		ExpectSame(t, utilisations(positions["T"]), utilisations(parsed(t, typed.Input())), 1e-5, sourceInput+"\n"+taker.Input()+takeover)
	})
}

func TestTheFrequencyIsThatOfTheRealSystem(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.DrawSystem(t)
		m.ConcentratedLoad = nil
		mass := m.DrawLoad(t, membertest.Permanent)
		mass.Size, mass.EndSize = math.Abs(mass.Size), math.Abs(mass.EndSize)
		m.Loads = append(m.Loads, mass)
		input := m.Input() + "[schwingung]\nanforderung = \"normal\"\n"
		got, want := utilisations(parsed(t, input))["frequenz"], 6/m.Frequency()
		if !IsNear(got, want, GridTolerance) {
			t.Errorf("frequenz is %v, want %v\n%s", got, want, input)
		}
	})
}
