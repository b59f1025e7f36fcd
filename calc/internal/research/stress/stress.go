// Package stress writes the informative page on the stresses at the corner of a notch.
package stress

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/research/plate"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// Key asks for the page.
var Key = input.Flag("bericht.spannungen", "Spannungsfeld an der Ecke").Optional("false").Unlist().
	Explain("Fügt eine informative Seite aus einer Finite-Elemente-Rechnung an. Für rechtwinklige Ausklinkungen auf der Auflagerseite.")

// Corner is the notch whose stresses are shown.
type Corner struct {
	Basis                            *timber.Basis
	Width, Depth, Remaining, Lever   float64
	Bearing                          float64 // its length; 0 if it is not known
	Reach                            float64 // from the corner to a row of fasteners, or to the end of plates; 0 without reinforcement
	HasPlates, IsTapered, IsOpposite bool
}

// finest is the least dimension that the mesh follows in the time of a sheet, as a share of the depth.
const finest = 0.01

func (c Corner) elastic() (plate.Elastic, bool) {
	return plate.ElasticOf(c.Basis.Timber, c.Basis.Value("E_0_mean"), c.Basis.Value("G_mean"))
}

// Obstacle says why the model does not cover the notch, or is empty.
func (c Corner) Obstacle() string {
	const lead = "Das Spannungsfeld entfällt: "
	switch _, isKnown := c.elastic(); {
	case c.IsOpposite:
		return lead + "Das Modell gilt nur für eine Ausklinkung auf der Auflagerseite."
	case c.IsTapered:
		return lead + "Das Modell gilt nur für eine rechtwinklige Ausklinkung, ohne Schräge."
	case c.Basis.Timber == material.LVL:
		return lead + "Für Furnierschichtholz ist die Steifigkeit quer zur Faser nicht hinterlegt."
	case !isKnown:
		return lead + "Für dieses Holz fehlt ⟨E_0_mean⟩ oder ⟨G_mean⟩."
	case min(c.Lever, c.Remaining, c.Depth-c.Remaining) < finest*c.Depth:
		return lead + "⟨x⟩, ⟨h_ef⟩ und die Höhe der Ausklinkung müssen mindestens ⟨h⟩/100 betragen."
	}
	return ""
}

// leastReach, in mm, fills the figure at the largest scale of a sketch.
const leastReach = 100

// view is a solved corner under a load.
type view struct {
	Corner
	field *plate.Field
	scale float64 // from the model's stresses to N/mm²
	reach float64 // how far from the corner it is drawn
}

// Page solves the model for a reaction in kN.
func (c Corner) Page(s *sheet.Sheet, force float64, loadName string) []trace.Block {
	const title = "Anhang (informativ): Spannungen an der Ecke"
	instead := func(text string) []trace.Block {
		return []trace.Block{trace.Heading{Text: title}, trace.Paragraph(text)}
	}
	if obstacle := c.Obstacle(); obstacle != "" {
		return instead(obstacle)
	}
	if force <= 0 {
		return instead("Das Spannungsfeld entfällt: Im maßgebenden Lastfall drückt keine Kraft auf das Auflager.")
	}
	elastic, _ := c.elastic()
	field, ok := plate.Solve(plate.Model{Elastic: elastic, Depth: c.Depth, Remaining: c.Remaining, Lever: c.Lever, Bearing: c.Bearing})
	if !ok {
		return instead("Das Spannungsfeld entfällt: Mit diesen Steifigkeiten hat das Modell keine Lösung.")
	}
	v := view{c, field, 1000 * force / c.Width, min(c.Depth, max(leastReach, min(5*(c.Depth-c.Remaining), 4*c.Remaining)))}
	blocks := []trace.Block{trace.Heading{Text: title, NewPage: true}, v.introduction(force, loadName), v.contours(), v.alongPlane()}
	v.resultant(s, force)
	return slices.Concat(blocks, s.Blocks(), []trace.Block{trace.Paragraph(
		"Das Modell ist linear elastisch und eben. Es kennt keinen Riss, keine Äste, Jahrringe, Feuchtespannungen, keinen Überstand und keine Verstärkung. " +
			"In der Ecke selbst ist die Spannung rechnerisch unendlich; mit einer Festigkeit lässt sie sich deshalb nicht vergleichen.")})
}

func (v view) introduction(force float64, loadName string) trace.Paragraph {
	entry := "als Schub in der Auflagerlinie"
	if v.Bearing > 0 {
		entry = "als gleichmäßige Pressung auf " + unit.MM(v.Bearing)
	}
	e := v.field.Elastic
	return trace.Paragraph(fmt.Sprintf("Eigene Rechnung mit finiten Elementen (%s Unbekannte); sie ändert das Ergebnis nicht. ⟨V_d⟩\u00a0=\u00a0%s aus dem maßgebenden Lastfall „%s“ wirkt %s. "+
		"⟨E_0⟩\u00a0=\u00a0%s, ⟨E_90⟩\u00a0=\u00a0%s und ⟨G⟩\u00a0=\u00a0%s; ⟨nu⟩\u00a0=\u00a0%s.", unit.None.Exact(float64(v.field.Unknowns())), unit.Force.Significant(force), trace.Verbatim(loadName), entry,
		unit.None.Exact(e.Along), unit.None.Rounded(e.Across, 0), unit.Stress.Exact(e.Shear), unit.None.Exact(plate.Poisson)))
}

func (v view) resultant(s *sheet.Sheet, force float64) {
	s.RelyOn(norm.PlateConstants)
	s.Carry("V_d", force)
	s.Carry("alpha", v.Remaining/v.Depth)
	factor := v.field.Factor()
	s.Say("⟨k_FE⟩ folgt aus der größten Summe der Querzugspannungen in der Rissebene, von der Ecke an gezählt.")
	s.Report("Faktor aus dem Modell", "k_FE", factor, unit.None, norm.Own)
	s.Step("Querzugkraft im Modell", "F_t_90_FE = k_FE * V_d * "+plate.Share, unit.Force, norm.Own)
	s.Step("Querzugkraft nach NA", "F_t_90_NA = 1.3 * V_d * "+plate.Share, unit.Force, norm.NA("Gl. (NA.77)"))
	s.Say(v.compare(factor))
}

// compare sets the model's force against the annex's. It draws no verdict either way: the model knows too little for that.
func (v view) compare(factor float64) string {
	text := "Das Modell ergibt denselben Querzug wie Gl. (NA.77)."
	excess := math.Round(100 * (factor/1.3 - 1))
	switch {
	case excess > 0:
		text = "Das Modell ergibt " + unit.None.Exact(excess) + "\u00a0% mehr Querzug als Gl. (NA.77)."
	case excess < 0:
		text = "Das Modell ergibt " + unit.None.Exact(-excess) + "\u00a0% weniger Querzug als Gl. (NA.77)."
	}
	switch {
	case v.Reach == 0:
		text += " Diese Kraft bemisst nur eine Verstärkung und sagt nichts darüber, ob die Ausklinkung ohne sie trägt."
	case excess > 0:
		text += " Seine Kraft ist die einer starren Verstärkung und damit eine obere Schranke; eine nachgiebige zieht weniger an. " +
			"Über die Verstärkung urteilen allein die Nachweise und Warnungen der Position."
	default:
		text += " Seine Kraft ist die einer starren Verstärkung und damit eine obere Schranke. Es entkräftet keinen Nachweis und keine Warnung."
	}
	if v.Bearing == 0 {
		text += " Auf einem Auflager nahe der Ecke kann die Kraft ein Mehrfaches erreichen, vor allem an flachen Ausklinkungen; ohne die Länge des Auflagers zeigt das Modell das nicht."
	}
	return text
}

func (v view) tensionAt(x float64) float64 {
	across, _, _ := v.field.Stress(x, 0)
	return v.scale * across
}

func (v view) alongPlane() trace.Chart {
	end := max(v.reach, min(1.2*v.Reach, 4*v.Depth))
	shear := func(x float64) float64 { _, shear, _ := v.field.Stress(x, 0); return v.scale * math.Abs(shear) }
	start := v.reach / 200
	chart := trace.Chart{
		IsLow: true, Caption: "Spannungen in der Rissebene. Zur Ecke hin wachsen beide ohne Grenze; die Kurven sind dort abgeschnitten.",
		X:      trace.Scale{Title: "Abstand von der Ecke in mm", Max: end, IsExact: true},
		Y:      trace.Scale{Title: "N/mm²", Max: max(v.tensionAt(v.reach/40), shear(v.reach/40), 1.2*shear(end))},
		Series: []trace.Series{draw.Curve("Querzug ⟨sigma_t_90⟩", start, end, v.tensionAt), draw.Curve("Schub ⟨tau⟩, Betrag", start, end, shear)},
	}
	for _, p := range chart.Series[0].Points {
		chart.Y.Min = min(chart.Y.Min, p.Y)
	}
	top := chart.Y.Max
	switch {
	case v.Reach == 0 || v.Reach > end:
	case v.HasPlates:
		chart.Series = append(chart.Series, trace.Series{Name: "Laschen", Style: trace.Area, Points: []trace.Point{{}, {X: v.Reach}, {X: v.Reach, Y: top}, {Y: top}}})
	default:
		chart.Series = append(chart.Series, trace.Series{Name: "Verstärkung bei " + unit.MM(v.Reach), Points: []trace.Point{{X: v.Reach}, {X: v.Reach, Y: top}}})
	}
	return chart
}
