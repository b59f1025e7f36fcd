package fracture

import (
	"embed"
	"slices"
	"sync"

	"holznachweis/calc/internal/timber/material"
)

//go:embed *.csv
var data embed.FS

// Credit names those who made the tests.
const Credit = "Versuche von Enquist, Gustafsson, Jensen und Riberholt (1991) sowie von Möhler und Mistler (1978), " +
	"nach den Tabellen A1, A2 und A4 bei Ehlbeck und Kürth (1992)."

// Series is the beams of one research group with the same timber and section.
type Series struct {
	Authors      string
	Timber       material.Type
	Width, Depth float64
}

// Test is one beam.
type Test struct {
	Series
	Specimen     string // as in "series 3"
	Alpha, Slope float64
	Stress       float64 // the nominal shear stress at the first crack
	Beam         Beam    // with mean stiffness and energy, and the characteristic strength
}

// Tests lists the 335 beams.
var Tests = sync.OnceValue(func() (tests []Test) {
	for _, row := range material.ReadTable(data, "notch-tests.csv") {
		tests = append(tests, testOf(row))
	}
	return tests
})

func testOf(row material.Row) Test {
	series := Series{Authors: row.Text("authors"), Timber: material.Softwood, Width: row.Number("b_mm"), Depth: row.Number("h_mm")}
	if row.Text("timber") == "glulam" {
		series.Timber = material.Glulam
	}
	return Test{
		Series: series, Specimen: row.Text("specimen"), Alpha: row.Number("alpha"), Slope: row.Number("i"), Stress: row.Number("tau_N_mm2"),
		Beam: Beam{
			E: row.Number("E_mean"), G: row.Number("G_mean"), Energy: row.Number("G_c_N_mm"),
			Strength: row.Number("f_v_k"), Depth: series.Depth, Beta: row.Number("beta"),
		},
	}
}

// Variant is a series of Table A3: a plain notch of Table A2 with one thing changed. Its tests are not to be pooled with the others.
type Variant struct {
	Tests, Reference        []Test
	Change                  string // knot, dry, moist, saw cut, rounded, taper or taper rounded
	Moisture, Rounding, Cut float64
}

// Ratio is that of its mean to the reference's.
func (v Variant) Ratio() float64 { return Mean(v.Tests, Stress) / Mean(v.Reference, Stress) }

// Variants lists the 16 series.
var Variants = sync.OnceValue(func() (variants []Variant) {
	for _, row := range material.ReadTable(data, "notch-tests-a3.csv") {
		t := testOf(row)
		if last := len(variants) - 1; last >= 0 && variants[last].Tests[0].Specimen == t.Specimen {
			variants[last].Tests = append(variants[last].Tests, t)
			continue
		}
		variants = append(variants, Variant{
			Tests: []Test{t}, Change: row.Text("variant"), Moisture: row.Number("moisture_percent"), Rounding: row.Number("rounding_mm"), Cut: row.Number("cut_mm"),
			Reference: slices.DeleteFunc(slices.Clone(Tests()), func(o Test) bool { return o.Series != t.Series || o.Specimen != row.Text("reference") }),
		})
	}
	return variants
})

// Group sorts tests into groups with equal keys, in the order of first appearance.
func Group[K comparable](tests []Test, key func(Test) K) [][]Test {
	var groups [][]Test
	index := map[K]int{}
	for _, test := range tests {
		i, ok := index[key(test)]
		if !ok {
			i = len(groups)
			groups = append(groups, nil)
			index[key(test)] = i
		}
		groups[i] = append(groups[i], test)
	}
	return groups
}

// Mean is the mean of a quantity over tests.
func Mean(tests []Test, of func(Test) float64) float64 {
	sum := 0.0
	for _, test := range tests {
		sum += of(test)
	}
	return sum / float64(len(tests))
}

// Stress is a test's result, for Mean.
func Stress(t Test) float64 { return t.Stress }
