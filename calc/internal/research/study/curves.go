package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

const taperFormula = "k_i = " + timber.TaperFactor

func enumerate(values []float64) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = unit.None.Exact(value)
	}
	return strings.Join(texts, "; ")
}

func named(symbol string, u unit.Unit, value float64) string {
	return "⟨" + symbol + "⟩\u00a0=\u00a0" + u.Exact(value)
}

// overAlpha starts a chart of k_v over the study's range of α.
func (st *study) overAlpha(caption string) trace.Chart {
	return trace.Chart{
		Caption: caption, X: trace.Scale{Title: fracture.AlphaTitle, Min: st.from, Max: st.to}, Y: trace.Scale{Title: "⟨k_v⟩", Max: 1.2},
	}
}

func (st *study) families() chapter {
	kn := timber.MaterialFactor(st.timber)
	blocks := []trace.Block{sheet.Law("Rechtwinklige Ausklinkung, ⟨h⟩ in mm", timber.SquareKV, norm.EC5("Gl. (6.62)"))}
	table := trace.Table{Columns: []trace.Column{{Title: "⟨h⟩ in mm", Numeric: true}, {Title: "⟨beta⟩", Numeric: true}}}
	for _, alpha := range st.values[tableAlphas] {
		table.Columns = append(table.Columns, trace.Column{Title: named("alpha", unit.None, alpha), Numeric: true})
	}
	for _, h := range st.values[familyDepths] {
		chart := st.overAlpha(st.timber.Label() + " mit " + named("h", unit.Length, h) + " und " + named("k_n", unit.None, kn) + " (vgl. E/K, Bilder 19 bis 21).")
		for _, beta := range st.values[familyBetas] {
			kv := timber.KV(kn, h, beta, 0)
			chart.Series = append(chart.Series, draw.Curve(named("beta", unit.None, beta), st.from, st.to, kv))
			cells := []string{unit.None.Exact(h), unit.None.Exact(beta)}
			for _, alpha := range st.values[tableAlphas] {
				cells = append(cells, unit.None.Fixed(kv(alpha), 3))
			}
			table.Rows = append(table.Rows, trace.Row{Cells: cells})
		}
		blocks = append(blocks, chart)
	}
	return concluded(append(blocks, trace.Heading{Text: "Ablesetabelle: ⟨k_v⟩ für " + st.timber.Label(), Minor: true}, table), st.concludeFamilies(kn)...)
}

// concludeFamilies quotes only values that the table holds.
func (st *study) concludeFamilies(kn float64) []string {
	alpha := slices.MinFunc(st.values[tableAlphas], func(a, b float64) int { return cmp.Compare(math.Abs(a-usualAlpha), math.Abs(b-usualAlpha)) })
	lowest, highest := slices.Min(st.values[familyDepths]), slices.Max(st.values[familyDepths])
	shortest, longest := slices.Min(st.values[familyBetas]), slices.Max(st.values[familyBetas])
	at := func(h, beta float64) float64 { return timber.KV(kn, h, beta, 0)(alpha) }
	sentences := []string{
		"Bei " + named("alpha", unit.None, alpha) + " bleiben für die gezeigten Höhen und Abstände " + span(percent, at(lowest, shortest), at(highest, longest)) + " der Schubfestigkeit.",
		"Solange ⟨k_v⟩ unter 1 liegt, kostet jede Verdopplung der Höhe " + percent(1-1/math.Sqrt2) + ".",
	}
	if loss := 1 - at(highest, longest)/at(highest, shortest); loss > 0.005 {
		sentences = append(sentences, fmt.Sprintf("Rückt die Ecke bei %s von %s auf %s, kostet das %s; sie gehört so nah wie möglich an das Auflager.",
			named("h", unit.Length, highest), named("beta", unit.None, shortest), unit.None.Exact(longest), percent(loss)))
	}
	return sentences
}

// usualAlpha is the notch that the conclusions speak of where the input allows: a quarter of the depth.
const usualAlpha = 0.75

func taperFactor(h, slope float64) float64 {
	return formula.Values{"i": slope, "h": h}.Of(taperFormula)
}

func taperCurve(name string, h, steepest float64) trace.Series {
	return draw.Curve(name, 0, steepest, func(i float64) float64 { return taperFactor(h, i) })
}

func overSlope(caption string, most float64) trace.Chart {
	return trace.Chart{Caption: caption, X: trace.Scale{Title: "Neigung ⟨i⟩", Max: most}, Y: trace.Scale{Title: "⟨k_i⟩"}}
}

func (st *study) taper() chapter {
	chart := overSlope("Eine Schräge erhöht ⟨k_v⟩ um den Faktor ⟨k_i⟩, bei niedrigen Trägern am meisten (vgl. E/K, Bild 18).", st.slope)
	for _, h := range st.values[taperDepths] {
		chart.Series = append(chart.Series, taperCurve(named("h", unit.Length, h), h, st.slope))
	}
	lowest, highest := slices.Min(st.values[taperDepths]), slices.Max(st.values[taperDepths])
	slope := min(3, st.slope)
	flattest := slices.MaxFunc(fracture.Tests(), func(a, b fracture.Test) int { return cmp.Compare(a.Slope, b.Slope) })
	return concluded([]trace.Block{sheet.Law("Faktor der Schräge, ⟨h⟩ in mm", taperFormula, norm.EK("Gl. (39)")), chart},
		"Eine Schräge 1\u00a0:\u00a0"+unit.None.Exact(slope)+" erhöht ⟨k_v⟩ für die gezeigten Höhen um "+
			span(percent, taperFactor(lowest, slope)-1, taperFactor(highest, slope)-1)+", höchstens aber auf 1; je höher der Träger, desto weniger hilft sie.",
		"⟨k_i⟩ ist nicht hergeleitet, sondern an die Versuche von Enquist et al. angepasst, die nur bis "+named("i", unit.None, flattest.Slope)+" reichen.")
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

func (st *study) approximation() chapter {
	chart := st.overAlpha("Gl. (32) liegt nie über Gl. (31). " + st.describeBeam("beta") + " (vgl. E/K, Bild 10).")
	var least, most float64 = 1, 0
	for _, beta := range st.values[approxBetas] {
		beam := st.beam
		beam.Beta = beta
		full, simplified := beam.ShearAtFracture(fracture.FullStress), beam.ShearAtFracture(fracture.SimplifiedStress)
		for _, p := range draw.Curve("", min(st.from, 0.98), min(st.to, 0.99), func(alpha float64) float64 { return 1 - simplified(alpha)/full(alpha) }).Points {
			least, most = min(least, p.Y), max(most, p.Y)
		}
		chart.Series = append(chart.Series,
			draw.Curve(named("beta", unit.None, beta)+", Gl. (31)", st.from, st.to, beam.KV(fracture.FullStress)),
			draw.Curve(named("beta", unit.None, beta)+", Gl. (32)", st.from, st.to, beam.KV(fracture.SimplifiedStress)))
	}
	return concluded([]trace.Block{
		trace.Paragraph("Der Riss wächst, sobald er mehr Energie freisetzt, als seine neue Fläche verbraucht. Daraus folgt die mittlere Schubspannung " +
			"⟨tau_f⟩ im Restquerschnitt beim Bruch. Gl. (32) zieht die Wurzel gliedweise."),
		sheet.Law("Nach der Balkentheorie", fracture.FullStress, norm.EK("Gl. (31)")),
		sheet.Law("Vereinfacht", fracture.SimplifiedStress, norm.EK("Gl. (32)")),
		sheet.Law("Beiwert", fracture.Reduction, norm.EK("Gl. (36)")),
		chart,
	}, "Die Gleichung (32), aus der der Eurocode folgt, gibt "+span(percent, least, most)+" weniger Bruchlast als Gl. (31).",
		"Auch Gl. (31) ist eine Näherung: Sie rechnet mit Balken und kennt das Spannungsfeld an der Ecke nicht.")
}

func (st *study) influences() chapter {
	blocks := []trace.Block{trace.Paragraph("Jedes Diagramm ändert einen Wert der Gl. (32) und hält die übrigen fest (vgl. E/K, Bilder 11 bis 15).")}
	gains, alpha := map[string]float64{}, min(max(usualAlpha, st.from), st.to)
	for _, f := range factors {
		raised := st.beam
		*f.field(&raised) *= 1.2
		gains[f.base.Symbol] = raised.ShearAtFracture(fracture.SimplifiedStress)(alpha)/st.beam.ShearAtFracture(fracture.SimplifiedStress)(alpha) - 1
		chart := st.overAlpha(f.base.Label + " ⟨" + f.base.Symbol + "⟩ verändert; " + st.describeBeam(f.base.Symbol) + ".")
		for _, value := range st.values[f.varied] {
			beam := st.beam
			*f.field(&beam) = value
			chart.Series = append(chart.Series, draw.Curve(named(f.base.Symbol, f.base.Unit, value), st.from, st.to, beam.KV(fracture.SimplifiedStress)))
		}
		blocks = append(blocks, chart)
	}
	sentences := []string{fmt.Sprintf("Bei %s erhöhen je 20\u00a0%% mehr Bruchenergie, Schubmodul oder Elastizitätsmodul die Bruchlast um %s, %s und %s.",
		named("alpha", unit.None, alpha), percent(gains["G_c"]), percent(gains["G"]), percent(gains["E"]))}
	if st.beam.Beta > 0 {
		sentences = append(sentences, "Ein um 20\u00a0% größerer Abstand der Ecke kostet "+percent(-gains["beta"])+".")
	}
	return concluded(blocks, append(sentences, "Die Schubfestigkeit allein ändert nur ⟨k_v⟩ und nicht die Last, bei der die Ecke reißt.")...)
}

func (st *study) oldCode() chapter {
	blocks := []trace.Block{
		trace.Paragraph("DIN 1052 kennt keinen Einfluss der Trägerhöhe. Sie gilt für Ausklinkungen bis zur halben Trägerhöhe und bis 500 mm, " +
			"mit ⟨beta⟩ ≤ ⟨alpha⟩/3. Die graue Fläche zeigt die Werte des Eurocodes in diesem Bereich (vgl. E/K, Bilder A4 bis A8)."),
		sheet.Law("Rechtwinklige Ausklinkung", fracture.OldReduction, norm.EK("Gl. (60)")),
	}
	// The conclusion speaks of two notches that DIN covers in every beam shown.
	highest := slices.Max(slices.Concat(st.values[glulamDepths], st.values[solidDepths]))
	usual := max(usualAlpha, math.Ceil(100*fracture.LeastAlpha(highest, 0))/100)
	shallow := max(0.9, usual+0.05)
	var deep, flat []float64
	for i, depths := range []*list{glulamDepths, solidDepths} {
		wood := []material.Type{material.Glulam, material.Softwood}[i]
		for _, h := range st.values[depths] {
			kv := func(alpha float64) float64 { return timber.KV(timber.MaterialFactor(wood), h, alpha/3, 0)(alpha) }
			blocks = append(blocks, againstOldCode(wood, h))
			deep = append(deep, kv(usual))
			flat = append(flat, kv(shallow))
		}
	}
	return concluded(blocks,
		"Bei ⟨alpha⟩\u00a0=\u00a0"+figure(usual)+" steht dem ⟨k_A⟩\u00a0=\u00a0"+figure(fracture.KA(usual))+" der DIN je nach Höhe und Holz ein ⟨k_v⟩ von "+span(figure, deep...)+" gegenüber.",
		"Bei ⟨alpha⟩\u00a0=\u00a0"+figure(shallow)+" sind es "+figure(fracture.KA(shallow))+" gegen "+span(figure, flat...)+", jeweils für ⟨beta⟩\u00a0=\u00a0⟨alpha⟩/3.",
		"Je höher der Träger, desto strenger wird der Eurocode gegenüber der DIN; die Beiwerte mindern allerdings verschiedene Festigkeiten ab.")
}

func againstOldCode(wood material.Type, h float64) trace.Chart {
	kn, least := timber.MaterialFactor(wood), fracture.LeastAlpha(h, 0)
	shortest := draw.Curve("Eurocode 5, ⟨beta⟩ = 0", least, 1, timber.KV(kn, h, 0, 0))
	longest := draw.Curve("Eurocode 5, ⟨beta⟩ = ⟨alpha⟩/3", least, 1, func(alpha float64) float64 { return timber.KV(kn, h, alpha/3, 0)(alpha) })
	outline := slices.Clone(longest.Points)
	slices.Reverse(outline)
	return trace.Chart{
		Caption: wood.Label() + " mit " + named("h", unit.Length, h) + ". DIN 1052 gilt ab ⟨alpha⟩ = " + unit.None.Rounded(least, 3) + ".",
		X:       trace.Scale{Title: fracture.AlphaTitle, Min: 0.5, Max: 1}, Y: trace.Scale{Title: "⟨k_v⟩, ⟨k_A⟩", Max: 1.2},
		Series: []trace.Series{
			draw.Curve("DIN 1052", least, 1, fracture.KA), shortest, longest,
			{Name: "Eurocode 5 im Geltungsbereich der DIN", Style: trace.Area, Points: append(outline, shortest.Points...)},
		},
	}
}
