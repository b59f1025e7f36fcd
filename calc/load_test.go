package calc

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func loadFolder(t *testing.T, files map[string]string) *Batch {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	batch, err := Load(t.Context(), nil, folder)
	if err != nil {
		t.Fatal(err)
	}
	return batch
}

func TestFolderInNaturalOrder(t *testing.T) {
	text := edited(t, "bearing", "position = \"L1\"\n", "")
	files := map[string]string{"projekt.toml": "[projekt]\nname = \"Halle\"", "Stückliste.csv": "Teil;Menge\nBalken;3"}
	order := []string{"1.2", "1.10", "A0", "A1", "A2", "A2a", "A10", "A20", "A100", "b1", "2 Dach/Z", "2 Dach/Nord/C", "10 Decke/B"}
	for _, name := range order {
		files[name+".toml"] = text
	}
	for _, name := range []string{".x.toml", "~$x.csv", "#x.toml", "x.toml~", "x.toml.bak", ".git/x.toml", "Statik.pdf", "abgabe.json"} {
		files[name] = "kaputt"
	}
	batch := loadFolder(t, files)
	var got []string
	for _, p := range batch.Positions {
		s := p.Summary()
		got = append(got, strings.Join(append(s.Chapter, s.ID), "/"))
		if s.Project.Name != "Halle" {
			t.Errorf("%s has the project %q", s.ID, s.Project.Name)
		}
	}
	if strings.Join(got, " ") != strings.Join(order, " ") || len(batch.Faults) > 0 || len(batch.Notices) != 1 {
		t.Errorf("%q, faults %v, notices %v", got, batch.Faults, batch.Notices)
	}
}

func TestDuplicateNumbersNameBothFiles(t *testing.T) {
	batch := loadFolder(t, map[string]string{"eins.toml": edited(t, "bearing"), "zwei.toml": edited(t, "bearing", "L1", "l1")})
	if len(batch.Positions) > 0 || len(batch.Faults) != 1 || !strings.HasSuffix(batch.Faults[0].File, "zwei.toml") || !strings.Contains(batch.Faults[0].Text, "eins.toml") {
		t.Error(batch.Faults)
	}
}

func TestATableThatMayHoldPositionsIsNeverPassedOver(t *testing.T) {
	batch := loadFolder(t, map[string]string{
		"a.toml": edited(t, "bearing"), "b.csv": strings.Replace(tableHead, "art", "Typ", 1), "c.csv": tableHead + "\x00", "d.toml.txt": "",
	})
	if len(batch.Faults) != 3 {
		t.Error(batch.Faults)
	}
}

func TestBadLogoStopsTheProject(t *testing.T) {
	batch := loadFolder(t, map[string]string{"a.toml": edited(t, "bearing"), "projekt.toml": "[buero]\nlogo = \"l.png\"", "l.png": "kein Bild"})
	if len(batch.Positions) > 0 || len(batch.Faults) != 1 || batch.Faults[0].Line != 2 {
		t.Error(batch.Faults)
	}
}

func TestTemplatesAndSamplesPass(t *testing.T) {
	for _, folder := range []string{"../templates", "../samples"} {
		batch, err := Load(t.Context(), nil, folder)
		if err != nil || len(batch.Faults) > 0 || len(batch.Positions) < 20 {
			t.Fatalf("%s: %v, %v", folder, err, batch.Faults)
		}
		for _, p := range batch.Positions {
			s := p.Summary()
			if fails := filepath.Base(s.File) == "blatt-hilti.toml"; s.Verdict.Passed == fails || len(s.Verdict.Warnings) > 0 {
				t.Errorf("%s: passed %v, warnings %q", s.File, s.Verdict.Passed, s.Verdict.Warnings)
			}
		}
	}
}
