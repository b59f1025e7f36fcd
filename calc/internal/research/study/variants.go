package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func describeVariant(v fracture.Variant) string {
	var changes []string
	if slope := v.Tests[0].Slope; slope > 0 {
		changes = append(changes, "Schräge mit "+named("i", unit.None, slope))
	}
	switch {
	case v.Rounding > 0:
		changes = append(changes, "Ausrundung "+unit.MM(v.Rounding))
	case v.Moisture > 0:
		changes = append(changes, "Holzfeuchte "+percent(v.Moisture/100))
	case v.Cut > 0:
		changes = append(changes, "Sägeschnitt "+unit.MM(v.Cut))
	case v.Change == "knot":
		changes = append(changes, "Ast an der Ecke")
	}
	return strings.Join(changes, ", ")
}

func seriesNumber(t fracture.Test) string { return strings.TrimPrefix(t.Specimen, "series ") }

func variants() chapter {
	table := trace.Table{Columns: slices.Concat(numeric("Reihe"), []trace.Column{{Title: "Abwandlung"}},
		numeric("⟨alpha⟩", "Anzahl", "⟨tau_mittel⟩", "Grundreihe", "Verhältnis", "⟨k_i⟩"))}
	single := trace.Series{Name: "Einzelversuch", Style: trace.Dots}
	means := trace.Series{Name: "Mittel der Reihe", Style: trace.Marker}
	ratios := map[string][]float64{}
	var all []fracture.Test
	var tapers, shortOfFactor int
	for _, v := range fracture.Variants() {
		first := v.Tests[0]
		reference := fracture.Mean(v.Reference, fracture.Stress)
		factor := ""
		if first.Slope > 0 {
			expected := taperFactor(first.Depth, first.Slope)
			factor = unit.None.Fixed(expected, 3)
			tapers++
			if v.Ratio() < expected {
				shortOfFactor++
			}
		}
		table.Add(seriesNumber(first), describeVariant(v), unit.None.Exact(first.Alpha), strconv.Itoa(len(v.Tests)), figure(fracture.Mean(v.Tests, fracture.Stress)),
			figure(reference)+" (Nr.\u00a0"+seriesNumber(v.Reference[0])+")", unit.None.Fixed(v.Ratio(), 3), factor)
		number, _ := strconv.ParseFloat(seriesNumber(first), 64) // the embedded table numbers every series
		for _, t := range v.Tests {
			single.Points = append(single.Points, draw.P(number, t.Stress/reference))
		}
		means.Points = append(means.Points, draw.P(number, v.Ratio()))
		all = append(all, v.Tests...)
		ratios[v.Change] = append(ratios[v.Change], v.Ratio())
	}
	then, today := countBelow(all)
	return concluded([]trace.Block{
		trace.Paragraph(fmt.Sprintf("Möhler und Mistler (1978) haben an %d weiteren Vollholzträgern (%s, %s) Ecke oder Holz abgewandelt "+
			"(E/K, Tabelle A3). Jede Reihe ist auf das Mittel ihrer Grundreihe aus Tabelle A2 bezogen; ⟨tau⟩ in N/mm². Zu den übrigen Versuchen sind sie nicht hinzugezählt.",
			len(all), "⟨b⟩/⟨h⟩\u00a0=\u00a0"+unit.None.Exact(all[0].Width)+"/"+unit.MM(all[0].Depth), named("beta", unit.None, all[0].Beam.Beta))),
		table,
		trace.Chart{
			Caption: "Anrissspannung, bezogen auf die Grundreihe (vgl. E/K, Bilder A15 und A16). Für Reihe 14 nennt der Text des Berichts ein Mittel von 3,5; hier gilt seine Tabelle.",
			X:       trace.Scale{Title: "Reihe", Min: 8, Max: 28}, Y: trace.Scale{Title: "Verhältnis zur Grundreihe"},
			Series: []trace.Series{draw.Curve("Grundreihe", 8, 28, func(float64) float64 { return 1 }), single, means},
		},
	},
		"In kleinen Versuchsreihen trägt, gemessen an der schlichten Ausklinkung, eine ausgerundete Ecke "+span(percent, ratios["rounded"]...)+", sehr trockenes oder sehr feuchtes Holz "+
			span(percent, slices.Concat(ratios["dry"], ratios["moist"])...)+
			" und eine eingesägte Ecke "+percent(ratios["saw cut"][0])+".",
		fmt.Sprintf("Äste ergeben %s; von %d Reihen mit Schräge bleiben %d hinter ⟨k_i⟩ zurück, auch die beiden ausgerundeten.", span(percent, ratios["knot"]...), tapers, shortOfFactor),
		fmt.Sprintf("Mit der Schubfestigkeit von 1992 liegen %d dieser Versuche unter dem Eurocode, mit der heutigen sind es %d.", then, today))
}
