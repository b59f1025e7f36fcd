package outline

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// The limits of every verification, of one that does not cover fire, and of a detail.
const (
	GeneralLimit = "Die Lasten sind Eingabewerte. Erdbeben und Ermüdung sind nicht erfasst."
	coldLimit    = "Die Lasten sind Eingabewerte. Brand, Erdbeben und Ermüdung sind nicht erfasst."
	DetailLimit  = "Nachgewiesen ist allein das Detail im Grenzzustand der Tragfähigkeit; das Bauteil im Übrigen und seine Verformungen " +
		"sind an anderer Stelle nachzuweisen. Der Höhenbeiwert ⟨k_h⟩ wird nur angesetzt, wo er abmindert."
)

func unconfirmed(notes sheet.Notes) string {
	rules := make([]string, len(notes.Unconfirmed))
	for i, rule := range notes.Unconfirmed {
		rules[i] = string(rule)
	}
	if len(rules) == 0 {
		return ""
	}
	return "Für diese Regeln lag keine Quelle vor, die sie bestätigt: " + strings.Join(rules, "; ") + "."
}

func caveat(notes sheet.Notes) string {
	var editions []string
	for _, source := range notes.Sources {
		editions = append(editions, source.Edition)
	}
	grounds := "Grundlagen: " + strings.Join(editions, "; ") + "."
	return strings.TrimSpace(strings.Join(slices.Concat(notes.Premises, []string{grounds, unconfirmed(notes)}), " "))
}

// closing gives assumptions, instructions and sources. A member, whose pages are many as it is, has them in one list.
func (r run) closing(notes sheet.Notes) []trace.Block {
	var limits []string
	switch {
	case r.Member == nil:
		limits = []string{DetailLimit, coldLimit}
	case r.Member.Body().FireMinutes > 0:
		limits = []string{GeneralLimit}
	default:
		limits = []string{coldLimit}
	}
	assumptions := slices.Concat(limits, notes.Premises, notes.Assumptions)
	if text := unconfirmed(notes); text != "" {
		assumptions = append(assumptions, text)
	}
	if r.Member != nil {
		items := slices.DeleteFunc([]string{strings.Join(assumptions, " "), strings.Join(notes.Execution, " "), citations(notes.Sources)}, func(item string) bool { return item == "" })
		return []trace.Block{trace.Heading{Text: "Annahmen, Ausführung und Quellen"}, trace.List(items)}
	}
	blocks := []trace.Block{trace.Heading{Text: "Annahmen und Grenzen"}, trace.List(assumptions)}
	if len(notes.Execution) > 0 {
		blocks = append(blocks, trace.Heading{Text: "Hinweise zur Ausführung"}, trace.List(notes.Execution))
	}
	return append(blocks, SourceList(notes.Sources)...)
}

// SourceList is the section that lists the documents cited.
func SourceList(sources []trace.Source) []trace.Block {
	if len(sources) == 0 {
		return nil
	}
	return []trace.Block{trace.Heading{Text: "Normen und Quellen"}, trace.SourceTable(sources)}
}

// citations gives sources in running text. A standard is known by its number.
func citations(sources []trace.Source) string {
	var texts []string
	for _, source := range sources {
		text := source.Short + ": " + source.Edition
		if !strings.Contains(source.Edition, "EN ") {
			text += ", " + source.Title
		}
		texts = append(texts, text)
	}
	return "Normen und Quellen. " + strings.Join(texts, " · ") + "."
}
