package calc

import (
	"slices"
	"strings"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/editor"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/outline"
	"holznachweis/calc/internal/project"
	"holznachweis/calc/trace"
)

// Position is a valid input with its verdict. Its pages are made only when asked for,
// so that a large project needs little memory.
type Position struct {
	loaded *project.Position
}

// Summary identifies the position and gives its verdict.
func (p *Position) Summary() trace.Summary { return p.loaded.Summary }

// adviceShown is how many proposals the first page of a failing position names.
const adviceShown = 3

// Trace gives all that the position's pages show.
func (p *Position) Trace() trace.Position {
	core := p.loaded.Core()
	pages := outline.Pages(core)
	pages.Summary = p.loaded.Summary
	pages.PathNode = core.PathNode(p.loaded.Summary.Verdict)
	if p.loaded.Summary.Verdict.Passed {
		return pages
	}
	proposals, obstacle := core.Advise(adviceShown)
	for _, proposal := range proposals {
		pages.Advice = append(pages.Advice, proposal.Text+etaNote(proposal.Verdict))
	}
	if len(proposals) == 0 {
		pages.Advice = []string{obstacle + " Ändern Sie Querschnitt oder Konstruktion."}
	}
	return pages
}

func etaNote(v trace.Verdict) string {
	if v.Governing == nil {
		return " (kein Nachweis erforderlich)"
	}
	return " (⟨eta⟩\u00a0=\u00a0" + v.EtaText() + ")"
}

// Calculation gives every named result, unrounded, and the steps, for the load case that governs.
func (p *Position) Calculation() (results map[string]float64, steps []trace.Step) {
	return outline.Calculation(p.loaded.Core())
}

// Combinations lists those of the actions that can govern: no other of the same duration is as large in every force.
func (p *Position) Combinations() (combinations []trace.Combination) {
	core := p.loaded.Core()
	if core.Member != nil {
		return core.Member.Combinations()
	}
	if core.Actions == nil {
		return nil
	}
	cases, _, _ := core.Combinations()
	for _, c := range cases {
		combination := trace.Combination{Name: c.Name, Formula: c.Origin, KMod: c.KMod, IsAccidental: c.Situation == action.Accidental}
		for _, force := range c.Loads() {
			combination.Loads = append(combination.Loads, trace.Load{Symbol: force.Key.Symbol, Value: force.Value})
		}
		combinations = append(combinations, combination)
	}
	return combinations
}

// Reactions lists those of a member by support and action. Other kinds have none.
func (p *Position) Reactions() []trace.Reaction {
	if beam, ok := p.loaded.Core().Source(true); ok {
		return handover.List(beam)
	}
	return nil
}

// PathNode gives the position's part in the load path of its project.
func (p *Position) PathNode() trace.PathNode {
	return p.loaded.Core().PathNode(p.loaded.Summary.Verdict)
}

// Setting is a key of an input with its value in one fixed spelling.
type Setting struct{ Key, Value string }

// Settings lists what the input gives, whatever its comments, order, units and spelling. Project data is not among it.
func (p *Position) Settings() []Setting {
	var settings []Setting
	for _, s := range p.loaded.Core().Settings {
		key := s.Key.FieldName(s.Index)
		if s.TOML != "" && key != "position" {
			settings = append(settings, Setting{key, s.TOML})
		}
	}
	return settings
}

// ExplainChange puts into words how a key of Settings has come to its present value from an earlier one,
// as in "Auflagerkraft ⟨V_d⟩, LF 1: 10,2 → 12 kN". A value that is not given is "".
func (p *Position) ExplainChange(key, before, after string) string {
	core := p.loaded.Core()
	path, index := input.SplitFieldName(key)
	entry := ""
	if path != key {
		table, _, _ := strings.Cut(path, ".")
		entry = ", " + core.EntryName(table, index)
	}
	k := kinds.KeyAt(path, core.Kind)
	if k == nil {
		k = input.Name(path, input.Excerpt(key, 60))
	}
	name := k.Label
	if k.Symbol != "" {
		name += " ⟨" + k.Symbol + "⟩"
	}
	return name + entry + ": " + k.ExplainChange(before, after)
}

// Proposal is a change with which a position has passed the full verification.
type Proposal struct {
	Text    string // with the markup of package trace
	Verdict trace.Verdict
	Lines   string        // the TOML lines to paste
	TOML    string        // the whole changed input
	Changes []form.Change // what Edit needs to make it
}

// Propose looks for changes that make the position pass, or leaner if it does.
// If it finds none, obstacle says what stands in the way.
func (p *Position) Propose() (proposals []Proposal, obstacle string) {
	core := p.loaded.Core()
	found, obstacle := core.Propose()
	for _, proposal := range found {
		settings := input.ForFile(slices.Concat(proposal.Settings, p.loaded.ProjectSettings))
		proposals = append(proposals, Proposal{
			Text: proposal.Text, Verdict: proposal.Verdict, Lines: proposal.Lines, TOML: input.TOML(settings),
			Changes: editor.Between(core.Settings, proposal.Settings),
		})
	}
	return proposals, obstacle
}
