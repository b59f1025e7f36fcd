package post

import (
	"math"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/trace"
)

// The measures of a diagram, in mm on paper.
const (
	diagramHeight = 18
	diagramWidth  = 11
	diagramPitch  = 32
	areaDarkness  = 0.12
)

// curve is the course of a force. at takes a share of the length above the foot.
type curve struct {
	symbol  string
	largest float64
	at      func(share float64) float64
}

// Diagrams draws the forces of the state that governs the stability, or of the one that governs the shear if only that has lateral loads.
func (p *post) Diagrams() []trace.Block {
	st := &p.findings.onStrength()[0].state
	if p.findings.shear.counts() && p.resultantShear(st.loads) == 0 {
		st = &p.findings.shear.state
	}
	v := draw.NewView("")
	x := 0.0
	for _, c := range p.curves(st.loads) {
		if c.largest != 0 {
			c.draw(v, x)
			x += diagramPitch
		}
	}
	if x == 0 {
		return nil
	}
	caption := shortName(p.findings.indexOf(st)) + " in kN und kNm, die Anteile mit ihren Beträgen addiert; der Fuß liegt unten."
	return []trace.Block{trace.Heading{Text: "Schnittgrößen"}, trace.Figure{Sketch: draw.Schematic(v), Caption: caption}}
}

func (p *post) curves(l loads) []curve {
	curves := []curve{{"N_d", l[axial], func(float64) float64 { return l[axial] }}}
	for _, d := range directions {
		length := p.length / 1000
		line, head, eccentric := math.Abs(l[d.line()])*length, math.Abs(l[d.head()]), math.Abs(l[axial])*p.eccentricity[d]/1000
		shear := func(share float64) float64 { return line * (0.5 - share) }
		moment := func(share float64) float64 { return eccentric + line*length*share*(1-share)/2 }
		if p.isFixed() {
			shear = func(share float64) float64 { return head + line*(1-share) }
			moment = func(share float64) float64 { return eccentric + (head+line*(1-share)/2)*length*(1-share) }
		}
		curves = append(curves, curve{"V_" + d.side() + "_d", p.shear(l, d), shear}, curve{d.moment(), p.moment(l, d), moment})
	}
	return curves
}

// draw puts the curve beside an upright axis at x.
func (c curve) draw(v *draw.View, x float64) {
	const samples = 24
	outline := []trace.Point{draw.P(x, 0)}
	for i := range samples + 1 {
		share := float64(i) / samples
		outline = append(outline, draw.P(x+diagramWidth*c.at(share)/math.Abs(c.largest), diagramHeight*share))
	}
	v.Shapes = append(v.Shapes,
		trace.Shape{Pen: trace.Shade, Darkness: areaDarkness, Points: append(outline, draw.P(x, diagramHeight))},
		trace.Shape{Pen: trace.Bar, Points: []trace.Point{draw.P(x, 0), draw.P(x, diagramHeight)}})
	v.Write("⟨"+c.symbol+"⟩ = "+forceCell(c.largest), draw.P(x+diagramWidth/3, -lineHeight))
}
