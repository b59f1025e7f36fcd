package fracture

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// nearestShown is how many groups of like beams the annex lists.
const nearestShown = 5

// nearestTests lists the tests most like the notch, and says where it lies outside all of them.
func nearestTests(n Notch) []trace.Block {
	tests := Tests()
	if n.isSoftwood() {
		tests = slices.DeleteFunc(slices.Clone(tests), func(t Test) bool { return t.Timber != n.Timber })
	}
	type likeBeams struct {
		Series
		alpha, beta, slope float64
	}
	groups := Group(tests, func(t Test) likeBeams { return likeBeams{t.Series, t.Alpha, t.Beam.Beta, t.Slope} })
	// Each term is scaled so that 1 is a clear difference: twice the depth, 0.15 in α, 0.3 in β, 2 in i.
	distance := func(t Test) float64 {
		return math.Hypot(math.Hypot(math.Log2(t.Depth/n.Depth), (t.Alpha-n.Alpha)/0.15), math.Hypot((t.Beam.Beta-n.Beta)/0.3, (t.Slope-n.Slope)/2))
	}
	slices.SortStableFunc(groups, func(a, b []Test) int { return cmp.Compare(distance(a[0]), distance(b[0])) })

	table := trace.Table{Columns: []trace.Column{{Title: "Versuche von"}}}
	for _, title := range []string{"⟨b⟩/⟨h⟩ in mm", "⟨alpha⟩", "⟨beta⟩", "⟨i⟩", "Anzahl", "⟨tau_min⟩", "⟨tau_mittel⟩"} {
		table.Columns = append(table.Columns, trace.Column{Title: title, Numeric: true})
	}
	for _, group := range groups[:nearestShown] {
		t := group[0]
		number := unit.None
		weakest := slices.MinFunc(group, func(a, b Test) int { return cmp.Compare(a.Stress, b.Stress) })
		table.Rows = append(table.Rows, trace.Row{Cells: []string{
			t.Authors + ", " + t.Timber.Label(), number.Exact(t.Width) + "/" + number.Exact(t.Depth), number.Fixed(t.Alpha, 3),
			number.Fixed(t.Beam.Beta, 3), number.Exact(t.Slope), strconv.Itoa(len(group)), number.Fixed(weakest.Stress, 2), number.Fixed(Mean(group, Stress), 2),
		}})
	}
	remaining := n.Alpha * n.Depth
	number := unit.None
	table.Rows = append(table.Rows, trace.Row{Strong: true, Cells: []string{
		"Diese Position unter ⟨V_d⟩", number.Exact(n.Width) + "/" + number.Exact(n.Depth), number.Fixed(n.Alpha, 3), number.Fixed(n.Beta, 3),
		number.Rounded(n.Slope, 2), "", "", number.Fixed(1500*n.Force/(n.Width*remaining), 2),
	}})
	return []trace.Block{
		trace.Heading{Text: "Die ähnlichsten Versuche", Minor: true}, trace.Paragraph(coverage(n, tests)), table,
		trace.Paragraph("⟨tau⟩ ist die Schubspannung 1,5\u00a0⟨V⟩/(⟨b⟩\u00a0⟨h_ef⟩) beim Anriss im Kurzzeitversuch, in N/mm², ohne ⟨k_cr⟩. " +
			"Für die Position steht dieselbe Größe unter der Bemessungslast; zum Versuch fehlen ihr Lastdauer und Sicherheit. " + Credit),
	}
}

func coverage(n Notch, tests []Test) string {
	if n.Timber == material.Hardwood || n.Timber == material.LVL {
		return "Diese Ausklinkung liegt außerhalb des Geprüften: Versuche mit " + n.Timber.Label() + " sind nicht enthalten."
	}
	var outside []string
	compare := func(symbol string, u unit.Unit, value float64, of func(Test) float64) {
		least, most := math.Inf(1), math.Inf(-1)
		for _, t := range tests {
			least, most = min(least, of(t)), max(most, of(t))
		}
		if rounded := math.Round(value*1000) / 1000; rounded < least || rounded > most {
			outside = append(outside, "⟨"+symbol+"⟩ = "+u.Exact(rounded)+" (geprüft: "+unit.None.Exact(least)+" bis "+u.Exact(most)+")")
		}
	}
	compare("h", unit.Length, n.Depth, func(t Test) float64 { return t.Depth })
	compare("alpha", unit.None, n.Alpha, func(t Test) float64 { return t.Alpha })
	compare("beta", unit.None, n.Beta, func(t Test) float64 { return t.Beam.Beta })
	compare("i", unit.None, n.Slope, func(t Test) float64 { return t.Slope })
	if len(outside) > 0 {
		return "Diese Ausklinkung liegt außerhalb dessen, was mit " + n.Timber.Label() + " geprüft wurde: " + strings.Join(outside, "; ") + "."
	}
	return "⟨h⟩, ⟨alpha⟩, ⟨beta⟩ und ⟨i⟩ liegen jeweils in dem Bereich, der mit " + n.Timber.Label() + " geprüft wurde."
}
