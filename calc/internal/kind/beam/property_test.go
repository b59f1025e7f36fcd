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

// gridTolerance allows for the peaks that the reference misses between its stations.
const gridTolerance = 3e-3

func TestChecksEqualThoseOfEveryPatternAndCombination(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		got, want := utilisations(parsed(t, m.Input())), m.Verify()
		mayLoadNearABearing := slices.ContainsFunc(m.Loads, func(l membertest.Load) bool {
			return l.Shape == membertest.Point || l.Shape == membertest.Stretch
		})
		if mayLoadNearABearing {
			// A near load only lowers the resistance.
			want["querdruck"] = max(want["querdruck"], got["querdruck"])
		}
		if mayLengthenTiltingInVain(m) {
			want["biegung"] = max(0.9*want["biegung"], min(want["biegung"], got["biegung"]))
		}
		expectSame(t, got, want, gridTolerance, m.Input())
	})
}

// mayLengthenTiltingInVain reports whether the reference may take l for 0.9 l because of a load that does no harm.
// The program leaves such a load out.
func mayLengthenTiltingInVain(m membertest.Member) bool {
	isSimple := len(m.Spans) == 1 && m.LeftArm+m.RightArm == 0
	return isSimple && slices.ContainsFunc(m.Loads, func(l membertest.Load) bool { return l.IsPatterned() && l.Shape != membertest.Uniform })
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
		all = append(all, membertest.Reaction{Support: r.Support, Category: r.Category, Variant: r.Variant, Force: r.Force})
	}
	return all
}

// totals sums reactions by support, category and case. What presses and what lifts stay apart in an imposed load.
func totals(m membertest.Member, all []membertest.Reaction) Values {
	sums := Values{}
	for _, r := range all {
		for _, variant := range m.Variants(r.Category) {
			if r.Variant != "" && r.Variant != variant {
				continue
			}
			name := r.Support + " " + r.Category + " " + variant
			if r.Force < 0 && (membertest.Load{Category: r.Category}).IsPatterned() {
				name += " lifting"
			}
			sums[name] += r.Force
		}
	}
	return sums
}

func TestReactionsEqualThoseOfTheReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		expectSame(t, totals(m, reactions(parsed(t, m.Input()))), totals(m, m.Reactions()), 1e-6, m.Input())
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
		expectSame(t, carried, loads, 1e-6, m.Input())
	})
}

func TestAMirroredBeamGivesMirroredResults(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		original, mirrored := parsed(t, m.Input()), parsed(t, m.Mirrored().Input())
		expectSame(t, utilisations(mirrored), utilisations(original), 1e-4, m.Input())
		turnedBack := reactions(mirrored)
		for i, r := range turnedBack {
			turnedBack[i].Support = membertest.SupportName(len(m.Spans) - int(r.Support[0]-'A'))
		}
		expectSame(t, totals(m, turnedBack), totals(m, reactions(original)), 1e-6, m.Input())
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
		expectSame(t, utilisations(positions["T"]), utilisations(parsed(t, typed.Input())), 1e-5, sourceInput+"\n"+taker.Input()+takeover)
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
		if !isNear(got, want, gridTolerance) {
			t.Errorf("frequenz is %v, want %v\n%s", got, want, input)
		}
	})
}
