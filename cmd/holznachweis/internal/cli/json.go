package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"holznachweis/calc"
	"holznachweis/calc/trace"
)

// The types of this file are the contract of "pruefen --json". Fields may be added, never renamed.

const jsonFormat = 1

type jsonResults struct {
	Format    int            `json:"format"`
	Positions []jsonPosition `json:"positionen"`
	Faults    []jsonFault    `json:"fehler"`
	Notices   []string       `json:"hinweise"`
}

type jsonPosition struct {
	ID           string                    `json:"position"`
	Kind         string                    `json:"art"`
	Title        string                    `json:"titel"`
	File         string                    `json:"datei"`
	Passed       bool                      `json:"erfuellt"`
	Informative  bool                      `json:"informativ,omitempty"`
	Eta          float64                   `json:"eta"`
	Checks       []jsonCheck               `json:"nachweise"`
	Rules        []jsonRule                `json:"regeln"`
	Warnings     []string                  `json:"warnungen"`
	Messages     []jsonMessage             `json:"meldungen"`
	Unverified   []string                  `json:"nicht_nachgewiesen,omitempty"`
	Values       map[string]float64        `json:"werte"`
	Steps        []jsonStep                `json:"schritte"`
	Combinations []jsonCombination         `json:"kombinationen,omitempty"`
	Reactions    map[string][]jsonReaction `json:"auflager,omitempty"`
}

// jsonCombination has its design loads as fields of their own, which differ from kind to kind.
type jsonCombination trace.Combination

func (c jsonCombination) MarshalJSON() ([]byte, error) {
	object, err := json.Marshal(struct {
		Name         string  `json:"name"`
		Formula      string  `json:"formel"`
		KMod         float64 `json:"k_mod"`
		IsAccidental bool    `json:"aussergewoehnlich,omitempty"`
	}{c.Name, plain(c.Formula), c.KMod, c.IsAccidental})
	for _, load := range c.Loads {
		object = fmt.Appendf(bytes.TrimSuffix(object, []byte("}")), ",%q:%v}", load.Symbol, load.Value)
	}
	return object, err
}

type jsonReaction struct {
	Category   string  `json:"kategorie"`
	Variant    string  `json:"fall,omitempty"`
	Force      float64 `json:"F_k"`
	Horizontal float64 `json:"H_k,omitempty"`
}

type jsonCheck struct {
	ID     string  `json:"id"`
	Eta    float64 `json:"eta"`
	Passed bool    `json:"erfuellt"`
	Counts bool    `json:"zaehlt"`
	Load   string  `json:"last"`
}

type jsonRule struct {
	ID     string `json:"id"`
	Passed bool   `json:"erfuellt"`
	Text   string `json:"text"`
}

type jsonMessage struct {
	ID     string `json:"id"`
	Text   string `json:"text"`
	Remedy string `json:"abhilfe"`
	Reason string `json:"grund,omitempty"`
}

type jsonStep struct {
	Symbol      string `json:"symbol"`
	Substituted string `json:"eingesetzt,omitempty"`
	Result      string `json:"ergebnis"`
	Unit        string `json:"einheit"`
	Clause      string `json:"norm"`
}

type jsonFault struct {
	File   string `json:"datei"`
	Sheet  string `json:"blatt,omitempty"`
	Line   int    `json:"zeile"`
	Column string `json:"spalte,omitempty"`
	Key    string `json:"schluessel,omitempty"`
	Text   string `json:"text"`
}

// each converts a list, and gives [] rather than null for an empty one.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func resultsJSON(found findings) jsonResults {
	return jsonResults{jsonFormat, each(found.positions, positionJSON), each(found.faults, faultJSON), each(found.notices, plain)}
}

func faultJSON(f calc.Fault) jsonFault {
	return jsonFault{f.File, f.Sheet, f.Line, f.Column, f.Key, faultText(f)}
}

// faultText is a fault without its place.
func faultText(f calc.Fault) string {
	return plain(strings.TrimSpace(strings.TrimPrefix(f.Key+": ", ": ") + f.Text + " " + f.Remedy))
}

func positionJSON(p *calc.Position) jsonPosition {
	s := p.Summary()
	v := s.Verdict
	values, steps := p.Calculation()
	reactions := map[string][]jsonReaction{}
	for _, r := range p.Reactions() {
		reactions[r.Support] = append(reactions[r.Support], jsonReaction{r.Category, r.Variant, r.Force, r.Horizontal})
	}
	return jsonPosition{
		Combinations: each(p.Combinations(), func(c trace.Combination) jsonCombination { return jsonCombination(c) }), Reactions: reactions,
		ID: s.ID, Kind: s.Kind, Title: s.Title, File: s.File, Passed: v.Passed, Informative: v.Informative, Eta: v.Eta(), Values: values,
		Checks:   each(v.Checks, func(c trace.Check) jsonCheck { return jsonCheck{c.ID, c.Eta.Value, c.Passed, c.Counts, c.Load} }),
		Rules:    each(v.Rules, func(r trace.Rule) jsonRule { return jsonRule{r.ID, r.Passed, plain(r.Text())} }),
		Warnings: each(v.Warnings, plain),
		Messages: each(v.Messages, func(w trace.Warning) jsonMessage {
			return jsonMessage{w.ID, plain(w.Text), plain(w.Remedy), plain(w.Reason)}
		}),
		Unverified: each(v.Unverified, plain),
		Steps: each(steps, func(step trace.Step) jsonStep {
			converted := jsonStep{Symbol: step.Symbol, Result: step.Result.Text, Unit: step.Unit, Clause: step.Clause}
			if step.Substituted != nil {
				converted.Substituted = step.Substituted.String()
			}
			return converted
		}),
	}
}

func printJSON[T jsonResults | jsonProposals | jsonStatus](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
