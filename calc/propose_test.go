package calc

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"holznachweis/calc/trace"
)

func TestEveryProposalPassesAsAFileOfItsOwn(t *testing.T) {
	for text, wanted := range map[string][]string{
		edited(t, "notch-overloaded"): {"Kleinste Resthöhe", "SPAX VG", "ASSY", "VGZ", "Gewindestange", "des NA", "Kürzeste Schräge", "Kleinste Breite",
			"Größte Last V_d = 35,7 kN"}, // 53.2/1.4865
		edited(t, "notch-rods"):                                                                                                            {"ohne Druckschrauben", "Druckschrauben ASSY"},
		edited(t, "notch-rods", "laenge = 800", "laenge = 400"):                                                                            {"dazu: Verstärkung"},
		edited(t, "notch-plates", "l_r = 60", "l_r = 30", "V_d = 40", "V_d = 36"):                                                          {"Laschen mit l_r = 60 mm"}, // 60 · 0.9238 · 0.9 · 1.48/1.3, rounded up
		edited(t, "notch-screws", "a_2 = 100", "a_2 = 19", "a_3c = 40", "a_3c = 600"):                                                      {"Abstände ändern: a_2 = 100 mm, a_3_c = 40 mm"},
		edited(t, "notch-screws", "laenge = 400", "laenge = 260"):                                                                          {"Dieselbe Verstärkung mit l_s = 400 mm"},
		edited(t, "screw-buckling", "n_90 = 2", "n_90 = 2\na_1 = 30", "F_d = 100", "F_d = 90"):                                             {"Abstände der Druckschrauben ändern: a_1_D = 40 mm"},
		edited(t, "screw-buckling", "F_d = 100", "F_d = 84", "n_0 = 2", "n_0 = 1", "n_90 = 2", "n_90 = 1", "laenge = 300", "laenge = 100"): {"mit einer Druckschraube Rothoblaas VGZ 7"},
		edited(t, "hole-round", "l_v = 1100", "l_v = 1100\nl_z = 900"):                                                                     {"l_z = 1 200 mm"},
		edited(t, "step-heel", "23.75", "60"):                                                                                              {"Fersenversatz", "Stirnversatz", "Doppelter Versatz"},
		edited(t, "bearing", "20.25", "30"):                                                                                                {"l_A = 200 mm"}, // 30000/(1.25 · 80 · 1.1538) − 60
		edited(t, "hole-round", "h_d = 120", "h_d = 200", "V_d = 60", "V_d = 45"):                                                          {"h_d = 120 mm", "Verstärkung"},
		edited(t, "cross-connection", "F_d = 22", "F_d = 35"):                                                                              {"verschieben", "Verstärkung"},
	} {
		proposals, obstacle := valid(t, text).Propose()
		var texts string
		for _, p := range proposals {
			texts += trace.Plain(p.Text) + "\n"
			if v := valid(t, p.TOML).Summary().Verdict; !v.Passed || v.Eta() != p.Verdict.Eta() {
				t.Errorf("%s: η = %v, promised %v", p.Text, v.Eta(), p.Verdict.Eta())
			}
		}
		for _, want := range wanted {
			if !strings.Contains(texts, want) {
				t.Errorf("no proposal with %q among:\n%s%s", want, texts, obstacle)
			}
		}
	}
}

func TestProposalsAreTheLeast(t *testing.T) {
	proposals, _ := valid(t, edited(t, "notch-overloaded")).Propose()
	steps := map[string]int{"h_ef": 5, "b": 10, "l_schraeg": 10, "laenge": 20}
	line := regexp.MustCompile(`(?m)^(h_ef|b|l_schraeg|laenge) = (\d+)$`)
	for _, p := range proposals[:len(proposals)-1] {
		match := line.FindStringSubmatch(p.Lines)
		value, _ := strconv.Atoi(match[2])
		less := strings.Replace(p.TOML, "\n"+match[0], fmt.Sprintf("\n%s = %d", match[1], value-steps[match[1]]), 1)
		if strings.Contains(p.Text, "ASSY") { // its list goes in steps of 50
			less = strings.Replace(p.TOML, match[0], fmt.Sprintf("laenge = %d", value-50), 1)
		}
		if v := valid(t, less).Summary().Verdict; v.Passed && len(v.Warnings) == 0 || len(p.Verdict.Warnings) > 0 {
			t.Errorf("%s is not the least", p.Text)
		}
	}
}

func TestNoLoadAtAllIsNoProposal(t *testing.T) {
	proposals, _ := valid(t, edited(t, "notch-square", "h_ef = 220", `h_ef = "10 mm"`, "x = 50", "x = 5000")).Propose()
	for _, p := range proposals {
		if strings.HasPrefix(p.Text, "Größte Last") { // bending allows 0.009 kN
			t.Error(p.Text)
		}
	}
}

func TestObstacleIsNamedWhereNothingHelps(t *testing.T) {
	p := valid(t, edited(t, "notch-tapered", "nutzungsklasse = 1", "nutzungsklasse = 3"))
	if proposals, obstacle := p.Propose(); len(proposals) > 0 || !strings.Contains(obstacle, "Nutzungsklasse") {
		t.Errorf("%d proposals, obstacle %q", len(proposals), obstacle)
	}
	if advice := p.Trace().Advice; len(advice) != 1 {
		t.Errorf("the first page advises %q", advice)
	}
}

func TestProposalsKeepToListedLengthsAndTheLargerForce(t *testing.T) {
	proposals, _ := valid(t, edited(t, "notch-overloaded", "x = 100", "x = 300")).Propose()
	listed := regexp.MustCompile(`SPAX VG \d+ × (400|450|500|550|600)$|ASSY plus VG \d+ × (400|430|480|530|580|600)$|VGZ \d+ × (400|440|450|480|500|520|550|600)$`)
	rows := 0
	for _, p := range proposals {
		if text := trace.Plain(p.Text); strings.Contains(text, " VG") {
			got := results(valid(t, p.TOML))
			// k_α k_β = (0.9 + 0.5/9) · 2, against the 1.3 that the verdict uses.
			rows++
			if !listed.MatchString(text) || max(got["herausziehen"], got["stahlzug"])*(0.9+0.5/9)*2/1.3 > 1 {
				t.Errorf("%s: %v, %v", text, got["herausziehen"], got["stahlzug"])
			}
		}
	}
	if rows != 3 {
		t.Errorf("%d rows of screws", rows)
	}
}

// The second crack plane asks for rods of more than 500 mm, which is over 50 diameters of an M8 or M10.
func TestProposedRodsAreStoutAndDistinct(t *testing.T) {
	const suction = "[[last]]\nV_d = -1\nM_d = -1\nkled = \"kurz\"\n"
	text := edited(t, "hole-round", "h_d = 120", "h_d = 200", "h_ro = 340", "h_ro = 300", "V_d = 60", "V_d = 55", "", suction)
	proposals, _ := valid(t, text).Propose()
	rod := regexp.MustCompile(`\d+ × Gewindestange M(\d+) × (\d+)`)
	seen := map[string]bool{}
	for _, p := range proposals {
		match := rod.FindStringSubmatch(trace.Plain(p.Text))
		if match == nil {
			continue
		}
		diameter, _ := strconv.Atoi(match[1])
		length, _ := strconv.Atoi(match[2])
		if length > 50*diameter || seen[match[0]] {
			t.Errorf("too slender, or offered twice: %s", p.Text)
		}
		seen[match[0]] = true
	}
	if len(seen) == 0 {
		t.Error("no rods are proposed")
	}
}
