package submission

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc"
	"holznachweis/calc/trace"
)

// State is a position as it was submitted.
type State struct {
	ID          string             `json:"position"`
	Title       string             `json:"titel"`
	File        string             `json:"datei,omitempty"` // from the project's folder; releases before 1.2.0 did not record it
	Inputs      []string           `json:"eingaben"`        // each "key = value"
	Verdict     string             `json:"ergebnis"`
	Eta         string             `json:"eta"`
	Checks      map[string]float64 `json:"nachweise,omitempty"`
	Project     string             `json:"projekt,omitempty"` // a digest of its project data, where that is not the folder's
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

func statesOf(batch *calc.Batch) []State {
	states := make([]State, len(batch.Positions))
	common := factsOf(batch.Project)
	for i, p := range batch.Positions {
		states[i] = stateOf(p)
		if own := factsOf(p.Summary().Project); own.header() != common.header() {
			states[i].Project = digest([]byte(own.header()))
		}
	}
	return states
}

func (s State) result() string {
	return shown(strings.TrimPrefix(s.Eta+", "+s.Verdict, "–, "))
}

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

// Facts is the data of a project as it was submitted. The date is not among it: each document has its own.
type Facts struct {
	Name     string `json:"name"`
	Number   string `json:"nummer"`
	Client   string `json:"bauherr"`
	Site     string `json:"ort"`
	Engineer string `json:"bearbeiter"`
	Preface  string `json:"vorbemerkung"`
	Office   string `json:"buero"`
	Address  string `json:"anschrift"`
	Logo     string `json:"logo"` // a digest
}

func digest(data []byte) string { return fmt.Sprintf("%.16x", sha256.Sum256(data)) }

func factsOf(p trace.Project) Facts {
	return Facts{Name: p.Name, Number: p.Number, Client: p.Client, Site: p.Site, Engineer: p.Engineer, Preface: p.Preface, Office: p.Office, Address: p.Address}
}

func recordedFacts(p trace.Project) *Facts {
	facts := factsOf(p)
	if p.Logo != nil {
		facts.Logo = digest(p.Logo)
	}
	return &facts
}

// header is what a position's pages print of the project.
func (f Facts) header() string { return f.Name + "\n" + f.Number + "\n" + f.Office }

func (f Facts) changesTo(now Facts) (details []string) {
	for _, fact := range [][3]string{
		{"Bauvorhaben", f.Name, now.Name}, {"Projektnummer", f.Number, now.Number}, {"Bauherr", f.Client, now.Client}, {"Bauort", f.Site, now.Site},
		{"Bearbeiter", f.Engineer, now.Engineer}, {"Büro", f.Office, now.Office}, {"Anschrift", f.Address, now.Address},
	} {
		if fact[1] != fact[2] {
			details = append(details, fact[0]+": "+quoted(fact[1])+" → "+quoted(fact[2]))
		}
	}
	if f.Preface != now.Preface {
		details = append(details, "Vorbemerkung: geändert")
	}
	if f.Logo != now.Logo {
		details = append(details, "Logo: geändert")
	}
	return details
}

func quoted(text string) string {
	if text == "" {
		return "ohne Angabe"
	}
	return "„" + shown(text) + "“"
}
