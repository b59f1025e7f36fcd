package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

func takeover(id, keys string) string {
	return "[[uebernahme]]\nposition = \"" + id + "\"\n" + keys + "\n"
}

func beamTaking(t *testing.T, id, source string) string {
	return unloaded(edited(t, "beam", "T1", id)) + takeover(source, "auflager = \"A\"\nx = 1500")
}

func byID(t *testing.T, batch *Batch, id string) *Position {
	t.Helper()
	i := slices.IndexFunc(batch.Positions, func(p *Position) bool { return p.Summary().ID == id })
	if i < 0 {
		t.Fatalf("no %s: %v", id, batch.Faults)
	}
	return batch.Positions[i]
}

// The beam of the case has g = 1.8 · 0.625 + 4.2 · 0.12 · 0.26, q = 2 · 0.625 over 4.5 m, and 4 kN of snow at 1.5 m.
func TestLoadsAreHandedOn(t *testing.T) {
	const g, q = 1.8*0.625 + 4.2*0.12*0.26, 1.25
	batch := loadFolder(t, map[string]string{
		"projekt.toml": "", "z/beam.toml": edited(t, "beam"), "next.toml": beamTaking(t, "T2", "t1"),
		"a/notch.toml": unloaded(edited(t, "notch-actions")) + takeover("T1", "auflager = \"B\"\nfaktor = 2"),
		"hole.toml":    unloaded(edited(t, "hole-round", "position = ", "position = \"H\"\n#")) + takeover("T1", "x = 1000"),
	})
	near := func(name string, got, want float64) {
		if math.Abs(got-want) > 1e-9 {
			t.Errorf("%s is %v, want %v", name, got, want)
		}
	}
	notch := byID(t, batch, "A9")
	near("the notch's force", results(notch)["V_d"], 2*(1.35*g+1.5*q)*2.25)
	near("snow on the next beam", byID(t, batch, "T2").Reactions()[2].Force, 4*(2.0/3)*(2.0/3))
	hole := byID(t, batch, "H")
	near("the shear at the left edge", hole.Combinations()[0].Loads[0].Value, (1.35*g+1.05*q)*(2.25-0.94)+1.5*8/3)
	if warnings := strings.Join(hole.Summary().Verdict.Warnings, " "); !strings.Contains(warnings, "weicht von dem der Pos. T1 ab") {
		t.Error(warnings)
	}
	alone, _ := Load(t.Context(), nil, notch.Summary().File)
	if len(alone.Positions) != 1 || alone.Positions[0].Summary().Checksum != notch.Summary().Checksum {
		t.Errorf("asked for alone: %v", alone.Faults)
	}
}

func TestTimberClimateAndFactorAreHeldAgainstTheBeam(t *testing.T) {
	const (
		section = "traeger.b = 120\ntraeger.h = 260\n"
		notch   = "art = \"ausklinkung\"\n" + section + "ausklinkung.h_ef = 200\nausklinkung.x = 60\n"
		bearing = "art = \"auflager\"\ntraeger.b = 200\ntraeger.h = 260\nauflager.l = 100\n"
		rafter  = "art = \"kerve\"\nsparren = {b = 120, h = 260, neigung = 30}\nkerve.t = 30\npfette.b = 160\n"
		joint   = "art = \"versatz\"\nstrebe = {b = 140, h = 160, winkel = 15}\ngurt = {b = 140, h = 220}\nversatz = {form = \"stirn\", t_v = 40, l_v = 300}\n"
	)
	for _, c := range []struct {
		detail, class, factor, warning string
		isWarned                       bool
	}{
		{notch, "GL24h", "1", "besteht aus C24", true}, {notch, "C24", "1", "besteht aus", false},
		{bearing, "C24", "1", "weicht von dem", true}, {bearing + "auflager.lagerung = \"schwelle\"\n", "C24", "1", "weicht von dem", false},
		{bearing + "auflager.lage = \"innen\"\n", "C24", "1", "liegt in Nutzungsklasse 2", true}, {rafter, "C24", "1", "liegt in Nutzungsklasse 2", true},
		{joint, "C24", "3.8", "= 3,86", true}, {joint, "C24", "3.86", "als Strebenkraft", false}, // 1/sin 15°
	} {
		batch := loadFolder(t, map[string]string{
			"beam.toml": edited(t, "beam", "nutzungsklasse = 1", "nutzungsklasse = 2"),
			"D.toml":    "nutzungsklasse = 1\nholz.klasse = \"" + c.class + "\"\n" + c.detail + takeover("T1", "auflager = \"A\"\nfaktor = "+c.factor),
		})
		if warnings := strings.Join(byID(t, batch, "D").Summary().Verdict.Warnings, " "); strings.Contains(warnings, c.warning) != c.isWarned {
			t.Errorf("%+v: %s", c, warnings)
		}
	}
}

func TestABadSourceIsNamed(t *testing.T) {
	for want, files := range map[string][]string{
		"T2 übernimmt Lasten aus Pos. T1. Diese Position gibt es": {},
		"hat einen Eingabefehler":                                 {edited(t, "beam", "b = 120", "b = x")},
		"ist mit aktiv = false":                                   {"aktiv = false\n" + edited(t, "beam")},
		"ist kein Träger":                                         {edited(t, "notch-actions", "A9", "T1")},
		"mehrfach vergeben":                                       {edited(t, "beam"), edited(t, "beam")},
		"Kreis: T2 ← T1 ← T3 ← T2":                                {beamTaking(t, "T1", "T3"), beamTaking(t, "T3", "T2")},
	} {
		folder := map[string]string{"taker.toml": beamTaking(t, "T2", "T1")}
		for i, text := range files {
			folder[fmt.Sprint(i, ".toml")] = text
		}
		if faults := fmt.Sprint(loadFolder(t, folder).Faults); !strings.Contains(faults, want) {
			t.Errorf("want %q in %s", want, faults)
		}
	}
}

func TestADraftCannotCloseACircle(t *testing.T) {
	batch := loadFolder(t, map[string]string{"1.toml": edited(t, "beam"), "2.toml": beamTaking(t, "T2", "T1")})
	if faults := fmt.Sprint(batch.Try(byID(t, batch, "T1").Summary().File, beamTaking(t, "T1", "T2")).Faults); !strings.Contains(faults, "T1 ← T2 ← T1") {
		t.Error(faults)
	}
}

func TestADetailIsHeldAgainstItsBeam(t *testing.T) {
	batch := loadFolder(t, map[string]string{
		"1.toml": edited(t, "beam", "x = 1500", `x = "30 cm"`, "nutzungsklasse = 1", "nutzungsklasse = 2"),
		"n.toml": unloaded(edited(t, "notch-actions")) + "[auflager]\nl = 100\n" + takeover("T1", `auflager = "A"`),
	})
	warnings := trace.Plain(strings.Join(byID(t, batch, "A9").Summary().Verdict.Warnings, " "))
	for _, want := range []string{"160/300 weicht", "liegt in Nutzungsklasse 2", "Einzellast 250 mm neben"} {
		if !strings.Contains(warnings, want) {
			t.Errorf("no %q in %s", want, warnings)
		}
	}
}

func TestDoubtfulSourcesAreWarnings(t *testing.T) {
	windy := func(id, first, second string) string {
		return edited(t, "beam", "T1", id, "", fmt.Sprint(kindtest.Entry{Category: "wind", Variant: first}, "q_k = 1\n", kindtest.Entry{Category: "wind", Variant: second}, "q_k = 9"))
	}
	batch := loadFolder(t, map[string]string{
		"1.toml": windy("T1", "links", "rechts"), "2.toml": windy("T2", "West", "Ost"),
		"n.toml": unloaded(edited(t, "notch-actions")) + takeover("T1", `auflager = "A"`) + takeover("T2", `auflager = "A"`),
	})
	warnings := strings.Join(byID(t, batch, "A9").Summary().Verdict.Warnings, " ")
	if !strings.Contains(warnings, "Pos. T1, deren Lasten übernommen sind, ist nicht erfüllt") {
		t.Error(warnings)
	}
	// Both beams have 9 kN/m of wind in one of their cases, and these meet although their names differ.
	const g = 1.8*0.625 + 4.2*0.12*0.26
	least := 2 * (1.35*g + 1.5*9) * 2.25
	if got := results(byID(t, batch, "A9"))["V_d"]; got < least {
		t.Errorf("V_d = %v, want at least %v", got, least)
	}
}

func TestALongCircleIsToldInFewWords(t *testing.T) {
	const size = 300
	files := map[string]string{"outside.toml": beamTaking(t, "X", "K0")}
	for i := range size {
		files[fmt.Sprint(i, ".toml")] = beamTaking(t, fmt.Sprint("K", i), fmt.Sprint("K", (i+1)%size))
	}
	batch := loadFolder(t, files)
	faults := fmt.Sprint(batch.Faults)
	if len(batch.Positions) > 0 || strings.Count(faults, "mit 300 Positionen") != size || !strings.Contains(faults, "Kreis: K7 ← K8 ← … ← K7,") ||
		!strings.Contains(faults, "Pos. X übernimmt Lasten aus Pos. K0. Diese hat einen Eingabefehler") {
		t.Error(faults)
	}
}
