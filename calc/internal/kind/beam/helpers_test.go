package beam_test

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc"
	"holznachweis/calc/internal/kind/beam"
	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: beam.Kind}

func TestMain(m *testing.M) { Seed(m) }

func parsed(t rapid.TB, text string) *calc.Position {
	t.Helper()
	positions, faults := calc.Parse("test.toml", []byte(text))
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
	return positions[0]
}

// loaded verifies a folder, and gives its positions by their numbers.
func loaded(t rapid.TB, folder string) map[string]*calc.Position {
	t.Helper()
	batch, err := calc.Load(context.Background(), nil, folder)
	if err != nil || len(batch.Faults) > 0 {
		t.Fatal(err, batch.Faults)
	}
	positions := map[string]*calc.Position{}
	for _, p := range batch.Positions {
		positions[p.Summary().ID] = p
	}
	return positions
}

func write(t rapid.TB, folder, id, text string) {
	t.Helper()
	err := os.WriteFile(filepath.Join(folder, id+".toml"), []byte(text), 0o666)
	if err != nil {
		t.Fatal(err)
	}
}

// utilisations gives those of all checks. Unlike a result, a check that is missing counts as 0.
func utilisations(p *calc.Position) Values {
	all := Values{}
	for _, check := range p.Summary().Verdict.Checks {
		all[check.ID] = check.Eta.Value
	}
	return all
}

func warningIDs(p *calc.Position) string {
	var ids []string
	for _, w := range p.Summary().Verdict.Messages {
		ids = append(ids, w.ID)
	}
	return strings.Join(ids, " ")
}

// isNear compares relatively, but absolutely near 0. NaN is near nothing.
func isNear(got, want, tolerance float64) bool {
	return math.Abs(got-want) <= tolerance*(math.Abs(want)+0.01)
}

func expectSame(t rapid.TB, got, want Values, tolerance float64, input string) {
	t.Helper()
	for _, values := range []Values{got, want} {
		for id := range values {
			if !isNear(got[id], want[id], tolerance) {
				t.Fatalf("%s is %v, want %v\n%s", id, got[id], want[id], input)
			}
		}
	}
}
