package sheet

import (
	"maps"
	"slices"

	"holznachweis/calc/trace"
)

// several is what a sheet needs that holds several load cases one after the other, as a member's does.
type several struct {
	isSet bool
	name  string             // of the load case that is being written
	kept  map[string]float64 // results that no step prints
}

// HoldSeveralCases says that symbols will be bound again and again. The first value of each is then its result.
func (s *Sheet) HoldSeveralCases() { s.several.isSet = true }

// Under names the load case of the checks that follow.
func (s *Sheet) Under(loadCase string) { s.several.name = loadCase }

// Keep adds a result for the JSON that no step prints.
func (s *Sheet) Keep(symbol string, number float64) {
	if !s.IsRecording() {
		return
	}
	if s.several.kept == nil {
		s.several.kept = map[string]float64{}
	}
	s.several.kept[symbol] = number
}

// Aside runs a part whose steps are printed, but whose symbols mean afterwards what they meant before.
func (s *Sheet) Aside(part func()) {
	if s.IsRecording() {
		before := maps.Clone(s.values)
		part()
		s.values = before
		return
	}
	before := make([]value, 0, len(s.values))
	for _, v := range s.values {
		if v.round == s.scratch.round {
			before = append(before, *v)
		}
	}
	part()
	s.scratch.round++
	for _, v := range before {
		s.overwrite(v.symbol, v.number)
	}
}

// setTightly lets short steps share a row.
func setTightly(blocks []trace.Block) {
	for i, block := range blocks {
		if step, ok := block.(trace.Step); ok {
			step.IsBrief = true
			blocks[i] = step
		}
	}
}

// Governing picks, from the scores of several load cases, those cases that are worst in some respect.
// A warning that every case gives needs none of its own.
func Governing(scores [][]Score) (cases []int) {
	type holder struct {
		index, count int
		score        float64
	}
	worst := map[string]holder{}
	for i, own := range scores {
		for _, score := range own {
			held, ok := worst[score.Topic]
			if !ok || Exceeds(score.Value, held.score) {
				held.index, held.score = i, score.Value
			}
			held.count++
			worst[score.Topic] = held
		}
	}
	for _, held := range worst {
		if held.score != 0 || held.count < len(scores) {
			cases = append(cases, held.index)
		}
	}
	if cases == nil {
		return []int{0}
	}
	slices.Sort(cases)
	return slices.Compact(cases)
}
