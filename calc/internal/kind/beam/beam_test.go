package beam

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestMain(m *testing.M) { Seed(m) }

func TestReferenceCase(t *testing.T) { bench.Reference(t, "beam") }

const span, cells = 4500, 450

// integrate gives shear, moment and deflection of the case's section from forces at the nodes, by summing alone.
func integrate(forces []float64) (shear, moment, deflection [cells + 1]float64) {
	const step, bending, shearing = span / cells, 11000 * 120 * 260 * 260 * 260 / 12.0, 690 * 120 * 260 / 1.2
	left, slope := 0.0, 0.0
	for i, force := range forces {
		left += force * float64(cells-i) / cells
	}
	for i := range cells {
		left -= forces[i]
		shear[i], moment[i+1] = left, moment[i]+left*step
		deflection[i+1] = deflection[i] + slope*step - (2*moment[i]+moment[i+1])*step*step/6/bending
		slope -= (moment[i] + moment[i+1]) / 2 * step / bending
	}
	end := deflection[cells]
	for i := range deflection {
		deflection[i] += moment[i]/shearing - end*float64(i)/cells
	}
	return shear, moment, deflection
}

func TestAgainstNumericalIntegration(t *testing.T) {
	head, _, _ := strings.Cut(Edited(t, "beam", "e = 625", "eigengewicht = false"), "[[")
	rapid.Check(t, func(t *rapid.T) {
		entries, text := DrawEntries(t), head
		loads := make([][cells + 1]float64, len(entries))
		for i, e := range entries {
			size, from := float64(rapid.IntRange(-4, 9).Draw(t, "size")), rapid.IntRange(0, 14).Draw(t, "from")*30
			to := min(cells, from+rapid.IntRange(0, 20).Draw(t, "length")*30)
			if text += e.String(); to == from {
				text, loads[i][from] = text+fmt.Sprintf("F_k = %v\nx = %d\n", size, 10*from), 1000*size
				continue
			}
			text += fmt.Sprintf("q_k = %v\nvon = %d\nbis = %d\n", size, 10*from, 10*to)
			for cell := from; cell < to; cell++ {
				loads[i][cell], loads[i][cell+1] = loads[i][cell]+5*size, 5*size
			}
		}
		sum := func(factors []float64) []float64 {
			forces := make([]float64, cells+1)
			for i, factor := range factors {
				for node, force := range loads[i] {
					forces[node] += factor * force
				}
			}
			return forces
		}
		largest := func(values [cells + 1]float64) float64 { return max(slices.Max(values[:]), -slices.Min(values[:])) }
		want := Values{}
		for _, c := range Enumerate(entries, 1.5, 1.35, 1) {
			forces := sum(c.Factors)
			shear, moment, _ := integrate(forces)
			factor := c.KMod / 1.3
			if c.IsAccidental {
				factor = c.KMod
			}
			want["biegung"] = max(want["biegung"], largest(moment)/(120*260*260/6)/(24*factor))
			force := max(largest(shear), math.Abs(shear[0]+forces[0]), math.Abs(shear[cells-1]-forces[cells]))
			want["schub"] = max(want["schub"], 1.5*force/(120*260)/(2*factor))
		}
		for _, c := range Enumerate(entries, 1, 1) {
			_, _, deflection := integrate(sum(c.Factors))
			want["w_inst"] = max(want["w_inst"], largest(deflection)/15)
		}
		got, _ := bench.Run(t, text)
		for id, tolerance := range (Values{"biegung": 1e-4, "w_inst": 1e-4, "schub": 4e-3}) { // the nodes blur the shear by half a cell
			if math.Abs(got[id]-want[id]) > tolerance*(1+want[id]) {
				t.Errorf("%s is %v, want %v\n%s", id, got[id], want[id], text)
			}
		}
	})
}

const snow = "kategorie = \"schnee\"\nF_k = 4\nx = 1500"

func TestAgainstPlainArithmetic(t *testing.T) {
	const g = 1.125 + 4.2*0.12*0.26
	stiffness := 11000 * 120 * math.Pow(260, 3) / 12
	width := 4500 / 1.1 * math.Pow(0.26e9/(stiffness/625), 0.25)
	perLoad := 5*math.Pow(4500, 4)/384/stiffness + 1.2*4500*4500/8/(690*120*260)
	uniform := []string{snow, "kategorie = \"schnee\"\nq_k = 0"}
	bench.Expect(t, Edited(t, "beam", append(uniform, "e = 625", "e = 625\nueberhoehung = 5\ngrenzen = \"untergeordnet\"", "nutzungsklasse = 1", "nutzungsklasse = 2",
		"", "[schwingung]\nanforderung = \"hoch\"\nEI_quer = 0.26\n[auflager]\nl = 100")...), Values{
		"frequenz":    8 / (math.Pi / 2 / 4.5 / 4.5 * math.Sqrt(stiffness*1e-6/(100*g))),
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

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "beam", Old: "x = 1500", New: "x = 4501", Want: "Kragarme"},
		{Case: "beam", Old: "x = 1500", New: "x = 1.5", Want: "Zentimeter"},
		{Case: "beam", Old: "p_k = 2\n", New: "", Want: "Größe der Last"},
		{Case: "beam", Old: "p_k = 2\n", New: "pk = 2\n", Want: "p_k"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\nq_k = 1\n", Want: "eigenen [[einwirkung]]"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\nvon = 900\nbis = 900\n", Want: "beginnt aber erst"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = \"2 kN/m\"\n", Want: "Flächenlast"},
		{Case: "beam", Old: "p_k = 2\n", New: "p_k = 2\ntiefland = true\n", Want: "schnee"},
		{Case: "beam", Old: "e = 625", New: "e = 625\nl_kipp = 4501", Want: "höchstens l"},
		{Case: "beam", Old: "p_k = 1.8", New: "p_k = 1.8\nbis = 900\n[schwingung]\nanforderung = \"hoch\"", Want: "gleichmäßig"},
		{Case: "beam", New: "[[last]]\nV_d = 1", Want: "einwirkung"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	bench.Limits(t, Edited(t, "beam"), []Limit{
		{Old: "h = 260", Inside: "h = 1125", Outside: "h = 1126", Want: "gedrungenen Träger"},
		{Old: "b = 120", Inside: "b = 520", Outside: "b = 521", Want: "liegender-querschnitt"},
		{Old: `"A"`, Inside: `"E"`, Outside: `"D"`, Want: "trägt eine Decke"},
		{Old: `"C24"`, Inside: "\"C24\"\nrho_mean = 420", Outside: "\"C24\"\nrho_mean = 419", Want: "ist günstiger"},
		{Old: "F_k = 4", Inside: "F_k = -2.5", Outside: "F_k = -2.6", Want: "hebt ab"}, // 0.9 · 2.826 against 1.5 · F · 2/3
		{Old: "e = 625", Inside: "e = 625\nueberhoehung = 22", Outside: "e = 625\nueberhoehung = 23", Want: "oben gekrümmt"},
	})
}
