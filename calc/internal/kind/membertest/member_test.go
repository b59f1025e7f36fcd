package membertest

import (
	"math"
	"testing"
)

func expectNear(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

// Limtreboka, example 3, prints these values for two spans of 15 m.
func TestTheBarAgreesWithAPublishedExample(t *testing.T) {
	m := Member{Timber: Timber{E: 13000, G: 650}, B: 190, H: 1215, Spans: []float64{15000, 15000}}
	load := m.spread(Load{Size: 1})
	expectNear(t, "M_B", m.bar().solve(load).moment(15000), -27.06, 0.005)
	expectNear(t, "w", m.bar().solve(load).deflection(6600), 1.00, 0.005)
	m.OmitsShearStrain = true
	expectNear(t, "M_B without shear strain", m.bar().solve(load).moment(15000), -28.125, 1e-9)
}

// The values are those of the reference case beam-continuous, which was calculated apart from this package.
func TestTheChecksAgreeWithASecondCalculation(t *testing.T) {
	m := Member{
		Timber: C24, ServiceClass: 1, B: 100, H: 240, Spans: []float64{4400, 3200}, RightArm: 1000, HeldAbove: new(0.0),
		Loads: []Load{{Category: Permanent, Size: 1.5 * 0.625}, {Category: "A", Size: 2.8 * 0.625}},
	}
	got := m.Verify()
	for id, want := range (Utilisations{"biegung": 0.531, "schub": 0.413, "w_inst": 0.501, "w_net_fin": 0.425, "w_fin": 0.44}) {
		expectNear(t, id, got[id], want, 0.001)
	}
}

func TestTheFrequencyOfASingleSpanIsThatOfTheTextbook(t *testing.T) {
	m := Member{Timber: C24, B: 120, H: 200, Spans: []float64{4000}, OmitsSelfWeight: true, Loads: []Load{{Category: Permanent, Size: 0.981}}}
	expectNear(t, "f_1", m.Frequency(), math.Pi/(2*4*4)*math.Sqrt(11000*80/100.0), 0.001)
}

// The values are those of the reference cases rafter, purlin and beam-fire, which were calculated apart from this package.
func TestRafterPurlinAndFireAgreeWithASecondCalculation(t *testing.T) {
	subordinate := []float64{200, 250, 150}
	area := func(category, variant string, size float64) Load {
		return Load{Category: category, Variant: variant, Size: size, IsPerArea: true}
	}
	gl24h := Timber{IsGlulam: true, Bending: 24, Shear: 3.5, Tension: 19.2, Compression: 24, E: 11500, E05: 9600, G: 650, Density: 420}
	for name, c := range map[string]struct {
		Member
		want Utilisations
	}{
		"rafter": {Member{
			Timber: C24, ServiceClass: 2, B: 80, H: 180, Pitch: 35, SeatDepth: 30, Spans: []float64{3400, 2200}, LeftArm: 800,
			Spacing: 750, HeldAbove: new(0.0), Divisors: subordinate,
			Loads: []Load{area(Permanent, "", 0.95), area(Snow, "", 0.9), area(Wind, "Druck", 0.45), area(Wind, "Sog", -0.6)},
		}, Utilisations{"biegung": 0.368, "schub": 0.228, "biegung_kerve": 0.534, "schub_kerve": 0.347, "w_inst": 0.27, "w_net_fin": 0.299, "w_fin": 0.282}},
		"purlin": {Member{
			Timber: C24, ServiceClass: 2, B: 120, H: 200, Turn: 20, Spans: []float64{4000, 4000}, Spacing: 1500, Divisors: subordinate,
			Loads: []Load{area(Permanent, "", 0.5), area(Snow, "", 0.9), area(Wind, "", 0.25)},
		}, Utilisations{"biegung": 0.601, "schub": 0.264, "w_inst": 0.254, "w_net_fin": 0.216, "w_fin": 0.248}},
		"fire": {Member{
			Timber: gl24h, ServiceClass: 1, B: 140, H: 360, Spans: []float64{4500, 4500}, HeldAbove: new(625.0), ReducesShear: true,
			Fire: Fire{Minutes: 30, Sides: 3}, Loads: []Load{{Category: Permanent, Size: 5}, {Category: "B", Size: 6}},
		}, Utilisations{"biegung": 0.835, "schub": 0.755, "brand": 0.443, "w_inst": 0.439, "w_net_fin": 0.39, "w_fin": 0.39}},
	} {
		got := c.Verify()
		for id, want := range c.want {
			expectNear(t, name+": "+id, got[id], want, 0.001)
		}
	}
}
