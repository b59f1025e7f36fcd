package calc

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/internal/kind/membertest"
	"holznachweis/calc/internal/project"
)

// A beam and the details on it combine the loads in different code, so each is a check on the other.
// A detail counts the nearest point load in every combination, so beside one it may be the more cautious.
func TestBearingsOnARandomBeamAgreeWithItsOwnCheck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		beam := membertest.Draw(t)
		beam.BearingLength = 120
		contents := []project.Content{{Name: "T1.toml", Data: []byte(beam.Input())}}
		for i := range beam.Supports() {
			name := membertest.SupportName(i)
			contents = append(contents, project.Content{Name: name + ".toml", Data: fmt.Appendf(nil, "art = \"auflager\"\nbauteil = \"T1\"\nstelle = %q\n", name)})
		}
		positions, faults := loader.Parse(contents...)
		if len(faults) > 0 {
			t.Fatalf("%v\n%s", faults, beam.Input())
		}
		byKind := map[string]float64{}
		for _, p := range positions {
			for _, check := range p.Summary.Verdict.Checks {
				if check.ID == "querdruck" {
					byKind[p.Summary.Kind] = max(byKind[p.Summary.Kind], check.Eta.Value)
				}
			}
		}
		own, ofDetails := byKind["traeger"], byKind["auflager"]
		hasPointLoad := slices.ContainsFunc(beam.Loads, func(l membertest.Load) bool {
			return l.Shape == membertest.Point || l.Shape == membertest.Stretch && l.To-l.From <= beam.H
		})
		const tolerance = 0.005 // the two search the worst place of Q_k in steps of their own
		if !(own > 0) || ofDetails < own*(1-tolerance) || !hasPointLoad && ofDetails > own*(1+tolerance) {
			t.Errorf("the beam has %v, its bearings %v\n%s", own, ofDetails, beam.Input())
		}
	})
}

func TestProposalsForRandomMembersPassAsFilesOfTheirOwn(t *testing.T) {
	inFire := func(t *rapid.T) membertest.Member { return membertest.Draw(t).InFire(t) }
	draws := []func(*rapid.T) membertest.Member{membertest.Draw, membertest.DrawPurlin, membertest.DrawRafter, inFire}
	count := 0
	for seed := range 24 {
		proposals, _ := valid(t, rapid.Custom(draws[seed%len(draws)]).Example(seed).Input()).Propose()
		for _, p := range proposals {
			count++
			v := valid(t, p.TOML).Summary().Verdict
			if !v.Passed || math.Abs(v.Eta()-p.Verdict.Eta()) > 1e-12 {
				t.Errorf("%s: η = %v, promised %v\n%s", p.Text, v.Eta(), p.Verdict.Eta(), p.TOML)
			}
		}
	}
	if count == 0 {
		t.Error("no member has a proposal")
	}
}

// JSON has no way to write a result that is not finite.
func TestEveryResultOfARandomBeamIsANumber(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := membertest.Draw(t).Input()
		for symbol, value := range results(valid(t, text)) {
			if math.IsNaN(value) || math.IsInf(value, 0) {
				t.Errorf("%s = %v\n%s", symbol, value, text)
			}
		}
	})
}
