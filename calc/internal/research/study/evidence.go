package study

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// Statistic holds one group's tests against both predictions.
type Statistic struct {
	Name                      string
	Tests, Square             int
	BelowEurocode, BelowToday int     // with the shear strength of 1992, and with k_cr · f_v,k
	MeanRatio                 float64 // of test to Gustafsson, over the square notches
}

// eurocodeStress is k_v · f_v,k for a tested beam, as a function of α.
func eurocodeStress(t fracture.Test) func(alpha float64) float64 {
	kv := timber.KV(timber.MaterialFactor(t.Timber), t.Depth, t.Beam.Beta, t.Slope)
	return func(alpha float64) float64 { return kv(alpha) * t.Beam.Strength }
}

// todaysStrength is k_cr · f_v,k, which the annex makes the same for all classes of a timber.
func todaysStrength(t fracture.Test) float64 {
	if t.Timber == material.Glulam {
		return 2.5
	}
	return 2
}

// countBelow counts the tests below the Eurocode, with the shear strength of 1992 and with today's.
func countBelow(tests []fracture.Test) (then, today int) {
	for _, t := range tests {
		limit := eurocodeStress(t)(t.Alpha)
		if t.Stress < limit {
			then++
		}
		if t.Stress < limit*todaysStrength(t)/t.Beam.Strength {
			today++
		}
	}
	return then, today
}

func squareOnly(tests []fracture.Test) []fracture.Test {
	return slices.DeleteFunc(slices.Clone(tests), func(t fracture.Test) bool { return t.Slope > 0 })
}

// Statistics evaluates the tests by timber and research group.
func Statistics() []Statistic {
	name := func(t fracture.Test) string { return t.Timber.Label() + ", " + t.Authors }
	var statistics []Statistic
	for _, tests := range fracture.Group(fracture.Tests(), name) {
		square := squareOnly(tests)
		s := Statistic{Name: name(tests[0]), Tests: len(tests), Square: len(square)}
		s.MeanRatio = fracture.Mean(square, func(t fracture.Test) float64 {
			return t.Stress / t.Beam.ShearAtFracture(fracture.SimplifiedStress)(t.Alpha)
		})
		s.BelowEurocode, s.BelowToday = countBelow(tests)
		statistics = append(statistics, s)
	}
	slices.SortFunc(statistics, func(a, b Statistic) int { return cmp.Compare(a.Name, b.Name) })
	return statistics
}

func evidence() chapter {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Reihe"}}, numeric("Versuche", "unter EC5, 1992", "unter EC5, heute", "rechtwinklig", "Versuch/ Gustafsson")...)}
	var ratios []float64
	for _, s := range Statistics() {
		ratios = append(ratios, s.MeanRatio)
		table.Add(s.Name, strconv.Itoa(s.Tests), strconv.Itoa(s.BelowEurocode), strconv.Itoa(s.BelowToday), strconv.Itoa(s.Square), unit.None.Fixed(s.MeanRatio, 3))
	}
	var strengths []float64
	for _, t := range fracture.Tests() {
		strengths = append(strengths, t.Beam.Strength)
	}
	solidThen, _ := countBelow(slices.DeleteFunc(slices.Clone(fracture.Tests()), func(t fracture.Test) bool { return t.Timber == material.Glulam }))
	all := len(fracture.Tests())
	then, today := countBelow(fracture.Tests())
	table.Rows = append(table.Rows, trace.Row{Strong: true, Cells: []string{"Zusammen", strconv.Itoa(all), strconv.Itoa(then), strconv.Itoa(today), "", ""}})
	blocks := []trace.Block{
		trace.Paragraph(fracture.Credit + " Verglichen wird die Schubspannung beim Anriss. Gustafsson (das 1,5-Fache von Gl. (32), mit Mittelwerten) " +
			"soll den Mittelwert treffen; den Eurocode sollen nur 5\u00a0% der Versuche unterschreiten. Der Bericht setzt ⟨k_v⟩\u00a0·\u00a0⟨f_v_k⟩ mit den " +
			"Schubfestigkeiten von 1992 an (" + span(figure, strengths...) + "\u00a0N/mm²). Heute tritt ⟨k_cr⟩\u00a0·\u00a0⟨f_v_k⟩ an deren Stelle: 2,0\u00a0N/mm² für Vollholz und 2,5\u00a0N/mm² für Brettschichtholz."),
		table, trace.Heading{Text: "Rechtwinklige Ausklinkungen (vgl. E/K, Bilder A9 bis A12, A14, A17 bis A20)", Minor: true},
	}
	type likeBeams struct {
		fracture.Series
		beam fracture.Beam
	}
	for _, tests := range fracture.Group(squareOnly(fracture.Tests()), func(t fracture.Test) likeBeams { return likeBeams{t.Series, t.Beam} }) {
		blocks = append(blocks, stressChart(tests))
	}
	blocks = append(blocks, trace.Heading{Text: "Schräge Ausklinkungen (vgl. E/K, Bilder A13, A21, A22)", Minor: true})
	for _, tests := range fracture.Group(fracture.Tests(), func(t fracture.Test) fracture.Series { return t.Series }) {
		if len(squareOnly(tests)) < len(tests) {
			blocks = append(blocks, taperChart(tests))
		}
	}
	return concluded(blocks,
		fmt.Sprintf("Mit den Schubfestigkeiten von 1992 liegen %d von %d Versuchen unter dem Eurocode (%s), mit dem heutigen ⟨k_cr⟩\u00a0·\u00a0⟨f_v_k⟩ nur %d (%s).",
			then, all, percent(float64(then)/float64(all)), today, unit.None.Rounded(100*float64(today)/float64(all), 1)+"\u00a0%"),
		fmt.Sprintf("Das Ziel von 5\u00a0%% verfehlte damals vor allem das Vollholz mit %d dieser Versuche; von Gustafssons Vorhersage erreichen die Reihen im Mittel %s.",
			solidThen, span(percent, ratios...)),
		"⟨k_i⟩ ist an eben diese Versuche angepasst; dass es zu ihnen passt, ist keine unabhängige Bestätigung.")
}

func describeSeries(s fracture.Series) string {
	return fmt.Sprintf("%s, %s, ⟨b⟩/⟨h⟩ = %s/%s", s.Authors, s.Timber.Label(), unit.None.Exact(s.Width), unit.MM(s.Depth))
}

func stressChart(tests []fracture.Test) trace.Chart {
	first := tests[0]
	dots := trace.Series{Name: fmt.Sprintf("%d Versuche", len(tests)), Style: trace.Dots}
	highest := first.Beam.Strength
	for _, t := range tests {
		dots.Points = append(dots.Points, draw.P(t.Alpha, t.Stress))
		highest = max(highest, t.Stress)
	}
	gustafsson := first.Beam.ShearAtFracture(fracture.SimplifiedStress)
	return trace.Chart{
		Caption: describeSeries(first.Series) + ", " + named("beta", unit.None, first.Beam.Beta) + ".",
		X:       trace.Scale{Title: fracture.AlphaTitle, Min: 0.2, Max: 1},
		Y:       trace.Scale{Title: "⟨tau⟩ in N/mm²", Max: 1.1 * max(highest, gustafsson(0.85))},
		Series: []trace.Series{
			draw.Curve("Eurocode 5, heute", 0.2, 1, func(alpha float64) float64 {
				return eurocodeStress(first)(alpha) * todaysStrength(first) / first.Beam.Strength
			}),
			draw.Curve("Eurocode 5, Festigkeit von 1992", 0.2, 1, eurocodeStress(first)), draw.Curve("Gustafsson", 0.2, 0.995, gustafsson), dots,
		},
	}
}

// taperChart relates each tapered beam to the mean of its square twins.
func taperChart(tests []fracture.Test) trace.Chart {
	dots := trace.Series{Style: trace.Dots}
	for _, twins := range fracture.Group(tests, func(t fracture.Test) [2]float64 { return [2]float64{t.Alpha, t.Beam.Beta} }) {
		square := fracture.Mean(squareOnly(twins), fracture.Stress)
		for _, t := range twins {
			if t.Slope > 0 {
				dots.Points = append(dots.Points, draw.P(t.Slope, t.Stress/square))
			}
		}
	}
	dots.Name = fmt.Sprintf("%d Versuche", len(dots.Points))
	const flattest = 9
	chart := overSlope(describeSeries(tests[0].Series)+". Jeder Versuch ist auf das Mittel der gleichen Träger ohne Schräge bezogen.", flattest)
	chart.Series = []trace.Series{taperCurve("⟨k_i⟩, an die Versuche angepasst", tests[0].Depth, flattest), dots}
	return chart
}
