package input_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	testLoads    = input.DefineTable(input.TableSchema{Name: "last", Entry: "Lastfall", Repeats: true})
	testForce    = input.Number("last.V_d", "Kraft", unit.Force, 0, 10000)
	testStrength = input.Number("f", "Festigkeit", unit.Stress, 0.5, 10)
	testLever    = input.Length("x", "Abstand", 0, 5000)
	testRows     = input.List("anschluss.reihen", "Reihen", unit.Length, 5, 5000)
	testRemark   = input.Text("bemerkung", "Bemerkung", 4000).Optional("keine")
)

// readAll reads whichever test keys a document has.
func readAll(t *testing.T, doc *input.Document) *input.Reader {
	t.Helper()
	r := input.NewReader(doc)
	r.TextOr(testRemark, "")
	r.NumberOr(testStrength, 4)
	r.NumberOr(testLever, 20)
	r.WarnIfBare(testLever)
	if r.Has(testRows) {
		r.Numbers(testRows)
	}
	for _, load := range r.Each(testLoads) {
		load.NumberOr(testForce, 0)
	}
	if r.HasFaults() {
		t.Fatal(r.Finish(nil))
	}
	return r
}

func readTOML(t *testing.T, text string) *input.Reader {
	t.Helper()
	return readAll(t, tomlfile.Parse("", []byte(text)))
}

// expectWarning also checks that the file written for the settings reads back with the same values and doubts.
func expectWarning(t *testing.T, name string, r *input.Reader, want string) {
	t.Helper()
	got := strings.ReplaceAll(strings.Join(r.Remarks(), "|"), "\u00a0", " ")
	if len(r.Remarks()) != min(len(want), 1) || !strings.Contains(got, want) {
		t.Errorf("%s: warnings %q, want %q", name, got, want)
	}
	written := input.TOML(input.ForFile(r.Settings()))
	if again := readTOML(t, written); len(again.Remarks()) != len(r.Remarks()) || input.TOML(again.Settings()) != input.TOML(r.Settings()) {
		t.Errorf("%s, written as %s, reads back as %s with %q", name, written, input.TOML(again.Settings()), again.Remarks())
	}
}

func TestSlipsInTOML(t *testing.T) {
	for text, want := range map[string]string{
		"[[last]]\nV_d = 1.200":                         "Kraft V_d: „1.200“ wurde als 1,2 kN gelesen",
		"[[last]]\nV_d = 1,200":                         "schreiben Sie 1200; die Schreibweise 1.2 bestätigt",
		"[[last]]\nV_d = \"1,200\"":                     "schreiben Sie 1200",
		"[[last]]\nV_d = 10.250":                        "die Schreibweise 10.25 bestätigt",
		"last = {V_d=1.125}":                            "die Schreibweise 1.1250 bestätigt",
		"last = [{V_d = 3},\n{V_d = 1.200 }]":           "Kraft V_d im 2. Lastfall: „1.200“",
		"anschluss.reihen = [200, 5.000]":               "„5.000“ wurde als 5 mm gelesen",
		"x = 12":                                        `Abstand x: 12 ohne Einheit wurde als 12 mm gelesen, nicht als 12 cm. Sind 12 cm gemeint, schreiben Sie "12 cm"; "12 mm" bestätigt`,
		"anschluss.reihen = [280,50]":                   "2 Werte gelesen. Ist ein Dezimalkomma gemeint, schreiben Sie [280.50]; [280, 50] mit",
		"anschluss = {reihen = [200,5,280,5], a_r = 1}": "[200.5, 280.5]",
		"anschluss.reihen = [200,280,50]":               "[200, 280.50]",
		"anschluss.reihen = 280,50":                     "ein Wert mit Dezimalkomma",
		`bemerkung = "aus statik\neubau.xlsx"`:          `In „statik\neubau.xlsx“ wurde \n als Zeilenumbruch`,
	} {
		expectWarning(t, text, readTOML(t, text), want)
	}
	for _, text := range []string{
		"last.V_d = 1.2", "last.V_d = 1.1250", "last = {V_d = 1.1250}", "last.V_d = 0.125", "last.V_d = 1200", `last.V_d = "1,125 kN"`,
		"f = 3.500", `x = "12 mm"`, "x = 1,2 cm", "x = 0", "anschluss.reihen = [280, 50]", "anschluss.reihen = [200,280]",
		"anschluss.reihen = [40,80,120]", "anschluss.reihen = [280.5,50]", `bemerkung = "aus \nneubau.xlsx"`, "bemerkung = \"\"\"aus\nneubau.xlsx\"\"\"",
	} {
		expectWarning(t, text, readTOML(t, text), "")
	}
}

func TestSlipsInTables(t *testing.T) {
	for text, want := range map[string]string{
		"art,last.V_d\na,1.200": "„1.200“ wurde als 1,2 kN", "art;last.V_d\na;1,200": "", "art,last.V_d\na,1.2": "",
		"art;anschluss.reihen\na;[280,50]": "ein Wert mit Dezimalkomma", "art;anschluss.reihen\na;280,50": "",
	} {
		docs, _, _ := table.ParseCSV("", []byte(text), table.Vocabulary{})
		expectWarning(t, text, readAll(t, docs[0]), want)
	}
}

func TestOurOwnNumbersAreNoSlips(t *testing.T) {
	doc := tomlfile.Parse("", []byte("x = 12\nlast.V_d = 1.200"))
	changes := []input.Change{input.Set(testLever, 20), input.Set(testForce, 1.125), input.SetList(testRows, []float64{280, 50})}
	r := readAll(t, doc.With(changes))
	expectWarning(t, "changed", r, "")
	expectWarning(t, "pasted", readTOML(t, input.TOML(input.Changed(r.Settings(), changes))), "")
}

func TestConfirmingKeepsTheRecordedSpelling(t *testing.T) {
	const want = "x = 12\n\n[anschluss]\nreihen = [280, 50]\n\n[[last]]\nV_d = 1.125\n"
	for _, text := range []string{"x = 12\nanschluss.reihen = [280,50]\nlast.V_d = 1.125", "x = \"12 mm\"\nanschluss.reihen = [280, 50]\nlast.V_d = 1.1250"} {
		if got := input.TOML(readTOML(t, text).Settings()); got != want {
			t.Errorf("%q is recorded as %q", text, got)
		}
	}
}

func TestNegativeValues(t *testing.T) {
	r := input.NewReader(tomlfile.Parse("", []byte("x = -1\nlast = [{V_d = 1e9}, {V_d = \"-2 kN\"}]")))
	r.Reverse(testForce, "Abhebend.", "Drehen Sie um.")
	r.Number(testLever)
	r.WarnIfBare(testLever)
	for _, load := range r.Each(testLoads) {
		load.Number(testForce)
	}
	faults := r.Finish(nil)
	if len(faults) != 3 || strings.Contains(faults[0].Remedy, "Betrag") || faults[1].Text == "Abhebend." || faults[2].Text != "Abhebend." || len(r.Remarks()) > 0 {
		t.Error(faults, r.Remarks())
	}
}

func TestWindowsPathsStayAsTyped(t *testing.T) {
	cases := map[string]string{
		`eins\nzwei`: "eins\nzwei", `Variante A:\nsiehe oben`: "Variante A:\nsiehe oben", `Achse C:\nSiehe oben`: "Achse C:\nSiehe oben",
		`Höhe h:\n300 mm`: "Höhe h:\n300 mm", `a\tb\tc`: "a b c", `eins\r\nzwei\n\tdrei`: "eins \nzwei\n drei", `K\u00fcche \"alt\"`: `Küche "alt"`,
		`P:\\neubau\\traeger\nzwei`: `P:\neubau\traeger` + "\nzwei", `\\\\server\\neu`: `\\server\neu`,
		`P:\neubau\a.xlsx\nund mehr`: `P:\neubau\a.xlsx` + "\nund mehr", `P:\neubau\nZweite\nzeile`: `P:\neubau` + "\nZweite\nzeile",
		`P:\neu geprüft,\nsonst nichts`: `P:\neu geprüft,` + "\nsonst nichts", `Quelle:\nP:\neubau`: "Quelle:\n" + `P:\neubau`,
	}
	for _, path := range []string{
		`P:\neubau`, `Lasten aus P:\neubau\traeger\rahmen.xlsx`, `P:\bau\firstpfette.rf6`, `C:\Users\xaver\2026\übersicht.pdf`, `p:\neubau\`,
		`P:\Neubau Schule\neu\entwurf`, `\\server\neubau\traeger`, `aus \\nas\bau`, `..\neubau\a.pdf`, `Bilder\logo.png`, `statik\traeger.xlsx`,
		`statik\neubau\traeger`, `statik\neubau\Dach`, `P:\v1.alt\neu\bau`, `P:\n2\x`, `P:\neu und Q:\traeger`,
	} {
		cases[path] = path
	}
	for typed, want := range cases {
		r := readTOML(t, `bemerkung = "`+typed+`"`)
		if got := r.Settings()[0].Display; got != want {
			t.Errorf("%s reads as %q, want %q", typed, got, want)
		}
		expectWarning(t, typed, r, "")
	}
	doc := tomlfile.Parse("", []byte(`last = [{herkunft = "P:\bau\neu"}]`+"\nb = \"\"\"\nP:\\neu \\\n  weiter\nzwei\\ndrei\"\"\""))
	if len(doc.Entries) != 2 || doc.Entries[0].Value.Text != `P:\bau\neu` || doc.Entries[1].Value.Text != "P:\\neu weiter\nzwei\ndrei" {
		t.Errorf("%+v", doc)
	}
}

func TestAnyTextReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{`\`, `\\`, "\n", "P:", "n", "t", "neu", "Bau", ".", ".xlsx", " ", `"`, "u", "00e4", "server"}
	for range 3000 {
		text := "a "
		for range 7 {
			text += pieces[random.IntN(len(pieces))]
		}
		r := readAll(t, (&input.Document{}).With([]input.Change{input.SetText(testRemark, text)}))
		expectWarning(t, text, r, "")
		checkFaults(t, tomlfile.Parse("", []byte(`a = "`+text+`"`)).Faults)
	}
}

func TestRowsAboveTheHeader(t *testing.T) {
	const rows = "\nposition;art;traeger.b;traeger.h;ausklinkung.x;last.V_d;last.kled\nA1;ausklinkung;160;300;50;5;kurz"
	data := []string{"Z9;ausklinkung;160;300;50;40;kurz", "A1;;;;;12,5 kN;lang", "Z9;ausklinkug;160;300;50;;", "S1;kv-studie"}
	titles := []string{"Meine Liste", ";Ausklinkung;;;", "Projekt;4711;Stand;20.12.2026", ";;mm;mm;mm;kN;", "1;2;3;4;5;6;7", "Summe;;;;;120;", "sep=;"}
	for _, row := range slices.Concat(data, titles) {
		_, faults, _ := table.ParseCSV("", []byte("Titel\n"+row+rows), table.Vocabulary{Kinds: []string{"ausklinkung", "kv-studie"}})
		if refused := len(faults) == 1 && faults[0].Line == 2; refused != slices.Contains(data, row) || len(faults) > 1 {
			t.Errorf("%s: %v", row, faults)
		}
	}
}
