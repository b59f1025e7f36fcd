package study

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/kind/notch"
	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

const taperFormula = "k_i = " + notch.TaperFactor

func enumerate(values []float64) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = unit.None.Exact(value)
	}
	return strings.Join(texts, "; ")
}

func named(symbol string, u unit.Unit, value float64) string {
	return "⟨" + symbol + "⟩ = " + u.Exact(value)
}

// overAlpha starts a chart of k_v over the study's range of α.
func (st *study) overAlpha(caption string) trace.Chart {
	return trace.Chart{
		Caption: caption, X: trace.Scale{Title: fracture.AlphaTitle, Min: st.from, Max: st.to}, Y: trace.Scale{Title: "⟨k_v⟩", Max: 1.2},
	}
}

func (st *study) families() []trace.Block {
	kn := notch.MaterialFactor(st.timber)
	blocks := []trace.Block{sheet.Law("Rechtwinklige Ausklinkung, ⟨h⟩ in mm", notch.SquareKV, norm.EC5("Gl. (6.62)"))}
	table := trace.Table{Columns: []trace.Column{{Title: "⟨h⟩ in mm", Numeric: true}, {Title: "⟨beta⟩", Numeric: true}}}
	for _, alpha := range st.values[tableAlphas] {
		table.Columns = append(table.Columns, trace.Column{Title: named("alpha", unit.None, alpha), Numeric: true})
	}
	for _, h := range st.values[familyDepths] {
		chart := st.overAlpha(st.timber.Label() + " mit " + named("h", unit.Length, h) + " und " + named("k_n", unit.None, kn) + " (vgl. E/K, Bilder 19 bis 21).")
		for _, beta := range st.values[familyBetas] {
			kv := notch.KV(kn, h, beta, 0)
			chart.Series = append(chart.Series, draw.Curve(named("beta", unit.None, beta), st.from, st.to, kv))
			cells := []string{unit.None.Exact(h), unit.None.Exact(beta)}
			for _, alpha := range st.values[tableAlphas] {
				cells = append(cells, unit.None.Fixed(kv(alpha), 3))
			}
			table.Rows = append(table.Rows, trace.Row{Cells: cells})
		}
		blocks = append(blocks, chart)
	}
	return append(blocks, trace.Heading{Text: "Ablesetabelle: ⟨k_v⟩ für " + st.timber.Label(), Minor: true}, table)
}

func taperCurve(name string, h, steepest float64) trace.Series {
	return draw.Curve(name, 0, steepest, func(i float64) float64 { return formula.Values{"i": i, "h": h}.Of(taperFormula) })
}

func overSlope(caption string, most float64) trace.Chart {
	return trace.Chart{Caption: caption, X: trace.Scale{Title: "Neigung ⟨i⟩", Max: most}, Y: trace.Scale{Title: "⟨k_i⟩"}}
}

func (st *study) taper() []trace.Block {
	chart := overSlope("Eine Schräge erhöht ⟨k_v⟩ um den Faktor ⟨k_i⟩, bei niedrigen Trägern am meisten (vgl. E/K, Bild 18).", st.slope)
	for _, h := range st.values[taperDepths] {
		chart.Series = append(chart.Series, taperCurve(named("h", unit.Length, h), h, st.slope))
	}
	return []trace.Block{sheet.Law("Faktor der Schräge, ⟨h⟩ in mm", taperFormula, norm.EK("Gl. (39)")), chart}
}

// describeBeam lists the base values, but for the one that is varied.
func (st *study) describeBeam(varied string) string {
	values := []string{named("h", unit.Length, st.beam.Depth)}
	for _, f := range factors {
		if f.base.Symbol != varied {
			values = append(values, named(f.base.Symbol, f.base.Unit, *f.field(&st.beam)))
		}
	}
	return strings.Join(values, "; ")
}

func (st *study) approximation() []trace.Block {
	chart := st.overAlpha("Die Näherung liegt auf der sicheren Seite. " + st.describeBeam("beta") + " (vgl. E/K, Bild 10).")
	for _, beta := range st.values[approxBetas] {
		beam := st.beam
		beam.Beta = beta
		chart.Series = append(chart.Series,
			draw.Curve(named("beta", unit.None, beta)+", genau", st.from, st.to, beam.KV(fracture.ExactStress)),
			draw.Curve(named("beta", unit.None, beta)+", genähert", st.from, st.to, beam.KV(fracture.ApproxStress)))
	}
	return []trace.Block{
		trace.Paragraph("Der Riss wächst, sobald er mehr Energie freisetzt, als seine neue Fläche verbraucht. Daraus folgt die mittlere Schubspannung " +
			"⟨tau_f⟩ im Restquerschnitt beim Bruch. Die Näherung zieht die Wurzel gliedweise."),
		sheet.Law("Genau", fracture.ExactStress, norm.EK("Gl. (31)")),
		sheet.Law("Genähert", fracture.ApproxStress, norm.EK("Gl. (32)")),
		sheet.Law("Beiwert", fracture.Reduction, norm.EK("Gl. (36)")),
		chart,
	}
}

func (st *study) influences() []trace.Block {
	blocks := []trace.Block{trace.Paragraph("Jedes Diagramm ändert einen Wert der genäherten Lösung und hält die übrigen fest (vgl. E/K, Bilder 11 bis 15).")}
	for _, f := range factors {
		chart := st.overAlpha(f.base.Label + " ⟨" + f.base.Symbol + "⟩ verändert; " + st.describeBeam(f.base.Symbol) + ".")
		for _, value := range st.values[f.varied] {
			beam := st.beam
			*f.field(&beam) = value
			chart.Series = append(chart.Series, draw.Curve(named(f.base.Symbol, f.base.Unit, value), st.from, st.to, beam.KV(fracture.ApproxStress)))
		}
		blocks = append(blocks, chart)
	}
	return blocks
}

func (st *study) oldCode() []trace.Block {
	blocks := []trace.Block{
		trace.Paragraph("DIN 1052 kennt keinen Einfluss der Trägerhöhe. Sie gilt für Ausklinkungen bis zur halben Trägerhöhe und bis 500 mm, " +
			"mit ⟨beta⟩ ≤ ⟨alpha⟩/3. Die graue Fläche zeigt die Werte des Eurocodes in diesem Bereich (vgl. E/K, Bilder A4 bis A8)."),
		sheet.Law("Rechtwinklige Ausklinkung", fracture.OldReduction, norm.EK("Gl. (60)")),
	}
	for _, h := range st.values[glulamDepths] {
		blocks = append(blocks, againstOldCode(material.Glulam, h))
	}
	for _, h := range st.values[solidDepths] {
		blocks = append(blocks, againstOldCode(material.Softwood, h))
	}
	return blocks
}

func againstOldCode(timber material.Type, h float64) trace.Chart {
	kn, least := notch.MaterialFactor(timber), fracture.LeastAlpha(h, 0)
	shortest := draw.Curve("Eurocode 5, ⟨beta⟩ = 0", least, 1, notch.KV(kn, h, 0, 0))
	longest := draw.Curve("Eurocode 5, ⟨beta⟩ = ⟨alpha⟩/3", least, 1, func(alpha float64) float64 { return notch.KV(kn, h, alpha/3, 0)(alpha) })
	outline := slices.Clone(longest.Points)
	slices.Reverse(outline)
	return trace.Chart{
		Caption: timber.Label() + " mit " + named("h", unit.Length, h) + ". DIN 1052 gilt ab ⟨alpha⟩ = " + unit.None.Rounded(least, 3) + ".",
		X:       trace.Scale{Title: fracture.AlphaTitle, Min: 0.5, Max: 1}, Y: trace.Scale{Title: "⟨k_v⟩, ⟨k_A⟩", Max: 1.2},
		Series: []trace.Series{
			draw.Curve("DIN 1052", least, 1, fracture.KA), shortest, longest,
			{Name: "Eurocode 5 im Geltungsbereich der DIN", Style: trace.Area, Points: append(outline, shortest.Points...)},
		},
	}
}
