package sheet

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Notes is the prose that a calculation collects on its way.
type Notes struct {
	warnings    []weighedWarning
	Unverified  []string // what the position leaves to other calculations; the first page names it
	Premises    []string // assumptions that stand in for an input; every form of the sheet prints them
	Assumptions []string
	Unconfirmed []norm.Unconfirmed
	Execution   []string
	Sources     []trace.Source
	Materials   []string
	Parts       []trace.Part
}

// Omit names what is not verified, each as a short phrase such as "Querdruck am Auflager".
func (s *Sheet) Omit(parts ...string) { note(s, &s.Unverified, parts...) }

// Presume adds an assumption that an input left out would have decided.
func (s *Sheet) Presume(text string) { note(s, &s.Premises, text) }

// Assume adds assumptions and limits.
func (s *Sheet) Assume(texts ...string) { note(s, &s.Assumptions, texts...) }

// RelyOn notes that the sheet uses a rule which no opened source confirms.
func (s *Sheet) RelyOn(rule norm.Unconfirmed) { note(s, &s.Unconfirmed, rule) }

// Instruct adds notes on execution.
func (s *Sheet) Instruct(texts ...string) { note(s, &s.Execution, texts...) }

// Material names a material for the project's list.
func (s *Sheet) Material(name string) { note(s, &s.Materials, name) }

// Part names something for the carpenter's list. describe is called only on a sheet that records.
func (s *Sheet) Part(describe func() trace.Part) {
	if s.IsRecording() {
		note(s, &s.Parts, describe())
	}
}

// Lengths writes some lengths on the sheet as "a_2 = 100; a_3c = 40", leaving out those that it lacks.
func (s *Sheet) Lengths(symbols ...string) string {
	var parts []string
	for _, symbol := range symbols {
		if s.Has(symbol) && s.Value(symbol) > 0 {
			parts = append(parts, "⟨"+s.Name(symbol)+"⟩ = "+unit.None.Rounded(s.Value(symbol), 1))
		}
	}
	return strings.Join(parts, "; ")
}

// Cite adds a document to the list of those used.
func (s *Sheet) Cite(source trace.Source) {
	if source.Short != "" {
		note(s, &s.Sources, source)
	}
}

// Merge adds the notes of another load case.
func (n *Notes) Merge(other Notes) {
	for _, w := range other.warnings {
		n.keep(w)
	}
	n.Unverified = appendNew(n.Unverified, other.Unverified...)
	n.Premises = appendNew(n.Premises, other.Premises...)
	n.Assumptions = appendNew(n.Assumptions, other.Assumptions...)
	n.Unconfirmed = appendNew(n.Unconfirmed, other.Unconfirmed...)
	n.Execution = appendNew(n.Execution, other.Execution...)
	n.Sources = appendNew(n.Sources, other.Sources...)
	n.Parts = appendNew(n.Parts, other.Parts...)
	n.Materials = appendNew(n.Materials, other.Materials...)
}

func note[T comparable](s *Sheet, list *[]T, items ...T) {
	if s.IsRecording() {
		*list = appendNew(*list, items...)
	}
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
