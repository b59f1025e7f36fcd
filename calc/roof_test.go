package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

const (
	inC24      = "nutzungsklasse = 1\nholz.klasse = \"C24\"\n"
	pinnedFoot = `stuetze = { b = 120, h = 140, l = 2500, lagerung = "pendel" }` + "\n"
	fixedFoot  = `stuetze = { b = 200, h = 200, l = 2500, lagerung = "eingespannt" }` + "\n"
	deadOnPost = `einwirkung = [{ kategorie = "staendig", F_k = 10 }]` + "\n"
	levelBeam  = "art = \"traeger\"\n" + inC24 + "traeger = { b = 80, h = 200 }\nsystem = { l = 3000, l_kipp = 0%s }\n" +
		"einwirkung = [{ kategorie = \"staendig\", q_k = 1 }%s]\n"
)

// roofSources are members by their numbers. The rafter's support A holds the wind's horizontal force.
var roofSources = map[string]string{
	"Sparren": "art = \"sparren\"\n" + inC24 + "sparren = { b = 80, h = 200, neigung = 30 }\n" +
		"system = { tragwerk = \"pfettendach\", l = [3000, 2500], e = 800, l_kipp = 0 }\n" +
		`einwirkung = [{ kategorie = "staendig", p_k = 1 }, { kategorie = "schnee", p_k = 0.7 }, { kategorie = "wind", p_k = 0.5 }]` + "\n",
	"Pendel":  "art = \"stuetze\"\n" + inC24 + pinnedFoot + deadOnPost,
	"Mast":    "art = \"stuetze\"\n" + inC24 + fixedFoot + deadOnPost,
	"Gedreht": strings.Replace(fmt.Sprintf(levelBeam, ", drehung = 10", ""), "3000", "[3000, 3000]", 1),
	"Zug":     fmt.Sprintf(levelBeam, "", `, { kategorie = "wind", N_k = 5 }`),
	"Seite":   fmt.Sprintf(levelBeam, "", `, { kategorie = "wind", q_k = 0.1, richtung = "waagerecht" }`),
	"Brand":   fmt.Sprintf(levelBeam, "", "") + "brand = { dauer = 30, seiten = 3, halterung = true }\n",
}

// underRoof loads a position "D" beside one of the roofSources.
func underRoof(t *testing.T, source, taker string) *Batch {
	t.Helper()
	return loadFolder(t, map[string]string{source + ".toml": roofSources[source], "D.toml": taker})
}

func TestADetailDropsNoForceOfItsSource(t *testing.T) {
	const (
		section = inC24 + "traeger = { b = 80, h = 200 }\n"
		notch   = "art = \"ausklinkung\"\nausklinkung = { h_ef = 160, x = 50 }\n"
		tenon   = "art = \"zapfen\"\nzapfen = { h_z = 70, h_u = 65, l_z = 50 }\n"
		hole    = "art = \"durchbruch\"\ndurchbruch = { form = \"rund\", h_d = 30, h_ro = 85%s }\n"
		bearing = "art = \"auflager\"\nauflager = { l = %d%s }\n"
		seat    = "art = \"kerve\"\n" + inC24 + "sparren = { b = 80, h = 200, neigung = %d }\npfette.b = 140\nkerve = { t = 30%s }\n"
		asSill  = `, lagerung = "schwelle", lage = "innen"`
	)
	sill := fmt.Sprintf(bearing, 140, asSill) + "nutzungsklasse = 1\nholz.klasse = \"D30\"\ntraeger = { b = 120, h = 80 }\n"
	bareHole := fmt.Sprintf(hole, ", l_A = 985, l_v = 985") + section
	for _, c := range []struct {
		source, detail, link string // the link is a takeover's keys, or else a "stelle"
		fault, warnings      string
	}{
		{"Sparren", notch, `stelle = "A"`, "[kerve]", ""},
		{"Sparren", fmt.Sprintf(bearing, 100, ""), `stelle = "B"`, "[kerve]", ""},
		{"Sparren", fmt.Sprintf(seat, 30, ""), `stelle = "B"`, "[kerve]", ""},
		{"Sparren", bareHole, "x = 1000", "ist ein Sparren", ""},
		{"Sparren", tenon + section, `auflager = "C"`, "", "geneigte-quelle"},
		{"Sparren", fmt.Sprintf(seat, 30, `, lage = "oben"`), `auflager = "C"`, "", ""},
		{"Sparren", fmt.Sprintf(seat, 35, ""), `auflager = "C"`, "", "andere-neigung andere-lage"},
		{"Sparren", fmt.Sprintf(seat, 30, `, lage = "mitte"`), `auflager = "B"`, "", "schnittgroessen-des-sparrens"},
		{"Sparren", fmt.Sprintf(seat, 30, `, lage = "mitte"`), `auflager = "A"`, "", "andere-lage waagerechte-kraft-am-detail"},
		{"Sparren", fmt.Sprintf(bearing, 60, ", winkel = 60") + section, `auflager = "C"`, "", "andere-lage-am-sparren"},
		{"Sparren", sill, `auflager = "B"`, "", ""},
		{"Pendel", sill, `auflager = "A"`, "", ""},
		{"Pendel", strings.Replace(sill, "140", "160", 1), `auflager = "A"`, "", "kleinerer-stuetzenfuss"},
		{"Pendel", fmt.Sprintf(bearing, 100, ""), `stelle = "A"`, "ist eine Stütze", ""},
		{"Pendel", notch + section, `auflager = "A"`, "ist eine Stütze", ""},
		{"Mast", sill, `auflager = "A"`, "", "einspannmoment-am-detail"},
		{"Gedreht", notch, `stelle = "A"`, "gedreht", ""},
		{"Gedreht", tenon + section, `auflager = "A"`, "gedreht", ""},
		{"Gedreht", sill, `auflager = "B"`, "", ""},
		{"Zug", notch, `stelle = "A"`, "", "normalkraft-am-detail"},
		{"Zug", bareHole, "x = 1000", "", "normalkraft-am-detail"},
		{"Seite", tenon, `stelle = "A"`, "", "waagerechte-kraft-am-detail"},
		{"Seite", fmt.Sprintf(hole, ""), "stelle = 1000", "", "seitenlast-am-detail"},
		{"Brand", notch, `stelle = "A"`, "", "detail-im-brand"},
		{"Brand", sill, `auflager = "A"`, "", "detail-im-brand"},
	} {
		text := c.detail + takeover(c.source, c.link)
		if strings.HasPrefix(c.link, "stelle") {
			text = c.detail + "bauteil = \"" + c.source + "\"\n" + c.link
		}
		batch := underRoof(t, c.source, text)
		if faults := fmt.Sprint(batch.Faults); c.fault != "" || len(batch.Faults) > 0 {
			if c.fault == "" || !strings.Contains(faults, c.fault) {
				t.Errorf("want the fault %q, got %s\n%s", c.fault, faults, text)
			}
			continue
		}
		var ids []string
		for _, w := range byID(t, batch, "D").Summary().Verdict.Messages {
			if w.ID != "quelle-nicht-erfuellt" && w.ID != "haupttraeger-fehlt" {
				ids = append(ids, w.ID)
			}
		}
		if got := strings.Join(ids, " "); got != c.warnings {
			t.Errorf("want the warnings %q, got %q\n%s", c.warnings, got, text)
		}
	}
}

func TestARidgePurlinSaysHowManySlopesItCarries(t *testing.T) {
	purlin := fmt.Sprintf(levelBeam, "", "")
	for keys, isRefused := range map[string]bool{`auflager = "C"`: true, "auflager = \"C\"\nfaktor = 1": false, `auflager = "B"`: false} {
		faults := underRoof(t, "Sparren", purlin+takeover("Sparren", keys)).Faults
		if strings.Contains(fmt.Sprint(faults), "faktor = 2") != isRefused || len(faults) > 0 != isRefused {
			t.Errorf("%s: %v", keys, faults)
		}
	}
}

// Wind of 0.5 kN/m² on a strip of 0.8 m presses horizontally on the rafter's rise of 5.5 m · tan 30°.
func TestTheLoadPathFollowsHorizontalForces(t *testing.T) {
	purlin, post := fmt.Sprintf(levelBeam, "", ""), "art = \"stuetze\"\n"+inC24
	for _, c := range []struct {
		taker, keys      string
		leaves, isSpread bool
	}{
		{purlin, "", false, true},
		{purlin, "waagerecht = false", true, true},
		{post + pinnedFoot, "", true, false},
		{post + fixedFoot, `richtung = "h"`, false, false},
	} {
		batch := underRoof(t, "Sparren", c.taker+takeover("Sparren", "auflager = \"A\"\n"+c.keys))
		if link := byID(t, batch, "D").PathNode().Links[0]; link.LeavesHorizontal != c.leaves || link.IsSpread != c.isSpread {
			t.Errorf("%+v\n%s%s", link, c.taker, c.keys)
		}
		var horizontal []float64
		for _, r := range byID(t, batch, "Sparren").Reactions() {
			horizontal = append(horizontal, r.Horizontal)
		}
		horizontal = slices.DeleteFunc(horizontal, func(force float64) bool { return force == 0 })
		if want := 0.5 * 0.8 * 5.5 / math.Sqrt(3); len(horizontal) != 1 || math.Abs(math.Abs(horizontal[0])-want) > 1e-9 {
			t.Errorf("the horizontal forces are %v, want only %v", horizontal, want)
		}
	}
}

func TestAMemberInFireDoesNotDenyIt(t *testing.T) {
	for source, isDenied := range map[string]bool{"Brand": false, "Zug": true} {
		if body := fmt.Sprint(valid(t, roofSources[source]).Trace().Body); strings.Contains(body, "Brand, Erdbeben") != isDenied {
			t.Errorf("%s: want fire to be left out: %v", source, isDenied)
		}
	}
}
