package position

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
)

// addCombinations adds to the user's load cases the combinations that govern something, and that of a reversed force.
func (p *Position) addCombinations() {
	candidates, governing, tried := p.Combinations()
	p.Tried = tried
	reversal, reverses := p.Actions.Reversal(slices.Concat(p.Loads, candidates))
	p.Loads = append(p.Loads, candidates[:governing]...)
	if reverses {
		p.Loads = append(p.Loads, reversal)
	}
}

// Combinations gives those that can govern. The first few do: each is the worst for a check, a rule or a warning.
func (p *Position) Combinations() (all []load.Case, governing, tried int) {
	candidates, tried := p.Actions.Candidates()
	scores, s := make([][]sheet.Score, len(candidates)), sheet.NewScratch()
	for i, c := range candidates {
		s.Wipe()
		p.verifyOn(s, c)
		scores[i] = slices.Clone(s.Scores())
		if len(s.Missing)+len(s.Undefined) > 0 {
			scores[i] = append(scores[i], sheet.Score{Topic: "gap", Value: 1}) // for the full run to report
		}
	}
	worst := sheet.Governing(scores)
	var others []load.Case
	for i, c := range candidates {
		if slices.Contains(worst, i) {
			all = append(all, c)
		} else {
			others = append(others, c)
		}
	}
	governing, all = len(all), append(all, others...)
	for i, c := range all {
		all[i] = c.Numbered(i + 1)
	}
	return all, governing, tried
}

// Source gives a member as others take loads from it.
func (p *Position) Source(passes bool) (handover.Found, bool) {
	return handover.Found{Source: p.Member, ID: p.ID, Passes: passes, Settings: p.Settings}, p.Member != nil
}
