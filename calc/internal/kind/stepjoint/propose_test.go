package stepjoint

import (
	"math"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/position"
)

func TestProposalsCanBeBuilt(t *testing.T) {
	for _, name := range []string{"proposal-double-step", "strut-creep", "pruned-creep"} {
		p, _, faults := position.NewKinds(Kind).Read(tomlfile.Parse(name, []byte(fault(t, name))), name)
		if len(faults) > 0 {
			t.Fatal(faults)
		}
		proposals, obstacle := p.Propose()
		if len(proposals) == 0 {
			t.Errorf("%s: %s", name, obstacle)
		}
		for _, proposal := range proposals {
			text := input.TOML(proposal.Settings)
			in := input.NewReader(tomlfile.Parse(name, []byte(text)))
			got, verdict := bench.Run(t, text)
			isBuildable := in.Number(keyStrutWidth) <= in.Number(keyChordWidth) && got["l_v2_erf"] <= 8*in.NumberIfGiven(keyHeelDepth, 0)
			for _, k := range []*input.Key{keyDepth, keyFrontDepth, keyHeelDepth} {
				isBuildable = isBuildable && math.Mod(in.NumberIfGiven(k, 0), 5) == 0
			}
			if !isBuildable || !verdict.Passed || len(verdict.Warnings) > 0 {
				t.Errorf("%s: %s; warnings %v", name, proposal.Text, verdict.Warnings)
			}
		}
	}
}
