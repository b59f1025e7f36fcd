package table_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
)

func inBothFormats(rows ...string) map[string][]byte {
	return map[string][]byte{"liste.csv": []byte(strings.Join(rows, "\n")), "liste.xlsx": pack("", grid(rows...), "")}
}

func TestAnOfficesListStopsNothing(t *testing.T) {
	lists := []map[string][]byte{
		{"liste.xlsx": fixture(t, "bystander-holzliste.xlsx"), "lang.csv": []byte("Art;Menge\n" + strings.Repeat("Pfette;2\n", input.MaxTableBytes/8))},
		inBothFormats("Pos;Art;Anzahl;b;h", "1;Pfette;2;16;24", "2;Träger;4;14;32"),
		inBothFormats("Position;Art;Art.Nr;Holzklasse;Nutzungsklasse", "1;Träger;4711;C24;1"),
		inBothFormats("Pos;Bauteil;Anzahl;b;h", "2;Träger;4;14;32"),
	}
	for _, files := range lists {
		for name, data := range files {
			batch := load(t, map[string][]byte{name: data})
			if len(batch.Positions) != 1 || len(batch.Faults) > 0 || len(batch.Notices) != 1 {
				t.Errorf("%s: %v %v", name, batch.Faults, batch.Notices)
			}
		}
	}
	for _, titles := range []string{"Pos;Art;Anzahl;b;h", "Pos;Bauteil;Anzahl;b;h"} {
		data := pack("", grid(header, notch), grid(titles, "2;Träger;4;14;32"))
		if got := outcome("t.xlsx", data); got != typed(t, header, notch) {
			t.Errorf("as a second sheet: %s", got)
		}
	}
}

func TestATableWithASlipIsNeverPassedOver(t *testing.T) {
	for _, rows := range [][]string{
		{strings.Replace(header, "art", "atr", 1), notch},
		{strings.NewReplacer("holz.", "hloz.", "last.", "lats.").Replace(header), notch},
		{strings.ReplaceAll(header, ".", "_"), notch},
		{header, strings.Replace(notch, "ausklinkung", "ausklinkng", 1)},
		{"position;art;text", "V;txet;Vorwort"},
		{"position;art;txet", "V;text;Vorwort"},
	} {
		for name, data := range inBothFormats(rows...) {
			if batch := load(t, map[string][]byte{name: data}); len(batch.Faults) == 0 {
				t.Errorf("%s %q: %v", name, rows, batch.Notices)
			}
		}
	}
	if got := outcome("t.xlsx", pack("", grid(header, notch), grid(notch))); !strings.Contains(got, "keine Kopfzeile") {
		t.Error(got)
	}
}

func TestAListDoesNotHideAWorkbookOfItsName(t *testing.T) {
	batch := load(t, map[string][]byte{"dach.xlsx": pack("", grid(header, notch), ""), "dach.csv": []byte("Pos;Art\n1;Träger")})
	if len(batch.Positions) != 2 || !strings.Contains(fmt.Sprint(batch.Notices), "dach.csv: Die Tabelle") {
		t.Error(batch.Faults, batch.Notices)
	}
}

func TestWhatIsPassedOverIsToldApart(t *testing.T) {
	batch := load(t, map[string][]byte{
		"damaged.xlsx": []byte("no workbook"),
		"list.xlsx":    pack("", grid("Holz;Menge", "C24;3"), ""),
		"mixed.xlsx":   pack("", grid(header, notch), grid("Holz;Menge", "C24;3")),
	})
	var got []string
	for _, passed := range batch.PassedOver {
		got = append(got, fmt.Sprintf("%s#%s %t", filepath.Base(passed.File), passed.Sheet, passed.IsForeign))
	}
	slices.Sort(got)
	if want := []string{"damaged.xlsx# false", "list.xlsx# true", "mixed.xlsx#Lasten true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
