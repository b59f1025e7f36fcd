package beam_test

import (
	"math"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

func TestReferenceCase(t *testing.T) { bench.Reference(t, "beam") }

const snow = "kategorie = \"schnee\"\nF_k = 4\nx = 1500"

func TestAgainstPlainArithmetic(t *testing.T) {
	const g = 1.125 + 4.2*0.12*0.26
	stiffness := 11000 * 120 * math.Pow(260, 3) / 12
	width := 4500 / 1.1 * math.Pow(0.26e9/(stiffness/625), 0.25)
	perLoad := 5*math.Pow(4500, 4)/384/stiffness + 1.2*4500*4500/8/(690*120*260)
	uniform := []string{snow, "kategorie = \"schnee\"\nq_k = 0"}
	bench.Expect(t, Edited(t, "beam", append(uniform, "e = 625", "e = 625\nueberhoehung = 5\ngrenzen = \"untergeordnet\"", "nutzungsklasse = 1", "nutzungsklasse = 2",
		"", "[schwingung]\nanforderung = \"hoch\"\nEI_quer = 0.26\n[auflager]\nl = 100")...), Values{
		"frequenz":    8 / (math.Pi / 2 / 4.5 / 4.5 * math.Sqrt(stiffness*1e-6/(1000/9.81*g))),
		"steifigkeit": 2000 * math.Pow(4500, 3) / (48 * stiffness / 625 * width) / 0.5,
		"w_net_fin":   (1.8*(g+0.3*1.25)*perLoad - 5) / 18,
		"w_fin":       (1.8*g + 1.24*1.25) * perLoad / 30,
		"querdruck":   (1.35*g + 1.5*1.25) * 2250 / (1.5 * 120 * 130 * 0.8 * 2.5 / 1.3),
		"l_ef":        0.9*4500 + 520,
	})
	critical := math.Pi * math.Sqrt(1.4*9600*(560*math.Pow(60, 3)/12)*540*(560*math.Pow(60, 3)/3*(1-0.63*60/560))) / (5620 * 60 * 560 * 560 / 6)
	bench.Expect(t, Edited(t, "beam", "C24", "GL24h", "b = 120", "b = 60", "h = 260", "h = 560"), Values{"k_crit": critical / 24, "k_h": math.Pow(600.0/560, 0.1)})
	bench.Expect(t, Edited(t, "beam", "h = 260", "h = 100"), Values{"k_crit": 1, "k_h": math.Pow(1.5, 0.2)})
}

func TestRestraintsDoNotHoldUnderSuction(t *testing.T) {
	braced := []string{"b = 120", "b = 60", "e = 625", "e = 625\nl_kipp = 0"}
	bench.Expect(t, Edited(t, "beam", braced...), Values{"k_crit": 1})
	bench.Expect(t, Edited(t, "beam", append(braced, snow, "kategorie = \"wind\"\nq_k = -4")...), Values{"l_ef": 0.9*4500 + 520})
}

// The smaller reaction governs, since the load beside it takes k_c,90 from 1.5 to 1.
func TestAPointLoadBesideTheBearingCounts(t *testing.T) {
	const reaction = (1.35*(1.125+4.2*0.12*0.26) + 1.5*1.25) * 2.25
	bench.Expect(t, Edited(t, "beam", snow, "kategorie = \"A\"\nF_k = 1\nx = 4410\n[[einwirkung]]\nkategorie = \"A\"\nF_k = 3\nx = 900", "", "[auflager]\nl = 100"),
		Values{"querdruck": 1000 * (reaction + 1.5*(0.98+0.6)) / (120 * 120 * 0.8 * 2.5 / 1.3)})
}
