package beam_test

import (
	"strings"
	"testing"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
)

func TestRefusals(t *testing.T) {
	const continuous = "beam-continuous"
	bench.Refuses(t, []Refusal{
		{Case: "beam", Old: "x = 1500", New: "x = 4501", Want: "kragarm"},
		{Case: "beam", Old: "x = 1500", New: "x = -100", Want: "kragarm"},
		{Case: "beam", Old: "x = 1500", New: "x = 1.5", Want: "Zentimeter"},
		{Case: "beam", Old: "p_k = 2\n", New: "", Want: "Größe der Last"},
		{Case: "beam", Old: "p_k = 2\n", New: "pk = 2\n", Want: "p_k"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\nq_k = 1\n", Want: "eigenen [[einwirkung]]"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\nvon = 900\nbis = 900\n", Want: "beginnt aber erst"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = \"2 kN/m\"\n", Want: "Flächenlast"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\ntiefland = true\n", Want: "schnee"},
		{Case: "beam", Old: "e = 625", New: "e = 625\nl_kipp = 4501", Want: "höchstens"},
		{Case: "beam", New: "[[last]]\nV_d = 1", Want: "einwirkung"},
		{Case: continuous, Old: "l = [4400, 3200]", New: "l = []", Want: "mindestens einen"},
		{Case: continuous, Old: "l = [4400, 3200]", New: "l = [4400, 0]", Want: "2. Wert der Liste"},
		{Case: continuous, Old: "l = [4400, 3200], ", New: "", Want: "fehlt: Stützweite"},
		{Case: continuous, Old: "l = [4400, 3200]", New: "l = [" + strings.Repeat("3000, ", 8) + "3000]", Want: "höchstens 8"},
		{Case: continuous, Old: "kragarm_rechts = 1000", New: "kragarm_rechts = -1000", Want: "nicht negativ"},
		{Case: continuous, Old: "p_k = 2.8", New: "F_k = 1\nx = 8601", Want: "liegt nicht auf dem Träger"},
		{Case: continuous, Old: "p_k = 2.8", New: "M_k = 1\nx = -100", Want: "liegt nicht auf dem Träger"},
		{Case: continuous, Old: "p_k = 2.8", New: "M_k = 1", Want: "fehlt: Stelle"},
		{Case: continuous, Old: "p_k = 2.8", New: "p_k = 2.8\nbis = 8601", Want: "liegt nicht auf dem Träger"},
		{Case: continuous, Old: "p_k = 2.8", New: "p_k = 2.8\nvon = -100", Want: "liegt nicht auf dem Träger"},
		{Case: continuous, Old: "p_k = 2.8", New: "p_k = [1, 2, 3]", Want: "Anfang und Ende"},
		{Case: continuous, Old: "p_k = 2.8", New: "p_k = 2.8\nentfernbar = true", Want: "staendig"},
		{Case: continuous, Old: "e = 625, ", New: "e = 625, ueberhoehung = 10, ", Want: "nur bei einem Feld"},
		{Case: continuous, Old: "e = 625, ", New: "e = 625, grenzen = [300, 250], ", Want: "drei Teiler"},
		{Case: continuous, Old: "h = 240", New: "h = 301", Want: "gabel"},
		{Case: continuous, New: "[auflager]\nl = [100, 100]", Want: "3 Auflager"},
		{Case: continuous, New: "[auflager]\nl = [100, 100, 100, 100]", Want: "3 Auflager"},
	})
}

func TestInputsJustInsideARefusalAreAccepted(t *testing.T) {
	for old, inside := range map[string]string{
		"l = [4400, 3200]": "l = [" + strings.Repeat("3000, ", 7) + "3000]",
		"p_k = 2.8":        "F_k = 1\nx = 8600",
		"p_k = 1.5":        "p_k = 1.5\nvon = 0\nbis = 8600",
		"h = 240":          "h = 300",
		"":                 "[auflager]\nl = [100, 140, 100]",
	} {
		_, verdict := bench.Run(t, Edited(t, "beam-continuous", old, inside))
		if !verdict.Passed {
			t.Errorf("with %q: %s", inside, verdict.Reason())
		}
	}
}

const mainBeam = `art = "traeger"
nutzungsklasse = 1
holz.klasse = "GL24h"
traeger = { b = 200, h = 400 }
system.l = 4000
[[uebernahme]]
position = "T2"
auflager = "B"
`

func TestRefusalsOfATakeover(t *testing.T) {
	joists := Edited(t, "beam-continuous")
	withoutSpacing := strings.NewReplacer("e = 625, ", "", "p_k", "q_k").Replace(joists)
	for _, c := range []struct{ source, taker, want string }{
		{joists, strings.Replace(mainBeam, `"B"`, `"D"`, 1), "kein Auflager D"},
		{joists, mainBeam + "x = 4001", "liegt nicht auf dem Träger"},
		{joists, mainBeam + "bis = 4001", "liegt nicht auf dem Träger"},
		{joists, mainBeam + "x = 1000\nvon = 500", "nur ohne x"},
		{withoutSpacing, mainBeam, "keinen Balkenabstand"},
	} {
		folder := t.TempDir()
		write(t, folder, "T2", c.source)
		write(t, folder, "U1", c.taker)
		batch, err := calc.Load(t.Context(), nil, folder)
		if err != nil || len(batch.Faults) != 1 || !strings.Contains(batch.Faults[0].String(), c.want) {
			t.Errorf("want one fault with %q, got %v, %v", c.want, batch.Faults, err)
		}
	}
}

func TestBothSidesOfEachLimitOfASingleSpan(t *testing.T) {
	bench.Limits(t, Edited(t, "beam"), []Limit{
		{Old: "h = 260", Inside: "h = 1125", Outside: "h = 1126", Want: "gedrungener-traeger"},
		{Old: "b = 120", Inside: "b = 520", Outside: "b = 521", Want: "liegender-querschnitt"},
		{Old: `"C24"`, Inside: "\"C24\"\nrho_mean = 420", Outside: "\"C24\"\nrho_mean = 419", Want: "ist günstiger"},
		// 0.9 · 2.826 kN hold against 1.5 · F · 2/3.
		{Old: "F_k = 4", Inside: "F_k = -2.5", Outside: "F_k = -2.6", Want: "abheben.A"},
		{Old: "e = 625", Inside: "e = 625\nueberhoehung = 22", Outside: "e = 625\nueberhoehung = 23", Want: "bleibt-ueberhoeht"},
		// With 1933 kNm², 8 Hz need a mass of 182 kg/m, which is 2.64 kN/m² beside the self-weight.
		{Old: "p_k = 1.8", Inside: "p_k = 2.6", Outside: "p_k = 2.7", Want: "schwingung"},
		{Old: "x = 1500", Inside: "x = 1500\n[auflager]\nl = 100\nl_e = 260", Outside: "x = 1500\n[auflager]\nl = 100\nl_e = 261", Want: "ueberstand-kein-kragarm"},
	})
}

// These doubts are raised only where the other reading fails. The joist sags by 13.4 mm, which is l/298.
func TestBothSidesOfEachDoubt(t *testing.T) {
	const joist = `art = "traeger"
nutzungsklasse = 1
holz.klasse = "C24"
traeger = { b = 100, h = 200 }
system = { l = 4000, l_kipp = 0, eigengewicht = false, schubverformung = false, grenzen = "normal" }
einwirkung = [{ kategorie = "staendig", q_k = 1 }, { kategorie = "A", q_k = 1.95 }]
`
	withLimits := func(limits string) string { return strings.Replace(joist, `"normal"`, limits, 1) }
	bench.Limits(t, withLimits("[250, 300, 200]"), []Limit{
		{Old: "q_k = 1.95", Inside: "q_k = 1.9", Outside: "q_k = 1.95", Want: "weite-grenzen"},
		{Old: `"A"`, Inside: `"schnee"`, Outside: `"A"`, Want: "weite-grenzen"},
	})
	bench.Limits(t, strings.Replace(withLimits(`"ueberhoeht"`), `"A"`, `"schnee"`, 1), []Limit{
		{Old: "q_k = 1.95", Inside: "q_k = 1.9", Outside: "q_k = 1.95", Want: "ueberhoehung-fehlt"},
		{Old: "l_kipp = 0", Inside: "l_kipp = 0, ueberhoehung = 10", Outside: "l_kipp = 0", Want: "ueberhoehung-fehlt"},
	})
	// A permanent load alone may be 1.83 kN/m, with which the joist creeps to l/300.
	cambered := strings.Replace(withLimits(`"normal", ueberhoehung = 10`), "q_k = 1.95", "q_k = 0", 1)
	bench.Limits(t, cambered, []Limit{{Old: "q_k = 1 ", Inside: "q_k = 1.8 ", Outside: "q_k = 1.9 ", Want: "ueberhoehtes-vollholz"}})
}

func TestBothSidesOfEachLimitOfAContinuousBeam(t *testing.T) {
	const railing = "\"Z\"\nM_k = 0.3\nx = 8600\n[[einwirkung]]\nkategorie = \"Z\""
	bench.Limits(t, Edited(t, "beam-continuous"), []Limit{
		{Old: "e = 625", Inside: "e = 625, gabel = true", Outside: "e = 625, gabel = false", Want: "gabellagerung"},
		{Old: `"A"`, Inside: railing, Outside: `"Z"`, Want: "gelaender-fehlt"},
		{Old: `"A"`, Inside: "\"T\"\nbis = 7600", Outside: "\"T\"\nbis = 7700", Want: "gelaender-fehlt"},
		{Old: `"A"`, Inside: `"A3"`, Outside: `"A2"`, Want: "nutzlast-a2"},
	})
	bench.Limits(t, Edited(t, "beam-continuous", `"staendig"`, `"schnee"`), []Limit{
		{Old: "e = 625", Inside: "e = 625", Outside: "e = 625, eigengewicht = false", Want: "keine-staendige-last"},
	})
}

func TestBothSidesOfEachLimitOfATakeover(t *testing.T) {
	joistsAt := func(places ...string) string {
		const again = "\n[[uebernahme]]\nposition = \"T2\"\nauflager = \"B\"\nx = "
		return mainBeam + "x = " + strings.Join(places, again)
	}
	for taker, want := range map[string]string{
		strings.Replace(mainBeam, "l = 4000", "l = 1875", 1): "",
		strings.Replace(mainBeam, "l = 4000", "l = 1874", 1): "wenige-balken",
		joistsAt("1000", "1625", "2250"):                     "",
		joistsAt("1000", "2000"):                             "",
		joistsAt("1000", "2000", "3000"):                     "anderer-balkenabstand",
	} {
		folder := t.TempDir()
		write(t, folder, "T2", Edited(t, "beam-continuous"))
		write(t, folder, "U1", taker)
		got := warningIDs(loaded(t, folder)["U1"])
		if got != want {
			t.Errorf("the warnings are %q, want %q\n%s", got, want, taker)
		}
	}
}
