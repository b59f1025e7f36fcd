package submission

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
	"holznachweis/samples"
)

func TestAnAddendumRepeatsTheLoadPathWhereItMayHaveChanged(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, samples.Project); err != nil {
		t.Fatal(err)
	}
	batch, err := calc.Load(t.Context(), nil, filepath.Join(folder, "musterprojekt"))
	if err != nil {
		t.Fatal(err)
	}
	due := func(id string) Difference {
		i := slices.IndexFunc(batch.Positions, func(p *calc.Position) bool { return p.Summary().ID == id })
		return Difference{Due: batch.Positions[i : i+1]}
	}
	if nodes := due("E1").LoadPath(batch); nodes != nil {
		t.Errorf("a detail with loads of its own brings %v", nodes)
	}
	for name, d := range map[string]Difference{"member": due("G1"), "detail on it": due("G2"), "withdrawal": {Changes: []report.Change{{Action: withdrawn}}}} {
		if nodes := d.LoadPath(batch); len(nodes) != len(batch.Positions) {
			t.Errorf("%s: %d of %d positions", name, len(nodes), len(batch.Positions))
		}
	}
	notch := due("G2").Due[0].PathNode()
	if want := []trace.PathLink{{Source: "G1", Place: "A", Factor: 1}}; !notch.IsDetail || !slices.Equal(notch.Links, want) {
		t.Errorf("the notch is %+v", notch)
	}
}
