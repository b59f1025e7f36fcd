package beam_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

const bareBeam = `art = "traeger"
nutzungsklasse = 1
holz = { klasse = "C24" }
`

func TestARailingMustBendItsOverhangDown(t *testing.T) {
	const balcony = bareBeam + `traeger = { b = 120, h = 220 }
system = { l = 3000, kragarm_links = 1000, kragarm_rechts = 1000, e = 625, l_kipp = 0, verankerung = 5 }
[[einwirkung]]
kategorie = "staendig"
p_k = 0.5
[[einwirkung]]
kategorie = "Z"
p_k = 4
`
	rail := func(size, x string) string {
		return "[[einwirkung]]\nkategorie = \"Z\"\nM_k = " + size + "\nx = " + x + "\n"
	}
	for name, c := range map[string]struct {
		rails string
		warns bool
	}{
		"both":           {rail("-0.3", "-1000") + rail("0.3", "4000"), false},
		"only the right": {rail("0.3", "4000"), true},
		"on the support": {rail("-0.3", "0") + rail("0.3", "4000"), true},
		"permanent":      {strings.Replace(rail("-0.3", "-1000"), "Z", "staendig", 1) + rail("0.3", "4000"), true},
		"wrong sign":     {rail("0.3", "-1000") + rail("0.3", "4000"), true},
	} {
		if got := warningIDs(parsed(t, balcony+c.rails)); (got == "gelaender-fehlt") != c.warns || !c.warns && got != "" {
			t.Errorf("%s: the warnings are %q", name, got)
		}
	}
}

func TestAGalleryWarnsOnlyIfARailingWouldFailIt(t *testing.T) {
	const gallery = bareBeam + `traeger = { b = 100, h = 180 }
system = { l = 2400, kragarm_rechts = 1750, e = 625, l_kipp = 0, verankerung = 4 }
[[einwirkung]]
kategorie = "staendig"
p_k = 0.5
[[einwirkung]]
kategorie = "A3"
p_k = 2
`
	if got := warningIDs(parsed(t, gallery)); !strings.Contains(got, "gelaender-fehlt") {
		t.Errorf("the warnings are %q", got)
	}
	if got := warningIDs(parsed(t, strings.Replace(gallery, "h = 180", "h = 200", 1))); got != "" {
		t.Errorf("with room for a railing, the warnings are %q", got)
	}
}

func TestAGirderIsHeldAgainstItsJoists(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "D", bareBeam+`traeger = { b = 160, h = 280 }
system = { l = 4000, e = 2000, l_kipp = 0 }
auflager = { l = 120, b = 60 }
[[einwirkung]]
kategorie = "staendig"
p_k = 1
[[einwirkung]]
kategorie = "A3"
p_k = 2
`)
	girder := func(rest string) string {
		return strings.Replace(bareBeam, "C24", "GL24h", 1) + rest + "\n[[uebernahme]]\nposition = \"D\"\nauflager = \"A\"\n"
	}
	write(t, folder, "narrow", girder("traeger = { b = 60, h = 600 }\nsystem = { l = 6500, l_kipp = 625 }"))
	write(t, folder, "quiet", girder("traeger = { b = 160, h = 480 }\nsystem = { l = 6500, l_kipp = 2000 }\nschwingung = { anforderung = \"normal\" }"))
	positions := loaded(t, folder)
	for _, id := range []string{"halterung-enger-als-balken", "schmaler-als-auflager"} {
		if got := warningIDs(positions["narrow"]); !strings.Contains(got, id) {
			t.Errorf("the warnings %q lack %s", got, id)
		}
	}
	frequency := func(modulus, b, h, span, weight float64) float64 {
		return math.Pi / (2 * span * span) * math.Sqrt(modulus*1e6*b*h*h*h/12/(weight*1000/9.81))
	}
	joistWeight := 2 + 4.2*0.16*0.28
	joist, own := frequency(11000, 0.16, 0.28, 4, joistWeight), frequency(11500, 0.16, 0.48, 6.5, joistWeight+4.2*0.16*0.48)
	if got, want := utilisations(positions["quiet"])["frequenz"], 6*math.Hypot(1/joist, 1/own); !IsNear(got, want, 1e-4) {
		t.Errorf("frequenz is %v, want %v", got, want)
	}
}

// slope is a rafter at 45° over 3 m on plan, held at the ridge. A wind of p gives it a horizontal force of 3 p.
func slope(wind string) string {
	return `art = "sparren"
nutzungsklasse = 1
holz = { klasse = "C24" }
sparren = { b = 80, h = 200, neigung = 45 }
kerve = { t = 50 }
pfette = { b = 160 }
system = { tragwerk = "pfettendach", l = 3000, e = 1000, l_kipp = 0, fest = "B" }
[[einwirkung]]
kategorie = "staendig"
p_k = 2
[[einwirkung]]
kategorie = "schnee"
p_k = 3
[[einwirkung]]
kategorie = "wind"
p_k = ` + wind + "\n"
}

func TestTheWindOnTwoSlopesAddsUp(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "L", slope("0.5"))
	write(t, folder, "R", slope("-0.4"))
	const takes = "[[uebernahme]]\nposition = \"%s\"\nauflager = \"B\"\nfaktor = 1\n%s\n"
	write(t, folder, "ridge", bareBeam+"traeger = { b = 200, h = 300 }\nsystem = { l = 4000 }\n"+fmt.Sprintf(takes+takes, "L", "", "R", ""))
	write(t, folder, "post", strings.Replace(bareBeam, "traeger", "stuetze", 1)+"stuetze = { b = 200, h = 200, l = 2000, lagerung = \"eingespannt\" }\n"+
		fmt.Sprintf(takes+takes, "L", `richtung = "h"`, "R", `richtung = "h"`))
	write(t, folder, "typed", bareBeam+"traeger = { b = 200, h = 300 }\nsystem = { l = 4000 }\n"+fmt.Sprintf(takes, "L", "")+
		"[[einwirkung]]\nkategorie = \"wind\"\nq_k = -1.2\nrichtung = \"waagerecht\"\n")
	positions := loaded(t, folder)
	for id, want := range map[string]float64{"typed": (3*0.5 + 1.2) * 4 / 2, "ridge": 3 * (0.5 + 0.4) * 4 / 2, "post": 3 * (0.5 + 0.4)} {
		got := 0.0
		for _, r := range positions[id].PathNode().Reactions {
			if r.Support == "A" {
				got += r.Horizontal
			}
		}
		if !IsNear(got, want, 1e-6) {
			t.Errorf("%s gives %v kN horizontally, want %v", id, got, want)
		}
	}
}

func TestAPurlinIsHeldAgainstTheSeatsOfItsRafters(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "S", slope("0.5"))
	write(t, folder, "P", bareBeam+"traeger = { b = \"20 mm\", h = 80 }\nsystem = { l = 4000 }\n[[uebernahme]]\nposition = \"S\"\nauflager = \"A\"\nfaktor = 1\n")
	if got := warningIDs(loaded(t, folder)["P"]); !strings.Contains(got, "schmaler-als-auflager") {
		t.Errorf("the warnings are %q", got)
	}
}

func TestACompressedBeamMayCreepUnderLess(t *testing.T) {
	const strut = `art = "traeger"
nutzungsklasse = 2
holz = { klasse = "C24" }
traeger = { b = 120, h = 120 }
system = { l = 3000, eigengewicht = false, Q_k = 0 }
[[einwirkung]]
kategorie = "staendig"
N_k = -22
[[einwirkung]]
kategorie = "schnee"
N_k = -18
[[einwirkung]]
kategorie = "wind"
q_k = 1
`
	if got := warningIDs(parsed(t, strut)); !strings.Contains(got, "kriechen-teillast") {
		t.Errorf("the warnings are %q", got)
	}
}

func TestCloseJoistsHoldAGirderThatAlsoCarriesWideOnes(t *testing.T) {
	folder := t.TempDir()
	joist := func(spacing string) string {
		return bareBeam + "traeger = { b = 160, h = 280 }\nsystem = { l = 4000, e = " + spacing + " }\n[[einwirkung]]\nkategorie = \"staendig\"\np_k = 1.5\n"
	}
	write(t, folder, "close", joist("625"))
	write(t, folder, "wide", joist("5000"))
	const girder = bareBeam + "traeger = { b = 60, h = 500 }\nsystem = { l = 5000, l_kipp = 625 }\n[[uebernahme]]\nposition = \"wide\"\nauflager = \"A\"\nx = 2500\n"
	write(t, folder, "alone", girder)
	write(t, folder, "held", girder+"[[uebernahme]]\nposition = \"close\"\nauflager = \"A\"\n")
	positions := loaded(t, folder)
	for id, warns := range map[string]bool{"alone": true, "held": false} {
		if got := warningIDs(positions[id]); strings.Contains(got, "halterung-enger-als-balken") != warns {
			t.Errorf("%s: the warnings are %q", id, got)
		}
	}
}
