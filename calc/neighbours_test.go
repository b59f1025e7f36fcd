package calc

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/trace"
)

func holeAt(centre, diameter int) string {
	return fmt.Sprintf("art = \"durchbruch\"\nbauteil = \"T1\"\nstelle = %d\ndurchbruch = { form = \"rund\", h_d = %d, h_ro = 170 }\n", centre, diameter)
}

const holeByTakeover = `art = "durchbruch"
nutzungsklasse = 2
holz = { klasse = "GL24h", f_v_k = 3 }
traeger = { b = 120, h = 400 }
durchbruch = { form = "rund", h_d = 60, h_ro = 170, l_A = 970, l_v = 1040, l_z = 900 }
uebernahme = [{ position = "t1", x = 1000 }]
`

// The joist is 400 mm deep, so holes keep 1.5 h = 600 mm.
func TestCutsInOneMemberSeeEachOther(t *testing.T) {
	notchAtA := strings.Replace(notchOnJoist, `"B"`, `"A"`, 1)
	for name, c := range map[string]struct{ own, other, broken, warning string }{
		"holes 599 mm apart":      {holeInJoist, holeAt(1659, 60), "l_z", ""},
		"holes 600 mm apart":      {holeInJoist, holeAt(1660, 60), "", ""},
		"holes that touch":        {holeInJoist, holeAt(1060, 60), "l_z", ""},
		"holes that overlap":      {holeInJoist, holeAt(1059, 60), "", "gleiche-stelle.N"},
		"a hole left out":         {holeInJoist, holeAt(1100, 60) + "aktiv = false", "", ""},
		"a typed l_z too large":   {holeByTakeover, holeAt(1100, 60), "l_z", ""},
		"a typed l_z too small":   {strings.Replace(holeByTakeover, "900", "500", 1), holeAt(3000, 60), "l_z", ""},
		"a neighbour by takeover": {holeAt(1100, 60), holeByTakeover, "l_z", ""},
		"a small opening near":    {holeInJoist, holeAt(1249, 40), "", "nahe-schwaechung.N"},
		"a small opening at h/2":  {holeInJoist, holeAt(1250, 40), "", ""},
		"two small openings":      {holeAt(1000, 40), holeAt(1080, 40), "", "oeffnung-nachbar"},
		"two cuts at one end":     {notchAtA, tenonOnJoist, "", "gleiche-stelle.N"},
		"cuts at both ends":       {notchOnJoist, tenonOnJoist, "", ""},
		"a bearing is no cut":     {notchAtA, bearingOnJoist, "", ""},
		"a hole in a taper":       {holeInJoist, notchAtA + "ausklinkung.l_schraeg = 1000", "", "gleiche-stelle.N"},
		"a hole near a notch":     {notchOnJoist, holeAt(3501, 60), "", "nahe-schwaechung.N"},
		"a hole at h from it":     {notchOnJoist, holeAt(3500, 60), "", ""},
		"a faulty neighbour":      {holeInJoist, holeAt(1100, 0), "", "nahe-schwaechung.N"},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			for file, text := range map[string]string{"T1.toml": joist, "D.toml": c.own, "N.toml": c.other} {
				if err := os.WriteFile(filepath.Join(folder, file), []byte(text), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			whole, alone := summaryOfD(t, folder), summaryOfD(t, filepath.Join(folder, "D.toml"))
			var ids []string
			for _, w := range alone.Verdict.Messages {
				ids = append(ids, w.ID)
			}
			if got := brokenRules(alone.Verdict); got != c.broken || !slices.Equal(ids, strings.Fields(c.warning)) {
				t.Errorf("broken rules %q and warnings %q, want %q and %q", got, ids, c.broken, c.warning)
			}
			if whole.Checksum != alone.Checksum {
				t.Error("the checksum depends on what is asked for")
			}
		})
	}
}

func TestTheChecksumCoversTheNeighbour(t *testing.T) {
	seen := map[string]bool{}
	for _, other := range []string{bearingOnJoist, holeAt(2000, 60), holeAt(2001, 60), holeAt(1000, 60)} {
		seen[byID(t, loadFolder(t, map[string]string{"T1.toml": joist, "D.toml": holeInJoist, "N.toml": other}), "D").Summary().Checksum] = true
	}
	if len(seen) != 4 {
		t.Errorf("%d checksums for 4 neighbours", len(seen))
	}
}

func TestAnAlternativeIsAnsweredByItsNumber(t *testing.T) {
	answered := holeInJoist + `bestaetigt = [{ warnung = "gleiche-stelle.N", grund = "Variante" }]`
	batch := loadFolder(t, map[string]string{"T1.toml": joist, "D.toml": answered, "N.toml": holeInJoist, "O.toml": holeInJoist})
	if open := byID(t, batch, "D").Summary().Verdict.Warnings; len(open) != 1 || !strings.Contains(open[0], "Pos. O") {
		t.Errorf("open warnings: %q", open)
	}
}

func TestALineLoadOnAPartOfTheTakerIsPartial(t *testing.T) {
	source := strings.Replace(joist, "l_kipp", "e = 625, l_kipp", 1)
	taker := strings.Replace(joist, `"T1"`, `"U"`, 1)
	for stretches, want := range map[string]bool{
		"": false, ", von = 0, bis = 4000": false, ", bis = 1800": true, ", von = 1800": true,
		`, von = 1800 }, { position = "T1", auflager = "A", bis = 1800`: false,
		`, von = 1800 }, { position = "T1", auflager = "B", bis = 1800`: true,
	} {
		batch := loadFolder(t, map[string]string{"T1.toml": source, "U.toml": taker + `uebernahme = [{ position = "T1", auflager = "A"` + stretches + " }]"})
		if got := byID(t, batch, "U").PathNode().Links[0].IsPartial; got != want {
			t.Errorf("%q: partial is %v", stretches, got)
		}
	}
}

func TestOnlyTheSupportsOfTheMemberAreNamed(t *testing.T) {
	for _, place := range []string{"", `stelle = "Z"`} {
		faults := fmt.Sprint(onMember(t, joist, strings.Replace(notchOnJoist, `stelle = "B"`, place, 1)).Faults)
		if !strings.Contains(faults, "Pos. T1: A, B.") || strings.Contains(faults, "Anfang der Datei") {
			t.Errorf("%q: %s", place, faults)
		}
	}
}

func summaryOfD(t *testing.T, path string) trace.Summary {
	t.Helper()
	batch, err := Load(t.Context(), nil, path)
	if err != nil {
		t.Fatal(err)
	}
	return byID(t, batch, "D").Summary()
}
