package member

import (
	"cmp"
	"math"
	"slices"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// The schematic figures, in mm on paper.
const (
	figureWidth        = 146
	patternHeight      = 2.6
	diagramHeight      = 13
	minorDiagramHeight = 7
	diagramGap         = 8.5
	areaDarkness       = 0.12
)

// onPaper is where a place of the member lies in a schematic figure.
func (m *Member) onPaper(x float64) float64 {
	return m.paperWidth * (x - m.bar.Start) / (m.bar.End - m.bar.Start)
}

func shade(v *draw.View, points ...trace.Point) {
	v.Shapes = append(v.Shapes, trace.Shape{Pen: trace.Shade, Points: points, Darkness: areaDarkness})
}

func (m *Member) drawAxis(v *draw.View, y float64) {
	v.Shapes = append(v.Shapes, trace.Shape{Pen: trace.Bar, Points: []trace.Point{draw.P(0, y), draw.P(figureWidth, y)}})
	for _, x := range m.bar.Supports {
		v.Pin(draw.P(m.onPaper(x), y), 1.6)
	}
}

// envelope is the largest and the least value of an effect at each of some places.
type envelope struct {
	places      []place
	most, least []float64
}

func (m *Member) envelopeOf(c criterion) envelope {
	c.eta = firstEffect
	s := m.newSearcher(&c)
	e := envelope{places: c.places}
	for _, at := range c.places {
		s.lookAt(at)
		s.turnTo(vector{1}, c.stances)
		e.most = append(e.most, s.rateAll(c.combinations))
		s.turnTo(vector{-1}, c.stances)
		e.least = append(e.least, -s.rateAll(c.combinations))
	}
	return e
}

// checked is a value that the sheet has verified.
type checked struct {
	symbol string
	x      float64
	value  float64
}

// Diagrams draws the envelopes of moment, shear and deflection in one figure, with the values that were checked.
func (m *Member) Diagrams() []trace.Block {
	f := m.findings
	marks := []float64{f.shear.at.X}
	var moments, sags []checked
	for _, bent := range f.bending {
		marks = append(marks, bent.at.X)
		moments = append(moments, checked{"M_d", bent.at.X, bent.sum[0]})
	}
	for _, field := range m.fields {
		for i := 1.0; i < 2*divisions; i += 2 {
			marks = append(marks, math.Round(field.From+field.Length()*i/(2*divisions)))
		}
	}
	worst := f.worstSag()
	sag, symbol := f.sags[worst.index], m.sagSymbol(worst)
	sags = append(sags, checked{symbol, sag.at.X, sag.sum[0]})
	places := m.coarsePlaces(append(marks, sag.at.X)...)
	strength := criterion{places: places, combinations: f.ultimate, stances: m.coarseStances(places), effect: bendingEffect}
	v := draw.NewView("")
	y := m.drawDiagram(v, 0, diagramHeight, "⟨M_d⟩ in kNm", m.envelopeOf(strength), moments)
	for component, title := range []string{1: "⟨M_seit_d⟩ in kNm", 2: "⟨N_d⟩ in kN"} {
		if component == 1 && m.sideways != nil || component == 2 && m.bearsAxial() {
			strength.effect = func(r response, at place) vector { return vector{bendingEffect(r, at)[component]} }
			governing := checked{[]string{1: "M_seit_d", 2: "N_d"}[component], f.bending[0].at.X, f.bending[0].sum[component]}
			y = m.drawDiagram(v, y, minorDiagramHeight, title, m.envelopeOf(strength), []checked{governing})
		}
	}
	force := "V_d"
	if math.Abs(f.shear.sum[1]) > noise {
		force = "V_z_d"
	}
	strength.effect, strength.places = shearEffect, slices.DeleteFunc(slices.Clone(places), m.isOnBearing)
	y = m.drawDiagram(v, y, diagramHeight, "⟨"+force+"⟩ in kN", m.envelopeOf(strength), []checked{{force, f.shear.at.X, f.shear.sum[0]}})
	if !m.hasMinorSags() {
		m.drawDiagram(v, y, diagramHeight, "⟨"+symbol+"⟩ in mm", m.envelopeOf(criterion{places: places, combinations: m.sagCombinations(worst), effect: sagEffect}), sags)
	}
	caption := "Grenzlinien, positiv nach unten. Die Punkte sind nachgewiesen; wegen ⟨k_mod⟩ und ⟨k_cr⟩ nicht immer die Größtwerte."
	if m.fire != nil {
		caption = "Ohne Brand. " + caption
	}
	return []trace.Block{trace.Figure{Sketch: draw.Schematic(v), Caption: caption}}
}

// drawDiagram draws an envelope below a level, and gives the level for the next.
func (m *Member) drawDiagram(v *draw.View, top, height float64, title string, e envelope, marks []checked) float64 {
	most, least := max(0, slices.Max(e.most)), min(0, slices.Min(e.least))
	scale := height / max(most-least, 1e-9)
	axis := top + scale*least
	at := func(x, value float64) trace.Point { return draw.P(m.onPaper(x), axis-scale*value) }
	var below, above []trace.Point
	for i, p := range e.places {
		below = append(below, at(p.X, max(0, e.most[i])))
		above = append(above, at(p.X, min(0, e.least[i])))
	}
	slices.Reverse(above)
	shade(v, append(below, above...)...)
	m.drawAxis(v, axis)
	v.Write(title, draw.P(-11, axis))
	label := func(text string, x, value float64) {
		p := at(x, value)
		p.Y -= math.Copysign(2.9, value)
		v.Write(text, p)
	}
	var labelled []checked
	for _, mark := range marks {
		v.Circle(trace.Solid, at(mark.x, mark.value), 0.7)
		text, reach := "⟨"+mark.symbol+"⟩ = "+unit.None.Significant(mark.value), mark.value
		for _, peak := range e.peaks() {
			if m.crowds(mark, peak) && math.Abs(peak.value) > math.Abs(reach) {
				reach = peak.value
			}
		}
		if math.Abs(reach) > 1.02*math.Abs(mark.value) {
			text += " (max " + unit.None.Significant(reach) + ")"
		}
		label(text, mark.x, reach)
		labelled = append(labelled, mark)
	}
	for _, peak := range e.peaks() {
		isCrowded := slices.ContainsFunc(labelled, func(other checked) bool { return m.crowds(other, peak) })
		if !isCrowded && math.Abs(peak.value) > 0.12*(most-least) {
			label(unit.None.Significant(peak.value), peak.x, peak.value)
			labelled = append(labelled, peak)
		}
	}
	return top - height - diagramGap
}

// crowds reports whether the labels of two values would meet.
func (m *Member) crowds(a, b checked) bool {
	return a.value*b.value > 0 && math.Abs(m.onPaper(a.x)-m.onPaper(b.x)) < 19
}

// peaks gives the largest and the least value of each field, the largest amounts first.
func (e envelope) peaks() (peaks []checked) {
	for i, p := range e.places {
		if 2*p.field == len(peaks) {
			peaks = append(peaks, checked{}, checked{})
		}
		if most := &peaks[len(peaks)-2]; e.most[i] > most.value {
			*most = checked{x: p.X, value: e.most[i]}
		}
		if least := &peaks[len(peaks)-1]; e.least[i] < least.value {
			*least = checked{x: p.X, value: e.least[i]}
		}
	}
	slices.SortStableFunc(peaks, func(a, b checked) int { return cmp.Compare(math.Abs(b.value), math.Abs(a.value)) })
	return peaks
}
