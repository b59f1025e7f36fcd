package study

import (
	"fmt"
	"strconv"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func rope() chapter {
	table := trace.Table{Columns: numeric("Drähte ⟨n⟩", "Mittel", "Streuung", "1-%-Quantil", "⟨a_n⟩ angepasst", "⟨a_n⟩ nach (48)", "⟨b_n⟩ angepasst", "⟨b_n⟩ berichtigt")}
	chart := trace.Chart{
		Caption: "Verteilung der Bruchspannung eines Seils für ⟨a_1⟩\u00a0=\u00a0⟨b_1⟩\u00a0=\u00a01, ohne die Näherungen gerechnet (vgl. E/K, Bild 23).",
		X:       trace.Scale{Title: "Bruchspannung ⟨sigma⟩/⟨a_1⟩", Max: 1.6}, Y: trace.Scale{Title: "Dichte"},
	}
	var means, fractiles []float64
	const most = 64
	for wires := 1; wires <= most; wires *= 2 {
		r := fracture.Rope{Wires: wires, Shape: 1}
		mean, deviation := r.Moments()
		scale, shape := fracture.FitWeibull(mean, deviation)
		fractile := r.Fractile(0.01)
		means = append(means, mean)
		fractiles = append(fractiles, fractile)
		cells := []string{strconv.Itoa(wires)}
		for _, value := range []float64{mean, deviation, fractile, scale, r.Scale(), shape, r.RepairedShape()} {
			cells = append(cells, unit.None.Fixed(value, 3))
		}
		table.Add(cells...)
		if wires != most/2 { // one curve is left out, since a chart has only six dash patterns
			const step = 1e-5
			chart.Series = append(chart.Series, draw.Curve(named("n", unit.None, float64(wires)), 0, chart.X.Max, func(stress float64) float64 {
				return (r.Failure(stress+step) - r.Failure(stress)) / step
			}))
		}
	}
	last := len(means) - 1
	return concluded([]trace.Block{
		trace.Paragraph("Eine Kette bricht mit ihrem schwächsten Glied. Holz unter Querzug trägt aber nach einem ersten Anriss weiter. Mistler sieht darin ein Seil aus ⟨n⟩ Drähten, " +
			"deren Festigkeit nach Weibull streut (E/K, Gl. (43) bis (47)): Reißt einer, teilen sich die übrigen seine Last. Das Seil nähert er wieder mit einer Weibull-Verteilung an."),
		sheet.Law("Lageparameter", fracture.RopeScale, norm.EK("Gl. (48)")), sheet.Law("Exponent", fracture.RopeExponent, norm.EK("Gl. (48)")),
		trace.Paragraph("Gl. (49) des Berichts ließe den Formparameter für ⟨b_1⟩\u00a0=\u00a01 unverändert und widerspricht damit dessen Bild 23. Unsere Berichtigung lautet " +
			"⟨b_n⟩\u00a0=\u00a0⟨b_1⟩\u00a0+\u00a0(1\u00a0+\u00a0ln\u00a0⟨b_1⟩)(√⟨n⟩\u00a0−\u00a01). „Angepasst“ sind die Parameter mit dem Mittel und der Streuung des Seils; die Tabelle gilt für ⟨a_1⟩\u00a0=\u00a0⟨b_1⟩\u00a0=\u00a01, wo Gl. (48) deutlich zu tief liegt."),
		table, chart,
		trace.Paragraph("Mistlers Spannungsgleichungen (41) und (42) fehlen hier, weil ihre Konstanten im Bericht nicht sicher lesbar sind."),
	},
		fmt.Sprintf("Streuen die Drähte stark (⟨b_1⟩\u00a0=\u00a01), sinkt die mittlere Festigkeit von einem zu %d Drähten auf %s, während das 1-%%-Quantil von %s auf %s steigt.",
			most, percent(means[last]/means[0]), figure(fractiles[0]), figure(fractiles[last])),
		"Ein großer Querschnitt ist demnach im Mittel schwächer, aber verlässlicher.",
		"Mistlers Anwendung auf Träger lässt sich hier nicht nachrechnen, denn der Bericht nennt weder ⟨a_1⟩ und ⟨b_1⟩ noch Elementgröße und Grenzrisslänge.")
}
