package seat

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/notch"
)

var bench = Bench{Kind: Kind}

func TestReferenceCase(t *testing.T) { bench.Reference(t, "rafter-seat") }

func TestAgainstPlainArithmetic(t *testing.T) {
	const design = 0.9 / 1.3
	length := 30 / math.Sin(35*math.Pi/180)
	bench.Expect(t, Edited(t, "rafter-seat", "b = 160", "b = 160\nklasse = \"C16\"\nlagerung = \"schwelle\"", "", "M_d = -3"), Values{
		"druck_pfette": 14000 / (length * 140 * 1.25 * 2.2 * design), "biegung": 3e6 / (80 * 150 * 150 / 6) / (24 * design),
	})
	bench.Expect(t, Edited(t, "rafter-seat", "", "M_d = 3\nN_d = -20"), Values{
		"biegung": math.Pow(20000.0/(80*150)/(21*design), 2) + (3e6+20000*15.0)/(80*150*150/6)/(24*design),
	})
	bench.Expect(t, Edited(t, "rafter-seat", "", "[beiwerte]\nk_c90 = 1"), Values{"druck_pfette": 14000 / (length * 140 * 2.5 * design)})
}

func fault(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name+".toml"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestShear(t *testing.T) {
	const resistance = 0.5 * 80 * 150 * (0.9 * 4 / 1.3) / 1.5
	bench.Expect(t, Edited(t, "rafter-seat"), Values{"schub": 14000 * math.Cos(35*math.Pi/180) / resistance})
	bench.Expect(t, Edited(t, "rafter-seat", "", "V_d = -6"), Values{"schub": 6000 / resistance})
}

func TestATimberWithoutShearStrengthFailsByARule(t *testing.T) {
	bench.Limits(t, Edited(t, "rafter-seat", `"C24"`, LVL), []Limit{
		{Old: "f_v_k = 4.1", Inside: "f_v_k = 4.1", Outside: "", Want: "schubfestigkeit"},
	})
}

func TestAFlatRoofBearsOnThePurlinsWidth(t *testing.T) {
	got, verdict := bench.Run(t, fault(t, "needless-flat-roof"))
	if got["l"] != 140 || !verdict.Passed || len(verdict.Warnings) > 0 {
		t.Errorf("l = %v, passed %v, warnings %v", got["l"], verdict.Passed, verdict.Warnings)
	}
}

func TestTheHighestSeatIsANotch(t *testing.T) {
	const kV = 0.537 // 5/(√220 · (0.4191 + 0.8 · 68.69/220 · 0.8349))
	sin, cos := math.Sincos(20 * math.Pi / 180)
	for _, class := range []string{"2", "3"} {
		for _, force := range []float64{3, 7.1, 7.3, 10.5} {
			unplaced := strings.NewReplacer("F_d = 10.5", fmt.Sprint("F_d = ", force), "nutzungsklasse = 2", "nutzungsklasse = "+class).Replace(fault(t, "seat-upper-end"))
			asNotch, notched := Bench{Kind: notch.Kind}.Run(t, fmt.Sprintf("art = \"ausklinkung\"\nnutzungsklasse = %s\nholz.klasse = \"C24\"\n"+
				"traeger = {b = 80, h = 220}\nausklinkung = {h_ef = 170, x = %v}\n[[last]]\nV_d = %v\nkled = \"kurz\"\n", class, 50/sin*cos/2, force*cos))
			atTop, placed := bench.Run(t, strings.Replace(unplaced, "t = 50", "t = 50\nlage = \"oben\"", 1))
			if math.Abs(Get(t, atTop, "schub")-Get(t, asNotch, "schub_ausklinkung")) > 1e-6 || math.Abs(Get(t, atTop, "k_v")-kV) > 1e-3 || placed.Passed != notched.Passed {
				t.Errorf("class %s, %v kN: the seat has %v with k_v = %v, the notch %v", class, force, atTop["schub"], atTop["k_v"], asNotch["schub_ausklinkung"])
			}
			_, verdict := bench.Run(t, unplaced)
			isWarned := len(verdict.Messages) == 1 && verdict.Messages[0].ID == "lage-kerve"
			if isWarned == notched.Passed {
				t.Errorf("class %s, %v kN: the notch passes: %v; without a place the seat has %v", class, force, notched.Passed, verdict.Warnings)
			}
		}
	}
}

func TestCloseRaftersLoadThePurlinLikeASill(t *testing.T) {
	bearing := 30 / math.Sin(35*math.Pi/180) * 140 * 2.5 * 0.9 / 1.3
	for spacing, factor := range map[string]float64{"560": 1.5, "559": 1.25} {
		text := Edited(t, "rafter-seat", "b = 160", "b = 160\nh = 240", "neigung = 35", "neigung = 35\ne = "+spacing)
		bench.Expect(t, text, Values{"druck_pfette": 14000 / (factor * bearing)})
	}
	bench.Limits(t, Edited(t, "rafter-seat"), []Limit{ // as a sill it carries 15.84 kN
		{Old: "F_d = 14", Inside: "F_d = 15.8", Outside: "F_d = 15.9", Want: "sparrenabstand"},
	})
	bench.Limits(t, Edited(t, "rafter-seat", "F_d = 14", "F_d = 17", "neigung = 35", "neigung = 35\ne = 800"), []Limit{
		{Old: "b = 160", Inside: "b = 160\nh = 240", Outside: "b = 160", Want: "sparrenabstand"},
	})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "rafter-seat", Old: "t = 30", New: "t = 180", Want: "nichts übrig"},
		{Case: "rafter-seat", Old: "b = 80", New: "b = 300\ne = 250", Want: "kleiner als die Sparrenbreite"},
		{Case: "rafter-seat", Old: "F_d = 14", New: "F_d = -1", Want: "hebt ab"},
		{Case: "rafter-seat", Old: "b = 160", New: "b = 160\nklasse = \"C42\"", Want: "nicht bekannt"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "rafter-seat"), []Limit{
		{Old: "t = 30", Inside: "t = 60", Outside: "t = 61", Want: "ein Drittel"},
		{Old: "t = 30", Inside: "t = 10", Outside: `t = "9 mm"`, Want: "flacher als"},
	})
	bench.Limits(t, Edited(t, "rafter-seat", "t = 30", "t = 30\nlage = \"oben\""), []Limit{ // x = 15/tan δ is 72 at 11.77°
		{Old: "neigung = 35", Inside: "neigung = 11.8", Outside: "neigung = 11.7", Want: "lange-kerve"},
	})
}

func TestAGivenShearForceIsHeldAgainstTheReaction(t *testing.T) {
	// Half of 30 cos 35° = 12.29 kN gives 1.11; at the top, 14 cos 35° = 11.47 kN fail too.
	bench.Limits(t, Edited(t, "rafter-seat", "F_d = 14", "F_d = 30\nV_d = 1"), []Limit{{Old: "V_d = 1", Inside: "V_d = 12", Outside: "V_d = 11", Want: "querkraft-kerve"}})
	bench.Limits(t, Edited(t, "rafter-seat", "F_d = 14", "F_d = 14\nV_d = 6.5"),
		[]Limit{{Old: "t = 30", Inside: "t = 30\nlage = \"mitte\"", Outside: "t = 30\nlage = \"oben\"", Want: "querkraft-kerve"}})
}

func TestUpliftShearsTheRafterToo(t *testing.T) {
	head, _, _ := strings.Cut(Edited(t, "rafter-seat"), "[[")
	actions := "[[einwirkung]]\nkategorie = \"staendig\"\nF_k = 1\n[[einwirkung]]\nkategorie = \"wind\"\nF_k = -12\n"
	bench.Expect(t, head+actions, Values{"schub": 1.5 * 17000 * math.Cos(35*math.Pi/180) / (0.5 * 80 * 150) / (4 / 1.3)})
}

func TestAWallPlateIsTriedAsASill(t *testing.T) {
	foot := Edited(t, "rafter-seat", "t = 30", "t = 30\nlage = \"fuss\"", "F_d = 14", "F_d = 17")
	bench.Limits(t, foot, []Limit{{Old: "b = 160", Inside: "b = 160\nlagerung = \"einzel\"", Outside: "b = 160", Want: "lagerung-fusspfette"}})
}

func TestTheDoubtsAboutASeatCombine(t *testing.T) {
	const head = `art = "kerve"
nutzungsklasse = 2
holz.klasse = "C24"
sparren = { b = 80, h = 160, neigung = 30, e = 800 }
pfette = { b = 160, h = 240, lagerung = "einzel" }
kerve.t = 40
`
	const middle, top = "kerve.lage = \"mitte\"\n", "kerve.lage = \"oben\"\n"
	// The net section carries 8.86 kN for a short time, and 9.85 kN under wind.
	for loads, limit := range map[string]Limit{
		middle + `einwirkung = [{ kategorie = "staendig", F_k = 2, V_k = 1 }, { kategorie = "wind", F_k = -12, V_k = 0 }]`: {
			Old: "V_k = 0", Inside: "V_k = -6", Outside: "V_k = 0", Want: "querkraft-kerve",
		},
		middle + `einwirkung = [{ kategorie = "staendig", F_k = 3, V_k = 2.5 }, { kategorie = "schnee", F_k = 6, V_k = 3.9 }, { kategorie = "schnee", F_k = 1, V_k = 0.8 }]`: {
			Old: "V_k = 0.8", Inside: "V_k = 0.8", Outside: "V_k = -0.8", Want: "querkraft-kerve",
		},
		middle + `last = [{ F_d = 15, V_d = 2, kled = "kurz" }]`:          {Old: "V_d = 2", Inside: "V_d = 5", Outside: "V_d = 2", Want: "querkraft-kerve"},
		top + `last = [{ F_d = 9, V_d = 5.2, M_d = 1.2, kled = "kurz" }]`: {Old: "M_d = 1.2", Inside: "M_d = 1.2", Outside: "M_d = 0.01", Want: "querkraft-kerve"},
		`last = [{ F_d = 11, V_d = 5, kled = "kurz" }]`:                   {Old: "F_d = 11", Inside: "F_d = 6", Outside: "F_d = 11", Want: "lage-kerve"},
	} {
		bench.Limits(t, head+loads, []Limit{limit})
	}
	unplaced := Edited(t, "rafter-seat", "F_d = 14", "F_d = 17", "neigung = 35", "neigung = 35\ne = 800", "b = 160", "b = 160\nh = 100")
	bench.Limits(t, unplaced, []Limit{{Old: "t = 30", Inside: "t = 30\nlage = \"mitte\"", Outside: "t = 30", Want: "lagerung-fusspfette"}})
}
