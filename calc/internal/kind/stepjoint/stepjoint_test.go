package stepjoint

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCases(t *testing.T) { bench.Reference(t, "step-heel", "step-double") }

// The tests below hold what no reference case covers against the rules worked out in plain arithmetic.

func TestStepJoints(t *testing.T) {
	f0, f90, fv := 0.9*21/1.3, 0.9*2.5/1.3, 0.9*4/1.3
	sin, cos := math.Sincos(23.5 * math.Pi / 180)
	oblique := f0 / math.Sqrt(math.Pow(sin*f0/f90, 2)*sin*sin/4+math.Pow(f0/fv*sin*cos, 2)/4+math.Pow(cos, 4))
	for form, eccentricity := range map[string]float64{"stirn": 60, "brust": 0} {
		bench.Expect(t, Edited(t, "step-heel", `"ferse"`, `"`+form+`"`, "", "N_d = 50"), Values{
			"pressung": 23750 * cos * cos / (160 * 40 * oblique), "e": eccentricity,
			"gurt": 50000.0/(160*160)/(0.9*14.5/1.3) + 50000.0*20*6/(160*160*160)/(0.9*24/1.3),
		})
	}
	bench.Expect(t, Edited(t, "step-double", "", "N_d = 100"), Values{"gurt": 100000.0 / (140 * 160) / (0.9 * 19.2 / 1.3)})
	bench.Expect(t, Edited(t, "step-heel"), Values{"e": (160 - 40/math.Cos(47*math.Pi/180)) / 2})
}

func TestWhereAFormulaChanges(t *testing.T) {
	bench.Expect(t, Edited(t, "step-double", "l_v1 = 200", "l_v1 = 200\nl_v2 = 900"), Values{"vorholz_2": bench.Results(t, Edited(t, "step-double"))["vorholz_2"]})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "step-heel", Old: "t_v = 40", New: "t_v = 40\nt_v1 = 30", Want: "gilt für diese Ausführung nicht"},
		{Case: "step-heel", Old: "t_v = 40", New: "t_v = 110", Want: "passt bei 47° nicht unter die Strebe"},
		{Case: "step-double", Old: "winkel = 45", New: "winkel = 75", Want: "überschneiden sich"},
		{Case: "step-heel", Old: "23.75", New: "-23.75", Want: "Zug in der Strebe"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "step-heel"), []Limit{
		{Old: "t_v = 40", Inside: "t_v = 50", Outside: "t_v = 50.1", Want: "einschnitttiefe"},
		{Old: "t_v = 40", Inside: "t_v = 10", Outside: `t_v = "9 mm"`, Want: "flacher-versatz"},
		{Old: "l_v = 350", Inside: "l_v = 200", Outside: "l_v = 199", Want: "kürzer als 200"},
	})
	bench.Limits(t, Edited(t, "step-heel", "winkel = 47", "winkel = 55"), []Limit{
		{Old: "t_v = 40", Inside: "t_v = 41.6", Outside: "t_v = 41.7", Want: "einschnitttiefe"},
	})
	bench.Limits(t, Edited(t, "step-heel", "winkel = 47", "winkel = 60"), []Limit{
		{Old: "t_v = 40", Inside: "t_v = 33.3", Outside: "t_v = 33.4", Want: "einschnitttiefe"},
	})
	bench.Limits(t, Edited(t, "step-heel", "ferse", "stirn"), []Limit{
		{Old: "h = 160", Inside: "h = \"40 mm\"", Outside: "h = \"39 mm\"", Want: "strebenhoehe"},
	})
	bench.Limits(t, Edited(t, "step-double"), []Limit{
		{Old: "t_v2 = 40", Inside: "t_v2 = 40", Outside: "t_v2 = 41", Want: "einschnitttiefe"},
		{Old: "t_v1 = 30", Inside: "t_v1 = 30", Outside: "t_v1 = 30.1", Want: "zwei getrennte Scherflächen"},
		{Old: "F_d = 90", Inside: "F_d = 109", Outside: "F_d = 110", Want: "Die Ferse braucht"},
	})
	bench.Limits(t, Edited(t, "step-double", "t_v2 = 40", "t_v2 = 60"), []Limit{
		{Old: "t_v1 = 30", Inside: "t_v1 = 48", Outside: "t_v1 = 48.1", Want: "versatztiefen"},
	})
}

func TestStrutAndChord(t *testing.T) {
	bench.Reference(t, "step-buckling")
	// The publication rounds on its way; see the validation report.
	if got := bench.Results(t, Edited(t, "strut-published")); math.Abs(got["k_c_y"]-0.883) > 2e-3 || math.Abs(got["k_c_z"]-0.341) > 2e-3 {
		t.Errorf("k_c is %v and %v; published are 0.883 and 0.341", got["k_c_y"], got["k_c_z"])
	}
	const design, area, modulus = 0.9 / 1.3, 160 * 160, 160 * 160 * 160 / 6.0
	bench.Expect(t, Edited(t, "step-buckling", "", "N_d = -90\nM_d = -4"), Values{
		"gurt": math.Pow(90000.0/area/(21*design), 2) + (90000*20+4e6)/modulus/(24*design),
	})
	bench.Expect(t, Edited(t, "step-buckling", "", "N_d = 90\nM_d = -4"), Values{"gurt": 90000.0/area/(14.5*design) + (90000*20+4e6)/modulus/(24*design)})
	bench.Limits(t, Edited(t, "step-buckling"), []Limit{
		{Old: "[[last]]", Inside: "[[last]]", Outside: "[[last]]\nF_d = 1\nN_d = 1\nk_mod = 1\n[[last]]", Want: "N_d fehlt im Lastfall"},
	})
	bench.Limits(t, Edited(t, "step-buckling", "h = 160", "h = 300", "b = 160", "b = 100"), []Limit{
		{Old: "l_k = 2800", Inside: "l_k = 900", Outside: "l_k = 899", Want: "zentimeter.strebe.l_k"},
	})
}

func fault(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name+".toml"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The figures are those in the first line of each file.
func TestFaultsHaveTheirRightOutcome(t *testing.T) {
	for _, c := range []struct {
		text, id string
		eta      float64
		passes   bool
	}{
		{fault(t, "strut-creep"), "knicken_z", 1.37, false},
		{fault(t, "needless-breast"), "knicken_y", 0.62, true},
		{fault(t, "chord-shear") + "V_d = 26.9\n", "gurt_schub", 1.22, false},
		{fault(t, "chord-shear") + "V_d = -26.9\n", "gurt_schub", 1.22, false},
	} {
		got, verdict := bench.Run(t, c.text)
		if math.Abs(got[c.id]-c.eta) > 0.006 || verdict.Passed != c.passes || len(verdict.Warnings) > 0 {
			t.Errorf("%s = %v, want %v; passed %v, warnings %v", c.id, got[c.id], c.eta, verdict.Passed, verdict.Warnings)
		}
	}
}

func TestAFurtherActionDoesNotHideCreep(t *testing.T) {
	text := fault(t, "pruned-creep")
	with, verdict := bench.Run(t, text)
	without := bench.Results(t, strings.Replace(text, `, { kategorie = "B", F_k = 1 }`, "", 1))
	if verdict.Passed || without["knicken_y"] <= 1 || with["knicken_y"] < without["knicken_y"] {
		t.Errorf("with the action %v, without it %v", with["knicken_y"], without["knicken_y"])
	}
}

func TestCreepLowersTheModulus(t *testing.T) {
	slenderness := 2800 * math.Sqrt(12) / (math.Pi * 160) * math.Sqrt(21.0/7400)
	for class, creep := range map[string]float64{"1": 0, "2": 0.8, "3": 2} {
		text := Edited(t, "step-buckling", "kurz", "lang", "nutzungsklasse = 1", "nutzungsklasse = "+class)
		bench.Expect(t, text, Values{"lambda_rel_y": slenderness * math.Sqrt(1+creep)})
	}
}

func TestAMostlyPermanentCombinationCreepsToo(t *testing.T) {
	strut, _, _ := strings.Cut(Edited(t, "step-buckling", "l_k = 2800", "l_k = 7200", "nutzungsklasse = 1", "nutzungsklasse = 2"), "[[last]]")
	actions := "[[einwirkung]]\nkategorie = \"staendig\"\nF_k = 11\n[[einwirkung]]\nkategorie = \"A\"\nF_k = "
	for imposed, passes := range map[string]bool{"7.5": true, "7.4": false} { // (1.35 · 11 + 0.45 Q)/(1.35 · 11 + 1.5 Q) is 0.7 at Q = 7.425
		_, verdict := bench.Run(t, strut+actions+imposed)
		if verdict.Passed != passes {
			t.Errorf("Q = %s: passed is %v", imposed, verdict.Passed)
		}
	}
}

func TestADesignLoadWarnsWhereItsActionsFailByCreep(t *testing.T) {
	strut, _, _ := strings.Cut(fault(t, "strut-creep"), "[[einwirkung]]")
	bench.Limits(t, strut+"[[last]]\nkled = \"kurz\"\nF_d = 23.4\n", []Limit{ // 1.35 · 14 + 1.5 · 3
		{Old: "nutzungsklasse = 2", Inside: "nutzungsklasse = 1", Outside: "nutzungsklasse = 2", Want: "kriechen-strebe"},
		{Old: "F_d = 23.4", Inside: "F_d = 15", Outside: "F_d = 23.4", Want: "kriechen-strebe"},
	})
}

func TestEccentricity(t *testing.T) {
	got := bench.Results(t, Edited(t, "step-double"))
	front, heel := got["S_1_Rd"], got["S_2_Rd"]
	bench.Expect(t, Edited(t, "step-double"), Values{"e": math.Abs(front*(160-30)/2-heel*(160-40*math.Sqrt2)/2) / (front + heel)})
	bench.Expect(t, Edited(t, "step-buckling", "l_k = 2800", "l_k = 2800\ne = 20"), Values{"e": 20, "M_S_d": 23.75 * 0.02})
	bench.Limits(t, strings.Replace(fault(t, "needless-breast"), "l_k = 3500", "l_k = 3500\ne = 0", 1), []Limit{
		{Old: `"brust"`, Inside: `"brust"`, Outside: `"stirn"`, Want: "ausmitte-strebe"},
	})
}

func TestADoubtWarnsOnlyIfItsWorseReadingFails(t *testing.T) {
	// The net section carries 0.5 · 140 · 170 · 2.769/1.5 = 21.97 kN, which is 31.07 kN in the strut.
	bench.Limits(t, fault(t, "chord-shear"), []Limit{
		{Old: "F_d = 38", Inside: "F_d = 31", Outside: "F_d = 31.1", Want: "querkraft-gurt"},
		{Old: "M_d = 6.7", Inside: "M_d = 0", Outside: "M_d = -1", Want: "querkraft-gurt"},
		// The thrust of 26.87 kN and its moment take 0.172, which leaves 9.27 kNm.
		{Old: "N_d = 26.9\nM_d = 6.7", Inside: "M_d = 9.2", Outside: "M_d = 9.3", Want: "normalkraft-gurt"},
		{Old: "N_d = 26.9\nM_d = 6.7", Inside: "N_d = 5\nM_d = 9.2", Outside: "N_d = 5\nM_d = 9.3", Want: "normalkraft-gurt"},
	})
	bench.Limits(t, Edited(t, "step-buckling", "b = 160", "b = 50", "h = 160", "h = 240"), []Limit{
		{Old: "F_d = 23.75", Inside: "F_d = 5", Outside: "F_d = 16", Want: "kippen-strebe"},
	})
}

func TestMoreSnowDoesNotHideCreep(t *testing.T) {
	const strut = `art = "versatz"
nutzungsklasse = 2
holz = { klasse = "C24" }
strebe = { b = 100, h = 140, winkel = 40, l_k = 3800 }
gurt = { b = 140, h = 220 }
versatz = { form = "stirn", t_v = 45, l_v = 250 }
einwirkung = [{ kategorie = "staendig", F_k = 9 }, { kategorie = "schnee-1000", F_k = %v }]`
	for _, snow := range []float64{4.2, 5, 5.5} {
		if _, v := bench.Run(t, fmt.Sprintf(strut, snow)); v.Passed && len(v.Warnings) == 0 {
			t.Errorf("with %v kN of snow the strut passes in silence", snow)
		}
	}
}
