package beam_test

import (
	"context"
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

func utilisations(p *calc.Position) Values { return Utilisations(p.Summary().Verdict) }

func warningIDs(p *calc.Position) string {
	var ids []string
	for _, w := range p.Summary().Verdict.Messages {
		ids = append(ids, w.ID)
	}
	return strings.Join(ids, " ")
}
