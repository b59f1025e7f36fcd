package calc

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/trace"
)

func warningIDs(v trace.Verdict) string {
	var ids []string
	for _, w := range v.Messages {
		ids = append(ids, w.ID)
	}
	return strings.Join(ids, " ")
}

func TestOrdinaryDesignsPassWithoutAWarning(t *testing.T) {
	batch, err := Load(t.Context(), nil, "testdata/ordinary")
	if err != nil || len(batch.Faults)+len(batch.Notices) > 0 || len(batch.Positions) < 40 {
		t.Fatal(err, batch.Faults, batch.Notices, len(batch.Positions))
	}
	isCovered := map[string]bool{}
	for _, p := range batch.Positions {
		s := p.Summary()
		isCovered[s.Kind] = true
		if !s.Verdict.Passed || len(s.Verdict.Messages) > 0 {
			t.Errorf("%s: %s, %q", s.File, s.Verdict.Word(), s.Verdict.Warnings)
		}
	}
	for _, kind := range kinds.List {
		if kind.ReadStudy == nil && !isCovered[kind.Name] {
			t.Errorf("no ordinary design is a %s", kind.Name)
		}
	}
}

func TestAnAnswerClosesOnlyItsWarning(t *testing.T) {
	const answer = "[[bestaetigt]]\nwarnung = \"anwenderwert.f_v_k\"\ngrund = \"Prüfbericht 7\"\n"
	text := edited(t, "notch-square", "[traeger]", "f_v_k = 4.5\nf_m_k = 40\n[traeger]", "", answer)
	p := valid(t, text)
	v := p.Summary().Verdict
	if warningIDs(v) != "anwenderwert.f_m_k anwenderwert.f_v_k" || v.Messages[1].Reason != "Prüfbericht 7" || len(v.Warnings) != 1 || len(p.loaded.Notices) > 0 {
		t.Errorf("%+v, notices %q", v.Messages, p.loaded.Notices)
	}
	p = valid(t, strings.Replace(text, "f_v_k = 4.5\n", "", 1))
	if v := p.Summary().Verdict; len(v.Warnings) != 1 || len(p.loaded.Notices) != 1 || !strings.Contains(p.loaded.Notices[0], "tritt nicht auf") {
		t.Errorf("%+v, notices %q", v.Messages, p.loaded.Notices)
	}
	if _, faults := Parse("a.toml", []byte(strings.Replace(text, "Prüfbericht 7", " ", 1))); len(faults) != 1 || faults[0].Key != "bestaetigt.grund" {
		t.Errorf("an answer without a reason gives %v", faults)
	}
}

func TestASlipWarnsOnlyIfTheOtherReadingFails(t *testing.T) {
	notch := unloaded(edited(t, "notch-square"))
	short := regexp.MustCompile(`x = \d+`).ReplaceAllString(notch, "x = 25")
	for text, want := range map[string]string{
		short + "[[last]]\nV_d = 1\nkled = \"mittel\"":     "",
		short + "[[last]]\nV_d = 15\nkled = \"mittel\"":    "zentimeter.ausklinkung.x",
		notch + "[[last]]\nV_d = 1.200\nkled = \"mittel\"": "tausender.last.1.V_d",
		notch + "[[last]]\nV_d = 0\nkled = \"mittel\"":     "keine-last",
		notch + "[[last]]\nV_d = 5\nk_mod = 0.9":           "",
		notch + "[[last]]\nV_d = 5\nk_mod = 1":             "anwenderwert.k_mod",
	} {
		if v := valid(t, text).Summary().Verdict; warningIDs(v) != want || !v.Passed {
			t.Errorf("passed %v with %q, want %q:\n%s", v.Passed, warningIDs(v), want, text)
		}
	}
}

// A mortise is a connection across the grain with one fastener at its floor.
func TestAMortiseEqualsAConnection(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		depth := rapid.IntRange(220, 600).Draw(t, "depth")
		spacing := rapid.IntRange(300, 1500).Draw(t, "spacing")
		force := rapid.IntRange(1, 12).Draw(t, "force")
		const head = "nutzungsklasse = 1\nholz.klasse = \"C24\"\n"
		joist := fmt.Sprintf(head+"art = \"zapfen\"\ntraeger = {b = 120, h = 240}\nhaupttraeger = {b = 160, h = %d}\n"+
			"last = {V_d = %d, kled = \"mittel\"}\n[zapfen]\nh_z = 80\nh_u = 80\nl_z = 60\n", depth, force)
		hung := func(spacing int) *Position {
			return valid(t, fmt.Sprintf(head+"art = \"queranschluss\"\ntraeger = {b = 160, h = %d}\n"+
				"anschluss = {reihen = [160], a_r = 0, t_ef = 60, l_g = %d}\nlast = {F_d = %d, kled = \"mittel\"}", depth, spacing-120, force))
		}
		mortise, connection := valid(t, joist+fmt.Sprint("e = ", spacing)), hung(spacing)
		got, want := results(mortise)["querzug"], results(connection)["querzug"]
		if !(math.Abs(got-want) < 1e-12) || brokenRules(mortise.Summary().Verdict) != brokenRules(connection.Summary().Verdict) {
			t.Errorf("the mortise has %v, the connection %v", got, want)
		}
		if v := valid(t, joist).Summary().Verdict; v.Passed && len(v.Warnings) == 0 && !hung(625).Summary().Verdict.Passed {
			t.Error("without its spacing the mortise passes in silence where the connection fails")
		}
	})
}
