package study

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/research/plate"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// example is the beam of the parts that rest on our finite elements: GL24h, and 10 kN on a width of 100 mm.
func example() plate.Model {
	return plate.Model{Elastic: elasticOf("GL24h"), Depth: 600, Remaining: 450, Lever: 250}
}

const (
	exampleLoad = 10000.0 / 100
	exampleText = "GL24h, ⟨b⟩/⟨h⟩\u00a0=\u00a0100/600\u00a0mm, ⟨h_ef⟩\u00a0=\u00a0450\u00a0mm, ⟨x⟩\u00a0=\u00a0250\u00a0mm, ⟨V⟩\u00a0=\u00a010\u00a0kN"
)

func elasticOf(name string) plate.Elastic {
	class := material.Classes()[slices.Index(material.ClassNames(), name)]
	elastic, _ := plate.ElasticOf(class.Type, class.Number("E_0_mean"), class.Number("G_mean"))
	return elastic
}

// solve is for models of the study's own, whose timber is stable.
func solve(m plate.Model) *plate.Field {
	field, _ := plate.Solve(m)
	return field
}

// factorCurve gives k_FE over x/h. bearing is its length over the depth.
func factorCurve(alpha, bearing float64) trace.Series {
	curve := trace.Series{Name: named("alpha", unit.None, alpha), Points: []trace.Point{{X: 0.1}, {X: 0.2}, {X: 0.3}, {X: 0.4}, {X: 0.6}, {X: 0.8}, {X: 1}}}
	if bearing > 0 {
		curve.Name += ", auf einem Auflager"
	}
	var solving sync.WaitGroup
	for i, p := range curve.Points {
		solving.Go(func() {
			curve.Points[i].Y = solve(plate.Model{Elastic: example().Elastic, Depth: 1000, Remaining: 1000 * alpha, Lever: 1000 * p.X, Bearing: 1000 * bearing}).Factor()
		})
	}
	solving.Wait()
	return curve
}

// passing is the x/h at which a rising curve reaches a factor.
func passing(curve trace.Series, factor float64) float64 {
	i := slices.IndexFunc(curve.Points, func(p trace.Point) bool { return p.Y > factor })
	before, after := curve.Points[i-1], curve.Points[i]
	return before.X + (after.X-before.X)*(factor-before.Y)/(after.Y-before.Y)
}

func resultant() chapter {
	deep := factorCurve(0.5, 0)
	usual := factorCurve(0.7, 0)
	flat := factorCurve(0.9, 0)
	pressed := factorCurve(0.8, 0.2)
	annex := draw.Curve("Faktor 1,3 des NA", 0, 1, func(float64) float64 { return 1.3 })
	annex.Style = trace.Band
	table := trace.Table{Columns: []trace.Column{{Title: "⟨k_FE⟩ bei ⟨beta⟩ ="}}}
	for _, p := range deep.Points {
		table.Columns = append(table.Columns, numeric(unit.None.Exact(p.X))...)
	}
	for _, curve := range []trace.Series{deep, usual, flat, pressed} {
		cells := []string{curve.Name}
		for _, p := range curve.Points {
			cells = append(cells, unit.None.Fixed(p.Y, 3))
		}
		table.Add(cells...)
	}
	last := len(deep.Points) - 1
	lowest := slices.MinFunc(pressed.Points, func(a, b trace.Point) int { return cmp.Compare(a.Y, b.Y) })
	return concluded([]trace.Block{
		trace.Paragraph("Eigene Rechnung mit finiten Elementen: eine orthotrope Scheibe aus GL24h, linear elastisch, ohne Riss und ohne Verstärkung. " +
			"Die Querzugspannungen der Rissebene sind von der Ecke an aufsummiert; die größte Summe ist die Kraft, die eine Verstärkung halten soll. " +
			"⟨k_FE⟩ tritt an die Stelle der 1,3 in Gl. (NA.77) und hängt weder von ⟨b⟩ noch von ⟨h⟩ ab."),
		sheet.Law("Querzugkraft", "F_t_90 = k_FE * V * "+plate.Share, norm.Own),
		trace.Chart{
			Caption: "Die Auflagerkraft wirkt als Schub in der Auflagerlinie, bei der letzten Kurve als Pressung auf der Länge 0,2\u00a0⟨h⟩.",
			X:       trace.Scale{Title: "⟨beta⟩ = ⟨x⟩/⟨h⟩", Max: 1}, Y: trace.Scale{Title: "⟨k_FE⟩", Min: 1}, Series: []trace.Series{annex, deep, usual, flat, pressed},
		}, table,
	},
		"Wirkt die Kraft als Schub, reicht der Faktor 1,3 im Modell bis etwa ⟨x⟩/⟨h⟩\u00a0=\u00a0"+figure(passing(deep, 1.3))+" ("+deep.Name+") und "+figure(passing(flat, 1.3))+
			" ("+flat.Name+"); bei ⟨alpha⟩\u00a0=\u00a00,8 auf einem kurzen Auflager reicht er nie (⟨k_FE⟩\u00a0≥\u00a0"+figure(lowest.Y)+").",
		"Bei ⟨x⟩\u00a0=\u00a0⟨h⟩ ist die Kraft um "+span(percent, deep.Points[last].Y/1.3-1, flat.Points[last].Y/1.3-1)+" größer als nach Gl. (NA.77).",
		"Die Verstärkung einer langen oder flachen Ausklinkung verdient deshalb eine Reserve.")
}

func singularity() chapter {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Werkstoff"}}, numeric("⟨E_0⟩", "⟨E_90⟩", "⟨G⟩", "⟨s_0⟩", "⟨epsilon_0⟩", "⟨s⟩")...)}
	add := func(name string, e plate.Elastic, moduli ...string) plate.Parameters {
		p := e.Parameters()
		table.Add(slices.Concat([]string{name}, moduli, []string{unit.None.Fixed(p.Stretch, 3), unit.None.Fixed(math.Abs(p.Distortion), 3), unit.None.Fixed(p.Singularity, 4)})...)
		return p
	}
	for _, name := range []string{"GL24h", "C24", "D30"} {
		e := elasticOf(name)
		add(name, e, unit.None.Exact(e.Along), unit.None.Rounded(e.Across, 0), unit.None.Exact(e.Shear))
	}
	isotropic := add("isotrop", plate.Elastic{Along: 1, Across: 1, Shear: 1 / (2 + 2*plate.Poisson)}, "–", "–", "–")
	field := solve(example())
	glulam := example().Parameters()
	tension := func(r float64) float64 { across, _, _ := field.Stress(r, 0); return exampleLoad * across }
	const anchor = 15 // mm; beyond the first element, which cannot follow the singularity
	law := draw.Curve("Gl. (1), bei 15\u00a0mm angepasst", 1, 150, func(r float64) float64 { return tension(anchor) * math.Pow(r/anchor, -glulam.Singularity) })
	return concluded([]trace.Block{
		trace.Paragraph("Henrici beschreibt die Orthotropie mit zwei Zahlen; für Nadelholz nennt er ⟨s_0⟩\u00a0=\u00a01,81 bis 2,66 und ⟨epsilon_0⟩\u00a0=\u00a00,05 bis 0,40. " +
			"⟨E_90⟩ und ⟨nu⟩\u00a0=\u00a00,4 sind übliche Annahmen, die keine vorliegende Quelle bestätigt; die Moduln stehen in N/mm²."),
		sheet.Law("Streckung", plate.Stretch, norm.EK("Gl. (51)")), sheet.Law("Hilfswert", plate.Coupling, norm.EK("Gl. (53), (54)")),
		sheet.Law("Störparameter", plate.Distortion, norm.EK("Gl. (52)")), sheet.Law("Querzug im Abstand ⟨r⟩", "sigma_90 = A * r^-s", norm.EK("Gl. (1)")),
		trace.Paragraph("Den Grad ⟨s⟩ der Singularität an der rechtwinkligen Ecke gibt eine eigene Herleitung: ⟨s⟩\u00a0=\u00a01\u00a0−\u00a0⟨lambda⟩, wobei " +
			"sinh(⟨lambda⟩⟨t⟩)\u00a0=\u00a0sin(3π⟨lambda⟩/2)\u00a0·\u00a0sinh\u00a0⟨t⟩ und ⟨t⟩\u00a0=\u00a0½\u00a0arcosh\u00a0⟨k_0⟩."),
		table,
		trace.Chart{
			Caption: "Querzug in der Rissebene (" + exampleText + "). Das Potenzgesetz gilt nur nahe der Ecke.",
			X:       trace.Scale{Title: "Abstand ⟨r⟩ von der Ecke in mm", Max: 150, IsExact: true}, Y: trace.Scale{Title: "⟨sigma_90⟩ in N/mm²", Max: 2 * tension(anchor)},
			Series: []trace.Series{draw.Curve("Finite Elemente, eigene Rechnung", anchor/2.0, 150, tension), law},
		},
	},
		"Mit jeder Halbierung des Abstands zur Ecke wächst der Querzug um "+percent(math.Pow(2, glulam.Singularity)-1)+", ohne Grenze; ein Spannungsnachweis ist dort nicht möglich.",
		"Die Orthotropie ändert daran fast nichts (⟨s⟩\u00a0=\u00a0"+unit.None.Fixed(glulam.Singularity, 3)+" gegen "+unit.None.Fixed(isotropic.Singularity, 3)+
			"), streckt aber das Feld längs der Faser auf das "+unit.None.Fixed(glulam.Stretch, 1)+"-Fache.")
}

// crackOf gives G_I and G_II, and Gustafsson's two rates, in N/m.
func crackOf(length, bearing float64) (opening, sliding, full, simplified float64) {
	m := example()
	m.Crack = length
	m.Bearing = bearing
	opening, sliding = solve(m).Release()
	beam := fracture.Beam{E: m.Along, G: m.Shear, Energy: 1, Depth: m.Depth, Beta: (m.Lever + length) / m.Depth}
	gustafsson := func(stress string) float64 {
		return 1000 * beam.Release(stress, m.Remaining/m.Depth, exampleLoad/m.Remaining)
	}
	const scale = 1000 * exampleLoad * exampleLoad
	return scale * opening, scale * sliding, gustafsson(fracture.FullStress), gustafsson(fracture.SimplifiedStress)
}

func energy() chapter {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Krafteinleitung"}},
		numeric("⟨a⟩ in mm", "⟨K_I⟩", "⟨K_II⟩", "⟨G_I⟩", "⟨G_II⟩", "⟨G_I⟩ + ⟨G_II⟩", "Gl. (31)", "Gl. (32)")...)}
	series := []trace.Series{{Name: "⟨G_I⟩ + ⟨G_II⟩, eigene Rechnung"}, {Name: "⟨G_I⟩ allein"}, {Name: "Gustafsson, Gl. (31)"}, {Name: "Gustafsson, Gl. (32)"}}
	p := example().Parameters()
	row := func(name string, length, bearing float64) [4]float64 {
		opening, sliding, full, simplified := crackOf(length, bearing)
		table.Add(name, unit.None.Exact(length), figure(math.Sqrt(opening/1000/p.Opening)), figure(math.Sqrt(sliding/1000/p.Sliding)),
			figure(opening), figure(sliding), figure(opening+sliding), figure(full), figure(simplified))
		return [4]float64{opening + sliding, opening, full, simplified}
	}
	const short = 30
	var rates [4]float64 // of the short crack
	for _, length := range []float64{15, short, 60, 120, 240} {
		values := row("Schub", length, 0)
		for i, value := range values {
			series[i].Points = append(series[i].Points, draw.P(length, value))
		}
		if length == short {
			rates = values
		}
	}
	pressed := row("Auflager, 120\u00a0mm", short, 120)
	return concluded([]trace.Block{
		trace.Paragraph("Eigene Rechnung: Im Modell läuft ein Riss der Länge ⟨a⟩ von der Ecke aus. Die Arbeit, die ihn wieder schlösse, ist die Energiefreisetzungsrate, " +
			"⟨G_I⟩ für das Öffnen und ⟨G_II⟩ für das Gleiten. In den Gleichungen (13) und (14) des Berichts fehlt eine Wurzel; sie ist hier ergänzt."),
		sheet.Law("Öffnen", "G_I = A_I * K_I^2", norm.EK("Gl. (11)")), sheet.Law("Gleiten", "G_II = A_II * K_II^2", norm.EK("Gl. (12)")),
		sheet.Law("Beiwert für das Öffnen", plate.Opening, norm.EK("Gl. (13), berichtigt")), sheet.Law("Beiwert für das Gleiten", plate.Sliding, norm.EK("Gl. (14), berichtigt")),
		trace.Paragraph(exampleText + ". ⟨K⟩ in N/(mm\u00a0√mm), ⟨G⟩ in N/m; Gustafsson mit ⟨beta⟩\u00a0=\u00a0(⟨x⟩\u00a0+\u00a0⟨a⟩)/⟨h⟩."), table,
		trace.Chart{
			Caption: "Energiefreisetzungsrate über der Risslänge. Ohne Riss ist sie im Modell null, bei Gustafsson nicht; sehr kurze Risse sind nicht gezeigt.",
			X:       trace.Scale{Title: "Risslänge ⟨a⟩ in mm", Max: 250}, Y: trace.Scale{Title: "⟨G⟩ in N/m"}, Series: series,
		},
	},
		"Bei 30\u00a0mm Risslänge setzt das Modell das "+figure(rates[0]/rates[2])+"-Fache der Energie nach Gl. (31) frei und das "+figure(rates[0]/rates[3])+"-Fache der nach Gl. (32).",
		"Das Öffnen trägt "+percent(rates[1]/rates[0])+" dieser Energie bei; auf einem kurzen Auflager ist sie um "+percent(pressed[0]/rates[0]-1)+" größer.",
		"Das ist ein Vergleich an einem Beispiel und keine Bestätigung der Gleichungen.")
}
