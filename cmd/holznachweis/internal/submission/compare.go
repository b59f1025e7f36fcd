package submission

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

// State is a position as it was submitted.
type State struct {
	ID          string             `json:"position"`
	Title       string             `json:"titel"`
	Inputs      []string           `json:"eingaben"` // each "key = value"
	Verdict     string             `json:"ergebnis"`
	Eta         string             `json:"eta"`
	Checks      map[string]float64 `json:"nachweise,omitempty"`
	BrokenRules []string           `json:"verletzte_regeln,omitempty"`
}

// precision is the decimals of η that are recorded. Beyond them, machines may differ.
const precision = 1e6

func stateOf(p *calc.Position) State {
	s := p.Summary()
	state := State{ID: s.ID, Title: s.Title, Verdict: s.Verdict.Word(), Eta: s.Verdict.EtaText(), Checks: map[string]float64{}}
	for _, setting := range p.Settings() {
		state.Inputs = append(state.Inputs, setting.Key+" = "+setting.Value)
	}
	for _, check := range s.Verdict.Checks {
		state.Checks[check.ID] = math.Round(check.Eta.Value*precision) / precision
	}
	for _, rule := range s.Verdict.Rules {
		if !rule.Passed {
			state.BrokenRules = append(state.BrokenRules, rule.ID)
		}
	}
	return state
}

func (s State) result() string { return shown(s.Eta + ", " + s.Verdict) }

func (s State) hasResultOf(other State) bool {
	return s.Verdict == other.Verdict && slices.Equal(s.BrokenRules, other.BrokenRules) &&
		maps.EqualFunc(s.Checks, other.Checks, func(a, b float64) bool { return math.Abs(a-b) <= 2/precision })
}

// Compare lists what differs from the record, and gives the positions whose pages are due.
func (r *Record) Compare(positions []*calc.Position) (changes []report.Change, due []*calc.Position) {
	submitted := map[string]State{}
	for _, state := range r.Positions {
		submitted[state.ID] = state
	}
	for _, p := range positions {
		now := stateOf(p)
		change := report.Change{ID: now.ID, Title: now.Title, Action: "neu", After: now.result()}
		if before, known := submitted[now.ID]; known {
			delete(submitted, now.ID)
			change.Action, change.Before, change.Details = "ersetzt", before.result(), changedInputs(before.Inputs, now.Inputs)
			if len(change.Details) == 0 {
				if before.hasResultOf(now) {
					continue
				}
				change.Details = []string{"Eingaben unverändert; das Programm rechnet jetzt ein anderes Ergebnis"}
			}
		}
		changes, due = append(changes, change), append(due, p)
	}
	for _, before := range r.Positions {
		if _, withdrawn := submitted[before.ID]; withdrawn {
			changes = append(changes, report.Change{ID: shown(before.ID), Title: shown(before.Title), Action: "entfällt", Before: before.result()})
		}
	}
	return changes, due
}

func changedInputs(before, now []string) (details []string) {
	find := func(lines []string, key string) string {
		for _, line := range lines {
			if value, ok := strings.CutPrefix(line, key+" = "); ok {
				return value
			}
		}
		return ""
	}
	var seen []string
	for _, line := range slices.Concat(now, before) {
		key, _, _ := strings.Cut(line, " = ")
		if old, current := find(before, key), find(now, key); old != current && !slices.Contains(seen, key) {
			seen, details = append(seen, key), append(details, fmt.Sprintf("%s: %s → %s", shown(key), readable(old), readable(current)))
		}
	}
	return details
}

// readable writes a TOML value for the page.
func readable(value string) string {
	if _, err := strconv.ParseFloat(value, 64); err == nil {
		return trace.German(value)
	}
	if text, err := strconv.Unquote(value); err == nil {
		return "„" + shown(text) + "“"
	}
	if value == "" {
		return "ohne"
	}
	return shown(value)
}

// shown makes text from the record safe and short enough for a table.
func shown(text string) string {
	cut := fmt.Sprintf("%.200s", text)
	if len(cut) < len(text) {
		cut += "…"
	}
	return strings.ReplaceAll(trace.Verbatim(cut), "\n", " ")
}
