package submission

import (
	"fmt"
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

	governing string // the check that gives Eta; not recorded
}

// precision is the decimals of η that are recorded. Beyond them, machines may differ.
const precision = 1e6

func stateOf(p *calc.Position) State {
	s := p.Summary()
	state := State{ID: s.ID, Title: s.Title, Verdict: s.Verdict.Word(), Eta: s.Verdict.EtaText(), Checks: map[string]float64{}}
	if s.Verdict.Governing != nil {
		state.governing = s.Verdict.Governing.ID
	}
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

func statesOf(positions []*calc.Position) []State {
	states := make([]State, len(positions))
	for i, p := range positions {
		states[i] = stateOf(p)
	}
	return states
}

func (s State) result() string { return shown(s.Eta + ", " + s.Verdict) }

// isGarbled reports whether the verdict is none, as after saving in an encoding that destroys umlauts.
func (s State) isGarbled() bool {
	return !slices.Contains([]string{"erfüllt", "nicht erfüllt", "informativ"}, s.Verdict)
}

// stillHolds reports whether all that was recorded is the result now. A check that a later
// release has added counts only if it changes the verdict or the position's utilisation.
func (s State) stillHolds(now State) bool {
	for id, recorded := range s.Checks {
		if eta, ok := now.Checks[id]; !ok || math.Abs(eta-recorded) > 2/precision {
			return false
		}
	}
	if _, recorded := s.Checks[now.governing]; !recorded && now.governing != "" && s.Eta != now.Eta {
		return false
	}
	sorted := func(ids []string) []string { return slices.Sorted(slices.Values(ids)) }
	return s.Verdict == now.Verdict && slices.Equal(sorted(s.BrokenRules), sorted(now.BrokenRules))
}

// Compare lists what differs from the record, and gives the positions whose pages are due.
func (r *Record) Compare(positions []*calc.Position) (changes []report.Change, due []*calc.Position) {
	present := statesOf(positions)
	if r.IsANSI {
		r.restore(present)
	}
	submitted := map[string]State{}
	for _, state := range r.Positions {
		submitted[state.ID] = state
	}
	for i, p := range positions {
		now := present[i]
		change := report.Change{ID: now.ID, Title: now.Title, Action: "neu", After: now.result()}
		if before, known := submitted[now.ID]; known {
			delete(submitted, now.ID)
			change.Action, change.Before, change.Details = "ersetzt", before.result(), changedInputs(before.Inputs, now.Inputs)
			if len(change.Details) == 0 {
				if before.stillHolds(now) {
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
