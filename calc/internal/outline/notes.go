package outline

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// GeneralLimits hold for every verification.
var GeneralLimits = []string{
	"Nachgewiesen ist allein das Detail im Grenzzustand der Tragfähigkeit. Die Bemessungslasten sind Eingabewerte; " +
		"das Bauteil im Übrigen, seine Stabilität und seine Verformungen sind an anderer Stelle nachzuweisen.",
	"Brand, Erdbeben und Ermüdung sind nicht erfasst. Der Höhenbeiwert ⟨k_h⟩ wird nur angesetzt, wo er abmindert.",
}

func unconfirmed(notes sheet.Notes) string {
	rules := make([]string, len(notes.Unconfirmed))
	for i, rule := range notes.Unconfirmed {
		rules[i] = string(rule)
	}
	if len(rules) == 0 {
		return ""
	}
	return "Nach Fachliteratur, nicht am Text der Norm oder Zulassung bestätigt: " + strings.Join(rules, "; ") + "."
}

func caveat(notes sheet.Notes) string {
	var editions []string
	for _, source := range notes.Sources {
		editions = append(editions, source.Edition)
	}
	grounds := "Grundlagen: " + strings.Join(editions, "; ") + ". Der Brandfall ist nicht erfasst."
	return strings.TrimSpace(strings.Join(slices.Concat(notes.Premises, []string{grounds, unconfirmed(notes)}), " "))
}

func noteLists(notes sheet.Notes) []trace.Block {
	assumptions := slices.Concat(GeneralLimits, notes.Premises, notes.Assumptions)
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
