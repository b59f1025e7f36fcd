package outline

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// The limits of every verification, and those of a detail.
const (
	GeneralLimit = "Die Lasten sind Eingabewerte. Brand, Erdbeben und Ermüdung sind nicht erfasst."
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

func (r run) noteLists(notes sheet.Notes) []trace.Block {
	limits := []string{DetailLimit, GeneralLimit}
	if r.Member != nil {
		limits = limits[1:]
	}
	assumptions := slices.Concat(limits, notes.Premises, notes.Assumptions)
	if text := unconfirmed(notes); text != "" {
		assumptions = append(assumptions, text)
	}
	blocks := []trace.Block{trace.Heading{Text: "Annahmen und Grenzen"}, trace.List(assumptions)}
	if len(notes.Execution) > 0 {
		blocks = append(blocks, trace.Heading{Text: "Hinweise zur Ausführung"}, trace.List(notes.Execution))
	}
	return blocks
}

// SourceList is the section that lists the documents cited.
func SourceList(sources []trace.Source) []trace.Block {
	if len(sources) == 0 {
		return nil
	}
	return []trace.Block{trace.Heading{Text: "Normen und Quellen"}, trace.SourceTable(sources)}
}

// sources gives a member's in running text, since its pages are many as it is. A standard is known by its number.
func (r run) sources(sources []trace.Source) []trace.Block {
	if r.Member == nil {
		return SourceList(sources)
	}
	var texts []string
	for _, source := range sources {
		text := source.Short + ": " + source.Edition
		if !strings.Contains(source.Edition, "EN ") {
			text += ", " + source.Title
		}
		texts = append(texts, text)
	}
	return []trace.Block{trace.Heading{Text: "Normen und Quellen"}, trace.Paragraph(strings.Join(texts, " · "))}
}
