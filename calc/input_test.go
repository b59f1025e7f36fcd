package calc

import (
	"fmt"
	"strings"
	"testing"

	"holznachweis/calc/internal/outline"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestOrdinaryFilesGiveTheCleanResult(t *testing.T) {
	square := func(edits ...string) string {
		return edited(t, "notch-square", append([]string{"senkrecht", "Küche"}, edits...)...)
	}
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(square())
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	want := valid(t, square()).Summary().Checksum
	for _, text := range []string{
		"\ufeff" + square(), encoded(charmap.Windows1252),
		encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		strings.ReplaceAll(square(), "\n", "\r\n"), strings.ReplaceAll(square(), "\n", "\r"), strings.ReplaceAll(square(), " = ", "\u00a0=\u00a0"),
		square(`"C24"`, "„c 24“", `"kurz"`, `"Kurz“ # Schnee`), square("10.2", "10,2", "h = 300", "h = 30 cm", "x = 50", `X = "0,05 m"`),
		square("10.2", `"10 200 N"`, "[traeger]", "[Träger]", "[[last]]", "[Last]", "nutzungsklasse = 1", `Nutzungsklasse = "NKL 1"`),
		square("[holz]\nklasse = \"C24\"", "holz = {klasse = 'C24'}"), square("", "[projekt]\ndatum = 20.12.2026"),
	} {
		if got := valid(t, text).Summary().Checksum; got != want {
			t.Errorf("other values in:\n%s", text)
		}
	}
	if id := valid(t, square(`"A1"`, "1.10")).Summary().ID; id != "1.10" {
		t.Errorf("position 1.10 became %s", id)
	}
}

func TestEachFaultNamesLineKeyAndCause(t *testing.T) {
	for _, c := range []struct{ name, old, new, want string }{
		{"notch-square", "h_ef = 220", "h_ef = 300", "Zeile 14, ausklinkung.h_ef: Die Resthöhe h_ef = 300 mm ist nicht kleiner"},
		{"notch-square", "10.2", "-1", "Zeile 18, last.V_d: Eine negative Auflagerkraft hebt ab"},
		{"notch-square", "10.2", "nan", "Zeile 18, last.V_d: „nan“ ist keine Zahl"},
		{"notch-square", "10.2", `"10.200 N"`, "„10200 N“ oder „10,2 N“"},
		{"notch-square", "x = 50\n", "", "Zeile 13, ausklinkung.x: Die Angabe fehlt"},
		{"notch-square", "nutzungsklasse = 1", "nutzungsklasse = -1", "Zulässig: 1, 2, 3"},
		{"notch-square", "h_ef", "hef", "Meinten Sie „h_ef“?"},
		{"notch-square", "b = 160", "breite = 160", "Meinten Sie „b“?"},
		{"notch-square", "[traeger]", "[treager]", "Meinten Sie „traeger“?"},
		{"notch-square", `"ausklinkung"`, `"ausklinkug"`, "Meinten Sie „ausklinkung“?"},
		{"notch-square", "C24", "GL24", "Meinten Sie „GL24c“?"},
		{"notch-square", "C24", "C25", "Meinten Sie „C24“ oder „C27“?"},
		{"notch-square", "C24", "gl 25 h", "Meinten Sie „GL24h“ oder „GL26h“?"},
		{"notch-square", "C24", "C60", "Meinten Sie „C50“?"},
		{"notch-square", "h = 300", "h = 30", "Zeile 11, traeger.h: Sind 30 Zentimeter gemeint?"},
		{"notch-square", "h_ef = 220", "h_ef = 22", "Sind 22 Zentimeter gemeint?"},
		{"notch-square", "h = 300", "h = 30 kN", "ist eine Kraft, gebraucht wird eine Länge"},
		{"notch-square", "h = 300", "h = 300\nH = 300", "Zeile 12, traeger.H: Der Schlüssel steht schon in Zeile 11"},
		{"notch-square", "nutzungsklasse = 1\n\n[holz]", "[holz]\nnutzungsklasse = 1", "an den Anfang der Datei"},
		{"notch-square", `senkrecht"`, "senkrecht", "Zeile 3, titel: Dem Text fehlt das schließende"},
		{"notch-square", "[traeger]", "[traeger", "Zeile 9: Die Überschrift"},
		{"notch-square", "", "k_mod = 0.8", "widerspricht"},
		{"notch-square", "", "[buero]\nlogo = \"C:\\Users\\logo.png\"", `Logo „C:\Users\logo.png“: Die Datei oder der Ordner existiert nicht`},
		{"notch-square", "", "[projekt]\ndatum = 31.02.2026", "Zeile 21, projekt.datum"},
		{"notch-square", `"C24"`, "\"Eigenes\"\ntyp = \"lvl\"\nf_v_k = 4", "holz.f_m_k: Für das Holz „Eigenes“ fehlt"},
	} {
		positions, faults := Parse("a.toml", []byte(edited(t, c.name, c.old, c.new)))
		if len(positions) > 0 || len(faults) != 1 || !strings.Contains(strings.ReplaceAll(faults[0].String(), "\u00a0", " "), c.want) {
			t.Errorf("%s with %q: want one fault with %q, got %v", c.name, c.new, c.want, faults)
		}
	}
}

func TestAllFaultsAtOnce(t *testing.T) {
	_, faults := Parse("a.toml", []byte(edited(t, "notch-square", `"C24"`, `"C24`, "b = 160", "b = 16", "x = 50", "x = ", "kurz", "kurtz")))
	var lines []int
	for _, f := range faults {
		lines = append(lines, f.Line)
	}
	if fmt.Sprint(lines) != "[7 10 15 19]" || faults[1].Source != "b = 16" {
		t.Error(faults)
	}
}

func TestLimits(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("#", 1<<20+1):                                      "größer als 1 MB",
		"a = " + strings.Repeat("[", 100000):                              "verschachtelt",
		edited(t, "notch-square", "", strings.Repeat("[[last]]\n", 200)):  "mehr als 200 Lastfälle",
		edited(t, "notch-square", "senkrecht", strings.Repeat("x", 200)):  "213 Zeichen",
		"art = \"kv-studie\"\n[kurven]\nbeta = []":                        "Die Liste hat 0 Werte",
		"art = \"kv-studie\"\n[kurven]\nbeta = [0, 1, 2, 3, 4, 5, 0.5]":   "höchstens 6",
		"art = \"kv-studie\"\n[studie]\nalpha_bis = 1.1":                  "außerhalb",
		"art = \"kv-studie\"\n[studie]\nalpha_von = 0.8\nalpha_bis = 0.8": "ist leer",
		"\x89PNG\r\n\x1a\n\x00\x00":                                       "keine Textdatei",
	} {
		if _, faults := Parse("a.toml", []byte(text)); !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("want %q, got %.300v", want, faults)
		}
	}
}

const tableHead = "position;art;nutzungsklasse;holz.klasse;Träger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;last.V_d;last.kled\n"

func TestTables(t *testing.T) {
	german := "Meine Liste;;;\n\n" + tableHead + "A8;ausklinkung;1;C24;160;300;220;50;9,0;ständig\n;;;;\nA8;;;c24;;;;;12;kurz\n"
	want := valid(t, edited(t, "notch-load-cases")).Summary().Verdict.Eta()
	for _, text := range []string{
		german, strings.NewReplacer(",", ".", ";", ",").Replace(german), strings.ReplaceAll(german, ";", "\t"),
		strings.NewReplacer("kled\n", "kled;# Notiz\n# Decke\n", "kurz", "kurz;geprüft", ";1;", ";1,00E+00;").Replace(german),
	} {
		positions, faults := Parse("a.csv", []byte(text))
		if len(faults) > 0 || len(positions) != 1 || positions[0].Summary().Verdict.Eta() != want {
			t.Errorf("%v in:\n%s", faults, text)
		}
	}
	for row, want := range map[string]string{
		"A8;;;;;320;;;5;lang":                           "Zeile 7, Spalte F, traeger.h: Die Position steht schon in Zeile 4",
		"A9;ausklinkung;1;C24;160;300;220;50;viel;lang": "Zeile 7, Spalte I, last.V_d",
		"A8;;;;;;;;5;lang;Notiz":                        "Zeile 7, Spalte K: Die Zelle steht in einer Spalte ohne Überschrift",
		"A8;;;;;;;;\"5;lang":                            "Zeile 7: In der Zeile steht ein einzelnes Anführungszeichen",
	} {
		positions, faults := Parse("a.csv", []byte(german+row))
		if len(faults) != 1 || !strings.Contains(faults[0].String(), want) || row[1] == '8' && len(positions) > 0 {
			t.Errorf("%s: %d positions, %v", row, len(positions), faults)
		}
	}
}

func TestTableLimits(t *testing.T) {
	for rows, want := range map[string]string{strings.Repeat(";", 1<<20): "länger als 64 kB", strings.Repeat("A;x\n", 100_001): "100000 Zeilen"} {
		if _, faults := Parse("a.csv", []byte(tableHead+rows)); len(faults) != 1 || !strings.Contains(faults[0].Text, want) {
			t.Errorf("want %q, got %.300v", want, faults)
		}
	}
}

// FuzzParse checks that any file gives a position or a fault, and that a position's pages can be made.
func FuzzParse(f *testing.F) {
	for _, name := range []string{"notch-rods", "notch-tapered", "notch-plates", "step-double", "hole-round", "cross-connection", "screw-buckling"} {
		f.Add(edited(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		positions, faults := Parse("a.toml", []byte(text))
		if (len(positions) == 0) == (len(faults) == 0) {
			t.Errorf("%d positions and %d faults", len(positions), len(faults))
		}
		for _, p := range positions {
			outline.Pages(p.loaded.Core())
		}
	})
}
