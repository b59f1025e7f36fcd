package post_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/post"
	"holznachweis/calc/internal/kind/stepjoint"
	"holznachweis/calc/trace"
)

var bench = Bench{Kind: post.Kind}

func TestMain(m *testing.M) { Seed(m) }

func TestReferenceCase(t *testing.T) {
	got, verdict := bench.Run(t, Edited(t, "post"))
	for id, want := range (Values{"knicken_y": 0.688, "knicken_z": 0.840}) {
		if math.Abs(Get(t, got, id)-want) > 0.00051 || !verdict.Passed || len(verdict.Messages) > 0 {
			t.Errorf("%s = %v, want %v; %v", id, got[id], want, verdict.Messages)
		}
	}
}

const (
	wind     = "q_k = 0.6\nrichtung = \"h\""
	windB    = "[[einwirkung]]\nkategorie = \"wind\"\nH_k = 0.2\nrichtung = \"b\""
	headLoad = "ausmitte_h = 15"
)

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "post", Old: "q_k = 0.6", New: "H_k = 1", Want: "Pendelstütze nimmt am Kopf keine"},
		{Case: "post", Old: "F_k = 10", New: "", Want: "Größe der Last"},
		{Case: "post", Old: "q_k = 0.6", New: "q_k = 0.6\nF_k = 1", Want: "schon die Last F_k"},
		{Case: "post", Old: "richtung = \"h\"", New: "", Want: "ichtung"},
		{Case: "post", Old: "lagerung = \"pendel\", ", New: "", Want: "agerung"},
		{Case: "post", Old: "", New: "[brand]\ndauer = 30\nseiten = 3", Want: "allen vier Seiten"},
		{Case: "post", Old: headLoad + " }", New: "l_kz = 1400 }\nbrand = { dauer = 30, seiten = 4 }", Want: "halterung = true oder false"},
		{Case: "post", Old: `"C24"`, New: `"Eigenes", typ = "nadelholz", f_m_k = 24, f_v_k = 4, E_0_mean = 11000, E_0_05 = 7400, G_mean = 690, rho_k = 350, rho_mean = 420`, Want: "f_c_0_k"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "post"), []Limit{
		{Old: headLoad, Inside: "ausmitte_h = 70", Outside: "ausmitte_h = 71", Want: "last-neben-stuetze.h"},
		{Old: "l = 2800", Inside: `l = "560 mm"`, Outside: `l = "559 mm"`, Want: "gedrungene-stuetze"},
		{Old: "h = 140", Inside: "h = 480, ausmitte_b = 5", Outside: "h = 481, ausmitte_b = 5", Want: "schmale-stuetze"},
		// 0.9 · 24.198/1.5 = 14.52 kN
		{Old: wind, Inside: "F_k = -14.5", Outside: "F_k = -14.6", Want: "abheben"},
		{Old: "holz =", Inside: "brand = { dauer = 60, seiten = 4 }\nholz =", Outside: "brand = { dauer = 90, seiten = 4 }\nholz =", Want: "brand"},
	})
	bench.Limits(t, Edited(t, "post", "pendel", "eingespannt", "", windB), []Limit{
		{Old: headLoad, Inside: "l_ky = 5600", Outside: "l_ky = 5599", Want: "knicklaenge_y"},
		{Old: headLoad, Inside: "l_kz = 5600", Outside: "l_kz = 5599", Want: "knicklaenge_z"},
		{Old: "H_k = 0.2", Inside: "H_k = 0.2", Outside: "H_k = 0", Want: "stuetze-ohne-wind"},
	})
}

func TestAFixedPostGivesTheMomentsAtItsFoot(t *testing.T) {
	const permanent = 1.35 * (24 + 4.2*0.12*0.14*2.8)
	bench.Expect(t, Edited(t, "post", "pendel", "eingespannt", "", windB), Values{
		"l_k_y": 7000, "A_d": permanent + 15, "M_A_y_d": (permanent+7.5)*0.015 + 0.9*2.8*2.8/2, "M_A_z_d": 0.3 * 2.8,
	})
}

func warningIDs(v trace.Verdict) string {
	var ids []string
	for _, w := range v.Messages {
		ids = append(ids, w.ID)
	}
	return strings.Join(ids, " ")
}

// The section is so large that k_h is 1, which a strut does not count.
func TestAPostAndAStepJointsStrut(t *testing.T) {
	var hasWarned bool
	for _, class := range []string{"1", "2", "3"} {
		for _, sizes := range [][2]float64{{20, 4}, {20, 30}, {36, 17}, {42, 22}, {66, 34}} {
			loads := fmt.Sprintf("[[einwirkung]]\nkategorie = \"staendig\"\nF_k = %v\n[[einwirkung]]\nkategorie = \"A\"\nF_k = %v\n", sizes[0], 2*sizes[1])
			strut, ofStrut := Bench{Kind: stepjoint.Kind}.Run(t, Edited(t, "step-buckling", "nutzungsklasse = 1", "nutzungsklasse = "+class,
				"h = 160", "h = 180", "l_k = 2800", "l_k = 4000\ne = 30", "[[last]]\nF_d = 23.75\nkled = \"kurz\"", loads))
			own, verdict := bench.Run(t, "art = \"stuetze\"\nholz.klasse = \"C24\"\nnutzungsklasse = "+class+
				"\nstuetze = { b = 160, h = 180, l = 4000, lagerung = \"pendel\", ausmitte_h = 30, eigengewicht = false }\n"+loads)
			pick := func(all Values) Values { return Values{"y": Get(t, all, "knicken_y"), "z": Get(t, all, "knicken_z")} }
			expectSame(t, pick(own), pick(strut), loads)
			warns := strings.Contains(warningIDs(verdict), "kriechen-teillast")
			if verdict.Passed && warns != strings.Contains(warningIDs(ofStrut), "kriechen-teillast") {
				t.Errorf("class %s: the post warns of %q, the strut of %q\n%s", class, warningIDs(verdict), warningIDs(ofStrut), loads)
			}
			hasWarned = hasWarned || warns && verdict.Passed
		}
	}
	if !hasWarned {
		t.Error("no post fails under a part of its load alone")
	}
}

// Thirty entries have too many subsets to try, so like ones go together.
func TestManyImposedLoadsGiveWhatTheirSumDoes(t *testing.T) {
	const imposed = "[[einwirkung]]\nkategorie = \"A\"\nF_k = "
	dry := []string{"nutzungsklasse = 2", "nutzungsklasse = 1", ""}
	_, many := bench.Run(t, Edited(t, "post", append(dry, strings.Repeat(imposed+"1\n", 30))...))
	_, one := bench.Run(t, Edited(t, "post", append(dry, imposed+"30")...))
	expectSame(t, utilisationsOf(many), utilisationsOf(one), "thirty loads")
}

func TestThePassingPostIsOfferedTheLightestSection(t *testing.T) {
	proposals, _ := parsed(t, Edited(t, "post", "b = 120, h = 140", "b = 200, h = 200")).Propose()
	// 120/140 uses 0.84, so 120/120 uses about 0.98; 100/140 is too slender.
	if len(proposals) == 0 || !strings.Contains(trace.Plain(proposals[0].Text), "120/1") {
		t.Errorf("%+v", proposals)
	}
}

// project verifies some positions, given as pairs of number and text.
func project(t *testing.T, files ...string) (verdicts map[string]trace.Verdict, faults string) {
	t.Helper()
	folder := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		err := os.WriteFile(filepath.Join(folder, pair[0]+".toml"), []byte(pair[1]), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	batch, err := calc.Load(t.Context(), nil, folder)
	if err != nil {
		t.Fatal(err)
	}
	verdicts = map[string]trace.Verdict{}
	for _, p := range batch.Positions {
		verdicts[p.Summary().ID] = p.Summary().Verdict
	}
	return verdicts, strings.Trim(fmt.Sprint(batch.Faults), "[]")
}

const (
	head = "nutzungsklasse = 1\nholz.klasse = \"C24\"\n"
	// Each support of the beam takes 8 kN of permanent load, and 1 kN of wind sideways.
	beam = "art = \"traeger\"\n" + head + "traeger = { b = 200, h = 280 }\nsystem = { l = 4000, eigengewicht = false }\n" +
		"[[einwirkung]]\nkategorie = \"staendig\"\nq_k = 4\n[[einwirkung]]\nkategorie = \"wind\"\nq_k = 0.5\nrichtung = \"waagerecht\"\n"
	fixedPost = "art = \"stuetze\"\n" + head + "stuetze = { b = 160, h = 200, l = 2500, lagerung = \"eingespannt\" }\n"
	fromBeam  = "[[uebernahme]]\nposition = \"T\"\nauflager = \"B\"\n"
	typed     = "[[einwirkung]]\nkategorie = \"staendig\"\nF_k = 8\n"
)

var pinnedPost = strings.Replace(fixedPost, "eingespannt", "pendel", 1)

func TestATakeoverGivesWhatTypingItWould(t *testing.T) {
	for taken, same := range map[string]string{
		fixedPost + fromBeam + `richtung = "b"`:     fixedPost + typed + "[[einwirkung]]\nkategorie = \"wind\"\nH_k = 1\nrichtung = \"b\"",
		fixedPost + fromBeam + "waagerecht = false": fixedPost + typed,
		pinnedPost + fromBeam:                       pinnedPost + typed,
	} {
		verdicts, faults := project(t, "T", beam, "S", taken, "R", same)
		if faults != "" {
			t.Fatal(faults)
		}
		expectSame(t, utilisationsOf(verdicts["S"]), utilisationsOf(verdicts["R"]), taken)
	}
	if _, faults := project(t, "T", beam, "S", fixedPost+fromBeam); !strings.Contains(faults, "richtung") {
		t.Errorf("a horizontal reaction needs a direction: %q", faults)
	}
}

func TestAPostHandsItsReactionOn(t *testing.T) {
	const (
		fromPost = "[[uebernahme]]\nposition = \"S\"\nauflager = \"A\"\n"
		sill     = "art = \"auflager\"\n" + head + "traeger = { b = 160, h = 100 }\nauflager = { l = 200, lagerung = \"schwelle\", lage = \"innen\" }\n"
		foot     = "[[einwirkung]]\nkategorie = \"staendig\"\nF_k = 8.336\n" // with 4.2 · 0.16 · 0.2 · 2.5 of its own
	)
	verdicts, faults := project(t, "T", beam, "S", pinnedPost+fromBeam, "A", sill+fromPost, "B", sill+foot, "C", beam+fromPost+"x = 1500", "D", beam+foot+"x = 1500")
	if faults != "" || warningIDs(verdicts["A"])+warningIDs(verdicts["C"]) != "" {
		t.Fatal(faults, warningIDs(verdicts["A"]), warningIDs(verdicts["C"]))
	}
	expectSame(t, utilisationsOf(verdicts["A"]), utilisationsOf(verdicts["B"]), "sill")
	expectSame(t, utilisationsOf(verdicts["C"]), utilisationsOf(verdicts["D"]), "beam")

	verdicts, _ = project(t, "T", beam+"[brand]\ndauer = 30\nseiten = 3", "S", fixedPost+fromBeam+`richtung = "h"`, "C", beam+fromPost+"x = 1500")
	if !strings.Contains(warningIDs(verdicts["S"]), "brand-kuerzer") || !strings.Contains(warningIDs(verdicts["C"]), "einspannmoment-am-bauteil") {
		t.Errorf("the post warns of %q, the beam below it of %q", warningIDs(verdicts["S"]), warningIDs(verdicts["C"]))
	}
}
