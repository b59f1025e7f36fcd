// Package design searches for changes with which a position passes.
package design

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/action/load"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// Edit is a set of changes.
type Edit = []input.Change

// NewWarning stands among the failures of a probe that would bring a warning which the given position does not have.
const NewWarning = "new warning"

// Subject is the position that a search works on.
type Subject interface {
	// Probe evaluates an edit without recording, under the loads times a factor, and gives the ids of what fails.
	// It reports false for an edit that cannot be built.
	Probe(edit Edit, factor float64) (failures []string, ok bool)
	// Verify reads and verifies an edit in full, and reports whether the position then passes.
	// The proposal's text is left to the caller.
	Verify(edit Edit) (Proposal, bool)
	// Propose runs the kind's own search.
	Propose(*Search)
}

// Given is the position as the user gave it.
type Given struct {
	Verdict  trace.Verdict
	Settings []input.Setting
	Failures []string
	Advisory float64     // see sheet.Sheet
	Loads    []load.Case // nil if no proposal may change them
}

// Search tries changes on a position.
type Search struct {
	*findings
	first     Edit // is made before every edit, see After
	firstText string
	relevant  func(id string) bool // nil: every check and rule
}

type findings struct {
	subject   Subject
	given     Given
	probed    Edit     // the last probe's, whose memory the next one uses
	stubborn  []string // the ids that failed in every probe
	last      []string // the ids that failed in the last probe
	inputs    []string // the TOML of the given position and of each proposal, so that none is offered twice
	proposals []Proposal
	wanted    int // the search ends once it has this many proposals of different topics; 0 for all
	isDone    bool
}

// All gives the proposals, the most useful first. If there is none, obstacle says why.
func All(subject Subject, given Given) (proposals []Proposal, obstacle string) {
	return run(subject, given, 0)
}

// Few gives the first few proposals that differ most, and looks no further than it must.
func Few(subject Subject, given Given, count int) (proposals []Proposal, obstacle string) {
	proposals, obstacle = run(subject, given, count)
	return slices.Concat(varied(proposals))[:min(count, len(proposals))], obstacle
}

func run(subject Subject, given Given, wanted int) ([]Proposal, string) {
	s := &Search{findings: &findings{
		subject: subject, given: given, stubborn: given.Failures, inputs: []string{input.TOML(given.Settings)}, wanted: wanted,
	}}
	subject.Propose(s)
	s.offerLargestLoad()
	if len(s.proposals) > 0 {
		return s.proposals, ""
	}
	return nil, s.obstacle()
}

// Fails reports whether the position as given fails a check or rule whose id is accepted.
func (s *Search) Fails(accept func(id string) bool) bool {
	return slices.ContainsFunc(s.given.Verdict.Checks, func(c trace.Check) bool { return c.Counts && !c.Passed && accept(c.ID) }) ||
		slices.ContainsFunc(s.given.Verdict.Rules, func(r trace.Rule) bool { return !r.Passed && accept(r.ID) })
}

// IsFailing reports whether the position as given fails at all.
func (s *Search) IsFailing() bool { return !s.given.Verdict.Passed }

// FailsAny reports whether the position as given fails one of these checks or rules.
func (s *Search) FailsAny(ids ...string) bool {
	return s.Fails(func(id string) bool { return slices.Contains(ids, id) })
}

// IsStuck reports whether the last probe failed one of these checks, or the search has ended.
func (s *Search) IsStuck(ids ...string) bool {
	return s.isDone || slices.ContainsFunc(s.last, func(id string) bool { return slices.Contains(ids, id) })
}

// Only gives a search whose probes look at some checks and rules alone. Offer still asks for all.
func (s *Search) Only(relevant func(id string) bool) *Search {
	narrowed := *s
	narrowed.relevant = relevant
	return &narrowed
}

// After gives a search that builds on an edit.
func (s *Search) After(text string, edit Edit) *Search {
	return &Search{findings: s.findings, first: slices.Concat(s.first, edit), firstText: s.firstText + text + ", dazu: "}
}

// Passes probes an edit.
func (s *Search) Passes(edit Edit) bool {
	if s.isDone {
		return false
	}
	s.probed = append(append(s.probed[:0], s.first...), edit...)
	failures, ok := s.subject.Probe(s.probed, 1)
	s.last = failures
	if !ok {
		return false
	}
	s.stubborn = slices.DeleteFunc(s.stubborn, func(id string) bool { return !slices.Contains(failures, id) })
	return !slices.ContainsFunc(failures, func(id string) bool { return s.relevant == nil || s.relevant(id) })
}

// Offer verifies an edit in full, and keeps it if the position then passes and differs from the given one.
func (s *Search) Offer(text string, edit Edit) bool {
	if s.isDone {
		return true
	}
	p, passes := s.subject.Verify(slices.Concat(s.first, edit))
	whole := input.TOML(p.Settings)
	if passes && !slices.Contains(s.inputs, whole) {
		p.Text = s.firstText + text
		s.inputs = append(s.inputs, whole)
		s.proposals = append(s.proposals, p)
		unlike, _ := varied(s.proposals)
		s.isDone = len(unlike) == s.wanted && s.wanted > 0
	}
	return passes
}

// OfferLeast offers the smallest value of one key that passes. The text reads "what symbol = value".
func (s *Search) OfferLeast(what string, k *input.Key, span Span, also ...input.Change) {
	edit := func(value float64) Edit { return append(slices.Clone(also), input.Set(k, value)) }
	if value, ok := s.First(span, edit); ok {
		s.Offer(what+" ⟨"+k.Symbol+"⟩ = "+k.Unit.Exact(value), edit(value))
	}
}

func (s *Search) obstacle() string {
	if s.given.Verdict.Passed {
		return "Die Position ist erfüllt; eine sparsamere Ausführung wurde nicht gefunden."
	}
	var names []string
	blocks := func(id string) bool { return len(s.stubborn) == 0 || slices.Contains(s.stubborn, id) }
	for _, check := range s.given.Verdict.Checks {
		if check.Counts && !check.Passed && blocks(check.ID) {
			names = append(names, check.Title+" (⟨eta⟩ = "+trace.German(check.Eta.Text)+")")
		}
	}
	for _, rule := range s.given.Verdict.Rules {
		if !rule.Passed && blocks(rule.ID) {
			names = append(names, "Regel „"+rule.Title+"“ (verlangt: "+rule.Required+")")
		}
	}
	return "Keine der untersuchten Änderungen genügt. Im Weg steht: " + strings.Join(names, "; ") + "."
}
