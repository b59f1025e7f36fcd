package sheet

import (
	"slices"

	"holznachweis/calc/internal/norm"
	"holznachweis/calc/trace"
)

// Notes is the prose that a calculation collects on its way.
type Notes struct {
	Warnings    []string
	Assumptions []string
	Unconfirmed []norm.Unconfirmed
	Execution   []string
	Sources     []trace.Source
	Materials   []string
}

// Warn adds a warning. It stands beside the verdict and does not change it.
func (s *Sheet) Warn(text string) { s.Warnings = appendNew(s.Warnings, text) }

// Assume adds assumptions and limits.
func (s *Sheet) Assume(texts ...string) { s.Assumptions = appendNew(s.Assumptions, texts...) }

// RelyOn notes that the sheet uses a rule which no opened source confirms.
func (s *Sheet) RelyOn(rule norm.Unconfirmed) { s.Unconfirmed = appendNew(s.Unconfirmed, rule) }

// Instruct adds notes on execution.
func (s *Sheet) Instruct(texts ...string) { s.Execution = appendNew(s.Execution, texts...) }

// Material names a material for the project's list.
func (s *Sheet) Material(name string) { s.Materials = appendNew(s.Materials, name) }

// Cite adds a document to the list of those used.
func (s *Sheet) Cite(source trace.Source) {
	if source.Short != "" {
		s.Sources = appendNew(s.Sources, source)
	}
}

// Merge adds the notes of another load case.
func (n *Notes) Merge(other Notes) {
	n.Warnings = appendNew(n.Warnings, other.Warnings...)
	n.Assumptions = appendNew(n.Assumptions, other.Assumptions...)
	n.Unconfirmed = appendNew(n.Unconfirmed, other.Unconfirmed...)
	n.Execution = appendNew(n.Execution, other.Execution...)
	n.Sources = appendNew(n.Sources, other.Sources...)
	n.Materials = appendNew(n.Materials, other.Materials...)
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
