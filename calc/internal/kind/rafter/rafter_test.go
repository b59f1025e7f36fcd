package rafter_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/rafter"
)

var bench = Bench{Kind: rafter.Kind}

func TestMain(m *testing.M) { Seed(m) }

func parsed(t rapid.TB, text string) *calc.Position {
	t.Helper()
	positions, faults := calc.Parse("test.toml", []byte(text))
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
	return positions[0]
}

func utilisations(t rapid.TB, text string) Values {
	t.Helper()
	return Utilisations(parsed(t, text).Summary().Verdict)
}

// The values come from a calculation made apart from this program.
func TestReferenceCase(t *testing.T) {
	input := Edited(t, "rafter")
	got, verdict := bench.Run(t, input)
	if !verdict.Passed {
		t.Error(verdict.Reason())
	}
	for _, r := range parsed(t, input).Reactions() {
		got[r.Support+" "+r.Category+r.Variant] += r.Force
	}
	ExpectRounded(t, got, Values{
		"biegung": 0.368, "schub": 0.228, "biegung_kerve": 0.534, "schub_kerve": 0.347, "w_inst": 0.27, "w_net_fin": 0.299, "w_fin": 0.282,
		"A staendig": 2.169, "A schnee": 1.551, "A windDruck": 0.097, "A windSog": -0.129,
		"B staendig": 3.264, "B schnee": 2.335, "B windDruck": 1.74, "B windSog": -2.32,
		"C staendig": 0.607, "C schnee": 0.434, "C windDruck": 0.323, "C windSog": -0.431,
	})
}

// Under its permanent load alone, each end of a single span carries half, and the upper seat is a notch.
func TestASeatEqualsADetailWithItsForces(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pitch := rapid.IntRange(15, 55).Draw(t, "pitch")
		depth := rapid.IntRange(20, 50).Draw(t, "depth")
		shared := fmt.Sprintf("nutzungsklasse = 2\nholz.klasse = \"C24\"\nsparren = { b = 80, h = 200, neigung = %d }\nkerve.t = %d\npfette.b = 140\n", pitch, depth)
		whole := shared + `art = "sparren"
system = { tragwerk = "pfettendach", l = 3000, l_kipp = 0, eigengewicht = false }
einwirkung = [{ kategorie = "staendig", q_k = 1 }]`
		sin, cos := math.Sincos(float64(pitch) * math.Pi / 180)
		force := 1.35 * 3 / cos / 2
		detail := func(place string, axial float64) Values {
			return utilisations(t, shared+fmt.Sprintf("art = \"kerve\"\nkerve.lage = %q\nlast = { F_d = %v, N_d = %v, kled = \"staendig\" }", place, force, axial))
		}
		got, foot, top := utilisations(t, whole), detail("fuss", -force*sin), detail("oben", force*sin)
		for id, same := range map[string]string{"druck_sparren": "druck_sparren", "druck_pfette": "druck_pfette", "schub_kerve": "schub", "biegung_kerve": "biegung"} {
			want := max(Get(t, foot, same), Get(t, top, same))
			if !IsNear(got[id], want, 1e-6) {
				t.Errorf("%s is %v, and %v at the detail\n%s", id, got[id], want, whole)
			}
		}
	})
}

func TestRefusals(t *testing.T) {
	const roof = `tragwerk = "pfettendach", `
	bench.Refuses(t, []Refusal{
		{Case: "rafter", Old: "pfettendach", New: "sparrendach", Want: "Sparrendach"},
		{Case: "rafter", Old: "pfettendach", New: "kehlbalkendach", Want: "Kehlbalkendach"},
		{Case: "rafter", Old: "pfettendach", New: "gratsparren", Want: "Gratsparren"},
		{Case: "rafter", Old: roof, New: "", Want: "Tragwerk"},
		{Case: "rafter", Old: roof, New: roof + `fest = "D", `, Want: "Auflager"},
		{Case: "rafter", Old: "t = 30", New: "t = 180", Want: "Kerve"},
		{Case: "rafter", Old: "p_k = 0.9\n", New: "F_k = 1\nx = 5601\n", Want: "liegt nicht auf"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	const fire = "brand = { dauer = 30, seiten = 3, halterung = true }\n"
	const seats = "kerve = { t = 30 }\npfette = { b = 140 }\n"
	bench.Limits(t, Edited(t, "rafter"), []Limit{
		{Old: `"schnee"`, Inside: `"schnee-1000"`, Outside: `"H"`, Want: "kein Schnee"},
		{Old: "t = 30", Inside: "t = 60", Outside: "t = 61", Want: "tiefer als ein Drittel"},
		{Old: seats, Inside: fire, Outside: fire + seats, Want: "Brandfall nicht nachgewiesen"},
	})
}

// Each entry has a symbol, and none of them may be taken for a design load.
func TestSplittingALoadIntoManyEntriesChangesNothing(t *testing.T) {
	const entry = "[[einwirkung]]\nkategorie = \"schnee\"\nq_k = %v\n"
	whole := Edited(t, "rafter", "nutzungsklasse = 2", "nutzungsklasse = 3", "[[einwirkung]]", fmt.Sprintf(entry, 1.0)+"[[einwirkung]]")
	split := strings.Replace(whole, fmt.Sprintf(entry, 1.0), strings.Repeat(fmt.Sprintf(entry, 0.05), 20), 1)
	ExpectSame(t, utilisations(t, split), utilisations(t, whole), 1e-9, split)
}

func BenchmarkVerifyARafterOverThreePurlins(b *testing.B) {
	input := Edited(b, "rafter")
	for b.Loop() {
		parsed(b, input)
	}
}
