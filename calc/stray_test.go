package calc

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const tableRow = "T1;ausklinkung;1;C24;160;300;220;50;5;kurz\n"

func TestWhatLooksLikeAPositionIsNamed(t *testing.T) {
	position, table := edited(t, "bearing", "position = \"L1\"\n", ""), tableHead+tableRow
	unicodeText, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(table, ";", "\t"))
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		"liste.xlsx": "PK", "Liste.XLS": "", "liste.csv.txt": table, "liste.txt": unicodeText, "#liste.csv": table, "studien.tsv": "position\tart\nS1\tkv-studie",
		"B.txt": position, "B.tml": position, "B": position, "#B.toml": position, "~B.toml": position, ".B.toml": position, "B.toml.bak": position,
		"#alt/Dach/B.toml": position, "B.toml - Verknüpfung.lnk": "L", "projekt.txt": "[projekt]\nname = \"Halle\"",
	} {
		batch := loadFolder(t, map[string]string{"A1.toml": position, name: content})
		named, _, _ := strings.Cut(name, "/")
		if len(batch.Positions) != 1 || len(batch.Faults) > 0 || len(batch.Notices) != 1 || !strings.Contains(batch.Notices[0], named+": ") {
			t.Errorf("%s: %d positions, faults %v, notices %q", name, len(batch.Positions), batch.Faults, batch.Notices)
		}
	}
}

func TestOtherFilesStaySilent(t *testing.T) {
	position := edited(t, "bearing")
	batch := loadFolder(t, map[string]string{
		"A1.toml": position, "A1.toml~": position, "A1.toml.bak": position, "#A1.toml#": position, ".A1.toml.1.tmp": position, ".git/A1.toml": position,
		"._A1.toml": "\x00\x05\x16\x07", "~$liste.xlsx": "", "Plan.pdf": "%PDF", "Plan (2).dwg": "AC", "#Pläne/Dach.pdf": "%PDF", "Fotos - Kopie/1.jpg": "",
		"Brief.txt": "Sehr geehrte Damen und Herren,\nArt = Holzbau, Ausklinkung am Träger.", "LIESMICH": "Art;Menge\nBalken;3", "leer": "",
		"abgabe.json":  "{\"eingaben\": [\n  \"art = \\\"auflager\\\"\",\n  \"holz.klasse = \\\"C24\\\"\"\n]}",
		"ergebnis.csv": "\ufeffPosition;Detail;Titel;Maßgebend;Lastfall;Ausnutzung;Ergebnis;Hinweise;Datei\r\n",
	})
	if len(batch.Positions) != 1 || len(batch.Faults)+len(batch.Notices) > 0 || len(batch.Files) != 1 {
		t.Errorf("faults %v, notices %q, files %q", batch.Faults, batch.Notices, batch.Files)
	}
}

func TestACopyIsReadAndNamed(t *testing.T) {
	position := edited(t, "bearing", "position = \"L1\"\n", "")
	for _, name := range []string{"A1 - Kopie", "A1 - Kopie (2)", "A1 (2)", "A1 - Copy", "A1 Kopie 2", "Kopie von A1", "Dach - Kopie/B1"} {
		batch := loadFolder(t, map[string]string{"A1.toml": position, "Kopierraum (2026).toml": position, name + ".toml": position})
		if len(batch.Positions) != 3 || len(batch.Notices) != 1 || !strings.Contains(batch.Notices[0], "eine Kopie") {
			t.Errorf("%s: %d positions, notices %q", name, len(batch.Positions), batch.Notices)
		}
	}
}

func TestARowAboveTheHeaderStopsTheTable(t *testing.T) {
	positions, faults := Parse("a.csv", []byte(strings.Replace(tableRow, "T1", "Z9", 1)+tableHead+tableRow))
	if len(positions) > 0 || len(faults) != 1 || faults[0].Line != 1 || !strings.Contains(faults[0].Text, "über der Kopfzeile") {
		t.Error(faults)
	}
}

func TestDoubtsAboutProjectDataAreNotices(t *testing.T) {
	const data = "[projekt]\nvorbemerkung = \"aus statik\\neubau.xlsx\""
	batch := loadFolder(t, map[string]string{"projekt.toml": data, "A1.toml": edited(t, "bearing", "", data)})
	if len(batch.Notices) != 2 || !strings.Contains(batch.Notices[0], "projekt.toml: projekt.vorbemerkung") || !strings.Contains(batch.Notices[1], "A1.toml: ") {
		t.Error(batch.Notices)
	}
}
