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
