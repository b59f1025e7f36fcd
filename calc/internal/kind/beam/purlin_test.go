package beam_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/internal/kind/membertest"
)

// The values come from a calculation made apart from this program.
func TestPurlinAndFireReferenceCases(t *testing.T) {
	for name, want := range map[string]Values{
		"purlin":    {"biegung": 0.601, "schub": 0.264, "w_inst": 0.254, "w_net_fin": 0.216, "w_fin": 0.248},
		"beam-fire": {"biegung": 0.835, "schub": 0.755, "brand": 0.443, "w_inst": 0.439, "w_net_fin": 0.39, "w_fin": 0.39},
	} {
		got, verdict := bench.Run(t, Edited(t, name))
		ExpectRounded(t, got, want)
		if !verdict.Passed {
			t.Errorf("%s: %s", name, verdict.Reason())
		}
	}
}

func TestAPurlinThatIsNotTurnedIsABeam(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := membertest.Draw(t)
		input := strings.Replace(m.Input(), "[system]\n", "[system]\ndrehung = 0\n", 1)
		beam, purlin := parsed(t, m.Input()), parsed(t, input)
		ExpectSame(t, utilisations(purlin), utilisations(beam), 1e-12, input)
		ExpectSame(t, m.Totals(reactions(purlin)), m.Totals(reactions(beam)), 1e-12, input)
	})
}

func TestATurnedPurlinIsABeamUnderBothComponents(t *testing.T) {
	const turn, load = 25.0, 2.0
	sin, cos := math.Sincos(turn * math.Pi / 180)
	level := membertest.Member{
		Timber: membertest.C24, ServiceClass: 2, B: 120, H: 220, Spans: []float64{4200, 3600}, RightArm: 700, OmitsSelfWeight: true,
	}
	turned := level
	turned.Turn, turned.Loads = turn, []membertest.Load{{Category: membertest.Permanent, Size: load}}
	level.Loads = []membertest.Load{
		{Category: membertest.Permanent, Size: load * cos},
		{Category: membertest.Permanent, Size: load * sin, Direction: membertest.Horizontal},
	}
	ExpectSame(t, utilisations(parsed(t, turned.Input())), utilisations(parsed(t, level.Input())), 1e-6, turned.Input())
}

func TestASectionThatBurnsAwayFails(t *testing.T) {
	// After 90 minutes glulam has lost 70 mm on each side.
	bench.Limits(t, Edited(t, "beam-fire", "dauer = 30", "dauer = 90"), []Limit{{Old: "b = 140", Inside: "b = 141", Outside: "b = 140", Want: "brand"}})
}

func TestASlenderPurlinIsWarnedOf(t *testing.T) {
	slender := Edited(t, "purlin", "b = 120", "b = 60", "e = 1500", "e = 1500, gabel = true")
	bench.Limits(t, slender, []Limit{{Old: "h = 200", Inside: "h = 240", Outside: "h = 241", Want: "viermal so hoch"}})
}

func TestRefusalsOfPurlinAndFire(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "beam-fire", Old: "dauer = 30", New: "dauer = 120", Want: "90"},
		{Case: "beam-fire", Old: "seiten = 3", New: "seiten = 2", Want: "3"},
		{Case: "beam-fire", Old: ", halterung = false", New: "", Want: "Halterungen"},
		{Case: "purlin", Old: "drehung = 20", New: "drehung = 76", Want: "75"},
	})
}
