package calc

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

var edited = kindtest.Edited

func TestMain(m *testing.M) { kindtest.Seed(m) }

func valid(t rapid.TB, text string) *Position {
	t.Helper()
	positions, faults := Parse("test.toml", []byte(text))
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
	kindtest.ForbidFileSyntax(t, positions[0].Summary().Verdict)
	return positions[0]
}

// results gives the utilisations by id and the named values by symbol.
func results(p *Position) map[string]float64 {
	all, _ := p.Calculation()
	for _, check := range p.Summary().Verdict.Checks {
		all[check.ID] = check.Eta.Value
	}
	return all
}

func brokenRules(v trace.Verdict) string {
	var ids []string
	for _, rule := range v.Rules {
		if !rule.Passed {
			ids = append(ids, rule.ID)
		}
	}
	return strings.Join(ids, " ")
}
