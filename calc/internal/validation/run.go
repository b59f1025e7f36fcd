// Package validation recomputes reference examples and reports how our values compare.
// The command and the tests run the same table.
package validation

import (
	"embed"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/outline"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/internal/research/study"
)

// cases holds inputs, and in expected.json their results from a calculation made apart from this program.
//
//go:embed cases
var cases embed.FS

// Result is one example, recomputed.
type Result struct {
	Title, Source string
	Inputs        string
	IsPublished   bool
	Rows          []Row
}

// Row is one value of an example.
type Row struct {
	value
	Label string
	Ours  float64 // NaN if the program does not give it
}

func (r Row) reference() float64 {
	number, _ := strconv.ParseFloat(r.printed, 64) // The text comes from our own table, so it is a number.
	return number
}

func (r Row) decimals() int {
	_, fraction, _ := strings.Cut(r.printed, ".")
	return len(fraction)
}

// Agrees reports whether our value rounds to the reference.
func (r Row) Agrees() bool { return math.Abs(r.Ours-r.reference()) <= 0.5001*math.Pow10(-r.decimals()) }

// IsExplained reports whether a deviation has a reason that still fits.
func (r Row) IsExplained() bool { return r.reason != "" && math.Abs(r.Ours-r.reasonFor) <= 1e-4 }

// Run recomputes all examples, the published ones first.
func Run(kinds position.Kinds) []Result {
	var results []Result
	for _, e := range slices.Concat(published, publishedBeams, []example{publishedPost}) {
		result := e.run(kinds)
		result.IsPublished = true
		results = append(results, result)
	}
	results = append(results, runTableOne())
	for _, e := range slices.Concat(secondCalculations(), recalculatedBeams, []example{recalculatedPost, buckling}) {
		results = append(results, e.run(kinds))
	}
	return results
}

func embedded(name string) []byte {
	data, err := cases.ReadFile("cases/" + name)
	if err != nil {
		panic(err)
	}
	return data
}

func secondCalculations() []example {
	var expected map[string]struct {
		Erfuellt         bool
		Nachweise, Werte map[string]float64
	}
	if err := json.Unmarshal(embedded("expected.json"), &expected); err != nil {
		panic(err)
	}
	var examples []example
	for _, file := range slices.Sorted(maps.Keys(expected)) {
		e := example{file: file}
		verdict := value{name: passedName, printed: "0"}
		for _, numbers := range []map[string]float64{expected[file].Werte, expected[file].Nachweise} {
			for _, name := range slices.Sorted(maps.Keys(numbers)) {
				e.values = append(e.values, value{name: name, printed: strconv.FormatFloat(numbers[name], 'f', 4, 64)})
			}
		}
		if expected[file].Erfuellt {
			verdict.printed = "1"
		}
		e.values = append(e.values, verdict)
		examples = append(examples, e)
	}
	return examples
}

func (e example) run(kinds position.Kinds) Result {
	result := Result{Title: e.title, Source: e.source}
	found := map[string]Row{}
	p, verdict, faults := kinds.Read(tomlfile.Parse(e.file, embedded(e.file)), e.file)
	if len(faults) == 0 {
		result.Inputs = describe(p.Settings)
		if e.title == "" {
			result.Title = p.Kind.Title + " – " + p.Title
		}
		results, steps := outline.Calculation(p)
		if sag, ok := results["w_inst"]; ok { // A sheet may give it in a drawing instead of a step.
			found["w_inst"] = Row{Label: "⟨w_inst⟩ in mm", Ours: sag}
		}
		for _, step := range steps {
			found[step.Symbol] = Row{Label: strings.TrimSuffix("⟨"+step.Symbol+"⟩ in "+step.Unit, " in "), Ours: step.Result.Value}
		}
		for _, check := range verdict.Checks {
			if _, isStep := found[check.ID]; !isStep || e.title == "" { // Where a step has the same name, a publication means the step, such as the deflection itself.
				found[check.ID] = Row{Label: "⟨eta⟩: " + check.Title, Ours: check.Eta.Value}
			}
		}
		beam, isMember := p.Source(true)
		if isMember && e.readsEnvelope() {
			maps.Copy(found, envelopeRows(beam))
		}
		outcome := Row{Label: "Ergebnis"}
		if verdict.Passed {
			outcome.Ours = 1
		}
		found[passedName] = outcome
	}
	for _, v := range e.values {
		row, ok := found[v.name]
		if !ok {
			row = Row{Label: v.name, Ours: math.NaN()}
		}
		row.value = v
		result.Rows = append(result.Rows, row)
	}
	return result
}

func (e example) readsEnvelope() bool {
	return slices.ContainsFunc(e.values, func(v value) bool { return strings.HasPrefix(v.name, "max ") || strings.HasPrefix(v.name, "min ") })
}

func describe(settings []input.Setting) string {
	var parts []string
	for _, s := range settings {
		switch {
		case s.TOML == "", s.Key.Table == "" && s.Key.Unlisted:
		case s.Key.Symbol != "":
			parts = append(parts, "⟨"+s.Key.Symbol+"⟩\u00a0=\u00a0"+s.Display)
		default:
			parts = append(parts, s.Key.Label+": "+s.Display)
		}
	}
	return strings.Join(parts, "; ")
}

func runTableOne() Result {
	result := Result{
		Title: "Konstante des Ausklinkungsbeiwerts", Source: "Ehlbeck und Kürth (1992), Forschungsbericht T 2518, Tabelle 1",
		Inputs: "Klassen nach prEN 338 von 1991, zwei Ansätze für die Bruchenergie", IsPublished: true,
	}
	for i, class := range study.DraftClasses {
		for j, energy := range study.Energies {
			_, k := class.Constant(energy)
			result.Rows = append(result.Rows, Row{tableOne[i][j], fmt.Sprintf("⟨K⟩ für %s, Ansatz (%d)", class.Name, j+1), k})
		}
	}
	return result
}
