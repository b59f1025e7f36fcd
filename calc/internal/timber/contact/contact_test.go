package contact_test

import (
	"testing"

	"holznachweis/calc/internal/kind/bearing"
	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: bearing.Kind}

// plain is a beam of C24, 80 by 80, on a single bearing 120 long, with 20.25 kN of permanent load.
func plain(t *testing.T, change string) string {
	t.Helper()
	return Changed(t, "bearing", `[auflager] lagerung="einzel"`, change)
}

// The factors are those of EC5, 6.1.5(2) to (4).
func TestTheFactorDependsOnTimberSupportAndTheNextLoad(t *testing.T) {
	for change, factor := range map[string]float64{
		``:                               1.5,
		`[auflager] lagerung="schwelle"`: 1.25,
		`[holz] klasse="GL24h"`:          1.75,
		`[holz] klasse="GL24h" [auflager] lagerung="schwelle"`: 1.5,
		`[holz] klasse="D30"`: 1,
		`[auflager] l_1=160`:  1.5,
		`[auflager] l_1=159`:  1,
	} {
		t.Run(change, func(t *testing.T) { bench.Expect(t, plain(t, change), Values{"k_c_90": factor}) })
	}
}

// By EC5, 6.1.5(1), each side adds 30 mm, but no more than the overhang, the length itself, or half the way to the next load.
func TestEachSideAddsWhatThereIsRoomFor(t *testing.T) {
	for change, length := range map[string]float64{
		``:                             120 + 30 + 30,
		`[auflager] l_e=0`:             120 + 30,
		`[auflager] l_e=12`:            120 + 12 + 30,
		`[auflager] l=25`:              25 + 25 + 25,
		`[auflager] l_1=40`:            120 + 30 + 20,
		`[auflager] l_e= lage="innen"`: 120 + 30 + 30,
		`[auflager] l=60 winkel=30`:    60 + (30+30)*0.5,
	} {
		t.Run(change, func(t *testing.T) { bench.Expect(t, plain(t, change), Values{"l_A_ef": length}) })
	}
}

func TestPressureAtAnAngle(t *testing.T) {
	const design = 0.6 / 1.3
	const strength = 21 * design / (21/(1.5*2.5)*0.25 + 0.75) // EC5, (6.16) at 30°
	bench.Expect(t, plain(t, `[auflager] l=60 winkel=30`), Values{"querdruck": 20250 / (80 * 90 * strength)})
}

func TestScrewsSpreadThePressureToTheirTips(t *testing.T) {
	// Two rows, 40 apart and centred on 160, leave 60 to the end of the beam. The screws are 300 long.
	const strength = 2.5 * 0.8 / 1.3
	bench.Expect(t, Changed(t, "screw-buckling"), Values{"querdruck_spitze": 100000 / (160 * (300 + 40 + 60) * strength)})
	bench.Expect(t, Changed(t, "screw-buckling", `[auflager] lage="innen"`), Values{"querdruck_spitze": 100000 / (160 * (2*300 + 40) * strength)})
}
