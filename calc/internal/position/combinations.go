package position

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
)

// addCombinations adds to the user's load cases the combinations that govern something, and the cases that stand apart.
func (p *Position) addCombinations() {
	candidates, governing, tried := p.Combinations()
	p.Tried = tried
	reversals := p.Actions.Reversals(slices.Concat(p.Loads, candidates))
	p.Loads = append(p.Loads, candidates[:governing]...)
	if p.Member != nil {
		before, after := p.Member.Cases()
		p.Loads = slices.Concat([]load.Case{before}, p.Loads, []load.Case{after})
	}
	p.Loads = append(p.Loads, reversals...)
}

// Combinations gives those that can govern. The first few do: each is the worst for a check, a rule or a warning.
func (p *Position) Combinations() (all []load.Case, governing, tried int) {
	candidates, tried := p.Actions.Candidates()
	type holder struct {
		candidate, count int
		score            float64
	}
	worst, s := map[string]holder{}, sheet.NewScratch()
	for i, c := range candidates {
		s.Wipe()
		p.verifyOn(s, c)
		scores := s.Scores()
		if len(s.Missing)+len(s.Undefined) > 0 {
			scores = append(scores, sheet.Score{Topic: "gap"}) // for the full run to report
		}
		for _, score := range scores {
			held, ok := worst[score.Topic]
			if !ok || score.Value > held.score {
				held.candidate, held.score = i, score.Value
			}
			held.count++
			worst[score.Topic] = held
		}
	}
	governs := make([]bool, len(candidates))
	for _, held := range worst {
		// A warning that every combination gives needs none of its own.
		governs[held.candidate] = governs[held.candidate] || held.score != 0 || held.count < len(candidates)
	}
	governs[0] = governs[0] || !slices.Contains(governs, true)
	var others []load.Case
	for i, c := range candidates {
		if governs[i] {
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
