// Package kindtest is what the tests of the kinds share. Their inputs are the reference cases, edited.
package kindtest

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/outline"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// Values are utilisations by id and results by symbol.
type Values = map[string]float64

// Lines that tests add to a case.
const (
	ScrewRow = "[verstaerkung]\nart = \"schrauben\"\nprodukt = \"SPAX VG\"\nd = 8\nanzahl = 2\n"
	LVL      = "\"Eigenes\"\ntyp = \"lvl\"\nf_v_k = 4.1\nf_m_k = 44\nf_c_90_k = 6\nf_c_0_k = 35\nf_t_0_k = 35" // for the name of a class
)

func caseFile(t testing.TB, name string) []byte {
	_, here, _, _ := runtime.Caller(0)
	data, err := os.ReadFile(filepath.Join(filepath.Dir(here), "..", "..", "validation", "cases", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Edited gives a reference case with pairs of old and new text replaced. An empty old text appends.
func Edited(t testing.TB, name string, edits ...string) string {
	t.Helper()
	text := string(caseFile(t, name+".toml"))
	for i := 0; i < len(edits); i += 2 {
		old := edits[i]
		switch {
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

// Bench tests one kind.
type Bench struct{ Kind kind.Kind }

func (b Bench) read(text string) (*position.Position, trace.Verdict, []input.Fault) {
	return position.NewKinds(b.Kind).Read(tomlfile.Parse("test.toml", []byte(text)), "test")
}

// Run verifies a valid input.
func (b Bench) Run(t rapid.TB, text string) (Values, trace.Verdict) {
	t.Helper()
	p, verdict, faults := b.read(text)
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
	ForbidFileSyntax(t, verdict)
	values, _ := outline.Calculation(p)
	for _, check := range verdict.Checks {
		values[check.ID] = check.Eta.Value
	}
	for name, number := range values {
		if math.IsNaN(number) || math.IsInf(number, 0) {
			t.Errorf("%s = %v\n%s", name, number, text)
		}
	}
	return values, verdict
}

var fileSyntax = regexp.MustCompile(`\[\[?[a-z]+|[a-z] = "|\b[a-z]{4,}\.[a-zA-Z]+|(?i:(schreiben|geben|löschen) Sie)|= (true|false)`)

// ForbidFileSyntax fails if what the page prints beside a verdict speaks of keys or tells the user what to type.
func ForbidFileSyntax(t rapid.TB, v trace.Verdict) {
	t.Helper()
	printed := slices.Clone(v.Unverified)
	for _, w := range v.Messages {
		printed = append(printed, w.Text)
	}
	for _, rule := range v.Rules {
		printed = append(printed, rule.Text())
	}
	for _, text := range printed {
		if fileSyntax.MatchString(text) {
			t.Errorf("the page would print file syntax: %s", text)
		}
	}
}

// Results gives the values of a valid input.
func (b Bench) Results(t testing.TB, text string) Values {
	t.Helper()
	values, _ := b.Run(t, text)
	return values
}

// Expect compares results with plain arithmetic.
func (b Bench) Expect(t testing.TB, text string, want Values) {
	t.Helper()
	got := b.Results(t, text)
	for name, value := range want {
		compare(t, got, name, value, 1e-9*math.Abs(value))
	}
}

// Get gives one of the results. Unlike the map, it fails the test if there is none of that name.
func Get(t rapid.TB, results Values, name string) float64 {
	t.Helper()
	number, ok := results[name]
	if !ok {
		t.Errorf("there is no result %s", name)
		return math.NaN()
	}
	return number
}

// compare fails if a result is missing or differs. NaN differs from everything.
func compare(t rapid.TB, results Values, name string, want, tolerance float64) {
	t.Helper()
	got := Get(t, results, name)
	agrees := math.Abs(got-want) <= tolerance
	if !agrees {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

// Reference compares cases with their results in expected.json, which come from an independent calculation.
func (b Bench) Reference(t testing.TB, names ...string) {
	t.Helper()
	var expected map[string]struct {
		Erfuellt         bool
		Nachweise, Werte Values
	}
	if err := json.Unmarshal(caseFile(t, "expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		want := expected[name+".toml"]
		got, verdict := b.Run(t, Edited(t, name))
		if verdict.Passed != want.Erfuellt || len(want.Nachweise) == 0 {
			t.Errorf("%s: passed is %v", name, verdict.Passed)
		}
		for _, values := range []Values{want.Nachweise, want.Werte} {
			for id, value := range values {
				compare(caseNamed{t, name}, got, id, value, 0.51e-4)
			}
		}
	}
}

// caseNamed says in each error which case it is about.
type caseNamed struct {
	testing.TB
	name string
}

func (c caseNamed) Errorf(format string, args ...any) {
	c.Helper()
	c.TB.Errorf(c.name+": "+format, args...)
}

// Refusal is an edit of a case that gives one fault.
type Refusal struct{ Case, Old, New, Want string }

// Refuses checks that each edit is refused with its message.
func (b Bench) Refuses(t testing.TB, refusals []Refusal) {
	t.Helper()
	for _, r := range refusals {
		_, _, faults := b.read(Edited(t, r.Case, r.Old, r.New))
		if len(faults) != 1 || !strings.Contains(trace.Plain(faults[0].Text+" "+faults[0].Remedy), r.Want) {
			t.Errorf("%s with %q: want one fault with %q, got %v", r.Case, r.New, r.Want, faults)
		}
	}
}

// Limit is a line of an input on both sides of a limit. Want is the id of a rule or a warning, or words of a warning.
type Limit struct{ Old, Inside, Outside, Want string }

// Limits checks that the rule breaks, or the warning appears, outside each limit and not inside it.
func (b Bench) Limits(t testing.TB, text string, limits []Limit) {
	t.Helper()
	for _, l := range limits {
		if !strings.Contains(text, l.Old) {
			t.Fatalf("no %q in:\n%s", l.Old, text)
		}
		for line, isOutside := range map[string]bool{l.Inside: false, l.Outside: true} {
			_, v := b.Run(t, strings.Replace(text, l.Old, line, 1))
			isBroken := slices.ContainsFunc(v.Rules, func(r trace.Rule) bool { return r.ID == l.Want && !r.Passed })
			isWarned := strings.Contains(l.Want, " ") && strings.Contains(trace.Plain(strings.Join(v.Warnings, "\n")), l.Want) ||
				slices.ContainsFunc(v.Messages, func(w trace.Warning) bool { return w.ID == l.Want })
			if (isBroken || isWarned) != isOutside || isBroken && v.Passed {
				t.Errorf("%q with %q: broken %v, warned %v, passed %v", l.Want, line, isBroken, isWarned, v.Passed)
			}
		}
	}
}
