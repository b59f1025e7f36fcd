package calc

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

var update = flag.Bool("update", false, "rewrite the generated parts of the manual")

// keepCurrent compares what follows the marker in a page of the manual with what the program defines.
func keepCurrent(t *testing.T, path, generated string) {
	const marker = "<!-- Ab hier erzeugt mit: go test ./calc -run Manual -update -->\n"
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	written, current, _ := strings.Cut(string(data), marker)
	generated = trace.Plain(generated)
	switch {
	case *update:
		if err := os.WriteFile(path, []byte(written+marker+generated), 0o666); err != nil {
			t.Fatal(err)
		}
	case current != generated:
		t.Errorf("%s is out of date: go test ./calc -run Manual -update", path)
	}
}

func keyTable(title string, keys []*input.Key) string {
	table := "\n## " + title + "\n\n| Schlüssel | Bedeutung | Werte | Ohne Angabe |\n|---|---|---|---|\n"
	for _, k := range keys {
		meaning := k.Label + "."
		if k.Symbol != "" && k.Symbol != k.Name {
			meaning = k.Label + " (im Bericht " + k.Symbol + ")."
		}
		if k.Condition != "" {
			meaning += " Nur " + k.Condition + "."
		}
		table += fmt.Sprintf("| `%s` | %s | %s | %s |\n", k.Path(), strings.TrimSpace(meaning+" "+k.Help), k.Expects(), cmp.Or(k.Default, "Pflicht"))
	}
	return table
}

func TestManualListsEveryKey(t *testing.T) {
	page := keyTable("Jede Position", slices.Concat(kinds.TopKeys(), position.AnswerKeys)) + keyTable("Holz, Beiwerte und Lasten", position.SharedKeys())
	for _, kind := range kinds.List {
		own := slices.DeleteFunc(slices.Concat(kind.Keys, kind.LoadKeys()), func(k *input.Key) bool {
			return k.Table == reinforcement.Table || kind.Name != contact.Table && strings.HasPrefix(k.Table, contact.Table)
		})
		page += keyTable(fmt.Sprintf("%s: `art = %q`", kind.Title, kind.Name), own)
		if kind.Name != contact.Table && slices.Contains(kind.Keys, contact.KeyLength) {
			page += "\nDazu wahlweise `[auflager]` und `[auflager.schrauben]` wie beim Auflager, ohne `lage` und `winkel`.\n"
		}
	}
	page += keyTable("Verstärkung von Ausklinkung, Durchbruch und Queranschluss", reinforcement.Keys) + keyTable("Projekt", slices.Concat(projectfile.Keys, reinforcement.OfficeKeys))
	page += "\n## Obergrenzen\n\n| Was | Höchstens |\n|---|---|\n"
	for _, limit := range []struct {
		what   string
		amount float64
		unit   unit.Unit
	}{
		{"TOML-Datei", input.MaxFileBytes >> 20, "MB"}, {"CSV-Tabelle oder Arbeitsmappe", input.MaxTableBytes >> 20, "MB"},
		{"Arbeitsmappe, entpackt", input.MaxUnpackedBytes >> 20, "MB"}, {"Zellen einer Arbeitsmappe", input.MaxCells, ""}, {"Spalten einer Tabelle", input.MaxColumns, ""},
		{"Gefüllte Zeilen einer Tabelle", input.MaxRows, ""}, {"Eine Zeile einer Tabelle", input.MaxRowBytes >> 10, "kB"},
		{"Einträge einer Datei", input.MaxEntries, ""}, {"Verschachtelte Klammern", input.MaxNesting, ""}, {"Werte einer Liste", input.MaxListItems, ""},
		{"Lastfälle, Einwirkungen und Übernahmen einer Position, je", input.MaxRepeats, ""}, {"Positionen eines Projekts", input.MaxPositions, ""},
		{"Ebenen von Unterordnern", folder.MaxDepth, ""}, {"Logo, Datei", input.MaxLogoBytes >> 20, "MB"}, {"Logo, Bildpunkte", input.MaxLogoPixels, ""},
		{"Bild, Datei", input.MaxPictureBytes >> 20, "MB"}, {"Bild, Bildpunkte", input.MaxPicturePixels, ""}, {"Bilder einer Position", input.MaxPictures, ""},
		{"Gemeldete Fehler je Datei", input.MaxFaults, ""},
	} {
		page += "| " + limit.what + " | " + limit.unit.Exact(limit.amount) + " |\n"
	}
	keepCurrent(t, "../docs/eingabe.md", page)
}

func TestManualListsTheUnconfirmedRules(t *testing.T) {
	list := "\n"
	for _, rule := range norm.AllUnconfirmed {
		list += "- " + string(rule) + "\n"
	}
	keepCurrent(t, "../docs/nachweise.md", list)
}

func TestManualListsEveryWarning(t *testing.T) {
	topics := slices.SortedFunc(slices.Values(warning.All), func(a, b warning.Topic) int { return cmp.Compare(a.ID, b.ID) })
	table := "\n| Kennung | Anlass | Abhilfe |\n|---|---|---|\n"
	for i, topic := range topics {
		if i > 0 && topic.ID == topics[i-1].ID || topic.Cause == "" || topic.Remedy == "" {
			t.Errorf("the warning %q stands twice, or lacks its cause or remedy", topic.ID)
		}
		table += fmt.Sprintf("| `%s` | %s | %s |\n", topic.ID, topic.Cause, topic.Remedy)
	}
	keepCurrent(t, "../docs/warnungen.md", table)
}
