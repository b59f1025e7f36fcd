package calc

import (
	"fmt"
	"iter"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/outline"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/trace"
)

const (
	joist = `art = "traeger"
position = "T1"
nutzungsklasse = 2
holz = { klasse = "GL24h", f_v_k = 3 }
traeger = { b = 120, h = 400 }
system = { l = 4000, l_kipp = 0, eigengewicht = false }
auflager = { l = 100, b = 100, l_e = 20 }
einwirkung = [{ kategorie = "staendig", q_k = 2 }, { kategorie = "schnee", q_k = 3 }]
`
	notchOnJoist   = "art = \"ausklinkung\"\nbauteil = \"T1\"\nstelle = \"B\"\nausklinkung.h_ef = 300\nausklinkung.x = 70\n"
	tenonOnJoist   = "art = \"zapfen\"\nbauteil = \"T1\"\nstelle = \"A\"\nzapfen = { h_z = 130, h_u = 130, l_z = 60 }\n"
	bearingOnJoist = "art = \"auflager\"\nbauteil = \"T1\"\nstelle = \"A\"\n"
	holeInJoist    = "art = \"durchbruch\"\nbauteil = \"T1\"\nstelle = 1000\ndurchbruch = { form = \"rund\", h_d = 60, h_ro = 170 }\n"
)

func onMember(t *testing.T, member, detail string) *Batch {
	t.Helper()
	return loadFolder(t, map[string]string{"T1.toml": member, "D.toml": detail})
}

func TestADetailOnAMemberEqualsTheTypedOne(t *testing.T) {
	const (
		basis   = "nutzungsklasse = 2\nholz = { klasse = \"GL24h\", f_v_k = 3 }\ntraeger = { b = 120, h = 400 }\n"
		bearing = "auflager = { l = 100, b = 100, l_e = 20 }\n"
		loads   = "einwirkung = [{ kategorie = \"staendig\", %[1]s_k = 4 }, { kategorie = \"schnee\", %[1]s_k = 6 }]\n"
	)
	withoutSite := strings.NewReplacer("bauteil = \"T1\"\n", "", "stelle = ", "# ").Replace
	for detail, typed := range map[string]string{
		notchOnJoist:   bearing + fmt.Sprintf(loads, "V"),
		tenonOnJoist:   fmt.Sprintf(loads, "V"),
		bearingOnJoist: bearing + fmt.Sprintf(loads, "F"),
		// V = q (2 − x) and M = q x (4 − x)/2 at x = 0.97 and 1.03 m
		holeInJoist: `einwirkung = [{ kategorie = "staendig", V_k = [2.06, 1.94], M_k = [2.9391, 3.0591] }, { kategorie = "schnee", V_k = [3.09, 2.91], M_k = [4.40865, 4.58865] }]`,
	} {
		twin := strings.Replace(withoutSite(detail), "h_ro = 170", "h_ro = 170, l_A = 970, l_v = 1040", 1) + basis + typed
		got, want := byID(t, onMember(t, joist, detail), "D").Summary().Verdict, valid(t, twin).Summary().Verdict
		isEqual := func(a, b trace.Check) bool { return a.ID == b.ID && math.Abs(a.Eta.Value-b.Eta.Value) < 1e-9 }
		if !slices.EqualFunc(got.Checks, want.Checks, isEqual) || brokenRules(got) != brokenRules(want) {
			t.Errorf("%s\ngot %v\nwant %v", detail, got.Checks, want.Checks)
		}
	}
}

func TestWhatADetailCannotSayOfItsMember(t *testing.T) {
	for detail, want := range map[string]string{
		notchOnJoist + "traeger.b = 120":                       "erbt die Position von Pos. T1",
		notchOnJoist + "nutzungsklasse = 2":                    "erbt die Position von Pos. T1",
		notchOnJoist + "holz.f_m_k = 20":                       "erbt die Position von Pos. T1",
		bearingOnJoist + "auflager.l = 200":                    "erbt die Position von Pos. T1",
		strings.Replace(holeInJoist, " }", ", l_A = 900 }", 1): "erbt die Position von Pos. T1",
		strings.Replace(notchOnJoist, `"B"`, `"C"`, 1):         "hat kein Auflager C",
		strings.Replace(notchOnJoist, `"T1"`, `"T9"`, 1):       "gibt es im Projekt nicht",
		strings.Replace(notchOnJoist, `"T1"`, `""`, 1):         "ist leer",
		strings.Replace(notchOnJoist, "stelle", "#", 1):        "Die Angabe fehlt",
		strings.Replace(notchOnJoist, "x = 70", "x = 40", 1):   "über die Ecke",
		strings.Replace(holeInJoist, "1000", "3990", 1):        "über dem Auflager B",
		strings.Replace(holeInJoist, "1000", "-500", 1):        "in keinem Feld",
		strings.Replace(holeInJoist, "h_d = 60, ", "", 1):      "Die Angabe fehlt",
	} {
		faults := onMember(t, joist, detail).Faults
		if len(faults) != 1 || !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("want one fault with %q, got %v\n%s", want, faults, detail)
		}
	}
}

func TestChecksumAndFirstPageHoldWhatIsInherited(t *testing.T) {
	given := byID(t, onMember(t, joist, notchOnJoist), "D")
	for _, change := range [][2]string{{"h = 400", "h = 420"}, {"f_v_k = 3", "f_v_k = 2.9"}, {"l = 100", "l = 110"}, {"q_k = 3", "q_k = 3.1"}, {"klasse = 2", "klasse = 1"}} {
		changed := byID(t, onMember(t, strings.Replace(joist, change[0], change[1], 1), notchOnJoist), "D")
		if changed.Summary().Checksum == given.Summary().Checksum || slices.Equal(changed.Settings(), given.Settings()) {
			t.Errorf("%q goes unnoticed", change)
		}
	}
	if inputs := fmt.Sprint(given.Trace().Inputs); !strings.Contains(inputs, "mm (Pos. T1)") {
		t.Error(inputs)
	}
}

func TestProposalsLeaveTheMemberAlone(t *testing.T) {
	heavy := strings.Replace(joist, "q_k = 3", "q_k = 7", 1)
	for _, detail := range []string{strings.Replace(notchOnJoist, "300", "200", 1), bearingOnJoist} {
		member := heavy
		if detail == bearingOnJoist {
			member = strings.Replace(joist, "q_k = 3", "q_k = 15", 1)
		}
		p := byID(t, onMember(t, member, detail), "D")
		proposals, obstacle := p.Propose()
		if p.Summary().Verdict.Passed || len(proposals) == 0 {
			t.Fatalf("%s: η = %v, %s", detail, p.Summary().Verdict.Eta(), obstacle)
		}
		for _, proposal := range proposals {
			if adopted := byID(t, onMember(t, member, proposal.TOML), "D"); !adopted.Summary().Verdict.Passed {
				t.Errorf("%s does not pass", proposal.TOML)
			}
		}
	}
	_, obstacle := byID(t, onMember(t, strings.Replace(joist, "q_k = 3", "q_k = 70", 1), tenonOnJoist), "D").Propose()
	if !strings.Contains(obstacle, "von Pos. T1; sie müssen dort geändert werden") {
		t.Error(obstacle)
	}
}

func TestTheFormOffersMembersAndSparesInheritedKeys(t *testing.T) {
	batch := onMember(t, joist, notchOnJoist)
	path := byID(t, batch, "D").Summary().File
	fields := func(text string) map[string]form.Field {
		byName := map[string]form.Field{}
		for _, section := range batch.Try(path, text).Sections {
			for _, field := range slices.Concat(section.Rows...) {
				byName[field.Name] = field
			}
		}
		return byName
	}
	free := edited(t, "notch-actions")
	if member := fields(free)["bauteil"]; len(member.Options) != 1 || member.Options[0].Value != "T1" {
		t.Errorf("%+v", member)
	}
	seated, err := Edit(path, free, form.Change{Action: form.Set, Name: "bauteil", Value: "T1"}, form.Change{Action: form.Set, Name: "stelle", Value: "A"})
	if faults := batch.Try(path, seated).Faults; err != nil || len(faults) > 0 {
		t.Fatalf("%v %v\n%s", err, faults, seated)
	}
	if supports := fields(seated)["stelle"].Options; len(supports) != 2 {
		t.Errorf("a single span offers %v", supports)
	}
	for _, name := range []string{"nutzungsklasse", "holz.klasse", "traeger.b", "auflager.l"} {
		if _, isAsked := fields(seated)[name]; isAsked {
			t.Errorf("the form asks for %s", name)
		}
	}
}

// twoSpans stands for a beam of two spans of 4 m with an overhang of 1 m on the left.
type twoSpans struct{ fullShear float64 }

func (m twoSpans) Find(string) (handover.Found, *input.Problem) {
	class := input.Setting{Key: timber.KeyClass, Display: "GL24h", TOML: `"GL24h"`}
	climate := input.Setting{Key: timber.Keys[0], TOML: "1"}
	return handover.Found{Source: m, ID: "T1", Passes: true, Settings: []input.Setting{climate, class}}, nil
}

func (twoSpans) Names() []string { return nil }

func (twoSpans) Cuts(string) iter.Seq[handover.Cut] { return slices.Values([]handover.Cut{}) }

func (m twoSpans) Body() handover.Body {
	return handover.Body{B: 120, H: 400, Class: "GL24h", ServiceClass: 1, Start: -1000, End: 8050, FullShear: m.fullShear}
}

func concentrated() action.Action {
	a := action.Named("A")
	a.IsConcentrated = true
	return a
}

func (twoSpans) Supports() (supports []handover.Support) {
	for i, name := range []string{"A", "B", "C"} {
		supports = append(supports, handover.Support{
			Name: name, X: 4000 * float64(i), IsEnd: name == "C", Length: 100, NearestLoad: math.Inf(1),
			Reactions: []handover.Reaction{
				{Action: action.Named("staendig"), Vertical: 1}, {Action: action.Named("A"), Vertical: 2}, {Action: action.Named("A"), Vertical: -0.5},
			},
			Concentrated: []handover.Reaction{{Action: concentrated(), Vertical: 3}, {Action: concentrated(), Vertical: -3}},
		})
	}
	return supports
}

func (twoSpans) Internal(_, _ float64) []handover.Internal {
	piece := func(a action.Action, shear, moment float64) handover.Internal {
		return handover.Internal{Action: a, Shear: [2]float64{shear, shear}, Moment: [2]float64{moment, moment}}
	}
	return []handover.Internal{
		piece(action.Named("staendig"), 1, 1), piece(action.Named("A"), 2, 1), piece(action.Named("A"), -2, 1),
		piece(concentrated(), 4, 4), piece(concentrated(), -1, 4),
	}
}

func TestDetailsOnAContinuousMember(t *testing.T) {
	const bare = "nutzungsklasse = 1\nholz.klasse = \"GL24h\"\ntraeger = { b = 120, h = 400 }\n"
	at := func(detail, place string) string {
		head, rest, _ := strings.Cut(detail, "stelle = ")
		_, rest, _ = strings.Cut(rest, "\n")
		return head + "stelle = " + place + "\n" + rest
	}
	bareNotch := "art = \"ausklinkung\"\nausklinkung = { h_ef = 300, x = 70 }\n" + bare
	bareHole := "art = \"durchbruch\"\ndurchbruch = { form = \"rund\", h_d = 60, h_ro = 170, l_A = 600, l_v = 700 }\n" + bare
	for _, c := range []struct {
		detail         string
		fullShear      float64
		symbol         string
		value          float64
		warning, fault string
	}{
		{detail: at(notchOnJoist, `"C"`), symbol: "V_d", value: 1.35 + 1.5*3},
		{detail: at(notchOnJoist, `"C"`), fullShear: 1.1, warning: "querkraft-abgemindert"},
		{detail: at(notchOnJoist, `"A"`), fault: "braucht ein Endauflager"},
		{detail: at(tenonOnJoist, `"B"`), fault: "braucht ein Endauflager"},
		{detail: at(bearingOnJoist, `"A"`), symbol: "l_A_ef", value: 160},
		{detail: at(bearingOnJoist, `"B"`), symbol: "l_A_ef", value: 160},
		{detail: at(bearingOnJoist, `"C"`), symbol: "l_A_ef", value: 130},
		{detail: at(holeInJoist, "-500"), symbol: "V_d", value: 1.35 + 1.5*4},
		{detail: at(holeInJoist, "6000"), fullShear: 1.1, warning: "querkraft-abgemindert"},
		{detail: at(holeInJoist, "4010"), fault: "über dem Auflager B"},
		{detail: bareNotch + takeover("T1", `auflager = "C"`), symbol: "V_d", value: 1.35 + 1.5*2},
		{detail: bareNotch + takeover("T1", `auflager = "B"`), warning: "kein-endauflager"},
		{detail: bareNotch + "auflager.l = 120\n" + takeover("T1", `auflager = "C"`), warning: "anderes-auflager"},
		{detail: bareNotch + "auflager = { l = 100, l_e = 30 }\n" + takeover("T1", `auflager = "C"`), warning: "anderes-auflager"},
		{detail: bareHole + takeover("T1", "x = 6000"), symbol: "V_d", value: 1.35 + 1.5*2},
		{detail: bareHole + takeover("T1", "x = -700"), warning: "durchbruch-lage"},
	} {
		within := kinds
		within.Sources = twoSpans{c.fullShear}
		p, verdict, faults := within.Read(tomlfile.Parse("D.toml", []byte(c.detail)), "D")
		if c.fault != "" || p == nil {
			if len(faults) != 1 || c.fault == "" || !strings.Contains(faults[0].Text, c.fault) {
				t.Errorf("want %q, got %v\n%s", c.fault, faults, c.detail)
			}
			continue
		}
		values, _ := outline.Calculation(p)
		if warningIDs(verdict) != c.warning || math.Abs(values[c.symbol]-c.value) > 1e-9 {
			t.Errorf("%s = %v, warnings %q\n%+v", c.symbol, values[c.symbol], warningIDs(verdict), c)
		}
	}
}

// The first line of each file says what its right outcome is.
func TestLoadsThatWereLostAtDetails(t *testing.T) {
	for _, c := range []struct {
		path, id string
		eta      float64 // 0 if it does not matter
		passes   bool
		warning  string
	}{
		{"hole-half-span", "D1", 0, false, ""},
		{"imposed-relief-notch.toml", "imposed-relief-notch", 1.21, false, ""},
		{"last-beside-takeover", "A1", 0.67, true, "last-nicht-addiert"},
		{"notch-inside-bearing", "A1", 0.85, true, "ecke-im-auflager"},
		{"seat-slope", "K1", 0, true, "waagerechte-quelle"},
	} {
		batch, err := Load(t.Context(), nil, filepath.Join("testdata", "faults", "loads", c.path))
		if err != nil {
			t.Fatal(err)
		}
		v := byID(t, batch, c.id).Summary().Verdict
		if v.Passed != c.passes || c.eta != 0 && math.Abs(v.Eta()-c.eta) > 0.01 || !strings.Contains(warningIDs(v), c.warning) {
			t.Errorf("%s: passed %v with %v, warnings %q", c.path, v.Passed, v.Eta(), warningIDs(v))
		}
	}
}
