package calc

import (
	"math"
	"os"
	"strings"
	"testing"

	"holznachweis/calc/trace"
)

// edited gives a reference case with pairs of old and new text replaced. An empty old text appends.
func edited(t testing.TB, name string, edits ...string) string {
	t.Helper()
	data, err := os.ReadFile("internal/validation/cases/" + name + ".toml")
	if err != nil {
		t.Fatal(err)
	}
	text := string(data)
	for i := 0; i < len(edits); i += 2 {
		switch old := edits[i]; {
		case old == "":
			text += edits[i+1] + "\n"
		case strings.Contains(text, old):
			text = strings.Replace(text, old, edits[i+1], 1)
		default:
			t.Fatalf("%s has no %q", name, old)
		}
	}
	return text
}

func valid(t testing.TB, text string) *Position {
	t.Helper()
	positions, faults := Parse("test.toml", []byte(text))
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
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

func expect(t *testing.T, text string, want map[string]float64) {
	t.Helper()
	got := results(valid(t, text))
	for name, value := range want {
		if number, ok := got[name]; !ok || math.Abs(number-value) > 1e-9*math.Abs(value) {
			t.Errorf("%s = %v, want %v", name, number, value)
		}
	}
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
